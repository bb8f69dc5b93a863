import Package from 'mersenne-twister';
import { randomLcg } from 'd3-random';
import { Generator, Lcg, MersenneTwister, Mwc, Xoshiro128 } from '../../../src';
import { firstWords } from '../../support/sources';
import vectors from './reference-vectors.json';

const floats = (rng) => rng.repeat(3, () => rng.random());

test.each(vectors.mersenneTwister.cases)("seed $seed gives NumPy's stream", ({ seed, ...expected }) => {
  for (const make of [
    () => new Generator(seed),
    () => new Generator(`${seed}`),
    () => new Generator(new MersenneTwister(seed)),
  ]) {
    expect(firstWords(make(), 5)).toEqual(expected.firstWords);
    expect(make().skip(9999).randomUint32()).toBe(expected.word10000);
    expect(floats(make())).toEqual(expected.firstFloats);
  }
});

test("a list seeds the twister as Python's random.seed does", () => {
  const { key, firstFloats } = vectors.mersenneTwisterByArray;
  expect(floats(new Generator(new MersenneTwister(key)))).toEqual(firstFloats);
});

test.each([[7], [[1, 2, 3, 0xffffffff]]])('the twister matches the mersenne-twister package from %j', (seed) => {
  const theirs = new Package(seed);
  const words = firstWords(new Generator(new MersenneTwister(seed)), 100_000);
  expect(words.findIndex((word) => word !== theirs.random_int())).toBe(-1);
});

test.each([
  ['lcg', new Lcg(vectors.lcg.seed)],
  ['mwc', new Mwc(vectors.mwc.z, vectors.mwc.w)],
  ['xoshiro128', new Xoshiro128(...vectors.xoshiro128.state)],
])('%s gives its reference words', (name, source) => {
  expect(firstWords(new Generator(source), vectors[name].firstWords.length)).toEqual(vectors[name].firstWords);
});

test("the LCG is d3's", () => {
  const theirs = randomLcg(42);
  expect(firstWords(new Generator(new Lcg(42)), 1000).findIndex((word) => word !== theirs() * 2 ** 32)).toBe(-1);
});

test.each([
  [() => new MersenneTwister(), TypeError],
  [() => new MersenneTwister([]), RangeError],
  [() => new MersenneTwister(2 ** 32), RangeError],
  [() => new Lcg(-1), RangeError],
  [() => new Lcg('1'), TypeError],
  [() => new Lcg(NaN), RangeError],
  [() => new Mwc(0, 1), /stuck/],
  [() => new Xoshiro128(0, 0, 0, 0), /stuck/],
  [() => new Xoshiro128(1, 2, 3), TypeError],
])('%s is refused', (make, error) => {
  expect(make).toThrow(error);
});
