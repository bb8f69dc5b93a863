import { TWO_32, TWO_53 } from '../support/math/binary';
import type { Source } from './source';
import { countTry } from './stuck';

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

  /** @internal True if `getState` and `setState` throw. */
  get hidesState(): boolean {
    return false;
  }

  /** @internal The source that one whole call draws from. */
  forCall(): BaseSource {
    return this;
  }

  /** @internal A float in [0, 1). */
  float(): number {
    return floatFromWords(this.next(), this.next());
  }

  /** @internal What single calls of `float` would give. */
  fillFloats(out: Float64Array, from: number, to: number): void {
    for (let i = from; i < to; i++) out[i] = this.float();
  }

  /** @internal Throws if `setState` would, and changes nothing. Most sources can only be tried and put back. */
  tryState(state: readonly number[]): void {
    const before = this.getState();
    try {
      this.setState(state);
    } finally {
      this.setState(before);
    }
  }

  /** @internal An independent source at this position, if it can make one sooner than a blank one can be set. */
  twin?(): BaseSource;

  /**
   * @internal An exactly even integer in [0, n), for 1 <= n <= 2^53.
   *
   * Lemire, "Fast random integer generation in an interval", 2019. It reads the high bits, as the LCG's low bits cycle.
   */
  below(n: number): number {
    if (n > TWO_32) return wideBelow(this, n);
    let word = this.next();
    if (Math.imul(word, n) >>> 0 < n) word = unbiasedWord(this, word, n);
    return highOfProduct(word, n);
  }
}

/** The part of a source that many draws need, which `MiniGenerator` has too. */
export type Draws = Pick<BaseSource, 'next' | 'float'>;

/** The first word, from the given one on, that is not among the 2^32 mod n that would make a result likelier. */
export function unbiasedWord(source: Draws, word: number, n: number): number {
  for (let tries = 0; Math.imul(word, n) >>> 0 < TWO_32 % n; tries = countTry(tries)) word = source.next();
  return word;
}

/** 53 bits in [0, 1): the top 27 of one word, then the top 26 of the next, as in the twister's reference code. */
export const floatFromWords = (first: number, second: number): number =>
  (first >>> 5) / 0x8000000 + (second >>> 6) / TWO_53;

/** The high word of the unsigned product word * n, for n below 2^16. */
export const highOfSmallProduct = (word: number, n: number): number =>
  (Math.imul(word >>> 16, n) + (Math.imul(word & 0xffff, n) >>> 16)) >>> 16;

/** The same for n up to 2^32. */
export const highOfProduct = (word: number, n: number): number => {
  if (n < 0x10000) return highOfSmallProduct(word, n);
  // A double holds this product to within 2^11, so with the exact low word taken off, rounding gives the high one.
  return (((word >>> 0) * n - (Math.imul(word, n) >>> 0)) / TWO_32 + 0.5) >>> 0;
};

function wideBelow(source: BaseSource, n: number): number {
  const bucket = (TWO_53 - (TWO_53 % n)) / n;
  for (let tries = 0; ; tries = countTry(tries)) {
    const bits = source.float() * TWO_53;
    if (bits < bucket * n) return (bits - (bits % bucket)) / bucket;
  }
}

/** A float in (0, 1), safe to take the logarithm of or to divide by. */
export function openFloat(source: Draws): number {
  return source.float() || 0.5 / TWO_53;
}

/**
 * Whether the uniform whose leading bits are this word lies below p, whatever its other bits. That settles most
 * rejection tests with one word in place of two.
 */
export const isSurelyBelow = (word: number, p: number): boolean => (word >>> 0) + 1 <= p * TWO_32;

/** That uniform with its other bits drawn, for the tests that the word alone did not settle. It is never 0. */
export function completeFloat(source: BaseSource, word: number): number {
  return ((word >>> 0) + ((source.next() >>> 0) + 0.5) / TWO_32) / TWO_32;
}

/** Runs draws that may throw halfway, and puts the source back if they do. */
export function allOrNothing<T>(source: BaseSource, draws: () => T): T {
  if (source.hidesState) return draws();
  const before = source.getState();
  try {
    return draws();
  } catch (error) {
    source.setState(before);
    throw error;
  }
}
