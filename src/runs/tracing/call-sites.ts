// Reads the caller out of a stack. V8 and Hermes write `at name (file:1:2)`, and others `name@file:1:2`.

export interface CallSite {
  readonly site: string | null;
  readonly column: number | null;
}

/** A native frame has no place, or on Bun one such as `native:1:11`. */
const hasPlace = (frame: string) => /:\d+\)?$/.test(frame) && !/[( ]native(:\d+)+\)?$/.test(frame);

const framesIn = ({ stack = '' }: Error) => stack.split('\n').filter(hasPlace);

const placeOf = (frame?: string) => frame?.replace(/^\s*at (?:.*? \((?:address at )?(.*)\)$)?|^[^@]*@/, '$1');

/** The file, line and column of each frame, the innermost first. */
export const placesIn = (error: Error) => framesIn(error).map((frame) => placeOf(frame)!);

/** Sets how many frames an error records, where the engine has such a limit and lets it be set. Gives the limit before. */
export function limitFrames(limit: unknown): unknown {
  const before = (Error as { stackTraceLimit?: unknown }).stackTraceLimit;
  if (before !== undefined) Reflect.set(Error, 'stackTraceLimit', limit);
  return before;
}

/** The caller of the function that made the error, past the library's own frame if that is at the given place. */
export function siteIn(error: Error, libraryPlace?: string): CallSite {
  const frames = framesIn(error);
  const caller = placeOf(frames[1]);
  const place = caller === libraryPlace ? placeOf(frames[2]) : caller;
  const found = /^(.*:\d+):(\d+)$/.exec(place ?? '');
  return found ? { site: found[1], column: Number(found[2]) } : { site: place ?? null, column: null };
}

interface Detachable {
  _detached?(): unknown;
}

const detachedPlaces = /* @__PURE__ */ new WeakMap<object, string | undefined>();

/** Where a detached function calls its owner. Minifiers and engines drop the frame's name, so it is found by a dry run. */
function detachedPlace(detached: () => unknown): string | undefined {
  if (!detachedPlaces.has(detached)) {
    const notePlace = () => void detachedPlaces.set(detached, placeOf(framesIn(new Error())[1]));
    detached.call({ random: notePlace, _next: notePlace });
  }
  return detachedPlaces.get(detached);
}

/** The user's call that led to a method of this object, in which the error was made. */
export function callerOf(error: Error, object: object): CallSite {
  const { _detached: detached } = object as Detachable;
  return siteIn(error, detached && detachedPlace(detached));
}
