import { attached } from '../support/checks/errors';
import type { GeneratorFields } from '../generator/generator-fields';
import { Helper } from '../saving/helper';
import { integerField, listField, refuseField, type Commit } from '../saving/snapshot';
import { readUserData, saveUserData } from '../saving/user-data';

/**
 * A sample of up to `k` items from a stream of unknown length, in O(k) memory. It comes from `reservoir`. Its snapshot
 * holds the items, which must then be plain JSON data.
 *
 * @example
 * const highlights = rng.reservoir<number>(3);
 * for (let turn = 0; turn < 1000; turn++) highlights.add(turn);
 * highlights.result().length; // => 3
 */
export abstract class Reservoir<T> extends Helper {
  /** @internal */
  _items: T[] = [];
  /** @internal */
  _seen = 0;

  /** @internal */
  constructor(
    /** @internal */
    readonly _rng: GeneratorFields,
    /** @internal */
    readonly _k: number,
  ) {
    super();
  }

  /**
   * Offers the next item of the stream.
   *
   * @example
   * rng.reservoir(2).add('a').result(); // => ['a']
   */
  add(item: T): this {
    attached(this)._noteUse();
    this._rng._stream.asOneCall(() => this._add(item));
    return this;
  }

  /** @internal */
  abstract _add(item: T): void;

  /** @internal Offers a whole list to a new reservoir, of which only the result is then used. */
  _addAll(list: ArrayLike<T>): void {
    for (let i = 0; i < list.length; i++) this._add(list[i]);
  }

  /**
   * The sample so far: in random order, or in the order drawn if there are weights. It draws nothing.
   *
   * @example
   * rng.reservoir(2).result(); // => []
   */
  abstract result(): T[];

  /** @internal */
  _summary(): Record<string, unknown> {
    return { k: this._k, seen: this._seen };
  }

  /** @internal */
  _content(): unknown {
    return this._k;
  }

  /** @internal */
  _state(): Record<string, unknown> {
    return { k: this._k, seen: this._seen, ...saveUserData('reservoir.save', 'each item', 'items', this._items) };
  }

  /** @internal */
  _readItems(data: Record<string, unknown>, countFor: (seen: number) => number): Commit {
    if (data.k !== this._k) refuseField('k', String(this._k), data.k);
    const seen = integerField('seen', data.seen);
    const count = Math.min(countFor(seen), this._k);
    const items = listField('items', readUserData(data, 'items'), count, (item) => item as T);
    return () => {
      this._seen = seen;
      this._items = items;
    };
  }
}
