// Pins of `seedwright/seedrandom`. A unit test holds them to the real package too.

import { Digest } from '../../support/digest.mjs';

export const ALGORITHMS = ['arc4', 'alea', 'xor128', 'xorwow', 'xorshift7', 'xor4096', 'tychei'];

export const algorithmOf = (seedrandom, name) => (name === 'arc4' ? seedrandom : seedrandom[name]);

const SEEDS = [
  'hello.',
  42,
  '42',
  -7,
  1.5,
  NaN,
  2 ** 40 + 3,
  'sjo\u0301r\ud800',
  'long '.repeat(99),
  [1, ['a']],
  { a: 1 },
];

function pinOf(start) {
  const digest = new Digest();
  for (const seed of SEEDS) {
    const prng = start(seed, { state: true });
    digest.addCalls(50, () => [prng(), prng.quick(), prng.int32(), prng.double()]);
    const state = JSON.stringify(prng.state());
    digest.add(state).addCalls(5, start('other', { state: JSON.parse(state) }));
  }
  return String(digest);
}

export const SEEDRANDOM_CASES = Object.fromEntries(
  ALGORITHMS.map((name) => [`seedrandom's ${name}`, ({ seedrandom }) => pinOf(algorithmOf(seedrandom, name))]),
);
