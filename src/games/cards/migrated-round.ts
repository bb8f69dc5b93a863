// Carrying a deck's round over to a changed list.

import { avoidRepeat, shuffleInPlace } from '../../collections/shuffle';
import { addedBy, migrateUndealt, shuffledBy, survivorsOf } from '../../collections/undealt';
import { Matching } from '../../saving/item-matching';
import type { BaseSource } from '../../sources/base-source';

export interface Round {
  readonly order: number[];
  /** With none left, a deck that reshuffles has the order of the round to come. */
  readonly left: number;
  /** The card that was dealt last, or -1 if that is not known. */
  readonly last: number;
}

export function migratedRound(saved: Round, matching: Matching, reshuffles: boolean): Round {
  if (saved.left === 0 && reshuffles) {
    return { order: migrateUndealt(saved.order, matching), left: 0, last: matching.to[saved.last] ?? -1 };
  }
  const dealtCount = saved.order.length - saved.left;
  const dealt = survivorsOf(saved.order.slice(0, dealtCount), matching);
  const undealt = migrateUndealt(saved.order.slice(dealtCount), matching, saved.order);
  if (undealt.length > 0 || !reshuffles) return { order: dealt.concat(undealt), left: undealt.length, last: -1 };
  // The patch has ended the round, so the next one is needed now.
  const order = shuffledBy(saved.order, dealt.slice());
  const last = dealt[dealt.length - 1];
  if (order[0] === last) order.reverse();
  return { order, left: 0, last };
}

const GAP = -1;

/** The survivors in their order, with the added cards at places that are all equally likely. */
function scatterAmong(survivors: number[], added: number[], source: BaseSource): number[] {
  const places = survivors.map(() => GAP).concat(added);
  shuffleInPlace(source, null, places);
  let taken = 0;
  return places.map((place) => (place === GAP ? survivors[taken++] : place));
}

function nextRound(order: number[], last: number, source: BaseSource): Round {
  avoidRepeat(source, null, order, last);
  return { order, left: 0, last };
}

/** As `migratedRound`, where players must not be able to tell the new order from the cards that they have seen. */
export function secretlyMigratedRound(
  saved: Round,
  matching: Matching,
  reshuffles: boolean,
  source: BaseSource,
): Round {
  const added = addedBy(matching);
  if (saved.left === 0 && reshuffles) {
    const order = scatterAmong(survivorsOf(saved.order, matching), added, source);
    return nextRound(order, matching.to[saved.last] ?? -1, source);
  }
  const dealtCount = saved.order.length - saved.left;
  const dealt = survivorsOf(saved.order.slice(0, dealtCount), matching);
  const undealt = scatterAmong(survivorsOf(saved.order.slice(dealtCount), matching), added, source);
  if (undealt.length > 0 || !reshuffles) return { order: dealt.concat(undealt), left: undealt.length, last: -1 };
  return nextRound(scatterAmong([], dealt, source), dealt[dealt.length - 1], source);
}
