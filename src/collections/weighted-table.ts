// Walker's alias method, built as in Vose, "A linear algorithm for generating random numbers with a given
// distribution", 1991. Every column holds an equal share of the probability, split between its own item and one other.

import { attached } from '../support/checks/errors';
import { oneOrMany } from '../support/checks/lists';
import { INSPECT, printed } from '../support/checks/printing';
import type { GeneratorFields } from '../generator/generator-fields';
import { TWO_32 } from '../support/math/binary';
import { sum } from '../support/math/sum';
import { ListIdentity } from '../saving/list-identity';
import { completeFloat, isSurelyBelow } from '../sources/base-source';
import { safelyScaled } from './weights';

/**
 * Weighted picks in constant time, from `weightedTable`. It has no state of its own to save.
 *
 * @example
 * const table = rng.weightedTable(['grass', 'rock', 'water'], [80, 15, 5]);
 * table.next();
 */
export class WeightedTable<T> {
  /** @internal */
  readonly _kind = 'stateless';
  private readonly ownShare: Float64Array;
  private readonly alias: Int32Array;

  /** @internal */
  constructor(
    /** @internal */
    readonly _rng: GeneratorFields,
    private readonly items: readonly T[],
    weights: readonly number[],
  ) {
    const scaled = safelyScaled(weights);
    const total = sum(scaled);
    const share = (this.ownShare = Float64Array.from(scaled).map((weight) => (weight / total) * scaled.length));
    // A column that rounding leaves unpaired falls back on the heaviest item, never on one of weight 0.
    const heaviest = share.reduce((best, value, i) => (value > share[best] ? i : best), 0);
    this.alias = new Int32Array(share.length).fill(heaviest);

    const under: number[] = [];
    const over: number[] = [];
    const file = (column: number) => (share[column] < 1 ? under : over).push(column);
    share.forEach((_, column) => file(column));
    while (under.length > 0 && over.length > 0) {
      const taker = under.pop()!;
      const giver = over.pop()!;
      this.alias[taker] = giver;
      share[giver] = share[giver] + share[taker] - 1;
      file(giver);
    }
  }

  /**
   * One item.
   *
   * @example
   * rng.weightedTable(['a', 'b'], [0, 1]).next(); // => 'b'
   */
  next(): T;
  /**
   * `n` items, with replacement.
   *
   * @example
   * rng.weightedTable(['a', 'b'], [0, 1]).next(2); // => ['b', 'b']
   */
  next(n: number): T[];
  next(n?: number): T | T[] {
    attached(this);
    return n === undefined ? this.pick() : oneOrMany('weightedTable.next', n, this.pick.bind(this));
  }

  /** @internal */
  _given(): unknown {
    return this.items;
  }

  /** @internal */
  [INSPECT](): string {
    return printed(this, { items: this.items.length });
  }

  /** @internal */
  _content(): unknown {
    return [new ListIdentity(this.items).content(), Array.from(this.ownShare), Array.from(this.alias)];
  }

  private pick(): T {
    const source = this._rng._stream.source();
    const column = source.below(this.items.length);
    const share = this.ownShare[column];
    const alias = this.alias[column];
    const word = source.next();
    const isOwn =
      word >>> 0 === Math.floor(share * TWO_32) ? completeFloat(source, word) < share : isSurelyBelow(word, share);
    // Arithmetic in place of a branch, which the processor could only guess at.
    return this.items[alias + (column - alias) * Number(isOwn)];
  }
}
