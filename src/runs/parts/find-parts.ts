// Finds the parts in the result of a `build`, and names them.

import { isPlainObject, isRecord } from '../../checks/arguments';
import { describe, refuse } from '../../checks/errors';
import { ownerOf } from '../../generator/detached';
import { GeneratorFields } from '../../generator/generator-fields';
import { Stream } from '../../generator/stream';
import { classNameOf } from '../../saving/json-copy';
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

/** `group` is the name of a kept group, for messages. */
export function findParts(built: unknown, group: string): Part[] {
  const parts: Part[] = [];
  const search = (name: string, value: unknown, depth: number): void => {
    // A build may give a lone part.
    const part = partOf(name || 'parts', value);
    if (part) {
      parts.push(part);
    } else if (depth > MAX_DEPTH) {
      refuse('Run', `part ${describe(fullName(group, name))}`, `at most ${MAX_DEPTH} levels deep`, depth);
    } else if (Array.isArray(value)) {
      for (let i = 0; i < value.length; i++) search(`${name}[${i}]`, value[i], depth + 1);
    } else if (isRecord(value) && isPlainObject(value)) {
      for (const key of Object.keys(value)) search(memberName(name, key), value[key], depth + 1);
    } else {
      refusePart(name && fullName(group, name), value);
    }
  };
  search('', built, 0);
  return parts;
}
