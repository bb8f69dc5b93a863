import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { holdRequests } from './support/browser';
import { backgroundOf, contrastOf } from './support/colours';
import { startServer } from './support/server';
import { DESKTOP, PHONE, hostSite, script } from './support/site';
import { ROOT, run, runScript, scratch } from './support/workspace';

const checkLinks = (folder) => run(ROOT, process.execPath, script('check-links.mjs'), folder);

const GENERATOR = 'docs/reference/classes/seedwright.Generator.html';

let site, home;

beforeAll(async () => {
  site = await hostSite();
  home = site.home;
});
afterAll(() => site?.close());

describe.each([
  ['desktop', DESKTOP],
  ['phone', PHONE],
])('on a %s', (device, options) => {
  let page, faults;
  beforeEach(async () => ({ page, faults } = await site.open(options)));
  afterEach(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });

  const sidewaysScroll = () => page.$eval('html', (html) => html.scrollWidth - html.clientWidth);

  const cutTables = () =>
    page.$$eval('.table', (boxes) =>
      boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.textContent.slice(0, 60)),
    );

  async function chooseFromMenu(name) {
    if (device === 'phone') await page.getByRole('button', { name: 'Menu' }).click();
    await page.getByRole('navigation').getByRole('link', { name, exact: true }).click();
  }

  async function goBackToManual() {
    await page.getByRole('link', { name: '← Manual' }).click();
    await page.waitForURL(`${home}index.html`);
  }

  test('the menu opens the playground, which works and leads back', async () => {
    await chooseFromMenu('Playground');
    await page.waitForSelector('#world[aria-busy=false]');
    await page.fill('#loot', 'item\tweight\ngold\t3\ngem\t1');
    expect(await page.textContent('#loot-odds')).toContain('gold75%');
    expect(await page.textContent('#dice-summary')).toContain('from 3 to 18');
    expect(await sidewaysScroll()).toBe(0);
    await goBackToManual();
  });

  test.each(['Generator', 'Run'])('the menu opens the API reference, which has the class %s', async (name) => {
    await chooseFromMenu('API reference');
    await page.locator('.col-content').getByRole('link', { name: 'seedwright', exact: true }).click();
    const classes = page.locator('.col-content details', { has: page.getByRole('heading', { name: 'Classes' }) });
    await classes.getByRole('link', { name, exact: true }).click();
    await page.waitForURL(/classes/);
    expect(await page.textContent('h1')).toContain(`Class ${name}`);
    expect(await page.locator('h3#constructor, h3#from, h3#restore').count()).toBe(3);
    expect(await sidewaysScroll()).toBe(0);
    await goBackToManual();
  });

  test.each(['docs/reference/classes/seedwright.Run.html', 'docs/playground/'])(
    'the way back is in view at the foot of %s',
    async (address) => {
      await page.goto(home + address);
      await page.locator('h1').waitFor();
      await page.evaluate('scrollTo(0, document.body.scrollHeight)');
      await page.waitForFunction('scrollY > 1000');
      const { x, y } = await page.getByRole('link', { name: '← Manual' }).boundingBox();
      await page.mouse.click(x + 5, y + 5);
      await page.waitForURL(`${home}index.html`);
      expect(y).toBeGreaterThanOrEqual(0);
    },
  );

  test('each block of code has a button that copies just that code, and a line break', async () => {
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.goto(`${home}docs/getting-started.html`);
    const blocks = await page.locator('article pre').allTextContents();
    const buttons = page.getByRole('button', { name: 'Copy' });
    expect(await buttons.count()).toBe(blocks.length);
    await buttons.last().click();
    await page.getByRole('button', { name: 'Copied' }).waitFor();
    expect(await page.evaluate('navigator.clipboard.readText()')).toBe(`${blocks.at(-1)}\n`);
  });

  test('with no clipboard, the button selects the code and says so', async () => {
    await page.evaluate('delete Navigator.prototype.clipboard');
    await page.getByRole('button', { name: 'Copy' }).first().click();
    await page.getByRole('button', { name: 'Selected' }).waitFor();
    expect(await page.evaluate('getSelection().toString()')).toBe(await page.textContent('article pre'));
  });

  test('every page of the menu loads whole, and fits the width with all its columns', async () => {
    const addresses = await page.$$eval('nav h2 + ul a', (links) => links.map((link) => link.href));
    expect(addresses.length).toBeGreaterThan(25);
    for (const address of [home, `${home}install.html`, ...addresses]) {
      await page.goto(address);
      expect([address, await sidewaysScroll(), await cutTables()]).toEqual([address, 0, []]);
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

describe('a page', () => {
  let page, faults;
  const open = async (options, address) => ({ page, faults } = await site.open(options, address));
  afterEach(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });

  const isMenuOpen = () => page.locator('#Menu').isVisible();

  test.each(['docs/loot.html', 'docs/reference/index.html'])(
    'the phone menu of %s takes the keyboard, and a tap outside only closes it',
    async (address) => {
      await open(PHONE, address);
      await page.getByRole('button', { name: 'Menu' }).press('Enter');
      await page.keyboard.press('Tab');
      expect(await page.locator('#Menu :focus').count()).toBe(1);
      await page.keyboard.press('Escape');
      expect(await isMenuOpen()).toBe(false);

      // A link that lies under the whole page, wherever the menu leaves room.
      await page.$eval('h1', (heading) => {
        heading.innerHTML = '<a href="#followed" style="position: fixed; inset: 100px 0 0; z-index: 1"></a>';
      });
      await page.getByRole('button', { name: 'Menu' }).tap();
      const menu = await page.locator('#Menu').boundingBox();
      const x = menu.x > 0 ? 10 : PHONE.viewport.width - 10;
      await page.touchscreen.tap(x, 400);
      await page.locator('#Menu').waitFor({ state: 'hidden' });
      expect(page.url()).toBe(home + address);
      await page.touchscreen.tap(x, 500);
      await page.waitForURL(/#followed/);
    },
  );

  test("the reference's code is copied with its lines, and a last line break", async () => {
    await open(DESKTOP, 'docs/reference/functions/seedwright.lootFromSheet.html');
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.getByRole('button', { name: 'Copy' }).last().click();
    await page.getByRole('button', { name: 'Copied' }).waitFor();
    expect(await page.evaluate('navigator.clipboard.readText()')).toMatch(/^(lootFromSheet\(.+\n){2}$/);
  });

  test.each([
    ['docs/collections.html', 'shuffle(', `${GENERATOR}#shuffle`],
    ['docs/cards.html', 'peek()', 'docs/reference/interfaces/seedwright.Deck.html#peek'],
    ['docs/cards.html', 'peek(n', 'docs/reference/interfaces/seedwright.Pile.html#peek'],
    ['docs/imports.html', 'shuffle(', 'docs/reference/classes/seedwright_mini.MiniGenerator.html#shuffle'],
    ['docs/worlds.html', 'scatter', `${GENERATOR}#scatter`],
    ['docs/sheets.html', 'lootFromSheet', 'docs/reference/functions/seedwright.lootFromSheet.html'],
  ])('in %s, "%s" leads to its reference, which leads back', async (guide, name, reference) => {
    await open(DESKTOP, guide);
    await page.locator('article code a', { hasText: name }).first().click();
    await page.waitForURL(home + reference);
    await page.locator(':is(:target, .tsd-page-title) + .in-guide a').last().click();
    await page.waitForURL(`${home}${guide}#*`);
  });

  test("the reference's front page says where to start, and what each entry point is", async () => {
    await open(DESKTOP, 'docs/reference/index.html');
    const summaries = await page.locator('dd.tsd-member-summary').allTextContents();
    expect(summaries.map((summary) => summary.length > 20)).toEqual(Array(7).fill(true));
    await page.locator('.col-content').getByRole('link', { name: 'Getting started' }).click();
    await page.waitForURL(`${home}docs/getting-started.html`);
  });

  test.each(['docs/recipes.html', 'docs/reference/classes/seedwright.Run.html'])(
    'all the code of %s has a contrast of 4.5 to 1, in light and in dark',
    async (address) => {
      await open(DESKTOP, address);
      for (const colorScheme of ['light', 'dark']) {
        await page.emulateMedia({ colorScheme });
        const ground = await backgroundOf(page, 'pre');
        const colours = await page.$$eval('pre span', (spans) => spans.map((span) => getComputedStyle(span).color));
        expect([...new Set(colours)].filter((colour) => contrastOf(colour, ground) < 4.5)).toEqual([]);
      }
    },
  );
});

test.each(['LICENSE', 'docs/examples/world.mjs', 'docs/ports/seedwright.py', 'docs/ports/vectors.json'])(
  '%s has a page that shows it whole',
  async (path) => {
    const { page, faults } = await site.open(PHONE);
    await page.goto(`${home}${path.replace('.', '-')}.html`);
    expect([await page.textContent('pre'), faults]).toEqual([readFileSync(join(ROOT, path), 'utf8').trimEnd(), []]);
    await page.close();
  },
);

describe('a visitor who has only the site', () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  let page, faults;
  beforeEach(async () => {
    ({ page, faults } = await site.open(DESKTOP));
    await page.locator('article').getByRole('link', { name: 'Install', exact: true }).first().click();
    await page.waitForURL(`${home}install.html`);
  });
  afterEach(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });

  const codeWith = (text) => page.locator('article pre', { hasText: text }).textContent();
  const promisedBy = (code) => code.match(/\/\/ => (.+)/)[1];

  async function download(name, folder) {
    const link = page.getByRole('link', { name, exact: true });
    const [file] = await Promise.all([page.waitForEvent('download'), link.click()]);
    await file.saveAs(join(folder, file.suggestedFilename()));
  }

  test('installs the tarball and runs the sample, as the page says', async () => {
    const folder = scratch('visitor-npm');
    await download(`seedwright-${version}.tgz`, folder);
    writeFileSync(join(folder, 'package.json'), '{}');
    const command = (await codeWith('npm install')).split(' ');
    run(folder, command[0], ...command.slice(1), '--prefer-offline', '--no-audit');
    const sample = await codeWith('import {');
    expect(runScript(folder, 'game.mjs', sample)).toBe(promisedBy(sample));
  });

  test('runs the script file from a page on their own disk', async () => {
    const folder = scratch('visitor-script');
    await download('seedwright.min.js', folder);
    const sample = await codeWith('<script');
    writeFileSync(join(folder, 'game.html'), sample);
    const game = await site.browser.newPage();
    const [message] = await Promise.all([
      game.waitForEvent('console'),
      game.goto(pathToFileURL(join(folder, 'game.html')).href),
    ]);
    expect(message.text()).toBe(promisedBy(sample));
    await game.close();
  });
});

describe('an address', () => {
  async function openAt(address) {
    const page = await site.browser.newPage(DESKTOP);
    const response = await page.goto(address);
    return { page, status: response.status() };
  }

  async function followLinkHome(page) {
    await page.click('a[aria-busy=false]');
    await page.waitForSelector('article');
    return page.url();
  }

  test.each([
    ['', 'article'],
    ['/docs/playground', '#world[aria-busy=false]'],
    ['/docs/reference', '#tsd-nav-container a'],
  ])('with no last slash, "%s", gives a page that is styled and works', async (path, sign) => {
    const { page } = await openAt(`${home.slice(0, -1)}${path}#seed=kept`);
    await page.waitForSelector(sign);
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').waitFor();
    const position = await page.$eval('.site-header', (header) => getComputedStyle(header).position);
    expect([position, page.url()]).toEqual(['sticky', `${home.slice(0, -1)}${path}/#seed=kept`]);
    await page.close();
  });

  test.each(['docs/loot', 'docs/loot.html', 'index.html', 'docs/reference/classes/seedwright.Run'])(
    'with a stray last slash, "%s/", gives a page that is styled',
    async (path) => {
      const { page } = await openAt(`${home}${path}/#kept`);
      const position = await page.$eval('.site-header', (header) => getComputedStyle(header).position);
      expect([position, page.url()]).toEqual(['sticky', `${home}${path}#kept`]);
      await page.close();
    },
  );

  test('that is unknown leads home, even if the link is clicked before the way is found', async () => {
    const { page } = await openAt(home);
    const release = await holdRequests(page, '**/search-entries.json');
    await page.route('**/gone.html', (route) => route.fulfill({ status: 404, path: join(site.folder, '404.html') }));
    await page.goto(`${home}docs/deep/gone.html`, { waitUntil: 'domcontentloaded' });
    await page.click('a[aria-busy=true]');
    release();
    await page.waitForURL(`${home}index.html`);
    await page.close();
  });

  test('that is unknown gives a page that leads home', async () => {
    const server = await startServer([script('serve.mjs'), '0', site.folder]);
    try {
      const { page, status } = await openAt(`${server.url}docs/no/such/page`);
      expect([status, await followLinkHome(page)]).toEqual([404, `${server.url}index.html`]);
      await page.close();
    } finally {
      await server.stop();
    }
  });

  test('that is unknown leads home on a host that has the site in a subfolder', async () => {
    const { page } = await openAt(home);
    await page.route('**/gone.html', (route) => route.fulfill({ status: 404, path: join(site.folder, '404.html') }));
    await page.goto(`${home}docs/deep/gone.html`);
    expect(await followLinkHome(page)).toBe(`${home}index.html`);
    await page.close();
  });
});

describe('the link check', () => {
  test('passes the site', () => {
    expect(checkLinks(site.folder)).toMatch(/links of \d{3,} pages/);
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
    const filter = (path) => basename(path) !== 'node_modules';
    for (const path of paths) cpSync(join(ROOT, path), scratch(name, path), { recursive: true, filter });
    return scratch(name);
  }

  function writeManualIn(folder) {
    const code = `
      import { readContents } from '${script('contents.mjs')}';
      import { writeManual } from '${script('manual.mjs')}';
      await writeManual(readContents(), 'site');`;
    run(folder, process.execPath, '--input-type=module', '-e', code);
  }

  let changed;
  beforeAll(() => {
    changed = copyOfManual('changed');
    const docs = readFileSync(join(changed, 'README.md'), 'utf8').match(/^## Docs\n[^]*/m);
    const readme = `# A\n\nSummary.\n\nKept.\n\nIn a clone\nof it:\n\n\`\`\`sh\nnpm pack\n\`\`\`\n\nLater.\n\n${docs}`;
    const signs = '# A\n\n{{ a }} {% b %} ${X} `<script>`\n\n## 1. `rot.js` & co\n\n## A\n';
    writeFileSync(join(changed, 'README.md'), readme);
    writeFileSync(join(changed, 'CONTRIBUTING.md'), signs);
    writeFileSync(join(changed, 'package.json'), JSON.stringify({ version: '7.8.9' }));
    writeManualIn(changed);
  });

  test("offers the tarball of package.json's version, in place of the README's advice on a clone", () => {
    const html = readFileSync(join(changed, 'site/index.html'), 'utf8');
    expect(html).toMatch(/Summary\.[^]*href="downloads\/seedwright-7\.8\.9\.tgz"[^]*Kept\.<\/p>\s*<p>Later\./);
  });

  test('fails the build if a page is in no group', () => {
    const folder = copyOfManual('stray');
    writeFileSync(join(folder, 'docs/stray.md'), '# Stray');
    expect(() => run(folder, process.execPath, script('build.mjs'))).toThrow('in README.md: docs/stray.md');
  });

  test("keeps template signs and tags in code as text, and has GitHub's anchors", () => {
    const html = readFileSync(join(changed, 'site/CONTRIBUTING.html'), 'utf8');
    expect(html).toMatch(/<p>\{\{ a }} \{% b %} \$\{X} <code[^>]*>&lt;script&gt;</);
    expect(html.match(/(?<=<h\d id=")[^"]+/g)).toEqual(['a', '1-rotjs--co', 'a-1']);
  });
});
