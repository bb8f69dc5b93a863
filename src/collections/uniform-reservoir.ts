// Algorithm L of Li, "Reservoir-sampling algorithms of time complexity O(n(1 + log(N/n)))", 1994: it draws how many
// items to pass over, so most of them cost no random number.

import { attached } from '../support/checks/errors';
import { exp } from '../support/math/exp';
import { log } from '../support/math/log';
import { integerField, numberField, type Commit } from '../saving/snapshot';
import { openFloat } from '../sources/base-source';
import { Reservoir } from './reservoir';
import { drawSkip } from './reservoir-skip';

export class UniformReservoir<T> extends Reservoir<T> {
  readonly _kind = 'reservoir';
  /** The chance that the next item gets in. */
  private chance = 1;
  private toSkip = 0;

  _add(item: T): void {
    if (this.toSkip > 0) this.toSkip--;
    else if (this._k > 0) this.admit(item);
    this._seen++;
  }

  /** Jumps over the items that cannot get in, so that a list of any length is quick. */
  override _addAll(list: ArrayLike<T>): void {
    for (let i = 0; i < list.length && this._k > 0; i += 1 + this.toSkip) {
      this.admit(list[i]);
    }
  }

  private admit(item: T): void {
    const source = this._rng._stream.source();
    const { _items: items, _k: k } = this;
    // While it fills, each newcomer swaps into a random place, so the sample is in random order at every moment.
    const place = source.below(Math.min(items.length + 1, k));
    if (items.length < k) items.push(place < items.length ? items[place] : item);
    items[place] = item;
    if (items.length < k) return;
    this.chance *= exp(log(openFloat(source)) / k);
    this.toSkip = drawSkip(source, this.chance);
  }

  result(): T[] {
    return attached(this)._items.slice();
  }

  override _state(): Record<string, unknown> {
    return { ...super._state(), chance: this.chance, toSkip: this.toSkip };
  }

  _read(data: Record<string, unknown>): Commit {
    const commitItems = this._readItems(data, (seen) => seen);
    const chance = numberField('chance', data.chance, 0, 1);
    const toSkip = integerField('toSkip', data.toSkip, (data.seen as number) < this._k ? 0 : undefined);
    return () => {
      commitItems();
      this.chance = chance;
      this.toSkip = toSkip;
    };
  }
}
