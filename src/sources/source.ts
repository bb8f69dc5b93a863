/**
 * An algorithm that makes random bits. Implement it to give a generator an algorithm of your own.
 *
 * @example
 * const xorshift: SourceFactory = (key) => {
 *   let x = key[0] || 1;
 *   return {
 *     name: 'xorshift32',
 *     next: () => ((x ^= x << 13), (x ^= x >>> 17), (x ^= x << 5)),
 *     getState: () => [x >>> 0],
 *     setState: (state) => void (x = state[0]),
 *   };
 * };
 * new Generator('seed', { source: xorshift }).random();
 */
export interface Source {
  /** Names the algorithm in snapshots. */
  readonly name: string;
  /** Steps once and gives 32 bits, as a signed or an unsigned integer. */
  next(): number;
  /** The whole state, as unsigned 32-bit integers. */
  getState(): number[];
  /** Continues from what `getState` gave. Throws if the algorithm cannot run from that state. */
  setState(state: readonly number[]): void;
}

/** The 128 bits that a seed hashes to, as four unsigned 32-bit integers. */
export type Key = readonly [number, number, number, number];

/** Starts a {@link Source} from the key of a seed. Each call must give a new source, and equal keys equal streams. */
export type SourceFactory = (key: Key) => Source;

/** Floats in [0, 1) from elsewhere, such as `Math.random` or a test's `() => 0.4`. */
export type ForeignSource =
  | (() => number)
  | {
      /** The next float. */
      random(): number;
    }
  | SaveableForeignSource;

/** A foreign source that can be saved, restored and fingerprinted. */
export interface SaveableForeignSource {
  /** The next float. */
  random(): number;
  /** The whole state, as finite numbers. */
  getState(): readonly number[];
  /** Continues from what `getState` gave. */
  setState(state: number[]): void;
}

/**
 * A generator that is seeded in its own way and gives floats, as the `source` option. `random()` then gives those
 * floats untouched, and a uniform pick among n takes one float u, as `floor(u * n)`. `seedwright/sources` has three, and
 * `replayable` makes one of any seeded function.
 * At its first use, a few spare generators are created and drawn from, to check the rules below.
 *
 * It is refused if its generators share state, if its saves do not go on exactly, or if it gives anything but floats in
 * [0, 1). Its seed is text for a fork, a `Date` or a bigint. Forks follow from the seed's text, so `42` and `'42'` have
 * the same ones.
 *
 * A save that was made through a wrapper of the same algorithm has `source: 'foreign'` and the same state. Load it as
 * `Generator.from({ ...old, source: 'arc4', seed }, { source: arc4 })`.
 *
 * @example
 * const weyl = {
 *   name: 'weyl',
 *   create(seed: string | number, x = new Generator(seed).random()) {
 *     return { random: () => (x = (x + 0.618034) % 1), getState: () => [x], setState: (state: number[]) => void ([x] = state) };
 *   },
 * };
 * new Generator('seed', { source: weyl }).save().source; // => 'weyl'
 */
export interface FloatAlgorithm {
  /** Names the algorithm in snapshots. */
  readonly name: string;
  /**
   * A new generator that shares nothing with another, and follows from the seed alone. The seed is as `rng.seed` shows
   * it. A fork's is 32 hexadecimal digits, so it must tell texts apart.
   */
  create(seed: string | number): SaveableForeignSource;
  /** @internal If it is there, `create` gets only the user's own seeds. This makes forks, and generators for any state to be set in. */
  _createFork?(key: Key): SaveableForeignSource;
}
