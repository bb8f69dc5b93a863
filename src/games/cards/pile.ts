import { checkCount, checkInteger, checkKeys } from '../../support/checks/arguments';
import { attached, refuseName, refuseType } from '../../support/checks/errors';
import { readList } from '../../support/checks/lists';
import type { GeneratorFields } from '../../generator/generator-fields';
import { buildList } from '../../support/lists/list-tools';
import type { List } from '../../support/lists/list-types';
import { pickIndex } from '../../generator/numbers/picks';
import { Helper } from '../../saving/helper';
import { cloneJson, copyJson } from '../../saving/json-copy';
import { canonicalJson, exactJson } from '../../saving/json-text';
import { blameSnapshot, refuseField, type Commit } from '../../saving/snapshot';
import { checkText, textCheckOf } from '../../saving/snapshot-text';
import { addedOptions, type OrPassed } from '../../support/extra-arguments/added-options';
import { warnOnce } from '../../support/checks/warnings';
import { FirstShuffle, shuffledRound } from './shuffled-round';

/** Where `add` puts a card. */
export type PilePlace = 'random' | 'top' | 'bottom';

/** The options of a pile's `remove`. */
export interface RemoveOptions {
  /** Look only in the draw pile, or only in the discards. */
  from?: 'draw' | 'discards';
}

const MAX_CARDS = 1_000_000;

/** Cards are copied on the way in and out, so no caller can change one within the pile, and a loaded pile is no different. */
const readCard = <T>(method: string, card: T): T => copyJson(method, 'each card', card);

function readFrom(options: RemoveOptions): RemoveOptions['from'] {
  checkKeys('pile.remove', 'options', options, ['from']);
  const { from } = options;
  if (from === undefined || from === 'draw' || from === 'discards') return from;
  refuseName('pile.remove', 'from', 'draw or discards', from);
}

function readCards<T>(field: string, json: unknown): T[] {
  if (typeof json !== 'string') refuseField(field, 'JSON text', json);
  return blameSnapshot(`The snapshot's ${field} cannot be used`, () => {
    const cards: unknown = JSON.parse(json);
    if (!Array.isArray(cards)) refuseType('restore', field, 'a list', cards);
    return cards.map((card) => readCard('restore', card as T));
  });
}

/**
 * A draw pile with a discard pile, from `pile`. Its cards are plain JSON data, and are saved with it. It takes and gives
 * copies of them.
 *
 * @example
 * const pile = rng.pile(['strike', 'strike', 'defend']);
 * const hand = pile.next(2);
 * pile.discard(...hand).discards.length; // => 2
 */
export class Pile<T> extends Helper {
  /** @internal */
  readonly _kind = 'pile';
  private readonly starting: T[];
  private readonly firstShuffle: FirstShuffle;
  /** With the top card last. Null until the first shuffle is made. */
  private undrawn: T[] | null = null;
  private discarded: T[] = [];

  /** @internal */
  constructor(
    /** @internal */
    readonly _rng: GeneratorFields,
    cards: List<T>,
  ) {
    super();
    const list = readList('pile', 'cards', cards);
    checkInteger('pile', 'the number of cards', list.length, 0, MAX_CARDS);
    this.starting = buildList(list.length, (i) => readCard('pile', list[i]));
    this._noteUse();
    this.firstShuffle = new FirstShuffle(_rng, list.length);
  }

  /**
   * The number of cards in the draw pile.
   *
   * @example
   * rng.pile([1, 2, 3]).remaining; // => 3
   */
  get remaining(): number {
    return (this.undrawn ?? this.starting).length;
  }

  /**
   * A copy of the discards, the oldest first.
   *
   * @example
   * rng.pile<string>().discard('strike').discards; // => ['strike']
   */
  get discards(): T[] {
    return this.discarded.map(cloneJson);
  }

  /**
   * Deals a card, shuffling the discards in if the draw pile is empty. With none left, it gives `undefined`.
   *
   * @example
   * rng.pile(['only']).next(); // => 'only'
   */
  next(): T | undefined;
  /**
   * Deals `n` cards, or all that there are.
   *
   * @example
   * rng.pile(['only']).next(5); // => ['only']
   */
  next(n: number): T[];
  next(n?: number): T | undefined | T[] {
    attached(this);
    if (n === undefined) return this.dealOne();
    checkCount('pile.next', 'n', n);
    return this.deal(n);
  }

  /**
   * Up to `n` cards from the top of the draw pile, in the order that they will be dealt. It changes nothing.
   *
   * @example
   * rng.pile(['only']).peek(3); // => ['only']
   */
  peek(n = 1): T[] {
    checkCount('pile.peek', 'n', n);
    attached(this)._noteUse();
    const cards = this.drawPile();
    return cards
      .slice(Math.max(0, cards.length - n))
      .reverse()
      .map(cloneJson);
  }

  /**
   * Puts cards on the discard pile.
   *
   * @example
   * rng.pile<string>().discard('wound').next(); // => 'wound'
   */
  discard(...cards: T[]): this {
    for (const card of attached(this).admit('pile.discard', cards)) this.discarded.push(card);
    return this;
  }

  /**
   * Puts a card into the draw pile: at a random place unless told.
   *
   * @example
   * rng.pile(['strike']).add('curse', 'top').next(); // => 'curse'
   */
  add(card: T, where: PilePlace = 'random'): this {
    const [copy] = attached(this).admit('pile.add', [card]);
    if (!['random', 'top', 'bottom'].includes(where)) {
      refuseName('pile.add', 'where', 'random, top or bottom', where);
    }
    const cards = this.settled();
    const above =
      where === 'random'
        ? pickIndex(this._rng._stream.source(), this._rng._curve, cards.length + 1)
        : where === 'top'
          ? 0
          : cards.length;
    cards.splice(cards.length - above, 0, copy);
    return this;
  }

  /**
   * Takes out the first card that equals this one or passes this test: from the top of the draw pile down, or else from
   * the discards. Gives it, or `undefined`.
   *
   * @example
   * rng.pile(['curse', 'strike']).remove('curse'); // => 'curse'
   */
  remove<Passed extends never>(cardOrTest: T | ((card: T) => boolean), passed?: Passed): T | undefined;
  /**
   * Takes out the first such card, and with `from` looks only in the draw pile or only in the discards.
   *
   * @param options A number in their place, such as the index that `forEach` passes, is ignored.
   * @example
   * rng.pile([{ id: 'curse' }, { id: 'strike' }]).remove((card) => card.id === 'curse'); // => { id: 'curse' }
   */
  remove<_Passed extends never>(
    cardOrTest: T | ((card: T) => boolean),
    options?: OrPassed<RemoveOptions>,
  ): T | undefined;
  remove(cardOrTest: T | ((card: T) => boolean)): T | undefined {
    attached(this);
    const from = readFrom(addedOptions('pile.remove', arguments, 1, ['from']));
    if (Array.isArray(cardOrTest)) this.doubtArray('pile.remove');
    const wanted = typeof cardOrTest === 'function' ? null : canonicalJson(copyJson('pile.remove', 'card', cardOrTest));
    const matches = (card: T) =>
      wanted === null ? (cardOrTest as (card: T) => boolean)(cloneJson(card)) : canonicalJson(card) === wanted;
    this._noteUse();
    const above = from === 'discards' ? -1 : this.drawPile().slice().reverse().findIndex(matches);
    if (above >= 0) return takeOut(this.settled(), this.remaining - 1 - above);
    const place = from === 'draw' ? -1 : this.discarded.findIndex(matches);
    return place < 0 ? undefined : takeOut(this.discarded, place);
  }

  /**
   * Shuffles the discards and the draw pile together.
   *
   * @example
   * rng.pile([1, 2]).discard(3).reshuffle().remaining; // => 3
   */
  reshuffle(): this {
    attached(this)._noteUse();
    this.undrawn = this.shuffled(this.settled().concat(this.discarded));
    this.discarded = [];
    return this;
  }

  private deal(n: number): T[] {
    this._noteUse();
    if (n > this.settled().length && this.discarded.length > 0) {
      this.undrawn = this.shuffled(this.discarded).concat(this.settled());
      this.discarded = [];
    }
    const cards = this.settled();
    return cards
      .splice(Math.max(0, cards.length - n))
      .reverse()
      .map(cloneJson);
  }

  private dealOne(): T | undefined {
    this._noteUse();
    const card = this.settled().pop();
    return card === undefined ? this.deal(1)[0] : cloneJson(card);
  }

  private admit(method: string, cards: T[]): T[] {
    checkInteger(method, 'the number of cards', this.remaining + this.discarded.length + cards.length, 0, MAX_CARDS);
    const copies = cards.map((card) => readCard(method, card));
    if (cards.some(Array.isArray)) this.doubtArray(method);
    this._noteUse();
    return copies;
  }

  /** Among cards that are no arrays, an array is most likely a whole hand. */
  private doubtArray(method: string): void {
    const lists = [this.starting, this.undrawn ?? [], this.discarded];
    const isEmpty = lists.every((cards) => cards.length === 0);
    if (isEmpty || lists.some((cards) => cards.some(Array.isArray))) return;
    const advice =
      method === 'pile.discard'
        ? 'For several cards, use discard(...cards)'
        : 'For several cards, call it once for each';
    warnOnce(`${method}([])`, `${method} took an array as one card, though no other card is an array. ${advice}.`);
  }

  private shuffled(cards: T[]): T[] {
    return stacked(cards, shuffledRound(this._rng._stream.source(), this._rng._curve, cards.length));
  }

  /** The draw pile, to read. */
  private drawPile(): T[] {
    return this.undrawn ?? stacked(this.starting, this.firstShuffle.peek());
  }

  /** The draw pile, to change. */
  private settled(): T[] {
    if (this.undrawn) return this.undrawn;
    const order = this.firstShuffle.take();
    return (this.undrawn = order ? stacked(this.starting, order) : this.shuffled(this.starting));
  }

  /** @internal */
  _summary(): Record<string, unknown> {
    return { remaining: this.remaining, discards: this.discarded.length };
  }

  /** @internal */
  _content(): unknown {
    return this.starting.map((card) => JSON.stringify(card));
  }

  /** @internal */
  _state(): Record<string, unknown> {
    const cards = exactJson(this.drawPile().slice().reverse());
    const discards = exactJson(this.discarded);
    return { cards, discards, ...textCheckOf(cards + discards) };
  }

  /** @internal */
  _read(data: Record<string, unknown>): Commit {
    const cards = readCards<T>('cards', data.cards).reverse();
    const discards = readCards<T>('discards', data.discards);
    if (data.textCheck !== undefined) checkText(JSON.stringify([cards, discards]), data);
    return () => {
      this.firstShuffle.cancel();
      this.undrawn = cards;
      this.discarded = discards;
    };
  }
}

function stacked<T>(cards: T[], order: number[]): T[] {
  return order.map((place) => cards[place]).reverse();
}

function takeOut<T>(cards: T[], place: number): T {
  return cloneJson(cards.splice(place, 1)[0]);
}
