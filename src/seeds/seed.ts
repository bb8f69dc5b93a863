import { isBytes } from '../support/checks/arguments';
import { fitsInBits, refuse, refuseValue } from '../support/checks/errors';
import { TWO_32 } from '../support/math/binary';
import { warnOnce } from '../support/checks/warnings';
import { toHex } from './bytes';
import { checkNormalizable } from './combining-marks';

/** A seed or a label. Only its text counts, so `42`, `42n` and `'42'` are the same. */
export type Seed = string | number | bigint | Date;

const MAX_SEED_LENGTH = 1_000_000;

/** A bigint of that many digits has no more bits than this. */
const MAX_SEED_BITS = 3_321_929;

/** Unlike `instanceof`, this also knows a date from another frame. */
export function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === '[object Date]';
}

/** Checks a seed or label, and gives it in a form that JSON can hold. */
export function readSeed(method: string, parameter: string, seed: unknown): string | number {
  if (typeof seed === 'string') {
    if (seed.length > MAX_SEED_LENGTH && isTooLong(seed)) {
      refuse(method, parameter, 'at most 1,000,000 characters', seed.length);
    }
    checkNormalizable(method, parameter, seed);
    return seed;
  }
  // Adding 0 turns -0 into 0, as JSON would.
  if (Number.isFinite(seed)) return (seed as number) + 0;
  if (typeof seed === 'bigint') {
    if (!fitsInBits(seed, MAX_SEED_BITS)) refuseValue(method, parameter, 'at most 1,000,000 digits', seed);
    return readSeed(method, parameter, String(seed));
  }
  if (isBytes(seed)) refuseBytes(method, parameter);
  if (!isDate(seed)) refuse(method, parameter, 'a string, finite number, bigint or Date', seed);
  if (Number.isNaN(seed.getTime())) refuseValue(method, parameter, 'a valid Date', 'Invalid Date');
  return seed.toISOString();
}

function refuseBytes(method: string, parameter: string): never {
  throw new TypeError(
    `${method}: ${parameter} must be a string, finite number, bigint or Date, got bytes. ` +
      "Pass them as hexadecimal text, such as buffer.toString('hex')",
  );
}

/** A character outside the basic plane takes two code units, and counts once. */
function isTooLong(text: string): boolean {
  return text.length > 2 * MAX_SEED_LENGTH || Array.from(text).length > MAX_SEED_LENGTH;
}

export function warnIfSave(method: string, seed: unknown): void {
  if (typeof seed !== 'string' || !seed.startsWith('{"version":')) return;
  warnOnce('seed', `${method} took a save as its seed. To load it, use from or restore.`);
}

/** It cannot throw, since a program outside strict mode has always run on after such an assignment. */
export function warnOfSeedAssignment(): void {
  warnOnce('seed =', 'Assigning to seed does nothing. Use reseed(seed).');
}

export function isPlainAscii(text: string): boolean {
  return !/[^ -~]/.test(text);
}

/** The text that is hashed: the same however the system that it was typed on spells accents and line ends. */
export function seedText(seed: string | number): string {
  const text = String(seed);
  return isPlainAscii(text) ? text : text.replace(/\r\n?/g, '\n').normalize('NFC');
}

export function automaticSeed(): string {
  const { crypto } = globalThis as { crypto?: { getRandomValues?(words: Uint32Array): Uint32Array } };
  const words = new Uint32Array(4);
  // eslint-disable-next-line no-restricted-syntax -- the last resort, on engines that have no crypto
  return toHex([...(crypto?.getRandomValues?.(words) ?? words.map(() => (Math.random() * TWO_32) ^ Date.now()))]);
}

export function readLabels(method: string, labels: readonly unknown[]): string[] {
  // With no label, every fork would be the same stream.
  if (labels.length === 0) refuse(method, 'labels', 'one or more', undefined);
  return labels.map((label) => seedText(readSeed(method, 'label', label)));
}
