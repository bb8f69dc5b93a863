// Logarithms to other bases and near 1, from the logarithm as a pair. Each is rounded once, so powers of the base are exact.

import { LN2_HIGH, LN2_LOW, log } from './log';
import { logPair } from './log-pair';
import { PAIR, productError, sumError } from './pairs';

/** 1 / ln 2 and 1 / ln 10, and what their doubles lack. */
const LOG2E_LOW = 2.0355273740931033e-17;
const LOG10E = 0.4342944819032518;
const LOG10E_LOW = 1.098319650216765e-17;

function scaledLog(x: number, scale: number, scaleLow: number): number {
  if (!(x > 0 && x < Infinity) || x === 1) return log(x);
  logPair(x);
  const high = PAIR[0];
  return high * scale + (productError(high, scale) + high * scaleLow + PAIR[1] * scale);
}

/** log(x + low) + shift * ln 2, for a positive, finite x and a `low` that is a rounding error beside it. */
export function logOfSum(x: number, low: number, shift = 0): number {
  logPair(x);
  const first = PAIR[0] + shift * LN2_HIGH;
  return first + (sumError(PAIR[0], shift * LN2_HIGH) + shift * LN2_LOW + PAIR[1] + low / x);
}

/**
 * The logarithm to base 2, to under 1 ulp, and exact for powers of 2.
 *
 * @example
 * log2(1024); // => 10
 */
export const log2 = (x: number): number => {
  return scaledLog(+x, Math.LOG2E, LOG2E_LOW);
};

/**
 * The logarithm to base 10, to under 1 ulp, and exact for powers of 10.
 *
 * @example
 * log10(1000); // => 3
 */
export const log10 = (x: number): number => {
  return scaledLog(+x, LOG10E, LOG10E_LOW);
};

/**
 * log(1 + x), to under 1 ulp also near 0: -Infinity at -1, and NaN below.
 *
 * @example
 * log1p(1e-30); // => 1e-30
 */
export const log1p = (x: number): number => {
  x = +x;
  // Here the fourth term of the series is below 2^-61 of the first.
  if (Math.abs(x) < 1e-6) return x - x * x * (1 / 2 - x / 3);
  return x > -1 && x < 1e20 ? logOfSum(1 + x, sumError(1, x)) : log(1 + x);
};
