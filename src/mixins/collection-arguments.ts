// Reading the arguments of the collection methods. A `prepare` function checks them and gives a function that only draws.

import { checkAtLeast, checkCount, checkInteger, checkType, readFlag } from '../support/checks/arguments';
import { describe, refuse } from '../support/checks/errors';
import { checkLength, checkWritable, readList, readNonEmptyList, readPopulation } from '../support/checks/lists';
import { noteWeightMap } from '../support/checks/odd-lists';
import { splitWeightTable } from '../support/lists/weight-table';
import { countPairs, randomPair, samplePairs } from '../collections/pairs';
import type { Reservoir } from '../collections/reservoir';
import { UniformReservoir } from '../collections/uniform-reservoir';
import { WeightedReservoir } from '../collections/weighted-reservoir';
import { readWeights, runningTotals, weightedIndex, type Weights } from '../collections/weights';
import { unitBell } from '../distributions/truncated-normal';
import { streamOf, type GeneratorFields } from '../generator/generator-fields';
import { buildList, membersAt } from '../support/lists/list-tools';
import type { List, WritableList } from '../support/lists/list-types';
import { pickIndex, stepOf } from '../generator/numbers/picks';

/** How to read a list of weights. */
export interface WeightOptions {
  /** The weights are running totals: `[20, 50, 100]` means 20, 30 and 50. */
  cumulative?: boolean;
}

export function readChoiceList<T>(items: List<T>): ArrayLike<T> {
  const list = readNonEmptyList('choose', 'items', items);
  if (list !== items) noteWeightMap('choose', items, 'weightedChoice(map)');
  return list;
}

export function prepareChoose<T>(rng: GeneratorFields, items: List<T>): () => T {
  const list = readChoiceList(items);
  return () => list[pickIndex(streamOf(rng).source(), rng._curve, list.length)];
}

/** The list of `choices`, which may be empty if nothing is picked. */
function readChoicesList<T>(items: List<T>, k: number): ArrayLike<T> {
  return k === 0 ? readList('choices', 'items', items) : readNonEmptyList('choices', 'items', items);
}

export function drawWeightedChoices<T>(rng: GeneratorFields, items: List<T>, k: number, weights: Weights<T>): T[] {
  const list = readChoicesList(items, k);
  const totals = runningTotals(readWeights('choices', weights, list, false, k));
  const stream = streamOf(rng);
  return stream.asOneCall(() => buildList(k, () => list[weightedIndex(stream.source(), totals)]));
}

export function drawChoices<T>(rng: GeneratorFields, items: List<T>, k: number): T[] {
  const list = readChoicesList(items, k);
  if (list !== items) noteWeightMap('choices', items, 'weightedTable(map).next(k)');
  const stream = streamOf(rng);
  // A call that picks nothing must leave pending draws as they are.
  if (k === 0) return stream.asOneCall(() => []);
  // A custom curve may itself draw.
  if (rng._curve !== null) return stream.asOneCall(() => buildList(k, prepareChoose(rng, list)));
  const source = stream.source();
  const picks = new Array<T>(k);
  for (let i = 0; i < k; i++) picks[i] = list[source.below(list.length)];
  return picks;
}

export function prepareChooseNormal<T>(rng: GeneratorFields, items: List<T>, deviations = 3): () => T {
  const list = readNonEmptyList('chooseNormal', 'items', items);
  checkAtLeast('chooseNormal', 'deviations', deviations, 1);
  return () => list[stepOf(unitBell(streamOf(rng).source(), deviations), list.length)];
}

export function prepareWeightedIndex(
  rng: GeneratorFields,
  weights: List<number>,
  options?: WeightOptions,
): () => number {
  const totals = runningTotals(
    readWeights('weightedIndex', weights, undefined, readFlag('weightedIndex', options, 'cumulative')),
  );
  return () => weightedIndex(streamOf(rng).source(), totals);
}

export function prepareWeightedChoice<T>(
  rng: GeneratorFields,
  items: unknown,
  weights?: Weights<T>,
  options?: WeightOptions,
): () => T {
  const method = 'weightedChoice';
  if (weights === undefined) [items, weights] = splitWeighted<T>(method, items);
  const list = readNonEmptyList(method, 'items', items as List<T>);
  const totals = runningTotals(readWeights(method, weights, list, readFlag(method, options, 'cumulative')));
  return () => list[weightedIndex(streamOf(rng).source(), totals)];
}

/** The items and weights of a call that was given no weights. */
export function splitWeighted<T>(method: string, table: unknown): [T[], number[]] {
  const allowed =
    'given, as in (item) => item.weight, unless items is a Map, an object of weights or [item, weight] pairs';
  if (Array.isArray(table)) checkCount(method, 'the length of items', table.length);
  const lists = splitWeightTable<T>(table) ?? refuse(method, 'weights', allowed, undefined);
  const [items, weights] = lists;
  const stray = weights.findIndex((weight) => !(Number.isFinite(weight) && weight >= 0));
  if (stray >= 0) checkAtLeast(method, `weights[${stray}], of ${describe(items[stray])},`, weights[stray], 0);
  return lists;
}

/** The position that `pluck` or `pluckCycle` takes. */
export function pluckPosition(
  rng: GeneratorFields,
  method: string,
  list: WritableList<unknown>,
  limit: number,
): number {
  checkWritable(method, 'array', list);
  checkLength(method, 'array', list.length, 1);
  checkInteger(method, 'limit', limit, 0, list.length - 1);
  return pickIndex(streamOf(rng).source(), rng._curve, list.length - limit);
}

export function checkSampleSize(method: string, k: number, available: number, of: string): void {
  checkCount(method, 'k', k);
  if (k > available) refuse(method, 'k', `at most the number of ${of} (${available})`, k);
}

export function drawPair<T>(rng: GeneratorFields, method: string, items: List<T> | number, ordered: boolean) {
  const { size, list } = readPopulation(method, items, 2);
  const pair = randomPair(streamOf(rng).source(), size, ordered);
  // As `pair` itself never leaves, the engine need not make it.
  return list ? [list[pair[0]], list[pair[1]]] : [pair[0], pair[1]];
}

export function drawPairs<T>(
  rng: GeneratorFields,
  method: string,
  items: List<T> | number,
  k: number,
  ordered: boolean,
) {
  const { size, list } = readPopulation(method, items, 0);
  checkSampleSize(method, k, countPairs(size, ordered), 'pairs');
  return samplePairs(streamOf(rng).source(), size, k, ordered).map((pair) => membersAt(list, pair));
}

export function openReservoir<T>(
  rng: GeneratorFields,
  method: string,
  k: number,
  weight?: (item: T, index: number) => number,
): Reservoir<T> {
  checkCount(method, 'k', k);
  if (weight === undefined) return new UniformReservoir(rng, k);
  checkType(method, 'weight', weight, 'function');
  return new WeightedReservoir(rng, k, weight, method);
}
