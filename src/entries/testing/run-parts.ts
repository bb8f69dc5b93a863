// A run's snapshot by the names that its `fingerprints()` has, so that a difference can name the part.

import { isRecord } from '../../support/checks/arguments';
import type { RunSnapshot, SavedPart } from '../../index';
import { ROOT_NAME, fullName, keptName, streamName } from '../../runs/parts/names';

type PartSet = Pick<RunSnapshot, 'generators' | 'parts'>;

export function isRunSnapshot(value: unknown): value is RunSnapshot {
  return isRecord(value) && value.kind === 'run' && [value.generators, value.parts, value.streams].every(Array.isArray);
}

/** The game's own data stands for its part, so that a path reads `hero.health`. */
function stateOf({ kind, state, json, curve, density, generator = 0 }: SavedPart, { generators }: PartSet): unknown {
  if (kind === 'own') return JSON.parse(json!);
  if (kind === 'saveable') return JSON.parse(state!.data as string);
  // The root has a name of its own.
  const stream = generator > 0 ? generators[generator] : undefined;
  if (kind === 'generator') return { ...stream, curve, density };
  return { ...(json === undefined ? state : (JSON.parse(json) as object)), curve, density, generator: stream };
}

/** Roots come after their parts, since a part says more of what went wrong. */
export function partsOf(run: RunSnapshot): Map<string, unknown> {
  const parts = new Map<string, unknown>();
  const addSet = (name: string, set: PartSet) => {
    for (const part of set.parts) parts.set(fullName(name, part.name), stateOf(part, set));
  };
  addSet('', run);
  for (const { labels, generator } of run.streams) parts.set(streamName(labels), generator);
  for (const { labels, json } of run.kept ?? []) {
    const set = JSON.parse(json) as PartSet;
    addSet(keptName(labels), set);
    parts.set(keptName(labels), set.generators[0]);
  }
  return parts.set(ROOT_NAME, run.generators[0]).set('(seed)', run.seed).set('(reseeded)', run.salt);
}
