import { screenshotPath } from './support/browser';
import { backgroundOf, isDark } from './support/colours';
import { page, paste, resultOf, rowsOf, server, text, usePlayground } from './support/playground';

usePlayground();

const bars = (id = 'histogram') => page.evaluate(`Chart.getChart('${id}').data.datasets[0].data.map(({ y }) => y)`);

async function picture() {
  await page.waitForSelector('#world[aria-busy=false]');
  return page.$eval('#world', (canvas) => canvas.toDataURL());
}

const stones = () => page.$$eval('#board circle', (circles) => circles.map((circle) => circle.outerHTML));

test('it opens on a map that pans by mouse, touch and keyboard, and comes back the same', async () => {
  const home = await picture();
  await page.screenshot({ path: screenshotPath('playground') });
  expect((await resultOf('#world-code', 'trees')).length).toBeGreaterThan(40);
  const place = async () => [(await picture()) === home, await text('#place')];
  await page.mouse.move(600, 350);
  await page.mouse.down();
  await page.mouse.move(504, 302, { steps: 3 });
  await page.mouse.up();
  expect(await place()).toEqual([false, 'You are at 96, 48.']);
  const session = await page.context().newCDPSession(page);
  for (const [type, touchPoints] of [
    ['touchStart', [{ x: 600, y: 350 }]],
    ['touchMove', [{ x: 648, y: 350 }]],
    ['touchEnd', []],
  ]) {
    await session.send('Input.dispatchTouchEvent', { type, touchPoints });
  }
  expect(await place()).toEqual([false, 'You are at 48, 48.']);
  for (const key of ['ArrowLeft', 'ArrowUp']) await page.press('#world', key);
  expect(await place()).toEqual([true, 'You are at 0, 0.']);
});

test('with the switch on, the map and its towns come round again, and the link says so', async () => {
  const goEast = async () => {
    for (let step = 0; step < 15; step++) await page.press('#world', 'ArrowRight');
    return picture();
  };
  const endless = await picture();
  expect((await goEast()) === endless).toBe(false);
  await page.check('#wrap');
  const wrapped = await picture();
  expect([(await goEast()) === wrapped, page.url()]).toEqual([true, expect.stringContaining('wrap=on')]);
});

test('a link keeps the place on the map', async () => {
  for (const key of ['ArrowLeft', 'ArrowDown']) await page.press('#world', key);
  const view = await picture();
  await page.waitForURL(/at=-48%2C48/);
  await page.reload();
  expect([(await picture()) === view, await text('#place')]).toEqual([true, 'You are at -48, 48.']);
});

test('a save survives a patch, whose cards stay text', async () => {
  await page.fill('#patch', 'Strike, Defend, Bash, Zap, Dodge, <b>Joker');
  const [, before, changes, after] = await page.locator('#patch-steps li').allTextContents();
  const cardsOf = (step) => step.split(' is ')[1].slice(0, -1).split(', ');
  expect([changes, cardsOf(after).length]).toEqual(['The patch has added <b>Joker.', 4]);
  expect(cardsOf(after).filter((card) => card !== '<b>Joker')).toEqual(cardsOf(before));
});

test('a new seed code changes every panel, and the source all that are below its menu', async () => {
  const panels = async () => {
    for (const button of ['#roll', '#roll', '#drop', '#drop', '#drop', '#drop']) await page.click(button);
    return [
      await picture(),
      await text('#rolls'),
      await text('#drops'),
      await text('#summary'),
      await text('#map'),
      String(await stones()),
    ];
  };
  const changed = (before, after) => after.map((panel, i) => panel !== before[i]);
  const first = await panels();
  await page.selectOption('#source', 'mwc');
  const second = await panels();
  expect(changed(first, second)).toEqual([false, true, true, true, true, true]);
  await page.click('#new-seed');
  expect(await page.inputValue('#seed')).toMatch(/^[2-9A-Z]{8}$/);
  expect(changed(second, await panels())).toEqual(Array(6).fill(true));
});

test('the dice panel shows exact odds on round ticks, rolls, and says what is wrong', async () => {
  expect((await bars('dice-odds')).at(-1)).toBeCloseTo((100 * 21) / 1296, 9);
  expect([await text('#dice-summary'), await text('#rolls')]).toEqual([
    'Exact odds: from 3 to 18, with mean 12.2446.',
    await resultOf('#dice-code', 'text'),
  ]);
  await page.press('#dice', 'Enter');
  expect(await page.locator('#rolls p').count()).toBe(2);
  for (const id of ['dice-odds', 'histogram']) {
    expect(await page.evaluate(`Chart.getChart('${id}').scales.x.ticks.map(({ label }) => label).join()`)).toMatch(
      /^(-?\d+,?){4,}$/,
    );
  }
  await page.fill('#dice', '2d6 +');
  expect([await text('#dice-error'), await bars('dice-odds')]).toEqual([expect.stringContaining('position 5'), []]);
  await page.fill('#dice', '1000d1000');
  expect([await text('#dice-error'), await text('#rolls')]).toEqual([
    expect.stringContaining('simple enough'),
    expect.stringContaining('1000d1000 ['),
  ]);
});

test.each(['seed', 'dice', 'loot', 'p.mean'])('a huge %s in the address is set aside', async (name) => {
  const usual = await text('#summary');
  await page.goto(`${server.url}#${name}=${'1+'.repeat(400_000)}`);
  await page.locator('#address-error', { hasText: `The link's ${name} is too long` }).waitFor();
  expect(await text('#summary')).toBe(usual);
});

test('every shape draws a histogram, and the code shown makes the same draws', async () => {
  await page.fill('#seed', '空飛ぶ "panda"\nسطر\\ثاني');
  await page.selectOption('#source', 'mersenne-twister');
  const shapes = await page.locator('#shape option').allTextContents();
  expect(shapes).toHaveLength(38);
  for (const shape of shapes) {
    await page.selectOption('#shape', shape);
    const draws = await resultOf('#code', 'draws');
    expect(await text('#summary')).toContain(`The first is ${draws[0]}.`);
    const outside = Number((await text('#summary')).match(/(\d+) of them/)?.[1] ?? 0);
    expect((await bars()).reduce((a, b) => a + b) + outside).toBe(draws.length);
  }
});

test('a density may be heights or points, with its outer brackets or without, and a bad one is named', async () => {
  await page.selectOption('#shape', 'weightCustom');
  for (const [typed, shown] of [
    ['1, .5,0', '[1, 0.5, 0]'],
    ['[1, 0]', '[1, 0]'],
    ['[[0, 1], [1, 3]]', '[[0, 1], [1, 3]]'],
  ]) {
    await page.fill('input[name=density]', typed);
    expect(await text('#code')).toContain(`rng.weightCustom({ density: ${shown} });`);
  }
  await page.fill('input[name=density]', '1, -2');
  expect(await text('#draws-error')).toMatch(/density\[1\]'s height/);
  await page.fill('input[name=density]', '1; 2');
  expect(await text('#draws-error')).toMatch(/^density is not a list/);
});

test('the settings live in the address', async () => {
  await page.fill('#seed', 'a & b\n#c=é');
  await page.selectOption('#source', 'lcg');
  await page.selectOption('#shape', 'gamma');
  await page.fill('input[name=shape]', '7');
  await page.fill('#dice', '3d6! + 1');
  const before = [await text('#code'), await text('#map'), await stones(), await text('#rolls'), await picture()];
  await page.reload();
  expect([await text('#code'), await text('#map'), await stones(), await text('#rolls'), await picture()]).toEqual(
    before,
  );
  expect(before[0]).toContain('gamma(7, 1)');
  await page.goto(`${server.url}#shape=__proto__&source=nope`);
  await page.reload();
  expect(await text('#code')).toContain('normal(0, 1)');
});

test('errors show in place and clear, and extreme parameters do not break the chart', async () => {
  await page.selectOption('#shape', 'gamma');
  await page.fill('input[name=shape]', '2,5');
  expect(await text('#draws-error')).toMatch(/^shape is not a number: "2,5"/);
  await page.fill('input[name=shape]', '-1');
  expect([await text('#draws-error'), await bars()]).toEqual([
    'gamma: shape must be a finite number above 0, got -1',
    [],
  ]);
  for (const shape of ['1e-300', '0.001', '1e308', '2']) {
    await page.fill('input[name=shape]', shape);
    expect([await text('#draws-error'), (await bars()).length > 0]).toEqual(['', true]);
  }
});

test("users' text stays text", async () => {
  await page.fill('#seed', '<img/src=x> </pre><b>bold');
  await page.fill('#dice', '1d6[<img src=x>]');
  await page.fill('#loot', '[{ "item": "<b>gold</b>", "weight": 1 }]');
  expect([await text('#rolls'), await text('#drops')]).toEqual([
    expect.stringContaining('<img src=x>'),
    '1 <b>gold</b>',
  ]);
  expect(await page.locator('main img, main b').count()).toBe(0);
  expect(await page.locator('#legend li').allTextContents()).toEqual(['<img/src=x>', '</pre><b>bold']);
});

test('the dungeon steps, saves and restores by keyboard', async () => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    return [await text('#map'), await text('#log')];
  };
  await page.focus('#step');
  const saved = await press('Enter', 'Enter', 'Tab', 'Enter');
  const later = await press('Shift+Tab', 'Enter', 'Space', 'Enter');
  expect(later[1]).toContain('Room 5');
  await picture();
  await page.screenshot({ path: screenshotPath('playground-whole'), fullPage: true });
  expect(await press('Tab', 'Tab', 'Enter')).toEqual(saved);
  expect(await press('Shift+Tab', 'Shift+Tab', 'Enter', 'Enter', 'Enter')).toEqual(later);
});

test("changing one word moves only that word's stones", async () => {
  const before = await stones();
  await page.fill('#seed', 'surfing panda rides again');
  const moved = (await stones()).flatMap((stone, i) => (stone === before[i] ? [] : i));
  expect(moved.length).toBeGreaterThan(5);
  expect(moved.filter((i) => i % 4 !== 0)).toEqual([]);
});

test('it fits a phone', async () => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.fill('#seed', `${'long'.repeat(30)} 空飛ぶ панда`);
  await page.selectOption('#shape', 'truncatedNormal');
  await page.reload();
  await picture();
  await page.screenshot({ path: screenshotPath('playground-phone'), fullPage: true });
  const hidden = (area) => [area.scrollWidth - area.clientWidth, area.scrollHeight - area.clientHeight];
  expect([await page.$eval('#seed', hidden), await page.$eval('#loot', hidden)].flat()).toEqual([0, 0, 0, 0]);
  const overflow = (element) => element.scrollWidth - element.clientWidth;
  for (const width of [360, 800, 1280]) {
    await page.setViewportSize({ width, height: 740 });
    expect([await page.$eval('html', overflow), await page.$eval('#map', overflow)]).toEqual([0, 0]);
  }
});

test('a straight swipe on the map moves the map, and one beside it scrolls the page', async () => {
  await page.setViewportSize({ width: 390, height: 740 });
  const session = await page.context().newCDPSession(page);
  async function swipeUp(selector) {
    const { y, height } = await page.locator(selector).boundingBox();
    for (let step = 0; step < 10; step++) {
      const touchPoints = [{ x: 180, y: y + height / 2 - 12 * step }];
      await session.send('Input.dispatchTouchEvent', { type: step ? 'touchMove' : 'touchStart', touchPoints });
    }
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }
  await swipeUp('#world');
  await picture();
  expect([await text('#place'), await page.evaluate('scrollY')]).toEqual(['You are at 0, 108.', 0]);
  await swipeUp('#world-title');
  await page.waitForFunction('scrollY > 0');
});

test.each([
  ['a typed seed', () => page.fill('#seed', 'another')],
  ['a new seed code', () => page.click('#new-seed')],
  ['another source', () => page.selectOption('#source', 'lcg')],
  ['another link', () => page.goto(`${server.url}#seed=linked`)],
])("the dungeon's save is gone after %s", async (_, change) => {
  for (const button of ['#step', '#save']) await page.click(button);
  await change();
  await page.waitForSelector('#log:empty', { state: 'attached' });
  const fresh = await text('#map');
  await page.press('#restore', 'Enter');
  expect([await text('#map'), await text('#log'), await page.isDisabled('#restore')]).toEqual([fresh, '', true]);
});

test('neither Enter nor a pasted line adds a line break to the seed', async () => {
  await page.fill('#seed', 'cat');
  for (const key of ['Enter', 'Shift+Enter', 'ArrowLeft', 'Enter']) await page.press('#seed', key);
  expect(await page.inputValue('#seed')).toBe('cat');
  await page.fill('#seed', '');
  await paste('#seed', 'dog\r\n');
  expect([await page.inputValue('#seed'), (await resultOf('#dice-code', 'rng')).seed]).toEqual(['dog', 'dog']);
});

test('a long seed or notation is read whole', async () => {
  const seed = `${'long '.repeat(300)}end`;
  await paste('#seed', seed);
  expect((await resultOf('#dice-code', 'rng')).seed).toBe(seed);
  expect(await text('#address-error')).toContain('Your seed is too long for the address');
  await paste('#dice', `1d1${' '.repeat(995)}+ 100`);
  expect(await page.inputValue('#dice')).toMatch(/\+ 100$/);
});

test.each([', ', '\n', ',\n\n', '; ', '\t'])('patch cards may be parted by %j', async (separator) => {
  await page.fill('#patch', ['Strike', 'Defend', 'Bash', 'Zap', 'Dodge', 'Ice bolt'].join(separator));
  expect(await text('#patch-steps li:nth-child(3)')).toBe('The patch has added Ice bolt.');
});

test('a table has the chance of every total, also of those too rare for a bar', async () => {
  const rows = await rowsOf('#dice-rows');
  // One of the 1,296 rolls gives 3, four give 4, and 21 give 18.
  expect([rows.length, rows[0], rows[1], rows.at(-1)]).toEqual([
    16,
    '3|0.07716%|100%',
    '4|0.3086%|99.92%',
    '18|1.62%|1.62%',
  ]);
  await page.fill('#dice', '3d100');
  await page.getByRole('button', { name: 'Show all 298 rows' }).click();
  const many = await rowsOf('#dice-rows');
  expect([many.length, many[1], many.at(-1)]).toEqual([298, '4|0.0003%|>99.99%', '300|0.0001%|0.0001%']);
  await page.fill('#dice', '2d6 +');
  expect(await rowsOf('#dice-rows')).toEqual([]);
});

test('a very long table is shown in parts, which reach its last row', async () => {
  await page.fill('#dice', '1d100000');
  await page.getByRole('button', { name: 'Show all 100,000 rows' }).click();
  const menu = page.getByRole('combobox', { name: 'Rows to show' });
  await menu.selectOption('Rows 98,001 to 100,000');
  const rows = await rowsOf('#dice-rows');
  expect([rows.length, rows.at(-1)]).toEqual([2000, '100000|0.001%|0.001%']);
  await page.fill('#dice', '1d6');
  expect(await menu.count()).toBe(0);
});

test('a chart of whole numbers has whole ticks, and others keep their fractions', async () => {
  const fractionsOf = async (id) => {
    const ticks = await page.evaluate(`Chart.getChart('${id}').scales.x.ticks.map(({ value }) => value)`);
    return ticks.filter((tick) => !Number.isInteger(tick));
  };
  for (const notation of ['1d1', '1d2', '1d3']) {
    await page.fill('#dice', notation);
    expect(await fractionsOf('dice-odds')).toEqual([]);
  }
  await page.selectOption('#shape', 'bernoulli');
  expect(await fractionsOf('histogram')).toEqual([]);
  await page.selectOption('#shape', 'uniform');
  expect(await fractionsOf('histogram')).not.toEqual([]);
});

test('an empty box says what to type', async () => {
  for (const box of ['#dice', '#loot', '#patch', '#seed']) await page.fill(box, ' ');
  const errors = await page.locator('.error:not(:empty)').allTextContents();
  expect(errors).toEqual(Array(4).fill(expect.stringMatching(/^(Type|Paste) /)));
});

test('the dungeon tells of a save, a restore and its end', async () => {
  for (const button of ['#step', '#save']) await page.click(button);
  expect(await text('#dungeon-status')).toBe('Saved in room 1.');
  while (await page.isEnabled('#step')) await page.press('#step', 'Enter');
  expect(await text('#dungeon-status')).toMatch(/^The end\. The hero /);
  await page.click('#restore');
  expect(await text('#dungeon-status')).toBe('Restored in room 1.');
});

test('pointing anywhere above a low bar shows its chance', async () => {
  const x = await page.evaluate("Chart.getChart('dice-odds').scales.x.getPixelForValue(3)");
  await page.hover('#dice-odds', { position: { x, y: 60 } });
  const tip = await page.waitForFunction("Chart.getChart('dice-odds').tooltip.body?.[0].lines[0]");
  expect(await tip.jsonValue()).toBe('0.07716%');
});

test('the page and its charts follow the system into dark mode', async () => {
  const areDark = async () => {
    const selectors = ['body', 'section', '#seed', '#source', '#loot', '#dice-code'];
    const grounds = await Promise.all(selectors.map((selector) => backgroundOf(page, selector)));
    return grounds.map(isDark);
  };
  const barColour = "Chart.getChart('dice-odds').getDatasetMeta(0).data[0].options.backgroundColor";
  const lightBar = await page.evaluate(barColour);
  expect([await areDark(), isDark(lightBar)]).toEqual([Array(6).fill(false), true]);
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.waitForFunction(`${barColour} !== '${lightBar}'`);
  expect([await areDark(), isDark(await page.evaluate(barColour))]).toEqual([Array(6).fill(true), false]);
});

test('the server adds a missing last slash, and leads home from an unknown address', async () => {
  await page.goto(server.url.slice(0, -1));
  expect([page.url(), await text('#dice-summary')]).toEqual([server.url, expect.stringContaining('from 3 to 18')]);
  for (const path of ['/nowhere', 'nowhere']) {
    await page.goto(new URL(path, server.url).href);
    await page.getByRole('link', { name: 'Go to the playground' }).click();
    await page.waitForURL(server.url);
  }
});

test('the server offers only the folders that the page needs', async () => {
  const statusOf = async (path) => (await fetch(new URL(path, server.url))).status;
  expect([await statusOf('/package.json'), await statusOf('/dist/seedwright.min.mjs')]).toEqual([404, 200]);
});
