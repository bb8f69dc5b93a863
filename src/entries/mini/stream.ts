import { hashText } from '../../seeds/hash';
import { isPlainAscii, seedText, warnIfSave } from '../../seeds/seed';
import type { Key } from '../../sources/source';
import { check } from './checks';
import { SmallXoshiro } from './xoshiro';

/** What a generator shares with its clones. */
export interface MiniStream {
  seed: string | number | null;
  /** What forks derive from. */
  key: Key;
  isKeySaved: boolean;
  source: SmallXoshiro;
}

/** Longer text could take long to normalise. */
const MAX_SEED_LENGTH = 10_000;

export function keyOf(seed: unknown, parent?: Key): Key {
  const isSeed = typeof seed === 'string' ? seed.length <= MAX_SEED_LENGTH : Number.isFinite(seed);
  check(
    isSeed,
    'a seed or label must be a finite number, or text of up to 10,000 characters. To load a save, use from',
  );
  return hashText(seedText(seed as string), parent);
}

export function checkSource(source: unknown = 'xoshiro128'): void {
  check(source === 'xoshiro128', "the source must be 'xoshiro128'. For others, import { Generator } from 'seedwright'");
}

/** `savedKey` and `state` are those of a snapshot. */
export function streamAt(seed: string | number | null, savedKey?: Key, state?: number[]): MiniStream {
  const seedKey = keyOf(seed ?? '');
  return {
    // This turns -0 into 0, as JSON would.
    seed: seed === 0 ? 0 : seed,
    key: savedKey ?? seedKey,
    isKeySaved: savedKey !== undefined || !isPlainAscii(String(seed)),
    source: new SmallXoshiro(state ?? seedKey),
  };
}

export function startStream(seed: string | number): MiniStream {
  warnIfSave('MiniGenerator', seed);
  // Only a snapshot may have no seed.
  return streamAt(seed ?? NaN);
}
