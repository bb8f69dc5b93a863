// What a method was passed beyond the arguments that it reads.

import { isPlainObject } from '../checks/arguments';
import { warnOnce } from '../checks/warnings';

export type Kind = 'number' | 'string' | 'boolean' | 'function' | 'list' | 'options';

/** What to do instead: for any extra argument, or for each kind of one that a user could mean something by. */
export type Advice = string | Partial<Record<Kind | 'other', string>>;

/** If a method passes `arguments` on without this call, Safari's engine allocates the object at every draw. */
export const argumentList = (args: IArguments): unknown[] => Array.from(args);

/** Undefined for what says nothing of the caller's intent, such as null or an event. */
export function kindOf(value: unknown): Kind | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value !== 'object') return typeof value as Kind;
  if (Symbol.iterator in value) return 'list';
  const isProcessEvent = 'delay' in value && 'time' in value;
  return isPlainObject(value) && !isProcessEvent ? 'options' : undefined;
}

/** `map`, `forEach` and their kin pass a value, its key and the collection. They come last, since `bind` may put others first. */
export function endsInCollection(args: unknown[]): boolean {
  const [value, key, collection] = args.slice(-3);
  if (!collection || typeof collection !== 'object') return false;
  const { has } = collection as Partial<Set<unknown>>;
  if (typeof has === 'function') return has.call(collection, key);
  const isKey = typeof key === 'number' || typeof key === 'string';
  return isKey && Object.is((collection as Record<string, unknown>)[key], value);
}

/** The one argument after the `count` that a method reads. Undefined if there are more, or if a loop passed it. */
export function soleExtra(args: unknown[], count: number): unknown {
  return args.length === count + 1 && !endsInCollection(args) ? args[count] : undefined;
}

/** Warns of the argument at `place`, if there is advice for its kind. It shows no value, as one may be a secret. */
export function warnOfIgnored(method: string, place: number, value: unknown, advice: Advice): void {
  const kind = kindOf(value);
  if (!kind) return;
  const instead = typeof advice === 'string' ? advice : (advice[kind] ?? advice.other);
  if (instead) warnOnce(method + instead, `${method} ignored argument ${place + 1} (${kind}). ${instead}.`);
}
