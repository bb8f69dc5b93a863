import { saveCurve } from '../../generator/numbers/built-in-curves';
import type { Curve, SavedCurve } from '../../generator/numbers/picks';
import { causeOfMissingSave } from '../../saving/missing-save';
import { toHex } from '../../seeds/bytes';
import type { FloatAlgorithm, Key } from '../../sources/source';
import { check } from './checks';
import { streamAt, type MiniStream } from './stream';

/** A {@link MiniGenerator} as plain JSON data. `Generator.from` loads it too. */
export interface MiniSnapshot {
  /** The format's version: 1. */
  version: number;
  /** `xoshiro128`, or the name of a float algorithm. */
  source: string;
  /** The seed, or null for a `Generator` that was given a source object. */
  seed: string | number | null;
  /** Four unsigned 32-bit integers, or a float algorithm's numbers. */
  state: number[];
  /** The weighting curve, or null. */
  curve: SavedCurve;
  /** What forks derive from, unless `seed` is plain ASCII. */
  forkKey?: string;
}

const nameOf = (algorithm?: FloatAlgorithm) => algorithm?.name ?? 'xoshiro128';

export function saveStream(
  { seed, key, isKeySaved, algorithm, source }: MiniStream,
  curve: Curve | null,
): MiniSnapshot {
  const state = source.getState();
  const snapshot: MiniSnapshot = { version: 1, source: nameOf(algorithm), seed, state, curve: saveCurve(curve) };
  if (isKeySaved) snapshot.forkKey = toHex(key);
  return snapshot;
}

export function openSnapshot(snapshot: unknown): Record<string, unknown> {
  const data = typeof snapshot === 'string' ? parse(snapshot) : snapshot;
  const fields = Object(data) as Record<string, unknown>;
  const isKnown = fields.version === 1 && 'source' in fields && (fields.worldKey ?? null) === null;
  check(isKnown, `it loads only one generator's snapshot or its text, with no worldKey${causeOfMissingSave(data)}`);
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

export function readStream(algorithm: FloatAlgorithm | undefined, data: Record<string, unknown>): MiniStream {
  const { source, seed = null, state, forkKey } = data;
  const name = nameOf(algorithm);
  const saved = typeof source === 'string' ? source : typeof source;
  const cure = 'Pass a float algorithm again as source, and load any other with Generator.from';
  check(source === name, `it loads only snapshots of its source, ${name}, and this is of ${saved}. ${cure}`);
  check(seed !== null || forkKey !== undefined, "the snapshot's seed is missing");
  const stream = streamAt(algorithm, seed as string | null, forkKey === undefined ? undefined : readKey(forkKey));
  stream.source.setState(state);
  return stream;
}

function readKey(digits: unknown): Key {
  check(typeof digits === 'string' && /^[\da-f]{32}$/.test(digits), "the snapshot's forkKey is damaged");
  return digits.match(/.{8}/g)!.map((word) => parseInt(word, 16)) as unknown as Key;
}
