// k positions out of n without replacement, in O(k) time and memory for any n.

import type { Curve } from '../core/curves';
import { buildList } from '../core/lists';
import type { BaseSource } from '../sources/base-source';
import { countTry } from '../sources/stuck';
import { needsPlucking, pluckIndices } from './pluck-order';
import { swap } from './shuffle';

/** While at most one position in this many is wanted, repeats are rare enough to simply draw again. */
const SPARSE = 3;

export function sampleIndices(source: BaseSource, curve: Curve | null, n: number, k: number): number[] {
  if (needsPlucking(source, curve)) return pluckIndices(source, curve, n, k);
  return k * SPARSE <= n ? byRejection(source, n, k) : byPartialShuffle(source, n, k);
}

function byPartialShuffle(source: BaseSource, n: number, k: number): number[] {
  const positions = buildList(n, (index) => index);
  for (let i = 0; i < k; i++) swap(positions, i, i + source.below(n - i));
  return positions.slice(0, k);
}

/** The picks so far are found through an open hash table, at most half full, which is much quicker than a `Set`. */
function byRejection(source: BaseSource, n: number, k: number): number[] {
  const mask = -1 >>> (Math.clz32(k) - 2);
  const table = new Array<number | undefined>(mask + 1);
  const picks = new Array<number>(k);
  for (let count = 0, tries = 0; count < k;) {
    const pick = source.below(n);
    // The picks are even, so their low bits need no hashing.
    let slot = pick & mask;
    while (table[slot] !== undefined && table[slot] !== pick) slot = (slot + 1) & mask;
    if (table[slot] === pick) {
      tries = countTry(tries);
    } else {
      table[slot] = picks[count++] = pick;
      tries = 0;
    }
  }
  return picks;
}
