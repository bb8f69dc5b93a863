// A group as data: its generators and its parts.
//
// The format suits picky stores: names are values and never keys, no array is directly within an array, nothing
// depends on a null or an empty list, and the user's own data travels as JSON text.

import { isRecord } from '../../checks/arguments';
import { describe } from '../../checks/errors';
import { saveCurve } from '../../generator/curves';
import { GeneratorFields } from '../../generator/generator-fields';
import { Stream, identityOf } from '../../generator/stream';
import { saveStream, type GeneratorSnapshot } from '../../generator/stream-snapshot';
import type { SavedCurve } from '../../numbers/picks';
import { Helper, type HelperSnapshot } from '../../saving/helper';
import { copyJson } from '../../saving/json-copy';
import { SNAPSHOT_VERSION, integerField, openSnapshot, recordsField, refuseField } from '../../saving/snapshot';
import { parseSnapshot } from '../../saving/snapshot-text';
import { isHelper, type Part } from '../parts/find-parts';
import { fullName } from '../parts/names';
import type { Saveable } from '../parts/own-parts';

/** A part within a {@link RunSnapshot}. */
export interface SavedPart {
  /** Its path in `parts`, such as `enemies.decks[0]`. */
  name: string;
  /** A helper's kind, `'generator'`, `'stateless'` or `'own'`. */
  kind: string;
  /** The place in `generators` of the stream that it draws from. */
  generator?: number;
  /** For a part within an array, the seed that `build` gave that stream, which play may have changed since. */
  builtSeed?: string | number;
  /** For a part within an array that has no list, a hash of its starting cards, or of its data's `id` or `name`. */
  builtAs?: string;
  /** The curve that it draws with, if any. */
  curve?: SavedCurve;
  /** A helper's snapshot. */
  state?: HelperSnapshot;
  /** In place of `state`, the JSON text of a snapshot that holds data of the user's. */
  json?: string;
}

export interface PartSetData {
  /** The root's stream, then each other one that a part draws from. */
  readonly generators: GeneratorSnapshot[];
  readonly parts: SavedPart[];
}

export function ownData({ name, object }: Part, group: string): unknown {
  return copyJson('Run', `what part ${describe(fullName(group, name))} saves`, (object as Saveable).save());
}

function helperSnapshot({ name, kind, object }: Part, group: string): HelperSnapshot {
  const helper = object as Helper;
  if (kind !== 'saveable') return Object.assign(helper.save(), helper._inRun());
  try {
    return helper.save();
  } catch (error) {
    (error as Error).message += `, in part ${describe(fullName(group, name))}`;
    throw error;
  }
}

/** The different streams that a root and its parts draw from, and for each part the place of its own, or -1. */
export function streamsOf(root: GeneratorFields, parts: Part[]): { streams: Stream[]; places: number[] } {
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

export function saveParts(root: GeneratorFields, parts: Part[], group: string): PartSetData {
  const { streams, places } = streamsOf(root, parts);
  const generators = streams.map((stream, place) => saveStream(stream, place === 0 ? saveCurve(root._curve) : null));
  const savedParts = parts.map((part, i) => {
    const { name, kind, rng } = part;
    const saved: SavedPart = { name, kind };
    if (rng) saved.generator = places[i];
    if (rng?._curve) saved.curve = saveCurve(rng._curve);
    if (kind === 'own') saved.json = JSON.stringify(ownData(part, group));
    if (!isHelper(part)) return saved;
    const state = helperSnapshot(part, group);
    if ((part.object as Helper)._holdsUserData) saved.json = JSON.stringify(state);
    else saved.state = state;
    return saved;
  });
  return { generators, parts: savedParts };
}

/** Checks as much as is possible without the parts themselves. */
export function readParts(data: Record<string, unknown>): PartSetData {
  const generators = recordsField('generators', data.generators).map((generator) => openSnapshot(generator));
  if (generators.length === 0) refuseField('generators', "a list that starts with the root's", data.generators);
  const parts = recordsField('parts', data.parts);
  const names = new Set<string>();
  for (const { name, kind, generator = 0 } of parts) {
    if (typeof name !== 'string' || names.has(name)) refuseField('part names', 'different texts', name);
    if (typeof kind !== 'string') refuseField(`kind of ${describe(name)}`, 'text', kind);
    integerField('generator', generator, generators.length - 1);
    names.add(name);
  }
  return { generators, parts } as unknown as PartSetData;
}

type Data = Record<string, unknown>;

function editNested(value: unknown, edit: (snapshot: Data) => Data): unknown {
  if (Array.isArray(value)) return value.map((inner) => editNested(inner, edit));
  if (!isRecord(value)) return value;
  const copy = Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, editNested(inner, edit)]));
  return copy.version === SNAPSHOT_VERSION ? edit(copy) : copy;
}

/** A part with a helper's snapshot edited, or each of the library's snapshots within the data of an own part. */
export function editSnapshots(part: SavedPart, edit: (snapshot: Data) => Data): SavedPart {
  const { kind, state, json } = part;
  if (state) return { ...part, state: edit(state) as HelperSnapshot };
  if (json === undefined) return part;
  const data = parseSnapshot(json);
  return { ...part, json: JSON.stringify(kind === 'own' ? editNested(data, edit) : edit(data as Data)) };
}
