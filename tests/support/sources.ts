import { Generator, Xoshiro128 } from '../../src';
import { alea, arc4, mulberry32, replayable } from '../../src/entries/sources';
import { SOURCE_NAMES } from './catalogue.mjs';
import { seededSfc32 } from './pasted.mjs';

export const SOURCES = SOURCE_NAMES;

/** All but the default, whose state is 624 words. */
export const SMALL_SOURCES = SOURCES.filter((source) => source !== 'mersenne-twister');

export const FLOAT_ALGORITHMS = [arc4, alea, mulberry32, replayable('sfc32', seededSfc32)];

/** The same as rows of a table of tests. */
export const FLOAT_SOURCES = FLOAT_ALGORITHMS.map((source) => [source.name, source]);

export const LARGEST_DRAW = 1 - 2 ** -53;

/** A user's own algorithm: Marsaglia's xorshift128. */
export function xorshift(key) {
  let [x, y, z, w] = key;
  return {
    name: 'xorshift128',
    next() {
      const t = x ^ (x << 11);
      [x, y, z] = [y, z, w];
      return (w = (w ^ (w >>> 19) ^ t ^ (t >>> 8)) >>> 0);
    },
    getState: () => [x, y, z, w],
    setState(state) {
      [x, y, z, w] = state;
      if (state.length !== 4 || !(x | y | z | w)) throw new Error('xorshift128 needs four words, not all zero');
    },
  };
}

/** A generator whose words come from a function. */
export function fromWordFunction(next) {
  return new Generator({ name: 'scripted', next, getState: () => [], setState() {} });
}

/** A generator that gives these words first, and ordinary ones after them. */
export function startingWith(words) {
  const queue = [...words];
  const rest = new Xoshiro128(0x9e3779b9, 0x7f4a7c15, 0xf39cc060, 0x5cedc834);
  return fromWordFunction(() => queue.shift() ?? rest.next());
}

/** A generator on a foreign source that gives these floats, round and round. */
export function giving(...floats) {
  let i = 0;
  return new Generator(() => floats[i++ % floats.length]);
}

export const viaJson = (value) => JSON.parse(JSON.stringify(value));

export const firstWords = (rng, n = 8) => rng.repeat(n, () => rng.randomUint32());
