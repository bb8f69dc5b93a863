// Which saved entry each entry of a changed loot table is. Entries are matched within each table first, since an item
// may be listed in several. What is left may have moved to another table.

import { groupBy } from '../../support/lists/list-tools';
import { TABLE_KEY, isTableKey, likelyKey, type ItemKey } from '../../saving/item-keys';
import type { KeyedList, Matching } from '../../saving/item-matching';

/** An item that is in more tables than this does not tell them apart. */
const MAX_HOLDERS = 64;

/** The key that an entry has, or would have if it were a table. */
const byTableKey = ({ keys }: KeyedList, place: number) =>
  isTableKey(keys[place]) ? keys[place] : `${TABLE_KEY} ${keys[place]}`;

/** The entries of one side of a match, as a tree. */
class Tree {
  private readonly children: Map<number, number[]>;
  readonly ids: Set<ItemKey>;

  constructor(
    readonly list: KeyedList,
    parents: readonly number[],
  ) {
    this.children = groupBy(parents.keys(), (place) => parents[place]);
    this.ids = new Set(list.keys.filter((key) => isTableKey(key) && key !== TABLE_KEY));
  }

  /** The entries directly in a table, or without one, all. */
  private entries(table?: number): number[] {
    return table === undefined ? [...this.list.keys.keys()] : (this.children.get(table) ?? []);
  }

  items(table?: number): number[] {
    return this.entries(table).filter((place) => !isTableKey(this.list.keys[place]));
  }

  tables(table?: number): number[] {
    return this.entries(table).filter((place) => isTableKey(this.list.keys[place]));
  }

  hasId(table: number): boolean {
    return this.list.keys[table] !== TABLE_KEY;
  }

  /** The items in a table and in all below it, each once, as text. */
  holdings(table: number): string[] {
    const { keys, details, marks } = this.list;
    const held = new Set<string>();
    const tables = [table];
    for (const each of tables) {
      for (const item of this.items(each)) held.add(`${likelyKey(keys[item], details?.[item])} ${marks?.[item] ?? ''}`);
      for (const inner of this.tables(each)) tables.push(inner);
    }
    return [...held].sort();
  }
}

class EntryMatcher {
  constructor(
    private readonly matching: Matching,
    private readonly saved: Tree,
    private readonly current: Tree,
  ) {}

  /** Gives the places that it could only guess. */
  pairAll(): number[] {
    const { matching, saved, current } = this;
    this.pairWithin(-1, -1);
    this.descend(this.pairByIds(saved.tables(), current.tables()));
    this.descend(this.pairByItems(saved.tables(), current.tables()));
    const guessed = matching.pairAll(saved.items(), current.items());
    // An entry that keeps its id may have turned from an item into a table, or back.
    matching.pair(saved.items(), current.tables(), byTableKey);
    matching.pair(saved.tables(), current.items(), byTableKey);
    return guessed;
  }

  private pairWithin(savedTable: number, table: number): void {
    const { matching, saved, current } = this;
    matching.pairSure(saved.items(savedTable), current.items(table));
    const savedTables = saved.tables(savedTable);
    const tables = current.tables(table);
    const byIds = this.pairByIds(savedTables, tables);
    const byItems = this.pairByItems(savedTables, tables);
    const byPlace = this.pairByPlace(savedTables, tables);
    this.descend([...byIds, ...byItems, ...byPlace]);
    matching.pairByAliases(saved.items(savedTable), current.items(table));
  }

  private descend(tables: number[]): void {
    for (const table of tables) this.pairWithin(this.matching.from[table], table);
  }

  private pairByIds(savedTables: number[], tables: number[]): number[] {
    const withIds = tables.filter((table) => this.current.hasId(table));
    return this.matching.pair(savedTables, withIds);
  }

  /** Tables that are still free, and have no id that the other side knows. */
  private unknown(savedTables: number[], tables: number[]): [number[], number[]] {
    const { matching, saved, current } = this;
    return [
      savedTables.filter((table) => matching.to[table] < 0 && !current.ids.has(saved.list.keys[table])),
      tables.filter((table) => matching.from[table] < 0 && !saved.ids.has(current.list.keys[table])),
    ];
  }

  /** First the tables that alone hold exactly the same items, then those that share the most. Two ids must agree. */
  private pairByItems(allSaved: number[], all: number[]): number[] {
    const { matching, saved, current } = this;
    const [savedTables, tables] = this.unknown(allSaved, all);
    const paired: number[] = [];
    const offer = (savedTable: number, table: number) => {
      const isFree = matching.to[savedTable] < 0 && matching.from[table] < 0;
      if (!isFree || (saved.hasId(savedTable) && current.hasId(table))) return;
      matching.link(savedTable, table);
      paired.push(table);
    };
    const savedByHoldings = groupBy(savedTables, (table) => saved.holdings(table).join('\n'));
    for (const [holdings, alike] of groupBy(tables, (table) => current.holdings(table).join('\n'))) {
      const savedAlike = savedByHoldings.get(holdings);
      if (savedAlike?.length === alike.length) alike.forEach((table, i) => offer(savedAlike[i], table));
    }
    for (const { savedTable, table } of this.overlaps(...this.unknown(savedTables, tables))) offer(savedTable, table);
    return paired;
  }

  /** The pairs of tables that share items: those that share the most first, and otherwise in order. */
  private overlaps(savedTables: number[], tables: number[]): { savedTable: number; table: number }[] {
    const held = savedTables.flatMap((table) => this.saved.holdings(table).map((item) => ({ item, table })));
    const holders = groupBy(held, ({ item }) => item);
    const overlaps = [];
    for (const table of tables) {
      const telling = this.current.holdings(table).map((item) => holders.get(item) ?? []);
      const sharers = telling.filter(({ length }) => length <= MAX_HOLDERS).flat();
      for (const [savedTable, shared] of groupBy(sharers, (holder) => holder.table)) {
        overlaps.push({ savedTable, table, count: shared.length });
      }
    }
    return overlaps.sort((a, b) => b.count - a.count || a.table - b.table || a.savedTable - b.savedTable);
  }

  private pairByPlace(allSaved: number[], all: number[]): number[] {
    const { matching, saved } = this;
    // The patch that first gives tables their ids must not cost them their pity.
    const isFirstNaming = allSaved.length === all.length && !allSaved.some((table) => saved.hasId(table));
    const [savedTables, tables] = this.unknown(allSaved, all);
    return isFirstNaming ? matching.pair(savedTables, tables, () => TABLE_KEY) : matching.pair(savedTables, tables);
  }
}

/** `parents` give the entry whose table each entry is in, or -1. Gives the places that it could only guess. */
export function pairEntries(matching: Matching, savedParents: number[], parents: number[]): number[] {
  const saved = new Tree(matching.saved, savedParents);
  const current = new Tree(matching.current, parents);
  return new EntryMatcher(matching, saved, current).pairAll();
}
