// Options that a method gained after its release. As a callback in an older program, it may get anything in their place.
//
// Such a method has two overloads, since it must pass as a callback that is given anything, yet refuse wrong options in a call.
// The first ends in `passed?: Passed`, with `Passed extends never`. No call can fill that, but the compiler erases type
// parameters when it compares overloads, so any callback's type fits, and so does a fake that names the options.
// The second is the one that `Parameters` reads. It repeats the type parameter, or a fake's parameters would get no types.

import { checkKeys, isRecord } from '../checks/arguments';
import { describe } from '../checks/errors';
import { warnOnce } from '../checks/warnings';
import { soleExtra, warnOfIgnored, type Advice } from './passed';

/**
 * Options, or the index or event that a callback gets in their place. Each has the options' fields, so that those can
 * still be read from a type that was taken with `Parameters`. An index is known by its `valueOf`, since only object
 * types can be spread.
 *
 * @inline
 */
export type OrPassed<Options, Key = number> = Options | (({ valueOf(): Key } | { readonly type: string }) & Options);

function hasOnlyKeys(value: unknown, keys: readonly string[]): boolean {
  if (!isRecord(value)) return false;
  for (const key in value) if (!keys.includes(key)) return false;
  return true;
}

/** Events, real or plain, have a `type`. One with any of `keys` is more likely to be options. */
function isEvent(value: unknown, keys: readonly string[]): boolean {
  return isRecord(value) && typeof value.type === 'string' && !keys.some((key) => key in value);
}

/** For where a number is most likely an index, or the time that a frame's callback gets. */
export const unlessNumber = (advice: string): Advice => ({ number: '', other: advice });

/** Whether an object has one of `keys`, or a key that starts as one does and so is likely to be misspelt. */
function isMeantAsOptions(value: unknown, keys: readonly string[]): boolean {
  if (!isRecord(value) || isEvent(value, keys)) return false;
  for (const name in value) if (keys.some((key) => name.slice(0, 4) === key.slice(0, 4))) return true;
  return false;
}

/**
 * The argument at `place` if it was meant as options, whose mistakes are left for the method to refuse. Anything else is
 * ignored, with a warning if it stands alone. Unless `advice` says more, a number is taken for an index.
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
  if (args.length === place + 1 && isMeantAsOptions(value, keys)) return value as Options;
  const instead = advice ?? unlessNumber(`Its options are an object with ${keys.join(', ')}`);
  warnOfIgnored(method, place, soleExtra(Array.from(args), place), instead);
  return {};
}

/** The only option of a method of a run. */
export interface SoleOption {
  readonly key: string;
  /** Whether a value is of the option's type. */
  readonly fits: (value: unknown) => boolean;
  readonly advice: Advice;
}

/**
 * The value of that option. These methods were released with laxer rules than those of `addedOptions`: they refuse only a
 * lone misspelt key, are silent for any event, and never take a loop's item for options.
 */
export function addedOption(method: string, args: unknown[], { key, fits, advice }: SoleOption): unknown {
  const [value = {}, index] = args;
  if (typeof index === 'number' || isEvent(value, [key])) return undefined;
  const options = value as Record<string, unknown>;
  if (hasOnlyKeys(value, [key])) return options[key];

  const label = `run.${method}`;
  const names = args.length === 1 && isRecord(value) ? Object.keys(value) : [];
  // As `{ contents: true }` and `{ seed: 5 }` are.
  const isMisspelt = names.length === 1 && names[0].toLowerCase().includes(key.slice(-4));
  if (isMisspelt) checkKeys(method, 'options', value, [key]);
  if (names.includes(key) && fits(options[key])) {
    const other = names.find((name) => name !== key);
    warnOnce(label, `${label} ignored ${describe(other)} in its options. Its only option is ${key}.`);
    return options[key];
  }
  warnOfIgnored(label, 0, soleExtra(args, 0), advice);
  return undefined;
}
