// The first step of a load: deciding which saved part and stream goes where. It reads only plain data, and changes nothing.

import { groupBy } from '../../support/lists/list-tools';
import { splitAtIndex } from '../parts/names';

type Seed = string | number | null;

/** As much of a part as tells which one it is. */
export interface PartOutline {
  readonly name: string;
  readonly kind: string;
  /** The place of its stream, if it draws. */
  readonly generator?: number;
  /** The seed that `build` gave that stream. Older saves lack it. */
  readonly builtSeed?: Seed;
  /** Whether that stream is a fork, whose seed is the same at every build. */
  readonly isFork?: boolean;
  /** A hash of its items, if it has any. */
  readonly list?: unknown;
}

export interface Outline {
  readonly parts: readonly PartOutline[];
  /** The seed of each stream, the root's first. */
  readonly seeds: readonly Seed[];
}

/** A stream starts as `build` made it. */
export const AS_BUILT = -1;

/** A stream starts on a new seed, since another has taken over the saved stream with its own. */
export const APART = -2;

export interface Plan {
  /** For each built part, the place of its saved one, or -1 if it is new. */
  readonly parts: number[];
  /** For each built stream, the place of its saved one, or `AS_BUILT` or `APART`. */
  readonly streams: number[];
  /** The places of the saved parts that are gone. */
  readonly gone: number[];
}

/** A part, and what is left of its name below the arrays that have been matched. */
interface Member {
  readonly place: number;
  readonly path: string;
  readonly part: PartOutline;
  readonly seed: Seed | undefined;
}

/** The parts within one element of an array. */
interface Element {
  readonly index: number;
  readonly members: Member[];
}

/** The data of an own part can go on in a `saveable`. */
const canBecome = (saved: string, built: string) => saved === built || (saved === 'own' && built === 'saveable');

function arraysAmong(members: Member[]): Map<string, Element[]> {
  const split = members.flatMap((member) => {
    const at = splitAtIndex(member.path);
    return at ? [{ ...at, member: { ...member, path: at.rest } }] : [];
  });
  const arrays = new Map<string, Element[]>();
  for (const [array, inArray] of groupBy(split, (each) => each.array)) {
    const byIndex = groupBy(inArray, ({ index }) => index);
    arrays.set(
      array,
      Array.from(byIndex, ([index, inner]) => ({ index, members: inner.map(({ member }) => member) })),
    );
  }
  return arrays;
}

/** The signs that only one of these elements has, and for each that element. */
function uniqueSigns(elements: Element[], signsOf: (element: Element) => unknown[]): Map<unknown, Element | null> {
  const holders = new Map<unknown, Element | null>();
  for (const element of elements) {
    for (const sign of new Set(signsOf(element))) holders.set(sign, holders.has(sign) ? null : element);
  }
  holders.delete(undefined);
  holders.delete(null);
  return holders;
}

const seedsOf = ({ members }: Element) => members.map(({ seed }) => seed);
const listsOf = ({ members }: Element) => members.map(({ part }) => part.list);
const isNamedData = ({ part }: Member) => (part.kind === 'saveable' || part.kind === 'own') && part.list !== undefined;
const namesOf = ({ members }: Element) => members.filter(isNamedData).map(({ part }) => part.list);
const shapeOf = ({ members }: Element) => members.map(({ path, part }) => `${path} ${part.kind}`).join();

/** Pairs the elements of an array by their seeds, then by their items, and by place only if neither tells. */
function pairElements(saved: Element[], built: Element[]): Map<Element, Element> {
  const pairs = new Map<Element, Element>();
  const taken = new Set<Element>();
  const offer = (element: Element | null | undefined, from: Element | null | undefined) => {
    if (!element || !from || pairs.has(element) || taken.has(from)) return;
    pairs.set(element, from);
    taken.add(from);
  };
  const pairBy = (signsOf: (element: Element) => unknown[]) => {
    const savedHolders = uniqueSigns(saved, signsOf);
    for (const [sign, element] of uniqueSigns(built, signsOf)) offer(element, savedHolders.get(sign));
  };
  pairBy(seedsOf);
  // Where seeds have told the others apart, a fork with a seed that the save lacks is somebody new.
  const seedsTell = pairs.size > 0 && saved.some(({ members }) => members.some(({ part }) => 'builtSeed' in part));
  const savedSeeds = new Set(saved.flatMap(seedsOf));
  const isNewFork = ({ part, seed }: Member) => part.isFork && !savedSeeds.has(seed);
  if (seedsTell) built = built.filter(({ members }) => !members.some(isNewFork));
  pairBy(listsOf);
  // The same goes for data with an `id` or `name` that the save lacks.
  const savedNames = new Set(saved.flatMap(namesOf));
  const namesTell = built.some((element) => namesOf(element).some((name) => savedNames.has(name)));
  const hasNewName = (element: Element) => namesOf(element).some((name) => !savedNames.has(name));
  if (namesTell) built = built.filter((element) => !hasNewName(element));
  pairBy(({ index }) => [index]);
  const left = groupBy(saved.filter((element) => !taken.has(element)).reverse(), shapeOf);
  for (const element of built) if (!pairs.has(element)) offer(element, left.get(shapeOf(element))?.pop());
  return pairs;
}

function pairMembers(saved: Member[], built: Member[], from: number[]): void {
  const byPath = new Map(saved.map((member) => [member.path, member]));
  for (const { place, path, part } of built) {
    const match = splitAtIndex(path) ? undefined : byPath.get(path);
    if (match && canBecome(match.part.kind, part.kind)) from[place] = match.place;
  }
  const savedArrays = arraysAmong(saved);
  for (const [name, elements] of arraysAmong(built)) {
    for (const [element, savedElement] of pairElements(savedArrays.get(name) ?? [], elements)) {
      pairMembers(savedElement.members, element.members, from);
    }
  }
}

function membersOf({ parts, seeds }: Outline): Member[] {
  return parts.map((part, place) => {
    const seed = part.builtSeed ?? seeds[part.generator ?? -1];
    return { place, path: part.name, part, seed };
  });
}

/**
 * A patch may move a helper to another generator, so a saved stream goes first to the one with its seed. One with another
 * seed, as after `reseed` or a rename, takes it only if it is still free: no two may end up as twins.
 */
function pairStreams(saved: Outline, built: Outline, parts: number[]): number[] {
  const candidates = built.seeds.map((): number[] => []);
  built.parts.forEach(({ generator }, place) => {
    const savedGenerator = saved.parts[parts[place]]?.generator;
    if (generator !== undefined && savedGenerator !== undefined) candidates[generator].push(savedGenerator);
  });
  const streams = built.seeds.map((seed, i) => candidates[i].find((each) => saved.seeds[each] === seed) ?? AS_BUILT);
  streams[0] = 0;
  const taken = new Set(streams);
  const movedSeeds = new Set<Seed>();
  streams.forEach((from, i) => {
    const free = from === AS_BUILT ? candidates[i].find((each) => !taken.has(each)) : undefined;
    if (free === undefined) return;
    streams[i] = free;
    taken.add(free);
    movedSeeds.add(saved.seeds[free]);
  });
  movedSeeds.delete(null);
  return streams.map((from, i) => (from === AS_BUILT && movedSeeds.has(built.seeds[i]) ? APART : from));
}

export function match(saved: Outline, built: Outline): Plan {
  const parts = built.parts.map(() => -1);
  pairMembers(membersOf(saved), membersOf(built), parts);
  const used = new Set(parts);
  const gone = [...saved.parts.keys()].filter((place) => !used.has(place));
  return { parts, streams: pairStreams(saved, built, parts), gone };
}
