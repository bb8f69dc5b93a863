// A normal distribution confined to an interval: Robert, "Simulation of truncated normal variables", 1995.
//
// One of three proposals is chosen, so that at least two tries in five pass wherever the interval lies. Values are
// measured from the nearer bound, not from the mean, which keeps their precision far out in a tail.

import { distanceIn, interpolateWithin } from '../support/math/interval';
import type { BaseSource } from '../sources/base-source';
import { countTry } from '../sources/stuck';
import { standardExponential } from './exponential';
import { standardNormal } from './normal';

/** About √(2π): the width at which a uniform proposal and a normal one pass equally often. */
const WIDE = 2.5;

/** For min <= max. If sd is 0, the mean must lie between them. */
export function truncatedNormal(source: BaseSource, mean: number, sd: number, min: number, max: number): number {
  if (sd === 0) return mean;
  if (max <= mean && min < mean) return 0 - truncatedNormal(source, -mean, sd, -max, -min);
  const start = distanceIn(sd, mean, min);
  const width = distanceIn(sd, min, max);
  if (start < 0 && width >= WIDE) return byNormal(source, mean, sd, min, max);
  // In a tail, a uniform proposal serves while the density falls by less than a factor of e.
  if (start >= 0 && width * (start + width / 2) >= 1) return byExponential(source, start, sd, min, max);
  return byUniform(source, start, width, min, max);
}

function byNormal(source: BaseSource, mean: number, sd: number, min: number, max: number): number {
  for (let tries = 0; ; tries = countTry(tries)) {
    const x = mean + sd * standardNormal(source);
    if (x >= min && x <= max) return x;
  }
}

function byExponential(source: BaseSource, start: number, sd: number, min: number, max: number): number {
  // The best rate solves rate = start + 1 / rate. Past 10^8 that is start itself, whose square may overflow.
  const rate = start > 1e8 ? start : (start + Math.sqrt(start * start + 4)) / 2;
  for (let tries = 0; ; tries = countTry(tries)) {
    const offset = standardExponential(source) / rate;
    const miss = offset - 1 / rate;
    const x = min + sd * offset;
    if (x <= max && standardExponential(source) >= (miss * miss) / 2) return x;
  }
}

function byUniform(source: BaseSource, start: number, width: number, min: number, max: number): number {
  for (let tries = 0; ; tries = countTry(tries)) {
    const u = source.float();
    const offset = u * width;
    const fall = start < 0 ? ((start + offset) * (start + offset)) / 2 : offset * (start + offset / 2);
    // The fall is NaN for a zero width infinitely far out, and must pass.
    if (!(standardExponential(source) < fall)) return interpolateWithin(min, max, u);
  }
}

/** A bell on [0, 1] whose ends lie `deviations` from its centre. From 1 deviation up, 68% of normals fall within it. */
export function unitBell(source: BaseSource, deviations: number): number {
  return byNormal(source, 0.5, 0.5 / deviations, 0, 1);
}
