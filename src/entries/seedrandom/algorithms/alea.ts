// Johannes Baagøe's Alea, a multiply-with-carry generator of lag 3 on fractions of 32 bits, and his hash, Mash.

import { TWO_32 } from '../../../support/math/binary';

export const MULTIPLIER = 2091639;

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

/** `c` is the carry, and `s0` the oldest of the three fractions. */
export class Alea {
  /** Starting as a fraction, it is stored as a double, and no draw waits for it to be converted there and back. */
  c = 0.5;
  s0: number;
  s1: number;
  s2: number;

  constructor(text: string) {
    const once = mash(THIRD, text);
    const twice = mash(once, text);
    this.c = 1;
    this.s0 = differenceOf(FIRST, once);
    this.s1 = differenceOf(SECOND, twice);
    this.s2 = differenceOf(THIRD, mash(twice, text));
  }

  random(): number {
    const product = MULTIPLIER * this.s0 + this.c / TWO_32;
    this.c = Math.floor(product);
    this.s0 = this.s1;
    this.s1 = this.s2;
    this.s2 = product - this.c;
    return this.s2;
  }
}
