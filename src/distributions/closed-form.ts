// Distributions that are a formula of one or two basic draws. Where the usual formula has -log(1 - u), an exponential
// from the ziggurat stands in: it is quicker, and its tail reaches further.

import { frozenExpm1, frozenLog1p } from '../support/frozen-math/near-one';
import { timesExp } from '../support/frozen-math/times-exp';
import { log } from '../support/math/log';
import { openFloat, type BaseSource } from '../sources/base-source';
import { standardExponential } from './exponential';
import { standardNormal } from './normal';

export function pareto(source: BaseSource, alpha: number, min: number): number {
  return timesExp(min, standardExponential(source) / alpha);
}

/** The logarithm of the result is a truncated exponential, measured here from the end that has most of the mass. */
export function powerLaw(source: BaseSource, alpha: number, min: number, max: number): number {
  const excess = (max - min) / min;
  const span = excess < Infinity ? frozenLog1p(excess) : log(max) - log(min);
  const rate = Math.abs(1 - alpha);
  const u = source.float();
  const distance = rate === 0 ? u * span : -frozenLog1p(u * frozenExpm1(-rate * span)) / rate;
  const x = alpha < 1 ? timesExp(max, -distance) : timesExp(min, distance);
  // Only rounding can take x past a bound.
  return Math.max(min, Math.min(max, x));
}

/** The three extreme-value families, less their location, chosen by the sign of k as in d3-random. */
export function weibull(source: BaseSource, k: number, scale: number): number {
  const logarithm = log(standardExponential(source));
  return k === 0 ? -scale * logarithm : timesExp(scale, logarithm / k);
}

/** A ratio of normals: as exact as a tangent, and more precise in the tails. */
export function standardCauchy(source: BaseSource): number {
  return standardNormal(source) / standardNormal(source);
}

export function standardLogistic(source: BaseSource): number {
  const u = openFloat(source);
  return log(u / (1 - u));
}

export function standardLaplace(source: BaseSource): number {
  return source.below(2) ? standardExponential(source) : -standardExponential(source);
}

export function standardRayleigh(source: BaseSource): number {
  return Math.sqrt(2 * standardExponential(source));
}

export function geometric(source: BaseSource, p: number): number {
  return p === 0 ? Infinity : 1 + Math.floor(standardExponential(source) / -frozenLog1p(-p));
}
