import fc from 'fast-check';
import seedrandom from 'seedrandom';
import { Generator, SnapshotError } from '../../../src';
import { alea, arc4 } from '../../../src/entries/sources';
import { mutationsOf } from '../../support/mutation';
import { SMALL_SOURCES, SOURCES, firstWords, viaJson } from '../../support/sources';

test('a snapshot is small, plain data', () => {
  expect(new Generator(7, { source: 'lcg' }).weightPower(2).save()).toStrictEqual({
    version: 1,
    source: 'lcg',
    seed: 7,
    state: [expect.any(Number)],
    curve: { power: 2 },
  });
  for (const source of SMALL_SOURCES) expect(JSON.stringify(new Generator(null, { source })).length).toBeLessThan(200);
});

test('one snapshot restores twice, and into two generators, after an odd number of normals', () => {
  const rng = new Generator('odd');
  const normals = (from) => from.repeat(3, () => from.normal());
  normals(rng);
  const snapshot = rng.save();
  const [a, b] = [new Generator(1).restore(snapshot), Generator.from(snapshot)];
  expect([normals(a), normals(b), normals(a.restore(snapshot))]).toEqual(Array(3).fill(normals(rng)));
});

test.each([
  ['xoshiro128', { state: [0, 0, 0, 0] }, /stuck: all zero/],
  ['mersenne-twister', { state: Array(625).fill(0) }, /stuck: all zero/],
  ['mersenne-twister', { state: Array(625).fill(0).with(5, 0x7fffffff).with(624, 5) }, /stuck: all zero/],
  ['mersenne-twister', { state: Array(625).fill(624) }, /position must be below 624/],
  ['mwc', { state: [0, 1] }, /stuck: lane z/],
  ['mwc', { state: [1, 0] }, /stuck: lane w/],
  ['mwc', { state: [0x9068ffff, 1] }, /stuck: lane z/],
  ['mwc', { state: [1, 0x464fffff] }, /stuck: lane w/],
  ['mwc', { state: [1, 2 * 0x464fffff] }, /stuck: lane w/],
  ['xoshiro128', { state: [1, 2, 3] }, /must have length 4, got 3/],
  ['lcg', { state: [2 ** 32] }, /state\[0\] must be an integer/],
  ['xoshiro128', { state: [1, 5n, 3, 4] }, /state\[1\] must be an integer.*got bigint/],
  ['lcg', { state: 'x' }, /must be an array/],
  ['lcg', { version: 99 }, /version must be 1, got 99/],
  ['lcg', { seed: {} }, /seed is unusable/],
  ['lcg', { seed: null }, /seed must be text or a number, got null/],
  ['lcg', { seed: null, forkKey: 'abc' }, /forkKey must be 32 hexadecimal digits/],
  ['lcg', { curve: 'toString' }, /a known curve/],
  ['lcg', { curve: { power: -1 } }, /a known curve/],
  ['lcg', { source: 'pcg' }, /source must be/],
])('on %s, case %#: the error names the cause and nothing changes', (source, change, message) => {
  const rng = new Generator('kept', { source }).weightBack();
  const before = rng.save();
  const snapshot = { ...new Generator('other', { source }).save(), ...change };
  for (const load of [() => rng.restore(snapshot), () => Generator.from(snapshot)]) {
    expect(load).toThrow(SnapshotError);
    expect(load).toThrow(message);
  }
  expect(rng.save()).toEqual(before);
});

test.each([
  ['{"version":1,"sou', /not valid JSON/],
  ['', /not valid JSON/],
  [null, /got null/],
  [undefined, /got undefined/],
  ['[]', /an object/],
])('%p is no snapshot', (snapshot, message) => {
  expect(() => Generator.from(snapshot)).toThrow(SnapshotError);
  expect(() => Generator.from(snapshot)).toThrow(message);
});

test.each(['\ufffd', '?'])('forks survive a file encoding that turns an accent of the seed into %j', (garbled) => {
  const rng = new Generator('sjór');
  const loaded = Generator.from(JSON.stringify(rng).replace('ó', garbled));
  for (const each of [loaded, Generator.from(loaded.save())]) expect(each.fork('map').seed).toBe(rng.fork('map').seed);
});

test("another algorithm's snapshot is refused, naming Generator.from", () => {
  expect(() => new Generator(1).restore(new Generator(1, { source: 'lcg' }).save())).toThrow(/Generator\.from/);
});

test('a wrong source option is named', () => {
  const saved = new Generator(1, { source: alea }).save();
  expect(() => Generator.from(saved, { source: arc4 })).toThrow('source is "alea", but the source option is "arc4"');
});

test.each([
  [arc4, seedrandom],
  [alea, seedrandom.alea],
])("seedrandom's own state is refused with advice that loads it, case %#", (source, original) => {
  const prng = original('hello.', { state: true });
  prng();
  const state = prng.state();
  const rng = new Generator('hello.', { source });
  let advice;
  try {
    Generator.from(state, { source });
  } catch ({ message }) {
    advice = message.split("seedrandom's state: load it as ")[1];
  }
  new Function('rng', ...Object.keys(state), advice)(rng, ...Object.values(state));
  expect(rng.random()).toBe(prng());
});

test('a byte-order mark, CRLF, indentation, sorted keys and extra keys do not matter', () => {
  const rng = new Generator('a\r\nb').skip(3);
  const sorted = Object.fromEntries(Object.entries({ ...rng.save(), note: 'hello', kind: 'mine' }).sort());
  const text = `\ufeff${JSON.stringify(sorted, null, 2).replaceAll('\n', '\r\n')}\r\n`;
  expect(Generator.from(text).save()).toEqual(rng.save());
});

test.each([
  ...SOURCES.map((source) => [source, () => new Generator('seed', { source }).weightPower(2)]),
  ['an accented seed', () => new Generator('sjór', { source: 'lcg' })],
  ['words', () => Generator.fromWords('a b', { source: 'mwc' })],
])('a mutated snapshot of %s works or throws SnapshotError', (_, make) => {
  const outcomes = new Set();
  const property = fc.property(mutationsOf(make().skip(5).save()), (snapshot) => {
    const rng = make();
    try {
      rng.restore(snapshot);
    } catch (error) {
      outcomes.add('refused');
      expect(error).toBeInstanceOf(SnapshotError);
      return expect(rng.save()).toEqual(make().save());
    }
    outcomes.add('restored');
    expect(Generator.from(snapshot).save()).toEqual(viaJson(rng));
    expect(new Set([...firstWords(rng), ...firstWords(rng.fork(1))]).size).toBeGreaterThan(12);
  });
  fc.assert(property, { seed: 2, numRuns: 600 });
  expect(outcomes.size).toBe(2);
});
