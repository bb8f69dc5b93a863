// The gamma distribution and those built on it: Marsaglia and Tsang, "A simple method for generating gamma variables",
// 2000.
//
// The method needs a shape of at least 1. Below that, Gamma(a) = Gamma(a + 1) * e^(-E / a) for an exponential E. That
// factor underflows for small shapes (half of Gamma(0.001) is below 10^-300), so ratios of gammas are taken in logs.

import { exp, timesExp } from '../math/exp';
import { log, log1p } from '../math/log';
import type { BaseSource } from '../sources/base-source';
import { countTry } from '../sources/stuck';
import { standardExponential } from './exponential';
import { standardNormal } from './normal';

/** 2^-100. E / a itself overflows for the smallest shapes, so logarithms are carried times this. */
const LOG_UNIT = 7.888609052210118e-31;

function marsagliaTsang(source: BaseSource, shape: number): number {
  const d = shape - 1 / 3;
  const c = 1 / 3 / Math.sqrt(d);
  for (let tries = 0; ; tries = countTry(tries)) {
    const z = standardNormal(source);
    const t = c * z;
    if (t <= -1) continue;
    const u = source.float();
    const square = z * z;
    if (u < 1 - 0.0331 * square * square || passesExactTest(u, square, d, t)) return d * (1 + t) * (1 + t) * (1 + t);
  }
}

/** The paper's 1 - v + log v, for v = (1 + t)^3, written in t: it would cancel to noise for shapes past 10^13. */
function passesExactTest(u: number, square: number, d: number, t: number): boolean {
  return log(u) < 0.5 * square + d * (3 * (log1p(t) - t) - t * t * (3 + t));
}

export function gamma(source: BaseSource, shape: number, scale: number): number {
  return shape >= 1 ? marsagliaTsang(source, shape) * scale : smallGamma(source, shape, scale);
}

function smallGamma(source: BaseSource, shape: number, scale: number): number {
  return timesExp(scale, scaledLogGamma(source, shape) / LOG_UNIT);
}

function scaledLogGamma(source: BaseSource, shape: number): number {
  if (shape >= 1) return LOG_UNIT * log(marsagliaTsang(source, shape));
  return LOG_UNIT * log(marsagliaTsang(source, shape + 1)) - standardExponential(source) * (LOG_UNIT / shape);
}

export function beta(source: BaseSource, a: number, b: number): number {
  if (a >= 1 && b >= 1) {
    // Halved, so that the sum cannot overflow.
    const x = gamma(source, a, 0.5);
    return x / (x + gamma(source, b, 0.5));
  }
  const logOdds = (scaledLogGamma(source, a) - scaledLogGamma(source, b)) / LOG_UNIT;
  const lesser = exp(-Math.abs(logOdds));
  return logOdds < 0 ? lesser / (1 + lesser) : 1 - lesser / (1 + lesser);
}

export function dirichlet(source: BaseSource, alphas: readonly number[]): number[] {
  const logs = alphas.map((alpha) => scaledLogGamma(source, alpha));
  const greatest = logs.reduce((a, b) => Math.max(a, b));
  const shares = logs.map((value) => exp((value - greatest) / LOG_UNIT));
  const total = shares.reduce((a, b) => a + b);
  return shares.map((share) => share / total);
}

export function studentT(source: BaseSource, df: number): number {
  const z = standardNormal(source);
  if (df >= 2) return z / Math.sqrt(marsagliaTsang(source, df / 2) / (df / 2));
  return z * exp((log(df) - Math.LN2 - scaledLogGamma(source, df / 2) / LOG_UNIT) / 2);
}
