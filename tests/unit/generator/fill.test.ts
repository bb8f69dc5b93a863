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

describe('a Float32Array', () => {
  const LAST = 1 - 2 ** -53;

  test('never gets a 1 from the bulk loop', () => {
    const [floats, doubles] = [Float32Array, Float64Array].map((Type) =>
      new Generator(1, { source: 'xoshiro128' }).fill(new Type(4e6)),
    );
    expect([Math.fround(doubles[3_612_297]), floats[3_612_297]]).toEqual([1, 1 - 2 ** -24]);
    expect(floats.filter((float, i) => float !== Math.fround(doubles[i]))).toHaveLength(1);
  });

  test.each([
    [LAST, ['random'], 1 - 2 ** -24],
    [LAST, ['uniform'], 1 - 2 ** -24],
    [LAST, ['uniform', 8], 8 - 2 ** -21],
    [LAST, ['uniform', undefined, 8], 8 - 2 ** -21],
    [LAST, ['uniform', -2, -1], -1 - 2 ** -23],
    [LAST, ['uniform', -1e-40, 0], -(2 ** -149)],
    [LAST, ['uniform', 0, 1e300], 2 ** 128 - 2 ** 104],
    [LAST, ['randomFloat', 0, 360], 360 - 2 ** -15],
    [LAST, ['randomFloat', 0, 0.1, {}], Math.fround(0.1) - 2 ** -27],
    [0, ['randomFloat', 0.7, 1], Math.fround(0.7) + 2 ** -24],
    [0, ['uniform', -0.1, 1], 2 ** -27 - Math.fround(0.1)],
    [0, ['uniform', 1e-60, 1], 2 ** -149],
  ])('at the draw %p, keeps %j within its range', (u, call, expected) => {
    expect(new Generator(() => u).fill(new Float32Array(1), ...call)[0]).toBe(expected);
  });

  test.each([
    [LAST, ['randomFloat', 0, 0.1, { decimals: 1 }], 0.1],
    [0, ['randomFloat', 0.7, 1, { step: 0.1 }], 0.7],
    [0, ['uniform', 0.7, 0.7], 0.7],
    [0, ['uniform', 0.7, 0.7 + 1e-12], 0.7],
  ])('at the draw %p, only rounds %j', (u, call, expected) => {
    expect(new Generator(() => u).fill(new Float32Array(1), ...call)[0]).toBe(Math.fround(expected));
  });

  test('follows a custom curve out of the range', () => {
    expect(new Generator(1).weightCustom(() => 1).fill(new Float32Array(1))[0]).toBe(1);
  });
});

test.each([[Array], [Float64Array]])("a %p gets randomFloat through a subclass's own random", (Type) => {
  class Scripted extends Generator {
    calls = 0;
    random() {
      return this.calls++ / 4;
    }
  }
  expect([...new Scripted(1).fill(new Type(3), 'randomFloat', 0, 10)]).toEqual([0, 2.5, 5]);
});

test.each(CASES.filter(({ method }) => method))("fill calls a subclass's own $name", ({ method, args }) => {
  class Own extends Generator {}
  Own.prototype[method] = () => 'own';
  expect(new Own(1).fill(Array(2), method, ...args)).toEqual(['own', 'own']);
});

test("an iterator serves every call of a subclass's own choose", () => {
  class Loud extends Generator {
    choose(items) {
      return super.choose(items).toUpperCase();
    }
  }
  expect(new Loud(1).fill(Array(2), 'choose', ['a'].values())).toEqual(['A', 'A']);
});
