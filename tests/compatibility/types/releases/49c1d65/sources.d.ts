interface SaveableForeignSource {
  random(): number;
  getState(): readonly number[];
  setState(state: number[]): void;
}
interface FloatAlgorithm {
  readonly name: string;
  create(seed: string | number): SaveableForeignSource;
}
declare const alea: FloatAlgorithm;
declare const arc4: FloatAlgorithm;
declare const mulberry32: FloatAlgorithm;
export { alea, arc4, mulberry32 };
export type { FloatAlgorithm };
