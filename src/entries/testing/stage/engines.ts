// What the language leaves to each engine: the last bit of inexact maths, and the order in which a sort compares.

import type { Direction } from './conditions';
import type { Holder, Method, Patches } from './patches';
import { spyOn } from './spy';

type Comparator = (a: unknown, b: unknown) => number;

const LEFT_TO_THE_ENGINE =
  'acos acosh asin asinh atan atan2 atanh cbrt cos cosh exp expm1 hypot log log10 log1p log2 pow sin sinh tan tanh';

const { sort: REAL_SORT } = Array.prototype;

const BITS = new DataView(new ArrayBuffer(8));

/** A short result, such as that of `pow(2, 3)`, is exact on every engine. Not so a root: `cbrt(3375)` is below 15 on some. */
function isExact(name: string, result: number, args: unknown[]): boolean {
  const isRoot = name === 'cbrt' || name === 'hypot';
  const isSameSize = (arg: unknown) => Math.abs(result) === Math.abs(arg as number);
  if (isRoot) return result === 0 || !Number.isFinite(result) || args.some(isSameSize);
  const isShort = Number.isSafeInteger(result) || Object.is(new Float32Array([result])[0], result);
  return isShort || isSameSize(args[0]);
}

function movedByOneUlp(value: number, direction: Direction): number {
  BITS.setFloat64(0, value);
  const low = BITS.getUint32(4) + direction;
  BITS.setUint32(4, low);
  BITS.setUint32(0, BITS.getUint32(0) + Math.floor(low / 0x1_0000_0000));
  return BITS.getFloat64(0);
}

function moveMaths(patches: Patches, math: Holder): void {
  if (Symbol.for('seedwright.installMath') in math) return;
  for (const name of LEFT_TO_THE_ENGINE.split(' ')) {
    let isMoved = false;
    spyOn(patches, math, name, {
      under: 'direction',
      suspect: () => isMoved && `Math.${name}`,
      answer(direction, original, args) {
        const result = original(...args) as number;
        isMoved = !isExact(name, result, args);
        return isMoved ? movedByOneUlp(result, direction) : result;
      },
    });
  }
}

/** How many of the items after it each item is compared with. */
const NEIGHBOURS = 16;

/** The sorted list, or its reverse if the comparator disagrees with the order that it led to. */
function sortedOrReversed(list: unknown[], compare: Comparator): unknown[] {
  const places = [...list.keys()];
  REAL_SORT.call(places, (a: number, b: number) => compare(list[a], list[b]));
  const isBefore = (a: number, b: number) => (compare(list[a], list[b]) || a - b) < 0;
  const isInOrder = places.every((a, i) => places.slice(i + 1, i + 1 + NEIGHBOURS).every((b) => isBefore(a, b)));
  return (isInOrder ? places : places.reverse()).map((place) => list[place]);
}

/** A consistent comparator gives the same order whichever item of a pair comes first, and however often it is asked. */
function sortOtherwise(direction: Direction, sort: Method, [given]: unknown[], list: unknown): unknown {
  if (typeof given !== 'function') return sort(given);
  const compare = given as Comparator;
  if (direction === 1 || !Array.isArray(list) || list.includes(undefined)) {
    return sort((a: unknown, b: unknown) => -compare(b, a));
  }
  const sorted = sortedOrReversed(list, compare);
  // A sort that moves nothing gives the list itself for `sort`, and a copy for `toSorted`.
  return Object.assign(sort(() => 0) as unknown[], sorted);
}

export function varyEngine(patches: Patches, realm: Holder): void {
  if (realm.Math) moveMaths(patches, realm.Math as Holder);
  const lists = realm as Partial<typeof globalThis>;
  const typedPrototype: unknown = lists.Int8Array && Object.getPrototypeOf(lists.Int8Array.prototype);
  for (const prototype of [lists.Array?.prototype, typedPrototype]) {
    for (const name of ['sort', 'toSorted']) {
      spyOn(patches, prototype, name, {
        under: 'direction',
        suspect: ([compare], sorted) => typeof compare === 'function' && (sorted as unknown[]).length > 1 && name,
        answer: sortOtherwise,
        callsBack: true,
      });
    }
  }
}
