// A density of straight lines between points, sampled by inverting its distribution function.
//
// Between two points that function is a quadratic. Its root is taken from the taller point, in the form that adds only
// terms of one sign. So nothing cancels where two heights are nearly equal, and since each rounded step is monotonic, a
// larger draw never gives a smaller result.

import { indexAt, partialSums } from '../../support/lists/weight-scan';
import { BELOW_ONE } from '../../support/math/binary';

/** Three numbers for each point. */
export interface Density {
  readonly x: readonly number[];
  /** Scaled so that the greatest is 1. */
  readonly height: readonly number[];
  /** The share of the area that lies to its left. */
  readonly share: readonly number[];
}

/** Null if the points enclose no area. */
export function densityThrough(x: readonly number[], givenHeights: readonly number[]): Density | null {
  const greatest = givenHeights.reduce((a, b) => Math.max(a, b));
  const height = givenHeights.map((given) => given / greatest);
  const areas = partialSums(x.map((end, i) => (i === 0 ? 0 : (end - x[i - 1]) * (height[i - 1] + height[i]))));
  const whole = areas[areas.length - 1];
  return whole > 0 ? { x, height, share: areas.map((area) => area / whole) } : null;
}

/** The x that has a share u of the area to its left. A stretch with no area holds no draw. */
export function quantile({ x, height, share }: Density, u: number): number {
  const right = indexAt(share, u);
  const left = right - 1;
  const rise = Number(height[right] > height[left]);
  const tall = left + rise;
  const low = right - rise;

  const area = share[low] - share[tall];
  const passed = (u - share[tall]) / area;
  const ahead = (share[low] - u) / area;
  // These two are heights as fractions of the taller point's.
  const atLow = height[low] / height[tall];
  const here = Math.sqrt(atLow * atLow + (1 - atLow * atLow) * ahead);
  const result = x[tall] + (x[low] - x[tall]) * ((passed * (1 + atLow)) / (1 + here));

  // Rounding must not carry it into the next stretch, whose height may be 0.
  return Math.max(x[left], Math.min(result, x[right] * BELOW_ONE));
}
