import { BaseSource } from './base-source';
import { checkState, refuseStuckState, unsignedWords } from './state';

/**
 * xoshiro128** 1.1 (Blackman and Vigna, 2018): the fastest source, with 16 bytes of state. Choose it for rollback and
 * for many forks.
 *
 * @example
 * new Generator(new Xoshiro128(1, 2, 3, 4)).randomUint32(); // => 11520
 */
export class Xoshiro128 extends BaseSource {
  readonly name = 'xoshiro128';
  private readonly words = new Int32Array(4);

  /** Takes the raw state: four unsigned 32-bit integers, not all zero. */
  constructor(a: number, b: number, c: number, d: number) {
    super();
    this.setState([a, b, c, d]);
  }

  next(): number {
    const words = this.words;
    const a = words[0];
    const b = words[1];
    const c = words[2] ^ a;
    const d = words[3] ^ b;
    words[0] = a ^ d;
    words[1] = b ^ c;
    words[2] = c ^ (b << 9);
    words[3] = (d << 11) | (d >>> 21);
    const scaled = Math.imul(b, 5);
    return Math.imul((scaled << 7) | (scaled >>> 25), 9);
  }

  getState(): number[] {
    return unsignedWords(this.words);
  }

  setState(state: readonly number[]): void {
    checkState(this.name, state, 4);
    if (!(state[0] | state[1] | state[2] | state[3])) refuseStuckState(this.name, 'all zero');
    for (let i = 0; i < 4; i++) this.words[i] = state[i];
  }
}
