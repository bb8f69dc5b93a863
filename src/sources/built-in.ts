import { hasKey } from '../support/checks/arguments';
import { TWO_32 } from '../support/math/binary';
import type { BaseSource } from './base-source';
import type { Deriver } from './deriver';
import { Lcg } from './lcg';
import { MersenneTwister } from './mersenne-twister';
import { Mwc, W_MODULUS, Z_MODULUS } from './mwc';
import type { Key } from './source';
import { Xoshiro128 } from './xoshiro128';

/** The name of a built-in algorithm. */
export type SourceName = 'mersenne-twister' | 'mwc' | 'lcg' | 'xoshiro128';

/** Starts a source from a seed's text and the key that it hashes to. */
export interface Algorithm {
  (key: Key, text: string, seed?: string | number): BaseSource;
  /** True for a float algorithm, which reads the seed as it was given. */
  readonly givesFloats?: boolean;
  /** For one that takes only the user's own seeds. It starts forks, and sources whose state is about to be set. */
  readonly startFork?: (key: Key) => BaseSource;
  /** Throws if it could not use a seed that the library makes up. */
  readonly checkTakesText?: () => void;
  readonly deriver?: Deriver;
}

export const BUILT_IN: Record<SourceName, Algorithm> = {
  'mersenne-twister': (key, text) =>
    new MersenneTwister(/^(0|[1-9]\d{0,9})$/.test(text) && Number(text) < TWO_32 ? Number(text) : key),
  mwc: (key) =>
    new Mwc(1 + (((key[0] ^ key[2]) >>> 0) % (Z_MODULUS - 1)), 1 + (((key[1] ^ key[3]) >>> 0) % (W_MODULUS - 1))),
  lcg: (key) => new Lcg((key[0] ^ key[1] ^ key[2] ^ key[3]) >>> 0),
  xoshiro128: (key) => new Xoshiro128(key[0], key[1], key[2], key[0] | key[1] | key[2] | key[3] ? key[3] : 1),
};

export function builtInAlgorithm(name: string): Algorithm | undefined {
  return hasKey(BUILT_IN, name) ? BUILT_IN[name as SourceName] : undefined;
}
