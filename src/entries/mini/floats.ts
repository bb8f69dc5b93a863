import { noteZero } from '../../sources/float-contract';
import type { SaveableForeignSource } from '../../sources/source';
import { TWO_32 } from '../../support/math/binary';
import { check } from './checks';

/** Draws from a float algorithm, one float a pick. */
export class SmallFloats {
  constructor(private readonly floats: SaveableForeignSource) {}

  next(): number {
    return this.below(TWO_32) | 0;
  }

  float(): number {
    const u: unknown = this.floats.random();
    check(typeof u === 'number' && u >= 0 && u < 1, 'a float algorithm must give a number in [0, 1)');
    if (u === 0) noteZero(this.floats);
    return u;
  }

  below(n: number): number {
    return Math.floor(this.float() * n);
  }

  getState(): number[] {
    return copyState(this.floats.getState());
  }

  setState(given: unknown): void {
    const state = copyState(given);
    this.floats.setState([...state]);
    // A wrapper seldom checks, so its length and one draw must show whether the state is sound.
    check(this.getState().length === state.length, "the snapshot's state is damaged");
    this.float();
    this.floats.setState(state);
  }
}

function copyState(state: unknown): number[] {
  const isList = Array.isArray(state) || ArrayBuffer.isView(state);
  const values = isList ? Array.from(state as number[]) : [NaN];
  check(values.every(Number.isFinite), 'a state must be a list of finite numbers');
  // Adding 0 turns -0 into 0, as JSON would.
  return values.map((value) => value + 0);
}
