// Picks without replacement in which the items that are left keep their order, as if plucked one by one. A curve needs
// this: after a Fisher–Yates swap, "the front of the list" would no longer mean the front items.

import { buildList } from '../support/lists/list-tools';
import type { Curve } from '../generator/numbers/curve';
import { pickIndex } from '../generator/numbers/picks';
import type { BaseSource } from '../sources/base-source';

export function needsPlucking(source: BaseSource, curve: Curve | null): boolean {
  return curve !== null || source.pickByPick;
}

/** The original positions of k items plucked from n, in O(k log k) time and O(k) memory for any n. */
export function pluckIndices(source: BaseSource, curve: Curve | null, n: number, k: number): number[] {
  if (k > 64 && 64 * k > n) return Array.from(pluckMost(source, curve, n, k));
  const positions = buildList(k, (i) => pickIndex(source, curve, n - i));

  // A merge sort of the picks by position. A later pick counts only the items that the earlier picks left, so in each
  // merge it moves up by one for every earlier pick that it passes.
  const resolve = (from: number, to: number): number[] => {
    if (to - from === 1) return [from];
    const middle = (from + to) >> 1;
    const earlier = resolve(from, middle);
    const merged = [];
    let passed = 0;
    for (const pick of resolve(middle, to)) {
      while (passed < earlier.length && positions[earlier[passed]] <= positions[pick] + passed) {
        merged.push(earlier[passed++]);
      }
      positions[pick] += passed;
      merged.push(pick);
    }
    return merged.concat(earlier.slice(passed));
  };

  if (k > 0) resolve(0, k);
  return positions;
}

/** The same when most items are plucked: in O(n log n) time, and in typed arrays, which leave the heap alone. */
export function pluckMost(source: BaseSource, curve: Curve | null, n: number, k: number): Uint32Array {
  // A bit for each item that is gone, and a Fenwick tree of how many are left in each group of 32.
  const groups = 1 << (32 - Math.clz32((n - 1) >>> 5));
  const gone = new Int32Array(groups);
  const counts = new Uint32Array(groups).map((_, node) => 32 * (node & -node));
  const positions = new Uint32Array(k);
  for (let i = 0; i < k; i++) {
    let rank = pickIndex(source, curve, n - i);
    let group = 0;
    for (let step = groups >> 1; step > 0; step >>= 1) {
      const count = counts[group + step];
      if (rank < count) counts[group + step] = count - 1;
      else {
        rank -= count;
        group += step;
      }
    }
    let left = ~gone[group];
    for (; rank > 0; rank--) left &= left - 1;
    gone[group] |= left & -left;
    positions[i] = 32 * group + 31 - Math.clz32(left & -left);
  }
  return positions;
}
