// Checks the entries of a loot table, and lays them out for drawing.

import {
  checkAtLeast,
  checkInteger,
  checkKeys,
  checkType,
  isTextOrNumber,
  readChance,
} from '../../support/checks/arguments';
import { describe, refuse, refuseType } from '../../support/checks/errors';
import { readList } from '../../support/checks/lists';
import { runningTotals } from '../../collections/weights';
import { buildList } from '../../support/lists/list-tools';
import type { List } from '../../support/lists/list-types';
import { sum } from '../../support/math/sum';
import type { ItemKey } from '../../saving/item-keys';
import { checkKey } from '../../saving/list-identity';
import { ONCE, readCount, type Count } from './counts';
import type { DropEntry, DropFields, LootRate } from './entry-types';
import type { KnownEntry } from './identity';
import { PityCounters } from './pity';

export interface Slot<T> extends KnownEntry<T> {
  /** Where it is, for messages: `entries[2].table[0]`. */
  readonly path: string;
  readonly table: Table<T> | null;
  readonly isByChance: boolean;
  /** Its weight or its chance. */
  readonly rate: LootRate<unknown>;
  readonly count: Count;
  /** Infinity for none. */
  readonly pity: number;
  /** Its place among its table's entries by weight, or among those by chance. */
  readonly place: number;
  /** Its place among all entries, depth first. */
  readonly number: number;
  /** The ids or item keys of the entries that its hit resets. */
  readonly resetKeys: readonly ItemKey[];
  /** Those entries, once the whole table has been read. */
  readonly resets: { readonly slot: Slot<T>; readonly table: Table<T> }[];
}

export interface Table<T> {
  readonly path: string;
  readonly isUnique: boolean;
  /** Whether it can be rolled, and has nothing to give. */
  readonly isHollow: boolean;
  readonly slots: Slot<T>[];
  readonly byWeight: Slot<T>[];
  readonly byChance: Slot<T>[];
  /** The running totals of the weights, or null if any is a function. */
  readonly totals: number[] | null;
  readonly counters: PityCounters;
  /** For each entry by chance, the drops in a row that have missed it. */
  readonly chanceMisses: number[];
}

const METHOD = 'lootTable';
export const MAX_DEPTH = 32;

/** A table that is used in several places counts each time, so 32 levels could otherwise unfold without end. */
const MAX_ENTRIES = 1_000_000;

/** The most picks, weights and dice that one drop may take. */
const MAX_STEPS = 2_000_000;

type Given<T> = DropFields<never> & { readonly item: T; readonly table?: List<DropEntry<T, never>> | null };

function isAbsent(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

function readRate(parameter: string, rate: number, isByChance: boolean): number {
  if (isByChance) return readChance(METHOD, parameter, rate);
  checkAtLeast(METHOD, parameter, rate, 0);
  return rate;
}

function readResets(parameter: string, resets: unknown): ItemKey[] {
  if (Array.isArray(resets) && Array.from(resets).every(isTextOrNumber)) return resets.slice();
  refuseType(METHOD, parameter, 'an array of ids', resets);
}

const NO_KEYS: readonly ItemKey[] = [];

/** An entry's field, with the item that helps a designer to find it. */
function fieldName(path: string, field: string, label: unknown): string {
  return typeof label === 'string' ? `${path}.${field} (of ${describe(label)})` : `${path}.${field}`;
}

function readEntry<T>(entry: Given<T>, path: string) {
  checkKeys(METHOD, path, entry, ['item', 'table', 'weight', 'chance', 'count', 'pity', 'id', 'resets', 'unique']);
  const { item, table: inner, weight, chance, pity } = entry;
  const id = entry.id ?? undefined;
  const name = (field: string) => fieldName(path, field, id ?? item);
  if (isAbsent(inner) ? !('item' in entry) : !isAbsent(item))
    refuse(METHOD, path, 'given either an item or a table', entry);
  const isByChance = !isAbsent(chance);
  if (isByChance && !isAbsent(weight)) refuseType(METHOD, name('weight'), 'left out if chance is given', weight);
  const given = (chance ?? weight ?? 1) as LootRate<unknown>;
  // Naming the field takes longer than all the rest, so it is left until something may be wrong.
  const isSound = typeof given === 'function' || (!isByChance && Number.isFinite(given) && given >= 0);
  const rate = isSound ? given : readRate(name(isByChance ? 'chance' : 'weight'), given, isByChance);
  if (!isAbsent(pity)) checkInteger(METHOD, name('pity'), pity, 1);
  if (id !== undefined) checkKey(METHOD, name('id'), id);
  const count = isAbsent(entry.count) ? ONCE : readCount(name('count'), entry.count);
  const resetKeys = isAbsent(entry.resets) ? NO_KEYS : readResets(name('resets'), entry.resets);
  const isUnique = entry.unique ?? false;
  if (isUnique !== false) checkType(METHOD, name('unique'), isUnique, 'boolean');
  if (isUnique && isAbsent(inner))
    refuse(METHOD, name('unique'), "on a nested table's entry, or among the options", isUnique);
  return { item, inner, id, isByChance, rate, count, pity: pity ?? Infinity, resetKeys, isUnique };
}

/** Lays out entries that have been read. */
export function tableOf<T>(path: string, slots: Slot<T>[], isUnique: boolean, isHollow: boolean): Table<T> {
  const byWeight = slots.filter(({ isByChance }) => !isByChance);
  const byChance = slots.filter(({ isByChance }) => isByChance);
  const rates = byWeight.map(({ rate }) => rate);
  const totals = rates.every((rate) => typeof rate === 'number') ? runningTotals(rates) : null;
  const counters = new PityCounters(byWeight.map(({ pity }) => pity));
  return { path, isUnique, isHollow, slots, byWeight, byChance, totals, counters, chanceMisses: byChance.map(() => 0) };
}

/** Where a table stands in the whole. */
interface Nesting {
  readonly path: string;
  readonly depth: number;
  readonly parent: number;
  readonly isReachable: boolean;
  readonly isUnique: boolean;
}

export function readLootTable<T>(entries: List<DropEntry<T, never>>, isUnique: boolean): Table<T> {
  let size = 0;
  let numbered = 0;

  const read = (given: List<DropEntry<T, never>>, nesting: Nesting): Table<T> => {
    const { path, depth, parent, isReachable } = nesting;
    if (depth > MAX_DEPTH) refuse(METHOD, `the depth of ${path}`, `at most ${MAX_DEPTH}`, depth);
    const list = readList(METHOD, path, given);
    size += list.length;
    if (size > MAX_ENTRIES) refuse(METHOD, `the number of entries, with ${path},`, `at most ${MAX_ENTRIES}`, size);
    const places = { byWeight: 0, byChance: 0 };
    const slots = buildList(list.length, (i): Slot<T> => {
      const own = `${path}[${i}]`;
      const { inner, item, id, isByChance, rate, count, pity, resetKeys, isUnique } = readEntry(
        list[i] as Given<T>,
        own,
      );
      const number = numbered++;
      const canCome = isReachable && (rate !== 0 || pity < Infinity);
      const table = isAbsent(inner)
        ? null
        : read(inner, { path: `${own}.table`, depth: depth + 1, parent: number, isReachable: canCome, isUnique });
      const place = isByChance ? places.byChance++ : places.byWeight++;
      return {
        path: own,
        item,
        id,
        table,
        size: table?.slots.length ?? -1,
        parent,
        isByChance,
        rate,
        count,
        pity,
        place,
        number,
        resetKeys,
        resets: [],
      };
    });
    if (isReachable && slots.length > 0 && slots.every(({ isByChance, rate }) => !isByChance && rate === 0)) {
      refuse(METHOD, `the number of positive weights in ${path}`, 'at least 1', 0);
    }
    return tableOf(path, slots, nesting.isUnique, isReachable && slots.length === 0);
  };

  return read(entries, { path: 'entries', depth: 1, parent: -1, isReachable: true, isUnique });
}

/** The most steps that a drop of this table can take. Too many are refused now, and not in some rare drop. */
export function checkWork<T>({ path, isUnique, byWeight, byChance, totals }: Table<T>, rolls: Count): number {
  const stepsOf = ({ table, count, resetKeys }: Slot<T>) =>
    1 + resetKeys.length + (table ? checkWork(table, count) : (count.dice?.throws ?? 0));
  const eachRoll =
    (totals && !isUnique ? 0 : byWeight.length) + byWeight.reduce((most, slot) => Math.max(most, stepsOf(slot)), 1);
  const steps = (rolls.dice?.throws ?? 0) + rolls.max * eachRoll + sum(byChance.map(stepsOf));
  if (steps > MAX_STEPS)
    refuse(METHOD, `the steps in a drop of ${path}, with every count at its greatest,`, `at most ${MAX_STEPS}`, steps);
  return steps;
}

export function allSlots<T>(table: Table<T>, slots: Slot<T>[] = []): Slot<T>[] {
  for (const slot of table.slots) {
    slots.push(slot);
    if (slot.table) allSlots(slot.table, slots);
  }
  return slots;
}

/** An entry's weight or chance at this moment. */
export function rateOf<T>({ rate, path, id, item, isByChance }: Slot<T>, context: unknown, misses: number): number {
  if (typeof rate === 'number') return rate;
  const name = () => fieldName(path, isByChance ? 'chance' : 'weight', id ?? item);
  let value;
  try {
    value = rate(context, misses);
  } catch (cause) {
    throw Object.assign(
      new RangeError(`${METHOD}: ${name()} threw: ${(cause as Error | undefined)?.message ?? describe(cause)}`),
      { cause },
    );
  }
  // The test comes first, so that the name is only built for an error.
  if (Number.isFinite(value) && value >= 0 && (value <= 1 || !isByChance)) return value;
  return readRate(`the result of ${name()}`, value, isByChance);
}

export function missesOf<T>(table: Table<T>, { isByChance, place }: Slot<T>): number {
  return isByChance ? table.chanceMisses[place] : table.counters.misses(place);
}

export function setMissesOf<T>(table: Table<T>, { isByChance, place }: Slot<T>, misses: number): void {
  if (isByChance) table.chanceMisses[place] = misses;
  else table.counters.setMisses(place, misses);
}

/** Whether pity forces an entry now. A function that gives 0 holds it back. */
export function isForced<T>({ pity, rate }: Slot<T>, misses: number, value: number): boolean {
  return misses + 1 >= pity && (value > 0 || typeof rate === 'number');
}

/** Of the entries by weight that pity forces, the place of the one that has been due the longest, or -1. */
export function duePlace<T>(slots: Slot<T>[], missesAt: (slot: Slot<T>) => number, weights: number[]): number {
  let due = -1;
  let longest = -Infinity;
  slots.forEach((slot, place) => {
    const misses = missesAt(slot);
    if (!isForced(slot, misses, weights[place]) || misses - slot.pity <= longest) return;
    due = place;
    longest = misses - slot.pity;
  });
  return due;
}
