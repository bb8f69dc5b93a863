import { Generator, Xoshiro128, restoreAll, saveAll } from '../../../../src';
import { MiniGenerator } from '../../../../src/entries/mini';
import { range } from '../../../support/statistics';
import { takeWarnings } from '../../../support/warnings';

const fullOf = (seed) => new Generator(seed, { source: 'xoshiro128' });

test('it loads a generator that has no seed, from a store that drops nulls', () => {
  const full = new Generator(new Xoshiro128(1, 2, 3, 4));
  const mini = new MiniGenerator(0).restore(JSON.stringify(full, (_, value) => value ?? undefined));
  expect([mini.save(), mini.fork('a').random()]).toEqual([full.save(), full.fork('a').random()]);
});

const saved = fullOf('é').save();

test.each([
  ...[undefined, null].map((seed) => [() => new MiniGenerator(seed), /a seed is missing/]),
  ...[NaN, 1n, new Date(0), 'a'.repeat(10_001)].map((seed) => [() => new MiniGenerator(seed), /seed or label/]),
  [() => new MiniGenerator(1, { source: 'lcg' }), /import \{ Generator \} from 'seedwright'/],
  [() => MiniGenerator.from(saved, { source: 'mwc' }), /import \{ Generator \} from 'seedwright'/],
  ...['xoshiro128', null, { sorce: 'lcg' }].map((options) => [() => new MiniGenerator(1, options), /only source/]),
  [() => new MiniGenerator(saved), /use from/],
  [(mini) => mini.reseed(), /a seed is missing/],
  [(mini) => mini.randomIntInclusive(5, 4), /got 5 and 4/],
  [(mini) => mini.restore(new Generator('a').save()), /this is of mersenne-twister.+Generator\.from/],
  ...[[1], [2, 1], [0.5, 3], [0, 2 ** 32]].map((args) => [(mini) => mini.randomIntInclusive(...args), /Inclusive/]),
  ...[[1], [1, 1], [0, Infinity], [0, 1, { step: 0.5 }]].map((args) => [(mini) => mini.randomFloat(...args), /Float/]),
  ...[['1'], [0, -1], [NaN]].map((args) => [(mini) => mini.normal(...args), /normal needs/]),
  ...[0, -1, '2'].map((p) => [(mini) => mini.weightPower(p), /weightPower/]),
  [(mini) => mini.weightCustom('front'), /needs a function or { density }/],
  ...['pluck', 'pluckCycle', 'shuffleInPlace'].flatMap((method) => [
    [(mini) => mini[method](Object.freeze([1, 2])), /frozen/],
    [(mini) => mini[method](new Uint8Array(2)), /needs an array/],
  ]),
  [(mini) => mini.pluckCycle([1]), /limit from 0 to 0/],
  ...[3, -1, 0.5, undefined].map((k) => [(mini) => mini.sample([1, 2], k), /count from 0 to 2/]),
  [(mini) => mini.sample(5, 2), /needs an array/],
  [(mini) => mini.choices([1], 2 ** 24 + 1), /count from 0 to 16777216/],
  [(mini) => mini.choices([1, 2], 1, () => 1), /two arrays/],
  [(mini) => mini.clone().weightFront().shuffle(range(100_001)), /at most 100,000/],
  ...[[0], [0.5, 3], ['1', 3], [0, 2 ** 32 + 1], []].map((args) => [(mini) => mini.randomInt(...args), /randomInt/]),
  ...[30, '0.5', NaN].map((p) => [(mini) => mini.randomBoolean(p), /chance/]),
  ...[[], 'abc', new Set([1])].map((items) => [(mini) => mini.choose(items), /choose/]),
  ...[[[1, 2]], [[1, 2], [1]], [[1], [1], { cumulative: true }]].map((args) => [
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
  [(mini) => mini.choose([1, 2], [0, 1]), /use weightedChoice or sample/],
  [(mini) => mini.randomInt(1, 6, { inclusive: true }), /no options/],
  [(mini) => mini.fork(), /label/],
  [(mini) => mini.fork('a', undefined), /label/],
  ...[null, new Generator(1).save(), { ...saved, version: 2 }].map((snapshot) => [
    (mini) => mini.restore(snapshot),
    /loads only/,
  ]),
  ...[
    [0, 0, 0, 0],
    [1, 2, 3],
    [1, 2, 3, -4],
    [1, 2, 3, '4'],
    [1, 2, 3, 5n],
  ].map((state) => [(mini) => mini.restore({ ...saved, state }), /state/]),
  [(mini) => mini.restore({ ...saved, worldKey: saved.forkKey }), /worldKey needs Generator.from/],
  [(mini) => mini.restore(Buffer.from(JSON.stringify(saved))), /bytes needs Generator.from/],
  [(mini) => mini.restore({ i: 0, j: 0, S: [] }), /seedrandom's state.+\[i, j, ...S\]/],
  [(mini) => mini.shuffle(Array(2 ** 26)), /length from 0 to 16777216/],
  [(mini) => mini.choices([], 1), /array with items/],
  [(mini) => mini.restore({ ...saved, forkKey: 'abc' }), /forkKey/],
  [(mini) => mini.restore({ ...fullOf(1).save(), seed: undefined }), /seed is missing/],
  ...['custom', 'sideways', { power: 0 }].map((curve) => [(mini) => mini.restore({ ...saved, curve }), /curve/]),
  [(mini) => mini.restore(String(saved)), /without JSON.stringify/],
  ...[null, 'undefined'].map((stored) => [(mini) => mini.restore(stored), /Nothing was saved/]),
])('refusal %# changes nothing', (use, message) => {
  const mini = new MiniGenerator('a');
  expect(() => use(mini)).toThrow(message);
  expect(mini.save()).toEqual(fullOf('a').save());
});

test('no choices from no items are an empty list', () => {
  expect([new MiniGenerator(1).choices([], 0), new MiniGenerator(1).choices([], 0, [])]).toEqual([[], []]);
});

test('many choices read each weight a few times, and not once for each pick', () => {
  let reads = 0;
  const weights = new Proxy(range(2000), { get: (list, key) => (reads++, list[key]) });
  expect(new MiniGenerator(1).choices(range(2000), 2000, weights)).toEqual(
    fullOf(1).choices(range(2000), 2000, range(2000)),
  );
  expect(reads).toBeLessThan(10 * 2000);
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
  const error = 'MiniGenerator: the snapshot is not valid JSON';
  expect(() => new MiniGenerator(1).restore(text)).toThrow(error);
  expect(() => MiniGenerator.from(text)).toThrow(error);
});

test('a save as the seed, and an assignment to seed, warn and change no number', () => {
  const text = JSON.stringify(saved);
  const mini = new MiniGenerator(text);
  mini.seed = 42;
  expect(takeWarnings()).toEqual([expect.stringMatching(/use from/), expect.stringMatching(/Use reseed/)]);
  expect(mini.random()).toBe(fullOf(text).random());
});

test('a subclass may have members of its own under any of the newer names', () => {
  const released =
    'constructor seed random randomInt randomBoolean choose weightedChoice shuffle fork save toJSON restore';
  class Mine extends MiniGenerator {
    curve = 'mine';
    source = 'mine';
    stream = 'mine';
  }
  for (const name of Object.getOwnPropertyNames(MiniGenerator.prototype)) {
    if (!released.split(' ').includes(name)) Mine.prototype[name] = null;
  }
  const play = (rng) => [
    rng.restore(rng.save()).shuffle(range(9)),
    [rng.random(), rng.randomInt(9), rng.randomBoolean(), rng.fork('a').random()],
    [rng.choose(range(9)), rng.weightedChoice([1, 2], [3, 4])],
  ];
  expect(play(Mine.from(saved))).toEqual(play(fullOf('é')));
});

test('a replaced random or randomInt decides the calls that are built on it', () => {
  const mini = new MiniGenerator(1);
  mini.random = () => 0.999;
  mini.randomInt = () => 77;
  expect([mini.randomBoolean(0.99), mini.weightedChoice([1, 2], [99, 1]), mini.choose(range(99))]).toEqual([
    false,
    2,
    77,
  ]);
});

test('clones and copies are of the subclass, with its fields', () => {
  class Mine extends MiniGenerator {
    sides = 6;
  }
  expect([new Mine(1).clone(), new Mine(1).copy()]).toStrictEqual([new Mine(1), new Mine(1)]);
});

test('saveAll records its clones as it does those of Generator', () => {
  const partsOf = (rng) => ({ rng, stingy: rng.clone().weightFront(), map: rng.fork('map') });
  const parts = partsOf(new MiniGenerator(1));
  expect(saveAll(parts)).toEqual(saveAll(partsOf(fullOf(1))));
  expect(() => restoreAll({ ...parts, stingy: parts.rng.copy() }, saveAll(parts))).toThrow(/clones/);
  expect(saveAll({ one: parts.rng, same: parts.rng })).not.toHaveProperty('clones');
});
