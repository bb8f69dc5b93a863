import { checkKeys, checkType } from '../../support/checks/arguments';
import { attached } from '../../support/checks/errors';
import { copyList } from '../../support/checks/lists';
import { swap } from '../../collections/shuffle';
import type { GeneratorFields } from '../../generator/generator-fields';
import { secretSourceFor } from '../../generator/secret-migration';
import type { List } from '../../support/lists/list-types';
import type { KeyFunction } from '../../saving/item-keys';
import type { Matching } from '../../saving/item-matching';
import { ListIdentity, type Loading } from '../../saving/list-identity';
import { Series } from '../../saving/series';
import { integerField, placesField, type Commit } from '../../saving/snapshot';
import { migratedRound, secretlyMigratedRound, type Round } from './migrated-round';
import { FirstShuffle, shuffledRound } from './shuffled-round';

/** The options of `deck`. */
export interface DeckOptions<T = unknown> {
  /** Whether a new round follows the last card. True unless given. */
  reshuffle?: boolean;
  /** What a save knows each card by. */
  key?: KeyFunction<T>;
}

function withEndsSwapped(order: number[]): number[] {
  const swapped = order.slice();
  swap(swapped, 0, order.length - 1);
  return swapped;
}

/**
 * A shuffle bag, from `deck`: every card once a round, and none twice in a row across a reshuffle.
 *
 * Equal items are different cards. A `next(n)` that runs into a new round can hold a card twice: for n different ones,
 * use `sample`. It shuffles ahead, when it is made and at each round's last card. It holds up to 2^24 items, which take
 * 0.7 GB.
 *
 * @example
 * const monsters = rng.deck(['rat', 'bat', 'goblin']);
 * monsters.peek() === monsters.next(); // => true
 */
export class Deck<T> extends Series<T> {
  /** @internal */
  readonly _kind = 'deck';
  private readonly cards: T[];
  private readonly identity: ListIdentity;
  private readonly reshuffles: boolean;
  private readonly firstShuffle: FirstShuffle;
  /** The round that holds the next card, or null while that is the first. It is shuffled ahead, so `peek` never draws. */
  private order: number[] | null = null;
  private left: number;
  /** The card that has just ended a round, or -1. Only that one is saved, so a restored deck is deep-equal. */
  private last = -1;

  /** @internal */
  constructor(
    /** @internal */
    readonly _rng: GeneratorFields,
    items: List<T>,
    options: DeckOptions<T> = {},
  ) {
    super();
    checkKeys('deck', 'options', options, ['reshuffle', 'key']);
    const { reshuffle = true, key } = options;
    checkType('deck', 'reshuffle', reshuffle, 'boolean');
    this.reshuffles = reshuffle;
    this.cards = copyList('deck', 'items', items);
    this.identity = ListIdentity.of('deck', this.cards, key);
    this.left = this.cards.length;
    this._noteUse();
    this.firstShuffle = new FirstShuffle(_rng, this.left);
  }

  /**
   * The cards left in this round: 0 after its last card, until the next is drawn.
   *
   * @example
   * rng.deck([1, 2, 3]).remaining; // => 3
   */
  get remaining(): number {
    return this.left;
  }

  /**
   * The card that `next` will give. It changes nothing.
   *
   * @example
   * const upcoming = rng.deck([1, 2, 3]).peek();
   */
  peek(): T {
    attached(this)._noteUse();
    if (this.isSpent()) return undefined as T;
    const round = this.wouldRepeat() ? withEndsSwapped(this.round()) : this.round();
    return this.cards[this.upcomingIn(round)];
  }

  /**
   * Puts every card back and shuffles.
   *
   * @example
   * const deck = rng.deck([1, 2, 3]);
   * deck.next();
   * deck.reset().remaining; // => 3
   */
  reset(): this {
    attached(this)._noteUse();
    this.order = this.shuffled();
    this.left = this.cards.length;
    return this;
  }

  /** @internal */
  _draw(): T {
    this._noteUse();
    if (this.isSpent()) return undefined as T;
    this.order ??= this.firstShuffle.take() ?? this.shuffled();
    if (this.wouldRepeat()) this.order = withEndsSwapped(this.order);
    const card = this.upcomingIn(this.order);
    const left = (this.left || this.cards.length) - 1;
    const endsRound = left === 0 && this.reshuffles;
    if (endsRound) this.order = this.shuffled(card);
    this.left = left;
    this.last = endsRound ? card : -1;
    return this.cards[card];
  }

  /** @internal */
  override _drawMany(n: number): T[] {
    const { order, left, last } = this;
    try {
      return super._drawMany(n);
    } catch (error) {
      // A custom curve can fail at a reshuffle, and the cards dealt before it never reach the caller.
      this.order = order;
      this.left = left;
      this.last = last;
      throw error;
    }
  }

  private isSpent(): boolean {
    return this.left === 0 && !this.reshuffles;
  }

  /** Whether a patch has brought the last card of a round to the front of the next. */
  private wouldRepeat(): boolean {
    return this.left === 0 && this.reshuffles && this.cards.length > 1 && this.round()[0] === this.last;
  }

  private upcomingIn(round: number[]): number {
    return round[this.left && round.length - this.left];
  }

  private round(): number[] {
    return this.order ?? this.firstShuffle.peek();
  }

  private shuffled(lastDealt?: number): number[] {
    return shuffledRound(this._rng._stream.source(), this._rng._curve, this.cards.length, lastDealt);
  }

  private migrated(saved: Round, matching: Matching, loading: Loading): Round {
    const secret = secretSourceFor(this._rng._stream, loading, `${saved.left} ${saved.order.join()}`);
    if (secret) return secretlyMigratedRound(saved, matching, this.reshuffles, secret);
    return migratedRound(saved, matching, this.reshuffles);
  }

  /** @internal */
  override _list(): Record<string, unknown> {
    return this.identity.save();
  }

  /** @internal */
  override _inRun(): Record<string, unknown> | null {
    return this.left === 0 && this.reshuffles && this.last >= 0 ? { last: this.last } : null;
  }

  /** @internal */
  override _given(): unknown {
    return this.cards;
  }

  /** @internal */
  _summary(): Record<string, unknown> {
    return { cards: this.cards.length, remaining: this.left };
  }

  /** @internal */
  _content(): unknown {
    return [this.identity.content(), this.reshuffles];
  }

  /** @internal */
  _state(): Record<string, unknown> {
    const state = { order: this.round().slice(), remaining: this.left };
    return this.wouldRepeat() ? { ...state, wouldRepeat: true } : state;
  }

  /** @internal */
  _read(data: Record<string, unknown>, loading: Loading): Commit {
    const matching = this.identity.match(data, loading);
    const size = (matching?.to ?? this.cards).length;
    const savedOrder = placesField('order', data.order, size, size);
    const savedLast = data.wouldRepeat === true ? savedOrder[0] : data.last;
    const saved = {
      order: savedOrder,
      left: integerField('remaining', data.remaining, size),
      last: savedLast === undefined ? -1 : integerField('last', savedLast, size - 1),
    };
    const { order, left, last } = matching ? this.migrated(saved, matching, loading) : saved;
    return () => {
      this.firstShuffle.cancel();
      this.order = order;
      this.left = left;
      this.last = last;
    };
  }
}
