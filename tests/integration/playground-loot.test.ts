import { screenshotPath } from './support/browser';
import { page, paste, resultOf, rowsOf, text, usePlayground } from './support/playground';

usePlayground();

const lootRows = () => rowsOf('#loot-odds');
const shares = async () => (await lootRows()).map((row) => row.split('|').slice(0, 2).join(' '));

test('a table with two pities has all its odds', async () => {
  const entries = [
    { item: 'a', weight: 90 },
    { item: 'b', weight: 9, pity: 10 },
    { item: 'c', weight: 1, pity: 90 },
  ];
  await page.fill('#loot', JSON.stringify(entries));
  const cells = await page.locator('#loot-odds td').allTextContents();
  expect([cells.length, cells.filter((cell) => !/^[abc\d]/.test(cell)), await text('#loot-error')]).toEqual([
    15,
    [],
    '',
  ]);
});

test('the loot panel takes pasted cells as text, with two pities', async () => {
  await page.fill(
    '#loot',
    'Goblin\t\nItem\tWeight\tCount\tPity\n"<b>a ""b""</b>"\t0,5\t2-4\t\n=1+1\t0\t\t4\nkey\t0\t\t4\n',
  );
  expect(await lootRows()).toEqual(['<b>a "b"</b>|100%|50%|100%|3', '=1+1|0%|25%|0%|0', 'key|0%|25%|0%|0']);
  expect([await page.locator('main b').count(), (await resultOf('#loot-code', 'oddsOfADrop'))[0].mean]).toEqual([0, 3]);
  await page.screenshot({ path: screenshotPath('playground-sheet') });
  await page.fill('#loot', 'item\tchance\ngem\t5');
  expect(await text('#loot-error')).toContain('row 2, column chance');
});

test('the loot panel shows doubts as text beside the table, until they are mended', async () => {
  await page.fill('#loot', 'item\t<b>freq\ngold\t9\ngem\t1');
  expect(await text('#loot-doubts')).toContain('column "<b>freq" is passed over');
  expect((await lootRows())[0]).toMatch(/^gold\|50%/);
  await page.fill('#loot', 'item\tweight\ngold\t9\ngem\t1');
  expect(await text('#loot-doubts')).toBe('');
});

test('the loot panel shows odds with and without pity, drops, and names a wrong entry', async () => {
  expect(await text('#drops')).toBe(
    (await resultOf('#loot-code', 'drop')).map(({ item, count }) => `${count} ${item}`).join(', '),
  );
  await page.fill('#loot', '[{ "item": "gem", "weight": 1, "pity": 2 }, { "item": null, "weight": 1 }]');
  expect(await lootRows()).toEqual(['gem|50%|66.67%|50%|0.5', 'nothing|50%|33.33%||']);
  await page.fill('#loot', '[{ "item": "gem", "weight": "lots" }]');
  expect(await text('#loot-error')).toContain('entries[0].weight (of "gem")');
  await page.fill('#loot', '[{');
  expect([await text('#loot-error'), await text('#loot-odds')]).toEqual([
    expect.stringContaining('not valid JSON'),
    '',
  ]);
});

describe('a long sheet', () => {
  const sheetOf = (rows) => ['item\tweight', ...rows].join('\n');
  const ROWS = [...Array.from({ length: 1500 }, (_, i) => `common item ${i}\t1`), 'last\t1500'];

  test('is read whole, and all its items can be seen', async () => {
    expect(sheetOf(ROWS).length).toBeGreaterThan(20_000);
    await paste('#loot', sheetOf(ROWS));
    await page.getByRole('button', { name: 'Show all 1,501 rows' }).click();
    const all = await shares();
    expect([all.length, all[0], all.at(-1)]).toEqual([1501, 'common item 0 0.03333%', 'last 50%']);
  });

  test('is left out of the link, which tells both its maker and its reader', async () => {
    await paste('#loot', sheetOf(ROWS));
    expect(await text('#address-error')).toContain('Your loot is too long for the address');
    expect(await text('.left-out:has(+ label #loot)')).toContain('Your loot is too long for the address');
    await page.reload();
    expect(await text('#address-error')).toBe("The link's loot is too long, so the usual one is shown.");
    expect(await text('.left-out:has(+ label #loot)')).toBe(await text('#address-error'));
    await page.fill('#loot', 'item\ngold');
    expect(await page.locator('.left-out').count()).toBe(0);
  });

  test('is refused if it is too long for the page', async () => {
    await paste('#loot', sheetOf([`${'x'.repeat(500_000)}\t1`]));
    expect([await text('#loot-error'), await lootRows()]).toEqual([expect.stringContaining('up to 500,000'), []]);
  });
});

test.each([
  'Name\tWeight\ngold\t3\ngem\t1',
  'Name,Weight\ngold,3\ngem,1',
  'Item;Weight\ngold;1,5\ngem;0,5\n',
  'Loot, act 1\nName;Weight\ngold;1,5\ngem;0,5',
  'Name,Type,Weight\ngold,Weapon,3\ngem,Item,1',
  'Name,Type,Weight\ngold,Item,3\ngem,Table,1',
  'item|weight\ngold|3\ngem|1',
  'item,name,weight\ngold,Gold coin,3\ngem,Ruby,1',
])('the sheet %j loads', async (sheet) => {
  await page.fill('#loot', sheet);
  expect([await shares(), await text('#loot-error')]).toEqual([['gold 75%', 'gem 25%'], '']);
});

test('the headings of sections raise a doubt', async () => {
  await page.fill('#loot', 'Name,Weight\nGems,\nRuby,3\nWeapons,\nSword,4');
  expect(await text('#loot-doubts')).toContain('"Gems", has a blank weight among filled ones');
});

test('a sheet with weights and chances can keep its weights, as the error says', async () => {
  await page.fill('#loot', 'Name,Weight,Chance\ngold,3,75%\ngem,1,25%');
  const [cure] = (await text('#loot-error')).match(/columns: \{.*?}/);
  await page.getByLabel('Option columns').fill(cure);
  expect([await shares(), await text('#loot-doubts')]).toEqual([['gold 75%', 'gem 25%'], '']);
  expect(await text('#loot-code')).toContain('"weight":3');
});

test('a sheet of one row with a decimal comma loads', async () => {
  await page.fill('#loot', 'Item;Weight\ngold;0,5\n');
  expect(await shares()).toEqual(['gold 100%']);
});

test('advice on the options columns and table can be followed, and the link keeps them', async () => {
  await page.fill('#loot', 'monster;drop;freq\ngoblin;gold;1,5\ngoblin;dagger;0,5\ntroll;club;1');
  expect(await text('#loot-error')).toContain("name the items' heading in columns");
  await page.getByLabel('Option columns').fill("{ item: 'drop' }");
  expect(await text('#loot-doubts')).toContain('column "freq" is passed over');
  await page.getByLabel('Option columns').fill(`columns: { item: 'drop', weight: "freq", in: 'monster' }`);
  expect(await text('#loot-error')).toContain('option table');
  await page.getByLabel('Option table').fill('goblin');
  await page.reload();
  expect([await shares(), await text('#loot-doubts')]).toEqual([['gold 75%', 'dagger 25%'], '']);
  await page.getByLabel('Option columns').fill('item = drop');
  expect([await text('#loot-error'), await lootRows()]).toEqual([expect.stringContaining('cannot be read'), []]);
});

test.each([360, 390, 1280])('at %i px, no word or number of the table breaks or touches the next', async (width) => {
  await page.setViewportSize({ width, height: 800 });
  await page.fill('#loot', 'item,chance,pity\nDragonbone greatsword,1/128,90\nUncut diamond,1/300000,\nCoins,50%,');
  const words = await page.$$eval('.items :is(th, td)', (cells) =>
    cells.flatMap(({ firstChild }) =>
      [...firstChild.data.matchAll(/\S+/g)].map(({ 0: word, index }) => {
        const range = new Range();
        range.setStart(firstChild, index);
        range.setEnd(firstChild, index + word.length);
        const { left, right, top } = range.getBoundingClientRect();
        return { word, left, right, top, lines: range.getClientRects().length };
      }),
    ),
  );
  const touchesNext = ({ top, right }, i) => words[i + 1]?.top === top && words[i + 1].left - right < 3;
  expect(words.map(({ word }) => word)).toContain('0.7813%');
  expect([words.filter(({ lines }) => lines > 1), words.filter(touchesNext)]).toEqual([[], []]);
  expect(await page.$eval('.scroller:has(.items)', (box) => box.scrollWidth - box.clientWidth)).toBe(0);
});
