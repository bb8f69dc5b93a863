// Between bytes and words. A key's words are big-endian, so that their hexadecimal digits are those of its bytes.

import { pushText } from '../../seeds/bytes';
import type { Key } from '../../sources/source';

export function keyOfBytes(bytes: Uint8Array): Key {
  const words = [];
  for (let at = 0; at < bytes.length; at += 4) {
    words.push(((bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3]) >>> 0);
  }
  // Eight words, where other algorithms have four. Only its own deriver and source read them.
  return words as unknown as Key;
}

export function bytesOfKey(key: readonly number[]): Uint8Array {
  const bytes = new Uint8Array(4 * key.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = key[at >> 2] >>> (24 - 8 * (at & 3));
  return bytes;
}

/** Not every engine has a `TextEncoder`. */
export const utf8 = (text: string) => new Uint8Array(pushText([], text).slice(4));
