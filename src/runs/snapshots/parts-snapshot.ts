// A set of parts as data: its generators and its parts.
//
// The format suits picky stores: names are values and never keys, no array is directly within an array, nothing
// depends on a null or an empty list, and the user's own data travels as JSON text.

import { isRecord } from '../../support/checks/arguments';
import { describe } from '../../support/checks/errors';
import { saveCurve, saveWithCurve } from '../../generator/curves';
import { GeneratorFields } from '../../generator/generator-fields';
import { saveStream, type GeneratorSnapshot } from '../../generator/stream-snapshot';
import type { SavedCurve, SavedDensity } from '../../generator/numbers/saved-curves';
import { Helper, type HelperSnapshot } from '../../saving/helper';
import { exactJson } from '../../saving/json-text';
import {
  SNAPSHOT_VERSION,
  integerField,
  openSnapshot,
  recordsField,
  refuseField,
  type Fields,
} from '../../saving/snapshot';
import { parseSnapshot } from '../../saving/snapshot-text';
import { kindOf } from '../kinds';
import { isHelper, readHelper, type Found, type Part } from '../parts/find-parts';
import { ownData } from '../parts/own-parts';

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
  /** The points of a custom curve that is a density. */
  density?: SavedDensity;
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

function savePart(part: Part, place: number, setName: string): SavedPart {
  const { name, kind, rng } = part;
  const saved: SavedPart = { name, kind };
  if (rng) saved.generator = place;
  if (rng?._curve) Object.assign(saved, saveCurve(rng));
  if (kind === 'own') saved.json = exactJson(ownData(part, setName));
  if (!isHelper(part)) return saved;
  const helper = part.object as Helper;
  // Through the public method, on which a test may have put a spy.
  const snapshot = readHelper(part, setName, () => helper.save());
  const state = Object.assign(snapshot, helper._inRun());
  if (kindOf(kind)!.isSavedAsText) saved.json = exactJson(state);
  else saved.state = state;
  return saved;
}

export function saveParts(root: GeneratorFields, { saved, streams, places }: Found, setName: string): PartSetData {
  return {
    generators: streams.map((stream, place) => (place === 0 ? saveWithCurve(root) : saveStream(stream))),
    parts: saved.map((part, i) => savePart(part, places[i], setName)),
  };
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

function editNested(value: unknown, edit: (snapshot: Fields) => Fields): unknown {
  if (Array.isArray(value)) return value.map((inner) => editNested(inner, edit));
  if (!isRecord(value)) return value;
  const copy = Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, editNested(inner, edit)]));
  return copy.version === SNAPSHOT_VERSION ? edit(copy) : copy;
}

/** A part with a helper's snapshot edited, or each of the library's snapshots within the data of an own part. */
export function editSnapshots(part: SavedPart, edit: (snapshot: Fields) => Fields): SavedPart {
  const { kind, state, json } = part;
  if (state) return { ...part, state: edit(state) as HelperSnapshot };
  if (json === undefined) return part;
  const data = parseSnapshot(json);
  return { ...part, json: exactJson(kind === 'own' ? editNested(data, edit) : edit(data as Fields)) };
}
