import murmurhash from 'murmurhash';
import { Generator, timeSeed } from '../../../src';
import { hashText } from '../../../src/seeds/hash';
import { hashLabel } from '../../../src/seeds/label-hash';
import { CASES } from '../../support/catalogue.mjs';
import { SOURCES, firstWords, viaJson } from '../../support/sources';
import { range } from '../../support/statistics';

afterEach(() => jest.restoreAllMocks());

describe.each(SOURCES)('on %s', (source) => {
  const stream = (seed) => firstWords(new Generator(seed, { source }));

  test.each([
    ['a', 'aa'],
    ['abe', 'acc'],
    ['AB', 'BA'],
    ['Ł', 'A'],
    ['\ud800', '\ud801'],
    ['\ud800', '\ufffd'],
    ['a', 'A'],
    ['a', 'a '],
    ['', '\0'],
    [0, 2 ** 40],
    [0, 2 ** 32],
    [0.1, 0.9],
    [-1, 2 ** 53 - 1],
    [-1, 2 ** 32 - 1],
    ['007', '7'],
    [0, ''],
  ])('%j and %j differ', (a, b) => {
    expect(stream(a)).not.toEqual(stream(b));
  });

  test.each([
    [0, 0],
    ['', ''],
    [0, -0],
    ['sj\u00f3r', 'sjo\u0301r'],
    ['a\r\nb\rc', 'a\nb\nc'],
    [7, '7'],
    [7, 7n],
    [0.5, '0.5'],
    [new Date(0), '1970-01-01T00:00:00.000Z'],
  ])('%p and %p are one seed', (a, b) => {
    expect(stream(a)).toEqual(stream(b));
  });

  test.each([undefined, null, 'text', 3, 3n, new Date(5)])('the seed that %p leaves starts the same stream', (seed) => {
    const rng = new Generator(seed, { source });
    expect(stream(viaJson(rng).seed)).toEqual(stream(rng.seed));
    expect(stream(rng.seed)).toEqual(firstWords(rng));
  });
});

test.each([
  [NaN, RangeError, /Generator: seed must be .*, got NaN/],
  [Infinity, RangeError, /got Infinity/],
  [new Date(NaN), RangeError, /a valid Date/],
  [{}, TypeError, /got an object/],
  [[1], TypeError, /got an array/],
  [true, TypeError, /got true/],
  [Symbol('s'), TypeError, /got Symbol\(s\)/],
])('the seed %p is refused', (seed, type, message) => {
  expect(() => new Generator(seed)).toThrow(type);
  expect(() => new Generator(seed)).toThrow(message);
});

test('a seed has at most 1,000,000 characters', () => {
  expect(new Generator('😀'.repeat(1e6)).random()).not.toBe(new Generator('x'.repeat(1e6)).random());
  expect(() => new Generator('x'.repeat(1e6 + 1))).toThrow(/at most 1,000,000 characters/);
});

test.each([{ source: 'xoshiro' }, { source: 'constructor' }, { sorce: 'lcg' }, 'lcg', null])(
  'the options %j are refused',
  (options) => {
    expect(() => new Generator(1, options)).toThrow(/^Generator: .*(source|options)/);
  },
);

test.each(['', 'plain', 'é€😀', 'x'.repeat(70_000)].map((text) => [text.slice(0, 9), text]))(
  'the key of %j is MurmurHash3 of its length and UTF-8',
  (_, text) => {
    const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(text)]);
    bytes.writeUInt32LE(bytes.length - 4);
    expect(hashText(text)).toEqual(
      [0x243f6a88, 0x85a308d3, 0x13198a2e, 0x03707344].map((seed) => murmurhash.v3(bytes, seed)),
    );
  },
);

test('no two of 1,000,000 short seeds share a key', () => {
  const keys = new Set();
  for (let i = 0; i < 1e6; i++) keys.add(hashText(`player-${i}`).join());
  expect(keys.size).toBe(1e6);
});

test('four unseeded generators of one millisecond have four streams', () => {
  jest.spyOn(Date, 'now').mockReturnValue(1);
  const generators = range(4).map(() => new Generator());
  expect(new Set(generators.map((rng) => rng.random())).size).toBe(4);
  expect(generators[0].seed).toMatch(/^[\da-f]{32}$/);
});

test('nothing reads Math.random while there is a seed or crypto', () => {
  const random = jest.spyOn(Math, 'random');
  for (const { start } of CASES) start(new Generator())();
  expect(random).not.toHaveBeenCalled();
});

test('reseed starts over with the same algorithm, and a bad seed changes nothing', () => {
  const rng = new Generator('a', { source: 'lcg' }).skip(3);
  expect(rng.reseed('b')).toBe(rng);
  expect(() => rng.reseed(NaN)).toThrow(/^reseed: seed/);
  expect(rng.save()).toEqual(new Generator('b', { source: 'lcg' }).save());
});

describe('timeSeed', () => {
  test.each([
    ['minute', '2030-05-17T09:30Z', '2030-05-17T09:31Z', '2030-05-17T09:30'],
    ['hour', '2030-05-17T09:00Z', '2030-05-17T10:00Z', '2030-05-17T09'],
    ['day', '2030-05-17', '2030-05-18', '2030-05-17'],
    ['week', '2020-12-28', '2021-01-04', '2020-W53'],
    ['week', '2024-12-30', '2025-01-06', '2025-W01'],
    ['week', '1969-12-22', '1969-12-29', '1969-W52'],
    ['month', '2028-02-01', '2028-03-01', '2028-02'],
  ])('holds for the %s from %s', (unit, from, to, text) => {
    const [start, end] = [Date.parse(from), Date.parse(to)];
    expect([timeSeed(new Date(start), unit), timeSeed(end - 1, unit)]).toEqual([text, text]);
    expect([timeSeed(start - 1, unit), timeSeed(end, unit)]).not.toContain(text);
  });

  test('refuses bad arguments', () => {
    expect(() => timeSeed(new Date(NaN), 'day')).toThrow(/a valid Date/);
    expect(() => timeSeed('2030-01-01', 'day')).toThrow(TypeError);
    expect(() => timeSeed(0, 'year')).toThrow(/unit must be minute/);
  });
});

test.each([Buffer.from('ab'), new Uint32Array(4), new ArrayBuffer(4)])('bytes as a seed or label: %p', (bytes) => {
  expect(() => new Generator(bytes)).toThrow(/seed must be .* got bytes\. Pass them as hexadecimal text/);
  expect(() => new Generator(1).fork(bytes)).toThrow(/hexadecimal text/);
});

test.each(['a\u00e9\u20ac\u{1f600}\ud800b', 'plain'])('a long text has the same hash by the quick way: %j', (piece) => {
  const text = piece.repeat(1000);
  expect(hashLabel(text)).toEqual(hashText(text));
});
