import { jStat } from 'jstat';
import { Generator } from '../../../src';
import { LARGEST_DRAW, giving, startingWith } from '../../support/sources';
import { expectChances, expectEven, range } from '../../support/statistics';

test.each([
  ['a frozen array', () => Object.freeze([1, 2, 3]), [1, 2, 3]],
  ['a typed array', () => Int8Array.of(1, 2, 3), [1, 2, 3]],
  ['an array-like', () => ({ length: 2, 0: 'x', 1: 'y' }), ['x', 'y']],
  ['a Set', () => new Set([1, 2, 3]), [1, 2, 3]],
  ['an iterator', () => [1, 2, 3].values(), [1, 2, 3]],
  ['a string', () => 'a😀b', ['a', '😀', 'b']],
])('%s is a list', (name, list, items) => {
  const rng = new Generator(name);
  expectEven(() => rng.choose(list()), items, 3000);
  expectEven(() => rng.randomIndex(list()), range(items.length), 3000);
  const n = items.length;
  for (const all of [
    rng.shuffle(list()),
    rng.sample(list(), n),
    rng.sampleStream(list(), n),
    rng.weightedSample(list(), n, () => 1),
    rng.deck(list()).next(n),
  ]) {
    expect(all.sort()).toEqual(items.toSorted());
  }
});

test('pluck keeps the order of the rest, and spares the last items', () => {
  const list = ['a', 'b', 'c', 'd', 'e'];
  expect([giving(LARGEST_DRAW).pluck(list, 2), list]).toEqual(['c', ['a', 'b', 'd', 'e']]);
});

test('pluckCycle puts exactly its limit or more between repeats, over 10^6 draws', () => {
  const [rng, list, lastSeen] = [new Generator('cycle'), range(7), Array(7).fill(-Infinity)];
  let closest = Infinity;
  for (let i = 0; i < 1e6; i++) {
    const item = rng.pluckCycle(list, 3);
    closest = Math.min(closest, i - lastSeen[item] - 1);
    lastSeen[item] = i;
  }
  expect([closest, list.sort()]).toEqual([3, range(7)]);
});

test('chooseNormal follows a bell over the list', () => {
  const rng = new Generator('bell');
  const mass = (i) => jStat.normal.cdf(i + 1, 2.5, 1.25) - jStat.normal.cdf(i, 2.5, 1.25);
  expectChances(() => rng.chooseNormal(range(5), 2), range(5).map(mass));
});

describe.each([
  ['weightedIndex', (rng, weights) => () => rng.weightedIndex(weights)],
  ['weightedChoice', (rng, weights) => () => rng.weightedChoice(range(weights.length), (item) => weights[item])],
  ['choices', (rng, weights) => () => rng.choices(range(weights.length), 1, weights)[0]],
  [
    'weightedTable',
    (rng, weights, table = rng.weightedTable(range(weights.length), weights)) =>
      () =>
        table.next(),
  ],
])('%s', (name, prepare) => {
  test.each([
    [[1, 1, 0.1], { 0: 10, 1: 10, 2: 1 }],
    [[0, 3, 0, 1, 7, 0.2, 0], { 1: 3, 3: 1, 4: 7, 5: 0.2 }],
    [[1e308, 1e308], { 0: 1, 1: 1 }],
    [[5e-324, 1e-323], { 0: 1, 1: 2 }],
  ])('goes by the weights %j', (weights, chances) => {
    expectChances(prepare(new Generator(name), weights), chances);
  });

  test.each([0, 0.5, LARGEST_DRAW])('never picks weight 0 or nothing at the draw %p', (u) => {
    expect([prepare(giving(u), [0, 1])(), prepare(giving(u), [1, 0])()]).toEqual([1, 0]);
    expect([0, 1, 2, 3]).toContain(prepare(giving(u), [0.23, 0.1, 0.122, 0.4])());
  });
});

test('a table resolves chances finer than one word', () => {
  const pick = (words) => startingWith(words).weightedTable(['rare', 'common'], [1e-12, 1]).next();
  expect([pick([1, 0, 0]), pick([1, 0, 0x40000000])]).toEqual(['rare', 'common']);
});

test('running totals, a Map and an object are weights too', () => {
  const rng = new Generator('forms');
  expectChances(() => rng.weightedChoice('abcd', [20, 50, 50, 100], { cumulative: true }), { a: 2, b: 3, d: 5 });
  expectChances(
    () =>
      rng.weightedChoice(
        new Map([
          ['a', 1],
          ['b', 3],
        ]),
      ),
    { a: 1, b: 3 },
  );
  const odd = JSON.parse('{"__proto__": 1, "constructor": 2, "length": 3, "get": 4}');
  expectChances(() => rng.weightedChoice(odd), odd);
});
