import { TWO_26, TWO_32, TWO_53 } from '../math/binary';
import { countTry } from './stuck';
import type { Source } from './source';

/** What every algorithm of the library draws from: a {@link Source}, with floats and integers made from its words. */
export abstract class BaseSource implements Source {
  /** Names the algorithm in snapshots. */
  abstract readonly name: string;
  /** Steps once and gives 32 bits as a signed integer. `>>> 0` makes it unsigned. */
  abstract next(): number;
  /** The whole state, as unsigned 32-bit integers. */
  abstract getState(): number[];
  /** Continues from what `getState` gave. A bad state throws and changes nothing. */
  abstract setState(state: readonly number[]): void;

  /** @internal True if each pick must be one call of `below`, so that two picks may not share a word. */
  get pickByPick(): boolean {
    return false;
  }

  /** @internal A float in [0, 1). */
  float(): number {
    return floatFromWords(this.next(), this.next());
  }

  /**
   * @internal An exactly even integer in [0, n), for 1 <= n <= 2^53.
   *
   * Lemire, "Fast random integer generation in an interval", 2019. It reads the high bits, as the LCG's low bits cycle.
   */
  below(n: number): number {
    if (n > TWO_32) return wideBelow(this, n);
    for (let tries = 0; ; tries = countTry(tries)) {
      const word = this.next();
      const low = Math.imul(word, n) >>> 0;
      if (low >= n || low >= TWO_32 % n) return highOfProduct(word, n, low);
    }
  }
}

/** 53 bits in [0, 1): the top 27 of one word, then the top 26 of the next, as in the twister's reference code. */
export function floatFromWords(first: number, second: number): number {
  return ((first >>> 5) * TWO_26 + (second >>> 6)) / TWO_53;
}

/** The high word of word * n, given its low word. The product may be off by 2^11, which rounding removes. */
export function highOfProduct(word: number, n: number, low: number): number {
  return (((word >>> 0) * n - low) / TWO_32 + 0.5) >>> 0;
}

function wideBelow(source: BaseSource, n: number): number {
  const bucket = (TWO_53 - (TWO_53 % n)) / n;
  for (let tries = 0; ; tries = countTry(tries)) {
    const bits = source.float() * TWO_53;
    if (bits < bucket * n) return (bits - (bits % bucket)) / bucket;
  }
}

/** A float in (0, 1), safe to take the logarithm of or to divide by. */
export function openFloat(source: BaseSource): number {
  return source.float() || 0.5 / TWO_53;
}
