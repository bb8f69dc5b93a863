type List<T> = ArrayLike<T> | Iterable<T>;
interface WritableList<T> {
  readonly length: number;
  [index: number]: T;
}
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
    }
  | SaveableForeignSource;
interface SaveableForeignSource {
  random(): number;
  getState(): readonly number[];
  setState(state: number[]): void;
}
interface FloatAlgorithm {
  readonly name: string;
  create(seed: string | number): SaveableForeignSource;
}
declare abstract class BaseSource implements Source {
  abstract readonly name: string;
  abstract next(): number;
  abstract getState(): number[];
  abstract setState(state: readonly number[]): void;
}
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
type Stored<Snapshot> = Snapshot | string | Uint8Array | ArrayBuffer;
type Seed = string | number | bigint | Date;
type SourceName = 'mersenne-twister' | 'mwc' | 'lcg' | 'xoshiro128';
type Turns = 'pick' | 'call';
declare abstract class GeneratorFields {}
interface GridOptions {
  decimals?: number;
  step?: number;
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
interface GeneratorSnapshot {
  version: number;
  source: string;
  seed: string | number | null;
  state: number[];
  curve: SavedCurve;
  forkKey?: string;
  worldKey?: string;
}
type SeedOrSource = Seed | Source | ForeignSource | null | undefined;
interface GeneratorOptions {
  source?: SourceName | SourceFactory | FloatAlgorithm;
}
interface WordOptions extends GeneratorOptions {
  turns?: Turns;
}
interface RestoreOptions {
  curve?: CurveFunction;
  source?: SourceName | SourceFactory | FloatAlgorithm | Source | SaveableForeignSource;
}
declare class CoreGenerator extends GeneratorFields {
  constructor(seed?: SeedOrSource, options?: GeneratorOptions);
  static fromWords<G extends CoreGenerator>(this: new () => G, text: string, options?: WordOptions): G;
  static from<G extends CoreGenerator>(
    this: new () => G,
    snapshot: Stored<GeneratorSnapshot>,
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
  restore(snapshot: Stored<GeneratorSnapshot>): this;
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
type OrPassed<Options, Key = number> =
  | Options
  | ((
      | {
          valueOf(): Key;
        }
      | {
          readonly type: string;
        }
    ) &
      Options);
type KeyFunction<T> = (item: T) => string | number;
interface HelperSnapshot {
  version: number;
  kind: string;
  [field: string]: unknown;
}
interface MigrateOptions {
  migrate?: boolean;
}
declare abstract class Helper {
  save(): HelperSnapshot;
  toJSON(): HelperSnapshot;
  restore<Passed extends never>(snapshot: Stored<HelperSnapshot>, passed?: Passed): this;
  restore<_Passed extends never>(snapshot: Stored<HelperSnapshot>, options?: OrPassed<MigrateOptions>): this;
}
declare function isUuidV4(text: unknown): boolean;
declare function roundTo(x: number, decimals: number): number;
interface Saveable {
  save(): unknown;
  restore(snapshot: never): unknown;
}
declare function seedCode(length?: number): string;
declare function cleanSeed(text: string): string;
type TimeUnit = 'minute' | 'hour' | 'day' | 'week' | 'month';
interface TimeSeedOptions {
  timeZone?: string;
}
declare function timeSeed<Passed extends never>(date: Date | number, unit: TimeUnit, passed?: Passed): string;
declare function timeSeed<_Passed extends never>(
  date: Date | number,
  unit: TimeUnit,
  options?: OrPassed<TimeSeedOptions>,
): string;
declare abstract class BufferedSource extends BaseSource {
  next(): number;
}
declare class Lcg extends BufferedSource {
  readonly name = 'lcg';
  constructor(state: number);
  getState(): number[];
  setState(state: readonly number[]): void;
}
declare class MersenneTwister extends BufferedSource {
  readonly name = 'mersenne-twister';
  constructor(seed: number | readonly number[]);
  getState(): number[];
  setState(state: readonly number[]): void;
}
declare class Mwc extends BufferedSource {
  readonly name = 'mwc';
  constructor(z: number, w: number);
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
declare abstract class Distributions extends GeneratorFields {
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
interface NoiseOptions {
  scale?: number;
  octaves?: number;
  persistence?: number;
  lacunarity?: number;
  ridged?: boolean;
  wrap?: {
    x?: number;
    y?: number;
    z?: number;
  };
}
interface NoiseChunk {
  x?: number;
  y?: number;
  width: number;
  step?: number;
}
declare class Noise {
  at(x: number, y?: number, z?: number): number;
  fill<Target extends WritableList<number>>(target: Target, chunk: NoiseChunk): Target;
}
interface ScatterOptions {
  spacing: number;
  wrap?: {
    x?: number;
    y?: number;
  };
}
declare class Scatter {
  within(x: number, y: number, width: number, height: number): [x: number, y: number][];
  nearest(x: number, y: number): [x: number, y: number];
}
declare abstract class Worlds extends GeneratorFields {
  noise(label: Seed, options?: NoiseOptions): Noise;
  scatter(label: Seed, options: ScatterOptions): Scatter;
}
declare function withWorlds<Base extends GeneratorClass>(Base: Base): Mixed<Base, Worlds>;
interface NameOptions {
  order?: number;
  min?: number;
  max?: number;
  unique?: boolean;
  reject?: (name: string) => boolean;
}
declare class NameMaker extends Helper {
  next(): string;
  next(n: number): string[];
  at(...labels: Seed[]): string;
}
declare abstract class Names extends GeneratorFields {
  names(examples: List<string>, options?: NameOptions): NameMaker;
}
declare function withNames<Base extends GeneratorClass>(Base: Base): Mixed<Base, Names>;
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
type Interval<G> =
  | IntervalSpec
  | {
      draw(rng: G): number;
    }['draw'];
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
declare abstract class Events extends GeneratorFields {
  poissonProcess(mean: number, onEvent?: (event: RandomEvent) => void): EventProcess<this>;
  eventProcess(options: EventProcessOptions<this>, onEvent?: (event: RandomEvent) => void): EventProcess<this>;
  backoff(attempt: number, options?: BackoffOptions): number;
}
declare function withEvents<Base extends GeneratorClass>(Base: Base): Mixed<Base, Events>;
type IsWeightTable<Table> = Table extends ReadonlyMap<unknown, number> | readonly (readonly [unknown, number])[]
  ? true
  : Table extends Record<keyof Table, number>
    ? [keyof Table] extends [never]
      ? false
      : true
    : false;
type WeightTable<Table, Items> = Table extends unknown
  ? IsWeightTable<Table> extends true
    ? Table
    : Items &
        readonly [][] & {
          weights: 'must be given';
        }
  : never;
type ItemOf$1<Table> =
  Table extends Iterable<readonly [infer Item, number]> ? Item : `${keyof Table & (string | number)}`;
declare abstract class Reservoir<T> extends Helper {
  add(item: T): this;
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
declare abstract class Collections extends GeneratorFields {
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
  weightedChoice<T>(weights: ReadonlyMap<T, number> | readonly (readonly [T, number])[]): T;
  weightedChoice<Name extends string | number>(weights: Readonly<Record<Name, number>>): `${Name}`;
  weightedChoice<T>(items: List<T>, weights: Weights<T>, options?: WeightOptions): T;
  weightedSample<T, Table extends object = never, Passed extends never = never>(
    table: WeightTable<Table, List<T>>,
    k: number,
    ...none: Passed[]
  ): ItemOf$1<Table>[];
  weightedSample<T, _Table extends object = never, Passed extends never = never>(
    items: List<T>,
    k: number,
    weights: Weights<T>,
    ...none: Passed[]
  ): T[];
  sampleStream<T>(iterable: List<T>, k: number, weight?: (item: T, index: number) => number): T[];
  reservoir<T>(k: number, weight?: (item: T, index: number) => number): Reservoir<T>;
  weightedTable<T, Table extends object = never, Passed extends never = never>(
    table: WeightTable<Table, List<T>>,
    ...none: Passed[]
  ): WeightedTable<ItemOf$1<Table>>;
  weightedTable<T, _Table extends object = never, Passed extends never = never>(
    items: List<T>,
    weights: Weights<T>,
    ...none: Passed[]
  ): WeightedTable<T>;
}
declare function withCollections<Base extends GeneratorClass>(Base: Base): Mixed<Base, Collections>;
interface SamplerNext<T> {
  (): T;
  (n: number): T[];
}
declare class Sampler<T> extends Helper {
  value: T;
  next: SamplerNext<T>;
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
  key?(value: T): string | number;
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
interface CooldownOptions<T> {
  cooldown?: number;
  recovery?: number;
  multiplier?: number;
  normalize?: boolean;
  weights?: Weights<T>;
  key?: KeyFunction<T>;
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
declare class FairChance extends Series<boolean> {
  get chance(): number;
  set chance(p: number);
  get longestMiss(): number;
}
interface DeckOptions<T = unknown> {
  reshuffle?: boolean;
  key?: KeyFunction<T>;
}
declare class Deck<T> extends Series<T> {
  get remaining(): number;
  peek(): T;
  reset(): this;
}
type PilePlace = 'random' | 'top' | 'bottom';
interface RemoveOptions {
  from?: 'draw' | 'discards';
}
declare class Pile<T> extends Helper {
  get remaining(): number;
  get discards(): T[];
  next(): T | undefined;
  next(n: number): T[];
  peek(n?: number): T[];
  discard(...cards: T[]): this;
  add(card: T, where?: PilePlace): this;
  remove<Passed extends never>(cardOrTest: T | ((card: T) => boolean), passed?: Passed): T | undefined;
  remove<_Passed extends never>(
    cardOrTest: T | ((card: T) => boolean),
    options?: OrPassed<RemoveOptions>,
  ): T | undefined;
  reshuffle(): this;
}
type Unless<Found, Message extends string> = {
  ok: unknown;
  fault: {
    [Key in Message]: never;
  };
}[Verdict<
  Hidden<
    {
      checked: true;
    } & ('fault' extends Found
      ? {
          fault: true;
        }
      : unknown)
  >
>];
type Hidden<Result> = [Result] extends [
  infer Same extends {
    checked: true;
  },
]
  ? Same
  : never;
type Verdict<Result> = Result extends {
  fault: true;
}
  ? 'fault'
  : 'ok';
type AnyFunction = (...args: never) => unknown;
type PartLike =
  | AnyFunction
  | {
      save: unknown;
      restore: unknown;
    }
  | {
      next: unknown;
    }
  | {
      at: AnyFunction;
      fill: AnyFunction;
      length?: never;
    }
  | {
      within: unknown;
    };
type IsOpen<T, Depth extends unknown[]> = Depth['length'] extends 5 ? true : unknown extends T ? true : false;
type IfAll<Verdicts> = [Verdicts] extends [never] ? never : [Verdicts] extends ['fault'] ? 'fault' : never;
type AnyField<Faults> = 'fault' extends Faults[keyof Faults] ? 'fault' : 'ok';
type JsonFault<T, Depth extends unknown[] = []> =
  IsOpen<T, Depth> extends true ? never : IfAll<JsonVerdict<T, [...Depth, 0]>>;
type JsonVerdict<T, Depth extends unknown[]> = T extends string | number | boolean | null | undefined
  ? 'ok'
  : T extends AnyFunction | bigint | symbol
    ? 'fault'
    : T extends readonly (infer Element)[]
      ? AnyField<{
          element: JsonFault<Element, Depth>;
        }>
      : AnyField<{
          [Key in keyof T]: JsonFault<T[Key] | (object extends Pick<T, Key> ? null : never), Depth>;
        }>;
type PartFault<T, Depth extends unknown[] = []> =
  IsOpen<T, Depth> extends true ? never : IfAll<PartVerdict<T, [...Depth, 0]>>;
type PartVerdict<T, Depth extends unknown[]> = T extends string | number | boolean | bigint | symbol | null | undefined
  ? 'fault'
  : T extends PartLike
    ? 'ok'
    : T extends readonly (infer Element)[]
      ? AnyField<{
          element: PartFault<Element, Depth>;
        }>
      : T extends Iterable<unknown> | PromiseLike<unknown>
        ? 'fault'
        : T extends Record<string, unknown>
          ? AnyField<{
              [Key in keyof T]: object extends Pick<T, Key> ? never : PartFault<T[Key], Depth>;
            }>
          : 'ok';
type OnlyJson<T> = Unless<JsonFault<T>, 'must be plain JSON data, with no methods'>;
type OnlyParts<T> = Unless<PartFault<T>, 'must hold only parts: wrap plain data in saveable(...)'>;
declare abstract class CardMethods extends GeneratorFields {
  deck<T>(
    items: List<T>,
    options?: DeckOptions<T> & {
      reshuffle?: true;
    },
  ): Deck<T>;
  deck<T>(items: List<T>, options: DeckOptions<T>): Deck<T | undefined>;
  pile<T>(cards?: List<T> & OnlyJson<T>): Pile<T>;
}
declare function withCards<Base extends GeneratorClass>(Base: Base): Mixed<Base, CardMethods>;
interface Die {
  sides: number | 'F';
  value: number;
  kept: boolean;
  faces?: number[];
  rerolled?: boolean;
  score?: number;
  label?: string;
}
interface Roll {
  total: number;
  dice: Die[];
}
interface DescribedRoll extends Roll {
  text: string;
}
declare class Dice extends Series<DescribedRoll> {
  get min(): number;
  get max(): number;
  get mean(): number;
  atLeast(total: number): number;
  odds(): {
    total: number;
    chance: number;
  }[];
}
type DiceVariables = object;
declare abstract class DiceMethods extends GeneratorFields {
  roll<Passed extends never>(notation: string, passed?: Passed): Roll;
  roll<_Passed extends never>(notation: string, variables?: DiceVariables | number): Roll;
  dice(notation: string, variables?: DiceVariables): Dice;
}
declare function withDice<Base extends GeneratorClass>(Base: Base): Mixed<Base, DiceMethods>;
type LootEntry<T> =
  | {
      readonly item: T;
      readonly weight: number;
      readonly pity?: number;
      readonly id?: string | number;
    }
  | {
      readonly table: List<LootEntry<T>>;
      readonly weight: number;
      readonly pity?: number;
      readonly id?: string | number;
    };
type LootCount = number | readonly number[] | string;
type LootRate<Context> = number | ((context: Context, misses: number) => number);
interface DropFields<Context> {
  readonly weight?: LootRate<Context> | null;
  readonly chance?: LootRate<Context> | null;
  readonly count?: LootCount | null;
  readonly pity?: number | null;
  readonly id?: string | number | null;
  readonly resets?: readonly (string | number)[] | null;
  readonly unique?: boolean | null;
}
type DropEntry<T, Context = unknown> = DropFields<Context> &
  (
    | {
        readonly item: T;
      }
    | {
        readonly table: List<DropEntry<T, Context>>;
      }
  );
interface LootOptions<T> {
  rolls?: LootCount | null;
  unique?: boolean | null;
  key?: KeyFunction<NonNullable<T>> | null;
}
interface LootOddsOptions<Context> {
  context?: Context;
  pity?: boolean;
  next?: boolean;
}
interface DropOdds<T> {
  item: NonNullable<T>;
  chance: number;
  mean: number;
}
type AllEntries<Entry, Depth extends unknown[] = []> = Depth['length'] extends 8
  ? never
  : | Entry
    | (Entry extends {
        table: List<infer Inner>;
      }
        ? AllEntries<Inner, [...Depth, 0]>
        : never);
type ItemIn<Entry> = Entry extends {
  table: object;
}
  ? never
  : Entry extends {
        item: infer Item;
      }
    ? Item
    : never;
type FunctionIn<Entry> = Entry extends
  | {
      weight: infer Rate;
    }
  | {
      chance: infer Rate;
    }
  ? Exclude<Rate, number | null | undefined>
  : never;
type FieldFault<Entry> = Entry extends unknown
  ? keyof Entry extends keyof DropFields<never> | 'item' | 'table'
    ? never
    : 'fault'
  : never;
type ItemOf<Entry> = ItemIn<AllEntries<Entry>>;
type ContextOf<Entry> = [FunctionIn<AllEntries<Entry>>] extends [never]
  ? unknown
  : [FunctionIn<AllEntries<Entry>>] extends [(context: infer Context, misses: number) => number]
    ? Context
    : unknown;
type OnlyKnownFields<Entry> = Unless<FieldFault<AllEntries<Entry>>, 'an entry has an unknown field'>;
interface LootStack<T> {
  item: NonNullable<T>;
  count: number;
}
declare class LootTable<T, Context = unknown> extends Series<T> {
  drop(context?: Context): LootStack<T>[];
  odds<Passed extends never>(
    passed?: Passed,
  ): {
    item: T;
    chance: number;
  }[];
  odds<_Passed extends never>(
    options?: LootOddsOptions<Context>,
  ): {
    item: T;
    chance: number;
  }[];
  dropOdds(options?: { context?: Context }): DropOdds<T>[];
  misses(id: string | number): number;
  setMisses(id: string | number, misses: number): this;
}
declare abstract class LootMethods extends GeneratorFields {
  lootTable<T, Context = unknown, Entry extends DropEntry<unknown, never> = never>(
    entries: List<DropEntry<T, Context>> | (readonly Entry[] & OnlyKnownFields<Entry>),
    options?: OrPassed<LootOptions<T | ItemOf<Entry>>, PropertyKey>,
  ): LootTable<T | ItemOf<Entry>, Context & ContextOf<Entry>>;
}
declare function withLoot<Base extends GeneratorClass>(Base: Base): Mixed<Base, LootMethods>;
declare abstract class OtherGames extends GeneratorFields {
  fairChance(p: number): FairChance;
  cooldownPicker(n: number, options?: CooldownOptions<number>): CooldownPicker<number>;
  cooldownPicker<T>(items: List<T>, options?: CooldownOptions<T>): CooldownPicker<T>;
  sampler<const Specs extends readonly SamplerSpec[]>(...specs: Specs): Sampler<Drawn<Specs>>;
  sampler<const Specs extends readonly SamplerSpec[]>(
    ...args: [...specs: Specs, mutator: (drawn: Drawn<Specs>, previous: Drawn<Specs>) => Drawn<Specs>]
  ): Sampler<Drawn<Specs>>;
  sampler<const Specs extends readonly SamplerSpec[], Result>(
    ...args: [...specs: Specs, mutator: (drawn: Drawn<Specs>, previous: Result) => Result]
  ): Sampler<Result>;
  pointInCircle(radius?: number, inner?: number): [x: number, y: number];
  pointOnCircle(radius?: number): [x: number, y: number];
  pointInSphere(radius?: number): [x: number, y: number, z: number];
  pointOnSphere(radius?: number): [x: number, y: number, z: number];
}
declare abstract class Games {}
interface Games extends CardMethods, DiceMethods, LootMethods, OtherGames {}
declare function withGames<Base extends GeneratorClass>(Base: Base): Mixed<Base, Games>;
type SheetRow = readonly unknown[] | object | null | undefined;
interface SheetOptions {
  columns?: {
    item?: string | null;
    table?: string | null;
    in?: string | null;
    weight?: string | null;
    chance?: string | null;
    count?: string | readonly string[] | null;
    pity?: string | null;
    id?: string | null;
  };
  table?: string | number;
  onDoubt?: (message: string) => void;
}
declare function lootFromSheet<Passed extends never>(
  rows: List<SheetRow>,
  passed?: Passed,
): DropEntry<string | number | null>[];
declare function lootFromSheet<_Passed extends never>(
  rows: List<SheetRow>,
  options?: OrPassed<SheetOptions>,
): DropEntry<string | number | null>[];
interface GroupSnapshot {
  version: number;
  kind: string;
  parts: Record<string, unknown>;
  clones?: string[][];
  texts?: Record<string, string>;
}
declare function saveAll<
  Parts extends object & {
    readonly [Name in keyof Parts]: Saveable;
  },
>(parts: Parts): GroupSnapshot;
declare function restoreAll<
  Parts extends object & {
    readonly [Name in keyof Parts]: Saveable;
  },
  Passed extends never = never,
>(parts: Parts, snapshot: Stored<GroupSnapshot> | Passed, passed?: Passed): void;
declare function restoreAll<
  Parts extends object & {
    readonly [Name in keyof Parts]: Saveable;
  },
  Passed extends never = never,
>(parts: Parts, snapshot: Stored<GroupSnapshot> | Passed, options?: OrPassed<MigrateOptions>): void;
interface SavedPart {
  name: string;
  kind: string;
  generator?: number;
  builtSeed?: string | number;
  builtAs?: string;
  curve?: SavedCurve;
  state?: HelperSnapshot;
  json?: string;
}
interface SavedKept {
  labels: string[];
  json: string;
  check: number;
}
interface SavedStream {
  labels: string[];
  generator: GeneratorSnapshot;
}
interface RunSnapshot {
  version: number;
  kind: string;
  seed: string | number;
  forkKey?: string;
  generators: GeneratorSnapshot[];
  parts: SavedPart[];
  streams: SavedStream[];
  kept?: SavedKept[];
  salt?: string;
  renamed?: string[];
  traced?: number;
  textCheck?: number;
}
interface Rename {
  readonly part: string;
  readonly item?: string | number;
  readonly to: string | number;
}
interface RunChange {
  part: string;
  change: 'added' | 'removed';
  item?: string | number;
}
interface TraceEntry {
  index: number;
  part: string;
  method: string;
  args: unknown[];
  result: unknown;
  site: string | null;
  column?: number | null;
}
interface Desync {
  index: number;
  a: TraceEntry | null;
  b: TraceEntry | null;
  mayBeEarlier?: true;
}
declare function findDesync(entriesA: readonly TraceEntry[], entriesB: readonly TraceEntry[]): Desync | null;
interface Trace {
  readonly entries: TraceEntry[];
  stop(): void;
}
interface TraceOptions {
  limit?: number;
}
interface CopyOptions {
  reseed?: Seed;
}
interface FingerprintOptions {
  content?: boolean;
}
declare abstract class RunOf<G extends CoreGenerator, Parts> {
  readonly rng: G;
  readonly parts: Parts;
  changes: RunChange[];
  get seed(): string | number;
  stream(...labels: Seed[]): G;
  keep<Kept>(...args: [...labels: Seed[], build: ((rng: G) => Kept) & OnlyParts<Kept>]): Kept;
  release(...labels: Seed[]): this;
  save(): RunSnapshot;
  toJSON(): RunSnapshot;
  restore(snapshot: Stored<RunSnapshot>): this;
  copy<Passed extends never>(passed?: Passed): this;
  copy<_Passed extends never>(options?: CopyOptions): this;
  fingerprint<Passed extends never>(passed?: Passed): string;
  fingerprint<_Passed extends never>(options?: FingerprintOptions): string;
  fingerprints<Passed extends never>(passed?: Passed): Record<string, string>;
  fingerprints<_Passed extends never>(options?: FingerprintOptions): Record<string, string>;
  trace(options?: TraceOptions): Trace;
}
interface RunOptions {
  source?: SourceName | SourceFactory | FloatAlgorithm;
  renamed?: readonly Rename[];
  onUnsaved?: (message: string) => void;
}
interface RunClass<G extends CoreGenerator> {
  new <Parts = Record<string, never>>(
    seed?: Seed | null,
    build?: (rng: G) => Parts,
    options?: RunOptions,
  ): RunOf<G, Parts>;
  from<Parts = Record<string, never>>(
    snapshot: Stored<RunSnapshot>,
    build?: (rng: G) => Parts,
    options?: RunOptions,
  ): RunOf<G, Parts>;
}
declare function runClassFor<G extends CoreGenerator>(Generator: new () => G): RunClass<G>;
declare class SaveableData<T> extends Helper {
  get value(): T;
  set value(data: T);
}
declare function saveable<T>(this: OnlyJson<T>, data: T): SaveableData<T>;
export {
  CoreGenerator,
  Lcg,
  MersenneTwister,
  Mwc,
  SnapshotError,
  Xoshiro128,
  cleanSeed,
  findDesync,
  isUuidV4,
  lootFromSheet,
  restoreAll,
  roundTo,
  runClassFor,
  saveAll,
  saveable,
  seedCode,
  timeSeed,
  withCards,
  withCollections,
  withDice,
  withDistributions,
  withEvents,
  withGames,
  withLoot,
  withNames,
  withWorlds,
};
export type {
  CardMethods,
  Collections,
  CooldownPicker,
  Deck,
  Dice,
  DiceMethods,
  Distributions,
  EventProcess,
  Events,
  FairChance,
  Games,
  Helper,
  LootMethods,
  LootTable,
  NameMaker,
  Names,
  Noise,
  OtherGames,
  Pile,
  Reservoir,
  RunOf,
  Sampler,
  SaveableData,
  Scatter,
  Series,
  WeightedTable,
  Worlds,
};
export type {
  AbortSignalLike,
  BackoffOptions,
  BellOptions,
  CooldownOptions,
  CopyOptions,
  CurveFunction,
  DeckOptions,
  DescribedRoll,
  Desync,
  DiceVariables,
  Die,
  Drawn,
  DropEntry,
  DropFields,
  DropOdds,
  EventProcessOptions,
  FillArguments,
  FillMethod,
  FingerprintOptions,
  FloatAlgorithm,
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
  KeyFunction,
  List,
  LootCount,
  LootEntry,
  LootOddsOptions,
  LootOptions,
  LootRate,
  LootStack,
  MigrateOptions,
  Mixed,
  NameOptions,
  NoiseChunk,
  NoiseOptions,
  NormalSpec,
  PickOptions,
  PilePlace,
  RandomEvent,
  RemoveOptions,
  Rename,
  RestoreOptions,
  Roll,
  RunChange,
  RunClass,
  RunOptions,
  RunSnapshot,
  SamplerNext,
  SamplerSpec,
  Saveable,
  SaveableForeignSource,
  SavedCurve,
  SavedKept,
  SavedPart,
  SavedStream,
  ScatterOptions,
  Seed,
  SeedOrSource,
  SetSpec,
  SheetOptions,
  SheetRow,
  Source,
  SourceFactory,
  SourceName,
  SpecValue,
  Stored,
  TimeSeedOptions,
  TimeUnit,
  Trace,
  TraceEntry,
  TraceOptions,
  Turns,
  WeightOptions,
  Weights,
  WordOptions,
  WritableList,
};
