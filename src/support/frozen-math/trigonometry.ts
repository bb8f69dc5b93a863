// The streams' own sine and cosine, for |x| <= 2^20. They are up to 1.8 ulp off, and their bits are frozen.
//
// Cody and Waite's reduction: x = k π/2 + r with |r| <= π/4, where Taylor series up to r^17 are good to 10^-17.

import { HALF_PI_HIGH, HALF_PI_LOW, HALF_PI_MIDDLE } from '../math/quarter-turns';

/** 1 - z / (n (n + 1)) * (1 - z / ((n + 2) (n + 3)) * ...), the tail that both series share. */
function alternatingTail(z: number, n: number): number {
  let sum = 1;
  for (let m = n + 12; m >= n; m -= 2) sum = 1 - (z / (m * (m + 1))) * sum;
  return sum;
}

function shiftedSine(x: number, quarterTurns: number): number {
  if (!(Math.abs(x) <= 0x100000)) return NaN;
  const k = Math.round(x * (2 / Math.PI));
  const coarse = x - k * HALF_PI_HIGH;
  const r = coarse - k * HALF_PI_MIDDLE;
  const rest = coarse - r - k * HALF_PI_MIDDLE - k * HALF_PI_LOW;
  const z = r * r;
  const quadrant = k + quarterTurns;
  const value =
    quadrant & 1
      ? 1 - (0.5 * z - (((z * z) / 24) * alternatingTail(z, 5) - r * rest))
      : r + (rest * (1 - 0.5 * z) - ((r * z) / 6) * alternatingTail(z, 4));
  return quadrant & 2 ? -value : value;
}

export function frozenSin(x: number): number {
  return x === 0 ? x : shiftedSine(x, 0);
}

export function frozenCos(x: number): number {
  return shiftedSine(x, 1);
}
