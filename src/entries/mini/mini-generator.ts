// The everyday part of `Generator`. A property test holds the two to the same numbers and snapshots.
//
// A subclass may have a method of any name, so no member calls one that was not in the first release of this class.

import { standardNormal } from '../../distributions/normal';
import { bend, ifFunction, newCurve, type Curve, type CurveFunction } from '../../generator/numbers/curve';
import {
  densityCurve,
  functionCurve,
  type CurveOr,
  type Drawing,
  type MaybeDrawing,
} from '../../generator/numbers/custom-curves';
import { formerFunctionOf, rememberIfFunction } from '../../generator/numbers/former-curve';
import { pickOffset } from '../../generator/numbers/picks';
import { readCurve } from '../../generator/numbers/saved-curves';
import { toHex } from '../../seeds/bytes';
import { warnOfSeedAssignment } from '../../seeds/seed';
import type { FloatAlgorithm } from '../../sources/source';
import { INSPECT } from '../../support/checks/printing';
import { argumentList } from '../../support/extra-arguments/passed';
import {
  noteCloneSeed,
  noteCopyOptions,
  noteNormalBounds,
  noteRandomArguments,
  noteSecondSeed,
  noteStrength,
  noteThirdArgument,
  noteWeights,
  noteWeightsOrSeed,
} from '../../support/extra-arguments/shapes';
import { indexAt, indexByScan, partialSums } from '../../support/lists/weight-scan';
import { splitWeightTable, type ItemOf, type WeightTable } from '../../support/lists/weight-table';
import { floatInRange } from '../../support/math/interval';
import {
  check,
  checkArray,
  checkChangeable,
  checkCount,
  checkIntegers,
  checkItems,
  checkOptions,
  refuse,
  totalWeight,
} from './checks';
import { pickIndex, sample, shuffleInPlace } from './lists';
import { openSnapshot, readStream, saveStream, type MiniSnapshot } from './snapshot';
import { keyOf, readAlgorithm, startStream, streamAt, type MiniStream } from './stream';

const IN_FULL_CLASS = 'Generator has more methods, for steps, bounds and weights';

/** What `MiniGenerator` loads. The curve is open, so that a snapshot of any type fits. @inline */
type StoredMini = (Omit<MiniSnapshot, 'curve'> & { curve?: unknown }) | string;

/** @inline */
type SourceOption = 'xoshiro128' | FloatAlgorithm;

/**
 * A small generator, with the numbers and snapshots of `new Generator(seed, { source: 'xoshiro128' })`.
 * What it cannot match, it refuses with a `RangeError`.
 *
 * A bad save is a `RangeError` too, where `Generator` throws a `SnapshotError`. A seed or label may have 10,000
 * characters. Its forks are plain `MiniGenerator`s, even from a subclass.
 *
 * To move a saved game into a `Run`, `restore` each old fork's snapshot into the part that replaces it.
 *
 * @example
 * new MiniGenerator('flying panda').fork('loot').choose(['trash', 'common', 'rare']);
 */
export class MiniGenerator {
  /** @internal */
  declare _miniStream: MiniStream;
  /** @internal */
  declare _weighting: Curve | null;
  /** @internal The custom function that a restore last met. Unlike the former one, a deep copy keeps it. */
  declare _lastCustom: Curve | null;

  constructor(seed: string | number, options: { source?: SourceOption } = {}) {
    checkOptions(options, ['source']);
    check(arguments.length < 3, 'it takes a seed and options, and no more');
    this._miniStream = startStream(readAlgorithm(options.source), seed);
    this._weighting = this._lastCustom = null;
  }

  /**
   * A new generator that continues from a snapshot on xoshiro128, or its JSON text.
   *
   * @example
   * MiniGenerator.from(new MiniGenerator('flying panda').save()).seed; // => 'flying panda'
   */
  static from<G extends MiniGenerator, Passed extends never = never>(
    this: new (seed: string | number) => G,
    snapshot: StoredMini,
    passed?: Passed,
  ): G;
  /**
   * A new generator that continues from a snapshot or its JSON text, from this class or a `Generator`.
   * A snapshot cannot hold a float algorithm or the function of `weightCustom`, so pass them again as `source` and `curve`.
   *
   * @example
   * const text = JSON.stringify(new MiniGenerator('flying panda'));
   * MiniGenerator.from(text).seed; // => 'flying panda'
   */
  static from<G extends MiniGenerator, _Passed extends never = never>(
    this: new (seed: string | number) => G,
    snapshot: StoredMini,
    options?: { curve?: CurveFunction; source?: SourceOption },
  ): G;
  static from<G extends MiniGenerator>(
    this: new (seed: string | number) => G,
    snapshot: StoredMini,
    options: { curve?: CurveFunction; source?: SourceOption } = {},
  ): G {
    checkOptions(options, ['curve', 'source']);
    const rng = new this(0);
    if (options.source !== undefined) rng._miniStream.algorithm = readAlgorithm(options.source);
    if (options.curve !== undefined) {
      check(typeof options.curve === 'function', 'the curve option must be a function');
      withCurve(rng, functionCurve(options.curve, refuse));
    }
    return rng.restore(snapshot);
  }

  /**
   * The seed. A fork's is a hash of its parent's and its labels.
   *
   * @example
   * new MiniGenerator('flying panda').seed; // => 'flying panda'
   */
  get seed(): string | number | null {
    return this._miniStream.seed;
  }

  /** @internal */
  set seed(_seed) {
    warnOfSeedAssignment();
  }

  /**
   * Starts again from a seed, and so does every clone. The curve stays.
   *
   * @example
   * new MiniGenerator(1).reseed('flying panda').randomInt(100); // => 14
   */
  reseed(seed: string | number): this {
    if (arguments.length > 1) noteSecondSeed(argumentList(arguments));
    Object.assign(this._miniStream, startStream(this._miniStream.algorithm, seed));
    return this;
  }

  /**
   * A generator on the same stream, which starts with this one's curve and can have its own.
   *
   * @example
   * const small = new MiniGenerator('flying panda');
   * small.clone().randomInt(100); // => 14
   * small.randomInt(100); // => 75
   */
  clone(): this {
    if (arguments.length > 0) noteCloneSeed(argumentList(arguments));
    return generatorLike(this, this._miniStream);
  }

  /**
   * An independent generator at the same position, with the same curve.
   *
   * @example
   * const small = new MiniGenerator('flying panda');
   * small.copy().randomInt(100); // => 14
   * small.randomInt(100); // => 14
   */
  copy(): this {
    if (arguments.length > 0) noteCopyOptions(argumentList(arguments));
    const stream = this._miniStream;
    const { source } = streamAt(stream.algorithm, stream.seed);
    source.setState(stream.source.getState());
    return generatorLike(this, { ...stream, source });
  }

  /**
   * An independent generator with no curve, from this one's seed and the labels alone.
   *
   * @example
   * new MiniGenerator('flying panda').fork('map').randomInt(100); // => 44
   */
  fork(...labels: (string | number)[]): MiniGenerator {
    check(labels.length, 'fork needs a label');
    return labels.reduce(forkOf, this);
  }

  /**
   * Makes low numbers and early items likelier, from now on.
   *
   * @example
   * new MiniGenerator('flying panda').weightFront().randomInt(100); // => 2
   */
  weightFront(): this {
    if (arguments.length > 0) noteStrength('weightFront', argumentList(arguments));
    return withCurve(this, newCurve('front'));
  }

  /**
   * Makes high numbers and late items likelier, from now on.
   *
   * @example
   * new MiniGenerator('flying panda').weightBack().randomInt(100); // => 37
   */
  weightBack(): this {
    if (arguments.length > 0) noteStrength('weightBack', argumentList(arguments));
    return withCurve(this, newCurve('back'));
  }

  /**
   * Makes the middle likelier, from now on.
   *
   * @example
   * new MiniGenerator('flying panda').weightCenter().randomInt(100); // => 26
   */
  weightCenter(): this {
    if (arguments.length > 0) noteStrength('weightCenter', argumentList(arguments));
    return withCurve(this, newCurve('center'));
  }

  /**
   * Makes both ends likelier, from now on.
   *
   * @example
   * new MiniGenerator('flying panda').weightEdges().randomInt(100); // => 7
   */
  weightEdges(): this {
    if (arguments.length > 0) noteStrength('weightEdges', argumentList(arguments));
    return withCurve(this, newCurve('edges'));
  }

  /**
   * Raises each draw to the power `p`. Above 1 it leans to the front, and below 1 to the back.
   *
   * @example
   * new MiniGenerator('flying panda').weightPower(0.25).randomInt(100); // => 61
   */
  weightPower(p: number): this {
    check(Number.isFinite(p) && p > 0, 'weightPower needs a number above 0');
    return withCurve(this, newCurve('power', { power: p }));
  }

  /**
   * Bends picks by a density that you draw, or by your own function of the draw, as `Generator`'s does. Snapshots hold a
   * density. For a function, `restore` uses the last one that this generator had, and does not warn if that is another.
   *
   * @example
   * new MiniGenerator('flying panda').weightCustom({ density: [1, 0] }).randomInt(100); // => 7
   * new MiniGenerator('flying panda').weightCustom((u) => 1 - u).randomInt(100); // => 85
   */
  weightCustom<Shape extends MaybeDrawing>(shape: CurveOr<Shape>): this {
    if (typeof shape === 'function') return withCurve(this, functionCurve(shape as CurveFunction, refuse));
    check(Object.keys(shape ?? {}).join() === 'density', 'weightCustom needs a function or { density }');
    return withCurve(this, densityCurve((shape as Drawing).density, refuse));
  }

  /**
   * Takes the curve off.
   *
   * @example
   * new MiniGenerator('flying panda').weightFront().unweighted().randomInt(100); // => 14
   */
  unweighted(): this {
    return withCurve(this, null);
  }

  /**
   * A float in [0, 1).
   *
   * @example
   * new MiniGenerator('flying panda').random(); // => 0.1427504700226072
   */
  random(): number;
  // On Safari's engine, `arguments` would cost a third of its speed. The default keeps its `length` at 0.
  random(first: unknown = undefined, second?: unknown, third?: unknown): number {
    if (first !== undefined) noteRandomArguments(first, second, third);
    const u = this._miniStream.source.float();
    return this._weighting === null ? u : bend(this._weighting, u);
  }

  /**
   * `random` as a function, for code that takes one in the place of `Math.random`.
   *
   * @example
   * const random = new MiniGenerator('flying panda').asFunction();
   * random(); // => 0.1427504700226072
   */
  asFunction(): () => number {
    return () => this.random();
  }

  /**
   * A float from `min` up to, but not including, `max`.
   *
   * @example
   * new MiniGenerator('flying panda').randomFloat(10, 20); // => 11.427504700226072
   */
  randomFloat(min: number, max: number): number {
    check(Number.isFinite(min) && Number.isFinite(max) && min < max, 'randomFloat needs numbers, with max above min');
    check(arguments.length < 3, 'randomFloat takes no options');
    return floatInRange(min, max, this.random());
  }

  /**
   * An integer from 0 up to, but not including, `max`.
   *
   * @example
   * new MiniGenerator('flying panda').randomInt(100); // => 14
   */
  randomInt(max: number): number;
  /**
   * An integer from `min` up to, but not including, `max`. They are integers, at most 2^32 apart.
   *
   * @example
   * new MiniGenerator('flying panda').randomInt(1, 7); // => 1
   */
  randomInt(min: number, max: number): number;
  randomInt(min: number, max?: number): number {
    if (max === undefined) {
      max = min;
      min = 0;
    }
    check(arguments.length < 3, 'randomInt takes no options');
    checkIntegers('randomInt', min, max, 0);
    return min + pickOffset(this._miniStream.source, this._weighting, max - min);
  }

  /**
   * An integer from `min` to `max`, both included. They are integers, less than 2^32 apart.
   *
   * @example
   * new MiniGenerator('flying panda').randomIntInclusive(1, 6); // => 1
   */
  randomIntInclusive(min: number, max: number): number {
    if (arguments.length > 2) noteThirdArgument('randomIntInclusive', argumentList(arguments), IN_FULL_CLASS);
    checkIntegers('randomIntInclusive', min, max, 1);
    return min + pickOffset(this._miniStream.source, this._weighting, max - min + 1);
  }

  /**
   * True with the chance `p`, whatever the curve.
   *
   * @example
   * new MiniGenerator('flying panda').randomBoolean(0.25); // => true
   */
  randomBoolean(p = 0.5): boolean {
    check(typeof p === 'number' && p >= 0 && p <= 1, 'randomBoolean needs a chance from 0 to 1');
    return unbentFloat(this) < p;
  }

  /**
   * A number from the bell curve with this mean and standard deviation. No curve bends it.
   *
   * @example
   * new MiniGenerator('flying panda').normal(170, 10); // => 148.68312251115645
   */
  normal(mean = 0, sd = 1): number {
    if (arguments.length > 2) noteNormalBounds(argumentList(arguments), IN_FULL_CLASS);
    check(Number.isFinite(mean) && Number.isFinite(sd) && sd >= 0, 'normal needs numbers, with sd at least 0');
    return mean + sd * standardNormal(this._miniStream.source);
  }

  /**
   * One item of an array.
   *
   * @example
   * new MiniGenerator('flying panda').choose(['rat', 'bat']); // => 'rat'
   */
  choose<T>(items: readonly T[]): T {
    checkItems('choose', items);
    check(arguments.length < 2, 'choose takes no weights or count: use weightedChoice or sample');
    // With no curve it goes through `randomInt`, which a subclass or a test may have replaced.
    return items[this._weighting ? pickPlace(this, items.length) : this.randomInt(items.length)];
  }

  /**
   * `k` items of an array, which may repeat. With an array of weights, no curve bends the picks.
   *
   * @example
   * new MiniGenerator('flying panda').choices(['rat', 'bat'], 3); // => ['rat', 'bat', 'rat']
   */
  choices<T>(items: readonly T[], k: number, weights?: readonly number[]): T[] {
    if (k === 0 && Array.isArray(items) && items.length === 0 && !weights?.length) return [];
    checkItems('choices', items);
    checkCount('choices', 'count', k, Infinity);
    if (weights === undefined) return Array.from({ length: k }, () => items[pickPlace(this, items.length)]);
    totalWeight('choices', items, weights);
    const totals = partialSums(weights);
    return Array.from({ length: k }, () => items[indexAt(totals, this._miniStream.source.float())]);
  }

  /**
   * One key of an object or a `Map`, or one item of an array of `[item, weight]` pairs, with a chance in proportion to its weight.
   *
   * @example
   * new MiniGenerator('flying panda').weightedChoice([['sword', 5], ['gem', 1]]); // => 'sword'
   */
  weightedChoice<T, Table extends object = never, Passed extends never = never>(
    table: WeightTable<Table, readonly T[]>,
    ...none: Passed[]
  ): ItemOf<Table>;
  /**
   * One item of an array, with a chance in proportion to its weight. No curve bends it.
   *
   * @example
   * new MiniGenerator('flying panda').weightedChoice(['sword', 'gem'], [5, 1]); // => 'sword'
   */
  weightedChoice<T, _Table extends object = never, Passed extends never = never>(
    items: readonly T[],
    weights: readonly number[],
    ...none: Passed[]
  ): T;
  weightedChoice<T>(items: unknown, weights?: readonly number[]): T {
    check(arguments.length < 3, 'weightedChoice needs two arrays of one length, and no options');
    if (weights === undefined) {
      const lists = splitWeightTable(items);
      check(lists, 'weightedChoice needs two arrays, an object, a Map or [item, weight] pairs');
      [items, weights] = lists;
    }
    const total = totalWeight('weightedChoice', items, weights);
    return (items as T[])[indexByScan(weights, unbentFloat(this) * total)];
  }

  /**
   * Takes one item out of an array, and never one of the last `limit`.
   *
   * @example
   * const bag = ['rat', 'bat'];
   * new MiniGenerator('flying panda').pluck(bag); // => 'rat'
   * bag; // => ['bat']
   */
  pluck<T>(array: T[], limit = 0): T {
    return pluck(this, 'pluck', array, limit);
  }

  /**
   * Moves one item to the end of an array and gives it, and never one of the last `limit`. So no item comes twice in a row.
   *
   * @example
   * const songs = ['a', 'b', 'c'];
   * new MiniGenerator('flying panda').pluckCycle(songs); // => 'a'
   * songs; // => ['b', 'c', 'a']
   */
  pluckCycle<T>(array: T[], limit = 1): T {
    const item = pluck(this, 'pluckCycle', array, limit);
    array.push(item);
    return item;
  }

  /**
   * `k` items of an array, from different places. With a curve or a float algorithm, the array may have up to 100,000 items.
   *
   * @example
   * new MiniGenerator('flying panda').sample([1, 2, 3, 4], 2); // => [1, 4]
   */
  sample<T>(items: readonly T[], k: number): T[] {
    if (arguments.length > 2) noteWeights('sample', argumentList(arguments), 2, IN_FULL_CLASS);
    checkArray('sample', items);
    checkCount('sample', 'count', k, items.length);
    return sample(this._miniStream.source, this._weighting, items, k);
  }

  /**
   * A shuffled copy of an array. With a curve or a float algorithm, the array may have up to 100,000 items.
   *
   * @example
   * new MiniGenerator('flying panda').shuffle([1, 2, 3]); // => [1, 2, 3]
   */
  shuffle<T>(items: readonly T[]): T[] {
    if (arguments.length > 1) noteWeightsOrSeed('shuffle', argumentList(arguments), IN_FULL_CLASS);
    checkArray('shuffle', items);
    checkCount('shuffle', 'length', items.length, Infinity);
    return shuffleInPlace(this._miniStream.source, this._weighting, [...items]);
  }

  /**
   * Shuffles an array itself, into the order that `shuffle` would give, and gives it back.
   *
   * @example
   * new MiniGenerator('flying panda').shuffleInPlace([1, 2, 3, 4, 5]); // => [1, 4, 5, 2, 3]
   */
  shuffleInPlace<Target extends unknown[]>(array: Target): Target {
    if (arguments.length > 1) noteWeightsOrSeed('shuffleInPlace', argumentList(arguments), IN_FULL_CLASS);
    checkChangeable('shuffleInPlace', array);
    shuffleInPlace(this._miniStream.source, this._weighting, array);
    return array;
  }

  /**
   * Its position and its curve, as plain JSON data.
   *
   * @example
   * new MiniGenerator('flying panda').save().source; // => 'xoshiro128'
   */
  save(): MiniSnapshot {
    return saveStream(this._miniStream, this._weighting);
  }

  /**
   * The same as `save`, for `JSON.stringify`.
   *
   * @example
   * const text = JSON.stringify(new MiniGenerator('flying panda'));
   */
  toJSON(): MiniSnapshot {
    return this.save();
  }

  /**
   * Goes back to a snapshot or its JSON text, from this class or a `Generator`, and its clones go with it.
   * If it throws, nothing has changed.
   *
   * @example
   * const small = new MiniGenerator('flying panda');
   * const start = small.save();
   * small.randomInt(100); // => 14
   * small.restore(start).randomInt(100); // => 14
   */
  restore(snapshot: StoredMini): this {
    const data = openSnapshot(snapshot);
    const standIn = lastFunctionOf(this) ?? (this._weighting?.density ? this._weighting : null);
    const curve = readCurve(data, standIn, (name, allowed) => refuse(`the snapshot's ${name}`, allowed));
    const stream = readStream(this._miniStream.algorithm, data);
    this._lastCustom = ifFunction(this._weighting) ?? this._lastCustom;
    Object.assign(this._miniStream, stream);
    return withCurve(this, curve);
  }

  /** @internal */
  [INSPECT](): string {
    return `MiniGenerator { seed: ${JSON.stringify(this._miniStream.seed)} }`;
  }
}

function forkOf({ _miniStream: { key, algorithm } }: MiniGenerator, label: unknown): MiniGenerator {
  const seed = toHex(keyOf(label, key));
  if (!algorithm?._createFork) return new MiniGenerator(seed, { source: algorithm });
  return Object.assign(new MiniGenerator(0), { _miniStream: streamAt(algorithm, seed) });
}

/** The function that it has, or had last. */
const lastFunctionOf = (rng: MiniGenerator) => ifFunction(rng._weighting) ?? formerFunctionOf(rng) ?? rng._lastCustom;

function withCurve<G extends MiniGenerator>(rng: G, curve: Curve | null): G {
  rememberIfFunction(rng, rng._weighting);
  rng._weighting = curve;
  return rng;
}

/** It goes through the constructor, so that a subclass gets its fields. */
function generatorLike<G extends MiniGenerator>(model: G, stream: MiniStream): G {
  const rng = new (model.constructor as new (seed: number) => G)(0);
  rng._miniStream = stream;
  rememberIfFunction(rng, lastFunctionOf(model));
  return withCurve(rng, model._weighting);
}

/** With no curve it goes through `random`, which a subclass or a test may have replaced. */
function unbentFloat(rng: MiniGenerator): number {
  return rng._weighting ? rng._miniStream.source.float() : rng.random();
}

function pickPlace(rng: MiniGenerator, n: number): number {
  return pickIndex(rng._miniStream.source, rng._weighting, n);
}

function pluck<T>(rng: MiniGenerator, method: string, array: T[], limit: number): T {
  checkItems(method, array);
  checkChangeable(method, array);
  checkCount(method, 'limit', limit, array.length - 1);
  return array.splice(pickPlace(rng, array.length - limit), 1)[0];
}
