// Finds the parts in the result of a `build`, and names them.

import { isPlainObject, isRecord } from '../../support/checks/arguments';
import { describe, refuse } from '../../support/checks/errors';
import { ownerOf } from '../../generator/detached';
import type { GeneratorFields } from '../../generator/generator-fields';
import { identityOf, type Stream } from '../../generator/stream';
import type { Helper } from '../../saving/helper';
import { classNameOf } from '../../saving/json-copy';
import type { Fields } from '../../saving/snapshot';
import { fullName, memberName } from './names';
import { isSaveable } from './own-parts';

/** Something that a `build` made. */
export interface Part {
  /** Its path in the result, such as `enemies.decks[0]`. */
  readonly name: string;
  /**
   * A helper's kind; or `generator`, `own` for the user's object, `stateless` for one that only draws, or `fixed` for a
   * function, noise or scatter, which is not saved.
   */
  readonly kind: string;
  readonly object: object;
  /** The generator that it is, or draws from. */
  readonly rng: GeneratorFields | null;
}

/**
 * What the arrays and plain objects within a `build`'s result held: each one, its number of keys, and then each key and
 * its value. It is one flat list, since every frame checks it for every entity.
 */
export type Layout = readonly unknown[];

/** The different streams that a root and some parts draw from, the root's first. */
export interface Streams {
  readonly streams: Stream[];
  /** For each part the place of its stream, or -1. */
  readonly places: number[];
}

/** The parts in a `build`'s result. `places` are those of the saved ones. */
export interface Found extends Streams {
  readonly all: Part[];
  readonly saved: Part[];
  readonly layout: Layout;
}

export const isSaved = ({ kind }: Part) => kind !== 'fixed';

export const isHelper = ({ kind }: Part) =>
  kind !== 'generator' && kind !== 'stateless' && kind !== 'own' && kind !== 'fixed';

export const isFunction = ({ kind, object }: Part) => kind === 'fixed' && typeof object === 'function';

/** Whether it is the user's code, which may hold anything. */
export const isCode = (part: Part) => part.kind === 'own' || isFunction(part);

/** Deeper than this is almost surely a cycle. */
const MAX_DEPTH = 32;

/** The library's objects are known by their fields, so that a proxy or a second copy of the package passes too. */
interface Marks {
  _stage?: unknown;
  _stream?: Stream;
  _rng?: GeneratorFields | null;
  _kind?: string;
}

function partOf(name: string, given: unknown): Part | null {
  const value = typeof given === 'function' && !isSaveable(given) ? (ownerOf(given) ?? given) : given;
  const object = Object(value) as object & Marks;
  const { _kind: kind, _rng: rng } = object;
  if (object._stage && object._stream) return { name, kind: 'generator', object, rng: object as GeneratorFields };
  if (kind && rng?._stream) return { name, kind, object, rng };
  if (kind === 'saveable') return { name, kind, object, rng: null };
  if (isSaveable(value)) return { name, kind: 'own', object, rng: null };
  if (kind === 'stateless' || typeof value === 'function') return { name, kind: 'fixed', object, rng: null };
  return null;
}

function refusePart(name: string, value: unknown): never {
  const className = classNameOf(value);
  // Text is not quoted, since it may be the seed.
  const shown = typeof value === 'string' ? 'text' : describe(value);
  const got = className ? `an instance of ${className}` : shown;
  throw new TypeError(
    `Run: ${name ? `part ${describe(name)}` : "build's result"} must be a generator, a helper, an object with save and ` +
      `restore, or a plain object or array of those, got ${got}, which would not be saved. Wrap the game's own plain ` +
      'data in saveable(...). For data that follows from the seed, give a function that makes it',
  );
}

export function streamsOf(root: GeneratorFields, parts: Part[]): Streams {
  const streams = [root._stream];
  const known = new Map([[identityOf(root._stream), 0]]);
  const places = parts.map(({ rng }) => {
    if (!rng) return -1;
    const identity = identityOf(rng._stream);
    if (!known.has(identity)) known.set(identity, streams.push(rng._stream) - 1);
    return known.get(identity)!;
  });
  return { streams, places };
}

/** `setName` is that of a kept group, for messages. */
export function findParts(root: GeneratorFields, built: unknown, setName: string): Found {
  const all: Part[] = [];
  const layout: unknown[] = [];
  const noteHolder = (holder: object) => {
    const members = Object.entries(holder);
    layout.push(holder, members.length);
    for (const [key, value] of members) layout.push(key, value);
  };
  const search = (name: string, value: unknown, depth: number): void => {
    // A build may give a lone part.
    const part = partOf(name || 'parts', value);
    if (part) {
      all.push(part);
    } else if (depth > MAX_DEPTH) {
      refuse('Run', `part ${describe(fullName(setName, name))}`, `at most ${MAX_DEPTH} levels deep`, depth);
    } else if (Array.isArray(value)) {
      noteHolder(value);
      for (let i = 0; i < value.length; i++) search(`${name}[${i}]`, value[i], depth + 1);
    } else if (isRecord(value) && isPlainObject(value)) {
      noteHolder(value);
      for (const key of Object.keys(value)) search(memberName(name, key), value[key], depth + 1);
    } else {
      refusePart(name && fullName(setName, name), value);
    }
  };
  search('', built, 0);
  const saved = all.filter(isSaved);
  const { streams, places } = streamsOf(root, saved);
  return { all, saved, streams, places, layout };
}

export function isUnchanged(layout: Layout): boolean {
  for (let at = 0; at < layout.length;) {
    const holder = layout[at++] as Fields;
    const count = layout[at++] as number;
    const end = at + 2 * count;
    for (const key in holder) {
      if (at === end || key !== layout[at++] || holder[key] !== layout[at++]) return false;
    }
    if (at !== end) return false;
  }
  return true;
}

/** A `saveable` may hold what cannot be saved, and its error does not know the part's name. */
export function readHelper<T>({ name, kind, object }: Part, setName: string, read: (helper: Helper) => T): T {
  try {
    return read(object as Helper);
  } catch (error) {
    if (kind === 'saveable') (error as Error).message += `, in part ${describe(fullName(setName, name))}`;
    throw error;
  }
}
