// Calls that reach every public method and every branch of every algorithm. The pinned streams, the comparison of
// engines and the property tests all run from this list. It imports only data, so that any engine can load it.
// Entries may come in any order: pins that take several together name them in pinned-lists.mjs.

import { EXAMPLES } from '../unit/games/names/examples.mjs';

const LETTERS = ['a', 'b', 'c', 'd', 'e', 'f', 'g'];
const WEIGHTS = [5, 0, 1, 2.5, 0.01, 3, 1];
const range = (n) => Array.from({ length: n }, (_, i) => i);
const byPosition = (_item, index) => index % 5;

/** Lists of arguments, by method. The first of each is the everyday case, whose pin has more draws: keep it first. */
export const DISTRIBUTIONS = {
  uniform: [[-2, 5], [], [3], [-1e308, 1e308]],
  normal: [[], [10, 2], [3, 0]],
  logNormal: [[], [2, 300]],
  truncatedNormal: [
    [0, 1, -2, 3],
    [0, 1, -0.5, 1],
    [0, 1, 1, 1.2],
    [0, 1, 10, 11],
    [5, 2, -Infinity, 1],
    [0, 1, 1e9, Infinity],
    [1, 0, 0, 2],
  ],
  normalRange: [
    [3, 18],
    [0.25, 1.75, { deviations: 1, decimals: 1 }],
  ],
  exponential: [[], [0.25]],
  gamma: [[2.5], [1, 3], [0.3, 2], [0.001, 1e100], [1e20]],
  beta: [
    [2, 5],
    [0.5, 0.5],
    [0.2, 3],
    [1e-49, 1e-40],
  ],
  chiSquared: [[4], [1]],
  studentT: [[5], [0.7]],
  bates: [[3], [0], [2.5], [501]],
  irwinHall: [[3], [0], [0.5], [500], [501.5]],
  pareto: [[1.5], [0.001, 1e-200]],
  powerLaw: [
    [2, 1, 100],
    [1, 0.1, 10],
    [-1, 0, 5],
    [3, 2, Infinity],
    [1, 1e-200, 1e200],
  ],
  logarithmic: [[5], [-2]],
  weibull: [[2], [0, 1, 2], [-3, 1, 2]],
  cauchy: [[], [1, 2]],
  logistic: [[], [1, 2]],
  laplace: [[], [1, 2]],
  gumbel: [[], [1, 2]],
  triangular: [
    [5, 8, 20],
    [-1e308, 0, 1e308],
    [1, 1, 1],
  ],
  pert: [
    [2, 3, 10],
    [0, 0, 1],
  ],
  rayleigh: [[], [3]],
  vonMises: [
    [1, 4],
    [0, 0.39],
    [0, 0.4],
    [0, 1e12],
  ],
  bernoulli: [[0.3]],
  geometric: [[0.2], [1e-17], [0], [1]],
  binomial: [
    [1000, 0.3],
    [19, 0.5],
    [20, 0.5],
    [100, 0.95],
    [5000, 0.8],
    [1e15, 0.5],
    [16e6, 3.1e-10],
  ],
  poisson: [[100], [0], [9.99], [10], [1024], [1e15]],
  negativeBinomial: [
    [3, 0.4],
    [0.5, 0.01],
    [2, 1],
    [2, 1e-40],
  ],
  hypergeometric: [
    [4, 48, 5],
    [70, 30, 80],
    [1e12, 3e12, 1e9],
    [0, 5, 3],
  ],
  zipf: [
    [100, 1],
    [10, 0],
    [1e15, 0.5],
    [1000, 3],
  ],
  multinomial: [
    [100, [1, 2, 3]],
    [5, [9, 0, 1, 1e-3]],
  ],
  dirichlet: [[[4, 3, 1]], [[0.001, 0.5]]],
  multivariateNormal: [
    [
      [1, 2],
      [
        [4, 1],
        [1, 1],
      ],
    ],
    [
      [0, 0, 0],
      [
        [1, 1, 0],
        [1, 1, 0],
        [0, 0, 0],
      ],
    ],
  ],
};

const anything = (x) => typeof x === 'number' && !Number.isNaN(x);
const from = (min) => (x) => x >= min;
const within = (min, max) => (x) => x >= min && x <= max;
const count = (min, max) => (x) => x >= min && x <= max && Math.floor(x) === x;
const total = (xs) => xs.reduce((a, b) => a + b);

/** For given arguments, the test of whether a result is possible. One beyond the largest double is infinite. */
export const SUPPORT = {
  uniform: (a, b) => (b === undefined ? within(0, a ?? 1) : within(a, b)),
  normal: () => anything,
  logNormal: () => from(0),
  truncatedNormal: (_mean, _sd, min, max) => within(min, max),
  normalRange: within,
  exponential: () => from(0),
  gamma: () => from(0),
  beta: () => within(0, 1),
  chiSquared: () => from(0),
  studentT: () => anything,
  bates: () => within(0, 1),
  irwinHall: (n) => within(0, n),
  pareto: (_alpha, min = 1) => from(min),
  powerLaw: (_alpha, min, max) => within(min, max),
  logarithmic: (scale) => (scale < 0 ? within(0, 1) : from(1)),
  weibull: (k, location = 0) => (k === 0 ? anything : from(location)),
  cauchy: () => anything,
  logistic: () => anything,
  laplace: () => anything,
  gumbel: () => anything,
  triangular: (min, _mode, max) => within(min, max),
  pert: (min, _mode, max) => within(min, max),
  rayleigh: () => from(0),
  vonMises: (mean) => within(mean - Math.PI, mean + Math.PI),
  bernoulli: () => count(0, 1),
  geometric: () => count(1, Infinity),
  binomial: (n) => count(0, n),
  poisson: () => count(0, 2e15),
  negativeBinomial: () => count(0, Infinity),
  hypergeometric: (good, bad, draws) => count(Math.max(0, draws - bad), Math.min(good, draws)),
  zipf: (n) => count(1, n),
  multinomial: (n, weights) => (xs) => total(xs) === n && xs.every((x, i) => count(0, weights[i] && n)(x)),
  dirichlet: () => (xs) => xs.every(within(0, 1)) && Math.abs(total(xs) - 1) < 1e-12,
  multivariateNormal: () => (xs) => xs.every(Number.isFinite),
};

/** The other methods that draw and leave their arguments alone. */
export const DRAWS = {
  random: [[]],
  randomFloat: [
    [-1, 3],
    [0.5, 9.99, { decimals: 2 }],
    [0, 1.9, { step: 0.4 }],
    [0, 1, { step: 1 / 3 }],
    [1, 1 + 2 / 0x10000000000000],
  ],
  randomInt: [[1, 7], [60000], [1e6], [3 * 0x40000000], [0x100000000], [6e15], [-9e15, 9e15], [-2.5, 2.5]],
  randomIntInclusive: [
    [1, 6],
    [0, Number.MAX_SAFE_INTEGER],
  ],
  randomBigInt: [
    [-5n, 5n],
    [0n, 10n ** 30n],
  ],
  randomBoolean: [[], [0.1]],
  randomSign: [[]],
  randomUint32: [[]],
  randomBytes: [[7]],
  randomString: [[8], [[0, 4], 'aé😀']],
  uuid: [[]],
  repeat: [[3, (rng, index) => index + rng.random()]],
  choose: [[LETTERS], ['a😀b']],
  randomIndex: [[LETTERS], [1e10]],
  shuffle: [[LETTERS], [range(8)]],
  choices: [
    [LETTERS, 3],
    [LETTERS, 3, WEIGHTS],
  ],
  sample: [
    [LETTERS, 2],
    [LETTERS, 3],
    [30, 10],
    [Number.MAX_SAFE_INTEGER, 3],
  ],
  randomPair: [[LETTERS], [1e15]],
  randomOrderedPair: [[LETTERS]],
  samplePairs: [
    [LETTERS, 3],
    [4, 6],
    [1e9, 2],
  ],
  sampleOrderedPairs: [
    [LETTERS, 3],
    [1e9, 2],
  ],
  chooseNormal: [[LETTERS], [LETTERS, 1]],
  weightedIndex: [[WEIGHTS], [[20, 50, 100], { cumulative: true }], [[1e308, 1e308]], [[5e-324, 1e-323]]],
  weightedChoice: [
    [LETTERS, WEIGHTS],
    [LETTERS, byPosition],
    [{ sword: 5, gem: 1 }],
    [
      new Map([
        [1, 2],
        [3, 4],
      ]),
    ],
  ],
  weightedSample: [
    [LETTERS, 4, WEIGHTS],
    [range(3), 2, [1e-300, 1e300, 2e-300]],
  ],
  sampleStream: [
    [range(40), 3],
    [range(40), 5, byPosition],
    [LETTERS, 9],
  ],
  roll: [
    ['4d6kh3 + 2'],
    ['2d4!dl1 * (d% - 3dF)'],
    ['3d2kl2 - 3d2dh'],
    ['3d6r<3!>4min2k3 + 2d4ro!!p[a] - 4dFr-L'],
    ['round({(1d3)d6!p, 9d10>=8f1, 1W100r<99}dl / 3) x @a + abs(min(d4, d6) / -7)', { a: 1.5 }],
  ],
  pointInCircle: [[], [5, 3]],
  pointOnCircle: [[2]],
  pointInSphere: [[2]],
  pointOnSphere: [[2]],
  backoff: [[3], [40, { base: 5, cap: 900 }]],
};

const LOOT = [
  { item: 'gold', weight: 20 },
  { item: 'key', weight: 1, pity: 4 },
  {
    table: [
      { item: 'ruby', weight: 5 },
      { item: { id: 'crown', price: 9 }, weight: 1, pity: 3 },
    ],
    weight: 1,
    pity: 4,
  },
];

/** How to make each helper that keeps state, and how to use it once. */
export const HELPERS = {
  deck: { make: (rng) => rng.deck(range(4)), use: (deck) => [deck.peek(), deck.next(), deck.remaining] },
  finiteDeck: {
    make: (rng) => rng.deck([{ suit: '♠', rank: 1 }, { name: 'joker' }, null, true], { reshuffle: false }),
    use: (deck) => (deck.peek() === undefined ? deck.reset().remaining : deck.next(1)),
  },
  cooldownPicker: {
    make: (rng) => rng.cooldownPicker(LETTERS, { weights: WEIGHTS }),
    use: (picker) => [picker.peek(), picker.next(), picker.peekIndex({ ignoreState: true }), picker.nextIndex()],
  },
  tightPicker: {
    make: (rng) => rng.cooldownPicker(3, { cooldown: 2, recovery: 1 }),
    use: (picker) => (picker.next({ ignoreState: true }) === 0 ? picker.reset().next(2) : picker.next(2)),
  },
  softPicker: {
    make: (rng) => rng.cooldownPicker(9, { normalize: false, multiplier: 3 }),
    use: (picker) => picker.next(),
  },
  lootTable: { make: (rng) => rng.lootTable(LOOT), use: (loot) => [loot.next(), loot.odds()[0]] },
  walk: {
    make: (rng) => rng.sampler({ mean: 0, stdev: 1 }, (step, at) => at + step),
    use: (walk) => [walk.next(), walk.value],
  },
  sampler: {
    make: (rng) =>
      rng.sampler(
        { min: 2, max: 3 },
        { kind: 'integer', min: 1, max: 6 },
        { mean: 0, stdev: 1, min: 1 },
        { kind: 'set', values: LETTERS },
        { kind: 'set', values: LETTERS, weights: WEIGHTS },
        { kind: 'set', values: range(12), replacement: false },
        { kind: 'set', values: LETTERS, weights: WEIGHTS, replacement: false },
      ),
    use: (sampler) => sampler.next(),
  },
  reservoir: { make: (rng) => rng.reservoir(3), use: (reservoir, turn) => reservoir.add({ turn }).result() },
  weightedReservoir: {
    make: (rng) => rng.reservoir(4, byPosition),
    use: (reservoir, turn) => reservoir.add(turn).result(),
  },
  poissonProcess: { make: (rng) => rng.poissonProcess(20), use: (process) => process.advance(16.67) },
  uniformProcess: {
    make: (rng) => rng.eventProcess({ interval: { distribution: 'uniform', min: 5, max: 30 }, maxEvents: 25 }),
    use: (process) => [process.advance(16.67), process.running, process.interval],
  },
  gaussianProcess: {
    make: (rng) => rng.eventProcess({ interval: { distribution: 'gaussian', mean: 10, stdev: 15 } }),
    use: (process) => process.advance(16.67),
  },
  customProcess: {
    make: (rng) => rng.eventProcess({ interval: (from) => 1 + from.gamma(2, 8) }),
    use: (process) => process.advance(16.67),
  },
  pile: {
    make: (rng) => rng.pile(['é', { id: 1, tags: [] }, [2, [3]], null, 4]),
    use(pile, turn) {
      const hand = pile.next(3);
      pile.discard(...hand).add(turn, ['random', 'top', 'bottom'][turn % 3]);
      if (turn % 5 === 4) pile.reshuffle();
      return [hand, pile.peek(2), pile.remove(turn - 2), pile.remaining, pile.discards];
    },
  },
  fairChance: {
    make: (rng) => rng.fairChance(0.25),
    use(fair, turn) {
      if (turn % 4 === 3) fair.chance = [0.03, 0.4, 0.7, 1e-6, 0.08][turn % 5];
      return [fair.next(), fair.next(3), fair.chance, fair.longestMiss];
    },
  },
  drops: {
    make: (rng) =>
      rng.lootTable(
        [
          { item: 'gold', weight: 5, count: '2d6' },
          { item: null, weight: (depth) => depth },
          { id: 'deep', table: LOOT.slice(0, 2), weight: (_, misses) => misses / 4, count: [0, 2], pity: 6 },
          { item: 'map', chance: 0.1, pity: 5 },
        ],
        { rolls: [1, 3] },
      ),
    use: (loot, turn) => [loot.drop(turn % 3), turn === 1 && loot.odds({ context: 1, pity: true })],
  },
  dice: {
    make: (rng) => rng.dice('3d4!kh2 + 1d4 / 2'),
    use: (dice, turn) => [dice.next(), turn === 1 && [dice.min, dice.max, dice.mean, dice.atLeast(7), dice.odds()]],
  },
  names: { make: (rng) => rng.names(EXAMPLES.french), use: (names, turn) => (turn % 4 ? names.next() : names.next(2)) },
  repeatingNames: {
    make: (rng) =>
      rng.names([...EXAMPLES.kanji, ...EXAMPLES.russian, ...EXAMPLES.kana, 'Ọ̀yọ́', '서울', '𠮷田'], {
        order: 2,
        min: 2,
        max: 8,
        unique: false,
        reject: (name) => name.includes('ск'),
      }),
    use: (names) => names.next(),
  },
};

/** Calls that change their arguments or the generator. Each sets up, and gives a function to call repeatedly. */
const SCENES = {
  pluck: (rng) => () => rng.pluck(range(9), 2),
  pluckCycle:
    (rng, list = range(6)) =>
    () =>
      rng.pluckCycle(list, 2),
  shuffleInPlace: (rng) => () => rng.shuffleInPlace(range(5)),
  weightedTable:
    (rng, table = rng.weightedTable(LETTERS, WEIGHTS)) =>
    () => [table.next(), table.next(2)],
  fill: (rng) => () => [rng.fill(new Float64Array(2)), rng.fill([0, 0], 'choose', LETTERS)],
  asFunction: (rng) => rng.asFunction(),
  skip: (rng) => () => rng.skip(3).randomUint32(),
  clone: (rng) => () => [rng.clone().weightBack().random(), rng.clone().unweighted().random()],
  weightCustom: (rng) => () =>
    rng
      .clone()
      .weightCustom((u) => 1 - u)
      .randomInt(10),
  ...Object.fromEntries(
    Object.entries(HELPERS).map(([name, { make, use }]) => [
      name,
      (rng, helper = make(rng), turn = 0) =>
        () =>
          use(helper, turn++),
    ]),
  ),
};

/** Calls that need a seed or a state, which a foreign source lacks. */
const SEEDED_SCENES = {
  copy: (rng) => () => [rng.copy().random(), rng.random()],
  fork:
    (rng, turn = 0) =>
    () => [rng.fork('é😀', turn).seed, rng.fork(turn++).random()],
  randomAt:
    (rng, turn = 0) =>
    () =>
      rng.randomAt('tree', turn++, -1.5),
  reseed:
    (rng, turn = 0) =>
    () => [rng.reseed(turn++).random(), rng.reseed(`level ${turn}`).random()],
  noise(rng) {
    const noises = [{}, { scale: 30, octaves: 4, persistence: 0.6, lacunarity: 2.1 }, { octaves: 2, ridged: true }].map(
      (options) => rng.noise('é', options),
    );
    return () => {
      const [x, y, z] = [9, 1e3, 1e9].map((reach) => rng.uniform(-reach, reach));
      return noises.map((noise) => [
        noise.at(x),
        noise.at(x, y),
        noise.at(z, y, x),
        noise.fill(new Float64Array(4), { x, y: z, width: 2, step: 0.3 }),
      ]);
    };
  },
  scatter:
    (rng, scatter = rng.scatter('é', { spacing: 2.5 })) =>
    () => [scatter.within(rng.uniform(-9, 9), rng.uniform(-2e9, 2e9), 3, 4), scatter.nearest(rng.uniform(-2, 2), 1)],
  'wrapped noise'(rng) {
    const noises = [
      { wrap: { x: 1, y: 1.5, z: 2 } },
      { scale: 3, octaves: 3, lacunarity: 2.3, wrap: { x: 10.1 } },
      { octaves: 2, lacunarity: 0.2, ridged: true, wrap: { y: 3, z: 1e6 } },
    ].map((options) => rng.noise('é', options));
    return () => {
      const [x, y, z] = [9, 1e3, 1e9].map((reach) => rng.uniform(-reach, reach));
      return noises.map((noise) => [noise.at(x, y), noise.at(z, y, x)]);
    };
  },
  'wrapped scatter'(rng) {
    const scatters = [{ x: 7.5, y: 11.3 }, { y: 1000 }].map((wrap) => rng.scatter('é', { spacing: 2.5, wrap }));
    return () =>
      scatters.map((scatter) => [
        scatter.within(rng.uniform(-9, 9), rng.uniform(-2e9, 2e9), 3, 4),
        scatter.nearest(rng.uniform(-2, 2), 1),
      ]);
  },
  'names at labels':
    (rng, names = rng.names(EXAMPLES.english)) =>
    () =>
      names.at('é', rng.randomInt(-99, 99), 0.5),
  fingerprint: (rng) => () => rng.skip(1).fingerprint(),
  restore: (rng) => () => [rng.restore(rng.save()).random(), rng.constructor.from(JSON.stringify(rng)).random()],
};

/** Too long to repeat often, and the only way to the shuffle's one-position-a-word branch. */
const LONG_SCENES = {
  'shuffle of 5,000':
    (rng, list = range(5000)) =>
    () =>
      rng.shuffle(list).filter((_, i) => i % 500 === 0),
};

export const CURVES = {
  none: (rng) => rng,
  front: (rng) => rng.weightFront(),
  back: (rng) => rng.weightBack(),
  center: (rng) => rng.weightCenter(),
  edges: (rng) => rng.weightEdges(),
  power: (rng) => rng.weightPower(2.7),
  // prettier-ignore
  density: (rng) => rng.weightCustom({ density: [[0, 2], [0.2, 5], [0.4, 0], [0.5, 0], [0.5, 3], [1, 3]] }),
};

export const SOURCE_NAMES = ['mersenne-twister', 'xoshiro128', 'mwc', 'lcg'];

function argumentText(value) {
  if (typeof value === 'function') return 'fn';
  if (value instanceof Map) return 'Map';
  if (Array.isArray(value))
    return value.length > 4 ? `${value.length} items` : `[${value.map(argumentText).join(', ')}]`;
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

function fromArguments(table, kindOf) {
  return Object.entries(table).flatMap(([method, lists]) =>
    lists.map((args, index) => ({
      name: `${method}(${args.map(argumentText).join(', ')})`,
      kind: kindOf(index),
      method,
      args,
      start: (rng) => () => rng[method](...args),
    })),
  );
}

const fromScenes = (scenes, kind) => Object.entries(scenes).map(([name, start]) => ({ name, kind, start }));

/** Every case as `{ name, kind, start }`, where `start(rng)` gives the function to call. */
export const CASES = [
  ...fromArguments(DISTRIBUTIONS, (index) => (index === 0 ? 'distribution' : 'branch')),
  ...fromArguments(DRAWS, () => 'draw'),
  ...fromScenes(SCENES, 'scene'),
  ...fromScenes(SEEDED_SCENES, 'seeded'),
  ...fromScenes(LONG_SCENES, 'long'),
];
