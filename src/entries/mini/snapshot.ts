import { saveCurve } from '../../generator/numbers/built-in-curves';
import type { Curve, SavedCurve } from '../../generator/numbers/picks';
import { causeOfMissingSave } from '../../saving/missing-save';
import { toHex } from '../../seeds/bytes';
import type { Key } from '../../sources/source';
import { check } from './checks';
import { streamAt, type MiniStream } from './stream';

/** A {@link MiniGenerator} as plain JSON data. `Generator.from` loads it too. */
export interface MiniSnapshot {
  /** The format's version: 1. */
  version: number;
  /** `xoshiro128`. */
  source: string;
  /** The seed, or null for a `Generator` that was given a source object. */
  seed: string | number | null;
  /** Four unsigned 32-bit integers. */
  state: number[];
  /** The weighting curve, or null. */
  curve: SavedCurve;
  /** What forks derive from, unless `seed` is plain ASCII. */
  forkKey?: string;
}

export function saveStream({ seed, key, isKeySaved, source }: MiniStream, curve: Curve | null): MiniSnapshot {
  const state = source.getState();
  const snapshot: MiniSnapshot = { version: 1, source: 'xoshiro128', seed, state, curve: saveCurve(curve) };
  if (isKeySaved) snapshot.forkKey = toHex(key);
  return snapshot;
}

export function openSnapshot(snapshot: unknown): Record<string, unknown> {
  const data = typeof snapshot === 'string' ? parse(snapshot) : snapshot;
  const fields = Object(data) as Record<string, unknown>;
  const isKnown = fields.version === 1 && (fields.worldKey ?? null) === null;
  check(isKnown, `it loads only version 1 snapshots with no worldKey${causeOfMissingSave(data)}`);
  return fields;
}

function parse(text: string): unknown {
  try {
    // Trimming takes off a byte-order mark too.
    return JSON.parse(text.trim());
  } catch {
    check(false, `the snapshot is not valid JSON${causeOfMissingSave(text)}`);
  }
}

export function readStream({ source, seed = null, state, forkKey }: Record<string, unknown>): MiniStream {
  check(source === 'xoshiro128', 'it loads only snapshots of xoshiro128');
  const isState = Array.isArray(state) && state.length === 4 && state.some(Boolean);
  check(isState && [...state].every((word: number) => word >>> 0 === word), "the snapshot's state is damaged");
  check(seed !== null || forkKey !== undefined, "the snapshot's seed is missing");
  return streamAt(seed as string | null, forkKey === undefined ? undefined : readKey(forkKey), state as number[]);
}

function readKey(digits: unknown): Key {
  check(typeof digits === 'string' && /^[\da-f]{32}$/.test(digits), "the snapshot's forkKey is damaged");
  return digits.match(/.{8}/g)!.map((word) => parseInt(word, 16)) as unknown as Key;
}
