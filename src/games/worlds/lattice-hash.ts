// Hashes for the points of an endless lattice.
//
// Each coordinate is scrambled by itself, and the results are combined. A hash of a weighted sum of the coordinates
// would repeat wherever that sum does, and one of their plain products would be mirrored through the origin.

/** Odd constants from the golden ratio and from MurmurHash3's finaliser. */
export const STRIDE = 0x9e3779b1 | 0;
const FIRST = 0x85ebca6b | 0;
const SECOND = 0xc2b2ae35 | 0;

/** Where a whole coordinate lies on an axis with this key. The next coordinate lies `STRIDE` further on. */
export const onAxis = (coordinate: number, key: number) => (Math.imul(coordinate, STRIDE) + key) | 0;

export const scrambled = (word: number) => Math.imul(word ^ (word >>> 15), FIRST);

/** Eight good bits from the exclusive or of scrambled coordinates. */
export const topByte = (word: number) => Math.imul(word, SECOND) >>> 24;

/** Thirty-two good bits from the same. */
export function wholeHash(word: number): number {
  const mixed = scrambled(Math.imul(word ^ (word >>> 16), SECOND));
  return mixed ^ (mixed >>> 16);
}
