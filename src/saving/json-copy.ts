import { isPlainObject, isRecord } from '../support/checks/arguments';
import { refuse, refuseValue } from '../support/checks/errors';
import { buildList } from '../support/lists/list-tools';

/** Deeper than this is almost surely a cycle. */
const MAX_DEPTH = 200;

/** An object that is listed in several places is copied for each, which can unfold without end. */
const MAX_CONTAINERS = 0x200000;

const FOR_TYPED_ARRAYS =
  '. In a run, give it a part of your own: { tiles, save: () => Array.from(tiles), restore: (saved) => tiles.set(saved) }';

export function isContainer(value: unknown): value is object {
  return Array.isArray(value) || (isRecord(value) && isPlainObject(value));
}

/** A getter may have effects or throw, so only stored values count. */
export function storedIn(holder: unknown, key: string): unknown {
  return Object.getOwnPropertyDescriptor(Object(holder), key)?.value;
}

/** For messages. Null unless the value is an instance of a class that has a name. */
export function classNameOf(value: unknown): string | null {
  if (!isRecord(value) || isPlainObject(value)) return null;
  const name = storedIn(storedIn(Object.getPrototypeOf(value), 'constructor'), 'name');
  return (typeof name === 'string' && name) || null;
}

/** A deep copy of JSON data. What JSON would silently change, such as a `Map` or NaN, is refused. */
export function copyJson<T>(method: string, parameter: string, whole: T, budget = MAX_CONTAINERS): T {
  const copy = (value: unknown, depth: number): unknown => {
    if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value))
      return value;
    if (typeof value === 'object') {
      if (depth >= MAX_DEPTH) refuse(method, parameter, 'plain JSON data of at most 200 levels, with no cycle', whole);
      if (--budget < 0) refuseValue(method, parameter, 'at most 2^21 arrays and objects in all', whole);
      if (Array.isArray(value)) return buildList(value.length, (i) => copy(value[i], depth + 1));
      if (isPlainObject(value)) {
        const copied = {};
        for (const key of Object.keys(value)) {
          const inner = (value as Record<string, unknown>)[key];
          if (inner !== undefined) setOwn(copied, key, copy(inner, depth + 1));
        }
        return copied;
      }
    }
    const className = classNameOf(value);
    if (!className) refuse(method, parameter, 'plain JSON data', value);
    const advice = ArrayBuffer.isView(value) ? FOR_TYPED_ARRAYS : '';
    throw new TypeError(`${method}: ${parameter} must be plain JSON data, got an instance of ${className}${advice}`);
  };
  return copy(whole, 0) as T;
}

/** A quicker deep copy, for data that `copyJson` has checked. */
export function cloneJson<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(cloneJson) as T;
  const copy = { ...value } as Record<string, unknown>;
  for (const key of Object.keys(copy)) copy[key] = cloneJson(copy[key]);
  return copy as T;
}

/** A deep copy of the arrays and plain objects in a value. Whatever else it holds is shared. */
export function copyContainers<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (!isContainer(value)) return value;
  if (copies.has(value)) return copies.get(value) as T;
  // Spreading makes even `__proto__` an own key, which can then be assigned to.
  const copy = (Array.isArray(value) ? value.slice() : { ...value }) as Record<string, unknown>;
  copies.set(value, copy);
  for (const key of Object.keys(copy)) copy[key] = copyContainers(copy[key], copies);
  return copy as T;
}

/** Whether a value would be saved just as this JSON data is, to the order of its keys and the sign of a zero. */
export function isSameJson(value: unknown, data: unknown): boolean {
  if (Object.is(value, data)) return true;
  if (Array.isArray(data)) {
    if (!Array.isArray(value) || value.length !== data.length) return false;
    for (let i = 0; i < data.length; i++) if (!isSameJson(value[i], data[i])) return false;
    return true;
  }
  if (!isRecord(data) || !isRecord(value) || !isPlainObject(value)) return false;
  const keys = Object.keys(data);
  let count = 0;
  for (const key in value) if (key !== keys[count++] || !isSameJson(value[key], data[key])) return false;
  return count === keys.length;
}

/** Assigning to `__proto__` would change the prototype. */
export function setOwn(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key === '__proto__')
    Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
  else object[key] = value;
}
