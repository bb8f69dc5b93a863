import { checkInteger, checkKeys, checkType } from '../../support/checks/arguments';
import { attached } from '../../support/checks/errors';
import type { GeneratorFields } from '../../generator/generator-fields';
import type { List } from '../../support/lists/list-types';
import type { KeyFunction } from '../../saving/item-keys';
import { countersField, type Loading } from '../../saving/list-identity';
import { Series } from '../../saving/series';
import type { Commit } from '../../saving/snapshot';
import { addedOptions } from '../../support/extra-arguments/added-options';
import { allOrNothing, type BaseSource } from '../../sources/base-source';
import { ONCE, drawCount, readCount, type Count } from './counts';
import { Drop, placeByTotals } from './dropping';
import { allSlots, checkWork, missesOf, readLootTable, setMissesOf, type Slot, type Table } from './entries';
import { EntryIndex, linkResets } from './entry-index';
import type { DropEntry, DropOdds, LootOddsOptions, LootOptions, LootRate, LootStack } from './entry-types';
import { stacksOf } from './equal-items';
import { LootIdentity } from './identity';
import { dropOdds } from './odds/drop-odds';
import { rollOdds } from './odds/roll-odds';

/** Far enough below 2^53 that the count stays exact as it goes on. */
const MAX_SET_MISSES = 1e15;

/** Every entry's misses, depth first. */
function missesIn<T>(table: Table<T>, misses: number[]): number[] {
  for (const slot of table.slots) {
    misses.push(missesOf(table, slot));
    if (slot.table) missesIn(slot.table, misses);
  }
  return misses;
}

function restoreMisses<T>({ slots, counters, chanceMisses }: Table<T>, misses: Iterator<number>): void {
  const byWeight: number[] = [];
  for (const { table, isByChance, place } of slots) {
    (isByChance ? chanceMisses : byWeight)[place] = misses.next().value as number;
    if (table) restoreMisses(table, misses);
  }
  counters.restore(byWeight);
}

/** A function's `length` leaves out a parameter that has a default, and those after it. */
function mayReadMisses(rate: LootRate<unknown>): boolean {
  return typeof rate === 'function' && (rate.length > 1 || /^[^(=]*\([^)]*(,[^)]*=|\.\.\.)/.test(String(rate)));
}

const countContent = ({ min, max, dice }: Count) => dice?.text ?? [min, max];

function slotContent<T>({ parent, isByChance, rate, count, pity, resets, table }: Slot<T>): unknown {
  const odds = [isByChance, typeof rate === 'function' ? 'a function' : rate, String(pity)];
  return [parent, odds, countContent(count), resets.map(({ slot }) => slot.number), table?.isUnique ?? false];
}

/** One item of a table that has only fixed weights. It draws as a drop of that table does. */
function pickFrom<T>(source: BaseSource, table: Table<T>): T {
  const place = placeByTotals(source, table, table.totals!);
  const { item, table: inner, resets } = table.byWeight[place];
  table.counters.record(place);
  for (const other of resets) setMissesOf(other.table, other.slot, 0);
  return inner ? pickFrom(source, inner) : item;
}

/**
 * Nested tables with counts, conditions and pity, from `lootTable`. `next` gives one item, and `drop` a whole drop.
 *
 * An entry with a `chance` is tried once in a drop, or in a nested table each time that table is picked. On a nested
 * table, `count` says how often it is rolled. If every weight is 0, a roll gives nothing.
 *
 * Pity counts each roll of the entry's own table, or each drop for an entry by chance. If two entries fall due
 * together, the first listed goes first, and a forced roll cannot give a better entry by luck. While an entry's
 * function gives 0, pity does not force it, but misses still count. A table that is used in two places has two sets of
 * counters. In a run, an entry's `id` carries its pity over a patch that changes its item.
 *
 * A table may have 1,000,000 entries. A drop may take 2,000,000 picks, weights and dice, with every count at its
 * greatest, which needs 0.3 GB.
 *
 * @example
 * const chest = rng.lootTable([
 *   { item: 'gold', weight: 99 },
 *   { item: 'crown', weight: 1, pity: 10 },
 * ]);
 * chest.next(10).includes('crown'); // => true
 */
export class LootTable<T, Context = unknown> extends Series<T> {
  /** @internal */
  readonly _kind = 'loot-table';
  private readonly root: Table<T>;
  private readonly rolls: Count;
  private readonly size: number;
  private readonly identity: LootIdentity<T>;
  private readonly hasFunctions: boolean;
  /** Whether its misses have any effect on what drops. */
  private readonly hasMemory: boolean;
  private readonly needsDrop: boolean;
  private index: EntryIndex<T> | null = null;

  /** @internal */
  constructor(
    /** @internal */
    readonly _rng: GeneratorFields,
    entries: List<DropEntry<T, Context>>,
    options: LootOptions<T> = {},
  ) {
    super();
    checkKeys('lootTable', 'options', options, ['rolls', 'unique', 'key']);
    const isUnique = options.unique ?? false;
    checkType('lootTable', 'unique', isUnique, 'boolean');
    this.root = readLootTable(entries, isUnique);
    this.rolls = options.rolls === 1 ? ONCE : readCount('rolls', options.rolls);
    checkWork(this.root, this.rolls);
    const slots = allSlots(this.root);
    this.size = slots.length;
    this.identity = new LootIdentity(slots, (options.key ?? undefined) as KeyFunction<T> | undefined);
    this.hasFunctions = slots.some(({ rate }) => typeof rate === 'function');
    this.hasMemory = slots.some(({ rate, pity }) => pity < Infinity || mayReadMisses(rate));
    const needsDrop = ({ isByChance, count, table }: Slot<T>) => isByChance || count !== ONCE || table?.isHollow;
    this.needsDrop = this.hasFunctions || this.rolls !== ONCE || this.root.isHollow || slots.some(needsDrop);
    if (slots.some(({ resetKeys }) => resetKeys.length > 0)) linkResets(this.root, this.entryIndex());
  }

  /**
   * One drop: every roll, and every entry by chance. Equal items are merged, and zero counts left out.
   *
   * The items are the table's own objects, so copy one before you change it.
   *
   * @param context What weight and chance functions are given.
   * @throws A `RangeError` that names the entry, if its function throws or gives a bad number. Nothing has then changed.
   * @example
   * rng.lootTable([{ item: 'gold', weight: 1, count: 5 }], { rolls: 2 }).drop(); // => [{ item: 'gold', count: 10 }]
   */
  drop(context?: Context): LootStack<T>[] {
    const stream = attached(this)._rng._stream;
    if (this.hasMemory) this._noteUse();
    const dropOnce = () => {
      const source = stream.source();
      const drop = new Drop<T>(source, context);
      try {
        drop.roll(this.root, drawCount(source, this.rolls));
      } catch (error) {
        drop.undo();
        throw error;
      }
      return stacksOf(drop.counts);
    };
    if (!this.hasFunctions) return dropOnce();
    stream.flush();
    return allOrNothing(stream.rawSource, dropOnce);
  }

  /**
   * Each item's chance in one roll, with pity aside.
   *
   * @example
   * rng.lootTable([{ item: 'gold', weight: 1 }]).odds(); // => [{ item: 'gold', chance: 1 }]
   */
  odds<Passed extends never>(passed?: Passed): { item: T; chance: number }[];
  /**
   * The chance that each item comes in one roll, with counts aside. Equal items appear once. Without `pity` or `next`,
   * these are the chances after no misses.
   *
   * @throws A `RangeError` with `pity`, if the counters of one table have over 50,000 joint states.
   * @example
   * rng.lootTable([{ item: 'gold', weight: 3 }, { item: 'gem', weight: 1 }]).odds()[1]; // => { item: 'gem', chance: 0.25 }
   */
  odds<_Passed extends never>(options?: LootOddsOptions<Context>): { item: T; chance: number }[];
  odds(): { item: T; chance: number }[] {
    const keys = ['context', 'pity', 'next'];
    const advice = 'A context goes in the options: odds({ context })';
    const options = addedOptions<LootOddsOptions<Context>>('lootTable.odds', arguments, 0, keys, advice);
    checkKeys('lootTable.odds', 'options', options, keys);
    const { context, pity = false, next = false } = options;
    checkType('lootTable.odds', 'pity', pity, 'boolean');
    checkType('lootTable.odds', 'next', next, 'boolean');
    const moment = pity ? 'long run' : 'fresh';
    return rollOdds(attached(this).root, context, next ? 'next' : moment);
  }

  /**
   * For each item, the chance that one whole drop holds it and its mean count: with rolls, counts, nesting and `unique`,
   * and with pity aside.
   *
   * These chances, and those of `odds`, are computed to 10^-9. To include pity, count many drops of a spare table.
   *
   * @throws A `RangeError` if that would take more than about half a second.
   * @example
   * rng.lootTable([{ item: 'gold', chance: 0.5, count: '2-4' }]).dropOdds(); // => [{ item: 'gold', chance: 0.5, mean: 1.5 }]
   */
  dropOdds(options: { context?: Context } = {}): DropOdds<T>[] {
    checkKeys('lootTable.dropOdds', 'options', options, ['context']);
    return dropOdds(attached(this).root, this.rolls, options.context);
  }

  /**
   * How many rolls of its table in a row have missed an entry, which is named by its `id` or its item's key.
   *
   * @example
   * const chest = rng.lootTable([{ item: 'gold' }, { item: 'crown', weight: 0, pity: 10 }]);
   * chest.next(3);
   * chest.misses('crown'); // => 3
   */
  misses(id: string | number): number {
    const { table, slot } = attached(this).entryIndex().find('lootTable.misses', 'id', id);
    return missesOf(table, slot);
  }

  /**
   * Sets those misses, to carry pity over from another table.
   *
   * @example
   * rng.lootTable([{ item: 'gold' }, { item: 'crown', weight: 0, pity: 10 }]).setMisses('crown', 9).next(); // => 'crown'
   */
  setMisses(id: string | number, misses: number): this {
    const { table, slot } = attached(this).entryIndex().find('lootTable.setMisses', 'id', id);
    checkInteger('lootTable.setMisses', 'misses', misses, 0, MAX_SET_MISSES);
    this._noteUse();
    setMissesOf(table, slot, misses + 0);
    return this;
  }

  private entryIndex(): EntryIndex<T> {
    return (this.index ??= new EntryIndex(this.root, this.identity.itemKeys()));
  }

  /** @internal */
  _draw(): T {
    if (this.needsDrop)
      throw new TypeError(
        'lootTable.next: this table uses count, chance, rolls, functions or an empty table, so call drop',
      );
    if (this.hasMemory) this._noteUse();
    return pickFrom(this._rng._stream.source(), this.root);
  }

  /** @internal */
  override _list(): Record<string, unknown> {
    return this.identity.save();
  }

  /** @internal */
  override _given(): unknown {
    return allSlots(this.root).map(({ item, rate }) => [item, rate]);
  }

  /** @internal */
  _summary(): Record<string, unknown> {
    return { entries: this.size };
  }

  /** @internal */
  _content(): unknown {
    return [
      this.identity.content(),
      countContent(this.rolls),
      this.root.isUnique,
      allSlots(this.root).map(slotContent),
    ];
  }

  /** @internal */
  _state(): Record<string, unknown> {
    return { misses: missesIn(this.root, []) };
  }

  /** @internal */
  _read(data: Record<string, unknown>, loading: Loading): Commit {
    const misses = countersField('misses', data, this.size, this.identity.match(data, loading));
    return () => restoreMisses(this.root, misses.values());
  }
}
