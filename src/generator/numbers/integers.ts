import { checkBetween } from '../../support/checks/arguments';
import { refuse } from '../../support/checks/errors';
import { buildList } from '../../support/lists/list-tools';
import { TWO_53 } from '../../support/math/binary';
import { toHex } from '../../seeds/bytes';
import type { BaseSource } from '../../sources/base-source';
import { ForeignAdapter } from '../../sources/foreign';
import { countTry } from '../../sources/stuck';
import type { Curve } from './curve';
import { pickFloat, pickOffset } from './picks';

/** Checks bounds that may be fractional. `last` is the greatest integer that `max` admits. */
function checkIntegerRange(method: string, min: number, max: number, last: number): void {
  if (!(typeof min === 'number' && min > -TWO_53 && min <= last && last < TWO_53 && max <= TWO_53)) {
    refuseIntegerRange(method, min, max, last);
  }
}

/** Checks the range of `randomInt`. Gives its last integer. */
export function checkExclusiveRange(min: number, max: number): number {
  const last = typeof max === 'number' ? Math.ceil(max) - 1 : NaN;
  checkIntegerRange('randomInt', min, max, last);
  return last;
}

/** The same for a range that includes `max`. Gives its last integer. */
export function checkInclusiveRange(method: string, min: number, max: number): number {
  const last = typeof max === 'number' ? Math.floor(max) : NaN;
  checkIntegerRange(method, min, max, last);
  return last;
}

function refuseIntegerRange(method: string, min: number, max: number, last: number): never {
  checkBetween(method, 'min', min, 1 - TWO_53, TWO_53 - 1);
  checkBetween(method, 'max', max, 1 - TWO_53, last === max ? TWO_53 - 1 : TWO_53);
  refuse(method, 'max', `high enough that the range from min (${min}) holds an integer`, max);
}

/** An integer from first to last, both safe and both included. */
export function pickInteger(source: BaseSource, curve: Curve | null, first: number, last: number): number {
  const count = last - first + 1;
  return count < TWO_53 ? first + pickOffset(source, curve, count) : pickWideInteger(source, curve, first, last);
}

/** For ranges whose size is not a safe integer. */
function pickWideInteger(source: BaseSource, curve: Curve | null, first: number, last: number): number {
  if (curve || source instanceof ForeignAdapter) {
    const u = pickFloat(source, curve);
    const value = first + Math.floor(u * (last - first + 1));
    return u > 1 ? value : Math.min(value, last);
  }
  return Number(BigInt(first) + bigIntBelow(source, BigInt(last) - BigInt(first) + BigInt(1)));
}

export const MAX_BIGINT_BITS = 0x4000000;

/** Draws as many bits as n - 1 has, the high ones first, until they make a number below n. */
export function bigIntBelow(source: BaseSource, n: bigint): bigint {
  if (n <= TWO_53) return BigInt(source.below(Number(n)));
  const largest = (n - BigInt(1)).toString(16);
  const bits = 4 * (largest.length - 1) + 32 - Math.clz32(parseInt(largest[0], 16));
  const words = Math.ceil(bits / 32);
  for (let tries = 0; ; tries = countTry(tries)) {
    let digits = '0x';
    for (let i = 0; i < words; i += 1024) digits += toHex(buildList(Math.min(1024, words - i), () => source.next()));
    const value = BigInt(digits) >> BigInt(words * 32 - bits);
    if (value < n) return value;
  }
}

/** The everyday bounds, which need none of the care above. */
export const isSmallRange = (min: number, max: number): boolean =>
  typeof min === 'number' && typeof max === 'number' && (min | 0) === min && (max | 0) === max && min < max;
