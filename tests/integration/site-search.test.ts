import { holdRequests, screenshotPath } from './support/browser';
import { backgroundOf, isDark } from './support/colours';
import { DESKTOP, PHONE, hostSite } from './support/site';

const RUN = 'docs/reference/classes/seedwright.Run.html';
const PLACES = ['docs/dice.html', RUN, 'docs/playground/'];

let site, page, faults;

beforeAll(async () => (site = await hostSite()));
afterAll(() => site?.close());
afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});

async function openSearch(options, address = '') {
  ({ page, faults } = await site.open(options, address));
  await page.getByRole('button', { name: 'Search' }).click();
}

const results = () => page.getByRole('dialog').getByRole('link');
const status = () => page.getByRole('dialog').getByRole('status');

async function addressesFor(query) {
  await page.getByRole('searchbox').fill(query);
  await status()
    .filter({ hasText: /result|Nothing/ })
    .waitFor();
  const addresses = await results().evaluateAll((links) => links.map((link) => link.href));
  return addresses.map((address) => address.replace(site.home, ''));
}

async function firstPagesFor(queries) {
  const pages = {};
  for (const query of queries) pages[query] = (await addressesFor(query))[0]?.split('#')[0];
  return pages;
}

test.each(PLACES)('from %s, the page that explains a word comes first', async (start) => {
  const expected = {
    randomInt: 'docs/numbers.html',
    shuffle: 'docs/collections.html',
    save: 'docs/saving.html',
    install: 'install.html',
    'Run.restore': RUN,
    dice: 'docs/dice.html',
    deck: 'docs/cards.html',
    uuid: 'docs/numbers.html',
    weightedChoice: 'docs/collections.html',
    triangular: 'docs/distributions.html',
  };
  await openSearch(DESKTOP, start);
  expect(await firstPagesFor(Object.keys(expected))).toEqual(expected);
});

test('a name is found as it is called, spaced, half typed or misspelt', async () => {
  const expected = {
    'rng.shuffle()': 'docs/collections.html',
    'run.restore': RUN,
    'random int': 'docs/numbers.html',
    instal: 'install.html',
    gloss: 'docs/glossary.html',
    glosary: 'docs/glossary.html',
    'Deck.next': 'docs/reference/interfaces/seedwright.Deck.html',
  };
  await openSearch(DESKTOP);
  expect(await firstPagesFor(Object.keys(expected))).toEqual(expected);
});

test('a word that the manual does not use finds the page that explains it', async () => {
  const expected = {
    load: 'docs/saving.html',
    loading: 'docs/saving.html',
    'save game': 'docs/saving.html',
    'how to save my game': 'docs/saving.html',
    gaussian: 'docs/distributions.html',
    perlin: 'docs/worlds.html',
    'Perlin noise': 'docs/worlds.html',
    'random integer': 'docs/numbers.html',
    pick: 'docs/collections.html',
    csv: 'docs/sheets.html',
    playground: 'docs/playground/index.html',
    api: 'docs/reference/index.html',
  };
  await openSearch(DESKTOP);
  expect(await firstPagesFor(Object.keys(expected))).toEqual(expected);
});

test('Enter, while the entries load, follows the first result once they are there', async () => {
  ({ page, faults } = await site.open(DESKTOP));
  const release = await holdRequests(page, '**/search-entries.json');
  await page.keyboard.press('/');
  await page.keyboard.type('dice\n');
  expect(await status().textContent()).toBe('Loading…');
  release();
  await page.waitForURL(`${site.home}docs/dice.html`);
});

test('one list has the manual and the reference, and an inherited method once', async () => {
  await openSearch(DESKTOP);
  expect((await addressesFor('Run')).slice(0, 6)).toEqual(expect.arrayContaining(['docs/runs.html', RUN]));
  const methods = (await addressesFor('shuffle')).filter((address) =>
    /(\.Generator|Collections)\.html#shuffle$/.test(address),
  );
  expect(methods).toEqual(['docs/reference/classes/seedwright.Generator.html#shuffle']);
});

describe.each([
  ['desktop', DESKTOP],
  ['phone', PHONE],
])('on a %s', (device, options) => {
  test.each([
    ['', 'pity', 'docs/loot.html'],
    ['docs/dice.html', 'pity', 'docs/loot.html'],
    ['docs/dice.html', 'Run.restore', RUN],
    [RUN, 'Run.restore', RUN],
  ])('a search from "%s" for "%s" leads to its place, which nothing covers', async (start, query, target) => {
    await openSearch(options, start);
    await addressesFor(query);
    await page.screenshot({ path: screenshotPath(`site-search-${device}`) });
    await results()
      .and(page.locator(`[href*="${target}#"]`))
      .first()
      .click();
    await page.waitForURL(`${site.home}${target}#*`);
    expect(await page.textContent(':target')).toMatch(new RegExp(query.split('.').at(-1), 'i'));
    // A trial click fails if anything lies over the place.
    await page.locator(':target').click({ trial: true });
    expect(await page.$eval('html', (html) => html.scrollWidth - html.clientWidth)).toBe(0);
  });
});

test.each(PLACES)('on %s, the keyboard opens the one search, closes it and follows a result', async (start) => {
  ({ page, faults } = await site.open(DESKTOP, start));
  const openDialogs = () => page.locator('dialog[open]').count();
  for (const shortcut of ['/', 'Control+k']) {
    await page.locator('h1').click();
    await page.keyboard.press(shortcut);
    await page.keyboard.type('a/b');
    expect([await openDialogs(), await page.getByRole('searchbox').inputValue()]).toEqual([1, 'a/b']);
    await page.keyboard.press('Escape');
    expect(await openDialogs()).toBe(0);
  }
  await page.keyboard.press('Control+k');
  const [, second] = await addressesFor('save');
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await page.waitForURL(site.home + second);
});

test('a slash that is typed into a field of the playground stays there', async () => {
  ({ page, faults } = await site.open(DESKTOP, 'docs/playground/'));
  await page.fill('#dice', '8d6');
  await page.keyboard.type('/2');
  expect(await page.inputValue('#dice')).toBe('8d6/2');
});

test.each(PLACES)('on %s, the page and its search follow dark mode', async (start) => {
  await openSearch(DESKTOP, start);
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    const selectors = ['body', '.site-header', '.search', '.search input'];
    const grounds = await Promise.all(selectors.map((selector) => backgroundOf(page, selector)));
    expect(grounds.map(isDark)).toEqual(Array(4).fill(colorScheme === 'dark'));
  }
});

test('a query that finds nothing says so, and stays text', async () => {
  await openSearch(DESKTOP);
  expect(await addressesFor('<qqzzx>')).toEqual([]);
  expect(await status().textContent()).toBe('Nothing was found for “<qqzzx>”');
});

test('if the entries cannot be loaded it says so, and tries again', async () => {
  ({ page, faults } = await site.open(DESKTOP));
  await page.route('**/search-entries.json', (route) => route.fulfill({ body: '[' }), { times: 1 });
  await page.getByRole('button', { name: 'Search' }).click();
  await status().filter({ hasText: 'could not be loaded' }).waitFor();
  expect((await addressesFor('install'))[0]).toBe('install.html');
});
