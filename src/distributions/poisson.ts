// The Poisson distribution in constant time: algorithm PTRS of Hörmann, "The transformed rejection method for
// generating Poisson random variables", 1993.
//
// With the published constants the hat dips up to 0.6% under the distribution for means below a few thousand, and the
// squeeze rises 0.5% over it. Two margins mend that, at the cost of 1% more tries.

import { logPoissonMass } from '../support/frozen-math/factorial';
import { exp } from '../support/math/exp';
import { log } from '../support/math/log';
import { completeFloat, floatFromWords, isSurelyBelow, type BaseSource } from '../sources/base-source';
import { countTry } from '../sources/stuck';
import { INVERSION_BELOW, countByInversion } from './count-inversion';
import { gamma } from './gamma';

const HAT_MARGIN = 1.01;
const SQUEEZE_MARGIN = 0.98;

/** What PTRS works out from its mean. A program mostly asks for the same one many times in a row. */
const last = { mean: NaN, a: NaN, b: NaN, squeeze: NaN, logMean: NaN };

function setUp(mean: number): void {
  const b = 0.931 + 2.53 * Math.sqrt(mean);
  last.mean = mean;
  last.a = -0.059 + 0.02483 * b;
  last.b = b;
  last.squeeze = SQUEEZE_MARGIN * (0.9277 - 3.6224 / (b - 2));
  last.logMean = NaN;
}

export function poisson(source: BaseSource, mean: number): number {
  if (mean < INVERSION_BELOW) return countByInversion(source, exp(-mean), mean, 0, Infinity);
  for (let tries = 0; ; tries = countTry(tries)) {
    const u = floatFromWords(source.next(), source.next()) - 0.5;
    const word = source.next();
    // After the draws, since a foreign source could itself use a Poisson.
    if (mean !== last.mean) setUp(mean);
    const toEdge = 0.5 - Math.abs(u);
    const k = Math.floor(((2 * last.a) / toEdge + last.b) * u + 0.43 + mean);
    if ((toEdge >= 0.07 && isSurelyBelow(word, last.squeeze)) || (k >= 0 && passesExactTest(source, word, toEdge, k)))
      return k;
  }
}

function passesExactTest(source: BaseSource, word: number, toEdge: number, k: number): boolean {
  const { mean, a, b } = last;
  if (Number.isNaN(last.logMean)) last.logMean = log(mean);
  const logMass = logPoissonMass(k, mean, last.logMean);
  const hat = (HAT_MARGIN * (1.1239 + 1.1328 / (b - 3.4))) / (a / (toEdge * toEdge) + b);
  return log(completeFloat(source, word) * hat) < logMass;
}

/** Failures before a number of successes: a Poisson count whose mean is a gamma. */
export function negativeBinomial(source: BaseSource, successes: number, p: number): number {
  if (p === 1) return 0;
  const mean = gamma(source, successes, 1 - p) / p;
  // Past 10^32 a Poisson's deviation is less than the spacing of doubles.
  return mean > 1e32 ? mean : poisson(source, mean);
}
