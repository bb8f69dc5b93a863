import { join } from 'node:path';
import { Generator } from '../../dist/index.js';
import { launchChromium, openPage, screenshotPath } from './support/browser';
import { startServer } from './support/server';
import { ROOT } from './support/workspace';

let browser, server, page, faults;

beforeAll(async () => {
  [browser, server] = [await launchChromium(), await startServer([join(ROOT, 'docs/playground/serve.mjs'), '0'])];
});
afterAll(() => Promise.all([browser?.close(), server?.stop()]));

beforeEach(
  async () => ({ page, faults } = await openPage(browser, server.url, { viewport: { width: 1280, height: 740 } })),
);
afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});

const text = (selector) => page.textContent(selector);
const bars = () => page.evaluate("Chart.getChart('histogram').data.datasets[0].data");
const stones = () => page.$$eval('#board circle', (circles) => circles.map((circle) => circle.outerHTML));

test('every shape draws a histogram, and the code shown makes the same draws', async () => {
  await page.fill('#seed', '空飛ぶ "panda"\nسطر\\ثاني');
  await page.selectOption('#source', 'xoshiro128');
  const shapes = await page.locator('#shape option').allTextContents();
  expect(shapes).toHaveLength(37);
  for (const shape of shapes) {
    await page.selectOption('#shape', shape);
    const draws = new Function('Generator', `${await text('#code')} return draws;`)(Generator);
    expect(await text('#summary')).toContain(`The first is ${draws[0]}.`);
    const outside = Number((await text('#summary')).match(/(\d+) of them/)?.[1] ?? 0);
    expect((await bars()).reduce((a, b) => a + b) + outside).toBe(draws.length);
  }
});

test('the settings live in the address', async () => {
  await page.fill('#seed', 'a & b\n#c=é');
  await page.selectOption('#source', 'lcg');
  await page.fill('input[name=shape]', '7');
  const before = [await text('#code'), await text('#map'), await stones()];
  await page.reload();
  expect([await text('#code'), await text('#map'), await stones()]).toEqual(before);
  expect(before[0]).toContain('gamma(7, 1)');
  await page.goto(`${server.url}#shape=__proto__&source=nope`);
  await page.reload();
  expect(await text('#code')).toContain('gamma(2.5, 1)');
});

test('errors show in place and clear, and extreme parameters do not break the chart', async () => {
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

test('seed text stays text', async () => {
  await page.fill('#seed', '<img/src=x> </pre><b>bold');
  expect(await page.locator('main img, main b').count()).toBe(0);
  expect(await page.locator('#legend li').allTextContents()).toEqual(['<img/src=x>', '</pre><b>bold']);
});

test('the dungeon steps, saves and restores by keyboard', async () => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    return [await text('#map'), await text('#log')];
  };
  await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab');
  const saved = await press('Enter', 'Enter', 'Tab', 'Enter');
  const later = await press('Shift+Tab', 'Enter', 'Space', 'Enter');
  expect(later[1]).toContain('Room 5');
  await page.screenshot({ path: screenshotPath('playground') });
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
  await page.screenshot({ path: screenshotPath('playground-phone'), fullPage: true });
  const overflow = (element) => element.scrollWidth - element.clientWidth;
  expect([await page.$eval('html', overflow), await page.$eval('#map', overflow)]).toEqual([0, 0]);
});

test('the server offers only the folders that the page needs', async () => {
  const statusOf = async (path) => (await fetch(new URL(path, server.url))).status;
  expect([await statusOf('/package.json'), await statusOf('/dist/seedwright.min.mjs')]).toEqual([404, 200]);
});
