import { floatFromWords, highOfProduct, unbiasedWord } from '../../sources/base-source';
import { nextWord, scramble, wordsOfKey } from '../../sources/xoshiro-step';
import { check } from './checks';

/** xoshiro128** 1.1 (Blackman and Vigna, 2018), without the checks and the bulk draws of `Xoshiro128`. */
export class SmallXoshiro {
  declare private readonly words: Int32Array;

  constructor(key: readonly number[]) {
    this.words = wordsOfKey(key);
  }

  next(): number {
    return nextWord(this.words);
  }

  /** Two steps at once, which is quicker than two calls of `next`. */
  float(): number {
    const { words } = this;
    const b = words[1];
    const c = words[2] ^ words[0];
    const d = words[3] ^ b;
    const a2 = words[0] ^ d;
    const b2 = b ^ c;
    const c2 = c ^ (b << 9) ^ a2;
    const d2 = ((d << 11) | (d >>> 21)) ^ b2;
    words[0] = a2 ^ d2;
    words[1] = b2 ^ c2;
    words[2] = c2 ^ (b2 << 9);
    words[3] = (d2 << 11) | (d2 >>> 21);
    return floatFromWords(scramble(b), scramble(b2));
  }

  below(n: number): number {
    return highOfProduct(this.evenWord(n), n);
  }

  /** A word whose product with n has an exactly even high part (Lemire, 2019). */
  evenWord(n: number): number {
    const word = this.next();
    return Math.imul(word, n) >>> 0 < n ? unbiasedWord(this, word, n) : word;
  }

  getState(): number[] {
    return Array.from(this.words, (word) => word >>> 0);
  }

  setState(state: unknown): void {
    const isState = Array.isArray(state) && state.length === 4 && state.some(Boolean);
    check(
      isState && [...state].every((word) => typeof word === 'number' && word >>> 0 === word),
      "the snapshot's state is damaged",
    );
    this.words.set(state as number[]);
  }
}
