// The binomial distribution in constant time: algorithm BTRS of Hörmann, "The generation of binomial random variates",
// 1993. It needs p <= 1/2, so a larger p counts failures.

import { logFactorialRatio } from '../support/frozen-math/factorial';
import { frozenLog1p } from '../support/frozen-math/near-one';
import { exp } from '../support/math/exp';
import { log } from '../support/math/log';
import { completeFloat, floatFromWords, isSurelyBelow, type BaseSource } from '../sources/base-source';
import { countTry } from '../sources/stuck';
import { INVERSION_BELOW, countByInversion } from './count-inversion';

export function binomial(source: BaseSource, n: number, p: number): number {
  return p > 0.5 ? n - rarerCount(source, n, 1 - p) : rarerCount(source, n, p);
}

/** What BTRS works out from its parameters. A program mostly asks for the same ones many times in a row. */
const last = { n: NaN, p: NaN, a: NaN, b: NaN, squeeze: NaN, height: NaN, mode: NaN, logOdds: NaN };

function setUp(n: number, p: number): void {
  const deviation = Math.sqrt(n * p * (1 - p));
  const b = 1.15 + 2.53 * deviation;
  last.n = n;
  last.p = p;
  last.a = -0.0873 + 0.0248 * b + 0.01 * p;
  last.b = b;
  last.squeeze = 0.92 - 4.2 / b;
  last.height = (2.83 + 5.1 / b) * deviation;
  last.mode = Math.floor((n + 1) * p);
  last.logOdds = NaN;
}

function rarerCount(source: BaseSource, n: number, p: number): number {
  if (n * p < INVERSION_BELOW) return byInversion(source, n, p);
  for (let tries = 0; ; tries = countTry(tries)) {
    const u = floatFromWords(source.next(), source.next()) - 0.5;
    const word = source.next();
    // After the draws, since a foreign source could itself use a binomial.
    if (n !== last.n || p !== last.p) setUp(n, p);
    const toEdge = 0.5 - Math.abs(u);
    const k = Math.floor(((2 * last.a) / toEdge + last.b) * u + 0.5 + n * p);
    if (k < 0 || k > n) continue;
    if ((toEdge >= 0.07 && isSurelyBelow(word, last.squeeze)) || passesExactTest(source, word, toEdge, k)) return k;
  }
}

function byInversion(source: BaseSource, n: number, p: number): number {
  const odds = p / (1 - p);
  return countByInversion(source, exp(n * frozenLog1p(-p)), n * odds, odds, n);
}

function passesExactTest(source: BaseSource, word: number, toEdge: number, k: number): boolean {
  const { n, p, mode } = last;
  if (Number.isNaN(last.logOdds)) last.logOdds = log(p / (1 - p));
  const hat = last.height / (last.a / (toEdge * toEdge) + last.b);
  const logMassOverMode = logFactorialRatio(mode, k) + logFactorialRatio(n - mode, n - k) + (k - mode) * last.logOdds;
  return log(completeFloat(source, word) * hat) < logMassOverMode;
}

/** One binomial for each category, given the trials that the earlier ones left. The weights must have a finite sum. */
export function multinomial(source: BaseSource, n: number, weights: readonly number[]): number[] {
  // Summed from the end: subtracting from a total would leave the last categories only its rounding error.
  const fromHere = weights.slice();
  for (let i = weights.length - 2; i >= 0; i--) fromHere[i] += fromHere[i + 1];
  let left = n;
  return weights.map((weight, i) => {
    if (left === 0 || weight === 0) return 0;
    const later = fromHere[i + 1] ?? 0;
    const count =
      weight > later
        ? left - rarerCount(source, left, later / fromHere[i])
        : rarerCount(source, left, weight / fromHere[i]);
    left -= count;
    return count;
  });
}
