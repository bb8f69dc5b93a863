// Reading weights, and the single weighted pick.

import { MAX_RESULT, checkAtLeast, checkCount } from '../support/checks/arguments';
import { refuse } from '../support/checks/errors';
import { readList } from '../support/checks/lists';
import { buildList } from '../support/lists/list-tools';
import type { List } from '../support/lists/list-types';
import { indexAt, isWellScaled, partialSums } from '../support/lists/weight-scan';
import { sum } from '../support/math/sum';
import type { BaseSource } from '../sources/base-source';

/** A weight for each item: a list, or a function of the item. Weights are finite, not negative, and on any scale. */
export type Weights<T> = List<number> | ((item: T, index: number) => number);

export function checkWeight(method: string, weight: number, index: number, min = 0): void {
  // The test comes first, so that the name is only built for an error.
  if (!(Number.isFinite(weight) && weight >= min)) checkAtLeast(method, `weights[${index}]`, weight, min);
}

/** A checked copy of the weights, with a positive one unless there are no `picks`. Running totals become their steps. */
export function readWeights<T>(
  method: string,
  weights: Weights<T>,
  items?: ArrayLike<T>,
  cumulative = false,
  picks = 1,
): number[] {
  if (items && typeof weights === 'string') refuseFieldName(method, weights);
  const isComputed = items && typeof weights === 'function';
  const list = isComputed ? items : readList(method, 'weights', weights as List<number>);
  const { length } = list;
  checkCount(method, 'the length of weights', length);
  if (items && items.length !== length)
    refuse(method, 'the length of weights', `that of items (${items.length})`, length);
  let before = 0;
  const values = buildList(length, (i) => {
    const value = isComputed ? weights(items[i], i) : (list[i] as number);
    checkWeight(method, value, i, before);
    const weight = value - before;
    if (cumulative) before = value;
    return weight;
  });
  if (picks !== 0 && !values.some((weight) => weight > 0)) {
    refuse(method, 'the number of positive weights', 'at least 1', 0);
  }
  return values;
}

function refuseFieldName(method: string, name: string): never {
  const field = /^[a-z_]\w{0,30}$/i.test(name) ? name : 'weight';
  refuse(method, 'weights', `a list or a function, as in (item) => item.${field}`, name);
}

export function countPositive(weights: readonly number[]): number {
  return weights.reduce((count, weight) => count + Number(weight > 0), 0);
}

/** The same weights, scaled if their sum would overflow or is too small to divide finely. */
export function safelyScaled(weights: readonly number[]): readonly number[] {
  const total = sum(weights);
  return isWellScaled(total) ? weights : weights.map((weight) => weight * (total > 1 ? 1e-30 : 1e60));
}

export function runningTotals(weights: readonly number[]): number[] {
  return partialSums(safelyScaled(weights));
}

export function weightedIndex(source: BaseSource, totals: readonly number[]): number {
  return indexAt(totals, source.float());
}

/** The sum of an array of weights that need no refusing or scaling, and otherwise 0. */
export function plainTotal(weights: unknown): number {
  if (!Array.isArray(weights) || weights.length > MAX_RESULT) return 0;
  let total = 0;
  for (let i = 0; i < weights.length; i++) {
    const weight: unknown = weights[i];
    if (typeof weight !== 'number' || weight < 0) return 0;
    total += weight;
  }
  return isWellScaled(total) ? total : 0;
}
