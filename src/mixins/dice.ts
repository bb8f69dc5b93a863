import { isRecord, unlessIndex } from '../support/checks/arguments';
import { Dice } from '../games/dice/dice';
import { parseDice } from '../games/dice/notation';
import { rollDice, type Roll } from '../games/dice/rolling';
import type { DiceVariables } from '../games/dice/variables';
import { GeneratorFields, attachedGenerator, streamOf } from '../generator/generator-fields';
import { IN_NOTATION } from '../support/slips/advice';
import { argumentList, noteSlip } from '../support/slips/slip';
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
   * @param variables The numbers or notation for `@name`. A number in their place is ignored, with a warning unless `map` passed it.
   * @throws A `RangeError` whose `position` is the index in the text, from 0, at which it goes wrong.
   * @example
   * const { total, dice } = rng.roll('1d20 + @str', { str: 3 });
   */
  roll<_Passed extends never>(notation: string, variables?: DiceVariables | number): Roll;
  roll(notation: string, variables?: DiceVariables | number): Roll {
    // A Map's `forEach` passes its key here.
    if (arguments.length > 2 && !isRecord(variables)) return prepareRoll(this, notation)();
    if (typeof variables === 'number') noteSlip('roll', argumentList(arguments), 1, IN_NOTATION);
    return prepareRoll(this, notation, variables as DiceVariables)();
  }

  /**
   * Parses dice notation once, to roll it with a printable breakdown, or to compute its odds.
   *
   * @example
   * const { total, text } = rng.dice('1d20 + @str', { str: 3 }).next();
   */
  dice(notation: string, variables?: DiceVariables): Dice {
    if (typeof variables === 'number') noteSlip('dice', argumentList(arguments), 1, IN_NOTATION);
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
