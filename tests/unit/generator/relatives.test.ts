// clone, copy, fork, randomAt and fromWords.

import { Generator, SnapshotError } from '../../../src';
import { SOURCES, firstWords, xorshift } from '../../support/sources';
import { expectEven, expectFit, range } from '../../support/statistics';

const floats = (rng, n = 6) => rng.repeat(n, () => rng.random());

test('a clone shares the stream, also after restore and reseed on either', () => {
  const rng = new Generator('a');
  const clone = rng.clone();
  const alternate = () => [rng.random(), clone.random(), rng.random()];
  expect(alternate()).toEqual(floats(new Generator('a'), 3));
  clone.restore(new Generator('b').save());
  expect([rng.seed, alternate()]).toEqual(['b', floats(new Generator('b'), 3)]);
  rng.reseed('c');
  expect([clone.seed, alternate()]).toEqual(['c', floats(new Generator('c'), 3)]);
});

test('a copy is independent', () => {
  const rng = new Generator('a').skip(5);
  const copy = rng.copy();
  const expected = floats(rng);
  rng.reseed('b');
  expect([copy.seed, floats(copy)]).toEqual(['a', expected]);
});

test('clones and copies inherit the curve and then have their own; forks have none', () => {
  const rng = new Generator('a').weightFront();
  const relatives = [rng.clone(), rng.copy(), rng.fork(1)];
  rng.weightBack();
  expect(relatives.map((other) => other.save().curve)).toEqual(['front', 'front', null]);
});

describe('fork', () => {
  const rng = new Generator('world');

  test.each(SOURCES)('on %s draws nothing, composes, and has a seed of its own', (source) => {
    const parent = new Generator('world', { source });
    const child = parent.fork('a', 2);
    expect(parent.save()).toEqual(new Generator('world', { source }).save());
    expect(parent.skip(9).fork('a').fork('2').save()).toEqual(child.save());
    expect(new Generator(child.seed, { source }).save()).toEqual(child.save());
  });

  test.each([
    [['a', 'b'], ['ab']],
    [
      [1, 23],
      [12, 3],
    ],
    [
      ['a', 'b'],
      ['b', 'a'],
    ],
    [[''], ['', '']],
  ])('%j and %j differ', (a, b) => {
    expect(firstWords(rng.fork(...a))).not.toEqual(firstWords(rng.fork(...b)));
    expect(rng.randomAt(...a)).not.toBe(rng.randomAt(...b));
  });

  test('needs a label that could be a seed', () => {
    expect(() => rng.fork()).toThrow(/fork: labels must be one or more/);
    expect(() => rng.fork('a', undefined)).toThrow(TypeError);
    expect(() => rng.randomAt(NaN)).toThrow(RangeError);
  });
});

test('randomAt is even, unrelated between neighbours, and blind to position and curve', () => {
  const rng = new Generator('world');
  const at = (i, dx = 0, dy = 0) => rng.randomAt('tree', 2 * (i % 250) + dx, 2 * Math.floor(i / 250) + dy);
  expectFit(at, (x) => x, 50_000);
  expectEven(
    (i) => [at(i), at(i, 1), at(i, 0, 1)].reduce((code, u) => 4 * code + Math.floor(4 * u), 0),
    range(64),
    50_000,
  );
  expect(rng.randomAt('e\u0301', 1)).toBe(rng.copy().skip(3).weightFront().randomAt('\u00e9', '1'));
  expect(rng.randomAt(1)).not.toBe(new Generator('other').randomAt(1));
});

describe('fromWords', () => {
  test.each([(rng) => rng.random(), (rng) => rng.randomIndex(3 * 2 ** 30), (rng) => rng.choose(range(5000))])(
    'a changed word changes only its picks: %s',
    (pick) => {
      const [a, b] = ['flying panda', 'surfing panda'].map((text) => Generator.fromWords(text).repeat(20, pick));
      expect(a.map((value, i) => value === b[i])).toEqual(range(20).map((i) => i % 2 === 1));
    },
  );

  test('any white space parts words, in any script', () => {
    const expected = ['空飛ぶ', 'панда', 'é'].map((word) => new Generator(word).random());
    expect(floats(Generator.fromWords(' 空飛ぶ\u3000панда\r\n\r\n\te\u0301\n'), 3)).toEqual(expected);
    expect(floats(Generator.fromWords(' \n'))).toEqual(floats(new Generator('')));
  });

  test('a repeated word does not repeat its numbers', () => {
    expect(new Set(floats(Generator.fromWords('la la la'), 30)).size).toBe(30);
  });

  test.each([...SOURCES, xorshift])('saves, restores, copies, forks and reseeds on %p', (source) => {
    const rng = Generator.fromWords('one two three', { source }).skip(4);
    const text = JSON.stringify(rng);
    const others = [
      rng.copy(),
      Generator.from(text, { source }),
      Generator.fromWords('else', { source }).restore(text),
    ];
    expect(others.map((other) => floats(other))).toEqual(Array(3).fill(floats(rng)));
    expect(rng.fork(1).save()).toEqual(new Generator('one two three', { source }).fork(1).save());
    expect(() => new Generator(1, { source }).restore(text)).toThrow(SnapshotError);
    expect(rng.reseed('a b').save()).toEqual(Generator.fromWords('a b', { source }).save());
  });

  test('refuses what is not text, and too many words', () => {
    expect(() => Generator.fromWords(5)).toThrow(TypeError);
    expect(() => Generator.fromWords('a '.repeat(25_001))).toThrow(/at most 25000/);
  });
});
