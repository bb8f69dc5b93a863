// Replays a deal from the description in docs/porting.md, with nothing of seedwright's.

import { createCipheriv, createHash, createHmac } from 'node:crypto';

const sha256 = (text) => createHash('sha256').update(text, 'utf8').digest('hex');
const hmac = (key, text) => createHmac('sha256', key).update(text, 'utf8').digest();
const keyOf = (seed) => hmac('seedwright chacha20', seed);

export const forkSeed = (seed, label) => hmac(keyOf(seed), `fork ${label}`).toString('hex');

/** Gives a function for the next word. Node's 16 bytes of IV are the block counter and then the nonce. */
export function wordsOf(seed) {
  const cipher = createCipheriv('chacha20', hmac(keyOf(seed), 'stream'), Buffer.alloc(16));
  return () => cipher.update(Buffer.alloc(4)).readUInt32LE();
}

function integerBelow(n, nextWord) {
  for (;;) {
    const product = BigInt(nextWord()) * BigInt(n);
    if (product % 2n ** 32n >= 2n ** 32n % BigInt(n)) return Number(product >> 32n);
  }
}

function replay(secret, nonces) {
  const nextWord = wordsOf(['hand', 1, ...nonces].reduce(forkSeed, secret));
  const cards = Array.from({ length: 52 }, (_, card) => card);
  return nonces.map(() => Array.from({ length: 5 }, () => cards.splice(integerBelow(cards.length, nextWord), 1)[0]));
}

/**
 * What is wrong with one player's record of a hand, or null if it was fair. `commitment` and `promises` must be those
 * that the player had before showing the nonce.
 */
export function faultIn({ seat, commitment, promises, nonce, nonces, hand, secret, hands }) {
  if (sha256(secret) !== commitment) return 'The secret is not the one that was committed to';
  if (nonces.length !== 2 || nonces[seat] !== nonce) return 'My nonce was not used as agreed';
  const cheat = nonces.findIndex((each, at) => sha256(each) !== promises[at]);
  if (cheat >= 0) return `The nonce of seat ${cheat} is not the one that it promised`;
  const fair = replay(secret, nonces);
  if (String(hand) !== String(fair[seat])) return 'My hand is not the one that the secret deals';
  if (JSON.stringify(hands) !== JSON.stringify(fair))
    return 'A hand that was shown is not the one that the secret deals';
  return null;
}
