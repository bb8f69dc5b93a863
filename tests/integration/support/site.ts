import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium, serve } from './browser';
import { ROOT, run, scratch, until } from './workspace';

const SUBFOLDER = 'some/nested folder/v1/';

export const DESKTOP = { viewport: { width: 1280, height: 900 } };
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true };

export const script = (name) => join(ROOT, 'docs/site', name);

const BUILD_PATIENCE_MS = 280_000;

/** Only one caller gets true, whichever of Jest's workers they are in. */
function isFirstToMake(folder) {
  try {
    mkdirSync(folder);
    return true;
  } catch (error) {
    if (error.code === 'EEXIST') return false;
    throw error;
  }
}

/** The first suite to ask builds the site, and the others wait for that build. */
async function buildOnce(host, folder) {
  const built = scratch('site-built');
  const failed = scratch('site-failed');
  if (isFirstToMake(host)) {
    try {
      run(ROOT, process.execPath, script('build.mjs'), folder);
      writeFileSync(built, '');
    } catch (error) {
      writeFileSync(failed, error.message);
    }
  }
  await until(() => existsSync(built) || existsSync(failed), 'the site', BUILD_PATIENCE_MS);
  if (existsSync(failed)) throw new Error(readFileSync(failed, 'utf8'));
}

/** Serves the site from a subfolder. The suites share its files, so they only read them. */
export async function hostSite() {
  const host = scratch('site');
  const folder = join(host, SUBFOLDER.slice(0, -1));
  await buildOnce(host, folder);
  const browser = await launchChromium();
  const server = await serve(host);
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
