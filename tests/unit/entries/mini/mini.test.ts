import fc from 'fast-check';
import { Generator, Xoshiro128 } from '../../../../src';
import { MiniGenerator } from '../../../../src/entries/mini';
import { range } from '../../../support/statistics';

const fullOf = (seed) => new Generator(seed, { source: 'xoshiro128' });

const seeds = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string(),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.constantFrom(-0, 'a\r\nb', 'e\u0301', '\ud800'),
);
const call = (method, args) => args.map((list) => ({ method, args: list }));
const weights = fc.array(fc.oneof(fc.nat(3), fc.double({ min: 0, max: 1e280, noNaN: true })), { minLength: 1 });
const calls = fc.oneof(
  ...['random', 'randomBoolean', 'trade snapshots'].map((method) => call(method, fc.constant([]))),
  call('randomInt', fc.tuple(fc.integer({ min: 1, max: 2 ** 32 }))),
  call(
    'randomInt',
    fc
      .tuple(fc.integer({ min: -(2 ** 52), max: 2 ** 52 }), fc.integer({ min: 1, max: 2 ** 32 }))
      .map(([min, size]) => [min, min + size]),
  ),
  call('randomBoolean', fc.tuple(fc.double({ min: 0, max: 1, noNaN: true }))),
  call('choose', fc.tuple(fc.array(fc.nat(), { minLength: 1 }))),
  call(
    'weightedChoice',
    weights.filter((list) => list.some((weight) => weight > 1e-280)).map((list) => [range(list.length), list]),
  ),
  call('shuffle', fc.tuple(fc.oneof(fc.nat(60), fc.constantFrom(4096, 4097, 5000)).map(range))),
  call('fork', fc.array(seeds, { minLength: 1, maxLength: 3 })),
);

test('any program gives the numbers and snapshots of Generator, and each loads the other', () => {
  const property = fc.property(seeds, fc.array(calls, { maxLength: 20, size: 'max' }), (seed, program) => {
    let [mini, full] = [new MiniGenerator(seed), fullOf(seed)];
    for (const { method, args } of program) {
      if (method === 'fork') [mini, full] = [mini.fork(...args), full.fork(...args)];
      else if (method in mini) expect(String(mini[method](...args))).toBe(String(full[method](...args)));
      else [mini, full] = [new MiniGenerator(0).restore(JSON.stringify(full)), Generator.from(mini.save())];
      expect([mini.seed, JSON.stringify(mini)]).toEqual([full.seed, JSON.stringify(full)]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('it loads a generator that has no seed, from a store that drops nulls', () => {
  const full = new Generator(new Xoshiro128(1, 2, 3, 4));
  const mini = new MiniGenerator(0).restore(JSON.stringify(full, (_, value) => value ?? undefined));
  expect([mini.save(), mini.fork('a').random()]).toEqual([full.save(), full.fork('a').random()]);
});

const saved = fullOf('é').save();

test.each([
  ...[undefined, null, NaN, 1n, new Date(0), 'a'.repeat(10_001)].map((seed) => [
    () => new MiniGenerator(seed),
    /seed or label/,
  ]),
  [() => new MiniGenerator(1, { source: 'lcg' }), /no options/],
  ...[[0], [0.5, 3], ['1', 3], [0, 2 ** 32 + 1], []].map((args) => [(mini) => mini.randomInt(...args), /randomInt/]),
  ...[30, '0.5', NaN].map((p) => [(mini) => mini.randomBoolean(p), /chance/]),
  ...[[], 'abc', new Set([1])].map((items) => [(mini) => mini.choose(items), /choose/]),
  ...[[{ a: 1 }], [[1, 2], [1]], [[1], [1], { cumulative: true }]].map((args) => [
    (mini) => mini.weightedChoice(...args),
    /two arrays/,
  ]),
  ...[
    [0, 0],
    [2, -1],
    [1, '1'],
    [1, NaN],
    [1e308, 1e308],
  ].map((list) => [(mini) => mini.weightedChoice([1, 2], list), /weights must/]),
  [(mini) => mini.shuffle('abc'), /shuffle/],
  [(mini) => mini.choose([1, 2], [0, 1]), /use weightedChoice/],
  [(mini) => mini.randomInt(1, 6, { inclusive: true }), /no options/],
  [(mini) => mini.fork(), /label/],
  [(mini) => mini.fork('a', undefined), /label/],
  ...[
    null,
    new Generator(1).save(),
    fullOf(1).weightFront().save(),
    { ...saved, version: 2 },
    { ...saved, worldKey: saved.forkKey },
  ].map((snapshot) => [(mini) => mini.restore(snapshot), /loads only/]),
  ...[
    [0, 0, 0, 0],
    [1, 2, 3],
    [1, 2, 3, -4],
    [1, 2, 3, '4'],
  ].map((state) => [(mini) => mini.restore({ ...saved, state }), /state/]),
  [(mini) => mini.restore({ ...saved, forkKey: 'abc' }), /forkKey/],
])('refusal %# changes nothing', (use, message) => {
  const mini = new MiniGenerator('a');
  expect(() => use(mini)).toThrow(message);
  expect(mini.save()).toEqual(fullOf('a').save());
});

test("from goes on from its own snapshots and a Generator's, also after a byte-order mark", () => {
  const full = fullOf('é').fork('loot');
  full.random();
  const text = JSON.stringify(full);
  const loaded = [full.save(), text, `\ufeff${text}\r\n`, MiniGenerator.from(text).save()];
  const expected = [full.seed, full.fork(1).random(), full.random()];
  for (const mini of loaded.map((snapshot) => MiniGenerator.from(snapshot))) {
    expect([mini.seed, mini.fork(1).random(), mini.random()]).toEqual(expected);
  }
  class Mine extends MiniGenerator {}
  expect(Mine.from(text)).toBeInstanceOf(Mine);
});

test.each(['', '{"version":', 'undefined'])('%j is refused with our own error', (text) => {
  const error = new RangeError('MiniGenerator: the snapshot is not valid JSON');
  expect(() => new MiniGenerator(1).restore(text)).toThrow(error);
  expect(() => MiniGenerator.from(text)).toThrow(error);
});
