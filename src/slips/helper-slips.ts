// The slips of the helpers' own methods, with a table for each class.

import { STORE } from './advice';
import type { Slip } from './slip';

const AT_MAKING = 'Give weights, bounds and options when you make the helper';

const START_AGAIN = 'For other items, make a new helper. For another seed, reseed its generator first';

const FROM_THE_TOP = 'It goes from the top. For any other card, use remove(card)';

export const HELPER_SLIPS = {
  save: { call: 'helper.save()', string: STORE },
} satisfies Record<string, Slip>;

export const SERIES_SLIPS = {
  next: { call: 'next(n)', other: AT_MAKING },
} satisfies Record<string, Slip>;

export const DECK_SLIPS = {
  peek: { call: 'deck.peek()', number: "It shows one card. To see several, use a pile's peek(n)" },
  reset: { call: 'deck.reset()', other: START_AGAIN },
} satisfies Record<string, Slip>;

export const PILE_SLIPS = {
  next: { call: 'pile.next(n)', other: FROM_THE_TOP },
  peek: { call: 'pile.peek(n)', other: 'It shows the top of the draw pile. For the discards, read discards' },
  add: { call: 'pile.add(card, where)', other: 'It adds one card, so call it once for each' },
  remove: { call: 'pile.remove(card, options)', other: 'It removes one card, so call it once for each' },
  reshuffle: {
    call: 'pile.reshuffle()',
    other: 'It takes all the discards. To bring other cards in, discard them first',
  },
} satisfies Record<string, Slip>;

export const PICKER_SLIPS = {
  next: { call: 'cooldownPicker.next(n, options)', other: AT_MAKING },
  nextIndex: { call: 'cooldownPicker.nextIndex(options)', number: 'For several picks, use next(n)' },
  peek: { call: 'cooldownPicker.peek(options)', number: 'It can see only one pick ahead' },
  peekIndex: { call: 'cooldownPicker.peekIndex(options)', number: 'It can see only one pick ahead' },
  reset: { call: 'cooldownPicker.reset()', other: START_AGAIN },
} satisfies Record<string, Slip>;

export const WEIGHTED_TABLE_SLIPS = {
  next: {
    call: 'weightedTable.next(n)',
    other: 'Items may repeat. If they must not, use weightedSample(items, k, weights)',
  },
} satisfies Record<string, Slip>;

export const RESERVOIR_SLIPS = {
  add: {
    call: 'reservoir.add(item)',
    other: 'It takes one item. For weights, use reservoir(k, (item) => item.weight)',
  },
  result: { call: 'reservoir.result()', number: 'Give the size when you make it: reservoir(k)' },
} satisfies Record<string, Slip>;

export const SAMPLER_SLIPS = {
  next: { call: 'sampler.next(n)', other: "Give bounds and weights in the sampler's specs" },
} satisfies Record<string, Slip>;

export const DICE_ODDS_SLIPS = {
  atLeast: { call: 'dice.atLeast(total)', other: 'For a range, use atLeast(min) - atLeast(max + 1)' },
  odds: {
    call: 'dice.odds()',
    number: 'It lists every total. For one chance, use atLeast(total)',
    options: 'Give variables when you make the dice',
  },
} satisfies Record<string, Slip>;

export const LOOT_TABLE_SLIPS = {
  drop: { call: 'lootTable.drop(context)', other: 'Give rolls and unique when you make the table' },
  odds: { call: 'lootTable.odds(options)', other: 'Put context, pity and next in one object of options' },
  dropOdds: {
    call: 'lootTable.dropOdds(options)',
    other: 'Put the context in the options, and give rolls when you make the table',
  },
  misses: { call: 'lootTable.misses(id)', number: 'To set them, use setMisses(id, misses)' },
} satisfies Record<string, Slip>;

export const NAME_MAKER_SLIPS = {
  next: { call: 'names.next(n)', other: 'Give lengths and options when you make it: names(examples, { min, max })' },
} satisfies Record<string, Slip>;

const ON_EVENT = 'Give onEvent, the interval and maxEvents when you make the process';

export const EVENT_PROCESS_SLIPS = {
  start: { call: 'process.start()', function: ON_EVENT, options: ON_EVENT },
  advance: { call: 'process.advance(ms)', function: ON_EVENT, options: ON_EVENT },
} satisfies Record<string, Slip>;

export const NOISE_SLIPS = {
  at: { call: 'noise.at(x, y, z)', options: 'Give options when you make it: noise(label, options)' },
  fill: { call: 'noise.fill(target, chunk)', other: 'Put x, y, width and step in the chunk. For a z, use at(x, y, z)' },
} satisfies Record<string, Slip>;

export const SCATTER_SLIPS = {
  within: {
    call: 'scatter.within(x, y, width, height)',
    options: 'Give options when you make it: scatter(label, options)',
  },
  nearest: {
    call: 'scatter.nearest(x, y)',
    options: 'For all the points around a place, use within(x, y, width, height)',
  },
} satisfies Record<string, Slip>;
