import { BaseSource } from './base-source';
import { checkState, unsignedWords } from './state';

/**
 * The linear congruential generator of Numerical Recipes and of d3's `randomLcg`. It is statistically poor and repeats
 * after 2^32 words: choose it only to match existing data.
 *
 * @example
 * new Generator(new Lcg(42)).randomUint32(); // => 1083814273
 */
export class Lcg extends BaseSource {
  readonly name = 'lcg';
  private readonly words = new Int32Array(1);

  /** Takes the raw state: an unsigned 32-bit integer. */
  constructor(state: number) {
    super();
    this.setState([state]);
  }

  next(): number {
    return (this.words[0] = (Math.imul(this.words[0], 1664525) + 1013904223) | 0);
  }

  getState(): number[] {
    return unsignedWords(this.words);
  }

  setState(state: readonly number[]): void {
    checkState(this.name, state, 1);
    this.words[0] = state[0];
  }
}
