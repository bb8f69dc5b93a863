import { Run } from '../../../src';

const loot = (entry, options?) => (rng) => rng.lootTable([{ item: 'a', weight: 1, ...entry }], options);
const set = (spec) => (rng) => rng.sampler({ kind: 'set', values: 'ab', ...spec });

/** In each row, builds that only differ in content. */
const ROWS = {
  decks: [(rng) => rng.deck('abc'), (rng) => rng.deck('acb'), (rng) => rng.deck('abc', { reshuffle: false })],
  'nested cards': [1, 2].map((cost) => (rng) => rng.deck([{ def: { cost } }])),
  pickers: [{}, { cooldown: 1 }, { recovery: 2 }, { multiplier: 2 }, { normalize: false }, { weights: [1, 2, 3] }].map(
    (options) => (rng) => rng.cooldownPicker('abc', options),
  ),
  loot: [
    ...[{}, { item: 'b' }, { weight: 2 }, { weight: () => 1 }, { pity: 3 }, { count: 2 }, { count: '1d3' }].map(
      (entry) => loot(entry),
    ),
    loot({ weight: null, chance: 1 }),
    loot({}, { rolls: 2 }),
  ],
  dice: [['1d6'], ['1d8'], ['1d6 + @a', { a: 1 }], ['1d6 + @a', { a: 2 }]].map((args) => (rng) => rng.dice(...args)),
  samplers: [
    [{}],
    [{ max: 2 }],
    [{ kind: 'integer' }],
    [{ mean: 0, stdev: 1 }],
    [{ mean: 0, stdev: 2 }],
    [{}, (x) => x],
  ].map((args) => (rng) => rng.sampler(...args)),
  sets: [set({}), set({ values: 'ba' }), set({ weights: [1, 2] })],
  tables: [
    ['ab', [1, 2]],
    ['ab', [1, 3]],
    ['ba', [1, 2]],
  ].map((args) => (rng) => rng.weightedTable(...args)),
  processes: [1, 2].map((maxEvents) => (rng) => rng.eventProcess({ interval: () => 5, maxEvents })),
  worlds: [
    ...[{}, { scale: 2 }, { octaves: 2 }, { persistence: 1 }, { lacunarity: 3 }, { ridged: true }].map(
      (options) => (rng) => rng.noise('a', options),
    ),
    (rng) => rng.noise('b'),
    (rng) => rng.scatter('a', { spacing: 1 }),
    (rng) => rng.scatter('a', { spacing: 2 }),
  ],
  'who draws from whom': [
    (rng, a = rng.fork(1)) => ({ a, die: a.dice('1d6') }),
    (rng, a = rng.fork(1)) => ({ a, die: rng.dice('1d6') }),
    (rng, a = rng.fork(1)) => ({ a, die: a.clone().dice('1d6') }),
  ],
};

describe.each(Object.entries(ROWS))('%s', (_, builds) => {
  const count = (runs, options?) => new Set(runs.map((run) => run.fingerprint(options))).size;

  test('show only in the content fingerprint, which a copy shares', () => {
    const runs = builds.map((build) => new Run(1, build));
    const withCopies = [...runs, ...runs.map((run) => run.copy())];
    expect([count(runs), count(withCopies, { content: true })]).toEqual([1, builds.length]);
  });

  test('also in a kept group that waits', () => {
    const runs = builds.map((build, _, __, run = new Run(1)) => {
      run.keep('a', (rng) => ({ rng, it: build(rng) })).rng.random();
      return run.copy();
    });
    expect(count(runs, { content: true })).toBe(builds.length);
  });
});

test('a function counts only as a function, and the order of parts not at all', () => {
  const [a, b] = [
    (rng) => ({ loot: loot({ weight: () => 1 })(rng), map: () => 1 }),
    (rng) => ({ map: () => 2, loot: loot({ weight: () => 2 })(rng) }),
  ].map((build) => new Run(1, build).fingerprints({ content: true }));
  expect(a).toEqual(b);
  expect(() => new Run(1).fingerprint({ content: 1 })).toThrow(/content must be a boolean/);
});

test("the run's seed counts after the root has been reseeded", () => {
  const [a, b] = [1, 2].map(
    (seed, _, __, run = new Run(seed)) => (run.rng.reseed(9), run.fingerprint({ content: true })),
  );
  expect(a).not.toBe(b);
});
