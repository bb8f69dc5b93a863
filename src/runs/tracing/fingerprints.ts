// Hashes of a run's state. Machines compare them across versions, so what goes into one must never change.

import { isRecord } from '../../checks/arguments';
import { saveCurve } from '../../generator/curves';
import { GeneratorFields } from '../../generator/generator-fields';
import { identityOf } from '../../generator/stream';
import { Helper } from '../../saving/helper';
import { parseSnapshot } from '../../saving/snapshot-text';
import type { Deriver } from '../../sources/deriver';
import { isHelper, isSaved, type Part } from '../parts/find-parts';
import { ownData, type SavedPart } from '../snapshots/parts-snapshot';
import { hashOf } from './hash-of';
import { openKept, type SavedKept } from '../snapshots/kept-snapshot';
import { fullName, keptName } from '../parts/names';

/** A name, and what its fingerprint is the hash of. */
export type Row = [name: string, state: unknown];

function positionOf({ _stream: stream, _curve: curve }: GeneratorFields): unknown {
  const { key, worldKey } = stream.origin;
  const position = [stream.hashPosition(), key, saveCurve(curve)];
  return worldKey ? [...position, worldKey] : position;
}

/** A helper's generator counts for it only if it has no name of its own. */
export function rowsOfParts(parts: Part[]): Row[] {
  const generators = parts.filter(({ kind }) => kind === 'generator');
  const named = new Set(generators.map(({ rng }) => identityOf(rng!._stream)));
  const stateOf = (part: Part): unknown => {
    const { kind, rng, object } = part;
    if (kind === 'own') return ownData(part, '');
    if (kind === 'generator') return positionOf(rng!);
    // Both only repeat other fields, and one of them in an order that a store may change.
    const state = isHelper(part) && { ...(object as Helper)._state(), json: undefined, textCheck: undefined };
    if (!rng) return state;
    return [state, named.has(identityOf(rng._stream)) ? saveCurve(rng._curve) : positionOf(rng)];
  };
  return parts.filter(isSaved).map((part) => [part.name, stateOf(part)]);
}

/** The fields of a helper's snapshot that are not its state: they say which list it is of, or repeat others. */
const NOT_STATE = [
  'version',
  'list',
  'keys',
  'keyed',
  'details',
  'marks',
  'parents',
  'specs',
  'last',
  'json',
  'textCheck',
];

function savedState({ kind, state, json }: SavedPart): unknown {
  const data = json === undefined ? state : parseSnapshot(json);
  if (kind === 'own' || !isRecord(data)) return data ?? null;
  return Object.fromEntries(Object.entries(data).filter(([field]) => !NOT_STATE.includes(field)));
}

/** From the saved text, so that a group that is waiting counts exactly as one that has been asked for. */
export function rowsOfKept(kept: SavedKept, withContent: boolean): Row[] {
  const group = keptName(kept.labels);
  const { generators, parts, content, salt, firstLabels } = openKept(kept);
  const positions = generators.map(({ source, seed, state, worldKey }) => [
    source,
    String(seed),
    state,
    worldKey ?? null,
  ]);
  const rows: Row[] = [
    [group, [positions[0], generators[0].curve, salt ?? null, firstLabels ?? null, withContent ? content : null]],
  ];
  for (const part of parts) {
    const position = part.generator ? positions[part.generator] : null;
    rows.push([fullName(group, part.name), [savedState(part), part.curve ?? null, position]]);
  }
  return rows;
}

/** Adds each part's content to its row. Noise, scatter and functions have no row without it. */
export function withContents(rows: Row[], contents: Map<string, string>): Row[] {
  const states = new Map(rows);
  for (const [name, content] of contents) states.set(name, [states.get(name) ?? null, content]);
  return [...states];
}

/** In the order of the names. */
export function hashRows(rows: Row[], deriver: Deriver): [name: string, hash: string][] {
  const hashes = rows.map(([name, state]): [string, string] => [name, hashOf(state, deriver)]);
  return hashes.sort(([a], [b]) => (a < b ? -1 : 1));
}
