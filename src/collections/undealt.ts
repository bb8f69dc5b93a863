// Carrying the undealt items of a deck or a set over to a changed list.

import { buildList } from '../support/lists/list-tools';
import type { Matching } from '../saving/item-matching';
import { hashState } from '../seeds/hash';
import { BUILT_IN } from '../sources/built-in';
import { shuffleInPlace } from './shuffle';

/**
 * A shuffle that follows from saved data alone. A migration may draw from no generator, but new cards must not come in
 * the order of the list for every player.
 */
export function shuffledBy(saved: readonly number[], places: number[]): number[] {
  const key = hashState('migration', saved);
  shuffleInPlace(BUILT_IN.xoshiro128(key, ''), null, places);
  return places;
}

/** The places that saved items have now, less those that are gone. */
export function survivorsOf(saved: readonly number[], { to }: Matching): number[] {
  return saved.map((place) => to[place]).filter((place) => place >= 0);
}

/** The places of the items that the save does not have. */
export function addedBy({ from }: Matching): number[] {
  return [...from.keys()].filter((place) => from[place] < 0);
}

/** The undealt survivors in their order, with the new items at evenly spread places among them. */
export function migrateUndealt(undealt: readonly number[], matching: Matching, shuffleKey = undealt): number[] {
  const survivors = survivorsOf(undealt, matching);
  const added = shuffledBy(shuffleKey, addedBy(matching));
  const length = survivors.length + added.length;
  let joined = 0;
  return buildList(length, (at) =>
    joined < added.length && at >= Math.floor(((joined + 0.5) * length) / added.length)
      ? added[joined++]
      : survivors[at - joined],
  );
}
