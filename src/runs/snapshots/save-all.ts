import { isRecord } from '../../support/checks/arguments';
import { describe, refuseType } from '../../support/checks/errors';
import { isSecret } from '../../generator/is-secret';
import { identityOf, type Stream } from '../../generator/stream';
import { groupBy } from '../../support/lists/list-tools';
import { startLoading, type MigrateOptions } from '../../saving/helper';
import { copyContainers, copyJson, storedIn } from '../../saving/json-copy';
import { canonicalJson, exactJson, hasNegativeZero } from '../../saving/json-text';
import type { Loading } from '../../saving/list-identity';
import { SNAPSHOT_VERSION, openSnapshot, refuseField, type Commit, type Stored } from '../../saving/snapshot';
import { parseSnapshot } from '../../saving/snapshot-text';
import { addedOptions, type OrPassed } from '../../support/extra-arguments/added-options';
import { warnOnce } from '../../support/checks/warnings';
import { blamePart, isSaveable, stageOwnPart, type Saveable } from '../parts/own-parts';

/** Named generators and helpers as plain JSON data. */
export interface GroupSnapshot {
  /** The format's version: 1. */
  version: number;
  /** Always `'group'`. */
  kind: string;
  /** Each part's own snapshot. */
  parts: Record<string, unknown>;
  /** The names of the generators that share a stream, a list for each such stream. */
  clones?: string[][];
  /** Also as JSON text, the data of each part of your own that holds -0, whose sign `JSON.stringify` would lose. */
  texts?: Record<string, string>;
}

interface Part extends Saveable {
  /** A generator's. */
  _stream?: Stream;
  /** A `MiniGenerator`'s. */
  _miniStream?: object;
  /** A helper's. */
  _rng?: { _stream: Stream } | null;
  _stage?(snapshot: unknown, loading: Loading): Commit;
}

function readParts(method: string, parts: unknown): [string, Part][] {
  // A Map or a lone generator has no parts among its own keys, and would be saved as nothing.
  if (!isRecord(parts) || Symbol.iterator in parts || typeof parts.save === 'function') {
    refuseType(method, 'parts', 'a plain object of named generators and helpers', parts);
  }
  const entries = Object.entries(parts) as [string, Part][];
  for (const [name, part] of entries) {
    if (!isSaveable(part)) {
      refuseType(method, `part ${describe(name)}`, 'an object with save and restore', part);
    }
  }
  return entries;
}

/** The identity of a part's stream, if the part is a generator. */
const generatorIdentity = (part: Part) => part._stage && part._stream && identityOf(part._stream);

const streamIdentity = ([, part]: [string, Part]) => part._miniStream ?? generatorIdentity(part);

function areClones([[, first], ...others]: [string, Part][]): boolean {
  // One mini under two names has never counted, and its older saves must still load.
  return others.some(([, other]) => other !== first || !first._miniStream);
}

function cloneGroups(entries: [string, Part][]): string[][] {
  const groups = groupBy(entries.filter(streamIdentity), streamIdentity);
  return [...groups.values()].filter(areClones).map((group) => group.map(([name]) => name));
}

/** The snapshot of a helper's generator, if that is among the parts. */
function savedGeneratorOf({ _rng }: Part, entries: [string, Part][], saved: Map<string, unknown>): object | undefined {
  if (!_rng?._stream || !isSecret(_rng._stream.origin)) return undefined;
  const identity = identityOf(_rng._stream);
  const owner = entries.find(([, part]) => generatorIdentity(part) === identity);
  const snapshot = owner && saved.get(owner[0]);
  return isRecord(snapshot) ? snapshot : undefined;
}

/** The game may save that generator elsewhere, so this cannot throw. A foreign source may have no state to save. */
function warnOfUnlistedGenerators(entries: [string, Part][]): void {
  const listed = new Set(entries.map(([, part]) => generatorIdentity(part)));
  for (const [name, part] of entries) {
    const stream = part._stage && part._rng?._stream;
    if (!stream?.origin.key || listed.has(identityOf(stream))) continue;
    const fault = `saveAll was given ${describe(name)} but not the generator that it draws from`;
    const cure = 'Keep that generator or fork in a variable and list it too, unless you save it elsewhere';
    warnOnce('saveAll', `${fault}, so its draws would start over after a load. ${cure}.`);
  }
}

function groupsText(groups: unknown[][]): string {
  const sorted = groups.filter((names) => names.length > 1).map((names) => names.map(describe).sort().join(' = '));
  return sorted.sort().join(', ') || 'none';
}

/** Copies restored in place of clones, or the reverse, would start out right and drift apart later. */
function checkClones(saved: unknown, entries: [string, Part][]): void {
  if (!Array.isArray(saved) || !saved.every(Array.isArray)) refuseField('clones', 'lists of names', saved);
  const names = new Set<unknown>(entries.map(([name]) => name));
  const expected = groupsText(saved.map((group: unknown[]) => group.filter((name) => names.has(name))));
  const actual = groupsText(cloneGroups(entries));
  if (expected !== actual) refuseField('clones', `those among the parts (${actual})`, expected);
}

/** Here a part may save anything, even with a cycle, for a store that takes it. */
function isJsonWithNegativeZero(data: unknown): boolean {
  try {
    return hasNegativeZero(copyJson('saveAll', 'data', data));
  } catch {
    return false;
  }
}

/** The text counts unless the data has been edited since. */
function withSigns(data: unknown, text: unknown): unknown {
  if (typeof text !== 'string') return data;
  const exact = parseSnapshot(text);
  return canonicalJson(exact) === canonicalJson(data) ? exact : data;
}

/**
 * One snapshot for named generators and helpers. For a whole game, a `Run` does more.
 *
 * It warns if a helper's generator is not among the parts.
 *
 * @example
 * const deck = rng.deck(['ace', 'king', 'queen']);
 * const text = JSON.stringify(saveAll({ rng, deck }));
 */
export function saveAll<Parts extends object & { readonly [Name in keyof Parts]: Saveable }>(
  parts: Parts,
): GroupSnapshot {
  const entries = readParts('saveAll', parts);
  // fromEntries makes even `__proto__` an ordinary key.
  const saved = Object.fromEntries(
    entries.map(([name, part]) => [name, part._stage ? part.save() : copyContainers(part.save())]),
  );
  warnOfUnlistedGenerators(entries);
  const clones = cloneGroups(entries);
  const snapshot: GroupSnapshot = { version: SNAPSHOT_VERSION, kind: 'group', parts: saved };
  if (clones.length > 0) snapshot.clones = clones;
  const signed = entries.filter(([name, part]) => !part._stage && isJsonWithNegativeZero(saved[name]));
  if (signed.length > 0) snapshot.texts = Object.fromEntries(signed.map(([name]) => [name, exactJson(saved[name])]));
  return snapshot;
}

/**
 * Restores what `saveAll` saved: all of it, or nothing.
 *
 * @example
 * restoreAll({ rng }, saveAll({ rng }));
 */
export function restoreAll<
  Parts extends object & { readonly [Name in keyof Parts]: Saveable },
  Passed extends never = never,
>(parts: Parts, snapshot: Stored<GroupSnapshot> | Passed, passed?: Passed): void;
/**
 * Restores every part from a snapshot of `saveAll`. Parts that only the snapshot has are passed over.
 *
 * A part that the snapshot lacks is refused, and parts that were clones must be clones again.
 *
 * @throws {@link SnapshotError} if any part cannot be restored, and then none has changed.
 * @example
 * const deck = rng.deck(['ace', 'king', 'queen']);
 * restoreAll({ rng, deck }, saveAll({ rng, deck }));
 */
export function restoreAll<
  Parts extends object & { readonly [Name in keyof Parts]: Saveable },
  Passed extends never = never,
>(parts: Parts, snapshot: Stored<GroupSnapshot> | Passed, options?: OrPassed<MigrateOptions>): void;
// `Passed` beside the snapshot lets through the fakes that were written before a snapshot could be bytes.
export function restoreAll(parts: Record<string, Saveable>, snapshot: Stored<GroupSnapshot>): void {
  const entries = readParts('restoreAll', parts);
  const loading = startLoading('restoreAll', addedOptions('restoreAll', arguments, 2, ['migrate']));
  const { parts: saved = {}, clones, texts } = openSnapshot(snapshot, 'group');
  if (!isRecord(saved)) refuseField('parts', 'an object', saved);
  const savedParts = new Map(Object.entries(saved));
  for (const [name] of entries) if (!savedParts.has(name)) refuseField(`part ${describe(name)}`, 'present', undefined);
  const commits = entries.map(([name, part]) => {
    const data = withSigns(savedParts.get(name), storedIn(texts, name));
    const generator = loading.migrate ? savedGeneratorOf(part, entries, savedParts) : undefined;
    const stage = () => part._stage?.(data, { ...loading, part: name, generator }) ?? stageOwnPart(part, data, loading);
    return blamePart(name, stage);
  });
  checkClones(clones ?? [], entries);
  // Before any helper cancels its first draws, so that those of helpers that were left out stay as they were.
  for (const [, part] of entries) if (part._stage) part._stream?.flush();
  for (const commit of commits) commit();
}
