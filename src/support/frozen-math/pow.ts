// The streams' own pow, whose bits are frozen. It misses some exact powers, unlike that of `seedwright/math`.
//
// x^y as exp(y log x). The exponential magnifies an error in its argument up to 709 times, so the logarithm and the
// product are both carried with their rounding errors (Dekker, "A floating-point technique for extending the available
// precision", 1971).

import { nearestExponent, timesPowerOfTwo } from '../math/binary';
import { exp } from '../math/exp';
import { LN2_HIGH, LN2_LOW, log, logShortfall } from '../math/log';
import { leadingHalf } from '../math/pairs';

/** x^y for x >= 0. A negative x gives NaN. */
export function frozenPow(x: number, y: number): number {
  if (y === 0) return 1;
  const logX = log(x);
  const product = y * logX;
  if (!(Math.abs(product) < 746) || logX === 0) return exp(product);

  const k = nearestExponent(x);
  const f = timesPowerOfTwo(x, 0 - k) - 1;
  const logHigh = leadingHalf(logX);
  const logLow = k * LN2_HIGH - logHigh + f - (logShortfall(f) - k * LN2_LOW);
  const yHigh = leadingHalf(y);
  const error = yHigh * logHigh - product + (y - yHigh) * logHigh + y * logLow;
  return exp(product) * (1 + error);
}
