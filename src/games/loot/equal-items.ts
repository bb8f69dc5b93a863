// Items are equal if they are the same, or the same plain data, as two entries of a JSON file would be.

import { groupBy } from '../../support/lists/list-tools';
import { copyJson } from '../../saving/json-copy';
import { canonicalJson } from '../../saving/json-text';
import { allSlots, type Slot, type Table } from './entries';
import type { LootStack } from './entry-types';

/** Items with more arrays and objects than this are equal only if they are the same. */
const MAX_COMPARED = 100;

/** The text of an item that is a little plain data, or else null. */
function dataText(item: unknown): string | null {
  try {
    return typeof item === 'object' ? canonicalJson(copyJson('drop', 'item', item, MAX_COMPARED)) : null;
  } catch {
    return null;
  }
}

/** Gives a function from an item to the first equal one that it was given. */
export function firstOfEqual<T>(): (item: T) => T {
  const firsts = new Map<string, T>();
  return (item) => {
    const text = dataText(item);
    if (text === null) return item;
    if (!firsts.has(text)) firsts.set(text, item);
    return firsts.get(text)!;
  };
}

export function stacksOf<T>(counts: Map<Slot<T>, number>): LootStack<T>[] {
  const firstOf = counts.size > 1 ? firstOfEqual<T>() : null;
  const stacks = new Map<T, LootStack<T>>();
  for (const [slot, count] of counts) {
    const item = firstOf ? firstOf(slot.item) : slot.item;
    stacks.set(item, { item: item as NonNullable<T>, count: (stacks.get(item)?.count ?? 0) + count });
  }
  return [...stacks.values()];
}

/** The entries of each different item, in the order of the table. */
export function entriesByItem<T>(root: Table<T>): Map<T, Slot<T>[]> {
  const firstOf = firstOfEqual<T>();
  return groupBy(
    allSlots(root).filter(({ table }) => !table),
    ({ item }) => firstOf(item),
  );
}
