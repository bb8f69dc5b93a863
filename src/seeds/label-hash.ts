// The hash of hash.ts for the labels of forks and of `randomAt`, which games ask for at every tile. Plain labels are
// written into one buffer with no text in between.

import { floatFromWords } from '../sources/base-source';
import type { Key } from '../sources/source';
import { pushText } from './bytes';
import { ROOT_KEY, SCRATCH, hashBytes, hashText } from './hash';
import { hashLongText } from './long-text';
import { hashIntoLanes, keyInLanes, lanes } from './murmur';
import { readLabels } from './seed';

/** Leaves room in the buffer for a number that starts there, and for what the hash reads past the end. */
const CAPACITY = 4000;

/** Each gives the position after what it wrote, or -1 if the label is not plain or does not fit. */
function writeText(text: string, at: number): number {
  if (at + text.length > CAPACITY) return -1;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 32 || code > 126) return -1;
    SCRATCH.setUint8(at++, code);
  }
  return at;
}

function writeInteger(integer: number, at: number): number {
  if (at > CAPACITY) return -1;
  if (integer < 0) SCRATCH.setUint8(at++, 45);
  const size = Math.abs(integer) >>> 0;
  let end = at + 1;
  for (let rest = size; rest > 9; rest = (rest / 10) >>> 0) end++;
  for (let rest = size, place = end; place > at; rest = (rest / 10) >>> 0) SCRATCH.setUint8(--place, 48 + (rest % 10));
  return end;
}

function writeLabels(labels: readonly unknown[]): number {
  let at = 0;
  for (let i = 0; i < labels.length; i++) {
    const label = labels[i];
    let end = -1;
    if (typeof label === 'string') end = writeText(label, at + 4);
    else if (typeof label === 'number' && (label | 0) === label) end = writeInteger(label | 0, at + 4);
    if (end < 0) return 0;
    SCRATCH.setInt32(at, end - at - 4, true);
    at = end;
  }
  return at;
}

/** False, with nothing done, unless the labels are plain. */
function hashPlainLabels(labels: readonly unknown[], key: Key): boolean {
  const length = writeLabels(labels);
  if (length === 0) return false;
  hashIntoLanes(SCRATCH, length, key);
  return true;
}

/** The same as `hashText`, for a label that has been read. */
export function hashLabel(label: string, key = ROOT_KEY): Key {
  if (label.length > CAPACITY) return hashLongText(label, key);
  if (!hashPlainLabels([label], key)) return hashText(label, key);
  return keyInLanes();
}

export function floatAt(labels: readonly unknown[], key: Key): number {
  if (!hashPlainLabels(labels, key)) lanes.set(hashBytes(readLabels('randomAt', labels).reduce(pushText, []), key));
  return floatFromWords(lanes[0] ^ lanes[2], lanes[1] ^ lanes[3]);
}
