interface Source {
  readonly name: string;
  next(): number;
  getState(): number[];
  setState(state: readonly number[]): void;
}
type Key = readonly [number, number, number, number];
type SourceFactory = (key: Key) => Source;
type ForeignSource =
  | (() => number)
  | {
      random(): number;
    };
declare abstract class BaseSource implements Source {
  abstract readonly name: string;
  abstract next(): number;
  abstract getState(): number[];
  abstract setState(state: readonly number[]): void;
}
type SourceName = 'mersenne-twister' | 'mwc' | 'lcg' | 'xoshiro128';
type CurveFunction = (u: number) => number;
type SavedCurve =
  | null
  | 'front'
  | 'back'
  | 'center'
  | 'edges'
  | 'custom'
  | {
      power: number;
    };
type List<T> = ArrayLike<T> | Iterable<T>;
interface WritableList<T> {
  readonly length: number;
  [index: number]: T;
}
declare const NOT_DRAWS: readonly [
  'weightFront',
  'weightBack',
  'weightCenter',
  'weightEdges',
  'weightPower',
  'weightCustom',
  'unweighted',
  'reseed',
  'clone',
  'copy',
  'fork',
  'save',
  'toJSON',
  'restore',
  'fingerprint',
  'skip',
  'asFunction',
  'fill',
];
type NotDraw = (typeof NOT_DRAWS)[number];
type FillMethod<G, T> = {
  [Name in Exclude<keyof G, NotDraw>]: G[Name] extends (...args: never) => infer Result
    ? unknown extends Result
      ? Name
      : [Result] extends [T]
        ? Name
        : never
    : never;
}[Exclude<keyof G, NotDraw>];
type FillArguments<Method> = Method extends {
  (...args: infer A): unknown;
  (...args: infer B): unknown;
}
  ? A | B
  : never;
declare abstract class Host {}
interface GridOptions {
  decimals?: number;
  step?: number;
}
type Seed = string | number | bigint | Date;
interface GeneratorSnapshot {
  version: number;
  source: string;
  seed: string | number | null;
  state: number[];
  curve: SavedCurve;
  forkKey?: string;
}
type SeedOrSource = Seed | Source | ForeignSource | null | undefined;
interface GeneratorOptions {
  source?: SourceName | SourceFactory;
}
interface RestoreOptions {
  curve?: CurveFunction;
  source?: SourceName | SourceFactory | Source;
}
declare class CoreGenerator extends Host {
  constructor(seed?: SeedOrSource, options?: GeneratorOptions);
  static fromWords<G extends CoreGenerator>(this: new () => G, text: string, options?: GeneratorOptions): G;
  static from<G extends CoreGenerator>(
    this: new () => G,
    snapshot: GeneratorSnapshot | string,
    options?: RestoreOptions,
  ): G;
  get seed(): string | number | null;
  reseed(seed?: SeedOrSource): this;
  clone(): this;
  copy(): this;
  fork(...labels: Seed[]): this;
  randomAt(...labels: Seed[]): number;
  weightFront(): this;
  weightBack(): this;
  weightCenter(): this;
  weightEdges(): this;
  weightPower(p: number): this;
  weightCustom(fn: CurveFunction): this;
  unweighted(): this;
  save(): GeneratorSnapshot;
  toJSON(): GeneratorSnapshot;
  restore(snapshot: GeneratorSnapshot | string): this;
  fingerprint(): string;
  skip(n: number): this;
  random(): number;
  randomFloat(min: number, max: number, options?: GridOptions): number;
  randomInt(max: number): number;
  randomInt(min: number, max: number): number;
  randomIntInclusive(min: number, max: number): number;
  randomBigInt(min: bigint, max: bigint): bigint;
  randomBoolean(p?: number): boolean;
  randomSign(): -1 | 1;
  randomUint32(): number;
  randomBytes(n: number): Uint8Array;
  randomString(length: number | readonly [min: number, max: number], alphabet?: string): string;
  uuid(): string;
  asFunction(): () => number;
  repeat<T>(n: number, fn: (rng: this, index: number) => T): T[];
  fill<Target extends WritableList<unknown>>(target: Target): Target;
  fill<Target extends WritableList<unknown>, Name extends FillMethod<this, Target[number]>>(
    target: Target,
    method: Name,
    ...args: FillArguments<this[Name]>
  ): Target;
}
declare class SnapshotError extends Error {
  readonly name = 'SnapshotError';
}
interface HelperSnapshot {
  version: number;
  kind: string;
  [field: string]: unknown;
}
declare abstract class Helper {
  save(): HelperSnapshot;
  toJSON(): HelperSnapshot;
  restore(snapshot: HelperSnapshot | string): this;
}
declare function isUuidV4(text: unknown): boolean;
declare function roundTo(x: number, decimals: number): number;
interface Saveable {
  save(): unknown;
  restore(snapshot: never): unknown;
}
interface GroupSnapshot {
  version: number;
  kind: string;
  parts: Record<string, unknown>;
  clones?: string[][];
}
declare function saveAll(parts: Readonly<Record<string, Saveable>>): GroupSnapshot;
declare function restoreAll(parts: Readonly<Record<string, Saveable>>, snapshot: GroupSnapshot | string): void;
type TimeUnit = 'minute' | 'hour' | 'day' | 'week' | 'month';
declare function timeSeed(date: Date | number, unit: TimeUnit): string;
declare class Lcg extends BaseSource {
  readonly name = 'lcg';
  constructor(state: number);
  next(): number;
  getState(): number[];
  setState(state: readonly number[]): void;
}
declare class MersenneTwister extends BaseSource {
  readonly name = 'mersenne-twister';
  constructor(seed: number | readonly number[]);
  next(): number;
  getState(): number[];
  setState(state: readonly number[]): void;
}
declare class Mwc extends BaseSource {
  readonly name = 'mwc';
  constructor(z: number, w: number);
  next(): number;
  getState(): number[];
  setState(state: readonly number[]): void;
}
declare class Xoshiro128 extends BaseSource {
  readonly name = 'xoshiro128';
  constructor(a: number, b: number, c: number, d: number);
  next(): number;
  getState(): number[];
  setState(state: readonly number[]): void;
}
type GeneratorClass = new (seed?: SeedOrSource, options?: GeneratorOptions) => CoreGenerator;
type Mixed<Base extends GeneratorClass, Methods> = Omit<Base, 'prototype'> &
  (new (...args: ConstructorParameters<Base>) => InstanceType<Base> & Methods);
interface BellOptions {
  deviations?: number;
  decimals?: number;
}
declare abstract class Distributions extends Host {
  uniform(min?: number, max?: number): number;
  normal(mean?: number, sd?: number): number;
  logNormal(mu?: number, sigma?: number): number;
  truncatedNormal(mean: number, sd: number, min: number, max: number): number;
  normalRange(min: number, max: number, options?: BellOptions): number;
  exponential(rate?: number): number;
  gamma(shape: number, scale?: number): number;
  beta(a: number, b: number): number;
  chiSquared(df: number): number;
  studentT(df: number): number;
  bates(n: number): number;
  irwinHall(n: number): number;
  pareto(alpha: number, min?: number): number;
  powerLaw(alpha: number, min: number, max: number): number;
  logarithmic(scale: number): number;
  weibull(k: number, location?: number, scale?: number): number;
  cauchy(location?: number, scale?: number): number;
  logistic(location?: number, scale?: number): number;
  laplace(location?: number, scale?: number): number;
  gumbel(location?: number, scale?: number): number;
  triangular(min: number, mode: number, max: number): number;
  pert(min: number, mode: number, max: number): number;
  rayleigh(scale?: number): number;
  vonMises(mean: number, kappa: number): number;
  bernoulli(p: number): 0 | 1;
  geometric(p: number): number;
  binomial(n: number, p: number): number;
  poisson(mean: number): number;
  negativeBinomial(successes: number, p: number): number;
  hypergeometric(good: number, bad: number, draws: number): number;
  zipf(n: number, exponent: number): number;
  multinomial(n: number, weights: List<number>): number[];
  dirichlet(alphas: List<number>): number[];
  multivariateNormal(means: List<number>, covariance: List<List<number>>): number[];
}
declare function withDistributions<Base extends GeneratorClass>(Base: Base): Mixed<Base, Distributions>;
declare abstract class Reservoir<T> extends Helper {
  abstract add(item: T): this;
  abstract result(): T[];
}
declare class WeightedTable<T> {
  next(): T;
  next(n: number): T[];
}
type Weights<T> = List<number> | ((item: T, index: number) => number);
interface WeightOptions {
  cumulative?: boolean;
}
declare abstract class Collections extends Host {
  choose<T>(items: List<T>): T;
  randomIndex(items: List<unknown> | number): number;
  pluck<T>(array: T[], limit?: number): T;
  pluckCycle<T>(array: WritableList<T>, limit?: number): T;
  shuffle<T>(items: List<T>): T[];
  shuffleInPlace<Target extends WritableList<unknown>>(array: Target): Target;
  choices<T>(items: List<T>, k: number, weights?: Weights<T>): T[];
  sample(n: number, k: number): number[];
  sample<T>(items: List<T>, k: number): T[];
  randomPair(n: number): [number, number];
  randomPair<T>(items: List<T>): [T, T];
  randomOrderedPair(n: number): [number, number];
  randomOrderedPair<T>(items: List<T>): [T, T];
  samplePairs(n: number, k: number): [number, number][];
  samplePairs<T>(items: List<T>, k: number): [T, T][];
  sampleOrderedPairs(n: number, k: number): [number, number][];
  sampleOrderedPairs<T>(items: List<T>, k: number): [T, T][];
  chooseNormal<T>(items: List<T>, deviations?: number): T;
  weightedIndex(weights: List<number>, options?: WeightOptions): number;
  weightedChoice<T>(weights: ReadonlyMap<T, number>): T;
  weightedChoice<Name extends string | number>(weights: Readonly<Record<Name, number>>): `${Name}`;
  weightedChoice<T>(items: List<T>, weights: Weights<T>, options?: WeightOptions): T;
  weightedSample<T>(items: List<T>, k: number, weights: Weights<T>): T[];
  sampleStream<T>(iterable: List<T>, k: number, weight?: (item: T, index: number) => number): T[];
  reservoir<T>(k: number, weight?: (item: T, index: number) => number): Reservoir<T>;
  weightedTable<T>(items: List<T>, weights: Weights<T>): WeightedTable<T>;
}
declare function withCollections<Base extends GeneratorClass>(Base: Base): Mixed<Base, Collections>;
interface CooldownOptions<T> {
  cooldown?: number;
  recovery?: number;
  multiplier?: number;
  normalize?: boolean;
  weights?: Weights<T>;
}
interface PickOptions {
  ignoreState?: boolean;
}
declare class CooldownPicker<T> extends Helper {
  next(options?: PickOptions): T;
  next(n: number, options?: PickOptions): T[];
  nextIndex(options?: PickOptions): number;
  peek(options?: PickOptions): T;
  peekIndex(options?: PickOptions): number;
  reset(): this;
}
declare abstract class Series<T> extends Helper {
  next(): T;
  next(n: number): T[];
}
interface DeckOptions {
  reshuffle?: boolean;
}
declare class Deck<T> extends Series<T> {
  get remaining(): number;
  peek(): T;
  reset(): this;
}
interface Die {
  sides: number | 'F';
  value: number;
  kept: boolean;
}
interface Roll {
  total: number;
  dice: Die[];
}
type LootEntry<T> =
  | {
      readonly item: T;
      readonly weight: number;
      readonly pity?: number;
    }
  | {
      readonly table: List<LootEntry<T>>;
      readonly weight: number;
      readonly pity?: number;
    };
declare class LootTable<T> extends Series<T> {
  odds(): {
    item: T;
    chance: number;
  }[];
}
declare class Sampler<T> extends Series<T> {
  value: T;
}
type FloatSpec = {
  readonly kind?: 'float';
  readonly min?: number;
  readonly max?: number;
};
type NormalSpec = FloatSpec & {
  readonly mean: number;
  readonly stdev: number;
};
type IntegerSpec = {
  readonly kind: 'integer';
  readonly min?: number;
  readonly max?: number;
};
type SetSpec<T> = {
  readonly kind: 'set';
  readonly values: List<T>;
  readonly weights?: List<number>;
  readonly replacement?: boolean;
};
type SamplerSpec = FloatSpec | NormalSpec | IntegerSpec | SetSpec<unknown>;
type SpecValue<Spec> = Spec extends {
  values: List<infer T>;
}
  ? Spec extends {
      replacement: infer Replaces;
    }
    ? false extends Replaces
      ? T | undefined
      : T
    : T
  : number;
type Drawn<Specs extends readonly SamplerSpec[]> = Specs extends readonly []
  ? number
  : Specs extends readonly [infer Only]
    ? SpecValue<Only>
    : {
        -readonly [Index in keyof Specs]: SpecValue<Specs[Index]>;
      };
declare abstract class Games extends Host {
  deck<T>(
    items: List<T>,
    options?: {
      reshuffle?: true;
    },
  ): Deck<T>;
  deck<T>(items: List<T>, options: DeckOptions): Deck<T | undefined>;
  cooldownPicker(n: number, options?: CooldownOptions<number>): CooldownPicker<number>;
  cooldownPicker<T>(items: List<T>, options?: CooldownOptions<T>): CooldownPicker<T>;
  lootTable<T>(entries: List<LootEntry<T>>): LootTable<T>;
  sampler<const Specs extends readonly SamplerSpec[]>(...specs: Specs): Sampler<Drawn<Specs>>;
  sampler<const Specs extends readonly SamplerSpec[]>(
    ...args: [...specs: Specs, mutator: (drawn: Drawn<Specs>, previous: Drawn<Specs>) => Drawn<Specs>]
  ): Sampler<Drawn<Specs>>;
  sampler<const Specs extends readonly SamplerSpec[], Result>(
    ...args: [...specs: Specs, mutator: (drawn: Drawn<Specs>, previous: Result) => Result]
  ): Sampler<Result>;
  roll(notation: string): Roll;
  pointInCircle(radius?: number, inner?: number): [x: number, y: number];
  pointOnCircle(radius?: number): [x: number, y: number];
  pointInSphere(radius?: number): [x: number, y: number, z: number];
  pointOnSphere(radius?: number): [x: number, y: number, z: number];
}
declare function withGames<Base extends GeneratorClass>(Base: Base): Mixed<Base, Games>;
interface BackoffOptions {
  base?: number;
  cap?: number;
}
interface RandomEvent {
  count: number;
  delay: number;
  time: number;
}
interface AbortSignalLike {
  readonly aborted: boolean;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}
type IntervalSpec =
  | {
      readonly distribution: 'exponential';
      readonly mean: number;
    }
  | {
      readonly distribution: 'uniform';
      readonly min: number;
      readonly max: number;
    }
  | {
      readonly distribution: 'gaussian';
      readonly mean: number;
      readonly stdev: number;
    };
type Interval<G> = IntervalSpec | ((rng: G) => number);
interface EventProcessOptions<G> {
  interval: Interval<G>;
  maxEvents?: number;
}
declare class EventProcess<G = unknown> extends Helper {
  get interval(): Interval<G>;
  set interval(interval: Interval<G>);
  get running(): boolean;
  start(): this;
  stop(): this;
  toggle(): this;
  advance(ms: number): RandomEvent[];
  events(options?: { signal?: AbortSignalLike }): AsyncIterableIterator<RandomEvent>;
}
declare abstract class Events extends Host {
  poissonProcess(mean: number, onEvent?: (event: RandomEvent) => void): EventProcess<this>;
  eventProcess(options: EventProcessOptions<this>, onEvent?: (event: RandomEvent) => void): EventProcess<this>;
  backoff(attempt: number, options?: BackoffOptions): number;
}
declare function withEvents<Base extends GeneratorClass>(Base: Base): Mixed<Base, Events>;
export {
  Collections,
  CooldownPicker,
  CoreGenerator,
  Deck,
  Distributions,
  EventProcess,
  Events,
  Games,
  Helper,
  Lcg,
  LootTable,
  MersenneTwister,
  Mwc,
  Reservoir,
  Sampler,
  Series,
  SnapshotError,
  WeightedTable,
  Xoshiro128,
  isUuidV4,
  restoreAll,
  roundTo,
  saveAll,
  timeSeed,
  withCollections,
  withDistributions,
  withEvents,
  withGames,
};
export type {
  AbortSignalLike,
  BackoffOptions,
  BellOptions,
  CooldownOptions,
  CurveFunction,
  DeckOptions,
  Die,
  Drawn,
  EventProcessOptions,
  FillArguments,
  FillMethod,
  FloatSpec,
  ForeignSource,
  GeneratorClass,
  GeneratorOptions,
  GeneratorSnapshot,
  GridOptions,
  GroupSnapshot,
  HelperSnapshot,
  IntegerSpec,
  Interval,
  IntervalSpec,
  Key,
  List,
  LootEntry,
  Mixed,
  NormalSpec,
  PickOptions,
  RandomEvent,
  RestoreOptions,
  Roll,
  SamplerSpec,
  Saveable,
  SavedCurve,
  Seed,
  SeedOrSource,
  SetSpec,
  Source,
  SourceFactory,
  SourceName,
  SpecValue,
  TimeUnit,
  WeightOptions,
  Weights,
  WritableList,
};
