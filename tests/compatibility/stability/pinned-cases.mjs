// What is pinned. Each case is a function of the library that gives JSON data.

import { CASES, CURVES } from '../../support/catalogue.mjs';
import { Digest } from '../../support/digest.mjs';
import { buildPinnedRun, playRunRounds } from '../../support/game.mjs';
import { PINNED_CURVES, PINNED_SOURCES } from '../../support/pinned-lists.mjs';
import { BLOCK_CASES } from './block-cases.mjs';
import { FEATURE_CASES } from './feature-cases.mjs';

/** Enough draws to reach a distribution's rare branches, such as the ziggurat's tail, several times. */
const CALLS = { distribution: 20_000, branch: 2000, draw: 200, scene: 200, seeded: 20, long: 3 };

const text = (value) =>
  JSON.stringify(value, (_, x) => (typeof x === 'bigint' || x === Infinity || x === -Infinity ? String(x) : x));

function pinOf({ name, kind, start }, { Generator }) {
  const digestOf = (rng, calls = CALLS[kind]) =>
    String(new Digest().addCalls(calls, start(rng)).add(rng.randomUint32()));
  const xoshiro = () => new Generator(name, { source: 'xoshiro128' });
  const few = Math.min(CALLS[kind], 20);
  return {
    first: text(start(new Generator(name))()),
    sources: PINNED_SOURCES.map((source) => digestOf(new Generator(name, { source }))).join(' '),
    curves: String(new Digest().add(PINNED_CURVES.map((curve) => digestOf(CURVES[curve](xoshiro()), few)))),
    words: digestOf(Generator.fromWords('to be or not to be', { source: 'xoshiro128' }), few),
    foreign: kind === 'seeded' ? null : digestOf(new Generator(xoshiro().asFunction()), few),
  };
}

const SEEDS = [
  '',
  0,
  42,
  '042',
  4294967295,
  4294967296,
  -1,
  0.1,
  1e21,
  10n ** 21n,
  new Date(86_400_000),
  'flying panda',
  'sjo\u0301r\r\n€😀\ud800',
  'x'.repeat(70_000),
];

function seedPin(seed, { Generator }) {
  const onEach = PINNED_SOURCES.map((source) => new Generator(seed, { source }));
  const [rng] = onEach;
  return {
    words: onEach.map((each) => each.randomUint32()).join(' '),
    fork: rng.fork('a', 1).seed,
    at: rng.randomAt('a', 1),
  };
}

/** Branches that no run of ordinary draws would reach, each with the words that lead there. */
const RARE = {
  'a tie in the alias table': [[1, 0, 0], (rng) => rng.weightedTable('ab', [1e-12, 1]).next()],
  'a rejected small integer': [[0, 0], (rng) => rng.randomInt(6)],
  'a rejected pair in a shuffle': [[0], (rng) => rng.shuffle('abc')],
  'a float of 0 where a logarithm follows': [[0, 0], (rng) => rng.logistic()],
  'inversion at the largest draw': [[-1, -1], (rng) => [0.3, 2.5, 9.9].map((mean) => rng.copy().poisson(mean))],
  'Zipf past its last rank': [[-1, -1], (rng) => [3, 7, 100].map((n) => rng.copy().zipf(n, 0.5))],
  'subnormal weights': [
    [],
    (rng) => rng.repeat(9, () => rng.weightedSample('abc', 2, [5e-324, 2e-323, 1e-323]).join('')),
  ],
  'an empty interval': [[0, 0], (rng) => rng.poissonProcess(5).advance(20)],
  'a repeat among very many pairs': [[9, 9, 9, 9], (rng) => rng.samplePairs(2 ** 32, 2)],
  'a large sparse sample': [[], (rng) => String(new Digest().add(rng.sample(4000, 1200)))],
};

function rarePin([words, call], { Generator, Xoshiro128 }) {
  const source = () => {
    let used = 0;
    const rest = new Xoshiro128(0x9e3779b9, 0x7f4a7c15, 0xf39cc060, 0x5cedc834);
    return {
      name: 'scripted',
      next: () => words[used++] ?? rest.next(),
      getState: () => [used, ...rest.getState()],
      setState: ([count, ...state]) => ((used = count), rest.setState(state)),
    };
  };
  return text(call(new Generator(0, { source })));
}

const OTHERS = {
  'a large scatter': ({ Generator }) =>
    String(new Digest().add(new Generator(1).scatter(1, { spacing: 1 }).within(-99, -99, 150, 150))),
  'the longest miss of each fair chance': ({ Generator }) =>
    [1e-6, 1e-4, 0.01, 0.08, 0.09, 0.3, 0.6].map((p) => new Generator(1).fairChance(p).longestMiss).join(' '),
  cleanSeed: ({ cleanSeed }) => text(cleanSeed(' Ｓtraße\u200b—it’s\t“sjo\u0301r” ')),
  'timeSeed in zones': ({ timeSeed }) =>
    ['Asia/Kolkata', '-03:30'].map((timeZone) => timeSeed(1.9e12, 'minute', { timeZone })).join(' '),
  'words that take turns by call': ({ Generator }) => {
    const rng = Generator.fromWords('to be or not to be', { turns: 'call' });
    const deck = rng.deck('abcde');
    const calls = () => [
      rng.normal(),
      rng.shuffle('abcd'),
      rng.choices('abc', 3),
      deck.next(),
      rng.sampleStream('abcdefg', 2),
    ];
    return String(new Digest().addCalls(99, calls));
  },
  'a run': ({ Run }) => {
    const run = new Run('pinned', buildPinnedRun);
    const trace = run.trace();
    const rounds = String(new Digest().add(playRunRounds(run, 0, 9)));
    trace.stop();
    const loaded = Run.from(JSON.stringify(run), buildPinnedRun).copy().restore(run.save());
    return [rounds, trace.entries.length, loaded.fingerprint(), String(new Digest().add(loaded.fingerprints()))].join(
      ' ',
    );
  },
  'migrated decks and sets': ({ Generator }) =>
    [0, 2, 4, 5]
      .flatMap((dealt) =>
        ['abxcdyezw', 'bcd', 'xyz'].map((patched) => {
          const both = (rng, values) => [rng.deck(values), rng.sampler({ kind: 'set', values, replacement: false })];
          const saves = both(new Generator(1), 'abcde').map((old) => (old.next(dealt), old.save()));
          return both(new Generator(2), patched).map((helper, i) =>
            helper.restore(saves[i], { migrate: true }).next(9).join(''),
          );
        }),
      )
      .join(' '),
  'item keys': ({ Generator }) => {
    const plain = [
      '#é',
      -0,
      NaN,
      1n,
      null,
      true,
      'x'.repeat(70_000),
      { id: 7 },
      { a: 'b', c: [1] },
      new Uint8Array(5000),
    ];
    const { list, keys, details } = new Generator(1)
      .deck([...plain, { def: { name: 'n', big: Array(999).fill(1) } }])
      .save();
    return text([list, keys, details]);
  },
  'a restored deck': ({ Generator }) =>
    new Generator(1)
      .deck('abcde')
      .restore(JSON.stringify(new Generator(2).deck('abcde')))
      .next(12)
      .join(''),
  timeSeed: ({ timeSeed }) =>
    ['minute', 'hour', 'day', 'week', 'month'].map((unit) => timeSeed(1.9e12, unit)).join(' '),
  roundTo: ({ Generator, roundTo }) =>
    String(new Digest().add(new Generator(1).repeat(999, (rng, i) => roundTo(rng.normal(0, 99), (i % 9) - 2)))),
  'the key that a factory gets': ({ Generator, Lcg }, keys = []) => (
    new Generator('a', { source: (key) => (keys.push(key), new Lcg(0)) }),
    text(keys)
  ),
  'forks of source objects': ({ Generator, Lcg, MersenneTwister, Mwc, Xoshiro128 }) =>
    [new Lcg(1), new Mwc(1, 2), new MersenneTwister([1]), new Xoshiro128(1, 2, 3, 4)]
      .map((source) => new Generator(source).fork(1).seed)
      .join(' '),
};

export const PINNED_CASES = {
  ...Object.fromEntries(CASES.map((each) => [each.name, (library) => pinOf(each, library)])),
  ...Object.fromEntries(SEEDS.map((seed) => [`seed ${text(seed).slice(0, 30)}`, (library) => seedPin(seed, library)])),
  ...Object.fromEntries(Object.entries(RARE).map(([name, rare]) => [name, (library) => rarePin(rare, library)])),
  ...OTHERS,
  ...BLOCK_CASES,
  ...FEATURE_CASES,
};
