import { checkFinite } from '../support/checks/arguments';
import { refuse, refuseType } from '../support/checks/errors';
import { TWO_32 } from '../support/math/binary';
import { BaseSource } from './base-source';
import type { ForeignSource, SaveableForeignSource } from './source';

/** Draws from someone else's floats, one value a pick. */
export class ForeignAdapter extends BaseSource {
  constructor(
    protected readonly foreign: ForeignSource,
    readonly name = 'foreign',
  ) {
    super();
  }

  override get pickByPick(): boolean {
    return true;
  }

  override get hidesState(): boolean {
    try {
      return !this.getState();
    } catch {
      return true;
    }
  }

  override float(): number {
    const { foreign } = this;
    const u = typeof foreign === 'function' ? foreign() : foreign.random();
    if (!(typeof u === 'number' && u > 0 && u < 1)) this.checkOddFloat(u);
    return u;
  }

  /** For 0, and for what is no float at all. */
  protected checkOddFloat(u: unknown): void {
    if (typeof u !== 'number') throw new TypeError(`A foreign source must give a number in [0, 1), got ${typeof u}`);
    if (u !== 0) throw new RangeError(`A foreign source must give a number in [0, 1), got ${u}`);
  }

  override below(n: number): number {
    return Math.floor(this.float() * n);
  }

  next(): number {
    return this.below(TWO_32) | 0;
  }

  getState(): number[] {
    const { getState, setState } = this.foreign as Partial<SaveableForeignSource>;
    if (typeof getState !== 'function' || typeof setState !== 'function') {
      throw new TypeError(
        'A foreign source hides its state, so it cannot be saved or restored: give it getState and setState',
      );
    }
    return copyState(this.name, "getState's result", getState.call(this.foreign));
  }

  setState(state: readonly number[]): void {
    (this.foreign as SaveableForeignSource).setState(copyState(this.name, 'state', state));
    // A wrapper seldom checks, and would go on from half a state.
    const { length } = this.getState();
    if (length !== state.length) refuse(this.name, 'the length of state', String(length), state.length);
  }
}

function copyState(name: string, parameter: string, state: readonly number[]): number[] {
  if (!Array.isArray(state) && !ArrayBuffer.isView(state))
    refuseType(name, parameter, 'a list of finite numbers', state);
  // Adding 0 turns -0 into 0, as JSON would.
  return Array.from(state, (value: number, i) => (checkFinite(name, `${parameter}[${i}]`, value), value + 0));
}

export function isForeign(value: unknown): value is ForeignSource {
  return typeof value === 'function' || typeof (value as { random?: unknown } | null)?.random === 'function';
}

export function refuseForeignFork(): never {
  throw new TypeError(
    'A foreign source hides its state or how to make another, so it cannot be copied or forked: use a seed',
  );
}
