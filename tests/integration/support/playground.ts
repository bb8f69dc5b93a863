import { join } from 'node:path';
import { Generator } from '../../../dist/index.js';
import { launchChromium, openPage } from './browser';
import { startServer } from './server';
import { ROOT } from './workspace';

export let server, page;

/** Gives each test of the file a fresh `page`, and fails the test if that page has an error. */
export function usePlayground() {
  let browser, faults;
  beforeAll(async () => {
    browser = await launchChromium();
    server = await startServer([join(ROOT, 'docs/playground/serve.mjs'), '0']);
  });
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  beforeEach(async () => {
    const opened = await openPage(browser, server.url, { viewport: { width: 1280, height: 1100 }, hasTouch: true });
    page = opened.page;
    faults = opened.faults;
  });
  afterEach(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
}

export const text = (selector) => page.textContent(selector);

export const rowsOf = (body) =>
  page.$$eval(`${body} tr`, (rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent).join('|')));

/** Replaces a field's text through the clipboard, as a user does. */
export async function paste(selector, pasted) {
  await page.context().grantPermissions(['clipboard-write']);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), pasted);
  await page.press(selector, 'ControlOrMeta+a');
  await page.press(selector, 'ControlOrMeta+v');
}

/** Runs a panel's code sample, and gives one of its variables. */
export async function resultOf(selector, name) {
  const [first, ...rest] = (await text(selector)).split('\n');
  expect(first).toBe("import { Generator } from 'seedwright';");
  return new Function('Generator', `${rest.join('\n')} return ${name};`)(Generator);
}
