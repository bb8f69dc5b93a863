// Which saved item each item of a changed list is. The surest evidence goes first, and place in the list last.

import { groupBy } from '../support/lists/list-tools';
import { isRenamedDetail, likelyKey, type ItemKey } from './item-keys';

/** What is known of a list's items. */
export interface KeyedList {
  readonly keys: readonly ItemKey[];
  /** Their nested plain data, if any item has some. */
  readonly details?: readonly string[];
  /** The class instances within them, if any item has one. */
  readonly marks?: readonly string[];
  /** Other keys, by which a save from before an `id` or a `key` option may know them. */
  readonly aliases?: readonly (readonly ItemKey[])[];
}

/** What an item is known by, or undefined if this kind of evidence says nothing of it. */
type Evidence = (list: KeyedList, place: number) => unknown;

const byKey: Evidence = ({ keys }, place) => keys[place];
const byLikelyKey: Evidence = ({ keys, details }, place) => likelyKey(keys[place], details?.[place]);
const byContents: Evidence = ({ keys, details }, place) =>
  `${typeof keys[place]}:${keys[place]}\n${details?.[place] ?? ''}`;
const byInstances: Evidence = (list, place) => `${byContents(list, place)}\n${list.marks![place]}`;
const byNewName: Evidence = (list, place) =>
  isRenamedDetail(list.details?.[place]) ? byLikelyKey(list, place) : undefined;

export class Matching {
  /** For each item, its place in the saved list, or -1 if it is new. */
  readonly from: number[];
  /** For each saved item, its place now, or -1 if it is gone. */
  readonly to: number[];
  /** Saved items whose instances show that they are gone, although others look like them. */
  private readonly gone = new Set<number>();

  constructor(
    readonly saved: KeyedList,
    readonly current: KeyedList,
  ) {
    this.from = current.keys.map(() => -1);
    this.to = saved.keys.map(() => -1);
  }

  link(savedPlace: number, place: number): void {
    this.from[place] = savedPlace;
    this.to[savedPlace] = place;
  }

  /** Of the given places, pairs the free ones that are known by the same thing, in order. Gives those now paired. */
  pair(savedPlaces: number[], places: number[], savedAs: Evidence = byContents, knownAs = savedAs): number[] {
    const free = savedPlaces.filter((place) => this.to[place] < 0 && !this.gone.has(place)).reverse();
    const waiting = groupBy(free, (place) => savedAs(this.saved, place));
    waiting.delete(undefined);
    const paired = [];
    for (const place of places) {
      if (this.from[place] >= 0) continue;
      const savedPlace = waiting.get(knownAs(this.current, place))?.pop();
      if (savedPlace === undefined) continue;
      this.link(savedPlace, place);
      paired.push(place);
    }
    return paired;
  }

  /** Pairs the items that are beyond doubt. */
  pairSure(savedPlaces: number[], places: number[]): void {
    this.pair(savedPlaces, places, byNewName, byLikelyKey);
    if (this.saved.marks && this.current.marks) this.pairByInstances(savedPlaces, places);
    this.pair(savedPlaces, places);
  }

  /** Pairs the items that have gained an `id` or a `key` since the save. */
  pairByAliases(savedPlaces: number[], places: number[]): void {
    for (const alias of this.current.aliases ?? []) this.pair(savedPlaces, places, byLikelyKey, (_, at) => alias[at]);
  }

  /**
   * Pairs all that it can of the given places, in the end by key alone, since nested data may have been rebalanced.
   * Gives the places for which that was a guess among items that differ only in nested data.
   */
  pairAll(savedPlaces: number[], places: number[]): number[] {
    this.pairSure(savedPlaces, places);
    this.pairByAliases(savedPlaces, places);
    const loose = this.pair(savedPlaces, places, byKey);
    const ambiguous = new Set(loose.length > 0 ? [this.saved, this.current].flatMap(ambiguousKeys) : []);
    return loose.filter((place) => ambiguous.has(this.current.keys[place]));
  }

  /** Instances may be numbered anew in each process, so they count only among look-alikes of which some are found again. */
  private pairByInstances(savedPlaces: number[], places: number[]): void {
    const paired = this.pair(savedPlaces, places, byInstances);
    const trusted = new Set(paired.map((place) => byContents(this.current, place)));
    const present = new Set(this.current.keys.map((_, place) => byInstances(this.current, place)));
    for (const place of savedPlaces) {
      const isMissing = !present.has(byInstances(this.saved, place));
      if (isMissing && trusted.has(byContents(this.saved, place))) this.gone.add(place);
    }
  }
}

function ambiguousKeys({ keys, details }: KeyedList): ItemKey[] {
  const someDetail = new Map(keys.map((key, place) => [key, details?.[place]]));
  return keys.filter((key, place) => someDetail.get(key) !== details?.[place]);
}

/** Whether some item of two equally long lists has clearly taken another's place. */
export function showsReordering(saved: KeyedList, current: KeyedList): boolean {
  const evidence = saved.marks && current.marks ? byInstances : byContents;
  const moved = [...current.keys.keys()].filter((place) => evidence(saved, place) !== evidence(current, place));
  return new Matching(saved, current).pair(moved, moved, evidence).length > 0;
}
