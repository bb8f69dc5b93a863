// JSON data as text: exactly, for saves, and in one spelling, for comparing and hashing.

import { isRecord } from '../support/checks/arguments';
import { setOwn } from './json-copy';

export function hasNegativeZero(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return Object.is(value, -0);
  return Object.values(value).some(hasNegativeZero);
}

/** `JSON.stringify` writes -0 as 0, though `JSON.parse` reads it, and a game's `atan2` can tell the two apart. */
export function exactJson(value: unknown): string {
  if (!hasNegativeZero(value)) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(exactJson).join()}]`;
  if (!isRecord(value)) return '-0';
  const keys = Object.keys(value).filter((key) => value[key] !== undefined);
  const members = keys.map((key) => `${JSON.stringify(key)}:${exactJson(value[key])}`);
  return `{${members.join()}}`;
}

/** JSON text with its keys sorted, which is equal for equal data. */
export function canonicalJson(value: unknown): string {
  return JSON.stringify(withSortedKeys(value));
}

/** A replacer would do, but `JSON.stringify` is many times slower with one. */
export function withSortedKeys(value: unknown, key: string | number = ''): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const { toJSON } = value as { toJSON?: unknown };
  const data: unknown = typeof toJSON === 'function' ? toJSON.call(value, String(key)) : value;
  if (Array.isArray(data)) return data.some((inner) => typeof inner === 'object') ? data.map(withSortedKeys) : data;
  if (!isRecord(data)) return data;
  const sorted = {};
  for (const field of Object.keys(data).sort()) setOwn(sorted, field, withSortedKeys(data[field], field));
  return sorted;
}
