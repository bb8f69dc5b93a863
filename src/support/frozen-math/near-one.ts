// The streams' own expm1 and log1p, which are up to 1.4 ulp off. Their bits are frozen.

import { timesPowerOfTwo } from '../math/binary';
import { exp, expExcess } from '../math/exp';
import { LN2_HIGH, LN2_LOW, log, logShortfall } from '../math/log';

/** e^x - 1, accurate near 0. */
export function frozenExpm1(x: number): number {
  if (x === 0) return x;
  if (!(x > -1 && x < 36)) return exp(x) - 1;
  const k = Math.floor(x * Math.LOG2E + 0.5);
  const high = x - k * LN2_HIGH;
  const low = k * LN2_LOW;
  return timesPowerOfTwo(1 - timesPowerOfTwo(1, -k) + high + (expExcess(high - low) - low), k);
}

/** log(1 + x), accurate near 0. */
export function frozenLog1p(x: number): number {
  if (x > -0.29 && x < 0.41) return x - logShortfall(x);
  const sum = 1 + x;
  // The second term gives back what rounding took from the sum.
  return sum > 0 && sum < Infinity ? log(sum) + (x - (sum - 1)) / sum : log(sum);
}
