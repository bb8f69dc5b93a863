import { Deck, type DeckOptions } from '../games/cards/deck';
import { Pile } from '../games/cards/pile';
import type { OnlyJson } from '../support/checks/type-checks';
import { GeneratorFields, attachedGenerator } from '../generator/generator-fields';
import type { List } from '../support/lists/list-types';
import { noteWeightMap } from '../support/checks/odd-lists';
import { checkBase, mixIn, type GeneratorClass, type Mixed } from './mixin';

const WEIGHTED_CARDS = 'weightedTable(map), or repeat each card in an array';

/** The methods that {@link withCards} adds. */
export abstract class CardMethods extends GeneratorFields {
  /**
   * A shuffle bag that deals every item once a round, for ever. The curve bends its shuffles.
   *
   * @example
   * const monsters = rng.deck(['rat', 'bat', 'goblin']);
   */
  deck<T>(items: List<T>, options?: DeckOptions<T> & { reshuffle?: true }): Deck<T>;
  /**
   * A deck that gives `undefined` once it is empty, unless it reshuffles.
   *
   * @example
   * rng.deck(['only'], { reshuffle: false }).next(2); // => ['only', undefined]
   */
  deck<T>(items: List<T>, options: DeckOptions<T>): Deck<T | undefined>;
  deck<T>(items: List<T>, options?: DeckOptions<T>): Deck<T | undefined> {
    noteWeightMap('deck', items, WEIGHTED_CARDS);
    return new Deck(attachedGenerator(this), items, options);
  }

  /**
   * A shuffled draw pile with a discard pile, for up to 1,000,000 cards of plain JSON data. The curve bends its shuffles.
   *
   * @example
   * const hand = rng.pile(['strike', 'strike', 'defend', 'bash']).next(3);
   */
  pile<T>(cards?: List<T> & OnlyJson<T>): Pile<T>;
  pile<T>(cards: List<T> = []): Pile<T> {
    noteWeightMap('pile', cards, WEIGHTED_CARDS);
    return new Pile(attachedGenerator(this), cards);
  }
}

/**
 * Adds decks and piles to a generator class. `withGames` includes it.
 *
 * @example
 * class Rng extends withCards(CoreGenerator) {}
 * new Rng('seed').deck([1, 2, 3]).next();
 */
export function withCards<Base extends GeneratorClass>(Base: Base): Mixed<Base, CardMethods> {
  checkBase('withCards', Base);
  return mixIn(Base, CardMethods);
}
