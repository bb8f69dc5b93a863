// k positions out of n without replacement: the first k steps of a Fisher–Yates shuffle of a list that is never built.
// A small hash table holds the few entries that have moved, so time and memory are O(k) for any n.

import type { Curve } from '../core/curves';
import type { BaseSource } from '../sources/base-source';
import { needsPlucking, pluckIndices } from './pluck-order';

export function sampleIndices(source: BaseSource, curve: Curve | null, n: number, k: number): number[] {
  if (needsPlucking(source, curve)) return pluckIndices(source, curve, n, k);

  // Open addressing, at most half full. A slot holds the step that last wrote to a position, plus 1.
  const shift = Math.clz32(k) - 1;
  const mask = -1 >>> shift;
  const lastWriter = new Array<number>(mask + 1).fill(0);
  const targets = new Array<number>(k);
  const displaced = new Array<number>(k);
  const picks = new Array<number>(k);

  const slotOf = (position: number) => {
    let slot = Math.imul(position ^ (position / 0x100000000), 0x9e3779b1) >>> shift;
    while (lastWriter[slot] !== 0 && targets[lastWriter[slot] - 1] !== position) slot = (slot + 1) & mask;
    return slot;
  };
  const valueAt = (slot: number, position: number) => (lastWriter[slot] ? displaced[lastWriter[slot] - 1] : position);

  for (let step = 0; step < k; step++) {
    const target = step + source.below(n - step);
    const slot = slotOf(target);
    picks[step] = valueAt(slot, target);
    displaced[step] = valueAt(slotOf(step), step);
    targets[step] = target;
    lastWriter[slot] = step + 1;
  }
  return picks;
}
