// Distributions given by a least, a likeliest and a greatest value.

import { distanceIn, interpolateWithin } from '../support/math/interval';
import type { BaseSource } from '../sources/base-source';
import { beta } from './gamma';

/** How far the mode lies from min to max, from 0 to 1. */
function modeFraction(min: number, mode: number, max: number): number {
  const unit = max - min < Infinity ? 1 : 2;
  return min === max ? 0 : distanceIn(unit, min, mode) / distanceIn(unit, min, max);
}

export function triangular(source: BaseSource, min: number, mode: number, max: number): number {
  const peak = modeFraction(min, mode, max);
  const u = source.float();
  return interpolateWithin(min, max, u < peak ? Math.sqrt(u * peak) : 1 - Math.sqrt((1 - u) * (1 - peak)));
}

export function pert(source: BaseSource, min: number, mode: number, max: number): number {
  const peak = modeFraction(min, mode, max);
  return interpolateWithin(min, max, beta(source, 1 + 4 * peak, 5 - 4 * peak));
}
