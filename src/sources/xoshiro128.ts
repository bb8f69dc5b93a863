import { BaseSource, floatFromWords } from './base-source';
import { checkState, refuseStuckState } from './state';
import { nextWord, scramble } from './xoshiro-step';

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
    return nextWord(this.words);
  }

  /** @internal Two steps of `next` with no trip through memory in between, which is a quarter quicker. */
  override float(): number {
    const words = this.words;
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

  /** @internal The same with the state in locals throughout. */
  override fillFloats(out: Float64Array, from: number, to: number): void {
    const words = this.words;
    let a = words[0];
    let b = words[1];
    let c = words[2];
    let d = words[3];
    for (let i = from; i < to; i++) {
      const c1 = c ^ a;
      const d1 = d ^ b;
      const a2 = a ^ d1;
      const b2 = b ^ c1;
      const c2 = c1 ^ (b << 9) ^ a2;
      const d2 = ((d1 << 11) | (d1 >>> 21)) ^ b2;
      out[i] = floatFromWords(scramble(b), scramble(b2));
      a = a2 ^ d2;
      b = b2 ^ c2;
      c = c2 ^ (b2 << 9);
      d = (d2 << 11) | (d2 >>> 21);
    }
    words[0] = a;
    words[1] = b;
    words[2] = c;
    words[3] = d;
  }

  getState(): number[] {
    const words = this.words;
    return [words[0] >>> 0, words[1] >>> 0, words[2] >>> 0, words[3] >>> 0];
  }

  /** @internal */
  override tryState(state: readonly number[]): void {
    checkState(this.name, state, 4);
    if (!(state[0] | state[1] | state[2] | state[3])) refuseStuckState(this.name, 'all zero');
  }

  setState(state: readonly number[]): void {
    this.tryState(state);
    for (let i = 0; i < 4; i++) this.words[i] = state[i];
  }
}
