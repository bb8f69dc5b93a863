// Argument checks. Each condition says what passes, so that NaN fails.

import { refuse, refuseType } from './errors';

/** The most elements in a result that the library allocates. */
export const MAX_RESULT = 0x1000000;

export function checkFinite(method: string, parameter: string, value: number): void {
  if (!Number.isFinite(value)) refuse(method, parameter, 'a finite number', value);
}

export function checkPositive(method: string, parameter: string, value: number): void {
  if (!(Number.isFinite(value) && value > 0)) refuse(method, parameter, 'a finite number above 0', value);
}

export function checkAtLeast(method: string, parameter: string, value: number, min: number): void {
  if (!(Number.isFinite(value) && value >= min)) refuseBelow(method, parameter, value, min);
}

export function checkBetween(method: string, parameter: string, value: number, min: number, max: number): void {
  if (!(typeof value === 'number' && value >= min && value <= max)) refuseOutside(method, parameter, value, min, max);
}

/** Sums of chances stray by a rounding error, as twenty times 0.05 does. */
const ROUNDING = 1e-9;

/** 0 or 1 for a number that is all but that, and any other value as it is. */
export function nearestEnd(p: number): number {
  if (typeof p !== 'number') return p;
  return Math.abs(p) <= ROUNDING ? 0 : Math.abs(p - 1) <= ROUNDING ? 1 : p;
}

/** Gives a probability from 0 to 1. */
export function readChance(method: string, parameter: string, p: number): number {
  return typeof p === 'number' && p >= 0 && p <= 1 ? p : readStrayChance(method, parameter, p);
}

function readStrayChance(method: string, parameter: string, p: number): number {
  checkBetween(method, parameter, nearestEnd(p), 0, 1);
  return nearestEnd(p);
}

export function checkInteger(
  method: string,
  parameter: string,
  value: number,
  min: number,
  max = Number.MAX_SAFE_INTEGER,
): void {
  if (!(Number.isInteger(value) && value >= min && value <= max)) {
    refuseOutside(method, parameter, value, min, max, 'an integer');
  }
}

// Messages are built out of line, so that the checks stay small enough for an engine to inline.
function refuseBelow(method: string, parameter: string, value: number, min: number): never {
  refuse(method, parameter, `a finite number of at least ${min}`, value);
}

function refuseOutside(
  method: string,
  parameter: string,
  value: number,
  min: number,
  max: number,
  kind = 'a number',
): never {
  refuse(method, parameter, `${kind} from ${min} to ${max}`, value);
}

/** Checks two finite bounds, which may be equal. */
export function checkBounds(method: string, min: number, max: number): void {
  checkFinite(method, 'min', min);
  checkAtLeast(method, 'max', max, min);
}

/** Checks a normal distribution and bounds that may be infinite. With no deviation, they must hold the mean. */
export function checkTruncatedNormal(
  method: string,
  sdName: string,
  mean: number,
  sd: number,
  min: number,
  max: number,
): void {
  checkFinite(method, 'mean', mean);
  checkAtLeast(method, sdName, sd, 0);
  if (min !== -Infinity) checkFinite(method, 'min', min);
  if (max !== Infinity) checkAtLeast(method, 'max', max, min);
  if (sd === 0) checkBetween(method, `mean, if ${sdName} is 0,`, mean, min, max);
}

/** Checks the length of a result that the library would allocate. */
export function checkCount(method: string, parameter: string, value: number): void {
  if (typeof value === 'number' && value > MAX_RESULT) {
    refuse(method, parameter, 'at most 2^24 (for more, use fill with your own array)', value);
  }
  checkInteger(method, parameter, value, 0, MAX_RESULT);
}

export function checkType(method: string, parameter: string, value: unknown, type: string): void {
  if (typeof value !== type) refuseType(method, parameter, `a ${type}`, value);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isPlainObject(value: object): boolean {
  // Not a comparison with Object.prototype, which differs from frame to frame.
  return Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === null;
}

export type Bytes = Uint8Array | ArrayBuffer;

export function isBytes(value: unknown): value is Bytes {
  // Not `instanceof`, which does not know a buffer from another frame.
  return ArrayBuffer.isView(value) || (value as ArrayBuffer | undefined)?.[Symbol.toStringTag] === 'ArrayBuffer';
}

export const isTextOrNumber = (value: unknown) => typeof value === 'string' || Number.isFinite(value);

export const hasKey = (record: object, key: string) => Object.prototype.hasOwnProperty.call(record, key);

export const ownMembersOf = (object: object) => Object.entries(Object.getOwnPropertyDescriptors(object));

/** Checks that a value is an object with no key but the given ones: a misspelt option must not be ignored. */
export function checkKeys(method: string, parameter: string, value: unknown, keys: readonly string[]): void {
  if (!isRecord(value)) refuseType(method, parameter, 'an object', value);
  for (const key in value) {
    if (!keys.includes(key)) refuse(method, `each key of ${parameter}`, `one of ${keys.join(', ')}`, key);
  }
}

/** Reads options whose only key is a boolean. */
export function readFlag(method: string, options: unknown = {}, name: string, fallback = false): boolean {
  checkKeys(method, 'options', options, [name]);
  const { [name]: flag = fallback } = options as Record<string, boolean | undefined>;
  checkType(method, name, flag, 'boolean');
  return flag;
}

/** A method that is passed to `map` or `forEach` gets an index as its second argument, where options would go. */
export function unlessIndex<T>(options: T | number): T | undefined {
  return typeof options === 'number' ? undefined : options;
}
