// The `count` of an entry, and the `rolls` of a table.

import { checkInteger } from '../../support/checks/arguments';
import { refuseType, refuseValue } from '../../support/checks/errors';
import type { Notation } from '../dice/expression';
import { parseDice } from '../dice/notation';
import { rollDice } from '../dice/rolling';
import { pickInteger } from '../../generator/numbers/integers';
import type { BaseSource } from '../../sources/base-source';

export interface Count {
  readonly min: number;
  /** With explosions at the most that they may go on. */
  readonly max: number;
  readonly dice: Notation | null;
}

export const ONCE: Count = { min: 1, max: 1, dice: null };

/** The two integers of a text such as `2-5`, with any dash between them, and perhaps a label or comment after. */
export function integersOfRange(text: string): [first: number, second: number] | null {
  const found =
    /^\s*(\d+)\s*[-\u2010-\u2015\u2212\u2e3a\u2e3b\ufe58\ufe63\uff0d]\s*(\d+)\s*(?:\[[^[\]]*\]\s*)?(?:#|$)/.exec(text);
  return found && [Number(found[1]), Number(found[2])];
}

export function readCount(parameter: string, given: unknown): Count {
  if (given === undefined || given === null) return ONCE;
  const range = typeof given === 'string' && integersOfRange(given);
  // With the greater first, it is a subtraction.
  if (range && range[0] <= range[1]) return readCount(parameter, range);
  if (typeof given === 'string') {
    const dice = parseDice('lootTable', parameter, given);
    const { min, max, size, isWhole } = dice.expression.bounds;
    if (!isWhole || min < 0) {
      refuseValue(
        'lootTable',
        parameter,
        'whole and never negative (use floor, max, or [min, max] for a range)',
        given,
      );
    }
    return { min, max: Math.min(max, size), dice };
  }
  if (typeof given !== 'number' && !(Array.isArray(given) && given.length === 2)) {
    refuseType('lootTable', parameter, 'an integer, [min, max] or dice notation', given);
  }
  const [min, max] = typeof given === 'number' ? [given, given] : (given as number[]);
  checkInteger('lootTable', parameter, min, 0);
  checkInteger('lootTable', parameter, max, min);
  return { min, max, dice: null };
}

/** A fixed count draws nothing. No curve bends loot. */
export function drawCount(source: BaseSource, { min, max, dice }: Count): number {
  if (dice) return rollDice(source, null, dice).total;
  return min === max ? min : pickInteger(source, null, min, max);
}
