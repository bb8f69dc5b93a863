// ARC4 as a float algorithm.

import type { FloatAlgorithm, SaveableForeignSource } from '../../sources/source';
import { Arc4, SIZE, foldInto } from '../seedrandom/algorithms/arc4';

const keyOf = (seed: string | number) => foldInto([], typeof seed === 'string' ? seed : `${seed}\0`);

const isByte = (value: number) => (value & 0xff) === value;

class SaveableArc4 extends Arc4 implements SaveableForeignSource {
  getState(): number[] {
    return this.appendBox([this.i, this.j]);
  }

  setState(state: number[]): void {
    const box = state.slice(2);
    if (box.length !== SIZE || !state.every(isByte) || new Set(box).size !== SIZE) {
      throw new RangeError('arc4: the state must be the bytes i and j, and then each of the 256 bytes once');
    }
    [this.i, this.j] = state;
    this.box.set(box);
  }
}

/**
 * The floats of `seedrandom(seed)` 3.x. As there, `42` and `'42'` are different seeds, and text that only repeats
 * another, as `'abab'` does `'ab'`, is the same seed. Its state is seedrandom's `[i, j, ...S]`.
 *
 * @example
 * new Generator('hello.', { source: arc4 }).random(); // => 0.9282578795792454
 */
export const arc4: FloatAlgorithm = { name: 'arc4', create: (seed) => new SaveableArc4(keyOf(seed)) };
