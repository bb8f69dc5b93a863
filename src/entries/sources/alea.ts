// Alea as a float algorithm.

import type { FloatAlgorithm, SaveableForeignSource } from '../../sources/source';
import { TWO_32 } from '../../support/math/binary';
import { Alea, MULTIPLIER } from '../seedrandom/algorithms/alea';

const isFraction = (value: number) => ((value * TWO_32) >>> 0) / TWO_32 === value;

class SaveableAlea extends Alea implements SaveableForeignSource {
  getState(): number[] {
    return [this.c, this.s0, this.s1, this.s2];
  }

  setState(state: number[]): void {
    const [carry, ...fractions] = state;
    const isCarry = Number.isInteger(carry) && carry >= 0 && carry < MULTIPLIER;
    if (!isCarry || fractions.length !== 3 || !fractions.every(isFraction) || !state.some(Boolean)) {
      throw new RangeError('alea: the state must be a whole carry and then three fractions of 32 bits, not all 0');
    }
    [this.c, this.s0, this.s1, this.s2] = state;
  }
}

/**
 * The floats of `seedrandom.alea(seed)`, and of the package `alea` with one argument. They have 32 bits.
 * Its state is seedrandom's `[c, s0, s1, s2]`.
 *
 * @example
 * new Generator('hello.', { source: alea }).random(); // => 0.4783254903741181
 */
export const alea: FloatAlgorithm = { name: 'alea', create: (seed) => new SaveableAlea(String(seed)) };
