// Rolls parsed notation. Dice are thrown in the order written, and each is rerolled and exploded before the next.

import type { Curve } from '../../generator/numbers/curve';
import { pickIndex } from '../../generator/numbers/picks';
import type { BaseSource } from '../../sources/base-source';
import { refuseStuck } from '../../sources/stuck';
import { FUNCTIONS, operate, select } from './arithmetic';
import {
  clamped,
  isIn,
  overlap,
  scoreOf,
  widthOf,
  type Explosion,
  type Expression,
  type Notation,
  type Pool,
  type Selection,
} from './expression';

/**
 * One die of a {@link Roll}. The optional keys are there only if they apply.
 *
 * In a roll's `text`, `6!` exploded, `(4)` is not kept, `(1r)` was rerolled, `6!+2->8` shows its faces, `9*` is a
 * success and `1_` a failure.
 */
export interface Die {
  /** The number of sides, or `'F'` for a Fate die. */
  sides: number | 'F';
  /** The face that came up: from 1, or -1, 0 or 1 on a Fate die. Compounding, penetrating and clamping change it. */
  value: number;
  /** Whether it counts towards the total. */
  kept: boolean;
  /** The faces that came up, if they are not simply the value. */
  faces?: number[];
  /** True if it was thrown again, as the next die. */
  rerolled?: boolean;
  /** When successes are counted: 1 for a success, -1 for a failure, and otherwise 0. */
  score?: number;
  /** The text in brackets after its term. */
  label?: string;
}

/** The result of `roll`. */
export interface Roll {
  /** The value of the whole notation. */
  total: number;
  /** Every die in the order rolled. An explosion adds a die after the one that set it off. */
  dice: Die[];
}

/** After so many, one throw among the faces that stand ends it. That has the same chances, and cannot go on for long. */
export const MAX_REROLLS = 32;

export class Roller {
  readonly dice: Die[] = [];

  /** @param onPool Told of each pool's own dice, once they are rolled. */
  constructor(
    private readonly source: BaseSource,
    private readonly curve: Curve | null,
    private readonly onPool?: (pool: Pool, dice: Die[]) => void,
  ) {}

  total(term: Expression): number {
    if (term.type === 'pool') return this.pool(term, this.total(term.count));
    if (term.type === 'number') return term.value;
    if (term.type === 'operation') return operate(term.operator, this.total(term.left), this.total(term.right));
    if (term.type === 'function') return FUNCTIONS[term.name](this.total(term.operand));
    if (term.type === 'group') return this.group(term.members, term.selection);
    const count = this.total(term.count);
    return this.pool(term.pools.get(this.total(term.sides))!, count);
  }

  private group(members: Expression[], selection: Selection | null): number {
    const starts: number[] = [];
    const totals = members.map((member) => (starts.push(this.dice.length), this.total(member)));
    const isKept = selection && select(totals, selection);
    return totals.reduce((sum, total, i) => {
      if (!isKept || isKept[i]) return operate('+', sum, total);
      for (const die of this.dice.slice(starts[i], starts[i + 1])) die.kept = false;
      return sum;
    }, 0);
  }

  private pool(pool: Pool, count: number): number {
    const { dice } = this;
    const start = dice.length;
    for (let i = 0; i < count; i++) {
      const face = this.face(pool);
      if (pool.explosion && isIn(pool.explosion.faces, face)) this.explode(pool, pool.explosion, face);
      else this.add(pool, face);
    }
    if (pool.selection) {
      const standing = dice.slice(start).filter((die) => die.kept);
      select(
        standing.map((die) => die.value),
        pool.selection,
      ).forEach((isKept, i) => (standing[i].kept = isKept));
    }
    let total = 0;
    for (let i = start; i < dice.length; i++) {
      const die = dice[i];
      const score = die.kept ? scoreOf(pool, die.value) : 0;
      total += score;
      if (pool.successes) die.score = score;
      if (pool.label !== null) die.label = pool.label;
    }
    this.onPool?.(pool, dice.slice(start));
    return total;
  }

  /** The face that a die ends on. Those that it rerolls are listed. */
  private face(pool: Pool): number {
    const { low, high } = pool.faces;
    const face = low + pickIndex(this.source, this.curve, high - low + 1);
    return pool.reroll ? this.afterRerolls(pool, pool.reroll, face) : face;
  }

  private afterRerolls({ sides, faces }: Pool, reroll: NonNullable<Pool['reroll']>, face: number): number {
    const barred = overlap(faces, reroll.faces);
    for (let count = 1; isIn(barred, face); count++) {
      this.dice.push({ sides, value: face, kept: false, rerolled: true });
      const skipped = count < MAX_REROLLS ? 0 : widthOf(barred);
      face = faces.low + pickIndex(this.source, this.curve, widthOf(faces) - skipped);
      if (face >= barred.low) face += skipped;
      if (reroll.isOnce) break;
    }
    return face;
  }

  private explode(pool: Pool, { faces: exploding, compounds, penetrates, mostInARow }: Explosion, first: number): void {
    const faces = [];
    let total = 0;
    for (let face = first; ; face = this.face(pool)) {
      const value = faces.push(face) > 1 && penetrates ? face - 1 : face;
      total += value;
      if (!compounds) this.add(pool, value, face);
      if (!isIn(exploding, face)) break;
      if (faces.length > mostInARow) refuseStuck(mostInARow);
    }
    if (compounds) this.dice.push({ sides: pool.sides, value: clamped(pool, total), kept: true, faces });
  }

  private add(pool: Pool, given: number, face = given): void {
    const { sides } = pool;
    const value = clamped(pool, given);
    this.dice.push(value === face ? { sides, value, kept: true } : { sides, value, kept: true, faces: [face] });
  }
}

export function rollDice(source: BaseSource, curve: Curve | null, { expression }: Notation): Roll {
  const roller = new Roller(source, curve);
  return { total: roller.total(expression), dice: roller.dice };
}
