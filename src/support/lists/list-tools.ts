/** The members of a population at some positions. The loop is kept bare so that its cache misses overlap. */
export function membersAt<T>(list: ArrayLike<T> | null, positions: number[]): unknown[] {
  if (!list) return positions;
  const members = new Array<T>(positions.length);
  for (let i = 0; i < positions.length; i++) members[i] = list[positions[i]];
  return members;
}

export function buildList<T>(length: number, make: (index: number) => T): T[] {
  const list = new Array<T>(length);
  for (let i = 0; i < length; i++) list[i] = make(i);
  return list;
}

export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

export function isSameList(a: unknown, b: readonly unknown[] | undefined): boolean {
  if (!b || !Array.isArray(a)) return a === b;
  if (a.length !== b.length) return false;
  for (let i = 0; i < b.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
