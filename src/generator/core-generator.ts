import { checkCount, checkInteger, checkKeys, checkPositive, checkType, readChance } from '../support/checks/arguments';
import { describe, fitsInBits, refuseName, refuseValue } from '../support/checks/errors';
import { INSPECT, printed } from '../support/checks/printing';
import { buildList } from '../support/lists/list-tools';
import type { WritableList } from '../support/lists/list-types';
import { floatInRange } from '../support/math/interval';
import { bend, newCurve, type Curve, type CurveFunction } from './numbers/curve';
import type { CurveOr, Drawing, MaybeDrawing } from './numbers/custom-curves';
import { randomBytes, uuid } from './numbers/ids';
import { MAX_BIGINT_BITS, bigIntBelow, checkInclusiveRange, isSmallRange, pickInteger } from './numbers/integers';
import { pickOffset } from './numbers/picks';
import { openSnapshot, refuseField, type Commit, type Stored } from '../saving/snapshot';
import { toHex } from '../seeds/bytes';
import { deriverOf } from '../seeds/derivers';
import { readLabels, warnOfSeedAssignment, type Seed } from '../seeds/seed';
import { argumentList } from '../support/extra-arguments/passed';
import {
  noteCloneSeed,
  noteCopyOptions,
  noteMisplacedSource,
  noteRandomArguments,
  noteSecondSeed,
  noteStrength,
  noteThirdArgument,
} from '../support/extra-arguments/shapes';
import type { SourceName } from '../sources/built-in';
import type { Turns } from '../sources/rotation';
import type { FloatAlgorithm, ForeignSource, SaveableForeignSource, Source, SourceFactory } from '../sources/source';
import {
  AFTER_EXCLUSIVE_BOUNDS,
  AFTER_INCLUSIVE_BOUNDS,
  CORE_FILL_FORMS,
  checkFloatRange,
  noteFractionalBound,
  pickExclusive,
  prepareFloat,
  prepareString,
  type GridOptions,
} from './core-arguments';
import { customCurve, lendCurves, nameOfCurve, saveWithCurve, setCurve, stageCurve } from './curves';
import { detach } from './detached';
import { fill, type FillArguments, type FillMethod } from './fill/fill';
import { libraryMethodOf, type LibraryMethod } from './fill/fill-forms';
import { GeneratorFields, attachedGenerator, streamOf } from './generator-fields';
import { openStream, readAlgorithm } from './open-stream';
import { Stream, forkOf, keyOf } from './stream';
import { stageStream, streamFor, type GeneratorSnapshot } from './stream-snapshot';

/** What a generator can start from. `undefined` and `null` ask for a fresh seed. */
export type SeedOrSource = Seed | Source | ForeignSource | null | undefined;

/** The options of `new Generator`. */
export interface GeneratorOptions {
  /** The algorithm: `'mersenne-twister'` unless given. */
  source?: SourceName | SourceFactory | FloatAlgorithm;
}

/** The options of `Generator.fromWords`. */
export interface WordOptions extends GeneratorOptions {
  /** Whether the words take turns at each `'pick'`, as they do unless told, or at each whole `'call'`. */
  turns?: Turns;
}

/** What `Generator.from` needs again, because no snapshot can hold a function. */
export interface RestoreOptions {
  /** The function that was given to `weightCustom`. A density needs nothing here. */
  curve?: CurveFunction;
  /** A float algorithm, the factory of a custom one, or a custom or foreign source to restore into. */
  source?: SourceName | SourceFactory | FloatAlgorithm | Source | SaveableForeignSource;
}

/** Skipping takes a few seconds at this count. */
const MAX_SKIP = 0x40000000;

const OPTION_KEYS = ['source'];

function algorithmOption(method: string, options: GeneratorOptions = {}, keys = OPTION_KEYS) {
  checkKeys(method, 'options', options, keys);
  return readAlgorithm(method, options.source === undefined ? 'mersenne-twister' : options.source);
}

/** Builds a generator of the given class, through its constructor so that a subclass gets its fields. */
export function generatorOn<G extends CoreGenerator>(Class: unknown, stream: Stream): G {
  const rng = new (Class as new (stream: Stream) => G)(stream);
  rng._stream = stream;
  rng._curve = null;
  return rng;
}

/**
 * Seeds, curves, saving, numbers and ids: a generator without the mixins.
 *
 * A method ignores an extra argument, since a callback may be passed anything. These calls warn once, because their
 * result would look right:
 *
 * | What is ignored | Calls |
 * | --- | --- |
 * | Weights | An array or `{ weights }` after the arguments of `choose`, `sample`, `randomIndex` or a shuffle |
 * | Bounds | `random(max)`, `random(min, max)`, `random(list)`, `normal(mean, sd, min, max)`, and a third argument to `randomInt` or `randomIntInclusive` |
 * | A seed | `random('seed')`, `shuffle(items, 'seed')`, `clone(seed)`, `copy({ reseed })` and `reseed(a, b)` |
 * | A strength | `weightFront(3)` and its kin |
 *
 * What `map` and its kin pass never warns. What `Array.from` or `then` passes does if it has the shape of such a call, as
 * a number and a greater index have for `random`.
 *
 * In a subclass, forks, clones and copies call your constructor with one opaque argument: pass it to `super`, or ignore
 * it. In Node, `console.log` prints a generator, helper or run as one line.
 *
 * @example
 * new CoreGenerator(42).random(); // => 0.3745401188473625
 */
export class CoreGenerator extends GeneratorFields {
  /**
   * A generator at the start of a seed's numbers.
   *
   * A seed counts as its text: `42`, `42n` and `'42'` are one seed, and a `Date` is its ISO text. The kind of line
   * break and the Unicode form of an accent do not count. `0` and `''` are ordinary seeds. For bytes, pass their
   * hexadecimal text. A run of over 10,000 mixed combining marks is refused. A float algorithm has its own rules.
   *
   * `undefined` and `null` make up a fresh seed, from `crypto`, or from `Math.random` on an engine without it.
   *
   * With a source object in place of a seed, `seed` is `null`, and forks follow from the state that it came in. A
   * foreign source is a function or an object with `random()`. It can be saved if the object also has `getState()` and
   * `setState(state)`. If several generators draw from one object, a new deck, pile or picker makes its first draw when its
   * own generator is next used, or, once you have peeked at it or saved it, before another one is. So there a `peek` can
   * change the order of the draws.
   *
   * Cloudflare Workers throw if a module's top level asks for random values, so there give a seed, or make the
   * generator in the handler.
   *
   * A source that gives 1,000 unusable draws in a row counts as stuck, and the call throws. A constant such as
   * `() => 0.15` can do that to a distribution.
   *
   * @param seed Text of up to 1,000,000 characters, a number, bigint or `Date`; a source; or nothing for a fresh seed.
   * @example
   * new Generator('flying panda', { source: 'xoshiro128' });
   */
  constructor(seed?: SeedOrSource, options?: GeneratorOptions) {
    super();
    if (arguments.length > 2) noteMisplacedSource(arguments[2]);
    this._curve = this._displacedCurve = null;
    this._cloneNumber = 0;
    this._stream = seed instanceof Stream ? seed : openStream('Generator', seed, algorithmOption('Generator', options));
  }

  /**
   * A generator with one stream for each word of the text, up to 25,000. The streams take turns, so changing
   * a word changes only that word's share of the results.
   *
   * They take turns at each pick, so a shuffle, a distribution or dice mix the words. With `{ turns: 'call' }`, each
   * whole call uses one word, and so does each result of `fill`, `repeat` or `next(n)`.
   *
   * A repeated word gets another stream each time, and text with no words counts as the seed `''`. A snapshot holds
   * every word's state, so use `'xoshiro128'` for long texts: on the twister, 25,000 words take 0.2 GB. It does not run
   * on a float algorithm or on `chacha20`.
   *
   * @example
   * Generator.fromWords('flying panda').repeat(2, (rng) => rng.random())[1] === new Generator('panda').random(); // => true
   */
  static fromWords<G extends CoreGenerator>(this: new () => G, text: string, options: WordOptions = {}): G {
    checkType('fromWords', 'text', text, 'string');
    const algorithm = algorithmOption('fromWords', options, [...OPTION_KEYS, 'turns']);
    const { turns = 'pick' } = options;
    if (turns !== 'pick' && turns !== 'call') refuseName('fromWords', 'turns', 'pick or call', turns);
    return generatorOn(this, openStream('fromWords', text, algorithm, turns));
  }

  /**
   * A new generator that continues from a snapshot, its JSON text or the bytes of that text.
   *
   * Bytes may be UTF-8 or UTF-16. Key order and unknown keys do not matter, and garbled text is refused.
   *
   * @throws {@link SnapshotError} if the snapshot is damaged, or needs a custom curve or source that is not given.
   * @example
   * Generator.from(JSON.stringify(rng)).random() === rng.random(); // => true
   */
  static from<G extends CoreGenerator>(
    this: new () => G,
    snapshot: Stored<GeneratorSnapshot>,
    options: RestoreOptions = {},
  ): G {
    checkKeys('Generator.from', 'options', options, ['curve', 'source']);
    const { curve, source } = options;
    if (curve !== undefined) checkType('Generator.from', 'curve', curve, 'function');
    const data = openSnapshot(snapshot);
    if (data.kind !== undefined && data.source === undefined) {
      refuseField(
        'kind',
        "absent, as a generator's is (Run.from, restoreAll and a helper's restore load the others)",
        data.kind,
      );
    }
    const rng = generatorOn<G>(this, streamFor(data, source));
    if (curve) rng._curve = customCurve(curve);
    rng._stage(data)();
    return rng;
  }

  /**
   * The seed that was given (a bigint or `Date` as text), or the automatic one. Null if a source was given instead.
   *
   * @example
   * new Generator(42).seed; // => 42
   */
  get seed(): string | number | null {
    return streamOf(this).origin.seed;
  }

  /** @internal */
  set seed(_seed) {
    warnOfSeedAssignment();
  }

  /**
   * Starts over from another seed, with the same algorithm and curve. Clones follow.
   *
   * @example
   * new Generator(7).reseed(42).random(); // => 0.3745401188473625
   */
  reseed(seed?: SeedOrSource): this {
    if (arguments.length > 1) noteSecondSeed(argumentList(arguments));
    const { algorithm, turns } = streamOf(this).origin;
    streamOf(this).become(openStream('reseed', seed, algorithm, turns));
    return this;
  }

  /**
   * A generator on the **same stream**, unlike a clone in Rust or rot.js: a draw on either advances both. It starts with this curve, then has its own.
   *
   * @example
   * const low = rng.clone().weightFront();
   */
  clone(): this {
    if (arguments.length > 0) noteCloneSeed(argumentList(arguments));
    const stream = streamOf(this);
    const clone = generatorOn<this>(this.constructor, stream);
    lendCurves(this, clone);
    clone._cloneNumber = ++stream.clones;
    return clone;
  }

  /**
   * An independent generator at the **same position**, with this curve: both give the same numbers next.
   *
   * A deep copy, such as lodash's `cloneDeep`, is independent too, but it shares your own functions. So it shares the
   * stream of a source of yours that keeps its state in a closure.
   *
   * @example
   * rng.copy().random() === rng.random(); // => true
   */
  copy(): this {
    if (arguments.length > 0) noteCopyOptions(argumentList(arguments));
    const copy = generatorOn<this>(attachedGenerator(this).constructor, streamOf(this).copy());
    lendCurves(this, copy);
    return copy;
  }

  /**
   * A generator with a **stream of its own** and no curve, derived from the seed and one or more labels alone. It draws
   * nothing, and is the same whenever it is made.
   *
   * A label is anything that a seed may be, and `fork('level', 3)` is `fork('level').fork(3)`.
   *
   * @example
   * rng.fork('level', 3).random() === rng.fork('level').fork(3).random(); // => true
   */
  fork(...labels: Seed[]): this {
    return generatorOn(attachedGenerator(this).constructor, forkOf(streamOf(this).origin, readLabels('fork', labels)));
  }

  /**
   * A float in [0, 1) from the seed and one or more labels alone. It draws nothing, and no curve bends it.
   *
   * @example
   * const hasTree = rng.randomAt('tree', 12, 7) < 0.1;
   */
  randomAt(...labels: Seed[]): number {
    const { origin } = streamOf(this);
    return deriverOf(origin).floatAt(labels, keyOf(origin));
  }

  /**
   * Leans picks to the low end: u², with mean 1/3. A curve stays on its generator, so put it on a clone.
   *
   * @example
   * rng.clone().weightFront().choose(['common', 'uncommon', 'rare']);
   */
  weightFront(): this {
    if (arguments.length > 0) noteStrength('weightFront', argumentList(arguments));
    return attachedGenerator(this)._weight(newCurve('front'));
  }

  /**
   * Leans picks to the high end: √u, with mean 2/3.
   *
   * @example
   * rng.clone().weightBack().randomInt(100);
   */
  weightBack(): this {
    if (arguments.length > 0) noteStrength('weightBack', argumentList(arguments));
    return attachedGenerator(this)._weight(newCurve('back'));
  }

  /**
   * Leans picks to the middle, with a triangular density.
   *
   * @example
   * rng.clone().weightCenter().randomFloat(-1, 1);
   */
  weightCenter(): this {
    if (arguments.length > 0) noteStrength('weightCenter', argumentList(arguments));
    return attachedGenerator(this)._weight(newCurve('center'));
  }

  /**
   * Leans picks to both ends, with a V-shaped density.
   *
   * @example
   * rng.clone().weightEdges().randomFloat(-1, 1);
   */
  weightEdges(): this {
    if (arguments.length > 0) noteStrength('weightEdges', argumentList(arguments));
    return attachedGenerator(this)._weight(newCurve('edges'));
  }

  /**
   * Bends picks by u^p, with mean 1 / (p + 1): low for p above 1, high for p between 0 and 1.
   *
   * @example
   * rng.clone().weightPower(3).randomInt(100);
   */
  weightPower(p: number): this {
    checkPositive('weightPower', 'p', p);
    return attachedGenerator(this)._weight(newCurve('power', { power: p }));
  }

  /**
   * Bends picks by a density that you draw, or by your own function of the draw.
   *
   * `density` says how likely each part of the range is. It is 2 to 100,000 heights at even steps from 0 to 1, or
   * `[x, height]` points whose x goes from 0 to 1 and never back. Straight lines join them, and two points at one x make
   * a step. Heights are finite, at least 0 and on any scale. The list is copied, and snapshots hold it.
   *
   * A function is no density: it maps a uniform draw to the one that is used. If it leaves 0 to 1, it warns, numbers follow
   * it and list picks throw; exactly 1 counts as the last item. A snapshot cannot hold it, so `restore` uses the last
   * function that this generator had, and `Generator.from` needs it again. Restoring one of the last 256 saves of an
   * earlier function warns.
   *
   * @example
   * rng.clone().weightCustom({ density: [[0, 0], [0.2, 5], [1, 0]] }).randomInt(100);
   * rng.clone().weightCustom((u) => u * u * (3 - 2 * u)).random();
   */
  weightCustom<Shape extends MaybeDrawing>(shape: CurveOr<Shape>): this {
    const curve = customCurve(shape as CurveFunction | Drawing);
    return attachedGenerator(this)._weight(curve);
  }

  /**
   * Removes the curve.
   *
   * @example
   * rng.weightFront().unweighted().random();
   */
  unweighted(): this {
    return attachedGenerator(this)._weight(null);
  }

  /** @internal */
  _weight(curve: Curve | null): this {
    this._stream.noteChange();
    setCurve(this, curve);
    return this;
  }

  /**
   * The whole state, as plain JSON data that shares nothing with the generator.
   *
   * The data survives `structuredClone`, Redux and Firebase's Realtime Database. Firestore refuses nested arrays, which
   * a sampler's or `saveAll`'s snapshot may have, so store the text there.
   *
   * @example
   * const snapshot = rng.save();
   */
  save(): GeneratorSnapshot {
    return saveWithCurve(attachedGenerator(this));
  }

  /**
   * The same as `save`, for `JSON.stringify`. It throws on the source of `seedwright/secure`.
   *
   * @example
   * const text = JSON.stringify({ level: 3, rng });
   */
  toJSON(): GeneratorSnapshot {
    deriverOf(streamOf(this).origin).refuse?.('toJSON');
    return this.save();
  }

  /**
   * Goes back to a snapshot of the same algorithm, given as an object, JSON text or bytes. Clones follow, and keep
   * their own curves.
   *
   * @throws {@link SnapshotError} if it cannot, and then nothing has changed.
   * @example
   * const snapshot = rng.save();
   * rng.random() === rng.restore(snapshot).random(); // => true
   */
  restore(snapshot: Stored<GeneratorSnapshot>): this {
    attachedGenerator(this)._stage(snapshot)();
    return this;
  }

  /** @internal */
  _stage(snapshot: unknown): Commit {
    const data = openSnapshot(snapshot);
    const commitStream = stageStream(streamOf(this), data);
    const commitCurve = stageCurve(this, data, data.state);
    return () => {
      commitStream();
      commitCurve();
    };
  }

  /**
   * Sixteen hexadecimal digits that are equal on two generators at the same place in one stream, and differ once they are
   * not. The curve does not count, so two with equal fingerprints may still pick differently. A run's fingerprint counts
   * curves, but cannot tell two functions apart.
   *
   * @example
   * rng.copy().fingerprint() === rng.fingerprint(); // => true
   */
  fingerprint(): string {
    return toHex(streamOf(this).hashPosition().slice(0, 2));
  }

  /**
   * Moves on as `n` calls of `randomUint32` would, for `n` from 0 to 2^30. For a separate stream, use `fork`.
   *
   * @example
   * new Generator(42).skip(1).randomUint32(); // => 3421126067
   */
  skip(n: number): this {
    checkInteger('skip', 'n', n, 0, MAX_SKIP);
    const stream = streamOf(this);
    stream.noteChange();
    stream.flush();
    for (let i = 0, source = stream.rawSource; i < n; i++) source.next();
    return this;
  }

  /**
   * A float in [0, 1) with 53 random bits, bent by the curve.
   *
   * @example
   * new Generator(42).random(); // => 0.3745401188473625
   */
  random(): number;
  // On Safari's engine, `arguments` would cost a third of its speed. The default keeps its `length` at 0.
  random(first: unknown = undefined, second?: unknown, third?: unknown): number {
    if (first !== undefined) noteRandomArguments(first, second, third);
    // Through `pickFloat`, the draw would be one call deeper than Safari's engine inlines.
    const u = streamOf(this).source().float();
    return this._curve === null ? u : bend(this._curve, u);
  }

  /**
   * A float in [min, max), bent by the curve. With `decimals` or `step`, a point of that grid, both ends included.
   *
   * The points come out as they are written: 0.3, never 0.30000000000000004. They may have up to 15 digits.
   *
   * @example
   * rng.randomFloat(0, 360);
   * rng.randomFloat(0.5, 9.99, { decimals: 2 });
   */
  randomFloat(min: number, max: number, options?: GridOptions): number {
    if (options !== undefined) return prepareFloat(this, min, max, options)();
    checkFloatRange(min, max);
    return floatInRange(min, max, attachedGenerator(this).random());
  }

  /**
   * An integer with 0 ≤ x < max, exactly uniform unless a curve bends it.
   *
   * @example
   * rng.randomInt(10);
   */
  randomInt(max: number): number;
  /**
   * An integer with min ≤ x < max, exactly uniform unless a curve bends it. The bounds may be fractional, and may span all
   * safe integers.
   *
   * @example
   * const die = rng.randomInt(1, 7);
   */
  randomInt(min: number, max: number): number;
  randomInt(min: number, max?: number): number {
    if (arguments.length > 2) noteThirdArgument('randomInt', argumentList(arguments), AFTER_EXCLUSIVE_BOUNDS);
    if (max === undefined) {
      max = min;
      min = 0;
    }
    const stream = streamOf(this);
    if (!isSmallRange(min, max)) return pickExclusive(stream, this._curve, min, max);
    return min + pickOffset(stream.source(), this._curve, max - min);
  }

  /**
   * An integer with min ≤ x ≤ max, exactly uniform unless a curve bends it.
   *
   * @example
   * const die = rng.randomIntInclusive(1, 6);
   */
  randomIntInclusive(min: number, max: number): number {
    if (arguments.length > 2) noteThirdArgument('randomIntInclusive', argumentList(arguments), AFTER_INCLUSIVE_BOUNDS);
    const last = checkInclusiveRange('randomIntInclusive', min, max);
    if (last !== max) noteFractionalBound(streamOf(this));
    return pickInteger(streamOf(this).source(), this._curve, Math.ceil(min), last);
  }

  /**
   * A bigint with min ≤ x < max, exactly uniform over ranges of up to 2^26 bits. No curve bends it.
   *
   * @example
   * rng.randomBigInt(0n, 2n ** 128n);
   */
  randomBigInt(min: bigint, max: bigint): bigint {
    checkType('randomBigInt', 'min', min, 'bigint');
    checkType('randomBigInt', 'max', max, 'bigint');
    if (max <= min) refuseValue('randomBigInt', 'max', `above min (${describe(min)})`, max);
    if (!fitsInBits(max - min, MAX_BIGINT_BITS)) refuseValue('randomBigInt', 'max - min', 'below 2^(2^26)', max - min);
    return min + bigIntBelow(streamOf(this).source(), max - min);
  }

  /**
   * True with probability `p`, from 0 to 1.
   *
   * A probability within 10^-9 outside 0 or 1 counts as that end.
   *
   * @example
   * const isCritical = rng.randomBoolean(0.05);
   */
  randomBoolean(p = 0.5): boolean {
    p = readChance('randomBoolean', 'p', p);
    return streamOf(this).source().float() < p;
  }

  /**
   * -1 or 1, equally often.
   *
   * @example
   * const direction = rng.randomSign();
   */
  randomSign(): -1 | 1 {
    return streamOf(this).source().below(2) ? 1 : -1;
  }

  /**
   * The source's next word: an integer from 0 to 2^32 - 1.
   *
   * @example
   * new Generator(42).randomUint32(); // => 1608637542
   */
  randomUint32(): number {
    return streamOf(this).source().next() >>> 0;
  }

  /**
   * `n` bytes, up to 2^24. They follow from the seed, so they are no secret unless the source is that of `seedwright/secure`.
   *
   * @example
   * rng.randomBytes(16).length; // => 16
   */
  randomBytes(n: number): Uint8Array {
    checkCount('randomBytes', 'n', n);
    return randomBytes(streamOf(this).source(), n);
  }

  /**
   * Text of the given length, or of a length from `[min, max]` with both included.
   *
   * @param alphabet Counted in code points. ASCII letters and digits unless given.
   * @example
   * rng.randomString([4, 8], 'aeiklmnor');
   */
  randomString(length: number | readonly [min: number, max: number], alphabet?: string): string {
    return prepareString(this, length, alphabet)();
  }

  /**
   * A version 4 UUID in lower case. It follows from the seed, so it is no secret unless the source is that of `seedwright/secure`.
   *
   * @example
   * isUuidV4(rng.uuid()); // => true
   */
  uuid(): string {
    return uuid(streamOf(this).source());
  }

  /**
   * `random` as a bound function, for code that expects `Math.random`.
   *
   * @example
   * const random = rng.asFunction();
   */
  asFunction(): () => number {
    return detach(attachedGenerator(this));
  }

  /** @internal */
  _detached(): number {
    return this.random();
  }

  /**
   * `n` results of `fn`, up to 2^24.
   *
   * @example
   * const points = rng.repeat(3, (r) => [r.random(), r.random()]);
   */
  repeat<T>(n: number, fn: (rng: this, index: number) => T): T[] {
    checkCount('repeat', 'n', n);
    checkType('repeat', 'fn', fn, 'function');
    attachedGenerator(this);
    return buildList(n, (index) => fn(this, index));
  }

  /**
   * Fills an array or typed array with what single calls of `random` would give, and returns it.
   *
   * @example
   * rng.fill(new Float64Array(1000));
   */
  fill<Target extends WritableList<unknown>>(target: Target): Target;
  /**
   * Fills an array or typed array with what single calls of the named method would give, and returns it.
   *
   * An array of integers drops fractions, and wraps what is too large. It warns of that only for `random` and the
   * integer methods. A `Float32Array` gets the nearest float32 within [min, max) from `random`, `uniform` and
   * `randomFloat` without a grid.
   *
   * The target is a typed array of any length, an array of up to 2^27 elements, or another array-like of up to 2^24.
   *
   * @example
   * rng.fill(new Uint8Array(1000), 'randomInt', 1, 7);
   */
  fill<Target extends WritableList<unknown>, Name extends FillMethod<this, Target[number]>>(
    target: Target,
    method: Name,
    ...args: FillArguments<this[Name]>
  ): Target;
  fill(target: WritableList<unknown>, method = 'random', ...args: unknown[]): WritableList<unknown> {
    fill(attachedGenerator(this), target, method, args);
    return target;
  }

  /** @internal */
  [INSPECT](): string {
    return printed(this, { ...streamOf(this).summary(), curve: nameOfCurve(this._curve) });
  }

  /** @internal For `fill`. Each mixin adds its own. */
  _libraryMethod(name: string): LibraryMethod | null {
    return libraryMethodOf(CoreGenerator.prototype, name, CORE_FILL_FORMS);
  }
}
