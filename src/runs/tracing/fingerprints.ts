// Hashes of a run's state. Machines compare them across versions, so what goes into one must never change.
//
// Each part has a row of its name and its hash. A run's fingerprint is the hash of all rows as JSON, in the order of their
// names, so rows are kept as that text.

import { isRecord } from '../../support/checks/arguments';
import { curveKeys, type CurveKeys } from '../../generator/numbers/saved-curves';
import type { GeneratorFields } from '../../generator/generator-fields';
import { identityOf } from '../../generator/stream';
import type { Helper } from '../../saving/helper';
import { isSameJson } from '../../saving/json-copy';
import { exactJson, hasNegativeZero, withSortedKeys } from '../../saving/json-text';
import type { Fields } from '../../saving/snapshot';
import { parseSnapshot } from '../../saving/snapshot-text';
import type { Deriver } from '../../sources/deriver';
import { kindOf } from '../kinds';
import { isHelper, readHelper, type Part } from '../parts/find-parts';
import { fullName } from '../parts/names';
import { ownData } from '../parts/own-parts';
import { openKept, type SealedKept } from '../snapshots/kept-snapshot';
import type { SavedPart } from '../snapshots/parts-snapshot';
import { hashOfText } from './hash-of';

/** One row, or all those of a kept group: no other name can come between them. */
export interface Rows {
  readonly name: string;
  readonly text: string;
}

/** A part's row, and what it is the hash of. */
interface Row extends Rows {
  readonly state: unknown;
}

/** The keys of each object in `state` are sorted already. */
function rowOf(name: string, state: unknown, deriver: Deriver): Row {
  const hash = hashOfText(JSON.stringify(state), deriver);
  return { name, state, text: `[${JSON.stringify(name)},"${hash}"]` };
}

export function joinRows(rows: Rows[]): string {
  rows.sort((a, b) => (a.name < b.name ? -1 : 1));
  return rows.map(({ text }) => text).join();
}

/** The rows of the last fingerprint's parts and streams, to use again for those whose state is the same. */
export class LastRows {
  private rows = new Map<string, Row>();

  constructor() {
    // So that a reactive proxy does not take them for state.
    Object.preventExtensions(this);
  }

  rowsOf(states: Map<string, unknown>, deriver: Deriver): Rows[] {
    const rows = new Map<string, Row>();
    for (const [name, state] of states) {
      const last = this.rows.get(name);
      rows.set(name, last && isSameJson(state, last.state) ? last : rowOf(name, state, deriver));
    }
    this.rows = rows;
    return [...rows.values()];
  }
}

/** In a form whose hash tells -0 from 0. */
function gameData(data: unknown): unknown {
  const sorted = withSortedKeys(data);
  return hasNegativeZero(sorted) ? ['signed', exactJson(sorted)] : sorted;
}

/** These only repeat other fields, and one of them in an order that a store may change. */
const REPEATS = ['version', 'json', 'textCheck'];

function hashedFields(kindName: string, snapshot: Fields): unknown {
  const kind = kindOf(kindName);
  const fields: Fields = {};
  for (const field of Object.keys(snapshot).sort()) {
    if (!REPEATS.includes(field) && !kind?.notState.includes(field)) fields[field] = withSortedKeys(snapshot[field]);
  }
  return kind?.isSavedAsText ? gameData(fields) : fields;
}

function hashedCurve({ curve = null, density }: Partial<CurveKeys>): unknown {
  return density ? [density.x, density.height] : curve;
}

function positionOf({ _stream: stream, _curve: curve }: GeneratorFields): unknown {
  const { key, worldKey } = stream.origin;
  const position = [stream.hashPosition(), key, hashedCurve(curveKeys(curve))];
  return worldKey ? [...position, worldKey] : position;
}

const stateOfHelper = (helper: Helper) => helper._state();

/** By name. A helper's generator counts for it only if it has no name of its own. */
export function statesOf(parts: Part[]): Map<string, unknown> {
  const generators = parts.filter(({ kind }) => kind === 'generator');
  const named = new Set(generators.map(({ rng }) => identityOf(rng!._stream)));
  const stateOf = (part: Part): unknown => {
    const { kind, rng } = part;
    if (kind === 'own') return gameData(ownData(part, ''));
    if (kind === 'generator') return positionOf(rng!);
    const state = isHelper(part) && hashedFields(kind, readHelper(part, '', stateOfHelper));
    if (!rng) return state;
    return [state, named.has(identityOf(rng._stream)) ? hashedCurve(curveKeys(rng._curve)) : positionOf(rng)];
  };
  return new Map(parts.map((part) => [part.name, stateOf(part)]));
}

function savedState({ kind, state, json }: SavedPart): unknown {
  const data = json === undefined ? state : parseSnapshot(json);
  if (kind === 'own') return gameData(data ?? null);
  return isRecord(data) ? hashedFields(kind, data) : (data ?? null);
}

/** From the saved text, so that a group that is waiting counts exactly as one that has been asked for. */
function textOfKept(kept: SealedKept, withContent: boolean, deriver: Deriver): string {
  const { generators, parts, content, salt, firstLabels } = openKept(kept);
  const positions = generators.map(({ source, seed, state, worldKey }) => [
    source,
    String(seed),
    state,
    worldKey ?? null,
  ]);
  const own = [
    positions[0],
    hashedCurve(generators[0]),
    salt ?? null,
    firstLabels ?? null,
    withContent ? content : null,
  ];
  const rows = parts.map((part) => {
    const position = part.generator ? positions[part.generator] : null;
    return rowOf(fullName(kept.name, part.name), [savedState(part), hashedCurve(part), position], deriver);
  });
  return joinRows([rowOf(kept.name, own, deriver), ...rows]);
}

export function rowsOfKept(kept: SealedKept, withContent: boolean, deriver: Deriver): Rows {
  const text = withContent ? textOfKept(kept, true, deriver) : (kept.cache.rows ??= textOfKept(kept, false, deriver));
  return { name: kept.name, text };
}
