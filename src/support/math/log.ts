// Logarithms from correctly rounded operations alone, so that every engine gets the same bits.
//
// The reduction is fdlibm's: x = 2^k (1 + f), and log(1 + f) = 2 atanh(s) with s = f / (2 + f). Here |s| < 0.172, so
// ten terms of the Taylor series leave an error below 10^-18.

import { nearestExponent, nearestNormalExponent, powerOfTwo, timesPowerOfTwo } from './binary';

/** ln 2 in two parts. The first has 32 bits, so its product with an exponent is exact. */
export const LN2_HIGH = 0.6931471803691238;
export const LN2_LOW = 1.9082149292705877e-10;

/** f - log(1 + f), for 1 + f between √½ and √2. */
export function logShortfall(f: number): number {
  const s = f / (2 + f);
  const z = s * s;
  const w = z * z;
  const series =
    z * (2 / 3 + w * (2 / 7 + w * (2 / 11 + w * (2 / 15 + w * (2 / 19))))) +
    w * (2 / 5 + w * (2 / 9 + w * (2 / 13 + w * (2 / 17 + w * (2 / 21)))));
  const halfSquare = 0.5 * f * f;
  return halfSquare - s * (halfSquare + series);
}

/** The logarithm of 2^k (1 + f). */
const logOfParts = (k: number, f: number): number => k * LN2_HIGH + (f - (logShortfall(f) - k * LN2_LOW));

/**
 * The natural logarithm, to under 1 ulp: -Infinity at 0, and NaN below.
 *
 * @example
 * log(1); // => 0
 */
export const log = (x: number): number => {
  x = +x;
  // With the rare numbers apart, it is small enough to be inlined, and so boxes no result.
  if (!(x > 1e-150 && x < 1e150)) return +logOfExtreme(x);
  const k = nearestNormalExponent(x);
  // Not `-k`, whose -0 is no integer to an engine.
  return logOfParts(k, x * powerOfTwo(0 - k) - 1);
};

function logOfExtreme(x: number): number {
  if (!(x > 0 && x < Infinity)) return x === 0 ? -Infinity : x > 0 ? x : NaN;
  const k = nearestExponent(x);
  return logOfParts(k, timesPowerOfTwo(x, -k) - 1);
}
