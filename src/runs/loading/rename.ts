// Renames, applied to a snapshot before it is matched.

import { checkKeys } from '../../support/checks/arguments';
import { describe, refuseName, refuseType, refuseValue } from '../../support/checks/errors';
import { isSameList } from '../../support/lists/list-tools';
import { checkKey } from '../../saving/list-identity';
import type { Fields } from '../../saving/snapshot';
import { kindOf } from '../kinds';
import { editSnapshots, type PartSetData, type SavedPart } from '../snapshots/parts-snapshot';
import { hashOf } from '../tracing/hash-of';
import { editKept, SealedKept } from '../snapshots/kept-snapshot';
import { isUnder, keptName, readAddress, type Address } from '../parts/names';
import { blamePart } from '../parts/own-parts';
import type { RunData } from '../snapshots/run-snapshot';

/**
 * An entry of the `renamed` option.
 *
 * | Rename | Renames |
 * | --- | --- |
 * | `{ part: 'enemies', to: 'foes' }` | That part, or all that is below it |
 * | `{ part: 'cards', item: 'ace', to: 'one' }` | Items with that key, or a top-level key of a `saveable`, in or below that part |
 * | `{ part: 'keep(goblin).crit', to: 'keep(goblin).critical' }` | That part of every kept goblin. `item` works here too |
 * | `{ part: 'keep(goblin)', to: 'keep(orc)' }` | Those labels. So does `stream(goblin)` |
 *
 * Renames apply in order, and only to saves that were made without them. One is passed over if the save lacks the old
 * name or has the new one.
 */
export interface Rename {
  /** The part's name in old saves, as `changes` shows it. `keep(goblin).crit` stands for that part of every goblin. */
  readonly part: string;
  /** If given, it is the part's item with this key that has been renamed. */
  readonly item?: string | number;
  /** The new name, or the item's new key. */
  readonly to: string | number;
}

/** A rename that has been checked. */
export interface Renaming {
  /** Stands for it in the snapshots that are saved while it is in force, and to which it therefore does not apply. */
  readonly tag: string;
  readonly from: Address;
  /** Null for an item's rename. */
  readonly to: Address | null;
  readonly item: readonly [from: string | number, to: string | number] | null;
}

function checkName(method: string, parameter: string, name: unknown): asserts name is string {
  if (typeof name !== 'string' || name === '') refuseName(method, parameter, "a part's name", name);
}

/** A part cannot move to another group, which would be built from another generator. */
function isSameOwner(from: Address, to: Address): boolean {
  if (from.owner !== to.owner || (from.name === '') !== (to.name === '')) return false;
  return from.name === '' || (from.owner !== 'stream' && isSameList(from.labels, to.labels));
}

function readRename(method: string, rename: Rename, path: string): Renaming {
  checkKeys(method, path, rename, ['part', 'item', 'to']);
  const { part, item, to } = rename;
  checkName(method, `${path}.part`, part);
  const from = readAddress(part);
  const tag = hashOf([part, item ?? null, to]).slice(0, 8);
  if (item !== undefined) {
    checkKey(method, `${path}.item`, item);
    checkKey(method, `${path}.to`, to);
    if (from.name === '')
      refuseValue(method, `${path}.part`, 'a part that has items, such as keep(goblin).moves', part);
    return { tag, from, to: null, item: [item, to] };
  }
  checkName(method, `${path}.to`, to);
  const target = readAddress(to);
  if (!isSameOwner(from, target)) refuseValue(method, `${path}.to`, `a name beside ${describe(part)}`, to);
  return { tag, from, to: target, item: null };
}

export function readRenames(method: string, renamed: readonly Rename[]): Renaming[] {
  if (!Array.isArray(renamed)) refuseType(method, 'renamed', 'an array', renamed);
  return Array.from(renamed, (rename: Rename, i) => readRename(method, rename, `renamed[${i}]`));
}

function renameParts(parts: SavedPart[], from: string, to: string): SavedPart[] {
  // With `deck.main` renamed to `deck`, the old name is itself under the new one.
  const hasNewName = ({ name }: SavedPart) => isUnder(name, to) && (!isUnder(name, from) || isUnder(to, from));
  if (parts.some(hasNewName)) return parts;
  return parts.map((part) => (isUnder(part.name, from) ? { ...part, name: to + part.name.slice(from.length) } : part));
}

function renameInSet(set: PartSetData, { from, to, item }: Renaming): PartSetData {
  if (to) return { ...set, parts: renameParts(set.parts, from.name, to.name) };
  const renameItem = (snapshot: Fields) => kindOf(snapshot.kind)?.renameItem?.(snapshot, ...item!) ?? snapshot;
  const edit = (part: SavedPart) => editSnapshots(part, renameItem);
  return { ...set, parts: set.parts.map((part) => (isUnder(part.name, from.name) ? edit(part) : part)) };
}

const startsWith = (labels: string[], first: string[]) => first.every((label, i) => label === labels[i]);

function relabel<T extends { labels: string[] }>(
  list: T[],
  from: string[],
  to: string[],
  move: (each: T, labels: string[]) => T,
): T[] {
  const names = new Set(list.map(({ labels }) => keptName(labels)));
  return list.map((each) => {
    const labels = to.concat(each.labels.slice(from.length));
    return startsWith(each.labels, from) && !names.has(keptName(labels)) ? move(each, labels) : each;
  });
}

function applyOne(run: RunData, renaming: Renaming): RunData {
  const { from, to } = renaming;
  if (from.owner === 'parts') return { ...run, main: renameInSet(run.main, renaming) };
  if (from.owner === 'stream') {
    if (!to) return run;
    return {
      ...run,
      streams: relabel(run.streams, from.labels, to.labels, (stream, labels) => ({ ...stream, labels })),
    };
  }
  if (from.name === '') {
    // Its build must draw what it drew before.
    const move = (kept: SealedKept, labels: string[]) =>
      editKept(new SealedKept(labels, kept.json), ({ firstLabels = kept.labels }) => ({ firstLabels }));
    return { ...run, kept: relabel(run.kept, from.labels, to!.labels, move) };
  }
  const edit = (kept: SealedKept) => editKept(kept, (data) => renameInSet(data, renaming));
  return { ...run, kept: run.kept.map((kept) => (startsWith(kept.labels, from.labels) ? edit(kept) : kept)) };
}

export function applyRenames(run: RunData, renamings: Renaming[]): RunData {
  const inForce = run.renamed.slice();
  for (const renaming of renamings) {
    const place = inForce.indexOf(renaming.tag);
    if (place >= 0) inForce.splice(place, 1);
    else run = blamePart(renaming.from.name, () => applyOne(run, renaming));
  }
  return run;
}
