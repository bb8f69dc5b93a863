import { nearestEnd } from '../../support/checks/arguments';
import { refuse } from '../../support/checks/errors';
import type { GeneratorFields } from '../../generator/generator-fields';
import type { Loading } from '../../saving/list-identity';
import { Series } from '../../saving/series';
import { integerField, refuseField, type Commit } from '../../saving/snapshot';
import { stepFor } from './fair-chance-step';

const isChance = (p: unknown): p is number => p === 0 || (typeof p === 'number' && p >= 1e-6 && p <= 1);

const ALLOWED = '0, or a number from 0.000001 to 1';

/**
 * A hit chance without long streaks, from `fairChance`. Each miss makes a hit likelier, and the long-run rate is exact.
 *
 * @example
 * const critical = rng.fairChance(0.25);
 * critical.next(12).includes(true); // => true
 */
export class FairChance extends Series<boolean> {
  /** @internal */
  readonly _kind = 'fair-chance';
  private rate = 0;
  private step = 0;
  private misses = 0;
  /** Whether the chance was set during play. If not, a patch may change it. */
  private wasSet = false;

  /** @internal */
  constructor(
    /** @internal */
    readonly _rng: GeneratorFields,
    private readonly startingRate: number,
  ) {
    super();
    this.setRate('p', startingRate);
  }

  /**
   * The long-run rate of hits. The misses so far still count after a change, so the rate holds only while it is steady.
   *
   * Four tries at 0.05 and one at 0.5, over and over, hit at about 1% and 98%. The chance is 0, or from 10^-6 to 1, and
   * tries at 0 are no misses.
   *
   * If the chance differs at each shot, split the range from 0 to 1 into twenty slices, and deal the slices from a
   * deck. Every twenty shots then get one roll from each slice, as the example shows.
   *
   * @example
   * rng.fairChance(0.25).chance = 0.4;
   *
   * const slices = rng.deck(Array.from({ length: 20 }, (_, i) => i));
   * const hits = (p: number) => (slices.next() + rng.random()) / 20 < p;
   * Array.from({ length: 20 }, () => hits(0.25)).filter(Boolean).length; // => 5
   */
  get chance(): number {
    return this.rate;
  }

  /** A bad value throws, and leaves the chance as it was. */
  set chance(p: number) {
    this._noteUse();
    this.setRate('chance', p);
    this.wasSet = true;
  }

  /**
   * The most misses that are possible in a row.
   *
   * @example
   * rng.fairChance(0.25).longestMiss; // => 11
   */
  get longestMiss(): number {
    const tries = Math.floor(1 / this.step);
    return tries * this.step >= 1 ? tries - 1 : tries;
  }

  private setRate(parameter: string, given: number): void {
    const p = isChance(given) ? given : nearestEnd(given);
    if (!isChance(p)) refuse('fairChance', parameter, ALLOWED, p);
    if (p !== this.rate) this.step = stepFor(p);
    this.rate = p + 0;
  }

  /** @internal */
  _draw(): boolean {
    this._noteUse();
    const isHit = this._rng._stream.source().float() < (this.misses + 1) * this.step;
    // A try that could not hit was no bad luck.
    if (this.rate > 0) this.misses = isHit ? 0 : this.misses + 1;
    return isHit;
  }

  /** @internal */
  _summary(): Record<string, unknown> {
    return { chance: this.rate };
  }

  /** @internal */
  _content(): unknown {
    return this.startingRate;
  }

  /** @internal */
  _state(): Record<string, unknown> {
    return { chance: this.rate, wasSet: this.wasSet, misses: this.misses };
  }

  /** @internal */
  _read({ chance, wasSet, misses: given }: Record<string, unknown>, { migrate }: Loading): Commit {
    if (!isChance(chance)) refuseField('chance', ALLOWED, chance);
    if (typeof wasSet !== 'boolean') refuseField('wasSet', 'true or false', wasSet);
    const misses = integerField('misses', given);
    return () => {
      this.setRate('chance', migrate && !wasSet ? this.startingRate : chance);
      this.wasSet = wasSet;
      this.misses = misses;
    };
  }
}
