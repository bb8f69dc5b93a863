// The exponential of a pair, as a pair times a power of two, to 2^-58.
//
// The reduction is that of exp.ts. Of the Taylor series up to r^14, the first three terms are added without rounding.

import { timesPowerOfTwo } from './binary';
import { LN2_HIGH, LN2_LOW } from './log';
import { PAIR, leadingHalf } from './pairs';

/** Leaves e^(x + low) in `PAIR`, for |x| < 750 and a `low` below 10^-4. */
export function expPair(x: number, low: number): void {
  const k = Math.floor(x * Math.LOG2E + 0.5);
  const reduced = x - k * LN2_HIGH;
  const rest = low - k * LN2_LOW;
  const r = reduced + rest;
  const rHigh = leadingHalf(r);
  const rLow = reduced - rHigh + rest;
  const z = r * r;
  const even =
    1 / 24 + z * (1 / 720 + z * (1 / 40320 + z * (1 / 3628800 + z * (1 / 479001600 + z * (1 / 87178291200)))));
  const odd = 1 / 6 + z * (1 / 120 + z * (1 / 5040 + z * (1 / 362880 + z * (1 / 39916800 + z * (1 / 6227020800)))));
  const halfSquare = 0.5 * rHigh * rHigh;
  const linear = 1 + rHigh;
  const high = linear + halfSquare;
  const lost = 1 - linear + rHigh + (linear - high + halfSquare);
  PAIR[0] = high;
  PAIR[1] = lost + (rLow + (0.5 * rLow * (r + rHigh) + z * (r * odd + z * even)));
  PAIR[2] = k;
}

/** e^(x + low) * 2^shift, for such arguments. */
export function expRounded(x: number, low: number, shift: number): number {
  expPair(x, low);
  return timesPowerOfTwo(PAIR[0] + PAIR[1], (PAIR[2] + shift) | 0);
}
