import { checkCount, checkInteger } from '../support/checks/arguments';
import { refuseType } from '../support/checks/errors';
import { checkWritable, copyList, isIterable, readList, readPopulation } from '../support/checks/lists';
import { noteWeightMap } from '../support/checks/odd-lists';
import { argumentList } from '../support/extra-arguments/passed';
import { noteWeights, noteWeightsOrSeed } from '../support/extra-arguments/shapes';
import type { ItemOf, WeightTable } from '../support/lists/weight-table';
import type { Reservoir } from '../collections/reservoir';
import { sampleIndices } from '../collections/sample';
import { shuffleInPlace } from '../collections/shuffle';
import { WeightedTable } from '../collections/weighted-table';
import { countPositive, plainTotal, readWeights, type Weights } from '../collections/weights';
import { GeneratorFields, attachedGenerator, streamOf } from '../generator/generator-fields';
import { membersAt } from '../support/lists/list-tools';
import type { List, WritableList } from '../support/lists/list-types';
import { indexByScan } from '../support/lists/weight-scan';
import { pickIndex } from '../generator/numbers/picks';
import {
  checkSampleSize,
  drawChoices,
  drawPair,
  drawPairs,
  drawWeightedChoices,
  openReservoir,
  pluckPosition,
  prepareChooseNormal,
  prepareWeightedChoice,
  prepareWeightedIndex,
  readChoiceList,
  splitWeighted,
  type WeightOptions,
} from './collection-arguments';
import { COLLECTION_FILL_FORMS } from './collection-fills';
import { checkBase, mixIn, type GeneratorClass, type Mixed } from './mixin';

/** Each item's weight must be read, which takes some seconds at this length. */
const MAX_WEIGHTED_LIST = 0x10000000;

const WEIGHTED_CHOICE = 'For weights, use weightedChoice(items, weights)';
const WEIGHTED_INDEX = 'For weights, use weightedIndex(weights)';
const WEIGHTED_SAMPLE = 'For weights, use weightedSample(items, k, weights)';

/** The methods that {@link withCollections} adds: picking, shuffling and sampling. */
export abstract class Collections extends GeneratorFields {
  /**
   * One item of a list that is not empty, bent by the curve.
   *
   * A list is an array, an array-like or a finite iterable. A string counts as its code points, and a `Map` as its
   * entries. An iterable is copied, and may have up to 2^24 items. Of an iterator that is no collection's, only 2^21
   * may be other than numbers.
   *
   * @example
   * rng.choose(['rock', 'paper', 'scissors']);
   */
  choose<T>(items: List<T>): T {
    if (arguments.length > 1) noteWeights('choose', argumentList(arguments), 1, WEIGHTED_CHOICE);
    // One test leaves room to inline the draw.
    const list = Array.isArray(items) && items.length > 0 ? (items as T[]) : readChoiceList(items);
    return list[pickIndex(streamOf(this).source(), this._curve, list.length)];
  }

  /**
   * A position in a list, from 0 to its length less 1, bent by the curve.
   *
   * @example
   * rng.randomIndex(['only']); // => 0
   */
  randomIndex(items: List<unknown> | number): number {
    if (arguments.length > 1) noteWeights('randomIndex', argumentList(arguments), 1, WEIGHTED_INDEX);
    const { size } = readPopulation('randomIndex', items, 1);
    return pickIndex(streamOf(this).source(), this._curve, size);
  }

  /**
   * Removes one item and returns it, bent by the curve. The rest keep their order.
   *
   * It takes O(n) time, as `pluckCycle` does.
   *
   * @param limit How many items at the end are left out of the pick.
   * @example
   * rng.pluck(['first', 'second'], 1); // => 'first'
   */
  pluck<T>(array: T[], limit = 0): T {
    if (!Array.isArray(array) || Object.isSealed(array))
      refuseType('pluck', 'array', 'an array that can shrink', array);
    return array.splice(pluckPosition(this, 'pluck', array, limit), 1)[0];
  }

  /**
   * Picks as `pluck` does, and moves the item to the end. At least `limit` others then come between its repeats.
   *
   * @example
   * const taunts = ['Ha!', 'Too slow!', 'Again?'];
   * rng.pluckCycle(taunts) === rng.pluckCycle(taunts); // => false
   */
  pluckCycle<T>(array: WritableList<T>, limit = 1): T {
    let position = pluckPosition(this, 'pluckCycle', array, limit);
    const item = array[position];
    while (position < array.length - 1) array[position] = array[++position];
    return (array[position] = item);
  }

  /**
   * A shuffled copy. With a curve, the order is that of plucking the items one by one.
   *
   * It takes up to 2^24 items, which need 0.5 GB.
   *
   * @example
   * const turnOrder = rng.shuffle(['north', 'east', 'south', 'west']);
   */
  shuffle<T>(items: List<T>): T[] {
    if (arguments.length > 1) noteWeightsOrSeed('shuffle', argumentList(arguments), WEIGHTED_SAMPLE);
    const list = readList('shuffle', 'items', items);
    checkCount('shuffle', 'the length of items', list.length);
    const copy = Array.from(list);
    shuffleInPlace(streamOf(this).source(), this._curve, copy);
    return copy;
  }

  /**
   * Shuffles an array or typed array into the order that `shuffle` would give, and returns it.
   *
   * It takes O(n) time. With a curve, a foreign source or `fromWords`, it takes O(n log n) time and O(n) memory.
   *
   * It takes a typed array of any length, an array of up to 2^27 items, or another array-like of up to 2^24. So does
   * `pluckCycle`.
   *
   * @example
   * rng.shuffleInPlace([1, 2, 3, 4]);
   */
  shuffleInPlace<Target extends WritableList<unknown>>(array: Target): Target {
    if (arguments.length > 1) noteWeightsOrSeed('shuffleInPlace', argumentList(arguments), WEIGHTED_SAMPLE);
    checkWritable('shuffleInPlace', 'array', array);
    shuffleInPlace(streamOf(this).source(), this._curve, array);
    return array;
  }

  /**
   * `k` items with replacement: by their weights, or else uniformly and bent by the curve.
   *
   * It takes O(k) time, or O(n + k log n) with weights.
   *
   * @example
   * rng.choices(['sun', 'rain'], 7, [5, 2]);
   */
  choices<T>(items: List<T>, k: number, weights?: Weights<T>): T[] {
    checkCount('choices', 'k', k);
    return weights === undefined ? drawChoices(this, items, k) : drawWeightedChoices(this, items, k, weights);
  }

  /**
   * `k` different integers below `n`, in random order and bent by the curve. It takes O(k) memory for any safe `n`.
   *
   * @example
   * const mines = rng.sample(30 * 16, 99);
   */
  sample(n: number, k: number): number[];
  /**
   * `k` items without replacement, in random order and bent by the curve. The list is left alone.
   *
   * It takes O(k) time, or O(k log k) with a curve, a foreign source or `fromWords`.
   *
   * @example
   * const offers = rng.sample(['axe', 'bow', 'club', 'dart'], 2);
   */
  sample<T>(items: List<T>, k: number): T[];
  sample<T>(items: List<T> | number, k: number): unknown[] {
    if (arguments.length > 2) noteWeights('sample', argumentList(arguments), 2, WEIGHTED_SAMPLE);
    const { size, list } = readPopulation('sample', items, 0);
    checkSampleSize('sample', k, size, 'items');
    if (list !== items) noteWeightMap('sample', items, 'weightedSample(map, k)');
    return membersAt(list, sampleIndices(streamOf(this).source(), this._curve, size, k));
  }

  /**
   * Two different integers below `n`, the lesser first.
   *
   * @example
   * rng.randomPair(2); // => [0, 1]
   */
  randomPair(n: number): [number, number];
  /**
   * The items at two different positions, in list order.
   *
   * @example
   * rng.randomPair(['a', 'b']); // => ['a', 'b']
   */
  randomPair<T>(items: List<T>): [T, T];
  randomPair<T>(items: List<T> | number): unknown[] {
    return drawPair(this, 'randomPair', items, false);
  }

  /**
   * Two different integers below `n`, in either order.
   *
   * @example
   * const [from, to] = rng.randomOrderedPair(10);
   */
  randomOrderedPair(n: number): [number, number];
  /**
   * The items at two different positions, in either order.
   *
   * @example
   * const [hunter, prey] = rng.randomOrderedPair(['fox', 'owl', 'cat']);
   */
  randomOrderedPair<T>(items: List<T>): [T, T];
  randomOrderedPair<T>(items: List<T> | number): unknown[] {
    return drawPair(this, 'randomOrderedPair', items, true);
  }

  /**
   * `k` different results of `randomPair(n)`, up to all n(n - 1)/2 of them.
   *
   * @example
   * const edges = rng.samplePairs(100, 250);
   */
  samplePairs(n: number, k: number): [number, number][];
  /**
   * `k` different pairs of positions, as their items in list order.
   *
   * `k` is at most 2^24, and so many pairs take 1.7 GB.
   *
   * @example
   * const matches = rng.samplePairs(['red', 'green', 'blue'], 3);
   */
  samplePairs<T>(items: List<T>, k: number): [T, T][];
  samplePairs<T>(items: List<T> | number, k: number): unknown[] {
    return drawPairs(this, 'samplePairs', items, k, false);
  }

  /**
   * `k` different results of `randomOrderedPair(n)`, up to all n(n - 1) of them.
   *
   * @example
   * const arcs = rng.sampleOrderedPairs(100, 250);
   */
  sampleOrderedPairs(n: number, k: number): [number, number][];
  /**
   * `k` different ordered pairs of positions, as their items.
   *
   * @example
   * const homeAndAway = rng.sampleOrderedPairs(['red', 'green', 'blue'], 6);
   */
  sampleOrderedPairs<T>(items: List<T>, k: number): [T, T][];
  sampleOrderedPairs<T>(items: List<T> | number, k: number): unknown[] {
    return drawPairs(this, 'sampleOrderedPairs', items, k, true);
  }

  /**
   * One item, by a bell over the list whose ends lie `deviations` (at least 1) from its middle.
   *
   * @example
   * rng.chooseNormal(['tiny', 'small', 'medium', 'large', 'huge']);
   */
  chooseNormal<T>(items: List<T>, deviations = 3): T {
    return prepareChooseNormal(this, items, deviations)();
  }

  /**
   * A position, with a chance in proportion to its weight.
   *
   * @example
   * rng.weightedIndex([0, 3, 0]); // => 1
   */
  weightedIndex(weights: List<number>, options?: WeightOptions): number {
    const total = options === undefined ? plainTotal(weights) : 0;
    if (total === 0) return prepareWeightedIndex(this, weights, options)();
    return indexByScan(weights as number[], streamOf(this).source().float() * total);
  }

  /**
   * A key of a `Map`, or an item of an array of `[item, weight]` pairs, with a chance in proportion to its weight.
   *
   * @example
   * rng.weightedChoice(new Map([['sword', 5], ['gem', 1]]));
   */
  weightedChoice<T>(weights: ReadonlyMap<T, number> | readonly (readonly [T, number])[]): T;
  /**
   * A key of an object, with a chance in proportion to its value.
   *
   * @example
   * rng.weightedChoice({ sword: 5, gem: 0 }); // => 'sword'
   */
  weightedChoice<Name extends string | number>(weights: Readonly<Record<Name, number>>): `${Name}`;
  /**
   * An item, with a chance in proportion to its weight. For many picks by the same weights, use `weightedTable`.
   *
   * @example
   * rng.weightedChoice(['sword', 'gem'], [5, 1]);
   */
  weightedChoice<T>(items: List<T>, weights: Weights<T>, options?: WeightOptions): T;
  weightedChoice<T>(items: unknown, weights?: Weights<T>, options?: WeightOptions): T {
    if (weights === undefined) [items, weights] = splitWeighted<T>('weightedChoice', items);
    const total = options === undefined ? plainTotal(weights) : 0;
    if (total === 0 || !Array.isArray(items) || items.length !== (weights as number[]).length) {
      return prepareWeightedChoice(this, items, weights, options)();
    }
    return items[indexByScan(weights as number[], streamOf(this).source().float() * total)] as T;
  }

  /**
   * `k` items without replacement, from an object or a `Map` of weights, or an array of `[item, weight]` pairs.
   *
   * @example
   * rng.weightedSample({ axe: 5, bow: 3, club: 1 }, 2);
   */
  weightedSample<T, Table extends object = never, Passed extends never = never>(
    table: WeightTable<Table, List<T>>,
    k: number,
    ...none: Passed[]
  ): ItemOf<Table>[];
  /**
   * `k` items without replacement, in the order drawn. Each draw goes by the weights of the items that are left.
   *
   * It takes O(n log k) time.
   *
   * @example
   * rng.weightedSample(['axe', 'bow', 'club'], 2, [5, 3, 1]);
   */
  weightedSample<T, _Table extends object = never, Passed extends never = never>(
    items: List<T>,
    k: number,
    weights: Weights<T>,
    ...none: Passed[]
  ): T[];
  weightedSample<T>(items: List<T>, k: number, weights?: Weights<T>): T[] {
    if (weights === undefined) [items, weights] = splitWeighted<T>('weightedSample', items);
    const list = readList('weightedSample', 'items', items);
    const values = readWeights('weightedSample', weights, list, false, k);
    checkSampleSize('weightedSample', k, countPositive(values), 'positive weights');
    const reservoir = openReservoir<T>(this, 'weightedSample', k, (_, index) => values[index]);
    streamOf(this).asOneCall(() => reservoir._addAll(list));
    return reservoir.result();
  }

  /**
   * `k` items of a finite stream, in one pass and O(k) memory. A shorter stream gives all that it has, less any items
   * of weight 0.
   *
   * A bad weight throws only when its item arrives, so the items before it have drawn by then. `weightedSample` checks
   * all weights first. An array with weights may have up to 2^28 items.
   *
   * @example
   * rng.sampleStream(new Set(['a', 'b', 'c']).values(), 2);
   */
  sampleStream<T>(iterable: List<T>, k: number, weight?: (item: T, index: number) => number): T[] {
    const isList = Array.isArray(iterable) || !isIterable(iterable);
    const list = isList ? readList('sampleStream', 'iterable', iterable) : null;
    const reservoir = openReservoir(this, 'sampleStream', k, weight);
    if (list && weight)
      checkInteger('sampleStream', 'the length of a weighted list', list.length, 0, MAX_WEIGHTED_LIST);
    streamOf(this).asOneCall(() => {
      if (list) reservoir._addAll(list);
      else for (const item of iterable as Iterable<T>) reservoir._add(item);
    });
    return reservoir.result();
  }

  /**
   * `sampleStream` for items that are pushed to it, such as those of an async stream.
   *
   * @example
   * rng.reservoir<string>(2).add('a').add('b').add('c').result().length; // => 2
   */
  reservoir<T>(k: number, weight?: (item: T, index: number) => number): Reservoir<T> {
    return openReservoir(attachedGenerator(this), 'reservoir', k, weight);
  }

  /**
   * Prepares an object or a `Map` of weights, or an array of `[item, weight]` pairs, for picks in constant time.
   *
   * @example
   * const tiles = rng.weightedTable({ grass: 80, rock: 15, water: 5 }).next(100);
   */
  weightedTable<T, Table extends object = never, Passed extends never = never>(
    table: WeightTable<Table, List<T>>,
    ...none: Passed[]
  ): WeightedTable<ItemOf<Table>>;
  /**
   * Prepares weights once, for picks in constant time.
   *
   * @example
   * const tiles = rng.weightedTable(['grass', 'rock', 'water'], [80, 15, 5]).next(100);
   */
  weightedTable<T, _Table extends object = never, Passed extends never = never>(
    items: List<T>,
    weights: Weights<T>,
    ...none: Passed[]
  ): WeightedTable<T>;
  weightedTable<T>(items: List<T>, weights?: Weights<T>): WeightedTable<T> {
    if (weights === undefined) [items, weights] = splitWeighted<T>('weightedTable', items);
    const list = copyList('weightedTable', 'items', items);
    return new WeightedTable(attachedGenerator(this), list, readWeights('weightedTable', weights, list));
  }
}

/**
 * Adds picking, shuffling and sampling to a generator class.
 *
 * @example
 * class Rng extends withCollections(CoreGenerator) {}
 * new Rng('seed').shuffle([1, 2, 3]);
 */
export function withCollections<Base extends GeneratorClass>(Base: Base): Mixed<Base, Collections> {
  checkBase('withCollections', Base);
  return mixIn(Base, Collections, COLLECTION_FILL_FORMS);
}
