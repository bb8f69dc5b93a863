import { buildList } from '../lists/list-tools';
import type { List } from '../lists/list-types';
import { MAX_RESULT, checkCount, checkInteger, isRecord } from './arguments';
import { refuse, refuseType } from './errors';
import { noteLengthField, noteSplitSymbols } from './odd-lists';

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Iterable<unknown> | undefined)?.[Symbol.iterator] === 'function';
}

function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  const length = typeof value === 'object' && (value as ArrayLike<unknown> | null)?.length;
  return Number.isSafeInteger(length) && (length as number) >= 0;
}

/** Gives indexed access to a list, copying it only if it has none. */
export function readList<T>(method: string, parameter: string, list: List<T>): ArrayLike<T> {
  return Array.isArray(list) ? list : readOtherList(method, parameter, list);
}

function readOtherList<T>(method: string, parameter: string, list: List<T>): ArrayLike<T> {
  if (typeof list === 'string') noteSplitSymbols(method, list);
  if (!isArrayLike(list)) return collect(method, parameter, list);
  noteLengthField(method, list);
  return list;
}

/** The items of a collection are in memory already. Any other iterator may make each anew, and may never end. */
const COLLECTION_ITERATORS = /^(Array|Map|Set) Iterator$/;

/** As many small objects as fit in a small heap. */
const MAX_MADE_ITEMS = 0x200000;

/** An array that grows needs room for its old and new elements at once, so items are gathered in pieces. */
const PIECE = 0x10000;

function collect<T>(method: string, parameter: string, list: Iterable<T>): T[] {
  if (!isIterable(list)) refuseOtherThanList(method, parameter, list);
  const { size, [Symbol.toStringTag]: tag } = list as { size?: unknown; [Symbol.toStringTag]?: string };
  const isHeld = typeof list === 'string' || typeof size === 'number' || COLLECTION_ITERATORS.test(tag ?? '');
  const pieces: T[][] = [];
  let piece: T[] = [];
  let length = 0;
  let made = 0;
  for (const item of list) {
    if (++length > MAX_RESULT) refuse(method, `the length of ${parameter}`, 'at most 2^24', length);
    if (!isHeld && typeof item !== 'number' && ++made > MAX_MADE_ITEMS) {
      refuse(
        method,
        `the length of ${parameter}`,
        'at most 2^21 for an iterator of more than numbers (pass an array)',
        made,
      );
    }
    if (piece.push(item) < PIECE) continue;
    pieces.push(piece);
    piece = [];
  }
  return pieces.length > 0 ? ([] as T[]).concat(...pieces, piece) : piece;
}

function refuseOtherThanList(method: string, parameter: string, value: unknown): never {
  const takesCards = method === 'deck' || method === 'pile';
  const values = (takesCards || parameter === 'items') && isRecord(value) ? Object.values(value) : [];
  const holdsNumbers = values.length > 0 && values.every((each) => typeof each === 'number');
  const advice = takesCards
    ? 'for counts, pass Object.entries(counts).flatMap(([card, n]) => Array(n).fill(card))'
    : 'an object of weights is for weightedChoice(table), weightedSample(table, k) and weightedTable(table) alone';
  refuseType(method, parameter, holdsNumbers ? `a list (${advice})` : 'a list', value);
}

export function checkLength(method: string, parameter: string, length: number, min: number): void {
  if (length < min)
    refuse(method, `the length of ${parameter}`, min > 1 ? `at least ${min}` : 'above 0 (not empty)', length);
}

export function readNonEmptyList<T>(method: string, parameter: string, list: List<T>): ArrayLike<T> {
  const items = readList(method, parameter, list);
  checkLength(method, parameter, items.length, 1);
  return items;
}

/** A private copy of a non-empty list, for helpers that outlive the call. */
export function copyList<T>(method: string, parameter: string, list: List<T>): T[] {
  const items = readNonEmptyList(method, parameter, list);
  checkCount(method, `the length of ${parameter}`, items.length);
  return Array.from(items);
}

export function checkWritable(method: string, parameter: string, list: unknown): void {
  if (!isArrayLike(list) || (!ArrayBuffer.isView(list) && Object.isFrozen(list) && list.length > 0)) {
    refuseType(method, parameter, 'an array or typed array that is not frozen', list);
  }
  // Anything else that claims such a length is no real list, and writing to it would exhaust the heap.
  const max = Array.isArray(list) ? 8 * MAX_RESULT : MAX_RESULT;
  if (list.length > max && !ArrayBuffer.isView(list)) {
    refuse(method, `the length of ${parameter}`, `at most ${max}, unless it is a typed array`, list.length);
  }
}

/** What to pick from: the items of a list, or the integers below a number. */
export interface Population<T> {
  size: number;
  list: ArrayLike<T> | null;
}

export function readPopulation<T>(method: string, items: List<T> | number, minSize: number): Population<T> {
  if (typeof items === 'number') {
    checkInteger(method, 'n', items, minSize);
    return { size: items, list: null };
  }
  const list = readList(method, 'items', items);
  checkLength(method, 'items', list.length, minSize);
  return { size: list.length, list };
}

/** The `next()` and `next(n)` of a helper. */
export function oneOrMany<T>(method: string, n: number | undefined, draw: () => T): T | T[] {
  if (n === undefined) return draw();
  checkCount(method, 'n', n);
  return buildList(n, draw);
}
