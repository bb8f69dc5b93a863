// The slips of a generator's methods that make helpers, roll dice or give points. Each mixin has a table of its own, so
// that a bundle holds only those that it uses.

import { MANY, OWN_SEED } from './advice';
import type { Slip } from './slip';

const FROM_NEXT = 'For several results, call next(n) on what it gives';

const AROUND_ORIGIN = `Points lie around the origin, so add the centre yourself. ${MANY}`;

export const CARD_SLIPS = {
  deck: { call: 'deck(items, options)', other: `${FROM_NEXT}. For weights, list a card more than once` },
  pile: {
    call: 'pile(cards)',
    number: FROM_NEXT,
    other: 'A pile has no options or weights: list a card more than once, or use deck(items, options)',
  },
} satisfies Record<string, Slip>;

export const DICE_SLIPS = {
  roll: {
    call: 'roll(notation, variables)',
    other: `Put bonuses and rules in the notation, as in '2d20kh1 + 5'. ${MANY}`,
  },
  dice: { call: 'dice(notation, variables)', other: `Put bonuses and rules in the notation. ${FROM_NEXT}` },
  diceWithNumber: { call: 'dice(notation)', number: `Put a bonus in the notation. ${FROM_NEXT}` },
} satisfies Record<string, Slip>;

export const LOOT_SLIPS = {
  lootTable: { call: 'lootTable(entries, options)', other: 'For several rolls, pass { rolls } as the options' },
} satisfies Record<string, Slip>;

export const NAME_SLIPS = {
  names: { call: 'names(examples, options)', other: FROM_NEXT },
} satisfies Record<string, Slip>;

export const WORLD_SLIPS = {
  noise: { call: 'noise(label, options)', other: `For a value, call at(x, y) on what it gives. ${OWN_SEED}` },
  scatter: { call: 'scatter(label, options)', other: 'For points, call within(x, y, width, height) on what it gives' },
} satisfies Record<string, Slip>;

export const EVENT_SLIPS = {
  poissonProcess: {
    call: 'poissonProcess(mean, onEvent)',
    other: 'For a limit, use eventProcess({ interval, maxEvents }, onEvent)',
  },
  eventProcess: { call: 'eventProcess(options, onEvent)', other: 'For a limit, put maxEvents in the options' },
  backoff: { call: 'backoff(attempt, options)', other: 'Put base and cap in the options' },
} satisfies Record<string, Slip>;

export const OTHER_GAME_SLIPS = {
  fairChance: {
    call: 'fairChance(p)',
    other: `Its longest miss follows from p. For a fixed one, use a loot table's pity. ${FROM_NEXT}`,
  },
  cooldownPicker: {
    call: 'cooldownPicker(items, options)',
    other: 'Put weights in the options. To load a saved state, call restore on what it gives',
  },
  pointInCircle: { call: 'pointInCircle(radius, inner)', other: AROUND_ORIGIN },
  pointOnCircle: {
    call: 'pointOnCircle(radius)',
    other: `For a ring, use pointInCircle(radius, inner). ${AROUND_ORIGIN}`,
  },
  pointInSphere: { call: 'pointInSphere(radius)', other: `It has no inner radius. ${AROUND_ORIGIN}` },
  pointOnSphere: { call: 'pointOnSphere(radius)', other: AROUND_ORIGIN },
} satisfies Record<string, Slip>;
