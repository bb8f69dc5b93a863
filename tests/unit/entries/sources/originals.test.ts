// The three float algorithms against the real packages.

import Alea from 'alea';
import fc from 'fast-check';
import seedrandom from 'seedrandom';
import { Generator, SnapshotError, restoreAll, saveAll } from '../../../../src';
import { MiniGenerator } from '../../../../src/entries/mini';
import { alea, arc4, mulberry32 } from '../../../../src/entries/sources';
import { range } from '../../../support/statistics';
import { takeWarnings } from '../../../support/warnings';
import { aleaSource, arc4Source, exactMulberry32, mulberrySource } from '../../../support/wrappers';

const NUMBERS = [0, -0, 42, -7, 1.5, -1234.5, 2 ** 32 + 5, 1766620800000, 1e21];
const TEXTS = ['', '42', 'hello.', 'a\r\nb\n', 'sj\xf3r', 'sjo\u0301r', '\ud800', '\u{1f600}', 'long é'.repeat(1500)];

const floats = (next, n = 1500) => range(n).map(() => next());

describe.each([
  ['seedrandom', arc4, seedrandom, [...NUMBERS, 0.25, ...TEXTS]],
  ['seedrandom.alea', alea, seedrandom.alea, [...NUMBERS, 0.25, ...TEXTS]],
  ['alea', alea, Alea, [...NUMBERS, 0.25, ...TEXTS]],
  [
    'mulberry32',
    mulberry32,
    (seed) => exactMulberry32(Math.trunc(seed)),
    [...NUMBERS, '42', '-7', '007', ' 42\n', '+5', '42.0', '1e3', '0xDEADBEEF'],
  ],
])('%s', (_name, source, original, seeds) => {
  test.each([Generator, MiniGenerator])('has its floats in %p, across saves', (Class) => {
    for (const seed of seeds) {
      const next = original(seed);
      const rng = new Class(seed, { source });
      expect(floats(rng.asFunction())).toEqual(floats(next));
      const loaded = Class.from(JSON.stringify(rng), { source });
      expect(floats(loaded.asFunction())).toEqual(floats(next));
      expect(loaded.reseed(seed).random()).toBe(original(seed)());
    }
    expect(takeWarnings().filter((warning) => !warning.includes('mulberry32 cuts its seed'))).toEqual([]);
  });

  test('gives the picks of floor(u * n)', () => {
    const [rng, next] = [new Generator(42, { source }), original(42)];
    for (const n of [1, 6, 1000, 2 ** 32, 2 ** 40, 2 ** 53]) expect(rng.randomInt(n)).toBe(Math.floor(next() * n));
    expect(floats(() => rng.choose(range(52)))).toEqual(floats(() => Math.floor(next() * 52)));
    expect(floats(() => rng.randomIntInclusive(3, 9))).toEqual(floats(() => 3 + Math.floor(next() * 7)));
    expect(floats(() => rng.randomFloat(3, 9))).toEqual(floats(() => 3 + next() * 6));
    expect(floats(() => rng.randomBoolean(0.3))).toEqual(floats(() => next() < 0.3));
  });

  test("starts a fork from the fork's own seed", () => {
    const fork = new Generator(42, { source }).fork('map');
    expect(fork.random()).toBe(source.create(fork.seed).random());
  });
});

test('any text seeds arc4 and alea as it does seedrandom', () => {
  const property = fc.property(fc.string({ unit: 'binary', maxLength: 700, size: 'max' }), (seed) => {
    expect(arc4.create(seed).random()).toBe(seedrandom(seed)());
    expect(alea.create(seed).random()).toBe(seedrandom.alea(seed)());
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('mulberry32 warns of the seeds on which a pasted copy soon rounds', () => {
  const warningsFor = (seed) => {
    jest.isolateModules(() => jest.requireActual('../../../../src/entries/sources').mulberry32.create(seed));
    return takeWarnings();
  };
  for (const seed of [-1.5, 1234.5, 9e15, 12345678900000000]) {
    expect(warningsFor(seed)).toEqual([expect.stringContaining('pass seed | 0')]);
  }
  for (const seed of ['743.7', ' -.5', '1e-3'])
    expect(warningsFor(seed)).toEqual([expect.stringContaining('spells a fraction')]);
  expect([0, -7, 2 ** 32 + 5, 1766620800000, 'cat', '1.2.3', '7.0', '1e999'].flatMap(warningsFor)).toEqual([]);
});

test('mulberry32 tells texts apart, and long numerals by their low bits', () => {
  const first = (seed) => mulberry32.create(seed).random();
  expect(new Set(['cat', 'dog', '', '1.5', '1e-3', ' ', 0].map(first)).size).toBe(7);
  const numeral = 2n ** 70n + 5n;
  expect([first(String(numeral)), first(String(-numeral))]).toEqual([first(5), first(-5)]);
  expect(first(0.7)).toBe(first(0));
  expect(takeWarnings()).toEqual([
    expect.stringMatching(/spells a fraction/),
    expect.stringMatching(/every seed between -1 and 1 as 0/),
  ]);
});

test.each([
  [arc4, arc4Source],
  [alea, aleaSource],
  [mulberry32, mulberrySource],
])('a save through a wrapper goes on under %p, alone or in a group', (source, wrapper) => {
  const old = new Generator(wrapper(12345)).skip(7);
  const carried = { ...JSON.parse(JSON.stringify(old)), source: source.name, seed: 12345 };
  const parts = { rng: new Generator(0, { source }) };
  restoreAll(parts, { ...saveAll({ rng: old }), parts: { rng: carried } });
  const loaded = [Generator.from(carried, { source }), MiniGenerator.from(carried, { source }), parts.rng];
  const expected = floats(old.asFunction());
  for (const rng of loaded) expect(floats(rng.asFunction())).toEqual(expected);
});

test.each([
  [arc4, () => seedrandom('a', { state: true }), (prng, { i, j, S } = prng.state()) => [i, j, ...S]],
  [alea, () => seedrandom.alea('a', { state: true }), (prng, { c, s0, s1, s2 } = prng.state()) => [c, s0, s1, s2]],
  [alea, () => Alea('a'), (prng, [s0, s1, s2, c] = prng.exportState()) => [c, s0, s1, s2]],
])("the packages' own states load: %#", (source, start, stateOf) => {
  const prng = start();
  floats(prng, 77);
  const rng = new Generator('a', { source });
  rng.restore({ ...rng.save(), state: stateOf(prng) });
  expect(floats(rng.asFunction())).toEqual(floats(prng));
});

describe.each([
  [Generator, SnapshotError],
  [MiniGenerator, RangeError],
])('%p', (Class, Refusal) => {
  test.each([
    [arc4, (state) => state.with(5, state[6])],
    [arc4, (state) => state.with(0, 256)],
    [alea, (state) => state.with(0, 0.5)],
    [alea, (state) => state.with(1, 1)],
    [alea, (state) => state.with(1, Number(state[1].toPrecision(9)))],
    [alea, () => [0, 0, 0, 0]],
    [mulberry32, () => [0.5]],
    [mulberry32, () => [2 ** 32]],
    ...[arc4, alea, mulberry32].flatMap((source) =>
      [() => undefined, (state) => state.slice(1), (state) => [...state, 1], (state) => state.map(String)].map(
        (damage) => [source, damage],
      ),
    ),
  ])('refuses damaged state %#, and changes nothing', (source, damage) => {
    const rng = new Class('a', { source });
    const saved = new Class('b', { source }).save();
    expect(() => rng.restore({ ...saved, state: damage(saved.state) })).toThrow(Refusal);
    expect(rng.save()).toEqual(new Class('a', { source }).save());
  });

  test('needs the same algorithm again to load', () => {
    const saved = new Class(1, { source: alea }).save();
    expect(() => Class.from(saved)).toThrow(/again.* source/);
    expect(() => Class.from(saved, { source: arc4 })).toThrow(/arc4/);
  });
});
