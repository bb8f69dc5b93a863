import { BaseSource } from './base-source';
import { checkState, refuseStuckState, unsignedWords } from './state';

/** Each lane works modulo multiplier * 2^16 - 1, so a multiple of that number never moves. */
export const Z_MODULUS = 0x9068ffff;
export const W_MODULUS = 0x464fffff;

/**
 * Marsaglia's two-lane multiply-with-carry generator (1999). It repeats after about 2^60 words: choose it to match
 * existing data.
 *
 * @example
 * new Generator(new Mwc(362436069, 521288629)).randomUint32(); // => 820856226
 */
export class Mwc extends BaseSource {
  readonly name = 'mwc';
  private readonly words = new Int32Array(2);

  /** Takes the raw state: two unsigned 32-bit integers, z no multiple of 0x9068ffff and w none of 0x464fffff. */
  constructor(z: number, w: number) {
    super();
    this.setState([z, w]);
  }

  next(): number {
    const words = this.words;
    const z = (words[0] = (Math.imul(words[0] & 0xffff, 36969) + (words[0] >>> 16)) | 0);
    const w = (words[1] = (Math.imul(words[1] & 0xffff, 18000) + (words[1] >>> 16)) | 0);
    return ((z << 16) + w) | 0;
  }

  getState(): number[] {
    return unsignedWords(this.words);
  }

  setState(state: readonly number[]): void {
    checkState(this.name, state, 2);
    if (state[0] % Z_MODULUS === 0) refuseStuckState(this.name, `lane z is ${state[0]}`);
    if (state[1] % W_MODULUS === 0) refuseStuckState(this.name, `lane w is ${state[1]}`);
    this.words[0] = state[0];
    this.words[1] = state[1];
  }
}
