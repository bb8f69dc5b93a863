// A counting source feeds words in order, so that evenness can be checked exactly and not by statistics.

import { fromWordFunction, startingWith } from '../../support/sources';
import { range } from '../../support/statistics';

/** What a call gives from exactly these words, or null if it rejects them and asks for more. */
function outcome(words, call) {
  const rest = startingWith(words);
  let used = 0;
  const result = call(fromWordFunction(() => (used++, rest.randomUint32())));
  return used > words.length ? null : result;
}

describe.each([1, 3, 6, 1000, 0xffff, 0x10000, 0x10001, 2 ** 21 + 1, 1e9, 3 * 2 ** 30, 2 ** 32 - 1, 2 ** 32])(
  'below %i',
  (n) => {
    test('every word gives what exact arithmetic gives', () => {
      const borders = range(50).flatMap((i) =>
        range(4).map((d) => (Math.floor((Math.floor((i * n) / 50) * 2 ** 32) / n) + d - 1) >>> 0),
      );
      for (const word of [...borders, ...range(500).map((i) => Math.imul(i, 0x9e3779b1) >>> 0)]) {
        const product = BigInt(word) * BigInt(n);
        const isSurplus = product % 2n ** 32n < 2n ** 32n % BigInt(n);
        expect(outcome([word], (rng) => rng.randomInt(n))).toBe(isSurplus ? null : Number(product >> 32n));
      }
    });
  },
);

test.each([100_003, 2 ** 21 + 1, 1e9, 3 * 2 ** 30])(
  'counting through the words fills the buckets of %i equally',
  (n) => {
    const perBucket = Math.floor(2 ** 32 / n);
    const buckets = Math.ceil(200_000 / perBucket);
    let word = 0;
    const rng = fromWordFunction(() => word++);
    const counts = new Array(buckets).fill(0);
    for (let value; (value = rng.randomInt(n)) < buckets;) counts[value]++;
    expect(new Set(counts)).toEqual(new Set([perBucket]));
  },
);

describe.each([2 ** 40 + 1, 1e15, 3 * 2 ** 50, 2 ** 53 - 1])('above 2^32: %i', (n) => {
  const perBucket = Number(2n ** 53n / BigInt(n));
  const draw = (bits) => outcome([Math.floor(bits / 2 ** 26) << 5, (bits % 2 ** 26) << 6], (rng) => rng.randomInt(n));

  test.each([0, Math.floor(n / 2), n - 3])('the three buckets from %i are equal', (first) => {
    const values = range(3 * perBucket).map((i) => draw(first * perBucket + i));
    expect(values).toEqual(range(3 * perBucket).map((i) => first + Math.floor(i / perBucket)));
  });

  test('the bits past the last full bucket are rejected', () => {
    expect([draw(n * perBucket), draw(2 ** 53 - 1)]).toEqual([null, null]);
  });
});

test('a range wider than 2^53 reaches both ends, and rejects what is past them', () => {
  const max = Number.MAX_SAFE_INTEGER;
  const draw = (words) => outcome(words, (rng) => rng.randomIntInclusive(-max, max));
  expect([draw([0, 0]), draw([0, 0x400]), draw([-1, 0xfffff800]), draw([-1, -1])]).toEqual([-max, 1 - max, max, null]);
});

test('a shuffle rejects the words that would favour an order', () => {
  // 2^32 mod 6 is 4, and word 0 is one of those four.
  expect(outcome([0], (rng) => rng.shuffle([0, 1, 2]))).toBeNull();
  expect(startingWith([1]).shuffle([0, 1, 2])).toEqual([0, 1, 2]);
});
