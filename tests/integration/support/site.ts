import { join } from 'node:path';
import { launchChromium, serve } from './browser';
import { ROOT, run, scratch } from './workspace';

const SUBFOLDER = 'some/nested folder/v1/';

export const DESKTOP = { viewport: { width: 1280, height: 900 } };
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true };

export const script = (name) => join(ROOT, 'docs/site', name);

/** Builds the site in a scratch folder of this name, and serves it from a subfolder. */
export async function hostSite(name) {
  const folder = join(scratch(name), SUBFOLDER.slice(0, -1));
  run(ROOT, process.execPath, script('build.mjs'), folder);
  const browser = await launchChromium();
  const server = await serve(scratch(name));
  const home = new URL(SUBFOLDER, server.url).href;

  /** A page whose `faults` collect errors, failed responses, and requests outside the site's folder, which are blocked. */
  async function open(options, address = '') {
    const page = await browser.newPage(options);
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.context().on('response', (response) => response.status() >= 400 && faults.push(response.url()));
    await page.context().route(
      ({ href }) => !href.startsWith(home),
      (route) => (faults.push(route.request().url()), route.abort()),
    );
    await page.goto(home + address);
    return { page, faults };
  }

  return { folder, home, browser, open, close: () => Promise.all([browser.close(), server.close()]) };
}
