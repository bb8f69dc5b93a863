import { checkBetween, checkInteger } from '../../support/checks/arguments';
import { roundDecimal } from '../../support/math/decimal';

/**
 * Rounds a number as it is written, halves away from zero. Negative `decimals` round to tens, hundreds and so on.
 *
 * @param decimals An integer from -300 to 300.
 * @example
 * roundTo(1.005, 2); // => 1.01
 */
export function roundTo(x: number, decimals: number): number {
  checkBetween('roundTo', 'x', x, -Infinity, Infinity);
  checkInteger('roundTo', 'decimals', decimals, -300, 300);
  return Number.isFinite(x) ? roundDecimal(x, decimals) : x;
}
