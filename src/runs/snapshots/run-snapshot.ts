import { isRecord, isTextOrNumber } from '../../support/checks/arguments';
import type { GeneratorSnapshot } from '../../generator/stream-snapshot';
import {
  SNAPSHOT_VERSION,
  integerField,
  openSnapshot,
  optionalList,
  recordsField,
  refuseField,
} from '../../saving/snapshot';
import { checkText, textCheckOf } from '../../saving/snapshot-text';
import { readParts, type PartSetData, type SavedPart } from './parts-snapshot';
import {
  readSavedKept,
  readSavedLabels,
  writeKept,
  type FindSealed,
  type SavedKept,
  type SealedKept,
} from './kept-snapshot';

/** A stream within a {@link RunSnapshot}. */
export interface SavedStream {
  /** Its labels, as text. */
  labels: string[];
  /** Its generator's snapshot. */
  generator: GeneratorSnapshot;
}

/** A whole run as plain JSON data. */
export interface RunSnapshot {
  /** The format's version: 2 if it has `kept` or `salt`, which a reader of 1 would pass over, and otherwise 1. */
  version: number;
  /** Always `'run'`. */
  kind: string;
  /** The seed that the run was built from. */
  seed: string | number;
  /** The key of that seed. Present if it is not plain ASCII. */
  forkKey?: string;
  /** The root's stream, then each other one that a part draws from. */
  generators: GeneratorSnapshot[];
  /** The parts that have anything to save. */
  parts: SavedPart[];
  /** The streams that have left their start. */
  streams: SavedStream[];
  /** The kept groups that are not as built. Present if there are any. */
  kept?: SavedKept[];
  /** What new kept groups derive from. Present only in a run from `copy({ reseed })`. */
  salt?: string;
  /** A short hash of each rename that was in force. Present if any was. */
  renamed?: string[];
  /** The number of traced calls. Present only if an equal snapshot was saved at another point of the trace. */
  traced?: number;
  /** Shows a wrong encoding. Present if any text is not ASCII. */
  textCheck?: number;
}

const VERSION_WITH_KEPT = 2;

/** A run's snapshot, as a load works on it. */
export interface RunData {
  readonly seed: string | number;
  readonly forkKey?: string;
  readonly main: PartSetData;
  readonly streams: SavedStream[];
  readonly kept: SealedKept[];
  readonly salt?: string;
  readonly renamed: string[];
  readonly traced?: number;
}

/** All the text that a wrong encoding could change, and so silently turn into another world, part or stream. */
function textOf({ seed, main, streams }: RunData): string {
  let text = String(seed);
  for (const { name, json } of main.parts) text += name + (typeof json === 'string' ? json : '');
  for (const { labels } of streams) for (const label of labels) text += label;
  return text;
}

export function writeRunSnapshot(run: RunData): RunSnapshot {
  const { seed, forkKey, main, streams, kept, salt, renamed, traced } = run;
  const version = kept.length > 0 || salt !== undefined ? VERSION_WITH_KEPT : SNAPSHOT_VERSION;
  const snapshot: RunSnapshot = { version, kind: 'run', seed, generators: main.generators, parts: main.parts, streams };
  if (forkKey !== undefined) snapshot.forkKey = forkKey;
  if (kept.length > 0) snapshot.kept = kept.map(writeKept);
  if (salt !== undefined) snapshot.salt = salt;
  if (renamed.length > 0) snapshot.renamed = renamed;
  if (traced !== undefined) snapshot.traced = traced;
  return Object.assign(snapshot, textCheckOf(textOf(run)));
}

function readSavedStreams(streams: unknown): SavedStream[] {
  return recordsField('streams', streams).map(({ labels, generator }) => {
    if (!isRecord(generator)) refuseField("stream's generator", 'an object', generator);
    return { labels: readSavedLabels(labels), generator: generator as unknown as GeneratorSnapshot };
  });
}

/** Checks all of a snapshot that can be checked before there is a run to load it into. */
export function readRunSnapshot(snapshot: unknown, findSealed?: FindSealed): RunData {
  const data = openSnapshot(snapshot, 'run', VERSION_WITH_KEPT);
  const { seed, forkKey, salt, traced } = data as Partial<RunSnapshot>;
  if (!isTextOrNumber(seed)) refuseField('seed', 'text or a number', seed);
  if (salt !== undefined && typeof salt !== 'string') refuseField('salt', 'text', salt);
  const run = {
    seed: seed!,
    forkKey,
    main: readParts(data),
    streams: readSavedStreams(data.streams),
    kept: readSavedKept(data.kept, findSealed),
    salt,
    renamed: optionalList('renamed', data.renamed).map(String),
    traced: traced === undefined ? undefined : integerField('traced', traced),
  };
  if (data.version === VERSION_WITH_KEPT && run.kept.length === 0 && salt === undefined) {
    refuseField('kept', 'present in version 2', data.kept);
  }
  checkText(textOf(run), data);
  return run;
}
