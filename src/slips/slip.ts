// A slip is a call that the types refuse, that plain JavaScript runs, and whose result looks right and is not, such as
// `choose(items, weights)`. It cannot throw, since a bound method may be a callback that is given anything. So it warns.
//
// A method only compares `arguments.length`, which costs next to nothing once the call is compiled.

import { isPlainObject } from '../checks/arguments';
import { warn } from '../checks/errors';

type Kind = 'number' | 'string' | 'boolean' | 'function' | 'list' | 'options';

/** What to do instead: for any further argument, or for each kind of one that a user could mean something by. */
export type Advice = string | Partial<Record<Kind | 'other', string>>;

const warned = /* @__PURE__ */ new Set<string>();

/** If a method passes `arguments` on without this call, Safari's engine allocates the object at every draw. */
export const argumentList = (args: IArguments): unknown[] => Array.from(args);

/** Undefined for what says nothing of the caller's intent, such as null or an event. */
function kindOf(value: unknown): Kind | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value !== 'object') return typeof value as Kind;
  if (Symbol.iterator in value) return 'list';
  return isPlainObject(value) ? 'options' : undefined;
}

/** `map`, `forEach` and their kin pass a value, its key and the collection. */
function isMemberOf(collection: unknown, key: unknown, value: unknown): boolean {
  if (typeof collection !== 'object' || collection === null) return false;
  const { has } = collection as Partial<Set<unknown>>;
  if (typeof has === 'function') return has.call(collection, key);
  const isKey = typeof key === 'number' || typeof key === 'string';
  return isKey && Object.is((collection as Record<string, unknown>)[key], value);
}

/** The last arguments tell, since `bind` may have put others before them. */
export function isFromLoop(args: ArrayLike<unknown>): boolean {
  const { length } = args;
  if (length >= 3 && isMemberOf(args[length - 1], args[length - 2], args[length - 3])) return true;
  if (length < 2 || !Number.isInteger(args[length - 1])) return false;
  // Before the index, `Array.from({ length })` passes nothing, and `repeat` a generator.
  const value = args[length - 2];
  return value === undefined || '_stream' in Object(value);
}

export function warnOnce(method: string, message: string): void {
  if (warned.has(method)) return;
  warned.add(method);
  warn(`seedwright: ${message}`);
}

/** Warns if an argument beyond the `count` that a method reads seems to mean something. It shows no value, as one may be a secret. */
export function noteSlip(method: string, args: unknown[], count: number, advice: Advice): void {
  if (warned.has(method) || isFromLoop(args)) return;
  for (let place = count; place < args.length; place++) {
    const kind = kindOf(args[place]);
    if (!kind) continue;
    const instead = typeof advice === 'string' ? advice : (advice[kind] ?? advice.other);
    if (instead) return warnOnce(method, `${method} ignored argument ${place + 1} (${kind}). ${instead}.`);
  }
}

/** A `Run` takes its options third, and a `Generator` second. A subclass may have a third argument of its own. */
export function noteMisplacedSource(args: unknown[]): void {
  if (kindOf(args[2]) !== 'options' || !('source' in (args[2] as object))) return;
  noteSlip('new Generator', args, 2, 'Write new Generator(seed, { source })');
}
