// From a secret seed to its stream and its forks, by HMAC-SHA-256. docs/porting.md specifies it.

import { toHex } from '../../seeds/bytes';
import { readLabels } from '../../seeds/seed';
import type { Deriver } from '../../sources/deriver';
import type { Key, SourceFactory } from '../../sources/source';
import { ChaCha20Source, EXPOSED } from './chacha20-source';
import { secretSeed } from './secrets';
import { bytesOfKey, keyOfBytes, utf8 } from './words';

import { hmac } from '@noble/hashes/hmac.js';
import { sha256 } from '@noble/hashes/sha2.js';

const FORK_PREFIX = 'fork ';

const REFUSALS = {
  toJSON: EXPOSED,
  fromWords: 'fromWords: chacha20 is refused, since each word could be guessed by itself',
  'a source': 'chacha20 takes a seed, such as one from secretSeed, and not another source, which could be predicted',
};

type Hmac = ReturnType<typeof hmac.create>;

/** Every seed is hashed under the same key, so that half of the work is done once. */
let forSeeds: Hmac | undefined;

function hash(text: string, key?: Key): Key {
  if (key) return keyOfBytes(hmac(sha256, bytesOfKey(key), utf8(text)));
  forSeeds ??= hmac.create(sha256, utf8('seedwright chacha20'));
  return keyOfBytes(forSeeds.clone().update(utf8(text)).digest());
}

const start = (key: Key) => new ChaCha20Source(hash('stream', key));

function floatAt(labels: readonly unknown[], key: Key): number {
  for (const label of readLabels('randomAt', labels)) key = hash(toHex(hash(FORK_PREFIX + label, key)));
  return start(key).float();
}

const deriver: Deriver = {
  hash,
  hashState: (name, state) => hash(`${name} ${state.join()}`),
  forkPrefix: FORK_PREFIX,
  floatAt,
  freshSeed: secretSeed,
  isSecret: true,
  refuse(call) {
    throw new TypeError(REFUSALS[call]);
  },
};

/** Called like any other factory, it would be given a key that MurmurHash3 had made. */
function refuseCall(): never {
  throw new TypeError('chacha20 must itself be the source option, as in new Generator(secret, { source: chacha20 })');
}

/**
 * A source that cannot be predicted from its output, and that the seed can still replay. Pass it as the `source` option.
 *
 * @example
 * const server = new Generator(secretSeed(), { source: chacha20 });
 * server.fork('hand', 1).shuffle(['ace', 'king', 'queen']);
 */
export const chacha20: SourceFactory = /* @__PURE__ */ Object.assign(refuseCall, {
  _algorithm: /* @__PURE__ */ Object.assign(start, { deriver }),
});
