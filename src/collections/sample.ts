// k positions out of n without replacement, in O(k) time and memory for any n.

import { buildList } from '../support/lists/list-tools';
import type { Curve } from '../generator/numbers/curve';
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
  const positions = new Uint32Array(n);
  for (let i = 0; i < n; i++) positions[i] = i;
  return buildList(k, (i) => {
    swap(positions, i, i + source.below(n - i));
    return positions[i];
  });
}

/** The picks so far are found through an open hash table of each pick plus 1, which is much quicker than a `Set`. */
function byRejection(source: BaseSource, n: number, k: number): number[] {
  // A small table is roomy and plain, for speed. A large one is up to half full, and typed so that any size works.
  const isSmall = k < 1000;
  const mask = -1 >>> (isSmall ? Math.clz32(k) - 2 : Math.clz32(k - 1) - 1);
  const table = isSmall ? new Array<number>(mask + 1) : new Float64Array(mask + 1);
  const picks = new Array<number>(k);
  for (let count = 0, tries = 0; count < k;) {
    const entry = source.below(n) + 1;
    // The picks are uniform, so their low bits need no hashing.
    let slot = entry & mask;
    while (table[slot] && table[slot] !== entry) slot = (slot + 1) & mask;
    if (table[slot]) {
      tries = countTry(tries);
    } else {
      table[slot] = entry;
      picks[count++] = entry - 1;
      tries = 0;
    }
  }
  return picks;
}
