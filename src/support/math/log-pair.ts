// The logarithm as a pair, to 2^-66, after Tang ("Table-driven implementation of the logarithm function", 1990).
//
// x = 2^k m, and c is the multiple of 1/64 nearest to m. Then log(m / c) = 2 atanh(s) with s = (m - c) / (m + c), which is
// so small that only the first term of its series needs a pair.

import { TWO_32, nearestExponent, timesPowerOfTwo } from './binary';
import { LN2_HIGH, LN2_LOW } from './log';
import { PAIR, leadingHalf } from './pairs';

const STEPS = 64;

/** Leaves log(m / c) in `PAIR`, for a c of few bits near m. The high part has 26 bits. */
function logOfRatio(m: number, c: number): void {
  const sum = m + c;
  const s = (m - c) / sum;
  const sHigh = leadingHalf(s);
  const sumHigh = leadingHalf(sum);
  const sLow = (m - c - sHigh * sumHigh - sHigh * (m - (sumHigh - c))) / sum;
  const z = s * s;
  PAIR[0] = 2 * sHigh;
  PAIR[1] = 2 * sLow + s * z * (2 / 3 + z * (2 / 5 + z * (2 / 7 + z * (2 / 9))));
}

/** log(n / 64) at 2n, as a multiple of 2^-32, and the rest of it after that. Each follows from its neighbour. */
const LOGS = /* @__PURE__ */ (() => {
  const logs = new Float64Array(3 * STEPS);
  for (const step of [1, -1]) {
    for (let n = STEPS + step; n > 44 && n < 92; n += step) {
      const before = 2 * (n - step);
      logOfRatio(n, n - step);
      const rest = logs[before + 1] + PAIR[1];
      const high = Math.round((PAIR[0] + rest) * TWO_32) / TWO_32;
      logs[2 * n] = logs[before] + high;
      logs[2 * n + 1] = PAIR[0] - high + rest;
    }
  }
  return logs;
})();

/** Leaves the logarithm of a positive, finite x in `PAIR`. */
export function logPair(x: number): void {
  const k = nearestExponent(x);
  const m = timesPowerOfTwo(x, -k);
  const n = (m * STEPS + 0.5) | 0;
  logOfRatio(m, n / STEPS);
  const whole = k * LN2_HIGH + LOGS[2 * n];
  const rest = k * LN2_LOW + LOGS[2 * n + 1] + PAIR[1];
  const first = whole + PAIR[0];
  const low = whole - first + PAIR[0] + rest;
  PAIR[0] = first + low;
  PAIR[1] = first - PAIR[0] + low;
}
