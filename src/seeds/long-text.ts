import type { Key } from '../sources/source';
import { pushText } from './bytes';
import { hashIntoLanes, keyInLanes } from './murmur';

/** A run takes a fingerprint at every frame, and fresh memory is slower to write to. */
let reused: Uint8Array | null = null;

function bufferOf(size: number): Uint8Array {
  if (reused === null || reused.length < size) reused = new Uint8Array(Math.ceil(1.25 * size));
  return reused;
}

interface Encoder {
  encodeInto?(text: string, bytes: Uint8Array): { written: number };
}

/** Only ASCII is left to the engine's encoder, if it has one, since that changes a lone surrogate. */
function isWrittenByEngine(text: string, bytes: Uint8Array): boolean {
  const { TextEncoder } = globalThis as { TextEncoder?: new () => Encoder };
  return TextEncoder !== undefined && new TextEncoder().encodeInto?.(text, bytes).written === text.length;
}

/** Gives the number of bytes. */
function writeUtf8(text: string, bytes: Uint8Array): number {
  if (isWrittenByEngine(text, bytes)) return text.length;
  let end = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 0x80) {
      bytes[end++] = code;
      continue;
    }
    const character = String.fromCodePoint(text.codePointAt(i)!);
    for (const byte of pushText([], character).slice(4)) bytes[end++] = byte;
    i += character.length - 1;
  }
  return end;
}

/** `hashText` with no array of bytes in between, for texts such as the rows of a large run's fingerprint. */
export function hashLongText(text: string, key: Key): Key {
  // A code unit takes at most three bytes. The length comes before them, and the hash reads four past the end.
  const bytes = bufferOf(3 * text.length + 8);
  const length = writeUtf8(text, bytes.subarray(4));
  const view = new DataView(bytes.buffer);
  view.setUint32(0, length, true);
  hashIntoLanes(view, 4 + length, key);
  return keyInLanes();
}
