// What the five algorithms that give words of 32 bits have in common.

import { countTry } from '../../sources/stuck';
import { TWO_32 } from '../../support/math/binary';
import type { PRNG } from './types';

/** As in seedrandom, an object becomes text through `valueOf`, and a `bigint` throws. */
export const int32OrText = (seed: unknown) => (seed === ((seed as number) | 0) ? (seed as number) | 0 : '' + seed);

export function prngOfWords(generator: { next(): number }): PRNG {
  const prng = () => (generator.next() >>> 0) / TWO_32;
  prng.double = () => {
    for (let tries = 0; ; tries = countTry(tries)) {
      const high = generator.next() >>> 11;
      const float = (high + (generator.next() >>> 0) / TWO_32) / 0x200000;
      if (float !== 0) return float;
    }
  };
  prng.int32 = () => generator.next();
  prng.quick = prng;
  return prng;
}
