// Sine, cosine and tangent, by Taylor series up to r^17 within an eighth of a turn. What they leave out is below 2^-58.

import { PAIR, divide, productError, remainder } from './pairs';
import { reduce } from './quarter-turns';

/** (sin r - r + r³/6) / r^5, for z = r². */
const sineTail = (z: number): number => {
  const w = z * z;
  const first = 1 / 120 - z * (1 / 5040);
  const second = 1 / 362880 - z * (1 / 39916800);
  const third = 1 / 6227020800 - z * (1 / 1307674368000) + w * (1 / 355687428096000);
  return first + w * (second + w * third);
};

/** cos r - 1 + r²/2, for z = r². */
const cosineTail = (z: number): number => {
  const w = z * z;
  const first = 1 / 24 - z * (1 / 720);
  const second = 1 / 40320 - z * (1 / 3628800);
  const third = 1 / 479001600 - z * (1 / 87178291200) + w * (1 / 20922789888000);
  return w * (first + w * (second + w * third));
};

/** sin(r + low + quadrant π/2). */
const sineIn = (quadrant: number, r: number, low: number): number => {
  const z = r * r;
  const sign = 1 - (quadrant & 2);
  if ((quadrant & 1) === 0) return sign * (r + (low * (1 - 0.5 * z) + r * z * (z * sineTail(z) - 1 / 6)));
  const high = 1 - 0.5 * z;
  return sign * (high + (1 - high - 0.5 * z + (cosineTail(z) - r * low)));
};

/**
 * The sine of an angle in radians, to under 1 ulp however large the angle. It is NaN for an infinity.
 *
 * Here and in `cos` and `tan`, angles beyond 2^20 take some microseconds, so wrap one that grows for ever.
 *
 * @example
 * sin(Math.PI / 2); // => 1
 */
export const sin = (x: number): number => {
  x = +x;
  if (!(Math.abs(x) < Infinity) || x === 0) return x === 0 ? x : NaN;
  return sineIn(reduce(x), PAIR[0], PAIR[1]);
};

/**
 * The cosine of an angle in radians, to under 1 ulp however large the angle. It is NaN for an infinity.
 *
 * @example
 * cos(Math.PI); // => -1
 */
export const cos = (x: number): number => {
  x = +x;
  return Math.abs(x) < Infinity ? sineIn(reduce(x) + 1, PAIR[0], PAIR[1]) : NaN;
};

/**
 * The tangent of an angle in radians, to under 1 ulp however large the angle. It is NaN for an infinity.
 *
 * @example
 * tan(0); // => 0
 */
export const tan = (x: number): number => {
  x = +x;
  if (Math.abs(x) < 1e-9) return x;
  if (!(Math.abs(x) < Infinity)) return NaN;
  const isOdd = (reduce(x) & 1) === 1;
  const r = PAIR[0];
  const low = PAIR[1];
  // Both are needed as pairs, or their errors would add up to more than an ulp.
  const z = r * r;
  const zLow = productError(r, r);
  const cube = r * z;
  const sixth = cube / 6;
  const sixthLow = (remainder(cube, 6, sixth) + productError(r, z) + r * zLow) / 6;
  const sine = r - sixth;
  const cosine = 1 - 0.5 * z;
  const cosineLow = 1 - cosine - 0.5 * z + (cosineTail(z) - 0.5 * zLow - sine * low);
  const sineLow = r - sine - sixth + (cube * z * sineTail(z) - sixthLow + low * (cosine + cosineLow));
  return isOdd ? -divide(cosine, cosineLow, sine, sineLow) : divide(sine, sineLow, cosine, cosineLow);
};
