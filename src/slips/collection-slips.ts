import { MANY, OWN_SEED } from './advice';
import type { Slip } from './slip';

const WEIGHTED_CHOICE = 'To pick by weights, use weightedChoice(items, weights)';

const WEIGHTED_SAMPLE = 'To pick by weights, use weightedSample(items, k, weights)';

const SEVERAL = 'For several items, use sample(items, k), or choices(items, k) if they may repeat';

const SHUFFLE_WEIGHTS = 'For an order by weights, use weightedSample(items, items.length, weights)';

const SHUFFLE_PART = `For only k items, use sample(items, k). ${OWN_SEED}`;

const NO_REPEATS = 'No item comes twice. If one may, use choices(items, k, weights)';

const PAIR_WEIGHTS = 'For a pair by weights, use weightedSample(items, 2, weights)';

export const COLLECTION_SLIPS = {
  choose: {
    call: 'choose(items)',
    number: SEVERAL,
    string: "Put the items in one array, as in choose(['heads', 'tails'])",
    list: WEIGHTED_CHOICE,
    function: WEIGHTED_CHOICE,
    other: `${WEIGHTED_CHOICE}. ${SEVERAL}`,
  },
  randomIndex: {
    call: 'randomIndex(items)',
    number: 'For a range, use randomInt(min, max). For several positions, use sample(n, k)',
    other: 'To pick by weights, use weightedIndex(weights)',
  },
  pluck: { call: 'pluck(array, limit)', other: `It takes one item. ${WEIGHTED_SAMPLE}` },
  pluckCycle: { call: 'pluckCycle(array, limit)', other: 'For weights, use cooldownPicker(items, { weights })' },
  shuffle: { call: 'shuffle(items)', number: SHUFFLE_PART, list: SHUFFLE_WEIGHTS, other: OWN_SEED },
  shuffleInPlace: { call: 'shuffleInPlace(array)', number: SHUFFLE_PART, list: SHUFFLE_WEIGHTS, other: OWN_SEED },
  choices: {
    call: 'choices(items, k, weights)',
    other: 'For no repeats, use weightedSample(items, k, weights). For running totals, use weightedChoice',
  },
  sample: {
    call: 'sample(items, k)',
    list: WEIGHTED_SAMPLE,
    function: WEIGHTED_SAMPLE,
    number: OWN_SEED,
    string: OWN_SEED,
    other: NO_REPEATS,
  },
  randomPair: {
    call: 'randomPair(items)',
    number: 'For several pairs, use samplePairs(items, k)',
    other: PAIR_WEIGHTS,
  },
  randomOrderedPair: {
    call: 'randomOrderedPair(items)',
    number: 'For several pairs, use sampleOrderedPairs(items, k)',
    other: PAIR_WEIGHTS,
  },
  samplePairs: { call: 'samplePairs(items, k)', other: `No pair comes twice. ${PAIR_WEIGHTS}` },
  sampleOrderedPairs: { call: 'sampleOrderedPairs(items, k)', other: `No pair comes twice. ${PAIR_WEIGHTS}` },
  chooseNormal: { call: 'chooseNormal(items, deviations)', number: MANY, other: WEIGHTED_CHOICE },
  weightedIndex: { call: 'weightedIndex(weights, options)', other: MANY },
  weightedChoice: {
    call: 'weightedChoice(items, weights, options)',
    other: 'For several items, use choices(items, k, weights) or weightedSample(items, k, weights)',
  },
  weightedSample: { call: 'weightedSample(items, k, weights)', other: NO_REPEATS },
  sampleStream: { call: 'sampleStream(iterable, k, weight)', other: NO_REPEATS },
  reservoir: {
    call: 'reservoir(k, weight)',
    other: 'Offer the items with add(item), or use sampleStream(items, k, weight)',
  },
  weightedTable: {
    call: 'weightedTable(items, weights)',
    number: 'For several items, call next(n) on the table',
    other: 'For running totals, use weightedChoice(items, weights, { cumulative: true })',
  },
} satisfies Record<string, Slip>;
