// Finds the entries of a loot table by their ids or their items' keys.

import { refuseValue } from '../../support/checks/errors';
import { groupBy } from '../../support/lists/list-tools';
import { keyOfItem, type ItemKey } from '../../saving/item-keys';
import { checkKey } from '../../saving/list-identity';
import type { Slot, Table } from './entries';

export interface Found<T> {
  readonly slot: Slot<T>;
  /** The table that it is an entry of. */
  readonly table: Table<T>;
}

export function allEntries<T>(table: Table<T>, found: Found<T>[] = []): Found<T>[] {
  for (const slot of table.slots) {
    found.push({ slot, table });
    if (slot.table) allEntries(slot.table, found);
  }
  return found;
}

export class EntryIndex<T> {
  private readonly byId: Map<unknown, Found<T>[]>;
  private readonly byItem: Map<unknown, Found<T>[]>;

  /** @param itemKeys For each entry, depth first, the key of its item. */
  constructor(root: Table<T>, itemKeys: readonly ItemKey[]) {
    const entries = allEntries(root);
    this.byId = groupBy(entries, ({ slot }) => slot.id);
    this.byItem = groupBy(entries, ({ slot }) => (slot.table ? undefined : itemKeys[slot.number]));
  }

  /** An id goes before an item's key, and an entry of the table `near` before any other. */
  find(method: string, parameter: string, key: ItemKey, near?: Table<T>): Found<T> {
    checkKey(method, parameter, key);
    const all = this.byId.get(key) ?? this.byItem.get(keyOfItem(key)) ?? [];
    const siblings = all.filter(({ table }) => table === near);
    const [found, other] = siblings.length > 0 ? siblings : all;
    if (!found) refuseValue(method, parameter, "an entry's id, or its item's key", key);
    if (other)
      refuseValue(
        method,
        parameter,
        `that of one entry (give ${found.slot.path} and ${other.slot.path} ids of their own)`,
        key,
      );
    return found;
  }
}

/** Turns the ids in each entry's `resets` into entries. */
export function linkResets<T>(root: Table<T>, index: EntryIndex<T>): void {
  for (const { slot, table } of allEntries(root)) {
    for (const key of slot.resetKeys)
      slot.resets.push(index.find('lootTable', `each of ${slot.path}.resets`, key, table));
  }
}
