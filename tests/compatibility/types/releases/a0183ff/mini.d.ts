interface MiniSnapshot {
  version: number;
  source: string;
  seed: string | number | null;
  state: number[];
  curve: null;
  forkKey?: string;
}
type StoredMini =
  | (Omit<MiniSnapshot, 'curve'> & {
      curve?: unknown;
    })
  | string;
declare class MiniGenerator {
  constructor(seed: string | number);
  static from<G extends MiniGenerator>(this: new (seed: string | number) => G, snapshot: StoredMini): G;
  get seed(): string | number | null;
  random(): number;
  randomInt(max: number): number;
  randomInt(min: number, max: number): number;
  randomBoolean(p?: number): boolean;
  choose<T>(items: readonly T[]): T;
  weightedChoice<T>(items: readonly T[], weights: readonly number[]): T;
  shuffle<T>(items: readonly T[]): T[];
  fork(...labels: (string | number)[]): MiniGenerator;
  save(): MiniSnapshot;
  toJSON(): MiniSnapshot;
  restore(snapshot: StoredMini): this;
}
export { MiniGenerator };
export type { MiniSnapshot };
