import { Generator } from '../../../src';
import { CASES } from '../../support/catalogue.mjs';

test.each(CASES.filter(({ method }) => method))('fill gives what single calls of $name give', ({ method, args }) => {
  const [rng, twin] = [1, 1].map((seed) => new Generator(seed, { source: 'xoshiro128' }).weightFront());
  expect(rng.fill(Array(5), method, ...args)).toEqual(twin.repeat(5, () => twin[method](...args)));
  expect(rng.fingerprint()).toBe(twin.fingerprint());
});

test('it fills a typed array with random by default, and returns it', () => {
  const target = new Float64Array(1);
  expect(new Generator(42).fill(target)).toBe(target);
  expect(target[0]).toBe(0.3745401188473625);
});

test('it reads weights and iterables once', () => {
  const weight = jest.fn(() => 1);
  new Generator(1).fill(Array(100), 'weightedChoice', [1, 2, 3], weight);
  expect(weight).toHaveBeenCalledTimes(3);
  expect(new Generator(1).fill(Array(2), 'choose', ['a'].values())).toEqual(['a', 'a']);
});

test('bad arguments leave the target alone', () => {
  const target = [7, 7];
  expect(() => new Generator(1).fill(target, 'normal', NaN)).toThrow(/^normal: mean/);
  expect(target).toEqual([7, 7]);
});

test.each(['nope', 'reseed', 'fill', 'seed', 'constructor', 'toString', '_stage', 'weightFront'])(
  '%s cannot fill',
  (name) => {
    expect(() => new Generator(1).fill([0], name)).toThrow(/the name of a drawing method/);
  },
);

test.each([
  [new BigInt64Array(2)],
  [new BigInt64Array(2), 'randomInt', 6],
  [new BigInt64Array(2), 'choose', [1n, 2]],
  [new Float64Array(2), 'uuid'],
  [new Float64Array(2), 'roll', '1d6'],
  [new Float64Array(2), 'randomBigInt', 0n, 9n],
  [new Float64Array(2), 'randomString', 1],
  [new Float64Array(2), 'deck', [1, 2]],
  [new Float64Array(2), 'choose', [1, 2, 'three']],
  [new Float64Array(2), 'weightedChoice', { sword: 1 }],
  [[0, 0, 0], 'pluck', [1, 2]],
  [[0, 0], 'pluck', [1, 2], 1],
])('case %#: a fill that cannot work is refused before any draw', (target, ...call) => {
  const random = jest.fn(() => 0.5);
  const rng = new Generator(random);
  const before = structuredClone([[...target], call]);
  expect(() => rng.fill(target, ...call)).toThrow(/^fill: .* must be/);
  rng.random();
  expect([random.mock.calls.length, [...target], call]).toEqual([1, ...before]);
});

test.each([
  [Uint8Array, 'randomBoolean'],
  [BigInt64Array, 'randomBoolean'],
  [BigUint64Array, 'randomBigInt', 0n, 99n],
  [Uint8Array, 'choose', '123'],
  [Uint8Array, 'weightedChoice', { 1: 1, 2: 5 }],
  [Uint16Array, 'randomString', 3, '0123456789'],
  [Uint8Array, 'sample', 9, 1],
  [Float64Array, 'randomAt', 1],
])('a %p still takes %s', (Type, method, ...args) => {
  const twin = new Generator(1);
  expect(new Generator(1).fill(new Type(9), method, ...args)).toEqual(
    Type.from(twin.repeat(9, () => twin[method](...args))),
  );
});

test('pluck may empty its list, and an iterator serves every call', () => {
  expect(new Generator(1).fill(new Uint8Array(2), 'pluck', [1, 2]).sort()).toEqual(Uint8Array.of(1, 2));
  expect(new Generator(1).fill(Array(2), 'sample', ['a'].values(), 1)).toEqual([['a'], ['a']]);
});
