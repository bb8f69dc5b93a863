import { MAX_RESULT, checkAtLeast, checkInteger, checkKeys, checkType, readFlag } from '../../support/checks/arguments';
import { attached } from '../../support/checks/errors';
import { copyList, oneOrMany } from '../../support/checks/lists';
import { countPositive, readWeights, runningTotals, safelyScaled, type Weights } from '../../collections/weights';
import { indexAt } from '../../support/lists/weight-scan';
import { frozenPow } from '../../support/frozen-math/pow';
import { FirstDraw } from '../../generator/first-draw';
import type { GeneratorFields } from '../../generator/generator-fields';
import { buildList } from '../../support/lists/list-tools';
import type { List } from '../../support/lists/list-types';
import { BELOW_ONE } from '../../support/math/binary';
import { Helper } from '../../saving/helper';
import type { KeyFunction } from '../../saving/item-keys';
import { ListIdentity, countersField, type Loading } from '../../saving/list-identity';
import { numberField, type Commit } from '../../saving/snapshot';
import type { BaseSource } from '../../sources/base-source';

/** The options of `cooldownPicker`, for a list of n items. */
export interface CooldownOptions<T> {
  /** For how many picks an item is barred: fewer than the items that have weight. `floor(n / 5)`, or all that fit, unless given. */
  cooldown?: number;
  /** Over how many further picks its weight comes back. `floor(n / 3)` unless given. */
  recovery?: number;
  /** The factor, at least 1, by which the weight grows at each of those picks. 1.5 unless given. */
  multiplier?: number;
  /** Whether the weight comes back from 0. True unless given. */
  normalize?: boolean;
  /** The items' plain weights. Equal unless given. */
  weights?: Weights<T>;
  /** What a save knows each item by. */
  key?: KeyFunction<T>;
}

/** The options of one pick of a {@link CooldownPicker}. */
export interface PickOptions {
  /** Go by the plain weights, as if nothing had been picked before. */
  ignoreState?: boolean;
}

const METHOD = 'cooldownPicker';

const ignoresState = (options?: PickOptions) => readFlag(METHOD, options, 'ignoreState');

class FirstPick extends FirstDraw<number> {
  protected draw(source: BaseSource): number {
    return source.float();
  }
}

/**
 * Picks that feel random to a person, from `cooldownPicker`: an item is barred for a while, then slowly comes back.
 * A pick takes O(n) time.
 *
 * With s picks of recovery left, a weight is multiplied by `multiplier^-s`, and `normalize` takes
 * `s / recovery * multiplier^-recovery` off that. If no weight is left, the item that has waited longest is picked.
 *
 * @example
 * const barks = rng.cooldownPicker(['Halt!', 'Who goes there?', 'Just the wind.'], { cooldown: 1 });
 * barks.next() === barks.next(); // => false
 */
export class CooldownPicker<T> extends Helper {
  /** @internal */
  readonly _kind = 'cooldown-picker';
  private readonly items: T[];
  private readonly identity: ListIdentity;
  private readonly weights: readonly number[];
  /** What a weight is multiplied by at each count from 0 to `recovery`. Above that it is 0. */
  private readonly factors: number[];
  private readonly fullCount: number;
  private readonly settings: (number | boolean)[];
  private readonly firstPick: FirstPick;
  private counters: number[];
  /** The draw that decides the next pick, or null while that is the first. It is made ahead, so that `peek` never draws. */
  private upcoming: number | null = null;

  /** @internal */
  constructor(
    /** @internal */
    readonly _rng: GeneratorFields,
    items: List<T> | number,
    options: CooldownOptions<T> = {},
  ) {
    super();
    if (typeof items === 'number') checkInteger(METHOD, 'n', items, 1, MAX_RESULT);
    this.items = typeof items === 'number' ? buildList(items, (index) => index as T) : copyList(METHOD, 'items', items);
    const n = this.items.length;
    checkKeys(METHOD, 'options', options, ['cooldown', 'recovery', 'multiplier', 'normalize', 'weights', 'key']);
    const { multiplier = 1.5, normalize = true, weights = () => 1 } = options;
    this.weights = safelyScaled(readWeights(METHOD, weights, this.items));
    const longest = countPositive(this.weights) - 1;
    const { cooldown = Math.min(Math.floor(n / 5), longest), recovery = Math.floor(n / 3) } = options;
    checkInteger(METHOD, 'cooldown', cooldown, 0, longest);
    checkInteger(METHOD, 'recovery', recovery, 0, MAX_RESULT);
    checkAtLeast(METHOD, 'multiplier', multiplier, 1);
    checkType(METHOD, 'normalize', normalize, 'boolean');

    const floor = normalize ? frozenPow(multiplier, -recovery) : 0;
    this.factors = buildList(recovery + 1, (s) => (s ? frozenPow(multiplier, -s) - (s / recovery) * floor : 1));
    this.fullCount = cooldown + recovery;
    this.settings = [cooldown, recovery, multiplier, normalize];
    this.identity = ListIdentity.of(METHOD, this.items, options.key);
    this.counters = this.items.map(() => 0);
    this._noteUse();
    this.firstPick = new FirstPick(_rng._stream);
  }

  /**
   * Picks an item, and records the pick.
   *
   * @example
   * rng.cooldownPicker(['a', 'b', 'c']).next({ ignoreState: true });
   */
  next(options?: PickOptions): T;
  /**
   * Picks `n` items, one after another.
   *
   * @example
   * const playlist = rng.cooldownPicker(12).next(20);
   */
  next(n: number, options?: PickOptions): T[];
  next(n?: number | PickOptions, options?: PickOptions): T | T[] {
    attached(this);
    if (typeof n === 'object') return this.items[this.nextIndex(n)];
    const ignoreState = ignoresState(options);
    return oneOrMany(`${METHOD}.next`, n, () => this.items[this.pick(ignoreState)]);
  }

  /**
   * Picks as `next` does, and gives the item's position.
   *
   * @example
   * rng.cooldownPicker(['only']).nextIndex(); // => 0
   */
  nextIndex(options?: PickOptions): number {
    return attached(this).pick(ignoresState(options));
  }

  /**
   * The item that `next` will give with the same options. It changes nothing.
   *
   * @example
   * const picker = rng.cooldownPicker(10);
   * picker.peek() === picker.next(); // => true
   */
  peek(options?: PickOptions): T {
    return attached(this).items[this.peekIndex(options)];
  }

  /**
   * The position of the item that `peek` gives.
   *
   * @example
   * rng.cooldownPicker(['only']).peekIndex(); // => 0
   */
  peekIndex(options?: PickOptions): number {
    attached(this)._noteUse();
    return this.upcomingIndex(ignoresState(options));
  }

  /**
   * Forgets all earlier picks.
   *
   * @example
   * rng.cooldownPicker(10).reset().next();
   */
  reset(): this {
    attached(this)._noteUse();
    this.counters.fill(0);
    return this;
  }

  private pick(ignoreState: boolean): number {
    this._noteUse();
    const source = this._rng._stream.source();
    this.upcoming ??= this.firstPick.take() ?? source.float();
    const index = this.upcomingIndex(ignoreState);
    this.upcoming = source.float();
    const { counters } = this;
    for (let i = 0; i < counters.length; i++) if (counters[i] > 0) counters[i]--;
    counters[index] = this.fullCount;
    return index;
  }

  private upcomingIndex(ignoreState: boolean): number {
    const { counters, factors, weights } = this;
    const current = ignoreState
      ? weights
      : weights.map((weight, i) => (counters[i] < factors.length ? weight * factors[counters[i]] : 0));
    if (current.some((weight) => weight > 0)) return indexAt(runningTotals(current), this.upcomingDraw());
    const hasWaitedLonger = (i: number, best: number) => best < 0 || counters[i] < counters[best];
    return weights.reduce((best, weight, i) => (weight > 0 && hasWaitedLonger(i, best) ? i : best), -1);
  }

  private upcomingDraw(): number {
    return this.upcoming ?? this.firstPick.peek();
  }

  /** @internal */
  override _list(): Record<string, unknown> {
    return this.identity.save();
  }

  /** @internal */
  override _given(): unknown {
    return this.items;
  }

  /** @internal */
  _summary(): Record<string, unknown> {
    return { items: this.items.length };
  }

  /** @internal */
  _content(): unknown {
    return [this.identity.content(), this.weights, this.settings];
  }

  /** @internal */
  _state(): Record<string, unknown> {
    return { counters: this.counters.slice(), upcoming: this.upcomingDraw() };
  }

  /** @internal */
  _read(data: Record<string, unknown>, loading: Loading): Commit {
    const counters = countersField('counters', data, this.items.length, this.identity.match(data, loading));
    const upcoming = numberField('upcoming', data.upcoming, 0, BELOW_ONE);
    return () => {
      this.firstPick.cancel();
      // A save from before the cooldown was shortened still loads.
      this.counters = counters.map((s) => Math.min(s, this.fullCount));
      this.upcoming = upcoming;
    };
  }
}
