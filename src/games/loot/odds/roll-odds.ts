// The chance that each item comes when every table is rolled once.
//
// A table's misses count its own rolls, so each table is worked out by itself, and each entry by chance too. Only where
// entries are tied together across that are their misses followed jointly.

import { refuseValue } from '../../../support/checks/errors';
import { Budget } from '../../dice/chances';
import { sum } from '../../../support/math/sum';
import { allSlots, missesOf, rateOf, tableOf, type Slot, type Table } from '../entries';
import { allEntries } from '../entry-index';
import { entriesByItem } from '../equal-items';
import { JointCounters, MAX_STATES } from './joint-counters';
import { hasMemory, longRunChance } from './one-counter';
import { chanceAfter, either, freshShares, sharesAfter, sharesOf } from './shares';

/** After no misses and with pity aside; from the misses as they stand; or in the long run. */
export type Moment = 'fresh' | 'next' | 'long run';

/** About half a second. */
const MAX_STEPS = 150_000_000;

function withAllBelow<T>(slot: Slot<T>): Slot<T>[] {
  return slot.table ? [slot, ...allSlots(slot.table)] : [slot];
}

/** Whether the order of events within one roll of this table decides what some `resets` does. */
function hasFarResets<T>(table: Table<T>): boolean {
  const within = allEntries(table);
  if (within.every(({ slot }) => slot.resets.length === 0)) return false;
  // For each entry, the entry of this table that it is, or is under.
  const tops = new Map(table.slots.flatMap((top) => withAllBelow(top).map((slot) => [slot, top])));
  const isPlain = (slot: Slot<T>) => tops.get(slot) === slot && !slot.isByChance;
  const isFar = (slot: Slot<T>, other: Slot<T>) => {
    const isWithinOneNested =
      tops.get(slot) === tops.get(other) && tops.get(slot) !== slot && tops.get(other) !== other;
    return slot !== other && !isWithinOneNested && !(isPlain(slot) && isPlain(other));
  };
  return within.some(({ slot }) => slot.resets.some((other) => isFar(slot, other.slot)));
}

class RollOdds<T> {
  /** Each entry's item, as the first of those that are equal. */
  private readonly items = new Map<Slot<T>, T>();
  private readonly budget = new Budget(MAX_STEPS, () => this.refuseSize());
  private inHand = 'entries';

  constructor(
    entries: Map<T, Slot<T>[]>,
    private readonly context: unknown,
    private readonly moment: Moment,
  ) {
    for (const [item, slots] of entries) for (const slot of slots) this.items.set(slot, item);
  }

  /** For a table that itself comes with the chance `reached`. Items that cannot come may be left out. */
  of(table: Table<T>, reached: number): Map<T, number> {
    const moment = reached > 0 ? this.moment : 'fresh';
    if (moment !== 'fresh' && (hasFarResets(table) || (moment === 'long run' && this.mayKeepTime(table)))) {
      return this.jointly(table, reached);
    }
    const odds = new Map<T, number>();
    const shares = this.shares(table, moment);
    for (const slot of table.byWeight) {
      for (const [item, chance] of this.ofEntry(slot, reached * shares[slot.place])) {
        odds.set(item, (odds.get(item) ?? 0) + chance);
      }
    }
    for (const slot of table.byChance) {
      for (const [item, chance] of this.ofEntry(slot, reached * this.chance(table, slot, moment))) {
        const other = odds.get(item);
        odds.set(item, other ? reached * either(other / reached, chance / reached) : chance);
      }
    }
    return odds;
  }

  private ofEntry(slot: Slot<T>, chance: number): Iterable<[T, number]> {
    return slot.table ? this.of(slot.table, chance) : [[this.items.get(slot) as T, chance]];
  }

  private chance(table: Table<T>, slot: Slot<T>, moment: Moment): number {
    if (moment === 'fresh') return rateOf(slot, this.context, 0);
    if (moment === 'next') return chanceAfter(slot, this.context, missesOf(table, slot));
    return longRunChance(slot, this.context, (chance) => chance);
  }

  private shares(table: Table<T>, moment: Moment): number[] {
    if (moment === 'fresh') return freshShares(table, this.context);
    if (moment === 'next') return sharesAfter(table.byWeight, this.context, (slot) => missesOf(table, slot));
    const special = table.byWeight.filter((slot) => slot.resets.length > 0 || hasMemory(slot, this.context));
    if (special.length === 0) return freshShares(table, this.context);
    // The others share the remaining rolls by their weights.
    const isSpecial = new Set(special);
    const weights = table.byWeight.map((slot) => (isSpecial.has(slot) ? 0 : rateOf(slot, this.context, 0)));
    const chances = this.specialShares(table, special, sum(weights));
    const remaining = Math.max(0, 1 - sum(chances));
    const shares = sharesOf(weights).map((share) => remaining * share);
    special.forEach(({ place }, i) => (shares[place] = chances[i]));
    return shares;
  }

  private specialShares({ path }: Table<T>, special: Slot<T>[], rest: number): number[] {
    const [first] = special;
    if (special.length === 1)
      return [longRunChance(first, this.context, (weight) => weight && 1 / (1 + rest / weight))];
    const others = { ...first, number: -1, rate: rest, pity: Infinity, resets: [] };
    const slots = [...special, others].map((slot, place) => ({ ...slot, place, table: null }));
    const chances = slots.map(() => 0);
    this.countersOf(tableOf(path, slots, false, false)).tallyLongRun(([hit], chance) => {
      if (hit) chances[hit.place] += chance;
    });
    return chances.slice(0, -1);
  }

  /** Entries that only pity brings come like clockwork, so two ways to one item may always, or never, come together. */
  private mayKeepTime(table: Table<T>): boolean {
    if (table.byChance.length === 0) return false;
    const isClockwork = (slot: Slot<T>) => hasMemory(slot, this.context) && rateOf(slot, this.context, 0) === 0;
    if (!allSlots(table).some(isClockwork)) return false;
    const itemsOf = (slots: Slot<T>[]) => {
      const all = slots.flatMap(withAllBelow);
      return all.some(isClockwork)
        ? [...new Set(all.filter((slot) => !slot.table).map((slot) => this.items.get(slot)))]
        : [];
    };
    const items = [table.byWeight, ...table.byChance.map((slot) => [slot])].flatMap(itemsOf);
    return new Set(items).size < items.length;
  }

  private jointly(table: Table<T>, reached: number): Map<T, number> {
    const odds = new Map<T, number>();
    const tally = (hits: readonly Slot<T>[], chance: number) => {
      for (const item of new Set(hits.map((slot) => this.items.get(slot) as T))) {
        odds.set(item, (odds.get(item) ?? 0) + reached * chance);
      }
    };
    if (this.moment === 'next') this.countersOf(table).tallyNext(tally);
    else this.countersOf(table).tallyLongRun(tally);
    return odds;
  }

  private countersOf(table: Table<T>): JointCounters<T> {
    this.inHand = table.path;
    return new JointCounters(table, this.context, this.budget, () => this.refuseSize());
  }

  private refuseSize(): never {
    const allowed = `one whose pity counters have at most ${MAX_STATES} joint states, and take about half a second to follow`;
    refuseValue('lootTable.odds', 'the table', allowed, this.inHand);
  }
}

export function rollOdds<T>(root: Table<T>, context: unknown, moment: Moment): { item: T; chance: number }[] {
  const entries = entriesByItem(root);
  const odds = new RollOdds(entries, context, moment).of(root, 1);
  return Array.from(entries.keys(), (item) => ({ item, chance: Math.min(1, odds.get(item) ?? 0) }));
}
