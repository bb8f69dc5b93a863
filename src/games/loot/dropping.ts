// One drop. A table draws its number of rolls, makes those rolls, and then tries its entries by chance in their order.
// Each entry that comes up resets those that it names, and draws its count, or drops its own table, at once.

import { runningTotals, weightedIndex } from '../../collections/weights';
import type { BaseSource } from '../../sources/base-source';
import { drawCount } from './counts';
import { duePlace, isForced, missesOf, rateOf, setMissesOf, type Slot, type Table } from './entries';

/** The entry that a roll picks by fixed weights, or -1 if they are all 0. */
export function placeByTotals<T>(source: BaseSource, { counters }: Table<T>, totals: number[]): number {
  const due = counters.due();
  return due >= 0 || !(totals[totals.length - 1] > 0) ? due : weightedIndex(source, totals);
}

/** The same among some of the entries, whose weights may be functions. */
function placeAmong<T>(source: BaseSource, { counters }: Table<T>, slots: Slot<T>[], context: unknown): number {
  const missesAt = (slot: Slot<T>) => counters.misses(slot.place);
  const weights = slots.map((slot) => rateOf(slot, context, missesAt(slot)));
  const due = duePlace(slots, missesAt, weights);
  if (due >= 0) return slots[due].place;
  return weights.some((weight) => weight > 0) ? slots[weightedIndex(source, runningTotals(weights))].place : -1;
}

export class Drop<T> {
  /** How many came of each entry, in the order that they first came. */
  readonly counts = new Map<Slot<T>, number>();
  /** The entries of unique tables that have come. */
  private taken: Set<Slot<T>> | null = null;
  private readonly undos: (() => void)[] = [];

  constructor(
    private readonly source: BaseSource,
    private readonly context: unknown,
  ) {}

  roll(table: Table<T>, rolls: number): void {
    const { source, context, undos } = this;
    const { byWeight, counters, chanceMisses } = table;
    for (let roll = 0; roll < rolls && byWeight.length > 0; roll++) {
      const place = this.pick(table);
      const misses = place < 0 ? 0 : counters.misses(place);
      counters.record(place);
      undos.push(() => counters.takeBack(place, misses));
      if (place >= 0) this.give(table, byWeight[place]);
    }
    for (const slot of table.byChance) {
      if (this.taken?.has(slot)) continue;
      const misses = chanceMisses[slot.place];
      const chance = rateOf(slot, context, misses);
      const isHit = isForced(slot, misses, chance) || source.float() < chance;
      chanceMisses[slot.place] = isHit ? 0 : misses + 1;
      undos.push(() => (chanceMisses[slot.place] = misses));
      if (isHit) this.give(table, slot);
    }
  }

  /** Puts every counter back as it was before the drop. */
  undo(): void {
    for (const undo of this.undos.reverse()) undo();
  }

  private pick(table: Table<T>): number {
    const { source, context, taken } = this;
    const { isUnique, byWeight, totals } = table;
    if (isUnique && taken)
      return placeAmong(
        source,
        table,
        byWeight.filter((slot) => !taken.has(slot)),
        context,
      );
    return totals ? placeByTotals(source, table, totals) : placeAmong(source, table, byWeight, context);
  }

  private give({ isUnique }: Table<T>, slot: Slot<T>): void {
    if (isUnique) (this.taken ??= new Set()).add(slot);
    for (const { table, slot: other } of slot.resets) {
      const misses = missesOf(table, other);
      this.undos.push(() => setMissesOf(table, other, misses));
      setMissesOf(table, other, 0);
    }
    const count = drawCount(this.source, slot.count);
    if (count === 0) return;
    if (slot.table) this.roll(slot.table, count);
    else if (slot.item !== null && slot.item !== undefined) this.counts.set(slot, (this.counts.get(slot) ?? 0) + count);
  }
}
