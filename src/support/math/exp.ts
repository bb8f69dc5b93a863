// Exponentials from correctly rounded operations alone.
//
// Cody and Waite's reduction (Software Manual for the Elementary Functions, 1980): x = k ln 2 + r with |r| <= 0.347,
// where the Taylor series up to r^13 leaves an error below 10^-17.

import { powerOfTwo, timesPowerOfTwo } from './binary';
import { LN2_HIGH, LN2_LOW } from './log';

/** e^r - 1 - r. */
export function expExcess(r: number): number {
  const z = r * r;
  const even = 1 / 24 + z * (1 / 720 + z * (1 / 40320 + z * (1 / 3628800 + z * (1 / 479001600))));
  const odd = 1 / 6 + z * (1 / 120 + z * (1 / 5040 + z * (1 / 362880 + z * (1 / 39916800 + z * (1 / 6227020800)))));
  return z * (0.5 + (r * odd + z * even));
}

/**
 * e^x, to under 1 ulp. It overflows above 709.78, and is 0 below -745.14.
 *
 * Its bits are frozen, so `exp(1)` stays one ulp above `Math.E`.
 *
 * @example
 * exp(0); // => 1
 */
export const exp = (x: number): number => {
  x = +x;
  if (!(x > -746 && x < 710)) return x < 0 ? 0 : x * Infinity;
  // Without the `| 0`, an engine tests for -0 at each 0, and guesses wrong.
  const k = Math.floor(x * Math.LOG2E + 0.5) | 0;
  const high = x - k * LN2_HIGH;
  const low = k * LN2_LOW;
  const fraction = 1 + (high + (expExcess(high - low) - low));
  return k > -540 && k < 540 ? fraction * powerOfTwo(k) : +timesPowerOfTwo(fraction, k);
};
