// Text to 128-bit keys. docs/porting.md specifies this file.

import type { Key } from '../sources/source';
import { pushText } from './bytes';
import { hashIntoLanes, keyInLanes } from './murmur';

/** The first fractional words of π: four hash seeds with no relation to each other. */
export const ROOT_KEY: Key = [0x243f6a88, 0x85a308d3, 0x13198a2e, 0x03707344];

/** Room for a twister's state. Making a buffer takes longer than hashing a short text does. */
export const SCRATCH = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(4096));

/** Hashes some bytes, and after them some words with the low byte first. */
export function hashBytes(bytes: number[], seeds: Key, words: readonly number[] = []): Key {
  const length = bytes.length + 4 * words.length;
  const view = length + 4 <= SCRATCH.byteLength ? SCRATCH : new DataView(new ArrayBuffer(length + 4));
  for (let i = 0; i < bytes.length; i++) view.setUint8(i, bytes[i]);
  for (let i = 0; i < words.length; i++) view.setInt32(bytes.length + 4 * i, words[i], true);
  hashIntoLanes(view, length, seeds);
  return keyInLanes();
}

export function hashText(text: string, seeds = ROOT_KEY): Key {
  return hashBytes(pushText([], text), seeds);
}

export function hashState(name: string, state: readonly number[]): Key {
  return hashBytes(pushText([], name), ROOT_KEY, state);
}
