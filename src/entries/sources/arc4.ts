// Ron Rivest's RC4, with the keys and floats that David Bau designed for seedrandom.

import type { FloatAlgorithm, SaveableForeignSource } from '../../sources/source';
import { TWO_53 } from '../../support/math/binary';

const SIZE = 256;

/** Text of any length, folded into at most 256 bytes. */
function keyOf(seed: string | number): number[] {
  const text = typeof seed === 'string' ? seed : `${seed}\0`;
  const key = [0];
  let carried = 0;
  for (let i = 0; i < text.length; i++) {
    if (i >= SIZE) carried ^= 19 * key[i % SIZE];
    key[i % SIZE] = (carried + text.charCodeAt(i)) & 0xff;
  }
  return key;
}

const isByte = (value: number) => (value & 0xff) === value;

class Arc4 implements SaveableForeignSource {
  private i = 0;
  private j = 0;
  private readonly box = new Uint8Array(SIZE);

  constructor(key: number[]) {
    const { box } = this;
    for (let i = 0; i < SIZE; i++) box[i] = i;
    for (let i = 0, j = 0; i < SIZE; i++) {
      const moved = box[i];
      j = (j + moved + key[i % key.length]) & 0xff;
      box[i] = box[j];
      box[j] = moved;
    }
    // The first bytes give the key away, so they are dropped.
    this.bytes(SIZE);
  }

  /** Steps `count` times. Gives the last four bytes, with the earliest on top. */
  private bytes(count: number): number {
    const { box } = this;
    let { i, j } = this;
    let word = 0;
    for (; count > 0; count--) {
      i = (i + 1) & 0xff;
      const first = box[i];
      j = (j + first) & 0xff;
      const second = box[j];
      box[i] = second;
      box[j] = first;
      word = (word << 8) | box[(first + second) & 0xff];
    }
    this.i = i;
    this.j = j;
    return word;
  }

  /** The bytes are the digits of a fraction, which is cut off after 53 significant bits. */
  random(): number {
    let high = this.bytes(3);
    let low = this.bytes(4) >>> 0;
    let scale = 1 / (8 * TWO_53);
    while (high < 0x100000) {
      high = (high << 8) | (low >>> 24);
      low = ((low << 8) | this.bytes(1)) >>> 0;
      scale /= SIZE;
    }
    const extraBits = 11 - Math.clz32(high);
    return (high * 0x100000000 + (((low >>> extraBits) << extraBits) >>> 0)) * scale;
  }

  getState(): number[] {
    const state = [this.i, this.j];
    for (let i = 0; i < SIZE; i++) state.push(this.box[i]);
    return state;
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
export const arc4: FloatAlgorithm = { name: 'arc4', create: (seed) => new Arc4(keyOf(seed)) };
