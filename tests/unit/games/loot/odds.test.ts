// Computed odds against brute force, which runs real drops down every branch, and against simulation.

import fc from 'fast-check';
import { Generator } from '../../../../src';
import { giving } from '../../../support/sources';
import { Z_LIMIT, range } from '../../../support/statistics';

// A source with `choose` is told the chances of a weighted pick, so that it can take each branch in turn.
jest.mock('../../../../src/collections/weights', () => {
  const actual = jest.requireActual('../../../../src/collections/weights');
  const weightedIndex = (source, totals) =>
    source.choose
      ? source.choose(totals.map((total, i) => (total - (totals[i - 1] ?? 0)) / totals.at(-1)))
      : actual.weightedIndex(source, totals);
  return { ...actual, weightedIndex };
});

/** A table, and a function that gives every way that its next drop can go, from a snapshot. Chances are 0, ¼, ½ or 1. */
function explorable(entries, options?) {
  const path = [];
  let at = 0;
  const choose = (chances) => (path[at++] ??= { chances, taken: chances.findIndex(Boolean) }).taken;
  const rng = new Generator(() => 0);
  Object.assign(rng._stream.source(), {
    choose,
    below: (n) => choose(Array(n).fill(1 / n)),
    float: () => choose([0.25, 0.25, 0.5]) / 4,
  });
  const loot = rng.lootTable(entries, options);
  const moveOn = (step) => (step.taken = step.chances.findIndex((chance, i) => chance && i > step.taken)) >= 0;
  const branches = (snapshot) => {
    const all = [];
    do {
      fc.pre(all.length < 3000);
      at = 0;
      const stacks = loot.restore(snapshot).drop();
      all.push({
        stacks,
        after: loot.save(),
        chance: path.reduce((chance, { chances, taken }) => chance * chances[taken], 1),
      });
      while (path.length > 0 && !moveOn(path.at(-1))) path.pop();
    } while (path.length > 0);
    return all;
  };
  return { loot, branches };
}

function tally(branches, item) {
  const countIn = ({ stacks }) => stacks.find((stack) => stack.item === item)?.count ?? 0;
  return {
    chance: branches.reduce((sum, branch) => sum + branch.chance * Math.sign(countIn(branch)), 0),
    mean: branches.reduce((sum, branch) => sum + branch.chance * countIn(branch), 0),
  };
}

const item = fc.constantFrom(...'abc');

/** Gives ids, and turns the numbers in `resets` into some of them. */
function withIds(entries) {
  const all = [];
  const name = (list) =>
    list.map((entry) => {
      const copy = { ...entry, id: all.length };
      all.push(copy);
      return entry.table ? Object.assign(copy, { table: name(entry.table) }) : copy;
    });
  const named = name(entries);
  for (const entry of all) entry.resets = entry.resets?.map((n) => n % all.length);
  return named;
}

function tables({ byWeight, byChance, more, nested }) {
  const entry = (rate, depth) => {
    const what =
      depth > 0
        ? fc.oneof({ weight: 2, arbitrary: fc.record({ item }) }, fc.record({ table: list(depth - 1), ...nested }))
        : fc.record({ item });
    return fc.tuple(rate, what, fc.record(more, { requiredKeys: [] })).map((parts) => Object.assign({}, ...parts));
  };
  const list = (depth) =>
    fc
      .tuple(
        entry(fc.constant({ weight: 2 }), 0),
        fc.array(entry(byWeight, depth), { maxLength: 2 }),
        fc.array(entry(byChance, depth), { maxLength: 1 }),
      )
      .map((parts) => parts.flat());
  return list(1).map(withIds);
}

const WITH_PITY = tables({
  byWeight: fc.constantFrom(
    { weight: 1 },
    { weight: 1, pity: 3 },
    { weight: 0, pity: 2 },
    { weight: (_, misses) => Math.min(misses, 2), pity: 3 },
  ),
  byChance: fc.constantFrom({ chance: 0.25 }, { chance: 0.5, pity: 2 }, { chance: 0, pity: 3 }),
  more: { resets: fc.oneof({ weight: 2, arbitrary: fc.constant([]) }, fc.tuple(fc.nat())) },
  nested: {},
});

const WITH_COUNTS = fc.tuple(
  tables({
    byWeight: fc.constantFrom({ weight: 1 }, { weight: 3 }, { weight: 0 }),
    byChance: fc.constantFrom({ chance: 0.25 }, { chance: 1 }),
    more: { count: fc.constantFrom(0, 2, [0, 1], '1d2') },
    nested: { unique: fc.boolean() },
  }),
  fc.record({ rolls: fc.constantFrom(0, 1, 2, 3, '1-2'), unique: fc.boolean() }),
);

function expectNear(observed, mean, variance, n) {
  expect(Math.abs(observed / n - mean)).toBeLessThanOrEqual(
    Z_LIMIT * Math.sqrt(variance / n) + (variance && 3 / n) + 1e-9,
  );
}

test('odds for the next roll equal brute force, from any misses', () => {
  const property = fc.property(WITH_PITY, fc.array(fc.nat(3), { minLength: 20 }), (entries, misses) => {
    const { loot, branches } = explorable(entries);
    const snapshot = { ...loot.save(), misses: misses.slice(0, loot.save().misses.length) };
    const odds = loot.restore(snapshot).odds({ next: true });
    const all = branches(snapshot);
    for (const row of odds) expect(row.chance).toBeCloseTo(tally(all, row.item).chance, 12);
  });
  fc.assert(property, { seed: 19, numRuns: 300 });
});

/** Follows the chances of every state of the counters until they settle. */
function bruteLongRun(entries) {
  const { loot, branches } = explorable(entries);
  const pities = entries.flatMap((entry) => [entry, ...(entry.table ?? [])]).map(({ pity }) => pity);
  const keyOf = ({ misses }) => misses.map((count, i) => (pities[i] ? count : 0)).join();
  const states = new Map([[keyOf(loot.save()), { snapshot: loot.save(), share: 1 }]]);
  for (const state of states.values()) {
    fc.pre(states.size < 150);
    state.branches = branches(state.snapshot).map((branch) => {
      if (!states.has(keyOf(branch.after))) states.set(keyOf(branch.after), { snapshot: branch.after, share: 0 });
      return { ...branch, to: states.get(keyOf(branch.after)) };
    });
  }
  const all = [...states.values()];
  for (let round = 0; round < 1000; round++) {
    for (const state of all) state.next = state.share / 2;
    for (const { share, branches: ways } of all) for (const { to, chance } of ways) to.next += (share * chance) / 2;
    for (const state of all) state.share = state.next;
  }
  return all.flatMap(({ share, branches: ways }) =>
    ways.map((branch) => ({ ...branch, chance: share * branch.chance })),
  );
}

test('long-run odds with several pities and resets equal brute force', () => {
  const property = fc.property(WITH_PITY, (entries) => {
    const all = bruteLongRun(entries);
    for (const row of giving(0).lootTable(entries).odds({ pity: true }))
      expect(row.chance).toBeCloseTo(tally(all, row.item).chance, 9);
  });
  fc.assert(property, { seed: 19, numRuns: 200 });
});

test('the odds of a whole drop equal brute force', () => {
  const property = fc.property(WITH_COUNTS, ([entries, options]) => {
    const { loot, branches } = explorable(entries, options);
    const all = branches(loot.save());
    for (const row of loot.dropOdds()) {
      const { chance, mean } = tally(all, row.item);
      expect(row).toEqual({ item: row.item, chance: expect.closeTo(chance, 11), mean: expect.closeTo(mean, 10) });
    }
  });
  fc.assert(property, { seed: 19, numRuns: 300 });
});

test('the odds of larger drops fit simulation', () => {
  const property = fc.property(WITH_COUNTS, fc.constantFrom(7, '2d4', [0, 9]), ([entries, { unique }], rolls) => {
    const cards = {
      table: range(30).map((i) => ({ item: i % 20, weight: 1 + (i % 7) })),
      unique: true,
      count: '1d4',
      weight: 3,
    };
    const loot = new Generator(String(rolls), { source: 'xoshiro128' }).lootTable([...entries, cards], {
      rolls,
      unique,
    });
    const drops = range(3000).map(() => new Map(loot.drop().map((stack) => [stack.item, stack.count])));
    for (const { item: each, chance, mean } of loot.dropOdds()) {
      const counts = drops.map((drop) => drop.get(each) ?? 0);
      expectNear(counts.filter(Boolean).length, chance, chance * (1 - chance), 3000);
      expectNear(
        counts.reduce((a, b) => a + b),
        mean,
        counts.reduce((sum, count) => sum + (count - mean) ** 2, 0) / 3000,
        3000,
      );
    }
  });
  fc.assert(property, { seed: 19, numRuns: 12 });
});

const BANNER = [
  {
    table: [{ item: 'featured', pity: 2 }, { item: 'standard' }],
    weight: (_, misses) => 6 + 100 * Math.max(0, misses - 72) ** 2,
    pity: 90,
    resets: ['four'],
  },
  { item: 'four', weight: 51, pity: 10 },
  { item: 'three', weight: 943 },
];

test.each([
  ['a banner', BANNER],
  [
    'three pities',
    [90, 10, 30].map((pity) => ({ item: pity, weight: 100 / pity, pity })).concat({ item: 0, weight: 100 }),
  ],
  ['five short ones', range(5).map((i) => ({ item: i, weight: i + 1, pity: 8 }))],
  [
    'soft pity alone',
    [1, 2].map((n) => ({ item: n, weight: (_, misses) => n * misses })).concat({ item: 0, weight: 60 }),
  ],
])('the long-run and next odds of %s fit simulation', (name, entries) => {
  const loot = new Generator(name, { source: 'xoshiro128' }).lootTable(entries);
  const rows = loot.odds({ pity: true }).map((row) => ({ ...row, count: 0, expected: 0 }));
  const n = 40_000;
  for (let pull = 0; pull < n; pull++) {
    loot.odds({ next: true }).forEach(({ chance }, i) => (rows[i].expected += chance));
    const [stack] = loot.drop();
    rows.find((row) => row.item === stack.item).count++;
  }
  expect(rows.reduce((sum, { chance }) => sum + chance, 0)).toBeCloseTo(1, 11);
  for (const { count, chance, expected } of rows) {
    // Pity only evens luck out, so the limit for independent pulls holds.
    expectNear(count, chance, chance, n);
    expectNear(count, expected / n, chance, n);
  }
});

test('counters that keep time like clockwork have exact odds', () => {
  const odds = (entries) =>
    giving(0)
      .lootTable(entries)
      .odds({ pity: true })
      .map(({ chance }) => chance);
  const [a, b] = odds([{ item: 'a', weight: 0, pity: 97 }, { item: 'b', weight: 0, pity: 97 }, { item: 'c' }]);
  expect([a, b]).toEqual(Array(2).fill(expect.closeTo(1 / 97, 12)));
  expect(odds([3, 3].map((pity) => ({ item: 'a', chance: 0, pity })))).toEqual([expect.closeTo(1 / 3, 12)]);
});

test('equal items have one row, with the chance that they come at all', () => {
  const gem = () => ({ id: 'gem' });
  const odds = (entries) => giving(0).lootTable(entries).odds();
  expect(odds([{ item: gem() }, { item: gem() }])).toEqual([{ item: gem(), chance: 1 }]);
  expect(odds([{ item: 'a' }, { item: 'a', chance: 0.5 }])).toEqual([{ item: 'a', chance: 1 }]);
  expect(odds([{ item: 'a' }, { item: 'b' }, { item: 'a', chance: 0.5 }])[0].chance).toBe(0.75);
});

test('a table past the limit is refused by name, and still drops', () => {
  const loot = giving(0).lootTable([{ table: range(4).map((i) => ({ item: i, pity: 500 })) }]);
  expect(() => loot.odds({ pity: true })).toThrow(/at most 50000 joint states.*entries\[0\].table/);
  const huge = giving(0).lootTable(
    range(3000).map((i) => ({ item: i, weight: i + 1 })),
    { rolls: 300, unique: true },
  );
  expect(() => huge.dropOdds()).toThrow(/lootTable.dropOdds: the table must be/);
  expect([loot.drop().length, huge.drop().length]).toEqual([1, 300]);
});
