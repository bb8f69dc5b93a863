import { Generator } from '../../../../src';
import { giving } from '../../../support/sources';
import { expectChances } from '../../../support/statistics';

const entry = (item, weight, pity) => ({ item, weight, pity });

function longestDrought(draws, item) {
  let run = 0;
  return draws.reduce((longest, drawn) => Math.max(longest, (run = drawn === item ? 0 : run + 1)), 0);
}

test('nested tables draw by their odds, which merge repeated items', () => {
  const loot = new Generator('odds').lootTable([
    entry('gold', 2),
    { table: [entry('gem', 3), entry('gold', 1), entry('myth', 0)], weight: 2 },
  ]);
  expect(loot.odds()).toEqual([
    { item: 'gold', chance: 0.625 },
    { item: 'gem', chance: 0.375 },
    { item: 'myth', chance: 0 },
  ]);
  expectChances(() => loot.next(), { gold: 5, gem: 3 });
});

test('over 10^6 draws, no entry is missed past its pity', () => {
  const inner = [entry('gem', 50), entry('crown', 1, 7)];
  const draws = new Generator('pity')
    .lootTable([entry('gold', 50), entry('key', 1, 20), { table: inner, weight: 30 }])
    .next(1e6);
  expect(longestDrought(draws, 'key')).toBe(19);
  expect(
    longestDrought(
      draws.filter((item) => item === 'gem' || item === 'crown'),
      'crown',
    ),
  ).toBe(6);
});

test('of two entries due at once, the first listed goes first and the other next', () => {
  expect(
    giving(0)
      .lootTable([entry('-', 1), entry('a', 1, 3), entry('b', 0, 3)])
      .next(7)
      .join(''),
  ).toBe('--ab-ab');
  expect(
    giving(0)
      .lootTable([entry('a', 1, 1), entry('b', 1, 2)])
      .next(4)
      .join(''),
  ).toBe('aaba');
});

test('a rebalanced table takes an old save', () => {
  const old = giving(0).lootTable([entry('-', 9), entry('a', 1, 9)]);
  old.next(4);
  expect(
    giving(0)
      .lootTable([entry('-', 5), entry('a', 1, 3)])
      .restore(old.save())
      .next(),
  ).toBe('a');
});

test('nesting ends at 32, which also stops cycles and tables that unfold without end', () => {
  const nest = (depth, copies = 1) =>
    depth === 1 ? [entry('x', 1)] : Array(copies).fill({ table: nest(depth - 1, copies), weight: 1 });
  const cycle = [];
  cycle.push({ table: cycle, weight: 1 });
  expect(giving(0).lootTable(nest(32)).next()).toBe('x');
  for (const entries of [nest(33), cycle]) expect(() => giving(0).lootTable(entries)).toThrow(/at most 32/);
  expect(() => giving(0).lootTable(nest(30, 100))).toThrow(/number of entries/);
});

test.each([
  [[{ weight: 1 }], /either an item or a table/],
  [[{ item: 1, table: [], weight: 1 }], /either an item or a table/],
  [[{ item: 1, weight: 1, pitty: 3 }], /got "pitty"/],
  [[{ table: [entry(1, 1, 0)], weight: 1 }], /entries\[0\]\.table\[0\]\.pity/],
  [[entry(1, 0)], /positive weights/],
  [[entry(1, 1), { table: [entry(2, 0)], weight: 1 }], /positive weights in entries\[1\]\.table/],
  [[{ table: 5, weight: 1 }], /entries\[0\]\.table must be a list/],
])('%j is refused', (entries, message) => {
  expect(() => giving(0).lootTable(entries)).toThrow(message);
});

test('a table that is switched off may be empty or weightless, and null means absent', () => {
  const loot = new Generator(1).lootTable([
    { item: 'gold', weight: 5, pity: null, id: null, table: null },
    { table: [entry('tome', 0), { table: [], weight: 1 }], weight: 0 },
    { item: null, table: [], weight: 0 },
  ]);
  expect([loot.next(2), loot.odds().map(({ chance }) => chance)]).toEqual([
    ['gold', 'gold'],
    [1, 0],
  ]);
  expect(loot.restore(loot.save()).save().misses).toEqual([0, 2, 0, 0, 2]);
});

test('with many pities, the entry that has been due the longest goes first', () => {
  const rng = new Generator('pities');
  const pities = rng.repeat(37, () => rng.choose([undefined, rng.randomInt(10, 60)]));
  const loot = giving(0).lootTable(pities.map((pity, item) => entry(item, 1, pity)));
  let misses = pities.map(() => 0);
  for (let draw = 0; draw < 2000; draw++) {
    const overdue = misses.map((count, i) => count + 1 - (pities[i] ?? Infinity));
    const expected = Math.max(...overdue) >= 0 ? overdue.indexOf(Math.max(...overdue)) : 0;
    expect((draw % 99 ? loot : loot.restore(loot.save())).next()).toBe(expected);
    misses = misses.map((count, i) => (i === expected ? 0 : count + 1));
  }
});
