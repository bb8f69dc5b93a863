// The hypergeometric distribution in constant time: algorithm HRUA of Stadlober, "The ratio of uniforms approach for
// generating discrete random variates", 1990. By symmetry it counts the rarer colour in the smaller of the two heaps,
// drawn and left behind, so that the count starts at 0.

import { logFactorialRatio } from '../support/frozen-math/factorial';
import { log } from '../support/math/log';
import { openFloat, type BaseSource } from '../sources/base-source';
import { countTry } from '../sources/stuck';

/** The hat's width is 2 √(2/e) deviations, plus 3 - 2 √(3/e). */
const WIDTH_PER_DEVIATION = 1.7155277699214135;
const EXTRA_WIDTH = 0.8989161620588988;

export function hypergeometric(source: BaseSource, good: number, bad: number, draws: number): number {
  const total = good + bad;
  if (good > bad) return draws - hypergeometric(source, bad, good, draws);
  if (draws > total / 2) return good - hypergeometric(source, good, bad, total - draws);
  const max = Math.min(good, draws);
  if (max === 0) return 0;

  const mean = (draws * good) / total;
  const variance = (mean * (bad / total) * (total - draws)) / (total - 1);
  const width = WIDTH_PER_DEVIATION * Math.sqrt(variance + 0.5) + EXTRA_WIDTH;
  const mode = Math.floor(((draws + 1) * (good + 1)) / (total + 2));
  for (let tries = 0; ; tries = countTry(tries)) {
    const u = openFloat(source);
    const k = Math.floor((width * (source.float() - 0.5)) / u + 0.5 + mean);
    if (k < 0 || k > max) continue;
    const logMassOverMode =
      logFactorialRatio(mode, k) +
      logFactorialRatio(good - mode, good - k) +
      logFactorialRatio(draws - mode, draws - k) +
      logFactorialRatio(bad - draws + mode, bad - draws + k);
    if (2 * log(u) <= logMassOverMode) return k;
  }
}
