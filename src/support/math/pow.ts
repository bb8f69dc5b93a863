// x^y as exp(y log x), all in pairs. Before its one rounding the result is within a tenth of an ulp, so a power that a double
// can hold comes out exact.

import { expRounded } from './exp-pair';
import { logPair } from './log-pair';
import { PAIR, productError } from './pairs';

function powOfPositive(x: number, y: number): number {
  if (x === 1) return Math.abs(y) < Infinity ? 1 : NaN;
  if (x === 0 || x === Infinity) return x > 1 === y > 0 ? Infinity : 0;
  logPair(x);
  const product = y * PAIR[0];
  if (!(Math.abs(product) < 746)) return product < 0 ? 0 : Infinity;
  return expRounded(product, productError(y, PAIR[0]) + y * PAIR[1], 0);
}

/**
 * x^y, to under 1 ulp, and exact for integers whose power a double holds. A negative x needs a whole y. As in `Math.pow`,
 * 1 to an infinite power is NaN.
 *
 * @example
 * pow(10, 22); // => 1e22
 */
export const pow = (x: number, y: number): number => {
  x = +x;
  y = +y;
  if (y === 2) return x * x;
  if (y === 0) return 1;
  if (x !== x || y !== y) return NaN;
  if (x > 0) return y === 0.5 ? Math.sqrt(x) : powOfPositive(x, y);
  if (Math.floor(y) !== y && x < 0 && x > -Infinity) return NaN;
  const size = powOfPositive(Math.abs(x), y);
  const isNegative = x < 0 || 1 / x < 0;
  return isNegative && Math.abs(y % 2) === 1 ? -size : size;
};
