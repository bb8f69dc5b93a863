// The second and third steps of a load: checking each pair of the plan, and then carrying all of them out.

import { stageCurve } from '../../generator/curves';
import { secretSourceFor } from '../../generator/secret-migration';
import { forkFor } from '../../generator/stream';
import { readOrigin, saveStream, stageStream, type GeneratorSnapshot } from '../../generator/stream-snapshot';
import { Helper } from '../../saving/helper';
import type { Loading } from '../../saving/list-identity';
import { SNAPSHOT_VERSION, refuseField, type Commit } from '../../saving/snapshot';
import { parseSnapshot } from '../../saving/snapshot-text';
import { kindOf } from '../kinds';
import { isHelper, type Found, type Part } from '../parts/find-parts';
import { PartSet } from '../parts/part-set';
import { editSnapshots, type PartSetData, type SavedPart } from '../snapshots/parts-snapshot';
import { ROOT_NAME, fullName } from '../parts/names';
import { blamePart, stageOwnPart, type Saveable } from '../parts/own-parts';
import { AS_BUILT, match, type Outline, type PartOutline, type Plan } from './match';

/** Something that a load had to migrate. */
export interface RunChange {
  /** The part's name. */
  part: string;
  /** Whether it is new since the save, or gone. */
  change: 'added' | 'removed';
  /** The key of the item that was added or removed. Absent if the whole part was. */
  item?: string | number;
}

/** A load that has been checked, and has changed nothing yet. */
export interface Staged {
  readonly commits: Commit[];
  /** Those of the user's own parts. */
  readonly ownCommits: Commit[];
  readonly changes: RunChange[];
}

export const emptyStage = (): Staged => ({ commits: [], ownCommits: [], changes: [] });

function savedOutline({ generators, parts }: PartSetData): Outline {
  return {
    parts: parts.map((part) => (part.name.includes('[') ? { ...part, list: part.builtAs ?? part.state?.list } : part)),
    seeds: generators.map(({ seed }) => seed),
  };
}

/** `owners` holds the first part on each stream, but for the root's. */
function builtOutline(set: PartSet, parts: Part[], places: number[], owners: Part[]): Outline {
  const seedOf = ({ name }: Part) => set.builtGenerator(name)?.seed ?? null;
  const outlineOf = (part: Part, i: number): PartOutline => {
    const { name, kind, rng } = part;
    const generator = rng ? places[i] : undefined;
    if (!name.includes('[')) return { name, kind, generator };
    const list = set.asBuilt(name)!.builtAs ?? (isHelper(part) ? (part.object as Helper)._list().list : undefined);
    return { name, kind, generator, list, builtSeed: seedOf(part), isFork: rng?._stream.isFork };
  };
  return { parts: parts.map(outlineOf), seeds: [set.builtData.generators[0].seed, ...owners.map(seedOf)] };
}

function stageState(part: Part, { kind, state, json }: SavedPart, loading: Loading): Commit {
  const helper = part.object as Helper;
  if (kind !== 'own') return helper._stage(state ?? json, loading);
  if (typeof json !== 'string') refuseField('json', 'text', json);
  if (part.kind === 'own') return stageOwnPart(part.object as Saveable, parseSnapshot(json), loading);
  return helper._stage({ version: SNAPSHOT_VERSION, kind: part.kind, data: json }, loading);
}

function startingData(set: PartSet, { name, rng }: Part, from: number): GeneratorSnapshot {
  const asBuilt = set.builtGenerator(name)!;
  if (from === AS_BUILT) return asBuilt;
  return saveStream(forkFor('apart', readOrigin({ ...asBuilt }, rng!._stream.origin), [name]));
}

/**
 * A new helper on a saved stream took its first draws from that stream's start, whose words the saved game has used too.
 * On a secret source that would give them away, so they are drawn anew.
 */
function newPart(set: PartSet, part: Part, loading: Loading): SavedPart {
  const asBuilt = set.asBuilt(part.name)!;
  const redraw = kindOf(part.kind)?.redraw;
  if (!redraw || !loading.generator) return asBuilt;
  const secret = secretSourceFor(part.rng!._stream, loading, 'new');
  return secret ? editSnapshots(asBuilt, (snapshot) => redraw(snapshot, secret)) : asBuilt;
}

/** Without a patch all is where it was, which takes no matching. Parts in arrays may have traded places unseen. */
function planFor(set: PartSet, found: Found, owners: Part[], saved: PartSetData): Plan {
  const { saved: parts, places, streams } = found;
  const isInPlace = ({ name, kind, generator = -1 }: SavedPart, i: number) =>
    name === parts[i].name && kind === parts[i].kind && generator === places[i] && !name.includes('[');
  if (saved.parts.length === parts.length && saved.parts.every(isInPlace)) {
    return { parts: parts.map((_, i) => i), streams: streams.map((_, i) => i), gone: [] };
  }
  return match(savedOutline(saved), builtOutline(set, parts, places, owners));
}

/** Checks a restore of a set's root and parts, and adds it to `staged`. Those that `saved` lacks go back to how they were built. */
export function stageParts(set: PartSet, found: Found, saved: PartSetData, staged = emptyStage()): Staged {
  const { root } = set;
  const { saved: parts, places } = found;
  const owners: Part[] = [];
  parts.forEach((part, i) => {
    if (places[i] > owners.length) owners.push(part);
  });
  const plan = planFor(set, found, owners, saved);

  const { commits, ownCommits, changes } = staged;
  // A new helper may draw through a generator that the snapshot does have, whose saved curve must then win.
  const savedCurves: Commit[] = [];
  owners.forEach((part, i) => {
    const from = plan.streams[i + 1];
    const stageIt = () =>
      stageStream(part.rng!._stream, { ...(saved.generators[from] ?? startingData(set, part, from)) });
    commits.push(blamePart(fullName(set.name, part.name), stageIt));
  });
  parts.forEach((part, i) => {
    const name = fullName(set.name, part.name);
    const isNew = plan.parts[i] < 0;
    const generator = saved.generators[plan.streams[places[i]]];
    const loading: Loading = { migrate: true, changes: [], part: name, generator };
    blamePart(name, () => {
      const data = isNew ? newPart(set, part, loading) : saved.parts[plan.parts[i]];
      const curves = isNew ? commits : savedCurves;
      if (part.rng) curves.push(stageCurve(part.rng, data, generator?.state));
      if (part.kind === 'own') ownCommits.push(stageState(part, data, loading));
      if (isHelper(part)) commits.push(stageState(part, data, loading));
    });
    if (isNew) changes.push({ part: name, change: 'added' });
    for (const change of loading.changes) changes.push({ part: name, ...change });
  });
  for (const place of plan.gone) changes.push({ part: fullName(set.name, saved.parts[place].name), change: 'removed' });
  for (const commit of savedCurves) commits.push(commit);
  commits.push(blamePart(set.name || ROOT_NAME, () => root._stage(saved.generators[0])));
  return staged;
}

/** The user's parts come last, because their `restore` may read the others. */
export function commitAll(all: Staged[]): void {
  for (const { commits } of all) for (const commit of commits) commit();
  for (const { ownCommits } of all) for (const commit of ownCommits) commit();
}
