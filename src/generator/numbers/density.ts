// A density of straight lines between points, sampled by inverting its distribution function, with the guide table of
// Chen and Asau (1974).
//
// Between two points that function is a quadratic. Its root is taken from the taller point, in the form that adds only
// terms of one sign. So nothing cancels where two heights are nearly equal, and since each rounded step is monotonic, a
// larger draw never gives a smaller result.

import { indexAt, partialSums } from '../../support/lists/weight-scan';
import { BELOW_ONE } from '../../support/math/binary';

/** With 16 points, only 3 draws in 100 then need a search. */
const GUIDE_CELLS = 256;

/** The line between two neighbouring points. Its heights are fractions of the taller point's. */
interface Stretch {
  /** The least and the greatest result. The next stretch may have a height of 0. */
  readonly first: number;
  readonly last: number;
  readonly tallX: number;
  /** The draws that give the taller and the lower point. */
  readonly tallDraw: number;
  readonly lowDraw: number;
  /** The square of the height is linear in the draw: this at `lowDraw`, with this slope. */
  readonly lowSquare: number;
  readonly slope: number;
  /** Turns a share of the area, divided by the sum of the heights at its ends, into its width. */
  readonly scale: number;
}

export interface Density {
  readonly x: readonly number[];
  /** Scaled so that the greatest is 1. */
  readonly height: readonly number[];
  readonly stretches: readonly Stretch[];
  /** For each stretch, the share of the area that lies in it or before it. */
  readonly totals: readonly number[];
  /** For equal cells of draws, the stretch that each starts in. */
  readonly guide: readonly number[];
}

/** Null if the points enclose no area. */
export function densityThrough(x: readonly number[], givenHeights: readonly number[]): Density | null {
  const greatest = givenHeights.reduce((a, b) => Math.max(a, b));
  const height = givenHeights.map((given) => given / greatest);
  const areas = partialSums(x.slice(1).map((end, i) => (end - x[i]) * (height[i] + height[i + 1])));
  const whole = areas[areas.length - 1];
  if (!(whole > 0)) return null;

  const totals = areas.map((area) => area / whole);
  const draws = [0, ...totals];
  const stretches = totals.map((_, i): Stretch => {
    const [tall, low] = height[i] < height[i + 1] ? [i + 1, i] : [i, i + 1];
    const ratio = height[low] / height[tall];
    const share = draws[low] - draws[tall];
    return {
      first: x[i],
      last: x[i + 1] * BELOW_ONE,
      tallX: x[tall],
      tallDraw: draws[tall],
      lowDraw: draws[low],
      lowSquare: ratio * ratio,
      slope: (1 - ratio * ratio) / share,
      scale: ((x[low] - x[tall]) * (1 + ratio)) / share,
    };
  });
  const guide = Array.from({ length: GUIDE_CELLS }, (_, cell) => indexAt(totals, cell / GUIDE_CELLS));
  return { x, height, stretches, totals, guide };
}

/** The x that has a share u of the area to its left. A stretch with no area holds no draw. */
export const quantile = ({ stretches, totals, guide }: Density, u: number): number => {
  const guess = guide[(u * GUIDE_CELLS) | 0];
  const stretch = stretches[u < totals[guess] ? guess : indexAt(totals, u)];
  const height = Math.sqrt(stretch.lowSquare + stretch.slope * (stretch.lowDraw - u));
  const x = stretch.tallX + (stretch.scale * (u - stretch.tallDraw)) / (1 + height);
  // A share too small to divide by gives NaN, which counts as the first.
  return x > stretch.first ? Math.min(x, stretch.last) : stretch.first;
};
