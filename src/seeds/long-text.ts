import type { Key } from '../sources/source';
import { pushText } from './bytes';
import { hashIntoLanes, keyInLanes } from './murmur';

/** `hashText` with no array of bytes in between, for texts such as the rows of a large run's fingerprint. */
export function hashLongText(text: string, key: Key): Key {
  // A code unit takes at most three bytes. The length comes before them, and the hash reads four past the end.
  const bytes = new Uint8Array(3 * text.length + 8);
  let end = 4;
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
  const view = new DataView(bytes.buffer);
  view.setUint32(0, end - 4, true);
  hashIntoLanes(view, end, key);
  return keyInLanes();
}
