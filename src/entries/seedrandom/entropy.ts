// The seeds that differ from run to run.

import { SIZE, foldInto } from './algorithms/arc4';
import { textOfBytes } from './seed-text';

declare const crypto: { getRandomValues(bytes: Uint8Array): Uint8Array };

// eslint-disable-next-line no-restricted-syntax -- Drawn once, on loading: later it may be the program's seeded stream.
const startPool = () => foldInto([], String(Math.random()));

/** Every ARC4 generator that is made leaves its mark here. */
const pool = /* @__PURE__ */ startPool();

export function addToPool(bytes: Uint8Array): void {
  foldInto(pool, textOfBytes(bytes));
}

export const withEntropy = (seed: unknown) => [seed, textOfBytes(pool)];

export function freshSeed(): unknown {
  try {
    return textOfBytes(crypto.getRandomValues(new Uint8Array(SIZE)));
  } catch {
    return withEntropy(Date.now());
  }
}
