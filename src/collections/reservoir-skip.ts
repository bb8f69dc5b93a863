import { frozenLog1p } from '../support/frozen-math/near-one';
import { log } from '../support/math/log';
import { BaseSource, openFloat } from '../sources/base-source';

/** How many items pass before one gets into a reservoir, if each does with this chance. */
export function drawSkip(source: BaseSource, chance: number): number {
  const toSkip = Math.floor(log(openFloat(source)) / frozenLog1p(-chance));
  return Math.min(Math.abs(toSkip), Number.MAX_SAFE_INTEGER);
}
