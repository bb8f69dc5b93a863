import { MAX_RESULT } from '../../support/checks/arguments';
import { isWellScaled } from '../../support/lists/weight-scan';
import { TWO_32 } from '../../support/math/binary';

export function check(isMet: unknown, rule: string): asserts isMet {
  if (!isMet) throw new RangeError(`MiniGenerator: ${rule}`);
}

export function refuse(name: string, allowed: string): never {
  check(false, `${name} must be ${allowed}`);
}

export function checkOptions(options: unknown, keys: readonly string[]): void {
  const isObject = typeof options === 'object' && options && !Array.isArray(options);
  const isKnown = isObject && Object.keys(options).every((key) => keys.includes(key));
  check(isKnown, `the options must be an object with only ${keys.join(' and ')}`);
}

/** `extra` is 1 for a range that includes `max`. */
export function checkIntegers(method: string, min: number, max: number, extra: 0 | 1): void {
  const count = Number.isSafeInteger(min) && Number.isSafeInteger(max) ? max - min + extra : 0;
  if (count < 1 || count > TWO_32) refuseBounds(method, min, max);
}

function refuseBounds(method: string, min: unknown, max: unknown): void {
  const given = [min, max].map((bound) => (typeof bound === 'number' ? bound : typeof bound));
  check(false, `${method} needs integers, with 1 to 2^32 results between them, got ${given.join(' and ')}`);
}

export function checkArray(method: string, items: unknown): void {
  if (!Array.isArray(items)) check(false, `${method} needs an array`);
}

export function checkChangeable(method: string, array: unknown): void {
  checkArray(method, array);
  if (!Object.isExtensible(array)) check(false, `${method} needs an array that is not frozen or sealed`);
}

export function checkItems(method: string, items: unknown): void {
  if (!(Array.isArray(items) && items.length)) check(false, `${method} needs an array with items`);
}

export function checkCount(method: string, name: string, count: number, most: number): void {
  most = Math.min(most, MAX_RESULT);
  if (Number.isInteger(count) && count >= 0 && count <= most) return;
  check(false, `${method} needs a ${name} from 0 to ${most}`);
}

/** Checks the weights of some items, and gives their sum. */
export function totalWeight(method: string, items: unknown, weights: unknown): number {
  const areArrays = Array.isArray(items) && Array.isArray(weights) && items.length === weights.length;
  if (!areArrays) check(false, `${method} needs its items and weights as two arrays of one length`);
  let total = 0;
  for (const weight of weights) total += typeof weight === 'number' && weight >= 0 ? weight : NaN;
  check(isWellScaled(total), 'weights must be numbers of at least 0, with a sum from 1e-290 to 1e290');
  return total;
}
