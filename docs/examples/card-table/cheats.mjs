// Dealers that cheat, for the checker to catch.

import { deal } from './server.mjs';

const ACE = 12;

/** Gives the second seat a card that was not dealt. */
export function swapCard(secret, nonces) {
  const hands = deal(secret, nonces);
  let best = 51;
  while (hands.flat().includes(best)) best--;
  hands[1][0] = best;
  return hands;
}

/** The first seat works for the house. Once it has seen the other nonce, it changes its own until it gets three aces. */
export function houseSeat(secret, nonces) {
  for (let attempt = 0; ; attempt++) {
    nonces[0] = attempt.toString(16).padStart(32, '0');
    const hands = deal(secret, nonces);
    if (hands[0].filter((card) => card % 13 === ACE).length >= 3) return hands;
  }
}
