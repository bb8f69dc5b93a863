import type { Algorithm } from './built-in';
import { floatOf, loadState, startFloats, stateOf } from './float-contract';
import { FloatBasedSource } from './foreign';
import type { FloatAlgorithm, SaveableForeignSource } from './source';

/** Draws from one generator of a float algorithm. */
class FloatAdapter extends FloatBasedSource {
  readonly name: string;

  constructor(
    private readonly algorithm: FloatAlgorithm,
    private readonly floats: SaveableForeignSource,
  ) {
    super();
    this.name = algorithm.name;
  }

  override float(): number {
    return floatOf(this.algorithm, this.floats);
  }

  getState(): number[] {
    return stateOf(this.algorithm, this.floats);
  }

  setState(state: readonly number[]): void {
    loadState(this.algorithm, this.floats, state);
  }

  /** One draw shows a damaged state that the algorithm itself does not refuse. */
  override tryState(state: readonly number[]): void {
    const before = this.getState();
    try {
      this.setState(state);
      this.float();
    } finally {
      this.floats.setState(before);
    }
  }
}

/** Streams are compared by their algorithm, so each is adapted once. */
const adapted = /* @__PURE__ */ new WeakMap<FloatAlgorithm, Algorithm>();

export function adaptFloatAlgorithm(given: FloatAlgorithm): Algorithm {
  if (!adapted.has(given)) {
    const start: Algorithm = (_key, text, seed = text) => new FloatAdapter(given, startFloats(given, seed));
    adapted.set(given, Object.assign(start, { givesFloats: true }));
  }
  return adapted.get(given)!;
}
