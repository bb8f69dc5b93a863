// A slip is a call that the types refuse, that plain JavaScript runs, and whose result looks right and is not, such as
// `choose(items, weights)`. It cannot throw, since a bound method may be a callback that is given anything. So it warns.
//
// A method only compares `arguments.length`, which costs nothing once the call is compiled.

import { isPlainObject } from '../checks/arguments';
import { warn } from '../checks/errors';

const KIND_NAMES = {
  number: 'a number',
  string: 'text',
  boolean: 'true or false',
  function: 'a function',
  list: 'a list',
  options: 'options',
};

type Kind = keyof typeof KIND_NAMES;

/** For each kind of further argument that a user could mean something by, the call that does that. */
export interface Slip extends Partial<Record<Kind, string>> {
  /** The method, with all the parameters that it reads. */
  readonly call: string;
  /** For any of the kinds that has no advice of its own. */
  readonly other?: string;
}

const warned = /* @__PURE__ */ new Set<string>();

/** Undefined for what says nothing of the caller's intent, such as null or an event. */
function kindOf(value: unknown): Kind | undefined {
  const type = typeof value;
  if (type === 'bigint') return 'number';
  if (type in KIND_NAMES) return type as Kind;
  if (type !== 'object' || value === null) return undefined;
  if (Symbol.iterator in (value as object)) return 'list';
  return isPlainObject(value as object) ? 'options' : undefined;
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
function isFromLoop(args: ArrayLike<unknown>): boolean {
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

/** Warns if the arguments beyond those that a method reads seem to mean something. It shows no value, as one may be a secret. */
export function noteSlip(slip: Slip, args: ArrayLike<unknown>): void {
  const { call } = slip;
  if (warned.has(call) || isFromLoop(args)) return;
  const parameters = call.endsWith('()') ? 0 : call.split(',').length;
  for (let place = parameters; place < args.length; place++) {
    const kind = kindOf(args[place]);
    const advice = kind && (slip[kind] ?? slip.other);
    if (advice)
      return warnOnce(call, `${call} ignored argument ${place + 1}, which is ${KIND_NAMES[kind]}. ${advice}.`);
  }
}
