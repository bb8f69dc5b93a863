import { checkBetween } from '../../support/checks/arguments';
import { attached, refuseValue } from '../../support/checks/errors';
import type { GeneratorFields } from '../../generator/generator-fields';
import { Series } from '../../saving/series';
import type { Commit } from '../../saving/snapshot';
import { breakdown } from './breakdown';
import { Budget, ascendingTotals } from './chances';
import type { Notation, Pool } from './expression';
import { parseDice } from './notation';
import { chancesOf, meanOf } from './odds';
import { Roller, type Die, type Roll } from './rolling';
import type { DiceVariables } from './variables';

/** A roll of {@link Dice}. */
export interface DescribedRoll extends Roll {
  /** The notation with its dice and total, such as `4d6kh3 [6, (2), 5, 3] + 2 = 16`. */
  text: string;
}

/** Some tenths of a second. `100d100` takes about a third of it. */
const MAX_STEPS = 100_000_000;

/**
 * Notation that is parsed once, from `dice`. Its odds are computed, to 10^-9, and take no account of a curve.
 *
 * Each million rolls of `next(n)` take 0.2 GB, even for `1d6`.
 *
 * @example
 * const damage = rng.dice('2d6 + @str', { str: 3 });
 * [damage.min, damage.mean, damage.max]; // => [5, 10, 15]
 */
export class Dice extends Series<DescribedRoll> {
  /** @internal */
  readonly _kind = 'dice';
  private readonly notation: Notation;
  private table: { total: number; chance: number }[] | null = null;

  /** @internal */
  constructor(
    /** @internal */
    readonly _rng: GeneratorFields,
    notation: string,
    variables?: DiceVariables,
  ) {
    super();
    this.notation = parseDice('dice', 'notation', notation, variables);
  }

  /**
   * The least total.
   *
   * @example
   * rng.dice('3d6').min; // => 3
   */
  get min(): number {
    return this.end('min');
  }

  /**
   * The greatest total: Infinity if explosions can raise it without end.
   *
   * @example
   * rng.dice('1d6!').max; // => Infinity
   */
  get max(): number {
    return this.end('max');
  }

  /**
   * The average total.
   *
   * @example
   * roundTo(rng.dice('1d6!').mean, 9); // => 4.2
   */
  get mean(): number {
    return meanOf(this.notation.expression, this.budget());
  }

  /**
   * The chance of rolling this total or more.
   *
   * @example
   * roundTo(rng.dice('2d20kh1').atLeast(11), 9); // => 0.75
   */
  atLeast(total: number): number {
    const { min } = attached(this).notation.expression.bounds;
    checkBetween('dice.atLeast', 'total', total, -Infinity, Infinity);
    if (total <= min) return 1;
    return Math.min(
      1,
      this.rows().reduceRight((sum, row) => (row.total >= total ? sum + row.chance : sum), 0),
    );
  }

  /**
   * The chance of each total, in ascending order. Explosions are followed until less than 10^-15 is left.
   *
   * @throws A `RangeError` if that is too much work. So do the other computed members.
   * @example
   * rng.dice('1d2').odds(); // => [{ total: 1, chance: 0.5 }, { total: 2, chance: 0.5 }]
   */
  odds(): { total: number; chance: number }[] {
    return attached(this)
      .rows()
      .map((row) => ({ ...row }));
  }

  private budget(): Budget {
    return new Budget(MAX_STEPS, () =>
      refuseValue('dice', 'notation', 'simple enough for its odds to take 10^8 steps', this.notation.text),
    );
  }

  private rows(): { total: number; chance: number }[] {
    if (this.table) return this.table;
    const chances = chancesOf(this.notation.expression, this.budget());
    return (this.table = ascendingTotals(chances).map((total) => ({ total, chance: chances.get(total)! })));
  }

  private end(which: 'min' | 'max'): number {
    const { [which]: bound, isLoose } = this.notation.expression.bounds;
    if (!isLoose || !Number.isFinite(bound)) return bound;
    const rows = this.rows();
    return rows[which === 'min' ? 0 : rows.length - 1].total;
  }

  /** @internal */
  _draw(): DescribedRoll {
    const pools: [Pool, Die[]][] = [];
    const roller = new Roller(this._rng._stream.source(), this._rng._curve, (pool, dice) => pools.push([pool, dice]));
    const total = roller.total(this.notation.expression);
    // A copy has no room to spare, which halves the memory of many rolls.
    return { total, dice: roller.dice.slice(), text: breakdown(this.notation.text, pools, total) };
  }

  /** @internal */
  _summary(): Record<string, unknown> {
    return { notation: this.notation.text };
  }

  /** @internal */
  _content(): unknown {
    return [this.notation.text, this.notation.values.filter(([, value]) => value !== undefined)];
  }

  /** @internal Dice have no memory, so a patch may change their notation freely. */
  _state(): Record<string, unknown> {
    return {};
  }

  /** @internal */
  _read(): Commit {
    return () => {};
  }
}
