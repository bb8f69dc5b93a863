// Picks from arrays. The draws are those of src/collections, whose ways with very long lists are too large to bring.

import { bend, type Curve } from '../../generator/numbers/curve';
import { stepOf } from '../../generator/numbers/picks';
import { highOfProduct } from '../../sources/base-source';
import { check } from './checks';
import type { MiniSource } from './stream';
import { SmallXoshiro } from './xoshiro';

/** Up to this many items, a shuffle takes two positions from one word. */
const MOST_FOR_ONE_WORD = 4096;

/** Each pluck moves the items behind it, so a whole list takes a time that grows with the square of its length. */
const MOST_TO_PLUCK = 100_000;

/** While at most one position in this many is wanted, a sample draws again after a repeat. */
const SPARSE = 3;

export function pickIndex(source: MiniSource, curve: Curve | null, n: number): number {
  if (!curve) return source.below(n);
  const bent = bend(curve, source.float());
  check(bent >= 0 && bent <= 1, 'a custom curve must give from 0 to 1 to pick from an array');
  return stepOf(bent, n);
}

export function shuffleInPlace<T>(source: MiniSource, curve: Curve | null, list: T[]): T[] {
  const { length } = list;
  if (curve || !(source instanceof SmallXoshiro)) return Object.assign(list, pluckMany(source, curve, list, length));
  for (let place = 0; place < length - 1;) {
    const left = length - place;
    const isPair = left <= MOST_FOR_ONE_WORD;
    const word = source.evenWord(isPair ? left * (left - 1) : left);
    swapAhead(list, place++, highOfProduct(word, left));
    if (isPair) swapAhead(list, place++, highOfProduct(Math.imul(word, left), left - 1));
  }
  return list;
}

export function sample<T>(source: MiniSource, curve: Curve | null, items: readonly T[], k: number): T[] {
  const { length } = items;
  if (curve || !(source instanceof SmallXoshiro)) return pluckMany(source, curve, items, k);
  if (k * SPARSE <= length) {
    const places = new Set<number>();
    while (places.size < k) places.add(source.below(length));
    return Array.from(places, (place) => items[place]);
  }
  const copy = [...items];
  for (let place = 0; place < k; place++) swapAhead(copy, place, source.below(length - place));
  return copy.slice(0, k);
}

/** The items that are left keep their order, so that a curve's front stays the front. */
function pluckMany<T>(source: MiniSource, curve: Curve | null, items: readonly T[], k: number): T[] {
  check(
    items.length <= MOST_TO_PLUCK,
    'with a curve or a float algorithm, it shuffles and samples at most 100,000 items',
  );
  const left = [...items];
  return Array.from({ length: k }, () => left.splice(pickIndex(source, curve, left.length), 1)[0]);
}

function swapAhead<T>(list: T[], place: number, distance: number): void {
  const item = list[place + distance];
  list[place + distance] = list[place];
  list[place] = item;
}
