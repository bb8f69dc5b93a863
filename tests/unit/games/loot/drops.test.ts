import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { Generator } from '../../../../src';
import { giving } from '../../../support/sources';
import { Z_LIMIT, expectChances, expectEven, range } from '../../../support/statistics';

const goblin = () => JSON.parse(readFileSync(`${__dirname}/goblin.json`, 'utf8'));
const names = (loot, n, context?) =>
  range(n)
    .map(
      () =>
        loot
          .drop(context)
          .map(({ item }) => item)
          .join('') || '.',
    )
    .join('');

test("a designer's file loads, and its equal items merge", () => {
  expect(giving(0.9).lootTable(goblin(), { rolls: 2 }).drop()).toEqual([{ item: { id: 'arrow' }, count: 11 }]);
  expect(
    giving(0)
      .lootTable(goblin(), { rolls: [2, 3] })
      .drop(),
  ).toEqual([
    { item: 'gold', count: 40 },
    { item: { id: 'arrow' }, count: 1 },
    { item: 'map', count: 1 },
  ]);
  expect(giving(0.99).lootTable(goblin()).drop()[0]).toEqual({ item: 'opal', count: 2 });
});

test.each([
  [(file) => (file[0].count = '2d6+'), /entries\[0\]\.count \(of "gold"\) "2d6\+" is wrong at position 4/],
  [(file) => (file[0].count = '1d2-3'), /entries\[0\]\.count.*\[min, max\] for a range/],
  [(file) => (file[0].count = '1d6/2'), /entries\[0\]\.count.*whole/],
  [(file) => (file[2].count = [5, 2]), /entries\[2\]\.count must be an integer from 5/],
  [(file) => (file[2].count = [1, 2, 3]), /entries\[2\]\.count must be an integer, \[min, max\] or dice/],
  [(file) => (file[3].table[1].weight = '1'), /entries\[3\]\.table\[1\]\.weight \(of "opal"\)/],
  [(file) => (file[5].chance = 2), /entries\[5\]\.chance \(of "map"\) must be a number from 0 to 1/],
  [(file) => (file[5].weight = 1), /entries\[5\]\.weight.*left out if chance/],
  [(file) => (file[4].amount = 1), /entries\[4\].*got "amount"/],
  [(file) => (file[1] = null), /entries\[1\] must be an object/],
  [(file) => (file[3].count = 1e7), /steps in a drop of entries\[3\]\.table/],
])('mistake %# names its entry', (spoil, message) => {
  const file = goblin();
  spoil(file);
  expect(() => giving(0).lootTable(file)).toThrow(message);
});

test('however counts nest, a drop is bounded when the table is made', () => {
  const nest = (depth, count) =>
    depth ? [{ table: nest(depth - 1, count), weight: 1, count }] : [{ item: 'x', weight: 1 }];
  expect(giving(0).lootTable(nest(5, 10)).drop()).toEqual([{ item: 'x', count: 1e5 }]);
  expect(
    giving(0)
      .lootTable([{ item: 'gold', weight: 1, count: 1e12 }])
      .drop()[0].count,
  ).toBe(1e12);
  for (const entries of [nest(30, 2), nest(3, [0, 1000]), nest(2, '1d6!')])
    expect(() => giving(0).lootTable(entries)).toThrow(/steps in a drop/);
  expect(() => giving(0).lootTable([{ item: 1, weight: 1, count: '9999d6' }], { rolls: 9999 })).toThrow(
    /steps in a drop/,
  );
});

test('counts include both ends, and 0 is left out', () => {
  const loot = new Generator('counts').weightFront().lootTable([{ item: 'a', weight: 1, count: [0, 2] }]);
  expectEven(() => loot.drop()[0]?.count, [undefined, 1, 2], 6000);
});

test('a plain table drops what next gives', () => {
  const entries = [
    { item: 'a', weight: 5 },
    {
      table: [
        { item: 'b', weight: 3 },
        { item: 'c', weight: 1, pity: 3 },
      ],
      weight: 1,
      pity: 4,
    },
  ];
  expect(names(new Generator(1).lootTable(entries), 300)).toBe(
    new Generator(1).lootTable(entries, { rolls: 1 }).next(300).join(''),
  );
});

test.each([{ weight: 1, count: 1 }, { chance: 1 }, { weight: () => 1 }, { weight: 1, rolls: 2 }])(
  'next refuses %j, naming drop',
  ({ rolls, ...fields }) => {
    const entries = [{ table: [{ item: 'a', ...fields }], weight: 1 }];
    expect(() => giving(NaN).lootTable(entries, { rolls }).next()).toThrow(/call drop/);
  },
);

test('an entry by chance drops once for each drop, with pity of its own', () => {
  const entries = [
    { item: 'a', weight: 1 },
    { item: 'B', chance: 0, pity: 3 },
  ];
  expect(names(giving(0.5).lootTable(entries, { rolls: 5 }), 6)).toBe('aaaBaaaB');
  expect(names(giving(0.5).lootTable([{ item: 'C', chance: 1 }], { rolls: 0 }), 2)).toBe('CC');
});

test.each(['weight', 'chance'])(
  'a %s function that gives 0 drops nothing, and holds back pity until it does not',
  (field) => {
    const loot = giving(0.99).lootTable([
      { item: 'k', [field]: (depth) => (depth > 3 ? 1e-9 : 0), pity: 2 },
      { item: null, weight: (depth) => depth - 1 },
    ]);
    expect([names(loot, 2, 1), names(loot, 2, 2), names(loot, 4, 5)]).toEqual(['..', '..', 'k.k.']);
  },
);

const entry = fc.record({ weight: fc.integer({ min: 1, max: 9 }) });
const special = fc.constantFrom(
  { weight: 1, pity: 4 },
  { weight: 0, pity: 7 },
  { weight: (luck, misses) => luck * Math.max(0, misses - 3) },
  { weight: (_, misses) => (misses % 2 ? 0.5 : 0), pity: 5 },
  { weight: (luck) => luck, pity: 3 },
  { weight: () => 0, pity: 3 },
);
const byChance = fc.constantFrom(
  { chance: 0.1 },
  { chance: 0.05, pity: 6 },
  { chance: (_, misses) => Math.min(1, 0.02 + 0.2 * Math.max(0, misses - 5)) },
);
const table = fc.tuple(fc.array(entry, { minLength: 1, maxLength: 3 }), special, byChance).map((parts) => parts.flat());

test('drops fit their computed odds, with pity and soft pity', () => {
  const property = fc.property(table, table, fc.nat(4), (outer, inner, nestedAt) => {
    const named = (entries, prefix) => entries.map((fields, i) => ({ ...fields, item: prefix + i }));
    const entries = named(outer, 'outer').map((each, i) =>
      i === nestedAt ? { ...each, item: null, table: named(inner, 'inner') } : each,
    );
    const loot = new Generator(nestedAt, { source: 'xoshiro128' }).lootTable(entries);
    const drops = 12_000;
    const counts = new Map();
    for (let i = 0; i < drops; i++)
      for (const { item, count } of loot.drop(2)) counts.set(item, (counts.get(item) ?? 0) + count);
    for (const { item, chance } of loot.odds({ context: 2, pity: true })) {
      // Pity only evens luck out, so the limit for independent drops holds, give or take an unfinished round.
      expect(Math.abs((counts.get(item) ?? 0) - chance * drops)).toBeLessThanOrEqual(
        Z_LIMIT * Math.sqrt(drops * chance) + (chance && 1),
      );
    }
  });
  fc.assert(property, { seed: 9, numRuns: 30 });
});

test('exact odds with pity', () => {
  const chanceOf = (rare, options = { pity: true }) =>
    giving(0)
      .lootTable([
        { item: 'rare', ...rare },
        { item: 'common', weight: 1 },
      ])
      .odds(options)[0].chance;
  // A cycle is one roll half of the time, and otherwise two.
  expect(chanceOf({ weight: 1, pity: 2 })).toBeCloseTo(2 / 3, 14);
  expect(chanceOf({ weight: 1, pity: 2 }, {})).toBe(0.5);
  expect(chanceOf({ weight: 0, pity: 1e12 })).toBe(1e-12);
  expect(chanceOf({ chance: (_, misses = 0) => Number(misses >= 4999) })).toBeCloseTo(1 / 5000, 14);
  expect(chanceOf({ chance: (_, misses) => (misses ? 1e-9 : 0.5) })).toBeCloseTo(1 / (1 + 0.5e9), 18);
});

test('a function that throws or gives a bad number names its entry, and changes nothing', () => {
  const faults = fc.constantFrom(
    () => NaN,
    () => -1,
    () => '1',
    () => JSON.parse('{'),
  );
  const property = fc.property(
    fc.integer(),
    fc.constantFrom('weight', 'chance'),
    fc.nat(2),
    faults,
    (seed, field, goodCalls, fault) => {
      const [rng, twin] = [seed, seed].map((each) => new Generator(each, { source: 'xoshiro128' }));
      const inner = [
        { item: 'a', weight: 1, pity: 3 },
        { item: 'b', chance: 0.3 },
        { item: 'c', [field]: (rate) => rate() },
      ];
      const entries = [
        { table: inner, weight: 1, pity: 2 },
        { table: [{ item: 'd', weight: 1 }], chance: 0.5 },
      ];
      const [loot, untouched] = [rng, twin].map((each) => each.lootTable(entries, { rolls: 3 }));
      const good = () => 0.5;
      expect(names(loot, 3, good)).toBe(names(untouched, 3, good));
      let calls = 0;
      expect(() => loot.drop(() => (calls++ < goodCalls ? 0.5 : fault()))).toThrow(
        `entries[0].table[2].${field} (of "c")`,
      );
      expect([loot.save(), names(loot, 9, good)]).toEqual([untouched.save(), names(untouched, 9, good)]);
    },
  );
  fc.assert(property, { seed: 10, numRuns: 100 });
});

test('pity carries over when an entry goes from weight to chance', () => {
  const old = giving(0).lootTable([
    { item: 'a', weight: 1 },
    { item: 'B', weight: 0, pity: 9 },
  ]);
  old.next(2);
  const patched = giving(0.5).lootTable([
    { item: 'B', chance: 0, pity: 4 },
    { item: 'c', weight: 1 },
  ]);
  expect(names(patched.restore(old.save(), { migrate: true }), 2)).toBe('ccB');
});

test('an entry with no weight has 1, and an empty table drops nothing', () => {
  const loot = giving(0.9).lootTable([{ item: 'a' }, { item: 'b', weight: null }, { table: [], weight: 2 }]);
  expect([loot.odds().map(({ chance }) => chance), loot.drop(), giving(0).lootTable([]).drop()]).toEqual([
    [0.25, 0.25],
    [],
    [],
  ]);
  for (const table of [loot, giving(0).lootTable([])]) expect(() => table.next()).toThrow(/empty table, so call drop/);
});

test.each([
  ['1-1', [1, 1]],
  ['2-5', [2, 5]],
  [' 2 – 5', [2, 5]],
  ['0—3', [0, 3]],
  ['2‑5', [2, 5]],
  ['1-1 [coins]', [1, 1]],
  ['1-1 # coins', [1, 1]],
  ['5-2', 3],
])('a count or rolls of %j is %j', (text, same) => {
  const drops = (count, loot = new Generator(1).lootTable([{ item: 'a', count }], { rolls: count })) =>
    range(30).map(() => loot.drop());
  expect(drops(text)).toEqual(drops(same));
});

describe('unique', () => {
  test('gives no entry twice, by weight among those left', () => {
    const loot = new Generator(1).lootTable(
      [...'abc'].map((item, i) => ({ item, weight: i + 1 })),
      { rolls: 2, unique: true },
    );
    expectChances(
      () => names(loot, 1),
      { ab: 1 / 15, ac: 1 / 10, ba: 1 / 12, bc: 1 / 4, ca: 1 / 6, cb: 1 / 3 },
      20_000,
    );
  });

  test('holds across the hits of a nested table, and rolls past its last entry give nothing', () => {
    const table = [{ item: 'a' }, { item: 'b', weight: () => 1 }, { item: 'c', chance: 1 }];
    const loot = new Generator(1).lootTable([{ table, unique: true }], { rolls: 5 });
    for (let i = 0; i < 9; i++)
      expect(
        loot
          .drop()
          .map(({ item, count }) => count + item)
          .sort(),
      ).toEqual(['1a', '1b', '1c']);
  });

  test('counts each roll for pity, and forces no entry twice', () => {
    const loot = giving(0).lootTable(
      [{ item: 'a' }, { item: 'b' }, { item: 'X', weight: 0, pity: 4 }, { item: 'Y', weight: 0, pity: 1 }],
      { rolls: 3, unique: true },
    );
    expect([names(loot, 1), loot.misses('X'), names(loot, 1)]).toEqual(['Yab', 3, 'YXa']);
  });
});

describe('resets and misses', () => {
  const entries = [
    { item: 'c' },
    { item: { id: 'R' }, weight: 0, pity: 3 },
    { id: 'best', table: [{ item: 'L' }], weight: 0, pity: 5, resets: ['R'] },
  ];

  test("a hit starts the other's pity over, in next as in drop", () => {
    const [a, b] = [0, 0].map((u) => giving(u).lootTable(entries));
    const idOf = (item) => item.id ?? item;
    expect([
      a.next(10).map(idOf).join(''),
      range(10)
        .map(() => idOf(b.drop()[0].item))
        .join(''),
    ]).toEqual(Array(2).fill('ccRcLccRcL'));
  });

  test('misses go by id or item key, and can be set', () => {
    const loot = giving(0).lootTable(entries).setMisses('best', 4);
    expect([loot.misses('best'), loot.next(), loot.misses('R'), loot.misses('c')]).toEqual([4, 'L', 0, 1]);
    const keyed = giving(0)
      .lootTable([{ id: 7, item: ['é'], chance: 0 }], { key: ([name]) => name })
      .setMisses('é', 2);
    expect(keyed.misses(7)).toBe(2);
  });

  test('a drop that fails undoes its resets', () => {
    const loot = giving(0)
      .lootTable([
        { item: 'a', resets: ['b'] },
        { item: 'b', chance: () => NaN },
      ])
      .setMisses('b', 5);
    expect(() => loot.drop()).toThrow(/of "b"/);
    expect(loot.misses('b')).toBe(5);
  });

  test.each([
    [(rng) => rng.lootTable([{ item: 'a', resets: ['b'] }]), /entries\[0\].resets must be an entry's id.*"b"/],
    [(rng) => rng.lootTable([{ item: 'a', resets: 'a' }]), /resets.*an array of ids/],
    [(rng) => rng.lootTable([{ item: 'a', unique: true }]), /unique.*nested table/],
    [(rng) => rng.lootTable([{ item: 'a' }], { unique: 1 }), /unique must be a boolean/],
    [(rng) => rng.lootTable([{ item: 'a' }, { item: 'a' }]).misses('a'), /entries\[0\] and entries\[1\] ids/],
    [(rng) => rng.lootTable([{ item: 'a' }]).misses(), /id must be a string/],
    [(rng) => rng.lootTable([{ item: 'a' }]).setMisses('a', -1), /misses must be an integer/],
  ])('mistake %# is refused', (call, message) => expect(() => call(giving(0))).toThrow(message));
});
