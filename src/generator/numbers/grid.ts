// Evenly spaced decimals. A point is a whole number divided by a power of ten, which gives the double nearest to the
// decimal: 3 / 10 is 0.3, where 3 * 0.1 is not.

import { checkInteger, checkPositive } from '../../support/checks/arguments';
import { refuse } from '../../support/checks/errors';
import { TWO_53 } from '../../support/math/binary';
import { decimalsOf, shiftDecimal } from '../../support/math/decimal';

export interface Grid {
  count: number;
  at(index: number): number;
}

/** Decimals of up to 15 digits survive in a double. */
const MAX_WHOLE = 1e15;

/** 10^22 is the last power of ten that a double holds exactly. */
const MAX_DECIMALS = 22;

/** The greatest whole number that, divided by scale, is at most x. */
function wholeAtMost(x: number, scale: number): number {
  const whole = Math.round(x * scale);
  return whole / scale > x ? whole - 1 : whole;
}

function wholeGrid(min: number, max: number, stride: number, scale: number): Grid {
  const first = 0 - wholeAtMost(-min, scale);
  const count = Math.floor((wholeAtMost(max, scale) - first) / stride) + 1;
  return { count, at: (index) => (first + index * stride) / scale };
}

/** The numbers from min to max that have at most so many decimals. */
export function decimalGrid(method: string, min: number, max: number, decimals: number): Grid {
  checkInteger(method, 'decimals', decimals, 0, MAX_DECIMALS);
  const scale = shiftDecimal(1, decimals);
  if (Math.max(-min, max) * scale > MAX_WHOLE) refuse(method, 'decimals', 'few enough for 15 digits in all', decimals);
  const grid = wholeGrid(min, max, 1, scale);
  if (grid.count < 1) refuse(method, 'decimals', `enough to write a number from ${min} to ${max}`, decimals);
  return grid;
}

/** min, min + step and so on, up to max. */
export function stepGrid(method: string, min: number, max: number, step: number): Grid {
  checkPositive(method, 'step', step);
  const decimals = Math.max(decimalsOf(min), decimalsOf(step));
  const scale = shiftDecimal(1, decimals);
  if (decimals <= MAX_DECIMALS && Math.max(-min, max, step) * scale <= MAX_WHOLE) {
    return wholeGrid(min, max, shiftDecimal(step, decimals), scale);
  }
  // A step such as 1/3 is no short decimal. Its last point counts if only rounding takes it past max.
  const steps = (max - min) / step;
  if (!(steps < TWO_53)) refuse(method, 'step', 'large enough for fewer than 2^53 points', step);
  const last = Math.floor(steps + 1e-9);
  return { count: last + 1, at: (index) => Math.min(min + index * step, index === last ? max : Infinity) };
}
