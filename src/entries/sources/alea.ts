// Johannes Baagøe's Alea, a multiply-with-carry generator of lag 3 on fractions of 32 bits, and his hash, Mash.

import type { FloatAlgorithm, SaveableForeignSource } from '../../sources/source';
import { TWO_32 } from '../../support/math/binary';

const MULTIPLIER = 2091639;

/** Mash's running value after more text. It may have a fraction and pass 2^32, and both count in the next round. */
function mash(value: number, text: string): number {
  for (let i = 0; i < text.length; i++) {
    const scaled = 0.02519603282416938 * (value + text.charCodeAt(i));
    const whole = scaled >>> 0;
    const product = (scaled - whole) * whole;
    const carried = product >>> 0;
    value = carried + (product - carried) * TWO_32;
  }
  return value;
}

/** Mash's values after each of three spaces, with which every seeding starts. */
const FIRST = /* @__PURE__ */ mash(0xefc8249d, ' ');
const SECOND = /* @__PURE__ */ mash(FIRST, ' ');
const THIRD = /* @__PURE__ */ mash(SECOND, ' ');

const differenceOf = (start: number, mashed: number) => (((start >>> 0) - (mashed >>> 0)) >>> 0) / TWO_32;

const isFraction = (value: number) => ((value * TWO_32) >>> 0) / TWO_32 === value;

class Alea implements SaveableForeignSource {
  private carry = 1;
  private oldest = 0.5;
  private middle = 0.5;
  private newest = 0.5;

  constructor(text: string) {
    const once = mash(THIRD, text);
    const twice = mash(once, text);
    this.oldest = differenceOf(FIRST, once);
    this.middle = differenceOf(SECOND, twice);
    this.newest = differenceOf(THIRD, mash(twice, text));
  }

  random(): number {
    const product = MULTIPLIER * this.oldest + this.carry / TWO_32;
    this.carry = product | 0;
    this.oldest = this.middle;
    this.middle = this.newest;
    this.newest = product - this.carry;
    return this.newest;
  }

  getState(): number[] {
    return [this.carry, this.oldest, this.middle, this.newest];
  }

  setState(state: number[]): void {
    const [carry, ...fractions] = state;
    const isCarry = Number.isInteger(carry) && carry >= 0 && carry < MULTIPLIER;
    if (!isCarry || fractions.length !== 3 || !fractions.every(isFraction) || !state.some(Boolean)) {
      throw new RangeError('alea: the state must be a whole carry and then three fractions of 32 bits, not all 0');
    }
    [this.carry, this.oldest, this.middle, this.newest] = state;
  }
}

/**
 * The floats of `seedrandom.alea(seed)`, and of the package `alea` with one argument. They have 32 bits.
 * Its state is seedrandom's `[c, s0, s1, s2]`.
 *
 * @example
 * new Generator('hello.', { source: alea }).random(); // => 0.4783254903741181
 */
export const alea: FloatAlgorithm = { name: 'alea', create: (seed) => new Alea(String(seed)) };
