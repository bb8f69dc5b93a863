import Seeder from 'mersenne-twister';
import { BaseSource } from './base-source';
import { checkState, refuseStuckState, unsignedWords } from './state';

const SIZE = 624;
const SHIFT = 397;

/**
 * MT19937 (Matsumoto and Nishimura, 1998): the default source, with the streams of NumPy and Python. Its state is 624
 * words and the position among them.
 *
 * @example
 * new Generator(new MersenneTwister([42])).random(); // => 0.6394267984578837
 */
export class MersenneTwister extends BaseSource {
  readonly name = 'mersenne-twister';
  private readonly words = new Int32Array(SIZE);
  private position = SIZE;

  /** @param seed An unsigned 32-bit integer, as NumPy's `RandomState` takes, or a list of them, as Python uses. */
  constructor(seed: number | readonly number[]) {
    super();
    const key = typeof seed === 'object' && seed ? Array.from(seed) : [seed];
    checkState(this.name, key, key.length || 1);
    // The package steps over five times slower than the loop below, so it only seeds.
    this.words.set((new Seeder(typeof seed === 'number' ? seed : key) as unknown as { mt: number[] }).mt);
  }

  next(): number {
    if (this.position === SIZE) {
      twist(this.words);
      this.position = 0;
    }
    let y = this.words[this.position++];
    y ^= y >>> 11;
    y ^= (y << 7) & 0x9d2c5680;
    y ^= (y << 15) & 0xefc60000;
    return y ^ (y >>> 18);
  }

  getState(): number[] {
    const state = unsignedWords(this.words);
    state.push(this.position);
    return state;
  }

  setState(state: readonly number[]): void {
    checkState(this.name, state, SIZE + 1);
    if (state[SIZE] > SIZE) throw new RangeError(`${this.name}: position must be at most ${SIZE}, got ${state[SIZE]}`);
    // Of the first word, only the top bit feeds the recurrence.
    if (!state.some((word, i) => i < SIZE && (i ? word : word >>> 31))) refuseStuckState(this.name, 'all zero');
    this.words.set(state.slice(0, SIZE));
    this.position = state[SIZE] | 0;
  }
}

function twist(words: Int32Array): void {
  let i = 0;
  for (; i < SIZE - SHIFT; i++) words[i] = words[i + SHIFT] ^ mix(words[i], words[i + 1]);
  for (; i < SIZE - 1; i++) words[i] = words[i + SHIFT - SIZE] ^ mix(words[i], words[i + 1]);
  words[i] = words[SHIFT - 1] ^ mix(words[i], words[0]);
}

function mix(upper: number, lower: number): number {
  return (((upper & 0x80000000) | (lower & 0x7fffffff)) >>> 1) ^ (-(lower & 1) & 0x9908b0df);
}
