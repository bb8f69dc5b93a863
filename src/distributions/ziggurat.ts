// The layers of a ziggurat: Marsaglia and Tsang, "The ziggurat method for generating random variables", 2000.
//
// 256 boxes of equal area cover a falling density, and the lowest takes in the tail. A draw picks a box and a point
// along it; about 98 times in 100 the point lies under the next box up, and nothing needs computing.

import type { Draws } from '../sources/base-source';

const LAYERS = 256;

export interface Ziggurat {
  /** The right edge of each box, from the base up, then 0. */
  readonly edges: Float64Array;
  /** The density at each edge. */
  readonly heights: Float64Array;
}

/** `tailStart` and `area` are the pair for which the top box ends at the density's peak, which must be 1. */
export function buildZiggurat(
  tailStart: number,
  area: number,
  density: (x: number) => number,
  inverse: (y: number) => number,
): Ziggurat {
  const edges = new Float64Array(LAYERS + 1);
  edges[0] = area / density(tailStart);
  edges[1] = tailStart;
  for (let i = 1; i < LAYERS - 1; i++) edges[i + 1] = inverse(area / edges[i] + density(edges[i]));
  return { edges, heights: edges.map(density) };
}

/** A uniform height within a box. */
export function heightIn(source: Draws, { heights }: Ziggurat, layer: number): number {
  return heights[layer] + source.float() * (heights[layer + 1] - heights[layer]);
}
