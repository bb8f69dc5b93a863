// Items and their weights in one argument, which `Generator` and `MiniGenerator` share.

type IsWeightTable<Table> = Table extends ReadonlyMap<unknown, number> | readonly (readonly [unknown, number])[]
  ? true
  : Table extends Record<keyof Table, number>
    ? [keyof Table] extends [never]
      ? false
      : true
    : false;

/**
 * `Table`, if it holds weights. Otherwise it is a list that no argument fits. The compiler takes that branch for the
 * parameters of a user's fake, which so keep the types that they have in the overload with two lists.
 * Its tuples make the compiler read a literal's entries as pairs.
 * @inline
 */
export type WeightTable<Table, Items> = Table extends unknown
  ? IsWeightTable<Table> extends true
    ? Table
    : Items & readonly [][] & { weights: 'must be given' }
  : never;

/** @inline */
export type ItemOf<Table> =
  Table extends Iterable<readonly [infer Item, number]> ? Item : `${keyof Table & (string | number)}`;

const isPair = (entry: unknown) => Array.isArray(entry) && entry.length === 2;

/** The items and weights of a `Map`, of `{ sword: 5, gem: 1 }` or of `[['sword', 5], ['gem', 1]]`. Otherwise null. */
export function splitWeightTable<T>(table: unknown): [items: T[], weights: number[]] | null {
  if (typeof table !== 'object' || !table) return null;
  const map = table as ReadonlyMap<T, number>;
  if (typeof map.get === 'function') return [[...map.keys()], [...map.values()]];
  if (!(Symbol.iterator in table)) return [Object.keys(table) as T[], Object.values(table) as number[]];
  const pairs = table as [T, number][];
  // Not `every`, which passes over holes, and takes seconds on a vast empty array.
  if (!Array.isArray(table) || pairs.findIndex((pair) => !isPair(pair)) >= 0) return null;
  return [pairs.map((pair) => pair[0]), pairs.map((pair) => pair[1])];
}
