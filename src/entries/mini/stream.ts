import { hashText } from '../../seeds/hash';
import { isPlainAscii, seedText, warnIfSave } from '../../seeds/seed';
import { isFloatAlgorithm, startFloats } from '../../sources/float-contract';
import type { FloatAlgorithm, Key, SaveableForeignSource } from '../../sources/source';
import { check } from './checks';
import { SmallFloats } from './floats';
import { SmallXoshiro } from './xoshiro';

export type MiniSource = SmallXoshiro | SmallFloats;

/** What a generator shares with its clones. */
export interface MiniStream {
  seed: string | number | null;
  /** What forks derive from. */
  key: Key;
  isKeySaved: boolean;
  /** Undefined for xoshiro128. */
  algorithm: FloatAlgorithm | undefined;
  source: MiniSource;
}

/** Longer text could take long to normalise. */
const MAX_SEED_LENGTH = 10_000;

export function keyOf(seed: unknown, parent?: Key): Key {
  const isSeed = typeof seed === 'string' ? seed.length <= MAX_SEED_LENGTH : Number.isFinite(seed);
  if (!isSeed) {
    const cure = typeof seed === 'object' && seed && 'version' in seed ? '. To load a save, use from' : '';
    check(false, `a seed or label must be a finite number, or text of up to 10,000 characters${cure}`);
  }
  return hashText(seedText(seed as string), parent);
}

export function readAlgorithm(source: unknown = 'xoshiro128'): FloatAlgorithm | undefined {
  if (source === 'xoshiro128') return undefined;
  check(
    isFloatAlgorithm(source),
    "the source must be 'xoshiro128', or a float algorithm from 'seedwright/sources'. For others, import { Generator } from 'seedwright'",
  );
  return source;
}

const adapt = (floats: SaveableForeignSource) => new SmallFloats(floats);

function startSource(
  algorithm: FloatAlgorithm | undefined,
  seed: string | number,
  key: Key,
  isNewGame: boolean,
): MiniSource {
  if (!algorithm) return new SmallXoshiro(key);
  return algorithm._createFork && !isNewGame ? adapt(algorithm._createFork(key)) : startFloats(algorithm, seed, adapt);
}

/** `savedKey` is that of a snapshot. Unless it `isNewGame`, it is a fork, or its state is about to be set. */
export function streamAt(
  algorithm: FloatAlgorithm | undefined,
  given: string | number | null,
  savedKey?: Key,
  isNewGame = false,
): MiniStream {
  // This turns -0 into 0, as JSON would.
  const seed = given === 0 ? 0 : given;
  const seedKey = keyOf(seed ?? '');
  return {
    seed,
    key: savedKey ?? seedKey,
    isKeySaved: savedKey !== undefined || !isPlainAscii(String(seed)),
    algorithm,
    source: startSource(algorithm, seed ?? '0', seedKey, isNewGame),
  };
}

export function startStream(algorithm: FloatAlgorithm | undefined, seed: string | number): MiniStream {
  warnIfSave('MiniGenerator', seed);
  // Only a snapshot may have no seed.
  check((seed ?? null) !== null, 'a seed is missing, and only Generator makes one up. Pass one, such as Date.now()');
  return streamAt(algorithm, seed, undefined, true);
}
