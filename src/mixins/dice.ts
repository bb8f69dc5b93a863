import { isRecord, unlessIndex } from '../support/checks/arguments';
import { Dice } from '../games/dice/dice';
import { parseDice } from '../games/dice/notation';
import { rollDice, type Roll } from '../games/dice/rolling';
import type { DiceVariables } from '../games/dice/variables';
import { GeneratorFields, attachedGenerator, streamOf } from '../generator/generator-fields';
import { checkBase, mixIn, type GeneratorClass, type Mixed } from './mixin';

function prepareRoll(rng: GeneratorFields, notation: string, variables?: DiceVariables): () => Roll {
  const parsed = parseDice('roll', 'notation', notation, unlessIndex(variables));
  return () => rollDice(streamOf(rng).source(), rng._curve, parsed);
}

/** The methods that {@link withDice} adds. */
export abstract class DiceMethods extends GeneratorFields {
  /**
   * Rolls dice notation of up to 1,000 characters and 10,000 dice, bent by the curve.
   *
   * @example
   * const { total, dice } = rng.roll('4d6kh3 + 2');
   */
  roll<Passed extends never>(notation: string, passed?: Passed): Roll;
  /**
   * Rolls dice notation that has variables.
   *
   * @param variables The numbers or notation for `@name`. A number in their place is ignored, as an index from `map` would be: put a bonus in the notation.
   * @throws A `RangeError` whose `position` is the index in the text, from 0, at which it goes wrong.
   * @example
   * const { total, dice } = rng.roll('1d20 + @str', { str: 3 });
   */
  roll<_Passed extends never>(notation: string, variables?: DiceVariables | number): Roll;
  roll(notation: string, variables?: DiceVariables | number): Roll {
    // A Map's `forEach` passes its key here.
    if (arguments.length > 2 && !isRecord(variables)) return prepareRoll(this, notation)();
    return prepareRoll(this, notation, variables as DiceVariables)();
  }

  /**
   * Parses dice notation once, to roll it with a printable breakdown, or to compute its odds.
   *
   * Beside the notation in the manual, it and `roll` read these spellings:
   *
   * - `3W6` in German, and six-sided `3d`, `2d+1` and `6dx3` as in GURPS and Traveller.
   * - `7 (2d6)`, a stat block, of which the dice alone count. The number must be their mean, rounded down and at least
   *   1.
   * - `−`, `–`, `×`, `x` and `÷` for arithmetic, and Roll20's `[[1d6]]`.
   * - Avrae's `rr1`, `e6`, `mi2` and `ma5`, and Foundry's `cs>=8`, `cs1` and `df1`.
   * - A variable's bare name, such as `MOD`, if it has no other reading: `4d6 - L` always drops a die.
   *
   * Case and spaces are free, except in the names of variables. A die that an explosion adds is rerolled and explodes
   * in turn. A comparison right after a bare `!` or `r` belongs to it, so to explode on 10 and count from 8, write
   * `10d10>=8!`. `/` always divides, and exactly: `floor(1/49*49)` is 1. So cut a critical range or a second die off
   * damage such as `1d8/19-20` and `1d8/1d10`.
   *
   * What could divide by 0 or never end is refused, and so are an exploding Fate die and words outside a label or
   * comment. So is notation with two meanings: `2d6r!=3`, `3d(2)`, `6#4d6` and `1d6x5`.
   *
   * Notation may have 1,000 characters, 32 levels of brackets, 10,000 dice and 10,000 values of rolled sides. It may
   * take 1,000,000 throws on average with rerolls and explosions, and its total must be below 2^53. Its odds may take
   * 10^8 steps, which is enough for `100d100`.
   *
   * Other rollers give other odds for this notation:
   *
   * | From | Notation | There | Here |
   * | --- | --- | --- | --- |
   * | Roll20 | `>7`, `r<2`, `!>5`, `f<1` | Includes the number | Strict: write `>=` and `<=` |
   * | | `1d20cs>19` | Marks a critical hit, and totals the die | Counts successes. Refused on a d20 within `[[ ]]` |
   * | | `{4d6+2d8}k3` | Keeps among the dice | Refused |
   * | | `round(-1.5)` | -1 | -2 |
   * | Foundry | `x`, as in `1d8x@m` and `2d6x+3` | Explodes | Multiplies: write `!` |
   * | | `2d6kh1x` | Keeps, then explodes | `2d6kh1!` explodes, then keeps |
   * | | `r1` | Rerolls once | Until it is no 1: write `ro1` |
   * | | `1d20r1=1` | Rerolls at most one 1 | Rerolls 1s, then counts them: write `1d20ro1` |
   * | | `6d6cs>=3df<=3` | A 3 counts -1 | A 3 counts 0 |
   * | | `4d6min3cs>=3` | Counts the faces as rolled | Clamps first, so always 4 |
   * | Avrae | `4d6kh3e6`, `4d6kh3rr1` | Keeps, then explodes or rerolls | Keeps last |
   * | | `2d6mi2ro1` | Clamps, so never rerolls | Rerolls first |
   * | | `2d6rr1e6` | An added die may stay 1 | Added dice are rerolled too |
   * | | `k3`, `k>3` | Keeps the dice that show 3, or more than 3 | Keeps three dice; keeps one, and counts it as a success or not |
   * | | `d%` | 0, 10, ... 90 | 1 to 100 |
   * | | `8d6/2` | Drops the fraction | Exact: write `floor(8d6/2)` |
   * | rpg-dice-roller | `1d20cs>19`, `{4d6+2d8}k3` | As in Roll20 | As above |
   * | | `4d6!max5` | Clamps, so never explodes | Explodes first |
   * | | `4d6!r=1` | A rerolled 6 does not explode | It does |
   * | | `6d6>=3f<=3` | A 3 counts 1 | A 3 counts 0 |
   * | | `1d6/3` | Rounded to two decimals | Exact |
   *
   * @example
   * const { total, text } = rng.dice('1d20 + @str', { str: 3 }).next();
   */
  dice(notation: string, variables?: DiceVariables): Dice {
    return new Dice(attachedGenerator(this), notation, unlessIndex(variables));
  }
}

/**
 * Adds dice notation to a generator class. `withGames` includes it.
 *
 * @example
 * class Rng extends withDice(CoreGenerator) {}
 * new Rng('seed').roll('3d6').total;
 */
export function withDice<Base extends GeneratorClass>(Base: Base): Mixed<Base, DiceMethods> {
  checkBase('withDice', Base);
  return mixIn(Base, DiceMethods, { roll: { reads: 2, prepare: prepareRoll } });
}
