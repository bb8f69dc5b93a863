import { refuse } from '../../support/checks/errors';
import { toHex } from '../../seeds/bytes';
import { readSeed, type Seed } from '../../seeds/seed';
import { keyOfBytes, utf8 } from './words';

import { sha256 } from '@noble/hashes/sha2.js';

const MIN_SECRET_LENGTH = 32;

/**
 * 256 bits from `crypto.getRandomValues`, as 64 hexadecimal digits.
 *
 * @throws An `Error` on an engine without `crypto`.
 * @example
 * secretSeed().length; // => 64
 */
export function secretSeed(): string {
  const { crypto } = globalThis as { crypto?: { getRandomValues?(words: Uint32Array): Uint32Array } };
  if (typeof crypto?.getRandomValues !== 'function') {
    throw new Error(
      'secretSeed: this engine has no crypto.getRandomValues, and nothing else is unpredictable: add a polyfill, or make the seed on a server',
    );
  }
  const words = new Uint32Array(8);
  crypto.getRandomValues(words);
  return toHex([...words]);
}

/**
 * The SHA-256 of a seed's UTF-8, in hexadecimal. Announce it before the game, and the seed after it.
 *
 * @throws A `RangeError` if the seed has under 32 characters, since it could then be found from its hash.
 * @example
 * commitTo(secretSeed()).length; // => 64
 */
export function commitTo(seed: Seed): string {
  const text = String(readSeed('commitTo', 'seed', seed));
  const { length } = Array.from(text);
  if (length < MIN_SECRET_LENGTH) {
    refuse(
      'commitTo',
      "the seed's length",
      `at least ${MIN_SECRET_LENGTH}, as a shorter one is guessable (use secretSeed)`,
      length,
    );
  }
  return toHex(keyOfBytes(sha256(utf8(text))));
}
