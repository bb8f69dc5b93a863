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
 * Every method but `Generator.fromWords` works on it. Without a seed it takes a `secretSeed()`. Noise and scatter can
 * be extrapolated from what a player has seen of them, but tell nothing else.
 *
 * To reveal one hand by itself, treat `rng.fork('hand', n).seed` as that hand's secret. It tells nothing of the other
 * hands.
 *
 * Node's `console.log` shows no secret. `console.dir`, a browser's console, a binary serialiser and the message of a
 * failed `node:assert` can, so assert on what you drew. Error messages blank out a `secretSeed`, but may show another
 * seed that you passed in the wrong place.
 *
 * The places of the cards that a patch adds to a deck are secret. Give a new part of your own a new fork: an old
 * generator would give it numbers that were used already. Migrate decks that share a generator through a `Run` or
 * `restoreAll`, or they may come out alike.
 *
 * @example
 * const server = new Generator(secretSeed(), { source: chacha20 });
 * server.fork('hand', 1).shuffle(['ace', 'king', 'queen']);
 */
export const chacha20: SourceFactory = /* @__PURE__ */ Object.assign(refuseCall, {
  _algorithm: /* @__PURE__ */ Object.assign(start, { deriver }),
});
