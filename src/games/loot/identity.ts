// What a save knows the entries of a loot table by. Entries are numbered depth first.

import { isSameList } from '../../support/lists/list-tools';
import { TABLE_KEY, isTableKey, keyOfItem, type ItemKey, type KeyFunction } from '../../saving/item-keys';
import type { KeyedList, Matching } from '../../saving/item-matching';
import { ListIdentity, readKeyOption } from '../../saving/list-identity';
import { listField, numberField, refuseField } from '../../saving/snapshot';
import { pairEntries } from './entry-matching';

/** An entry, as far as a save knows it. */
export interface KnownEntry<T> {
  readonly item: T;
  readonly id: string | number | undefined;
  /** The number of entries in its table, or -1 if it is an item. */
  readonly size: number;
  /** The entry whose table it is in, or -1. */
  readonly parent: number;
}

function keysOf<T>(entries: readonly KnownEntry<T>[], keyOf: (item: T) => ItemKey): ItemKey[] {
  return entries.map(({ item, id, size }) => {
    if (size >= 0) return id === undefined ? TABLE_KEY : `${TABLE_KEY} ${keyOfItem(id)}`;
    if (id !== undefined) return keyOfItem(id);
    return item === null ? keyOfItem(item) : keyOf(item);
  });
}

/** A key function need not cope with items whose entries have an `id`. */
function keyIfAny<T>(item: T, keyOf: (item: T) => ItemKey): ItemKey {
  try {
    return keyOf(item);
  } catch {
    return keyOfItem(item);
  }
}

export class LootIdentity<T> extends ListIdentity {
  /** Undefined if no table is nested. */
  private readonly parents: number[] | undefined;
  /** The keys that the entries would have without their ids. */
  private readonly keysWithoutIds: ItemKey[][] = [];

  /** Weights and pity are left out, so that a rebalanced table loads old saves. */
  constructor(entries: readonly KnownEntry<T>[], key: KeyFunction<T> | undefined) {
    const keyOf = readKeyOption('lootTable', key);
    const items = entries.map(({ item, size }) => (size >= 0 ? [size] : item));
    super(items, keyOf && keysOf(entries, keyOf), keysOf(entries, keyOfItem));
    this.parents = entries.some(({ parent }) => parent >= 0) ? entries.map(({ parent }) => parent) : undefined;
    if (entries.every(({ id, size }) => id === undefined || size >= 0)) return;
    const withoutIds = entries.map((entry) => (entry.size >= 0 ? entry : { ...entry, id: undefined }));
    this.keysWithoutIds.push(keysOf(withoutIds, keyOfItem));
    if (keyOf) this.keysWithoutIds.push(keysOf(withoutIds, (item) => keyIfAny(item, keyOf)));
  }

  /** For each entry, the key of its item, whether or not the entry has an id. */
  itemKeys(): readonly ItemKey[] {
    return this.keysWithoutIds[this.keysWithoutIds.length - 1] ?? this.keys();
  }

  override save(): Record<string, unknown> {
    return this.parents ? { ...super.save(), parents: this.parents.slice() } : super.save();
  }

  protected override hasSameShape(data: Record<string, unknown>): boolean {
    return isSameList(data.parents, this.parents);
  }

  protected override aliases(): ItemKey[][] {
    return this.keysWithoutIds;
  }

  protected override pairUp(matching: Matching, data: Record<string, unknown>): number[] {
    const { saved, current } = matching;
    const topLevel = ({ keys }: KeyedList) => keys.map(() => -1);
    const savedParents = listField('parents', data.parents ?? topLevel(saved), saved.keys.length, (parent) =>
      numberField('parents', parent, -1, saved.keys.length),
    );
    if (savedParents.some((parent, place) => parent >= place)) refuseField('parents', 'earlier entries', data.parents);
    const guessed = pairEntries(matching, savedParents, this.parents ?? topLevel(current));
    // With the same items in the same order, what is still unpaired has only had its id changed.
    const places = [...current.keys.keys()].filter((place) => !isTableKey(current.keys[place]));
    if (data.list === this.hash) matching.pair(places, places, (_, place) => place);
    return guessed;
  }
}
