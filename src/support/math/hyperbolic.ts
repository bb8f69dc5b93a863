// The hyperbolic functions, their inverses and expm1, by their definitions. Pairs keep the digits that would cancel.

import { timesPowerOfTwo } from './binary';
import { exp } from './exp';
import { expPair, expRounded } from './exp-pair';
import { log1p, logOfSum } from './logarithms';
import { PAIR, divide, productError, rootError, sumError } from './pairs';

/** Below this, each odd function here is its argument to within rounding. */
const TINY = 1e-9;

/** Above this, e^-x is lost beside e^x. */
const LARGE = 22;

/** Above this, 1 is lost beside x². */
const HUGE = 1e9;

const withSignOf = (x: number, size: number) => (x < 0 ? -size : size);

/** Leaves e^x - 1 in `PAIR`, for |x| < 50. */
function expm1Pair(x: number): void {
  expPair(x, 0);
  const scale = timesPowerOfTwo(1, PAIR[2] | 0);
  const high = PAIR[0] * scale;
  PAIR[0] = high - 1;
  PAIR[1] = sumError(high, -1) + PAIR[1] * scale;
}

/** e^x / 2 for a large x. It is finite a little further than e^x is. */
const halfExp = (x: number) => (x < 711 ? expRounded(x, 0, -1) : x * Infinity);

/**
 * e^x - 1, to under 1 ulp also near 0.
 *
 * @example
 * expm1(1e-30); // => 1e-30
 */
export const expm1 = (x: number): number => {
  x = +x;
  if (Math.abs(x) < TINY) return x === 0 ? x : x + 0.5 * x * x;
  if (!(Math.abs(x) < 50)) return x < 0 ? -1 : exp(x);
  expm1Pair(x);
  return PAIR[0] + PAIR[1];
};

/**
 * The hyperbolic sine, to under 2 ulp. It overflows past ±710.47.
 *
 * @example
 * sinh(0); // => 0
 */
export const sinh = (x: number): number => {
  x = +x;
  const size = Math.abs(x);
  if (size < TINY) return x;
  if (!(size < LARGE)) return withSignOf(x, halfExp(size));
  // With u = e^x - 1, it is (u + u / (u + 1)) / 2, and nothing cancels.
  expm1Pair(size);
  const u = PAIR[0];
  const low = PAIR[1];
  return withSignOf(x, 0.5 * (u + (low + divide(u, low, u + 1, sumError(u, 1) + low))));
};

/**
 * The hyperbolic cosine, to under 2 ulp. It overflows past ±710.47.
 *
 * It can step back by one ulp as its argument grows.
 *
 * @example
 * cosh(0); // => 1
 */
export const cosh = (x: number): number => {
  const size = Math.abs(x);
  if (!(size < LARGE)) return halfExp(size);
  expPair(size, 0);
  const scale = timesPowerOfTwo(0.5, PAIR[2] | 0);
  const high = PAIR[0] * scale;
  const low = PAIR[1] * scale;
  return high + (low + divide(0.25, 0, high, low));
};

/**
 * The hyperbolic tangent, to under 2 ulp.
 *
 * @example
 * tanh(Infinity); // => 1
 */
export const tanh = (x: number): number => {
  x = +x;
  const size = Math.abs(x);
  if (!(size >= TINY)) return x;
  if (size > LARGE) return withSignOf(x, 1);
  // With u = e^2x - 1, it is u / (u + 2).
  expm1Pair(2 * size);
  const u = PAIR[0];
  return withSignOf(x, divide(u, PAIR[1], u + 2, sumError(u, 2) + PAIR[1]));
};

/** log(x + √(x² + one)), where `one` is 1 or -1. */
function logOfRootSum(x: number, one: number): number {
  if (x > HUGE) return x < Infinity ? logOfSum(x, 0, 1) : x;
  const high = x * x + one;
  const low = sumError(x * x, one) + productError(x, x);
  const root = Math.sqrt(high + low);
  return logOfSum(x + root, sumError(x, root) + rootError(high, low, root));
}

/**
 * The inverse hyperbolic sine, to under 2 ulp.
 *
 * @example
 * asinh(0); // => 0
 */
export const asinh = (x: number): number => {
  x = +x;
  return Math.abs(x) >= TINY ? withSignOf(x, logOfRootSum(Math.abs(x), 1)) : x;
};

/**
 * The inverse hyperbolic cosine, to under 2 ulp. It is NaN below 1.
 *
 * @example
 * acosh(1); // => 0
 */
export const acosh = (x: number): number => {
  x = +x;
  return x >= 1 ? logOfRootSum(x, -1) : NaN;
};

/**
 * The inverse hyperbolic tangent, to under 2 ulp. It is infinite at ±1, and NaN beyond.
 *
 * @example
 * atanh(1); // => Infinity
 */
export const atanh = (x: number): number => {
  x = +x;
  return Math.abs(x) < TINY ? x : 0.5 * (log1p(x) - log1p(-x));
};
