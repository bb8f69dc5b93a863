// The order of a round of cards, as their places in a list.

import { avoidRepeat, shuffleInPlace } from '../../collections/shuffle';
import { FirstDraw } from '../../generator/first-draw';
import type { GeneratorFields } from '../../generator/generator-fields';
import { buildList } from '../../support/lists/list-tools';
import { ifFunction, type Curve } from '../../generator/numbers/curve';
import { allOrNothing, type BaseSource } from '../../sources/base-source';

export function shuffledRound(source: BaseSource, curve: Curve | null, size: number, lastDealt = -1): number[] {
  const order = buildList(size, (index) => index);
  shuffleInPlace(source, curve, order);
  avoidRepeat(source, curve, order, lastDealt);
  return order;
}

export class FirstShuffle extends FirstDraw<number[]> {
  private readonly curve: Curve | null;

  constructor(
    rng: GeneratorFields,
    private readonly size: number,
  ) {
    super(rng._stream);
    this.curve = rng._curve;
  }

  protected draw(source: BaseSource): number[] {
    const shuffle = () => shuffledRound(source, this.curve, this.size);
    // A custom function may throw halfway, and a deck that cannot be shuffled should leave the generator alone.
    return ifFunction(this.curve) ? allOrNothing(source, shuffle) : shuffle();
  }
}
