import { Generator } from '../../../src';
import { fromWordFunction } from '../../support/sources';
import { arrangements, expectChances, expectEven, expectFit, range } from '../../support/statistics';

const FIVE = Object.freeze(['a', 'b', 'c', 'd', 'e']);
const make = (seed) => new Generator(seed, { source: 'xoshiro128' });

test.each([
  ['twister', new Generator('orders')],
  ['LCG', new Generator('orders', { source: 'lcg' })],
  ['foreign source', new Generator(make('orders').asFunction())],
  ['words', Generator.fromWords('all the orders')],
])('all 24 orders of four items are equally likely on the %s', (_, rng) => {
  expectEven(() => rng.shuffle(range(4)), arrangements(range(4)));
  expectEven(() => rng.shuffleInPlace(Uint8Array.of(0, 1, 2)), arrangements(range(3)));
});

test('a long shuffle moves items evenly on both sides of its change of method', () => {
  const rng = make('long');
  const lists = rng.repeat(1500, () => rng.shuffleInPlace(new Uint16Array(4200).map((_, i) => i)));
  for (const place of [0, 103, 104, 105, 4199])
    expectEven((i) => Math.floor(lists[i][place] / 420), range(10), lists.length);
  expect([...lists[0].sort()]).toEqual(range(4200));
});

const pushAll = (reservoir, items) => items.reduce((into, item) => into.add(item), reservoir).result();

describe.each([
  ['sample', (rng, items, k) => rng.sample(items, k)],
  ['sampleStream', (rng, items, k) => rng.sampleStream(items.values(), k)],
  ['reservoir', (rng, items, k) => pushAll(rng.reservoir(k), items)],
])('%s', (name, sample) => {
  test.each([0, 1, 2, 3, 4, 5])('gives every choice of %i of five, in every order, equally often', (k) => {
    const rng = make(name + k);
    expectEven(() => sample(rng, FIVE, k), arrangements(FIVE, k), 30_000);
  });

  test('is even over longer lists', () => {
    const rng = make(name);
    const [nine, many] = [range(9), range(500)];
    expectEven(() => sample(rng, nine, 3), arrangements(nine, 3));
    expectEven(() => Math.floor(sample(rng, many, 4)[2] / 10), range(50), 10_000);
  });
});

describe.each([
  ['weightedSample', (rng, k, weights) => rng.weightedSample(range(weights.length), k, weights)],
  ['sampleStream', (rng, k, weights) => rng.sampleStream(weights.keys(), k, (item) => weights[item])],
  [
    'reservoir',
    (rng, k, weights) =>
      pushAll(
        rng.reservoir(k, (_, index) => weights[index]),
        range(weights.length),
      ),
  ],
])('weighted %s', (name, sample) => {
  function enumerate(weights, k) {
    const chanceOf = (order) =>
      order.reduce(
        (chance, item, i) =>
          (chance * weights[item]) / weights.reduce((sum, w, j) => (order.slice(0, i).includes(j) ? sum : sum + w), 0),
        1,
      );
    const orders = arrangements(
      range(weights.length).filter((i) => weights[i] > 0),
      k,
    );
    return Object.fromEntries(orders.map((order) => [order, chanceOf(order)]));
  }

  test.each([0, 1, 2, 3, 4, 5])('gives %i of five with the enumerated chances', (k) => {
    const [rng, weights] = [make(name + k), [2, 0, 5, 1.5, 3, 2.5]];
    expectChances(() => sample(rng, k, weights), enumerate(weights, k), 30_000);
  });

  test.each([Number.MIN_VALUE, 1e-300, 4e307])('holds with weights in units of %p', (unit) => {
    const rng = make(name + unit);
    expectChances(() => sample(rng, 2, [unit, 4 * unit, 2 * unit, unit]), enumerate([1, 4, 2, 1], 2), 20_000);
  });

  test('holds with weights far apart', () => {
    const rng = make(name);
    expectChances(() => sample(rng, 2, [1e-308, 1e308, 3e-308]), { '1,0': 1, '1,2': 3 }, 20_000);
    expectChances(
      () => sample(rng, 2, [4.096e-5, 3.7e-9, 2.07e-8]).includes(2),
      { true: 0.8484, false: 0.1516 },
      20_000,
    );
  });
});

test('a short stream gives all that it has, less weights of 0', () => {
  expect(make(1).sampleStream('ab', 5).sort()).toEqual(['a', 'b']);
  expect(make(1).sampleStream([0, 1, 0], 2, (item) => item)).toEqual([1]);
  expect(() => make(1).sampleStream([1, -1], 2, (item) => item)).toThrow(/weights\[1\]/);
});

test('an array-like is streamed, not copied first', () => {
  let reads = 0;
  const lazy = new Proxy({ length: 5 }, { get: (list, key) => (/^\d/.test(String(key)) ? ++reads : list[key]) });
  const readsAtEachItem = [];
  make(1).sampleStream(lazy, 1, () => readsAtEachItem.push(reads));
  expect(readsAtEachItem).toEqual([1, 2, 3, 4, 5]);
});

describe('pairs', () => {
  const ordered = arrangements(FIVE, 2);
  const unordered = ordered.filter(([a, b]) => a < b);

  test('of five are equally likely', () => {
    const rng = make('pairs');
    expectEven(() => rng.randomPair(FIVE), unordered);
    expectEven(() => rng.randomOrderedPair(FIVE), ordered);
    expectEven(() => rng.samplePairs(FIVE, 2), arrangements(unordered, 2));
    expectEven(() => rng.sampleOrderedPairs(FIVE, 2), arrangements(ordered, 2));
  });

  test.each([0, 1, 2, 3, 6, 7, 1000])('of %i items can all be drawn', (n) => {
    const pairs = make(n).samplePairs(n, Math.abs((n * (n - 1)) / 2));
    expect(pairs.every(([a, b]) => a >= 0 && a < b && b < n)).toBe(true);
    expect(new Set(pairs.map(([a, b]) => a * n + b)).size).toBe(Math.abs((n * (n - 1)) / 2));
  });

  test.each([1e8, 1e9])('of %i items are even', (n) => {
    const pairs = make(n).samplePairs(n, 20_000);
    expectFit(
      (i) => pairs[i][1] / n,
      (x) => x * x,
      pairs.length,
    );
  });
});

describe('cost follows the job', () => {
  function wordsUsed(job) {
    const inner = make('cost');
    let words = 0;
    job(fromWordFunction(() => (words++, inner.randomUint32())));
    return words;
  }

  test.each([
    ['sample', (rng) => rng.sample(2 ** 53 - 1, 1000)],
    ['a curved sample', (rng) => rng.weightFront().sample(2 ** 53 - 1, 1000)],
    ['samplePairs', (rng) => rng.samplePairs(1e9, 1000)],
  ])('%s of a huge range takes a few words a result', (_, job) => {
    expect(wordsUsed((rng) => expect(new Set(job(rng).map(String)).size).toBe(1000))).toBeLessThan(3000);
  });

  test('all pairs of 1,000 items take about one word each', () => {
    expect(wordsUsed((rng) => rng.samplePairs(1000, 499_500))).toBeLessThan(500_000);
  });

  test.each([undefined, () => 1])('a stream of 10^7 items is skipped through, and only k are held', (weight) => {
    const job = (rng) => {
      const reservoir = rng.reservoir(10, weight);
      for (let i = 0; i < 1e7; i++) reservoir.add(i);
      expect(JSON.stringify(reservoir).length).toBeLessThan(500);
    };
    expect(wordsUsed(job)).toBeLessThan(1500);
  });
});

describe("a reservoir's snapshot", () => {
  test('shares nothing, and keeps odd keys', () => {
    const item = JSON.parse('{"__proto__": {"a": [1]}, "constructor": 2}');
    const snapshot = make(1).reservoir(1).add(item).save();
    const loaded = make(1).reservoir(1).restore(snapshot);
    item.constructor = snapshot.items[0].constructor = 3;
    expect(JSON.stringify(loaded.result())).toBe('[{"__proto__":{"a":[1]},"constructor":2}]');
    expect(() => make(1).reservoir(2).restore(snapshot)).toThrow(/k must be 2/);
  });

  const cycle = [];
  cycle.push(cycle);
  test.each([[undefined], [NaN], [new Map()], [new Date()], [{ run() {} }], [1n], [cycle]])(
    'refuses item %#, which JSON would change',
    (item) => {
      expect(() => make(1).reservoir(1).add(item).save()).toThrow(/must be plain JSON data/);
    },
  );
});
