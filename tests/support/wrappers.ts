// The foreign sources that the manual gave up to 1.3.0. Games have saves that were made through them.

import { RNG } from 'rot-js';
import seedrandom from 'seedrandom';

export function arc4Source(seed = '') {
  let prng = seedrandom(seed, { state: true });
  return {
    random: () => prng(),
    getState: ({ i, j, S } = prng.state()) => [i, j, ...S],
    setState: ([i, j, ...S]) => void (prng = seedrandom('', { state: { i, j, S } })),
  };
}

export function aleaSource(seed = '') {
  let prng = seedrandom.alea(seed, { state: true });
  return {
    random: () => prng(),
    getState: ({ c, s0, s1, s2 } = prng.state()) => [c, s0, s1, s2],
    setState: ([c, s0, s1, s2]) => void (prng = seedrandom.alea('', { state: { c, s0, s1, s2 } })),
  };
}

export function rotSource(seed = 1) {
  const rot = RNG.clone().setSeed(seed);
  return { random: () => rot.getUniform(), getState: () => rot.getState(), setState: (state) => rot.setState(state) };
}

export function mulberrySource(a = 0) {
  function random() {
    a = (a + 0x6d2b79f5) | 0;
    let z = Math.imul(a ^ (a >>> 15), a | 1);
    z ^= z + Math.imul(z ^ (z >>> 7), z | 61);
    return ((z ^ (z >>> 14)) >>> 0) / 2 ** 32;
  }
  return { random, getState: () => [a], setState: (state) => void (a = state[0]) };
}

/** Tommy Ettinger's mulberry32, in exact arithmetic. */
export function exactMulberry32(seed) {
  let state = BigInt(seed);
  const word = (x) => BigInt.asUintN(32, x);
  return () => {
    let z = (state = word(state + 0x6d2b79f5n));
    z = word((z ^ (z >> 15n)) * (z | 1n));
    z ^= word(z + (z ^ (z >> 7n)) * (z | 61n));
    return Number(z ^ (z >> 14n)) / 2 ** 32;
  };
}
