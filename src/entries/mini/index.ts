// The smallest useful part of `Generator` on xoshiro128. A property test holds the two to the same numbers and snapshots.

import { INSPECT } from '../../support/checks/printing';
import { indexByScan, isWellScaled } from '../../support/lists/weight-scan';
import { TWO_32 } from '../../support/math/binary';
import { toHex } from '../../seeds/bytes';
import { hashText } from '../../seeds/hash';
import { isPlainAscii, seedText } from '../../seeds/seed';
import { floatFromWords, highOfProduct } from '../../sources/base-source';
import type { Key } from '../../sources/source';

/** A {@link MiniGenerator} as plain JSON data. `Generator.from` loads it too. */
export interface MiniSnapshot {
  /** The format's version: 1. */
  version: number;
  /** `xoshiro128`. */
  source: string;
  /** The seed, or null for a `Generator` that was given a source object. */
  seed: string | number | null;
  /** Four unsigned 32-bit integers. */
  state: number[];
  /** Null, since it has no curves. */
  curve: null;
  /** What forks derive from, unless `seed` is plain ASCII. */
  forkKey?: string;
}

/** What `MiniGenerator` loads. The curve is open, so that a `Generator`'s snapshot fits too. @inline */
type StoredMini = (Omit<MiniSnapshot, 'curve'> & { curve?: unknown }) | string;

/** Longer text could take long to normalise. */
const MAX_SEED_LENGTH = 10_000;

/** Up to this many items, a shuffle takes two positions from one word. */
const MOST_FOR_ONE_WORD = 4096;

function check(isMet: unknown, rule: string): asserts isMet {
  if (!isMet) throw new RangeError(`MiniGenerator: ${rule}`);
}

function keyOf(seed: unknown, parent?: Key): Key {
  const isSeed = typeof seed === 'string' ? seed.length <= MAX_SEED_LENGTH : Number.isFinite(seed);
  check(isSeed, 'a seed or label must be a finite number, or text of up to 10,000 characters');
  return hashText(seedText(seed as string), parent);
}

function parse(text: string): unknown {
  try {
    // Trimming takes off a byte-order mark too.
    return JSON.parse(text.trim());
  } catch {
    check(false, 'the snapshot is not valid JSON');
  }
}

/**
 * A generator of under 3 KB, with the numbers and snapshots of `new Generator(seed, { source: 'xoshiro128' })`.
 *
 * @example
 * new MiniGenerator('flying panda').fork('loot').choose(['trash', 'common', 'rare']);
 */
export class MiniGenerator {
  declare private given: string | number | null;
  declare private key: Key;
  declare private isKeySaved: boolean;
  declare private words: Int32Array;

  constructor(seed: string | number) {
    check(arguments.length < 2, 'it takes no options');
    this.start(seed, keyOf(seed), false);
    this.words = Int32Array.from(this.key);
    if (!this.key.some(Boolean)) this.words[3] = 1;
  }

  /**
   * A new generator that continues from a snapshot or its JSON text, from this class or a `Generator` on xoshiro128.
   *
   * @example
   * const text = JSON.stringify(new MiniGenerator('flying panda'));
   * MiniGenerator.from(text).seed; // => 'flying panda'
   */
  static from<G extends MiniGenerator>(this: new (seed: string | number) => G, snapshot: StoredMini): G {
    check(arguments.length < 2, 'from takes no options');
    return new this(0).restore(snapshot);
  }

  /**
   * The seed. A fork's is a hash of its parent's and its labels.
   *
   * @example
   * new MiniGenerator('flying panda').seed; // => 'flying panda'
   */
  get seed(): string | number | null {
    return this.given;
  }

  /**
   * A float in [0, 1).
   *
   * @example
   * new MiniGenerator('flying panda').random(); // => 0.1427504700226072
   */
  random(): number {
    return floatFromWords(this.next(), this.next());
  }

  /**
   * An integer from 0 up to, but not including, `max`.
   *
   * @example
   * new MiniGenerator('flying panda').randomInt(100); // => 14
   */
  randomInt(max: number): number;
  /**
   * An integer from `min` up to, but not including, `max`. They are integers, at most 2^32 apart.
   *
   * @example
   * new MiniGenerator('flying panda').randomInt(1, 7); // => 1
   */
  randomInt(min: number, max: number): number;
  randomInt(min: number, max?: number): number {
    if (max === undefined) {
      max = min;
      min = 0;
    }
    check(arguments.length < 3, 'randomInt takes no options');
    const areIntegers = Number.isSafeInteger(min) && Number.isSafeInteger(max);
    check(
      areIntegers && min < max && max - min <= TWO_32,
      'randomInt needs integers, with max above min by at most 2^32',
    );
    return min + highOfProduct(this.evenWord(max - min), max - min);
  }

  /**
   * True with the chance `p`.
   *
   * @example
   * new MiniGenerator('flying panda').randomBoolean(0.25); // => true
   */
  randomBoolean(p = 0.5): boolean {
    check(typeof p === 'number' && p >= 0 && p <= 1, 'randomBoolean needs a chance from 0 to 1');
    return this.random() < p;
  }

  /**
   * One item of an array.
   *
   * @example
   * new MiniGenerator('flying panda').choose(['rat', 'bat']); // => 'rat'
   */
  choose<T>(items: readonly T[]): T {
    check(Array.isArray(items) && items.length, 'choose needs an array with items');
    check(arguments.length < 2, 'choose takes no weights: use weightedChoice');
    return items[this.randomInt(items.length)] as T;
  }

  /**
   * One item of an array, with a chance in proportion to its weight.
   *
   * @example
   * new MiniGenerator('flying panda').weightedChoice(['sword', 'gem'], [5, 1]); // => 'sword'
   */
  weightedChoice<T>(items: readonly T[], weights: readonly number[]): T {
    const areArrays = Array.isArray(items) && Array.isArray(weights) && items.length === weights.length;
    check(areArrays && arguments.length < 3, 'weightedChoice needs two arrays of one length, and no options');
    let total = 0;
    for (const weight of weights) total += typeof weight === 'number' && weight >= 0 ? weight : NaN;
    check(isWellScaled(total), 'weights must be numbers of at least 0, with a sum from 1e-290 to 1e290');
    return items[indexByScan(weights, this.random() * total)];
  }

  /**
   * A shuffled copy of an array.
   *
   * @example
   * new MiniGenerator('flying panda').shuffle([1, 2, 3]); // => [1, 2, 3]
   */
  shuffle<T>(items: readonly T[]): T[] {
    check(Array.isArray(items), 'shuffle needs an array');
    const copy = [...items] as T[];
    let place = 0;
    const take = (word: number) => {
      const from = place + highOfProduct(word, copy.length - place);
      const item = copy[from];
      copy[from] = copy[place];
      copy[place++] = item;
    };
    while (place < copy.length - 1) {
      const left = copy.length - place;
      const isPair = left <= MOST_FOR_ONE_WORD;
      const word = this.evenWord(isPair ? left * (left - 1) : left);
      take(word);
      if (isPair) take(Math.imul(word, left));
    }
    return copy;
  }

  /**
   * An independent generator, from this one's seed and the labels alone.
   *
   * @example
   * new MiniGenerator('flying panda').fork('map').randomInt(100); // => 44
   */
  fork(...labels: (string | number)[]): MiniGenerator {
    check(labels.length, 'fork needs a label');
    return labels.reduce<MiniGenerator>((parent, label) => new MiniGenerator(toHex(keyOf(label, parent.key))), this);
  }

  /**
   * Its position, as plain JSON data.
   *
   * @example
   * new MiniGenerator('flying panda').save().source; // => 'xoshiro128'
   */
  save(): MiniSnapshot {
    const state = Array.from(this.words, (word) => word >>> 0);
    const snapshot: MiniSnapshot = { version: 1, source: 'xoshiro128', seed: this.given, state, curve: null };
    if (this.isKeySaved) snapshot.forkKey = toHex(this.key);
    return snapshot;
  }

  /**
   * The same as `save`, for `JSON.stringify`.
   *
   * @example
   * const text = JSON.stringify(new MiniGenerator('flying panda'));
   */
  toJSON(): MiniSnapshot {
    return this.save();
  }

  /**
   * Goes back to a snapshot or its JSON text, from this class or a `Generator`. If it throws, nothing has changed.
   *
   * @example
   * const small = new MiniGenerator('flying panda');
   * const start = small.save();
   * small.randomInt(100); // => 14
   * small.restore(start).randomInt(100); // => 14
   */
  restore(snapshot: StoredMini): this {
    const data: unknown = typeof snapshot === 'string' ? parse(snapshot) : snapshot;
    const { version, source, seed = null, state, curve, forkKey, worldKey } = Object(data) as Record<string, unknown>;
    const isKnown = version === 1 && source === 'xoshiro128' && (curve ?? worldKey ?? null) === null;
    check(isKnown, 'it loads only version 1 snapshots of xoshiro128, with no curve or worldKey');
    const isState = Array.isArray(state) && state.length === 4 && state.some(Boolean);
    check(isState && [...state].every((word: number) => word >>> 0 === word), "the snapshot's state is damaged");
    const isKeySaved = seed === null || forkKey !== undefined;
    let key = keyOf(seed ?? '');
    if (isKeySaved) {
      check(typeof forkKey === 'string' && /^[\da-f]{32}$/.test(forkKey), "the snapshot's forkKey is damaged");
      key = forkKey.match(/.{8}/g)!.map((digits) => parseInt(digits, 16)) as unknown as Key;
    }
    this.start(seed as string, key, isKeySaved);
    this.words.set(state as number[]);
    return this;
  }

  /** @internal */
  [INSPECT](): string {
    return `MiniGenerator { seed: ${JSON.stringify(this.given)} }`;
  }

  private start(seed: string | number | null, key: Key, isKeySaved: boolean): void {
    // This turns -0 into 0, as JSON would.
    this.given = seed === 0 ? 0 : seed;
    this.key = key;
    this.isKeySaved = isKeySaved || !isPlainAscii(String(seed));
  }

  /** xoshiro128** 1.1 (Blackman and Vigna, 2018). */
  private next(): number {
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

  /** A word whose product with n has an exactly even high part (Lemire, 2019). */
  private evenWord(n: number): number {
    for (;;) {
      const word = this.next();
      const low = Math.imul(word, n) >>> 0;
      if (low >= n || low >= TWO_32 % n) return word;
    }
  }
}
