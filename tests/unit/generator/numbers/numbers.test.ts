import { Generator, isUuidV4 } from '../../../../src';
import { LARGEST_DRAW, giving } from '../../../support/sources';
import { expectChances, expectEven, expectFit, range } from '../../../support/statistics';

const MAX = Number.MAX_SAFE_INTEGER;

test.each([
  ['randomInt', [3], [0, 1, 2]],
  ['randomInt', [-1.5, 1.5], [-1, 0, 1]],
  ['randomInt', [MAX - 1, MAX + 1], [MAX - 1, MAX]],
  ['randomIntInclusive', [1, 6], [1, 2, 3, 4, 5, 6]],
  ['randomIntInclusive', [4.5, 5.5], [5]],
  ['randomBigInt', [10n ** 30n, 10n ** 30n + 2n], [10n ** 30n, 10n ** 30n + 1n]],
  ['randomSign', [], [-1, 1]],
  ['randomFloat', [0, 1.9, { step: 0.4 }], [0, 0.4, 0.8, 1.2, 1.6]],
  ['randomFloat', [0.05, 0.35, { step: 0.1 }], [0.05, 0.15, 0.25, 0.35]],
  ['randomFloat', [0, 1, { step: 1 / 3 }], [0, 1 / 3, 2 / 3, 1]],
  ['randomFloat', [-0.15, 0.3, { decimals: 1 }], [-0.1, 0, 0.1, 0.2, 0.3]],
  ['randomFloat', [0.07, 0.1, { decimals: 2 }], [0.07, 0.08, 0.09, 0.1]],
  ['randomFloat', [2, 2, { decimals: 0 }], [2]],
  ['randomString', [[0, 1], '😀'], ['', '😀']],
  ['randomString', [2, 'a😀'], ['aa', 'a😀', '😀a', '😀😀']],
])('%s, case %#, is even over exactly its outcomes', (method, args, outcomes) => {
  const rng = new Generator(method);
  expectEven(() => rng[method](...args), outcomes, 20_000);
});

test('wide ranges are even in their high and low digits', () => {
  const rng = new Generator('wide');
  expectFit(
    () => rng.randomInt(-MAX, MAX) / MAX,
    (x) => (x + 1) / 2,
    20_000,
  );
  expectEven(() => rng.randomInt(-MAX, MAX) & 3, range(4), 20_000);
  expectEven(() => rng.randomBigInt(0n, 3n << 100n) >> 100n, range(3), 20_000);
  expectEven(() => rng.randomBigInt(0n, 3n << 100n) % 4n, range(4), 20_000);
});

test('zero is never negative', () => {
  const rng = giving(0);
  expect([
    rng.randomInt(-0.5, 1),
    rng.randomFloat(0, 1, { decimals: 1 }),
    rng.randomFloat(-0.01, 1, { decimals: 1 }),
  ]).toEqual([0, 0, 0]);
});

test.each([
  [1, 2],
  [1, 1 + 2 ** -40],
  [1, 1 + 2 ** -52],
  [-2, -1],
  [-1, 0],
  [0, Number.MIN_VALUE],
  [-1e308, 1e308],
])('randomFloat(%p, %p) stays in its range', (min, max) => {
  expect(giving(0).randomFloat(min, max)).toBe(min);
  for (const u of [0.5, LARGEST_DRAW]) {
    expect(giving(u).randomFloat(min, max)).toBeLessThan(max);
    expect(giving(u).randomFloat(min, max)).toBeGreaterThanOrEqual(min);
  }
});

test('randomBoolean goes by its probability', () => {
  const rng = new Generator('coin');
  expectChances(() => rng.randomBoolean(0.2), { true: 1, false: 4 });
  expect([giving(0).randomBoolean(0), giving(LARGEST_DRAW).randomBoolean(1)]).toEqual([false, true]);
});

test("randomBytes gives NumPy's RandomState(42).bytes(6)", () => {
  expect(Buffer.from(new Generator(42).randomBytes(6)).toString('hex')).toBe('66dce15fb33d');
});

test('randomString uses letters and digits by default', () => {
  expect([...new Set(new Generator(1).randomString(5000))].sort().join('')).toMatch(/^\d{10}[A-Z]{26}[a-z]{26}$/);
});

test('uuids are of version 4, with all 122 other bits in play', () => {
  const ids = new Generator(1).repeat(200, (rng) => rng.uuid());
  expect(ids.filter((id) => !isUuidV4(id) || !isUuidV4(id.toUpperCase()))).toEqual([]);
  const bits = ids.map((id) => BigInt(`0x${id.replaceAll('-', '')}`));
  expect(bits.reduce((varied, id) => varied | (id ^ bits[0]), 0n).toString(16)).toBe(
    'ffffffffffff0fff3fffffffffffffff',
  );
  expect([`${ids[0]}\n`, '6ba7b810-9dad-11d1-80b4-00c04fd430c8', '', null, [ids[0]]].filter(isUuidV4)).toEqual([]);
});

test('asFunction is bound, and follows the generator', () => {
  const rng = new Generator(1);
  const random = rng.asFunction();
  rng.reseed(42).weightBack();
  expect(random()).toBe(Math.sqrt(0.3745401188473625));
});
