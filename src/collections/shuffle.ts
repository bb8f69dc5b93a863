// Fisher–Yates, from the front. Short lists take two positions from one word: Brackett-Rozinsky and Lemire, "Batched
// ranged random integer generation", 2024.

import type { WritableList } from '../support/lists/list-types';
import type { Curve } from '../generator/numbers/curve';
import { pickIndex } from '../generator/numbers/picks';
import { highOfSmallProduct, unbiasedWord, type BaseSource } from '../sources/base-source';
import { needsPlucking, pluckIndices, pluckMost } from './pluck-order';

/** Two positions below this use at most the top 24 bits of a word, and the LCG's lower ones are not to be trusted. */
const MOST_FOR_ONE_WORD = 4096;

export function shuffleInPlace<T>(source: BaseSource, curve: Curve | null, list: WritableList<T>): void {
  const n = list.length;
  if (needsPlucking(source, curve)) return reorder(list, (n > 64 ? pluckMost : pluckIndices)(source, curve, n, n));
  let i = 0;
  for (; n - i > MOST_FOR_ONE_WORD; i++) swap(list, i, i + source.below(n - i));
  for (; i < n - 1; i += 2) {
    const left = n - i;
    const pairs = left * (left - 1);
    let word = source.next();
    if (Math.imul(word, pairs) >>> 0 < pairs) word = unbiasedWord(source, word, pairs);
    swap(list, i, i + highOfSmallProduct(word, left));
    swap(list, i + 1, i + 1 + highOfSmallProduct(Math.imul(word, left), left - 1));
  }
}

/** Moves the item from `order[i]` to `i`, cycle by cycle, with no copy of the list. It uses `order` up. */
function reorder<T>(list: WritableList<T>, order: WritableList<number>): void {
  for (let start = 0; start < order.length; start++) {
    const first = list[start];
    for (let to = start; order[to] !== to;) {
      const from = order[to];
      list[to] = from === start ? first : list[from];
      order[to] = to;
      to = from;
    }
  }
}

export function swap<T>(list: WritableList<T>, i: number, j: number): void {
  const item = list[i];
  list[i] = list[j];
  list[j] = item;
}

/** Keeps `last` off the top. Trading places with a uniformly chosen other card leaves all the allowed orders equally likely. */
export function avoidRepeat(source: BaseSource, curve: Curve | null, order: number[], last: unknown): void {
  if (order[0] === last && order.length > 1) swap(order, 0, 1 + pickIndex(source, curve, order.length - 1));
}
