import type { Unless } from '../../support/checks/type-checks';
import type { List } from '../../support/lists/list-types';
import type { KeyFunction } from '../../saving/item-keys';

/**
 * An item, or a table of further entries, for a table that is drawn from with `next`. `pity: n` forces the entry once
 * n - 1 draws of its table in a row have missed it. `id` is what a save knows the entry by.
 */
export type LootEntry<T> =
  | { readonly item: T; readonly weight: number; readonly pity?: number; readonly id?: string | number }
  | {
      readonly table: List<LootEntry<T>>;
      readonly weight: number;
      readonly pity?: number;
      readonly id?: string | number;
    };

/** How many: an integer, `[min, max]` with both included, a range such as `'2-5'`, or dice notation. */
export type LootCount = number | readonly number[] | string;

/** A number, or a function that gives one at each roll, from the drop's context and the entry's misses in a row. */
export type LootRate<Context> = number | ((context: Context, misses: number) => number);

/** What every kind of {@link DropEntry} may have. `null` means absent. With neither `weight` nor `chance`, the weight is 1. */
export interface DropFields<Context> {
  /** Its share of its table's rolls. */
  readonly weight?: LootRate<Context> | null;
  /** The probability that it drops by itself, once for each drop of its table. */
  readonly chance?: LootRate<Context> | null;
  /** How many of the item, or how often the nested table is rolled. 1 unless given. */
  readonly count?: LootCount | null;
  /** Forces the entry once it has missed `pity` - 1 times in a row. */
  readonly pity?: number | null;
  /** What a save knows the entry by. */
  readonly id?: string | number | null;
  /** The ids or item keys of the entries whose pity also starts over when this one comes. */
  readonly resets?: readonly (string | number)[] | null;
  /** For a nested table: none of its entries comes twice in one drop. */
  readonly unique?: boolean | null;
}

/** A {@link LootEntry} with all that `drop` allows. An `item` of `null` drops nothing. */
export type DropEntry<T, Context = unknown> = DropFields<Context> &
  ({ readonly item: T } | { readonly table: List<DropEntry<T, Context>> });

/** The options of `lootTable`. */
export interface LootOptions<T> {
  /** How often a drop rolls the table by weight. 1 unless given. */
  rolls?: LootCount | null;
  /** None of the table's own entries comes twice in one drop. A nested table needs `unique` on its entry. */
  unique?: boolean | null;
  /** What a save knows each item by. */
  key?: KeyFunction<NonNullable<T>> | null;
}

/** The options of a loot table's `odds`. */
export interface LootOddsOptions<Context> {
  /** What weight and chance functions are given. */
  context?: Context;
  /** Whether to give the long-run chances, with pity and with functions that follow `misses`. False unless given. */
  pity?: boolean;
  /** Whether to give the chances of the very next roll, from the misses as they stand. False unless given. */
  next?: boolean;
}

/** How likely an item is in one whole drop, from `dropOdds`. */
export interface DropOdds<T> {
  /** The item, as its first entry holds it. */
  item: NonNullable<T>;
  /** The chance that a drop holds any of it. */
  chance: number;
  /** How many of it a drop holds on average. */
  mean: number;
}

/** An entry, and those in the tables below it. Types may be recursive, so they are followed eight levels down. */
type AllEntries<Entry, Depth extends unknown[] = []> = Depth['length'] extends 8
  ? never
  : Entry | (Entry extends { table: List<infer Inner> } ? AllEntries<Inner, [...Depth, 0]> : never);

type ItemIn<Entry> = Entry extends { table: object } ? never : Entry extends { item: infer Item } ? Item : never;

type FunctionIn<Entry> = Entry extends { weight: infer Rate } | { chance: infer Rate }
  ? Exclude<Rate, number | null | undefined>
  : never;

type FieldFault<Entry> = Entry extends unknown
  ? keyof Entry extends keyof DropFields<never> | 'item' | 'table'
    ? never
    : 'fault'
  : never;

/** The items of entries that are of several types. */
export type ItemOf<Entry> = ItemIn<AllEntries<Entry>>;

/** A context that has all that any of the entries' functions reads. */
export type ContextOf<Entry> = [FunctionIn<AllEntries<Entry>>] extends [never]
  ? unknown
  : [FunctionIn<AllEntries<Entry>>] extends [(context: infer Context, misses: number) => number]
    ? Context
    : unknown;

/** Refuses a misspelt field, which an inferred type would let through. */
export type OnlyKnownFields<Entry> = Unless<FieldFault<AllEntries<Entry>>, 'an entry has an unknown field'>;

/** Some of one item, from a drop. */
export interface LootStack<T> {
  /** The item, as its entry holds it. */
  item: NonNullable<T>;
  /** How many: at least 1. */
  count: number;
}
