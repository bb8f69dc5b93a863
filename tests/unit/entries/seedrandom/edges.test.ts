// What cannot be compared with seedrandom: fresh seeds, and the calls that never return there.

import seedrandom from '../../../../src/entries/seedrandom';

const nativeRandom = Math.random;
afterEach(() => {
  Math.random = nativeRandom;
  jest.restoreAllMocks();
});

describe.each(['with', 'without'])('%s crypto', (which) => {
  beforeEach(() => {
    if (which === 'with') return;
    jest.spyOn(crypto, 'getRandomValues').mockImplementation(() => {
      throw new Error('none');
    });
  });

  test.each([undefined, null])('the seed %p is fresh each time, and can be replayed', (none) => {
    const made = Array.from({ length: 99 }, () =>
      seedrandom(none, { pass: (prng, seed) => ({ first: prng(), seed }) }),
    );
    expect(new Set(made.map(({ first }) => first)).size).toBe(99);
    for (const { first, seed } of made) expect(seedrandom(seed)()).toBe(first);
  });

  test('a fresh seed takes nothing from a seeded Math.random', () => {
    seedrandom('hello.', { global: true });
    seedrandom();
    seedrandom('a', true);
    expect(Math.random()).toBe(0.9282578795792454);
  });
});

const zeros = (length) => Array(length).fill(0);

test.each([
  ['xor128(0)', () => seedrandom.xor128(0 as never)],
  ["xor128('')", () => seedrandom.xor128('')],
  ['tychei on zeros', () => seedrandom.tychei('', { state: { a: 0, b: 0, c: 0, d: 0 } })],
  ['xorshift7 on zeros', () => seedrandom.xorshift7('', { state: { x: zeros(8), i: 0 } })],
  ['ARC4 on zeros', () => seedrandom('', { state: { i: 0, j: 0, S: zeros(256) } })],
])('%s gives zeros, and throws in double()', (_, start) => {
  const prng = start();
  expect([prng.quick(), prng.int32()]).toEqual([0, 0]);
  expect(prng.double).toThrow(/stuck/);
});
