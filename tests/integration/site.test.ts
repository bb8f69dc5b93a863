import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium, screenshotPath, serve } from './support/browser';
import { ROOT, run, scratch } from './support/workspace';

const SUBFOLDER = 'some/nested folder/v1/';
const DESKTOP = { viewport: { width: 1280, height: 900 } };
const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true };

const script = (name) => join(ROOT, 'docs/site', name);
const checkLinks = (folder) => run(ROOT, process.execPath, script('check-links.mjs'), folder);

let browser, server, home;

beforeAll(async () => {
  run(ROOT, process.execPath, script('build.mjs'));
  cpSync(join(ROOT, 'site'), scratch('host', SUBFOLDER), { recursive: true });
  browser = await launchChromium();
  server = await serve(scratch('host'));
  home = new URL(SUBFOLDER, server.url).href;
});
afterAll(() => Promise.all([browser?.close(), server?.close()]));

/** A page whose `faults` collect errors, failed responses, and requests outside the site's folder, which are blocked. */
async function openSite(options) {
  const page = await browser.newPage(options);
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.context().on('response', (response) => response.status() >= 400 && faults.push(response.url()));
  await page.context().route(
    ({ href }) => !href.startsWith(home),
    (route) => (faults.push(route.request().url()), route.abort()),
  );
  await page.goto(home);
  return { page, faults };
}

describe.each([
  ['desktop', DESKTOP],
  ['phone', PHONE],
])('on a %s', (device, options) => {
  let page, faults;
  beforeEach(async () => ({ page, faults } = await openSite(options)));
  afterEach(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });

  const sidewaysScroll = () => page.$eval('html', (html) => html.scrollWidth - html.clientWidth);

  async function chooseFromMenu(name) {
    if (device === 'phone') await page.getByRole('button', { name: 'Menu' }).click();
    await page.getByRole('navigation').getByRole('link', { name, exact: true }).click();
  }

  async function goBackToManual() {
    await page.getByRole('link', { name: '← Manual' }).click();
    await page.waitForURL(`${home}index.html`);
  }

  test.each(['', 'docs/dice.html'])('a search for "pity" from "%s" leads to its section', async (start) => {
    await page.goto(home + start);
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill('pity');
    const result = page.locator('dialog a[href*="loot.html#"]', { hasText: /pity/i }).first();
    await result.waitFor();
    await page.screenshot({ path: screenshotPath(`site-search-${device}`) });
    await result.click();
    await page.waitForURL(`${home}docs/loot.html#*`);
    expect(await page.textContent(':target')).toMatch(/pity/i);
    expect(await sidewaysScroll()).toBe(0);
  });

  test('the menu opens the playground, which works and leads back', async () => {
    await chooseFromMenu('Playground');
    await page.waitForSelector('#world[aria-busy=false]');
    await page.fill('#loot', 'item\tweight\ngold\t3\ngem\t1');
    expect(await page.textContent('#loot-odds')).toContain('gold75%');
    expect(await page.textContent('#dice-summary')).toContain('from 3 to 18');
    expect(await sidewaysScroll()).toBe(0);
    await goBackToManual();
  });

  test('the menu opens the API reference, which leads to a class and back', async () => {
    await chooseFromMenu('API reference');
    await page.locator('.col-content').getByRole('link', { name: 'index', exact: true }).click();
    await page.locator('.col-content').getByRole('link', { name: 'Generator', exact: true }).click();
    await page.waitForURL(/classes/);
    expect(await page.textContent('h1')).toContain('Class Generator');
    expect(await sidewaysScroll()).toBe(0);
    await goBackToManual();
  });

  test('every page of the menu loads whole, and fits the width', async () => {
    const addresses = await page.$$eval('nav h2 + ul a', (links) => links.map((link) => link.href));
    expect(addresses.length).toBeGreaterThan(25);
    for (const address of [home, ...addresses]) {
      await page.goto(address);
      expect([address, await sidewaysScroll()]).toEqual([address, 0]);
    }
  });

  test('the menu has the four groups, and leads to a section without covering it', async () => {
    expect(await page.locator('nav h2').allTextContents()).toEqual(['Start', 'Guide', 'Reference', 'Contributing']);
    await chooseFromMenu('Distributions');
    await page.waitForURL(/distributions/);
    await chooseFromMenu(await page.locator('article h2').last().textContent());
    // A trial click fails if anything lies over the heading.
    await page.locator('h2:target').click({ trial: true, position: { x: 2, y: 2 } });
  });
});

test.each(['LICENSE', 'docs/examples/world.mjs', 'docs/ports/seedwright.py', 'docs/ports/vectors.json'])(
  '%s has a page that shows it whole',
  async (path) => {
    const { page, faults } = await openSite(PHONE);
    await page.goto(`${home}${path.replace('.', '-')}.html`);
    expect([await page.textContent('pre'), faults]).toEqual([readFileSync(join(ROOT, path), 'utf8').trimEnd(), []]);
    await page.close();
  },
);

describe('the link check', () => {
  test('passes the site', () => {
    expect(checkLinks(scratch('host', SUBFOLDER))).toMatch(/links of \d{3,} pages/);
  });

  test.each([
    ['<a href="gone.html">', 'gone.html leads to no file'],
    ['<img src="gone.png">', 'gone.png leads to no file'],
    ['<a href="../b.html#gone">', '../b.html#gone leads to no anchor'],
    ['<a href="#here">', '#here leads to no anchor'],
    ['<a href="../../links/b.html">', '../../links/b.html leads to no file'],
    ['<a href="/b.html">', '/b.html would break in a subfolder'],
    ['<img src="https://example.invalid/a.png">', 'https://example.invalid/a.png loads from another host'],
  ])('fails on %s', (html, fault) => {
    mkdirSync(scratch('links/docs'), { recursive: true });
    writeFileSync(scratch('links/b.html'), '<h1 id="here">');
    writeFileSync(scratch('links/docs/a.html'), html);
    expect(() => checkLinks(scratch('links'))).toThrow(`docs/a.html: ${fault}`);
  });
});

describe('a changed manual', () => {
  function copyOfManual(name) {
    const paths = ['README.md', 'CONTRIBUTING.md', 'LICENSE', 'package.json', 'docs'];
    for (const path of paths) cpSync(join(ROOT, path), scratch(name, path), { recursive: true });
    return scratch(name);
  }

  test('fails the build if a page is in no group', () => {
    const folder = copyOfManual('stray');
    writeFileSync(join(folder, 'docs/stray.md'), '# Stray');
    expect(() => run(folder, process.execPath, script('build.mjs'))).toThrow('in README.md: docs/stray.md');
  });

  test("keeps template signs and tags in code as text, and has GitHub's anchors", async () => {
    const folder = copyOfManual('signs');
    const markdown = '# A\n\n{{ a }} {% b %} ${X} `<script>`\n\n## 1. `rot.js` & co\n\n## A\n';
    writeFileSync(join(folder, 'CONTRIBUTING.md'), markdown);
    const code = `
      import { readContents } from '${script('contents.mjs')}';
      import { writeManual } from '${script('manual.mjs')}';
      await writeManual(readContents(), 'site');`;
    run(folder, process.execPath, '--input-type=module', '-e', code);
    const html = readFileSync(join(folder, 'site/CONTRIBUTING.html'), 'utf8');
    expect(html).toMatch(/<p>\{\{ a }} \{% b %} \$\{X} <code[^>]*>&lt;script&gt;</);
    expect(html.match(/(?<=<h\d id=")[^"]+/g)).toEqual(['a', '1-rotjs--co', 'a-1']);
  });
});
