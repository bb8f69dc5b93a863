import { buildList } from '../../support/lists/list-tools';
import { hexDigit } from '../../seeds/bytes';
import type { BaseSource } from '../../sources/base-source';

export const LETTERS_AND_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

/** A text of up to this many symbols is quickest made by adding one at a time. */
const SHORT = 64;
const PIECE = 0x4000;

/** Four bytes from each word, the low one first, as NumPy's `RandomState.bytes` gives them. */
export function randomBytes(source: BaseSource, n: number): Uint8Array {
  const bytes = new Uint8Array(n);
  for (let i = 0, word = 0; i < n; i++) bytes[i] = word = i % 4 ? word >> 8 : source.next();
  return bytes;
}

export function randomString(source: BaseSource, length: number, alphabet: readonly string[]): string {
  let text = '';
  if (length <= SHORT) {
    for (let i = 0; i < length; i++) text += alphabet[source.below(alphabet.length)];
    return text;
  }
  // In pieces, since a list of all the symbols would take many times the memory of the text.
  for (let left = length; left > 0; left -= PIECE) {
    text += buildList(Math.min(left, PIECE), () => alphabet[source.below(alphabet.length)]).join('');
  }
  return text;
}

/** The character codes of a UUID. The hyphens stay, and the digits are written over. */
const UUID = /* @__PURE__ */ new Array<number>(36).fill(45);

function writeHalf(at: number, half: number): void {
  UUID[at] = hexDigit(half, 12);
  UUID[at + 1] = hexDigit(half, 8);
  UUID[at + 2] = hexDigit(half, 4);
  UUID[at + 3] = hexDigit(half, 0);
}

/** RFC 9562 fixes four bits for the version and two for the variant. */
export function uuid(source: BaseSource): string {
  const first = source.next();
  const second = (source.next() & ~0xf000) | 0x4000;
  const third = (source.next() >>> 2) | 0x80000000;
  const fourth = source.next();
  writeHalf(0, first >>> 16);
  writeHalf(4, first);
  writeHalf(9, second >>> 16);
  writeHalf(14, second);
  writeHalf(19, third >>> 16);
  writeHalf(24, third);
  writeHalf(28, fourth >>> 16);
  writeHalf(32, fourth);
  return String.fromCharCode(...UUID);
}

/**
 * Whether a value is the text of a version 4 UUID, in either case.
 *
 * @example
 * isUuidV4(rng.uuid()); // => true
 */
export function isUuidV4(text: unknown): boolean {
  return typeof text === 'string' && /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/i.test(text);
}
