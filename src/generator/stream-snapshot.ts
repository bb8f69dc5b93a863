import { isRecord } from '../support/checks/arguments';
import { describe } from '../support/checks/errors';
import { SnapshotError } from '../support/checks/snapshot-error';
import type { CurveKeys, SavedCurve, SavedDensity } from './numbers/saved-curves';
import { SNAPSHOT_VERSION, blameSnapshot, refuseField, type Commit } from '../saving/snapshot';
import { toHex } from '../seeds/bytes';
import { deriverOf } from '../seeds/derivers';
import { isPlainAscii, readSeed, seedText } from '../seeds/seed';
import { builtInAlgorithm } from '../sources/built-in';
import { isSource } from '../sources/custom';
import type { Deriver } from '../sources/deriver';
import { ForeignAdapter, isForeign } from '../sources/foreign';
import { ROTATION_PREFIXES } from '../sources/rotation';
import type { Key } from '../sources/source';
import { openStream, readAlgorithm } from './open-stream';
import { Stream, blankSource, keyOf, type Origin } from './stream';

/** A generator as plain JSON data. */
export interface GeneratorSnapshot {
  /** The format's version: 1. */
  version: number;
  /** The algorithm's name, after `words:` or `words:call:` for a generator from `fromWords`. */
  source: string;
  /** The seed, or null if a source object was given. */
  seed: string | number | null;
  /** The source's state, as unsigned 32-bit integers, or as any finite numbers for a foreign one. */
  state: number[];
  /** The weighting curve, or null. */
  curve: SavedCurve;
  /** The points of a custom curve that is a density, with the greatest height scaled to 1. */
  density?: SavedDensity;
  /** What forks derive from. Present for a source object, or if `seed` is not plain ASCII. */
  forkKey?: string;
  /** What noise and scatter derive from. Present only in a run from `copy({ reseed })`. */
  worldKey?: string;
}

export function saveStream(stream: Stream, { curve, density }: CurveKeys = { curve: null }): GeneratorSnapshot {
  const { origin } = stream;
  const snapshot: GeneratorSnapshot = {
    version: SNAPSHOT_VERSION,
    source: stream.rawSource.name,
    seed: origin.seed,
    state: stream.state(),
    curve,
  };
  if (density) snapshot.density = density;
  if (needsForkKey(origin)) snapshot.forkKey = toHex(keyOf(origin));
  if (origin.worldKey) snapshot.worldKey = toHex(origin.worldKey);
  return snapshot;
}

/**
 * Text that is not ASCII can be garbled by a wrong file encoding, or normalised differently by another engine, and the
 * forks of a loaded game would then differ with no error.
 */
export function needsForkKey({ seed, key, isKeySaved }: Origin): boolean {
  return key !== null && (seed === null || isKeySaved || !isPlainAscii(String(seed)));
}

export function stageStream(stream: Stream, data: Record<string, unknown>): Commit {
  const source = stream.rawSource;
  // A source that hides its state says so before anything else is found wrong.
  if (source.hidesState) source.getState();
  if (data.source !== source.name) {
    refuseField(
      'source',
      `"${source.name}" (Generator.from loads other algorithms, if need be with theirs as source)`,
      data.source,
    );
  }
  const hasNoSeed = source instanceof ForeignAdapter && source.name === 'foreign';
  const origin = hasNoSeed ? stream.origin : readOrigin(data, stream.origin);
  const state = (data.state ?? []) as number[];
  blameSnapshot("The snapshot's state is unusable", () => source.tryState(state));
  return () => {
    stream.noteChange();
    // Helpers that are not restored keep the first draws that were pending before.
    stream.flush();
    // A run's stream may have got a new source since, by following its root.
    stream.rawSource.setState(state);
    stream.origin = origin;
    stream.watcher?.noteOrigin();
  };
}

function readKey(field: string, digits: unknown, deriver: Deriver): Key {
  const length = 8 * deriver.hash('').length;
  if (typeof digits !== 'string' || digits.length !== length || /[^\da-f]/.test(digits)) {
    throw new SnapshotError(`The snapshot's ${field} must be ${length} hexadecimal digits`);
  }
  return digits.match(/.{8}/g)!.map((word) => parseInt(word, 16)) as unknown as Key;
}

export function readOrigin(data: Record<string, unknown>, own: Origin): Origin {
  const { seed: given = null, forkKey } = data;
  if (given === null && forkKey === undefined) refuseField('seed', 'text or a number', data.seed);
  const deriver = deriverOf(own);
  const worldKey = data.worldKey === undefined ? undefined : readKey('worldKey', data.worldKey, deriver);
  const hasPlainKeys = forkKey === undefined && !own.isKeySaved && !worldKey && !own.worldKey;
  if (given === own.seed && given !== null && hasPlainKeys) return own;
  const seed =
    given === null ? null : blameSnapshot("The snapshot's seed is unusable", () => readSeed('restore', 'seed', given));
  const isKeySaved = seed === null || forkKey !== undefined;
  const key = isKeySaved ? readKey('forkKey', forkKey, deriver) : deriver.hash(seedText(seed));
  return { ...own, seed, key, isKeySaved, worldKey };
}

/** A stream of the snapshot's algorithm, ready to be restored. `option` is the `source` option of `Generator.from`. */
export function streamFor(data: Record<string, unknown>, option: unknown): Stream {
  if (isSource(option) || (isRecord(option) && isForeign(option))) return openStream('Generator.from', option, null);
  const name = typeof data.source === 'string' ? data.source : '';
  const turns = (['call', 'pick'] as const).find((each) => name.startsWith(ROTATION_PREFIXES[each])) ?? null;
  const algorithm =
    option === undefined
      ? builtInAlgorithm(turns ? name.slice(ROTATION_PREFIXES[turns].length) : name)
      : readAlgorithm('Generator.from', option);
  if (!algorithm) refuseField('source', 'built in, or passed again as the source option', data.source);
  const source = blankSource(algorithm, turns, data.seed);
  if (source.name !== data.source) {
    throw new SnapshotError(
      `The snapshot's source is ${describe(data.source)}, but the source option is "${source.name}"`,
    );
  }
  return new Stream(source, { seed: null, key: null, algorithm, turns });
}
