// The snapshot of each helper that draws ahead, with those draws made anew.

import { drawSkip } from '../../collections/reservoir-skip';
import { avoidRepeat, shuffleInPlace } from '../../collections/shuffle';
import { exactJson } from '../../saving/json-text';
import type { Fields } from '../../saving/snapshot';
import type { BaseSource } from '../../sources/base-source';

/** Cards are put in order first, so that nothing of their real order is left. */
export function redrawDeck(deck: Fields, source: BaseSource): Fields {
  const order = deck.order as number[];
  const last = deck.wouldRepeat ? order[0] : deck.last;
  const dealt = order.slice(0, order.length - ((deck.remaining as number) || order.length));
  const undealt = order.slice(dealt.length).sort((a, b) => a - b);
  shuffleInPlace(source, null, undealt);
  avoidRepeat(source, null, undealt, last);
  return { ...deck, order: dealt.concat(undealt), last, wouldRepeat: undefined };
}

export function redrawPile(pile: Fields, source: BaseSource): Fields {
  const cards = (JSON.parse(pile.cards as string) as unknown[]).map(exactJson).sort();
  shuffleInPlace(source, null, cards);
  return { ...pile, cards: `[${cards.join()}]` };
}

export function redrawPick(picker: Fields, source: BaseSource): Fields {
  return { ...picker, upcoming: source.float() };
}

export function redrawDelay(process: Fields): Fields {
  if (typeof process.delay !== 'number') return process;
  const waited = (process.clock as number) - (process.time as number);
  // A process leaves out a wait of 0, and this must be what it would save.
  return { ...process, delay: null, waited: waited > 0 ? waited : undefined };
}

export function redrawSkip(reservoir: Fields, source: BaseSource): Fields {
  const chance = reservoir.chance as number;
  return chance < 1 ? { ...reservoir, toSkip: drawSkip(source, chance) } : reservoir;
}

export function redrawBudget(reservoir: Fields): Fields {
  return { ...reservoir, budget: 0 };
}
