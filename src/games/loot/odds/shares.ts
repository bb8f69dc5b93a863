// The chances of a table's entries in one roll.

import { safelyScaled } from '../../../collections/weights';
import { sum } from '../../../support/math/sum';
import { duePlace, isForced, rateOf, type Slot, type Table } from '../entries';

export function sharesOf(weights: number[]): number[] {
  const scaled = safelyScaled(weights);
  const total = sum(scaled);
  return scaled.map((weight) => weight && weight / total);
}

/** Each entry's chance in a roll by weight, after no misses and with pity aside. */
export function freshShares<T>({ byWeight }: Table<T>, context: unknown): number[] {
  return sharesOf(byWeight.map((slot) => rateOf(slot, context, 0)));
}

/** Each entry's chance in a roll by weight, given the misses. */
export function sharesAfter<T>(slots: Slot<T>[], context: unknown, missesAt: (slot: Slot<T>) => number): number[] {
  const weights = slots.map((slot) => rateOf(slot, context, missesAt(slot)));
  const due = duePlace(slots, missesAt, weights);
  return due < 0 ? sharesOf(weights) : weights.map((_, place) => Number(place === due));
}

/** The chance of an entry by chance, given its misses. */
export function chanceAfter<T>(slot: Slot<T>, context: unknown, misses: number): number {
  const chance = rateOf(slot, context, misses);
  return isForced(slot, misses, chance) ? 1 : chance;
}

/** `a` or `b`, which are independent. Unlike 1 - (1 - a)(1 - b), it keeps the digits of small chances. */
export const either = (a: number, b: number) => a + b * (1 - a);
