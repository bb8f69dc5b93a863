import { isPlainObject } from '../checks/arguments';

export type Kind = 'number' | 'string' | 'boolean' | 'function' | 'list' | 'options';

/** Undefined for what says nothing of the caller's intent, such as null or an event. */
export function kindOf(value: unknown): Kind | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value !== 'object') return typeof value as Kind;
  if (Symbol.iterator in value) return 'list';
  return isPlainObject(value) ? 'options' : undefined;
}
