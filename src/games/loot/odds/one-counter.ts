// The long-run chance of an entry whose misses depend on no other's. Each hit starts its count over, so that chance is 1
// over the mean number of rolls from one hit to the next.

import { refuse } from '../../../support/checks/errors';
import { frozenExpm1, frozenLog1p } from '../../../support/frozen-math/near-one';
import { isForced, rateOf, type Slot } from '../entries';

/** A function is taken not to follow `misses` if it is the same for all of the first so many, and at each doubling. */
const MISSES_TRIED = 1024;
const MAX_MISSES = 0x100000;

export function isSteadyFrom<T>(slot: Slot<T>, context: unknown, start: number): boolean {
  if (typeof slot.rate === 'number') return true;
  const first = rateOf(slot, context, start);
  for (let more = 1; more < Number.MAX_SAFE_INTEGER / 2; more = more < MISSES_TRIED ? more + 1 : 2 * more) {
    if (slot.rate(context, start + more) !== first) return false;
  }
  return true;
}

/** The long-run chance of an entry whose rate gives it the chance `shareOf(rate)` in one roll. */
export function longRunChance<T>(slot: Slot<T>, context: unknown, shareOf: (rate: number) => number): number {
  let meanRolls = 0;
  // The chance of that many misses in a row.
  let reached = 1;
  for (let misses = 0; reached > 1e-18; misses++) {
    const rate = rateOf(slot, context, misses);
    const p = shareOf(rate);
    if ((misses === 0 || misses === MAX_MISSES) && isSteadyFrom(slot, context, misses)) {
      // The rest is a geometric series, which pity cuts off.
      const rolls = isForced(slot, Infinity, rate) ? Math.max(1, slot.pity - misses) : Infinity;
      return 1 / (meanRolls + reached * (p > 0 ? -frozenExpm1(rolls * frozenLog1p(-p)) / p : rolls));
    }
    if (misses === MAX_MISSES)
      refuse('lootTable.odds', slot.path, `sure to come, or steady, within ${MAX_MISSES} misses`, misses);
    meanRolls += reached;
    reached *= isForced(slot, misses, rate) ? 0 : 1 - p;
  }
  return 1 / meanRolls;
}

/** Whether an entry's misses have any effect. */
export function hasMemory<T>(slot: Slot<T>, context: unknown): boolean {
  return slot.pity < Infinity || !isSteadyFrom(slot, context, 0);
}
