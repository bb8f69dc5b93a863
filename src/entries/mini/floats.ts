import { floatOf, loadState, startFloats, stateOf } from '../../sources/float-contract';
import type { FloatAlgorithm, SaveableForeignSource } from '../../sources/source';
import { TWO_32 } from '../../support/math/binary';

/** Draws from a float algorithm, one float a pick. */
export class SmallFloats {
  declare private readonly algorithm: FloatAlgorithm;
  declare private readonly floats: SaveableForeignSource;

  constructor(algorithm: FloatAlgorithm, seed: string | number) {
    this.algorithm = algorithm;
    this.floats = startFloats(algorithm, seed);
  }

  next(): number {
    return this.below(TWO_32) | 0;
  }

  float(): number {
    return floatOf(this.algorithm, this.floats);
  }

  below(n: number): number {
    return Math.floor(this.float() * n);
  }

  getState(): number[] {
    return stateOf(this.algorithm, this.floats);
  }

  /** One draw shows a damaged state that the algorithm itself does not refuse. */
  setState(state: unknown): void {
    loadState(this.algorithm, this.floats, state);
    this.float();
    loadState(this.algorithm, this.floats, state);
  }
}
