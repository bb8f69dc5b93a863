// The gamma distribution and those built on it: Marsaglia and Tsang, "A simple method for generating gamma variables",
// 2000.
//
// The method needs a shape of at least 1. Below that, Gamma(a) = Gamma(a + 1) * e^(-E / a) for an exponential E. That
// factor underflows for small shapes (half of Gamma(0.001) is below 10^-300), so ratios of gammas are taken in logs.

import { frozenLog1p } from '../support/frozen-math/near-one';
import { timesExp } from '../support/frozen-math/times-exp';
import { exp } from '../support/math/exp';
import { log } from '../support/math/log';
import { sum } from '../support/math/sum';
import { completeFloat, isSurelyBelow, type BaseSource } from '../sources/base-source';
import { countTry } from '../sources/stuck';
import { standardExponential } from './exponential';
import { normalFromWords, standardNormal } from './normal';

/** 2^-100. E / a itself overflows for the smallest shapes, so logarithms are carried times this. */
const LOG_UNIT = 7.888609052210118e-31;

/**
 * With t = z / (3 √d), the paper's test passes with probability exp(3d (log(1 + t) - t + t²/2 - t³/3)). Written so, it
 * does not cancel to noise for huge shapes, and Taylor's remainder gives a squeeze that is tighter than the paper's:
 * the probability is at least 1 - 3d t⁴ / (4 min(1, 1 + t)).
 */
export function marsagliaTsang(source: BaseSource, shape: number, tries: number): number {
  const d = shape - 1 / 3;
  const t = (1 / 3 / Math.sqrt(d)) * normalFromWords(source, source.next(), source.next(), 0);
  const word = t > -1 ? source.next() : 0;
  const squeeze = 1 - (1.5 * (d * t * t) * (t * t)) / (2 + t - Math.abs(t));
  // The rest is out of line, which keeps this small enough to inline. The plus saves the engine from boxing the result.
  return t > -1 && isSurelyBelow(word, squeeze)
    ? d * (1 + t) * (1 + t) * (1 + t)
    : +pastSqueeze(source, shape, t, word, tries);
}

function pastSqueeze(source: BaseSource, shape: number, t: number, word: number, tries: number): number {
  const d = shape - 1 / 3;
  const passes = t > -1 && log(completeFloat(source, word)) <= d * (3 * (frozenLog1p(t) - t) + t * t * (1.5 - t));
  return passes ? d * (1 + t) * (1 + t) * (1 + t) : marsagliaTsang(source, shape, countTry(tries));
}

export function gamma(source: BaseSource, shape: number, scale: number): number {
  return shape >= 1 ? marsagliaTsang(source, shape, 0) * scale : +smallGamma(source, shape, scale);
}

export function smallGamma(source: BaseSource, shape: number, scale: number): number {
  return timesExp(scale, scaledLogGamma(source, shape) / LOG_UNIT);
}

function scaledLogGamma(source: BaseSource, shape: number): number {
  if (shape >= 1) return LOG_UNIT * log(marsagliaTsang(source, shape, 0));
  return LOG_UNIT * log(marsagliaTsang(source, shape + 1, 0)) - standardExponential(source) * (LOG_UNIT / shape);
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

/** An alpha of 0 draws nothing, so the other shares are what they would be without it. */
export function dirichlet(source: BaseSource, alphas: readonly number[]): number[] {
  const logs = alphas.map((alpha) => (alpha > 0 ? scaledLogGamma(source, alpha) : -Infinity));
  const greatest = logs.reduce((a, b) => Math.max(a, b));
  const shares = logs.map((value) => exp((value - greatest) / LOG_UNIT));
  const total = sum(shares);
  return shares.map((share) => share / total);
}

export function studentT(source: BaseSource, df: number): number {
  const z = standardNormal(source);
  if (df >= 2) return z / Math.sqrt(marsagliaTsang(source, df / 2, 0) / (df / 2));
  return z * exp((log(df) - Math.LN2 - scaledLogGamma(source, df / 2) / LOG_UNIT) / 2);
}
