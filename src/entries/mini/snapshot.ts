import type { Curve } from '../../generator/numbers/curve';
import { curveKeys, type SavedCurve, type SavedDensity } from '../../generator/numbers/saved-curves';
import { causeOfUnreadableSave } from '../../saving/unreadable-save';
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
  /** The points of a custom curve that is a density, with the greatest height scaled to 1. */
  density?: SavedDensity;
  /** What forks derive from, unless `seed` is plain ASCII. */
  forkKey?: string;
}

const nameOf = (algorithm?: FloatAlgorithm) => algorithm?.name ?? 'xoshiro128';

export function saveStream(
  { seed, key, isKeySaved, algorithm, source }: MiniStream,
  curve: Curve | null,
): MiniSnapshot {
  const state = source.getState();
  const snapshot: MiniSnapshot = { version: 1, source: nameOf(algorithm), seed, state, ...curveKeys(curve) };
  if (isKeySaved) snapshot.forkKey = toHex(key);
  return snapshot;
}

export function openSnapshot(snapshot: unknown): Record<string, unknown> {
  const data = typeof snapshot === 'string' ? parse(snapshot) : snapshot;
  const fields = Object(data) as Record<string, unknown>;
  check(!('byteLength' in fields), 'a snapshot as bytes needs Generator.from');
  check(
    fields.version === 1 && 'source' in fields,
    `it loads only one generator's snapshot or its text${causeOfUnreadableSave(data)}`,
  );
  check((fields.worldKey ?? null) === null, 'a snapshot with a worldKey needs Generator.from');
  return fields;
}

function parse(text: string): unknown {
  try {
    // Trimming takes off a byte-order mark too.
    return JSON.parse(text.trim());
  } catch {
    check(false, `the snapshot is not valid JSON${causeOfUnreadableSave(text)}`);
  }
}

export function readStream(algorithm: FloatAlgorithm | undefined, data: Record<string, unknown>): MiniStream {
  const { source, seed = null, state, forkKey } = data;
  const name = nameOf(algorithm);
  const saved = typeof source === 'string' ? source : typeof source;
  const cure = 'Pass its own float algorithm again as source, and load any other with Generator.from';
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
