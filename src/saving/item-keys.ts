// What a snapshot knows an item by, without saving the item. Keys are readable, for messages, and ASCII, so that no
// file encoding can change them. Saves depend on all that is in this file, so its results must never change.

import murmurhash from 'murmurhash';
import { isPlainObject } from '../support/checks/arguments';
import { buildList } from '../support/lists/list-tools';
import { pushText } from '../seeds/bytes';
import { storedIn } from './json-copy';
import type { Fields } from './snapshot';

/** Tells a helper's items apart, in place of their value, `id`, `name` or fields. */
export type KeyFunction<T> = (item: T) => string | number;

export type ItemKey = string | number;

/** Of an item with more fields than this, or longer text, only an evenly spread sample is read. */
const MAX_FIELDS = 4096;
const MAX_TEXT = 65_536;

/** How many values are read from each nested object, the shallowest first. */
const MAX_NESTED = 512;

const MAX_KEY_LENGTH = 80;

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;
export const isPrimitive = (value: unknown) => !isObject(value) && typeof value !== 'function';
const isList = (value: unknown): value is ArrayLike<unknown> => Array.isArray(value) || ArrayBuffer.isView(value);
const isData = (value: unknown): value is Fields => isList(value) || (isObject(value) && isPlainObject(value));

// The package only indexes its input, and a plain array is quicker to make than a typed one.
const hashWord = (bytes: number[], seed: number) => murmurhash.v3(bytes as unknown as Uint8Array, seed | 0);

const shortHash = (text: string) => hashWord(pushText([], text), 0).toString(36);

function spreadPlaces(length: number, most: number): number[] {
  return buildList(Math.min(length, most), (i) => (length > most ? Math.floor((i * (length - 1)) / (most - 1)) : i));
}

function condensed(text: string): string {
  if (text.length <= MAX_TEXT) return text;
  return (
    text.length +
    spreadPlaces(text.length, MAX_FIELDS)
      .map((at) => text[at])
      .join('')
  );
}

function primitiveText(value: unknown, isWhole = false): string {
  if (!isPrimitive(value)) return typeof value;
  return `${typeof value}:${isWhole ? String(value) : condensed(String(value))}`;
}

function namesIn(object: Fields, most: number): string[] {
  if (isList(object) && object.length > most) return ['length', ...spreadPlaces(object.length, most).map(String)];
  return Object.keys(object).sort().slice(0, most);
}

/** An object counts as its `id`, or else its `name`, so that changing its other fields leaves old saves valid. */
function labelOf({ id, name }: Fields): unknown {
  return [id, name].find((value) => value !== undefined && value !== null && isPrimitive(value));
}

function itemText(item: unknown, isWhole: boolean): string {
  if (!isObject(item)) return primitiveText(item, isWhole);
  const label = labelOf(item);
  if (label !== undefined) return `label:${primitiveText(label, isWhole)}`;
  const names = namesIn(item, isWhole ? Infinity : MAX_FIELDS);
  return JSON.stringify(names.map((name) => [name, primitiveText(item[name], isWhole)]));
}

/** The length of a list and a hash of its items. Snapshots that have no keys read every item whole. */
export function hashList(items: readonly unknown[], isWhole = false): string {
  const hash = items.reduce<number>((seed, item) => hashWord(pushText([], itemText(item, isWhole)), seed), 0);
  return `${items.length}:${hash.toString(16)}`;
}

/** No snapshot without keys can be of a longer item, since reading it whole exhausts the engine. */
export function canBeReadWhole(item: unknown): boolean {
  return !(isList(item) && item.length > 5e6) || labelOf(item as unknown as Fields) !== undefined;
}

function escaped(text: string): string {
  const short = text.length > MAX_KEY_LENGTH ? `${text.slice(0, 60)}~${shortHash(condensed(text))}` : text;
  return short.replace(/[^ -~]|\\|^#/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function fieldText(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(condensed(value));
  return typeof value === 'bigint' ? `${value}n` : isPrimitive(value) ? String(value) : typeof value;
}

/** Text and numbers are their own keys. Every other key starts with `#`. */
export function keyOfItem(item: unknown): ItemKey {
  if (typeof item === 'string') return escaped(item);
  if (Number.isFinite(item)) return (item as number) + 0;
  if (!isObject(item)) return `#${escaped(fieldText(item))}`;
  const label = labelOf(item);
  if (label !== undefined) return keyOfItem(label);
  return `#${escaped(
    `{${namesIn(item, MAX_FIELDS)
      .map((name) => `${name}:${fieldText(item[name])}`)
      .join()}}`,
  )}`;
}

function storedValue(object: Fields, name: string): unknown {
  return isList(object) ? object[name] : storedIn(object, name);
}

function hashNested(root: Fields): string {
  const queue = [root];
  const texts: string[] = [];
  for (const object of queue) {
    if (texts.length > MAX_NESTED - 2) break;
    for (const name of namesIn(object, MAX_NESTED - texts.length)) {
      const value = storedValue(object, name);
      texts.push(`${name}:${primitiveText(value)}`);
      if (isData(value)) queue.push(value);
    }
  }
  return shortHash(texts.join());
}

/**
 * What tells apart objects with equal keys: the JSON of a nested `id` or `name` if the object has none of its own, then
 * `~` and a hash of its nested plain data. It is empty for an item that has no such data.
 */
export function detailsOf(items: readonly unknown[]): string[] {
  // Cards often share one large definition.
  const hashes = new Map<Fields, string>();
  const hashOf = (data: Fields) => hashes.get(data) ?? hashes.set(data, hashNested(data)).get(data)!;
  return items.map((item) => {
    if (!isObject(item) || ArrayBuffer.isView(item)) return '';
    const nested = namesIn(item, MAX_FIELDS)
      .map((name) => storedValue(item, name))
      .filter(isData);
    if (nested.length === 0) return '';
    const labels = nested.map((data) => labelOf({ id: storedValue(data, 'id'), name: storedValue(data, 'name') }));
    const label = labelOf(item) === undefined ? labels.find((each) => each !== undefined) : undefined;
    return `${label === undefined ? '' : JSON.stringify(keyOfItem(label))}~${shortHash(nested.map(hashOf).join())}`;
  });
}

/** How many nested objects are searched for class instances. */
const MAX_SEARCHED = 16;

function instanceLabel(instance: Fields): unknown {
  try {
    return labelOf(instance);
  } catch {
    return undefined;
  }
}

/** Without an `id` or `name`, only its texts count: its numbers are likely to change in play. */
function instanceMark(instance: Fields): string {
  const label = instanceLabel(instance);
  if (label !== undefined) return JSON.stringify(keyOfItem(label));
  const values = namesIn(instance, MAX_NESTED).map((name) => storedValue(instance, name));
  const texts = values.filter((value) => typeof value === 'string');
  return texts.length > 0 ? `~${shortHash(texts.map(condensed).join())}` : '';
}

/** What tells apart objects that differ only in a class instance within them. It is empty for any other item. */
export function markOf(item: unknown): string {
  if (!isObject(item) || ArrayBuffer.isView(item) || labelOf(item) !== undefined) return '';
  const queue = [item];
  const marks = [];
  for (const object of queue) {
    for (const name of namesIn(object, MAX_NESTED)) {
      const value = storedValue(object, name);
      if (!isObject(value) || ArrayBuffer.isView(value)) continue;
      if (!isData(value)) marks.push(instanceMark(value));
      else if (queue.length < MAX_SEARCHED) queue.push(value);
    }
  }
  const telling = marks.filter(Boolean);
  return telling.length > 1 ? `~${shortHash(telling.join())}` : (telling[0] ?? '');
}

/** The detail of an item whose nested `id` has been renamed. It has no hash, since that covered the old name. */
export const renamedDetail = (key: ItemKey) => `${JSON.stringify(key)}~`;

export const isRenamedDetail = (detail = '') => detail.endsWith('~');

/** The key of a nested loot table that has no `id`. One that has adds it after a space. */
export const TABLE_KEY = '#table';

export const isTableKey = (key: ItemKey) => String(key).startsWith(TABLE_KEY);

/** The key that `(item) => item.id`, or `item.def.id` and the like, would give. */
export function likelyKey(key: ItemKey, detail = ''): ItemKey {
  const label = detail.slice(0, Math.max(0, detail.lastIndexOf('~')));
  return label ? (JSON.parse(label) as ItemKey) : key;
}

/** A key as people read it. */
export function readableKey(key: ItemKey): ItemKey {
  if (typeof key === 'number') return key;
  return key
    .replace(/^#/, '')
    .replace(/\\u([\da-f]{4})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
