// What passes for a list and is most likely a mistake. Released calls take these, so they warn.

import { isPlainObject } from './arguments';
import { warnOnce } from './warnings';

/** Accents, joiners, variation selectors, keycaps, halves of flags and skin tones. */
const PART_OF_SYMBOL = /[\u0300-\u036f]|\u200d|[\ufe00-\ufe0f]|\u20e3|[\u{1f1e6}-\u{1f1ff}]|[\u{1f3fb}-\u{1f3ff}]/u;

const RANGES = /^\[?(?:[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d)+[^a-zA-Z\d]*$/;
const ALPHABET_NAME = /^(hex|hexadecimal|alpha|alphabetic|alphanumeric|numeric|digits|letters|base\d\d(url)?)$/i;

export function noteSplitSymbols(method: string, text: string): void {
  if (!PART_OF_SYMBOL.test(text)) return;
  const cure = method === 'randomString' ? "Use choices(symbols, length).join('')" : 'Pass an array of them';
  warnOnce(`${method}(text)`, `${method} split your text within symbols that have several code points. ${cure}.`);
}

export function noteUnspeltAlphabet(alphabet: string): void {
  if (!RANGES.test(alphabet) && !ALPHABET_NAME.test(alphabet)) return;
  const cure = "It knows no ranges or names: spell them out, as in '0123456789abcdef'";
  warnOnce('randomString(alphabet)', `randomString picks among the characters of '${alphabet}'. ${cure}.`);
}

/** As `{ width: 3, length: 5 }`. A bare `{ length: 5 }` is an idiom for five places. */
export function noteLengthField(method: string, list: ArrayLike<unknown>): void {
  if (0 in list || !isPlainObject(list) || list.length === 0) return;
  const names = Object.keys(list).filter((name) => name !== 'length');
  if (names.length === 0 || names.some((name) => /^\d+$/.test(name))) return;
  const cure = 'Pass Object.keys or Object.values of it';
  warnOnce(`${method}(object)`, `${method} took your object for a list, since it has a length. ${cure}.`);
}

/** `instead` is the call that reads a `Map`'s values as weights. */
export function noteWeightMap(method: string, items: unknown, instead: string): void {
  const map = items as ReadonlyMap<unknown, unknown>;
  if (Object.prototype.toString.call(items) !== '[object Map]' || map.size === 0) return;
  for (const value of map.values()) if (typeof value !== 'number') return;
  const advice = `For its values as weights, use ${instead}. For its entries, pass [...map]`;
  warnOnce(`${method}(Map)`, `${method} picks a Map's entries, all equally often. ${advice}.`);
}
