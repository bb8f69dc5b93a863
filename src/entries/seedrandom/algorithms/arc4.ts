// Ron Rivest's RC4, with the keys and floats that David Bau designed for seedrandom.

import { countTry } from '../../../sources/stuck';
import { TWO_53 } from '../../../support/math/binary';

export const SIZE = 256;

/** Folds text of any length into a key, which grows to at most 256 bytes. */
export function foldInto(key: number[], text: string): number[] {
  let carried = 0;
  for (let i = 0; i < text.length; i++) {
    const place = i % SIZE;
    if (place < key.length) carried ^= 19 * key[place];
    key[place] = (carried + text.charCodeAt(i)) & 0xff;
  }
  return key;
}

export class Arc4 {
  i = 0;
  j = 0;
  readonly box = new Uint8Array(SIZE);

  constructor(key: number[]) {
    if (key.length === 0) key = [0];
    const { box } = this;
    for (let i = 0; i < SIZE; i++) box[i] = i;
    for (let i = 0, j = 0; i < SIZE; i++) {
      const moved = box[i];
      j = (j + moved + key[i % key.length]) & 0xff;
      box[i] = box[j];
      box[j] = moved;
    }
    // The first bytes give the key away, so they are dropped.
    this.bytes(SIZE);
  }

  /** Steps `count` times. Gives the last four bytes, with the earliest on top. */
  bytes(count: number): number {
    const { box } = this;
    let { i, j } = this;
    let word = 0;
    for (; count > 0; count--) {
      i = (i + 1) & 0xff;
      const first = box[i];
      j = (j + first) & 0xff;
      const second = box[j];
      box[i] = second;
      box[j] = first;
      word = (word << 8) | box[(first + second) & 0xff];
    }
    this.i = i;
    this.j = j;
    return word;
  }

  /** The bytes are the digits of a fraction, which is cut off after 53 significant bits. */
  random(): number {
    let high = this.bytes(3);
    let low = this.bytes(4) >>> 0;
    let scale = 1 / (8 * TWO_53);
    for (let tries = 0; high < 0x100000; tries = countTry(tries)) {
      high = (high << 8) | (low >>> 24);
      low = ((low << 8) | this.bytes(1)) >>> 0;
      scale /= SIZE;
    }
    const extraBits = 11 - Math.clz32(high);
    return (high * 0x100000000 + (((low >>> extraBits) << extraBits) >>> 0)) * scale;
  }

  /** Adds the box to the end of a plain array, many times sooner than `Array.from` would make one. */
  appendBox(list: number[]): number[] {
    for (let i = 0; i < SIZE; i++) list.push(this.box[i]);
    return list;
  }
}
