import { floatFromWords, highOfProduct } from '../../sources/base-source';
import { TWO_32 } from '../../support/math/binary';

/** xoshiro128** 1.1 (Blackman and Vigna, 2018), without the buffer and the bulk draws of `Xoshiro128`. */
export class SmallXoshiro {
  declare private readonly words: Int32Array;

  constructor(state: readonly number[]) {
    this.words = Int32Array.from(state);
    if (!state.some(Boolean)) this.words[3] = 1;
  }

  next(): number {
    const { words } = this;
    const second = words[1];
    words[2] ^= words[0];
    words[3] ^= second;
    words[1] ^= words[2];
    words[0] ^= words[3];
    words[2] ^= second << 9;
    words[3] = (words[3] << 11) | (words[3] >>> 21);
    const scaled = Math.imul(second, 5);
    return Math.imul((scaled << 7) | (scaled >>> 25), 9);
  }

  float(): number {
    return floatFromWords(this.next(), this.next());
  }

  below(n: number): number {
    return highOfProduct(this.evenWord(n), n);
  }

  /** A word whose product with n has an exactly even high part (Lemire, 2019). */
  evenWord(n: number): number {
    for (;;) {
      const word = this.next();
      const low = Math.imul(word, n) >>> 0;
      if (low >= n || low >= TWO_32 % n) return word;
    }
  }

  copy(): SmallXoshiro {
    return new SmallXoshiro(this.getState());
  }

  getState(): number[] {
    return Array.from(this.words, (word) => word >>> 0);
  }
}
