// Logarithms of factorials, and of the two expressions in which they would cancel.
//
// log(10^15!) is 3 * 10^16, so its last bit is worth 4: a rejection test cannot use differences of such values. For
// large arguments the leading terms of Stirling's series are therefore cancelled on paper, as in Loader, "Fast and
// accurate computation of binomial probabilities", 2000.

import { log } from '../math/log';
import { frozenLog1p } from './near-one';

const TABLE_SIZE = 1024;

/** log(n!) - (n log n - n + log(2πn) / 2). The first omitted term is below 10^-17 from n = 19 on. */
function stirlingRemainder(n: number): number {
  const z = 1 / (n * n);
  return (1 / 12 - z * (1 / 360 - z * (1 / 1260 - z * (1 / 1680 - z * (1 / 1188))))) / n;
}

function stirling(n: number): number {
  return n * (log(n) - 1) + (0.5 * log(2 * Math.PI * n) + stirlingRemainder(n));
}

const TABLE = /* @__PURE__ */ (() => {
  const table = new Float64Array(TABLE_SIZE);
  // Factorials are exact in a double up to 22!.
  for (let n = 1, factorial = 1; n < TABLE_SIZE; n++) table[n] = n <= 22 ? log((factorial *= n)) : stirling(n);
  return table;
})();

/** log(n!) for an integer n >= 0. */
export function logFactorial(n: number): number {
  return n < TABLE_SIZE ? TABLE[n | 0] : stirling(n);
}

/** log(a! / b!), accurate when a and b are large and close. */
export function logFactorialRatio(a: number, b: number): number {
  if (a < TABLE_SIZE || b < TABLE_SIZE) return logFactorial(a) - logFactorial(b);
  return (b + 0.5) * frozenLog1p((a - b) / b) + (a - b) * (log(a) - 1) + (stirlingRemainder(a) - stirlingRemainder(b));
}

/** log(mean^k e^-mean / k!), accurate when k and mean are large and close. */
export function logPoissonMass(k: number, mean: number, logMean = log(mean)): number {
  if (k < TABLE_SIZE) return k * logMean - mean - logFactorial(k);
  return k * frozenLog1p((mean - k) / k) + (k - mean) - 0.5 * log(2 * Math.PI * k) - stirlingRemainder(k);
}
