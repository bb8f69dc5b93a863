import type { Algorithm } from './built-in';
import { noteZero, startFloats, tryOutOnText } from './float-contract';
import { ForeignAdapter } from './foreign';
import type { FloatAlgorithm, Key, SaveableForeignSource } from './source';

/** A foreign source that has a name, and is known to show its state. */
class FloatAdapter extends ForeignAdapter {
  override get hidesState(): boolean {
    return false;
  }

  protected override checkOddFloat(u: unknown): void {
    super.checkOddFloat(u);
    noteZero(this.foreign as SaveableForeignSource);
  }

  /** One draw shows a damaged state that the algorithm itself does not refuse. */
  override tryState(state: readonly number[]): void {
    const before = this.getState();
    try {
      this.setState(state);
      this.float();
    } finally {
      this.setState(before);
    }
  }
}

const adapt = (floats: SaveableForeignSource, name: string) => new FloatAdapter(floats, name);

/** Streams are compared by their algorithm, so each is adapted once. */
const adapted = /* @__PURE__ */ new WeakMap<FloatAlgorithm, Algorithm>();

export function adaptFloatAlgorithm(given: FloatAlgorithm): Algorithm {
  if (!adapted.has(given)) adapted.set(given, algorithmFor(given));
  return adapted.get(given)!;
}

function algorithmFor(given: FloatAlgorithm): Algorithm {
  const start: Algorithm = (_key, text, seed = text) => startFloats(given, seed, adapt);
  const forOwnSeedsOnly = given._createFork && {
    startFork: (key: Key) => adapt(given._createFork!(key), given.name),
    checkTakesText: () => tryOutOnText(given, adapt, 'a made-up seed is text. Pass a seed, such as Date.now()'),
  };
  return Object.assign(start, { givesFloats: true }, forOwnSeedsOnly);
}
