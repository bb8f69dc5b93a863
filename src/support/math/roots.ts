// Roots from a first guess and one step of Newton's method, whose remainder is found exactly. So exact roots are exact.

import { nearestExponent, timesPowerOfTwo } from './binary';
import { exp } from './exp';
import { log } from './log';
import { productError, remainder, rootError, sumError } from './pairs';

/**
 * The cube root, to under 1 ulp, and exact for cubes.
 *
 * @example
 * cbrt(-27); // => -3
 */
export const cbrt = (x: number): number => {
  x = +x;
  const size = Math.abs(x);
  if (!(size > 0 && size < Infinity)) return x;
  const k = Math.round(nearestExponent(size) / 3);
  const m = timesPowerOfTwo(size, -3 * k);
  const guess = exp(log(m) / 3);
  const square = guess * guess;
  const left = remainder(m, square, guess) - guess * productError(guess, guess);
  const root = timesPowerOfTwo(guess + left / (3 * square), k);
  return x < 0 ? -root : root;
};

/**
 * The root of the sum of the squares, to under 2 ulp, with no overflow on the way. An infinity counts before a NaN.
 *
 * @example
 * hypot(3, 4); // => 5
 */
export const hypot = (...values: number[]): number => {
  let largest = 0;
  let hasNaN = false;
  for (let i = 0; i < values.length; i++) {
    const size = (values[i] = Math.abs(values[i]));
    if (size > largest) largest = size;
    if (size !== size) hasNaN = true;
  }
  if (largest === Infinity) return largest;
  if (hasNaN || largest === 0) return hasNaN ? NaN : 0;
  const k = nearestExponent(largest);
  let high = 0;
  let low = 0;
  for (let i = 0; i < values.length; i++) {
    const scaled = timesPowerOfTwo(values[i], -k);
    low += sumError(high, scaled * scaled) + productError(scaled, scaled);
    high += scaled * scaled;
  }
  const root = Math.sqrt(high + low);
  return timesPowerOfTwo(root + rootError(high, low, root), k);
};
