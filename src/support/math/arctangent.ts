// The inverse functions of angles, all from the angle of a point. The method is table-driven, as in Tang's "Table-lookup
// algorithms for elementary functions and their error analysis" (1991).
//
// With q the lesser coordinate over the greater, and c the multiple of 1/256 nearest to it, atan q = atan c + atan t for
// t = (q - c) / (1 + q c). Below 1/64, c is 0, since the error of t would count for too much.

import { timesPowerOfTwo } from './binary';
import { PAIR, leadingHalf, productError, remainder, rootError, sumError } from './pairs';

const STEPS = 256;

/** What the double nearest to π/2 lacks. */
const QUARTER_TURN_LOW = 6.123233995736766e-17;

/** atan t - t, by its Taylor series, for |t| <= 1/64. */
const excess = (t: number): number => {
  const z = t * t;
  return t * z * (z * (1 / 5) - 1 / 3 + z * z * (z * (1 / 9) - 1 / 7));
};

/** atan(n / 256) at 2n, and its rounding error after that. Each follows from the one before. */
const ANGLES = /* @__PURE__ */ (() => {
  const angles = new Float64Array(2 * STEPS + 2);
  for (let n = 1; n <= STEPS; n++) {
    const bottom = STEPS * STEPS + n * (n - 1);
    const t = STEPS / bottom;
    const first = angles[2 * n - 2] + t;
    const low = angles[2 * n - 1] + sumError(angles[2 * n - 2], t) + remainder(STEPS, bottom, t) / bottom + excess(t);
    angles[2 * n] = first + low;
    angles[2 * n + 1] = sumError(first, low);
  }
  return angles;
})();

/**
 * The angle of a point on or above the x axis, plus a tiny `nudge`. The greater coordinate is within 10^±150, and the point
 * is not the origin.
 */
function angleOf(y: number, x: number, nudge: number): number {
  const across = Math.abs(x);
  const isSteep = y > across;
  const top = isSteep ? across : y;
  const bottom = isSteep ? y : across;
  let high = top / bottom;
  let low;
  if (high < 1 / 64) {
    low = high > 1e-100 ? remainder(top, bottom, high) / bottom + excess(high) : 0;
  } else {
    const n = (high * STEPS + 0.5) | 0;
    const c = n / STEPS;
    const half = leadingHalf(bottom);
    const t = (top - c * half - c * (bottom - half)) / (bottom + c * top);
    high = ANGLES[2 * n];
    // t is so small that two terms of its excess will do.
    low = t + (ANGLES[2 * n + 1] + t * t * t * (t * t * (1 / 5) - 1 / 3));
  }
  if (!isSteep && x > 0) return high + (low + nudge);
  // The angle is one or two quarter turns, plus or minus that arctangent.
  const turns = isSteep ? 1 : 2;
  const sign = isSteep && x < 0 ? 1 : -1;
  const base = turns * (Math.PI / 2);
  const first = base + sign * high;
  return first + (base - first + sign * high + (turns * QUARTER_TURN_LOW + nudge) + sign * low);
}

/** The same for zeros, infinities, NaN and extreme sizes. */
function extremeAngleOf(y: number, x: number): number {
  const size = Math.max(y, Math.abs(x));
  if (size === 0) return 1 / x < 0 ? Math.PI : 0;
  if (size === Infinity) return angleOf(Number(y === size), (x < 0 ? -1 : 1) * Number(Math.abs(x) === size), 0);
  if (size !== size) return NaN;
  // A tiny quotient is the angle itself, and scaling could round it twice.
  if (x > 0 && y / x < 1e-100) return y / x;
  if (size > 1e-150 && size < 1e150) return angleOf(y, x, 0);
  const shift = size > 1 ? -600 : 600;
  return angleOf(timesPowerOfTwo(y, shift), timesPowerOfTwo(x, shift), 0);
}

/**
 * The angle of the point (x, y), from -π to π, to under 1 ulp. The signs of zeros count, as in `Math.atan2`.
 *
 * @example
 * atan2(1, 1); // => Math.PI / 4
 */
export const atan2 = (y: number, x: number): number => {
  y = +y;
  x = +x;
  const up = Math.abs(y);
  const size = up + Math.abs(x);
  if (up > 1e-150 && size < 1e150) return (y < 0 ? -1 : 1) * angleOf(up, x, 0);
  const angle = extremeAngleOf(up, x);
  return y < 0 || 1 / y < 0 ? -angle : angle;
};

/**
 * The arctangent, from -π/2 to π/2, to under 1 ulp.
 *
 * @example
 * atan(1); // => Math.PI / 4
 */
export const atan = (x: number): number => {
  return atan2(x, 1);
};

/** Leaves √(1 - x²) in `PAIR`. */
function otherSide(x: number): void {
  const high = 1 - x * x;
  const low = 1 - high - x * x - productError(x, x);
  PAIR[0] = Math.sqrt(high + low);
  PAIR[1] = rootError(high, low, PAIR[0]);
}

/**
 * The arcsine, from -π/2 to π/2, to under 1 ulp. It is NaN beyond ±1.
 *
 * @example
 * asin(1); // => Math.PI / 2
 */
export const asin = (x: number): number => {
  x = +x;
  const size = Math.abs(x);
  if (size < 1e-9) return x;
  if (!(size <= 1)) return NaN;
  otherSide(size);
  const angle = angleOf(size, PAIR[0], -size * PAIR[1]);
  return x < 0 ? -angle : angle;
};

/**
 * The arccosine, from 0 to π, to under 1 ulp. It is NaN beyond ±1.
 *
 * @example
 * acos(-1); // => Math.PI
 */
export const acos = (x: number): number => {
  x = +x;
  if (!(Math.abs(x) <= 1)) return NaN;
  otherSide(x);
  return angleOf(PAIR[0], x, x * PAIR[1]);
};
