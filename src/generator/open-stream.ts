// From what a user passes as a seed and a source, to a stream.

import { isRecord } from '../support/checks/arguments';
import { refuseName, refuseType } from '../support/checks/errors';
import { warnOnce } from '../support/checks/warnings';
import { deriverOf } from '../seeds/derivers';
import { hashState } from '../seeds/hash';
import { isDate, readSeed, seedText, warnIfSave } from '../seeds/seed';
import { wordByWord } from '../seeds/words';
import { BUILT_IN, builtInAlgorithm, type Algorithm } from '../sources/built-in';
import { adaptSource, isSource } from '../sources/custom';
import { adaptFloatAlgorithm } from '../sources/float-algorithm';
import { isFloatAlgorithm } from '../sources/float-contract';
import { watcherOf } from '../sources/narrow-words';
import { ForeignAdapter, isForeign } from '../sources/foreign';
import type { Turns } from '../sources/rotation';
import type { Source } from '../sources/source';
import { Stream, algorithmOf, blankSource, keyOf, type Origin } from './stream';

const FACTORY_RESULT = '{ name, next, getState, setState } (for seedrandom and its kin, see seedwright/sources)';

/** The algorithm that a `source` option names. */
export function readAlgorithm(method: string, source: unknown): Algorithm {
  if (typeof source === 'function') {
    // `seedwright/secure` is built apart, so its algorithm is known by a field.
    const { _algorithm: own } = source as { _algorithm?: Algorithm };
    if (own) return own;
    return (key) => {
      const made: unknown = source([...key]);
      if (!isSource(made)) refuseType(method, "the source factory's result", FACTORY_RESULT, made);
      return adaptSource(made, watcherOf(source));
    };
  }
  if (isFloatAlgorithm(source)) return adaptFloatAlgorithm(source);
  return (
    (typeof source === 'string' && builtInAlgorithm(source)) ||
    refuseName(
      method,
      'source',
      `${Object.keys(BUILT_IN).join(', ')} or a factory, or a float algorithm as from seedwright/sources`,
      source,
    )
  );
}

/** Starts a stream from anything that `new Generator` takes as its seed. */
export function openStream(
  method: string,
  given: unknown,
  algorithm: Algorithm | null,
  turns: Turns | null = null,
): Stream {
  const deriver = deriverOf({ algorithm });
  if ((typeof given === 'object' || typeof given === 'function') && (isSource(given) || isForeign(given))) {
    deriver.refuse?.('a source');
    const stream = isSource(given)
      ? streamOfSource(given, algorithm)
      : new Stream(new ForeignAdapter(given), { seed: null, key: null, algorithm, turns: null });
    stream.noteSourceShared();
    if ('getState' in given) stream.shareSource(given);
    return stream;
  }
  if (isStreamOfOtherCopy(given)) refuseOtherCopy();
  if (isRecord(given)) checkIsNoMistake(method, given);
  warnIfSave(method, given);
  if (given === undefined || given === null) algorithm?.checkTakesText?.();
  const seed = readSeed(method, 'seed', given ?? deriver.freshSeed());
  if (algorithm?.givesFloats && (typeof given === 'bigint' || isDate(given))) {
    warnOnce(
      'seed as text',
      `${method} passes a Date or bigint to a float algorithm as text, which its old package may not have done. Pass a number or text.`,
    );
  }
  return streamAt({ seed, key: deriver.hash(seedText(seed)), algorithm, turns });
}

/** Names the cure for the objects that people pass in the place of a seed. */
function checkIsNoMistake(method: string, given: Record<string, unknown>): void {
  const refuseSeed = (got: string) => {
    throw new TypeError(`${method}: seed must be a string, finite number, bigint or Date, got ${got}`);
  };
  if (isFloatAlgorithm(given)) refuseSeed('a float algorithm. Pass it as an option: (seed, { source })');
  if (typeof given.next === 'function') {
    refuseSeed('an object with next(). If that gives floats, wrap it: new Generator(() => old.next())');
  }
  if ('version' in given) refuseSeed('a save. To load it, use from or restore');
}

/** Up to 1.3.0, `rawSource` was called `unsettled`. */
const isStreamOfOtherCopy = (given: unknown) =>
  isRecord(given) && 'origin' in given && ('rawSource' in given || 'unsettled' in given);

function refuseOtherCopy(): never {
  throw new TypeError(
    'This generator class comes from another copy of seedwright than runClassFor does, as when an app has both import ' +
      'and require of the package, or two versions of it. Take both from one copy',
  );
}

/** With no seed to go by, forks derive from the state that the source arrives in. */
function streamOfSource(given: Source, offered: Algorithm | null): Stream {
  const source = adaptSource(given);
  const { name } = source;
  const algorithm = builtInAlgorithm(name) ?? (offered && blankSource(offered, null).name === name ? offered : null);
  return new Stream(source, { seed: null, key: hashState(name, source.getState()), algorithm, turns: null });
}

/** A stream at the start of an origin that has a seed. */
export function streamAt(origin: Origin): Stream {
  const start = algorithmOf(origin);
  return new Stream(wordByWord(start, origin.turns)(keyOf(origin), seedText(origin.seed!), origin.seed!), origin);
}
