// Algorithm A-ExpJ of Efraimidis and Spirakis, "Weighted random sampling with a reservoir", 2006.
//
// Each item arrives at an exponential time with its weight as the rate, and the k earliest are kept. One exponential
// budget is spent across the items that come too late, so they cost no random number; what is left of it when an item
// does get in is that item's own exponential. Times are kept as logarithms, which hold weights on any scale.

import { attached } from '../support/checks/errors';
import type { GeneratorFields } from '../generator/generator-fields';
import { exp } from '../support/math/exp';
import { log } from '../support/math/log';
import { listField, numberField, optionalList, refuseField, type Commit } from '../saving/snapshot';
import { openFloat } from '../sources/base-source';
import { Reservoir } from './reservoir';
import { checkWeight } from './weights';

/** The logarithm of a ratio of two doubles is within this. */
const MAX_LOG_TIME = 1500;

export class WeightedReservoir<T> extends Reservoir<T> {
  readonly _kind = 'weighted-reservoir';
  /** A heap with the latest at its root. The items are kept in the same order. */
  private logTimes: number[] = [];
  /** 0 until it is drawn. */
  private budget = 0;
  /** The square root of the latest time kept. The time itself may not fit in a double. */
  private rootOfLatest = 0;

  constructor(
    rng: GeneratorFields,
    k: number,
    private readonly weightOf: (item: T, index: number) => number,
    private readonly method: string,
  ) {
    super(rng, k);
  }

  _add(item: T): void {
    const weight = this.weightOf(item, this._seen);
    checkWeight(this.method, weight, this._seen);
    if (weight > 0 && this._k > 0) {
      this.budget ||= -log(openFloat(this._rng._stream.source()));
      const cost = this._items.length < this._k ? Infinity : weight * this.rootOfLatest * this.rootOfLatest;
      if (this.budget > cost) this.budget -= cost;
      else this.admit(item, log(this.budget) - log(weight));
    }
    this._seen++;
  }

  private admit(item: T, logTime: number): void {
    const { logTimes, _items: items } = this;
    let hole = items.length < this._k ? items.length : 0;
    const fillFrom = (place: number) => {
      logTimes[hole] = logTimes[place];
      items[hole] = items[place];
      hole = place;
    };
    if (items.length < this._k) {
      while (hole > 0 && logTimes[(hole - 1) >> 1] < logTime) fillFrom((hole - 1) >> 1);
    } else {
      for (let child = 1; child < items.length; child = 2 * hole + 1) {
        if (child + 1 < items.length && logTimes[child + 1] > logTimes[child]) child++;
        if (logTimes[child] <= logTime) break;
        fillFrom(child);
      }
    }
    logTimes[hole] = logTime;
    items[hole] = item;
    this.setBudget(0);
  }

  private setBudget(budget: number): void {
    this.budget = budget;
    this.rootOfLatest = exp((this.logTimes[0] ?? 0) / 2);
  }

  result(): T[] {
    const { logTimes } = attached(this);
    const places = [...logTimes.keys()].sort((a, b) => logTimes[a] - logTimes[b] || a - b);
    return places.map((place) => this._items[place]);
  }

  override _given(): unknown {
    return this.weightOf;
  }

  override _state(): Record<string, unknown> {
    return { ...super._state(), logTimes: this.logTimes.slice(), budget: this.budget };
  }

  _read(data: Record<string, unknown>): Commit {
    const count = Math.min(optionalList('logTimes', data.logTimes).length, this._k, Number(data.seen) || 0);
    const commitItems = this._readItems(data, () => count);
    const logTimes = listField('logTimes', data.logTimes, count, (time) =>
      numberField('logTimes', time, -MAX_LOG_TIME, MAX_LOG_TIME),
    );
    if (logTimes.some((time, i) => i > 0 && time > logTimes[(i - 1) >> 1])) refuseField('logTimes', 'a heap', logTimes);
    const budget = numberField('budget', data.budget, 0);
    return () => {
      commitItems();
      this.logTimes = logTimes;
      this.setBudget(budget);
    };
  }
}
