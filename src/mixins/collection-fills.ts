// What `fill` must know of the methods for collections.

import type { FillForms } from '../generator/fill/fill-forms';
import { refuse } from '../support/checks/errors';
import { readList } from '../support/checks/lists';
import type { List } from '../support/lists/list-types';
import {
  prepareChoose,
  prepareChooseNormal,
  prepareWeightedChoice,
  prepareWeightedIndex,
  splitWeighted,
} from './collection-arguments';

function itemsOf(method: string, [items]: unknown[]): ArrayLike<unknown> {
  return readList(method, 'items', items as List<unknown>);
}

function weightedItemsOf(args: unknown[]): ArrayLike<unknown> {
  const [table, weights] = args;
  if (weights !== undefined) return itemsOf('weightedChoice', args);
  return splitWeighted('weightedChoice', table)[0];
}

function checkEnoughToPluck([list, limit = 0]: [unknown, number?], count: number): void {
  if (!Array.isArray(list)) return;
  const available = list.length - limit;
  if (available < count)
    refuse('fill', 'the length of target', `at most the number of items to pluck (${available})`, count);
}

export const COLLECTION_FILL_FORMS: FillForms = {
  choose: { reads: 1, prepare: prepareChoose, results: (args) => itemsOf('choose', args) },
  chooseNormal: { prepare: prepareChooseNormal, results: (args) => itemsOf('chooseNormal', args) },
  weightedIndex: { prepare: prepareWeightedIndex },
  weightedChoice: { prepare: prepareWeightedChoice, results: weightedItemsOf },
  pluck: { results: (args) => itemsOf('pluck', args), checkCalls: checkEnoughToPluck },
  pluckCycle: { results: (args) => itemsOf('pluckCycle', args) },
  shuffleInPlace: { results: ([array]: unknown[]) => [array] },
  sampleStream: { takesIterator: true },
};
