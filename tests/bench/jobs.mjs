// What is timed. Each contender is a set-up function that gives the call to time, and that call gives a number.

import { createRequire } from 'node:module';
import * as d3 from 'd3-random';
import { CARDS, PEERS } from './call-peers.mjs';
import { CALL_JOBS } from './every-call.mjs';
import { FRAME_JOBS } from './frame-jobs.mjs';
import { Generator, Run } from './library.mjs';
import { MATH_JOBS } from './math-jobs.mjs';
import { MINI_JOBS } from './mini-jobs.mjs';
import { range } from './range.mjs';
import { SECURE_JOBS } from './secure-jobs.mjs';
import { SEEDRANDOM_JOBS } from './seedrandom-jobs.mjs';
import { SOURCE_JOBS } from './source-jobs.mjs';
import { WEIGHTED_JOBS } from './weighted-jobs.mjs';
import { WORLD_JOBS } from './world-jobs.mjs';

const require = createRequire(import.meta.url);
const SOURCES = ['mersenne-twister', 'xoshiro128', 'mwc', 'lcg'];

const weights = () => range(1000).map((i) => 1 + ((i * 7919) % 100));
const lcg = () => d3.randomLcg(42);
const pandemonium = (name) => require(`pandemonium/${name}`);

const ours = (setUp, source) => () => setUp(new Generator(42, { source }));

function pureRand(algorithm, distribution, setUp) {
  return () =>
    setUp(
      require(`pure-rand/distribution/${distribution}`)[distribution],
      require(`pure-rand/generator/${algorithm}`)[algorithm](42),
    );
}

const pureFloat = (algorithm) => pureRand(algorithm, 'uniformFloat64', (float, rng) => () => float(rng));

const stdlib = (name, parameters, options) => require(`@stdlib/random-base-${name}`).factory(...parameters, options);

/** The peers get their parameters bound ahead, while ours are passed and checked at every call. */
function distributionPeers(d3Name, stdlibName, parameters) {
  return {
    'd3-random': () => d3[d3Name].source(lcg())(...parameters),
    stdlib: () => stdlib(stdlibName, parameters, { seed: 42 }),
    // stdlib is quicker on d3's LCG than on its own twister.
    "stdlib on d3's LCG": () => stdlib(stdlibName, parameters, { prng: lcg() }),
  };
}

function samplePeer(file, factory) {
  return () => {
    const sample = pandemonium(file)[factory](lcg());
    const items = range(1e6);
    return () => sample(100, items)[0];
  };
}

function seeding(firstDraw) {
  const seeds = range(1024).map((i) => `player-${i}`);
  let i = 0;
  return () => firstDraw(seeds[i++ & 1023]);
}

/** Shows the engine every source and a curve first, so that no call site has seen only one kind. */
function afterMixedUse(setUp, source) {
  return () => {
    const others = [...SOURCES.map((source) => new Generator(1, { source })), new Generator(1).weightFront()];
    for (let i = 0; i < 100_000; i++)
      for (const rng of others) Math.max(rng.random(), rng.randomInt(1, 7), rng.normal());
    return setUp(new Generator(42, { source }));
  };
}

const random = (rng) => () => rng.random();
const die = (rng) => () => rng.randomInt(1, 7);
const normal = (rng) => () => rng.normal();
const twisterPeers = {
  'pure-rand': pureFloat('mersenne'),
  stdlib: () => require('@stdlib/random-base-mt19937').factory({ seed: 42 }).normalized,
};
const pureDie = (algorithm) => pureRand(algorithm, 'uniformInt', (int, rng) => () => int(rng, 1, 6));
const diePeers = { 'pure-rand': pureDie('mersenne') };
const normalPeers = distributionPeers('randomNormal', 'normal', [0, 1]);

const shufflePeers = {
  pandemonium() {
    const shuffle = pandemonium('shuffle-in-place').createShuffleInPlace(lcg());
    const items = range(1000);
    return () => (shuffle(items), items[0]);
  },
};

function shuffling(rng) {
  const items = range(1000);
  return () => rng.shuffleInPlace(items)[0];
}

/** The commonest calls, on the two sources that most games use. */
const HOT_JOBS = [
  ['random()', random, twisterPeers, { 'pure-rand': pureFloat('xoroshiro128plus') }],
  ['randomInt(1, 7)', die, diePeers, { 'pure-rand': pureDie('xoroshiro128plus') }],
  ['choose of 52', (rng) => () => rng.choose(CARDS), PEERS.choose],
  ['normal()', normal, normalPeers],
  ['exponential()', (rng) => () => rng.exponential(), distributionPeers('randomExponential', 'exponential', [1])],
  ['shuffleInPlace, 1,000 items', shuffling, shufflePeers],
].flatMap(([name, setUp, peers, xoshiroPeers = peers]) => [
  { name: `hot: ${name}`, inBothShapes: true, ours: ours(setUp), peers },
  { name: `hot: ${name} on xoshiro`, inBothShapes: true, ours: ours(setUp, 'xoshiro128'), peers: xoshiroPeers },
]);

/** Timed by the element. */
function filling(length, call, source, Type = Float64Array) {
  return ours(
    (rng, target = new Type(length)) => Object.assign(() => rng.fill(target, ...call)[0], { items: length }),
    source,
  );
}

function counting(call) {
  let i = 0;
  return () => call((i = (i + 1) & 0xffff));
}

/** Marks a call that gives how many items it made, so that it is timed by the item. */
const perItem = (call) => Object.assign(call, { items: range(20).reduce((sum) => sum + call(), 0) / 20 });

function noiseChunk(write) {
  return ours((rng, noise = rng.noise('a', { scale: 20 }), target = new Float32Array(1024)) =>
    counting((i) => (write(noise, target, i), target[0])),
  );
}

function playedRun() {
  const run = new Run(42, (rng) => ({
    deck: rng.fork('deck').deck(range(52).map((i) => `card ${i}`)),
    loot: rng.fork('loot').lootTable(range(20).map((i) => ({ item: `item ${i}`, weight: 1 + i, pity: 50 }))),
  }));
  for (const i of range(10)) Math.max(run.stream('goblin', i).random(), run.parts.deck.next(), run.parts.loot.next());
  return run;
}

export const JOBS = [
  ...FRAME_JOBS,
  ...SECURE_JOBS,
  ...MATH_JOBS,
  ...WORLD_JOBS,
  ...CALL_JOBS,
  ...HOT_JOBS,
  ...WEIGHTED_JOBS,
  ...MINI_JOBS,
  ...SOURCE_JOBS,
  ...SEEDRANDOM_JOBS,
  {
    name: 'random() on xoshiro, against Math.random',
    ours: ours(random, 'xoshiro128'),
    peers: { 'Math.random': () => () => Math.random() },
  },
  {
    name: 'gamma(2.5)',
    ours: ours((rng) => () => rng.gamma(2.5)),
    peers: distributionPeers('randomGamma', 'gamma', [2.5, 1]),
  },
  {
    name: 'poisson(100)',
    ours: ours((rng) => () => rng.poisson(100)),
    peers: distributionPeers('randomPoisson', 'poisson', [100]),
  },
  {
    name: 'binomial(1000, 0.3)',
    ours: ours((rng) => () => rng.binomial(1000, 0.3)),
    peers: distributionPeers('randomBinomial', 'binomial', [1000, 0.3]),
  },
  {
    name: 'sample, 100 of 10^6',
    ours: ours(
      (rng, items = range(1e6)) =>
        () =>
          rng.sample(items, 100)[0],
    ),
    peers: {
      'pandemonium (naive)': samplePeer('naive-sample', 'createNaiveSample'),
      'pandemonium (geometric)': samplePeer('geometric-reservoir-sample', 'createGeometricReservoirSample'),
    },
  },
  {
    name: 'weightedTable().next(), 1,000 weights',
    ours: ours(
      (rng, table = rng.weightedTable(range(1000), weights())) =>
        () =>
          table.next(),
    ),
    peers: {
      pandemonium: () => pandemonium('weighted-random-index').createCachedWeightedRandomIndex(lcg(), weights()),
    },
  },
  {
    name: 'text seed and first draw, on xoshiro',
    ours: () => seeding((seed) => new Generator(seed, { source: 'xoshiro128' }).random()),
    peers: { 'seedrandom (alea)': (alea = require('seedrandom').alea) => seeding((seed) => alea(seed)()) },
  },
  {
    name: 'save and restore of a run',
    isNew: true,
    ours:
      (run = playedRun()) =>
      () =>
        run.restore(run.save()).seed,
    peers: {
      'structuredClone of its snapshot':
        (snapshot = playedRun().save()) =>
        () =>
          structuredClone(snapshot).seed,
    },
  },
  ...[
    ['a row at a time', (i) => (i & 255) / 32, (i) => (i >> 8) / 32],
    ['far apart', (i) => (i & 1023) * 1.37, (i) => (Math.imul(i, 40503) & 0xffff) / 7],
  ].flatMap(([where, x, y]) => [
    {
      name: `noise in 2-D, ${where}`,
      isNew: true,
      ours: ours((rng, noise = rng.noise('a')) => counting((i) => noise.at(x(i), y(i)))),
      peers: {
        'simplex-noise': (noise = require('simplex-noise').createNoise2D(lcg())) => counting((i) => noise(x(i), y(i))),
      },
    },
    {
      name: `noise in 3-D, ${where}`,
      isNew: true,
      ours: ours((rng, noise = rng.noise('a')) => counting((i) => noise.at(x(i), y(i), x(i >> 3)))),
      peers: {
        'simplex-noise': (noise = require('simplex-noise').createNoise3D(lcg())) =>
          counting((i) => noise(x(i), y(i), x(i >> 3))),
      },
    },
  ]),
  {
    name: 'noise, fill of 32 by 32',
    isNew: true,
    ours: noiseChunk((noise, target, x) => noise.fill(target, { x, y: 0, width: 32 })),
    peers: {
      'a loop of at': noiseChunk((noise, target, x) => {
        for (let row = 0; row < 32; row++)
          for (let column = 0; column < 32; column++) target[32 * row + column] = noise.at(x + column, row);
      }),
    },
  },
  {
    name: 'scatter, a point in a chunk of 32 spacings',
    isNew: true,
    ours: ours((rng, trees = rng.scatter('a', { spacing: 1 })) =>
      perItem(counting((i) => trees.within(32 * i, 0, 32, 32).length)),
    ),
    peers: {
      'fast-2d-poisson-disk-sampling': (Disk = require('fast-2d-poisson-disk-sampling'), random = lcg()) =>
        perItem(() => new Disk({ shape: [32, 32], radius: 1 }, random).fill().length),
    },
  },
  {
    name: 'scatter, nearest, a row at a time',
    isNew: true,
    ours: ours((rng, towns = rng.scatter('a', { spacing: 40 })) => counting((i) => towns.nearest(i & 255, i >> 8)[0])),
  },
  { name: 'random(), after mixed use', ours: afterMixedUse(random), peers: twisterPeers },
  { name: 'randomInt(1, 7), after mixed use', ours: afterMixedUse(die), peers: diePeers },
  { name: 'normal(), after mixed use', ours: afterMixedUse(normal), peers: normalPeers },
  {
    name: 'fairChance, changed at each try',
    isNew: true,
    ours: ours(
      (rng, fair = rng.fairChance(0.5), i = 0) =>
        () => ((fair.chance = 0.01 + (i++ % 90) / 100), Number(fair.next())),
    ),
  },
  { name: 'random() on xoshiro, after mixed use', ours: afterMixedUse(random, 'xoshiro128') },
  { name: 'random() on mwc', ours: ours(random, 'mwc') },
  { name: 'random() on lcg', ours: ours(random, 'lcg') },
  { name: 'fill, each of 2^20 floats', ours: filling(2 ** 20, []), peers: { NumPy: { numpy: 'random' } } },
  {
    name: 'fill, each of 2^20 normals',
    ours: filling(2 ** 20, ['normal']),
    peers: { NumPy: { numpy: 'standard_normal' } },
  },
  { name: 'fill, each of 2^20 floats on xoshiro', ours: filling(2 ** 20, [], 'xoshiro128') },
  { name: 'fill, each of 1,000 floats', ours: filling(1000, []) },
  { name: 'fill, each of 1,000 exponentials', ours: filling(1000, ['exponential']) },
  { name: 'fill, each of 1,000 dice in a Uint8Array', ours: filling(1000, ['randomInt', 1, 7], undefined, Uint8Array) },
  { name: "roll('4d6kh3 + 2')", ours: ours((rng) => () => rng.roll('4d6kh3 + 2').total) },
  { name: "roll('1d20 + 5')", ours: ours((rng) => () => rng.roll('1d20 + 5').total) },
  { name: "randomAt('tree', x, y)", ours: ours((rng) => counting((i) => rng.randomAt('tree', i & 1023, i >> 10))) },
  { name: 'copy, mersenne-twister', ours: ours((rng) => () => rng.copy().seed) },
  ...SOURCES.flatMap((source) => [
    { name: `fork and first draw, ${source}`, ours: ours((rng) => counting((i) => rng.fork(i).random()), source) },
    { name: `save and restore, ${source}`, ours: ours((rng) => () => rng.restore(rng.save()).random(), source) },
  ]),
];
