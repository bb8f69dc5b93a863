import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import sirv from 'sirv';

/** The headless shell comes first: it opens a page for half the work. */
const PROGRAMS = ['chromium-headless-shell', 'chromium', 'chromium-browser'];

export function launchChromium() {
  const folders = process.env.PATH.split(delimiter);
  const onPath = PROGRAMS.flatMap((name) => folders.map((folder) => join(folder, name)));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!executablePath) throw new Error('Install Chromium, or set CHROMIUM to its path');
  return chromium.launch({
    executablePath,
    args: ['--disable-quic', '--disable-background-networking', '--disable-component-update'],
  });
}

/** A page whose `faults` collect its errors, and any request beyond this machine, which is also blocked. */
export async function openPage(browser, url, options) {
  const page = await browser.newPage(options);
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  await page.route(
    ({ hostname }) => hostname !== '127.0.0.1',
    (route) => (faults.push(route.request().url()), route.abort()),
  );
  await page.goto(url);
  return { page, faults };
}

/** Keeps these requests waiting, until the function that it gives is called. */
export async function holdRequests(page, pattern) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(pattern, (route) => released.then(() => route.fallback()));
  return release;
}

/** Serves a folder, with an empty page at the root. */
export async function serve(folder, pageHeaders = {}) {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) =>
    request.url === '/'
      ? response.writeHead(200, { 'content-type': 'text/html', ...pageHeaders }).end('<!doctype html>')
      : files(request, response),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close() };
}

export const screenshotPath = (name) => join(__dirname, '../screenshots', `${name}.png`);
