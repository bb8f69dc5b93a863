interface SaveableForeignSource {
  random(): number;
  getState(): readonly number[];
  setState(state: number[]): void;
}
interface FloatAlgorithm {
  readonly name: string;
  create(seed: string | number): SaveableForeignSource;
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
type ItemOf<Table> =
  Table extends Iterable<readonly [infer Item, number]> ? Item : `${keyof Table & (string | number)}`;
interface MiniSnapshot {
  version: number;
  source: string;
  seed: string | number | null;
  state: number[];
  curve: SavedCurve;
  forkKey?: string;
}
type StoredMini =
  | (Omit<MiniSnapshot, 'curve'> & {
      curve?: unknown;
    })
  | string;
type SourceOption = 'xoshiro128' | FloatAlgorithm;
declare class MiniGenerator {
  constructor(
    seed: string | number,
    options?: {
      source?: SourceOption;
    },
  );
  static from<G extends MiniGenerator, Passed extends never = never>(
    this: new (seed: string | number) => G,
    snapshot: StoredMini,
    passed?: Passed,
  ): G;
  static from<G extends MiniGenerator, _Passed extends never = never>(
    this: new (seed: string | number) => G,
    snapshot: StoredMini,
    options?: {
      curve?: CurveFunction;
      source?: SourceOption;
    },
  ): G;
  get seed(): string | number | null;
  reseed(seed: string | number): this;
  clone(): this;
  copy(): this;
  fork(...labels: (string | number)[]): MiniGenerator;
  weightFront(): this;
  weightBack(): this;
  weightCenter(): this;
  weightEdges(): this;
  weightPower(p: number): this;
  weightCustom(fn: CurveFunction): this;
  unweighted(): this;
  random(): number;
  asFunction(): () => number;
  randomFloat(min: number, max: number): number;
  randomInt(max: number): number;
  randomInt(min: number, max: number): number;
  randomIntInclusive(min: number, max: number): number;
  randomBoolean(p?: number): boolean;
  normal(mean?: number, sd?: number): number;
  choose<T>(items: readonly T[]): T;
  choices<T>(items: readonly T[], k: number, weights?: readonly number[]): T[];
  weightedChoice<T, Table extends object = never, Passed extends never = never>(
    table: WeightTable<Table, readonly T[]>,
    ...none: Passed[]
  ): ItemOf<Table>;
  weightedChoice<T, _Table extends object = never, Passed extends never = never>(
    items: readonly T[],
    weights: readonly number[],
    ...none: Passed[]
  ): T;
  pluck<T>(array: T[], limit?: number): T;
  pluckCycle<T>(array: T[], limit?: number): T;
  sample<T>(items: readonly T[], k: number): T[];
  shuffle<T>(items: readonly T[]): T[];
  shuffleInPlace<Target extends unknown[]>(array: Target): Target;
  save(): MiniSnapshot;
  toJSON(): MiniSnapshot;
  restore(snapshot: StoredMini): this;
}
export { MiniGenerator };
export type { MiniSnapshot };
