import { copyList } from '../support/checks/lists';
import { buildList } from '../support/lists/list-tools';
import { BufferedSource, bufferOf } from './buffered-source';
import { checkState, refuseStuckState } from './state';
import { NEW, OLD, SIZE, twisterKernel } from './twister-kernel';
import { seedByKey, wordsOfSeed } from './twister-seeding';

/** Until a twister has used up a block, it makes this many words at a time, since most forks draw only a few. */
const STEP = 48;

/** In place of a seed, for a twister whose state is about to be set. */
const UNSEEDED: readonly number[] = [];

/** A list that holds fractions is stored as doubles from the start, and need not be converted for words above 2^30. */
let blankState: number[] | undefined;

/**
 * MT19937 (Matsumoto and Nishimura, 1998): the default source, with the floats and raw words of NumPy and Python. Its
 * state is 624 words in a ring, and the position of the oldest.
 *
 * `new Generator(42)` gives the floats and raw words of NumPy's `RandomState(42)`, as for any seed from 0 to 2^32 - 1,
 * but not its integers, shuffles or normals. For Python's own `random.seed(42)`, write
 * `new Generator(new MersenneTwister([42]))`.
 *
 * @example
 * new Generator(new MersenneTwister([42])).random(); // => 0.6394267984578837
 */
export class MersenneTwister extends BufferedSource {
  // The buffer is three rows: a block's tempered words, the raw words of the block before, and the block's own.
  // The ring is the new row up to the position, and the old row from there on.
  readonly name = 'mersenne-twister';

  /** @param seed An unsigned 32-bit integer, as NumPy's `RandomState` takes, or a list of them, as Python uses. */
  constructor(seed: number | readonly number[]) {
    super(3 * SIZE);
    if (seed === UNSEEDED) return;
    const key = typeof seed === 'object' && seed ? copyList(this.name, 'seed', seed) : [seed];
    checkState(this.name, key);
    if (typeof seed === 'number') this._words.set(wordsOfSeed(seed), OLD);
    else seedByKey(this._words, key);
  }

  /** @internal */
  _refill(): void {
    const rows = this._words;
    if (this._end < SIZE) return this.makeUpTo(Math.min(SIZE, this._end + STEP));
    this._at = 0;
    const kernel = twisterKernel();
    if (kernel) return kernel.nextBlock(rows);
    rows.copyWithin(OLD, NEW);
    this._end = 0;
    this.makeUpTo(SIZE);
  }

  private makeUpTo(end: number): void {
    const rows = this._words;
    for (let i = this._end; i < end; i++) {
      const following = rows[OLD + i + 1];
      let y = (rows[NEW + i] =
        rows[OLD + i + 397] ^
        (((rows[OLD + i] & 0x80000000) | (following & 0x7fffffff)) >>> 1) ^
        (-(following & 1) & 0x9908b0df));
      y ^= y >>> 11;
      y ^= (y << 7) & 0x9d2c5680;
      y ^= (y << 15) & 0xefc60000;
      rows[i] = y ^ (y >>> 18);
    }
    this._end = end;
  }

  /** @internal */
  override fillFloats(out: Float64Array, from: number, to: number): void {
    const rest = (SIZE - this._at) >> 1;
    const blocks = Math.floor((to - from - rest) / (SIZE / 2));
    const kernel = blocks > 0 && bufferOf(this) && twisterKernel();
    if (kernel) {
      super.fillFloats(out, from, from + rest);
      this.makeUpTo(SIZE);
      kernel.fillFloats(this._words, SIZE - this._at, out, from + rest, blocks);
      from += rest + (blocks * SIZE) / 2;
    }
    super.fillFloats(out, from, to);
  }

  getState(): number[] {
    const { _words: rows, _at: at } = this;
    const state = (blankState ??= buildList(SIZE + 1, () => 0.5)).slice();
    for (let i = 0; i < at; i++) state[i] = rows[NEW + i] >>> 0;
    for (let i = at; i < SIZE; i++) state[i] = rows[OLD + i] >>> 0;
    state[SIZE] = at % SIZE;
    return state;
  }

  setState(state: readonly number[]): void {
    this.tryState(state);
    const rows = this._words;
    const at = (this._at = this._end = state[SIZE] | 0);
    for (let i = 0; i < at; i++) rows[NEW + i] = state[i];
    for (let i = at; i < SIZE; i++) rows[OLD + i] = state[i];
  }

  /** @internal */
  override tryState(state: readonly number[]): void {
    const { name } = this;
    checkState(name, state, SIZE + 1);
    const position = state[SIZE];
    if (position >= SIZE) throw new RangeError(`${name}: position must be below ${SIZE}, got ${position}`);
    // Of the oldest word, only the top bit still feeds the recurrence.
    if (!state.some((word, i) => i < SIZE && (i === position ? word >>> 31 : word))) refuseStuckState(name, 'all zero');
  }

  /** @internal */
  override twin(): MersenneTwister {
    const twin = new MersenneTwister(UNSEEDED);
    twin._words.set(this._words);
    twin._at = this._at;
    twin._end = this._end;
    return twin;
  }
}
