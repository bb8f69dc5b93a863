import { Generator, SnapshotError, Xoshiro128 } from '../../../src';
import { firstWords, fromWordFunction, giving, xorshift } from '../../support/sources';

describe('a foreign source', () => {
  test.each([() => 0.4, { random: () => 0.4 }])('is used untouched, as floor(u * n)', (source) => {
    const rng = new Generator(source);
    expect([rng.random(), rng.randomInt(10), rng.randomInt(1e15), rng.choose('abcde')]).toEqual([0.4, 4, 4e14, 'c']);
    expect(rng.shuffle('abcde')).toEqual(['c', 'b', 'd', 'a', 'e']);
    expect(rng.sample('abcde', 2)).toEqual(['c', 'b']);
    expect(rng.roll('2d6').total).toBe(6);
  });

  test('gives one value a pick', () => {
    const rng = giving(0.1, 0.5, 0.9);
    expect([rng.randomInt(10), rng.randomInt(-8e15, 8e15), rng.pluck([1, 2]), rng.random()]).toEqual([1, 0, 2, 0.1]);
  });

  test('keeps its own this, so another generator can be one', () => {
    expect(new Generator(new Generator(42)).random()).toBe(new Generator(42).random());
  });

  test.each([
    [1, RangeError],
    [-0.1, RangeError],
    [NaN, RangeError],
    ['0.5', TypeError],
    [undefined, TypeError],
  ])('may not give %p', (value, error) => {
    expect(() => giving(value).random()).toThrow(error);
  });

  test.each([['save'], ['copy'], ['fingerprint'], ['fork', 1], ['randomAt', 1], ['restore', new Generator(1).save()]])(
    'says why it cannot %s',
    (method, ...args) => {
      expect(() => giving(0.5)[method](...args)).toThrow(/foreign source hides its state/);
    },
  );

  test('can be cloned and reseeded', () => {
    expect(giving(0.5).clone().weightFront().random()).toBe(0.25);
    expect(giving(0.5).reseed(42).random()).toBe(new Generator(42).random());
  });
});

describe('a source object', () => {
  test('is used as it is, also by restore', () => {
    const source = new Xoshiro128(1, 2, 3, 4);
    const rng = new Generator(source);
    const snapshot = rng.save();
    rng.skip(2);
    expect(source.next()).toBe(5927040);
    rng.restore(snapshot);
    expect([source.getState(), rng.seed]).toEqual([[1, 2, 3, 4], null]);
  });

  test('forks from the state that it came in, also after a save', () => {
    const rng = new Generator(new Xoshiro128(1, 2, 3, 4));
    const expected = rng.fork('a').random();
    expect(
      Generator.from(JSON.stringify(rng.skip(5)))
        .fork('a')
        .random(),
    ).toBe(expected);
    expect(new Generator(new Xoshiro128(1, 2, 3, 5)).fork('a').random()).not.toBe(expected);
  });

  test('of a custom algorithm needs its factory to be copied, and not to be saved', () => {
    const rng = new Generator(xorshift([1, 2, 3, 4]));
    expect(() => rng.copy()).toThrow(/needs its factory/);
    expect(() => rng.fork(1)).toThrow(/needs its factory/);
    const loaded = Generator.from(rng.save(), { source: xorshift([9, 9, 9, 9]) });
    const copied = new Generator(xorshift([1, 2, 3, 4]), { source: xorshift }).copy();
    expect([firstWords(loaded), firstWords(copied)]).toEqual(Array(2).fill(firstWords(rng)));
  });
});

describe('a custom algorithm', () => {
  test('must be passed to Generator.from again', () => {
    const load = () => Generator.from(new Generator(1, { source: xorshift }).save());
    expect(load).toThrow(SnapshotError);
    expect(load).toThrow(/passed again as the source option, got "xorshift128"/);
  });

  test('is put back if it changes its state before refusing one', () => {
    const rng = new Generator(1, { source: xorshift });
    const before = rng.save();
    expect(() => rng.restore({ ...before, state: [0, 0, 0, 0] })).toThrow(/not all zero/);
    expect(rng.save()).toEqual(before);
  });

  test('is held to the contract', () => {
    expect(() => fromWordFunction(() => 0.5).random()).toThrow(/next\(\) must give a 32-bit integer, got 0.5/);
    expect(() => new Generator(1, { source: () => ({}) })).toThrow(/factory's result must be/);
    expect(() => new Generator({ ...xorshift([1, 2, 3, 4]), name: 'lcg' })).toThrow(/taken by a built-in/);
  });
});
