// Options that a method gained after its release. As a callback in an older program, it may get anything in their place.

import { isRecord } from '../checks/arguments';
import { noteSlip, type Advice } from './slip';

/**
 * Options, or the index or event that a callback gets in their place. Each has the options' fields, so that those can
 * still be read from a type that was taken with `Parameters`.
 *
 * @inline
 */
export type OrPassed<Options, Key = number> = Options | ((Key | { readonly type: string }) & Options);

export function hasOnlyKeys(value: unknown, keys: readonly string[]): boolean {
  if (!isRecord(value)) return false;
  for (const key in value) if (!keys.includes(key)) return false;
  return true;
}

/** Events, real or plain, have a `type`. One with any of `keys` is more likely to be options. */
export function isEvent(value: unknown, keys: readonly string[]): boolean {
  return isRecord(value) && typeof value.type === 'string' && !keys.some((key) => key in value);
}

/** For where a number is most likely an index, or the time that a frame's callback gets. */
export const unlessNumber = (advice: string): Advice => ({ number: '', other: advice });

/**
 * The argument at `place`, or no options if a loop, a timer or an event put it there. Any other mistake is left for the
 * method to refuse. Unless `advice` says more, a number is taken for an index, and is ignored without a warning.
 */
export function addedOptions<Options>(
  method: string,
  args: ArrayLike<unknown>,
  place: number,
  keys: readonly string[],
  advice?: Advice,
): Partial<Options> {
  const value = args[place];
  if (value === undefined) return {};
  if (hasOnlyKeys(value, keys)) return value as Options;
  const isPassed = args.length > place + 1 || typeof value === 'number' || isEvent(value, keys);
  if (!isPassed) return value as Options;
  const instead = advice ?? unlessNumber(`Its options are an object with ${keys.join(', ')}`);
  noteSlip(method, Array.from(args), place, instead);
  return {};
}
