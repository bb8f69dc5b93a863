interface Source {
  readonly name: string;
  next(): number;
  getState(): number[];
  setState(state: readonly number[]): void;
}
type Key = readonly [number, number, number, number];
type SourceFactory = (key: Key) => Source;
declare const chacha20: SourceFactory;
type Seed = string | number | bigint | Date;
declare function secretSeed(): string;
declare function commitTo(seed: Seed): string;
export { chacha20, commitTo, secretSeed };
