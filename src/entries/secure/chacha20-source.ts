// ChaCha20's keystream (RFC 8439), a block at a time from the block function of @noble/ciphers.
//
// noble exports that function only for its own tests, so run tests/unit/entries/secure after any upgrade. Its 2.x is
// built in because it is ESM only, and as a dependency would break `require` and Jest. Its 1.x refuses block 2^32 - 1.

import { BufferedSource } from '../../sources/buffered-source';
import { checkState } from '../../sources/state';

import { __TESTS as noble } from '@noble/ciphers/chacha.js';

const BLOCK_WORDS = 16;
const KEY_WORDS = 8;

/** "expand 32-byte k", from section 2.3. */
const CONSTANTS = /* @__PURE__ */ Uint32Array.of(0x61707865, 0x3320646e, 0x79622d32, 0x6b206574);

export const EXPOSED =
  'toJSON: this holds a secret seed or what follows from it, and JSON.stringify is how state reaches players. To store it, call save';

/** The cipher reads its key's bytes as little-endian words. */
const bytesReversed = (word: number) =>
  ((word << 24) | ((word & 0xff00) << 8) | ((word >>> 8) & 0xff00) | (word >>> 24)) >>> 0;

/** Its state is the key's eight words, the low and high words of the block's number, and the place in that block. */
export class ChaCha20Source extends BufferedSource {
  readonly name = 'chacha20';
  private readonly key = new Uint32Array(KEY_WORDS);
  /** The low word of the next block's number. The high one is the first of the nonce. */
  private counter = 0;
  private readonly nonce = new Uint32Array(3);

  constructor(key: readonly number[]) {
    super(BLOCK_WORDS);
    this.setKey(key);
  }

  _refill(): void {
    noble.chachaCore(CONSTANTS, this.key, this.nonce, this._words as unknown as Uint32Array, this.counter);
    this.counter = (this.counter + 1) | 0;
    if (this.counter === 0) this.nonce[0]++;
    this._at = 0;
    this._end = BLOCK_WORDS;
  }

  getState(): number[] {
    const key = Array.from(this.key, bytesReversed);
    const { counter, nonce } = this;
    if (this._at === this._end) return [...key, counter >>> 0, nonce[0], 0];
    // The block in hand is the one before the next.
    return [...key, (counter - 1) >>> 0, (nonce[0] - Number(counter === 0)) >>> 0, this._at];
  }

  override tryState(state: readonly number[]): void {
    checkState(this.name, state, KEY_WORDS + 3);
    if (state[KEY_WORDS + 2] >= BLOCK_WORDS)
      throw new RangeError(`${this.name}: the place in a block must be below ${BLOCK_WORDS}`);
  }

  setState(state: readonly number[]): void {
    this.tryState(state);
    const [low, high, at] = state.slice(KEY_WORDS);
    this.setKey(state);
    this.counter = low | 0;
    this.nonce[0] = high;
    this._refill();
    this._at = at;
  }

  /** A spread of a generator has lost its own `toJSON`, and still leads here. */
  toJSON(): never {
    throw new TypeError(EXPOSED);
  }

  private setKey(words: readonly number[]): void {
    for (let i = 0; i < KEY_WORDS; i++) this.key[i] = bytesReversed(words[i]);
  }
}
