// What to do instead, for the slips of picks, samples and shuffles.

import { OWN_SEED } from './advice';
import type { Advice } from './slip';

const WEIGHTED_CHOICE = 'For weights, use weightedChoice(items, weights)';

export const WEIGHTED_SAMPLE = 'For weights, use weightedSample(items, k, weights)';

const SEVERAL = 'For several items, use sample(items, k) or choices(items, k)';

export const REPEATS = 'Items repeat in choices(items, k, weights), and not in weightedSample(items, k, weights)';

export const CHOOSE: Advice = { number: SEVERAL, string: 'Put the items in one array', other: WEIGHTED_CHOICE };

export const SAMPLE: Advice = { list: WEIGHTED_SAMPLE, function: WEIGHTED_SAMPLE, string: OWN_SEED, other: REPEATS };

export const SHUFFLE: Advice = {
  number: `${SEVERAL}. ${OWN_SEED}`,
  list: WEIGHTED_SAMPLE,
  boolean: 'shuffle makes a copy, and shuffleInPlace does not',
  other: OWN_SEED,
};
