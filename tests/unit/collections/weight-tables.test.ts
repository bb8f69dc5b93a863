import { Generator } from '../../../src';

const ITEMS = ['sword', 'gem', 'dud', 'gold'];
const WEIGHTS = [5, 1, 0, 2.5];
const PAIRS = ITEMS.map((item, index) => [item, WEIGHTS[index]]);

const CALLS = {
  weightedChoice: (rng, items, weights?) => rng.repeat(50, () => rng.weightedChoice(items, weights)),
  weightedSample: (rng, items, weights?) => rng.repeat(50, () => rng.weightedSample(items, 2, weights)),
  weightedTable: (rng, items, weights?) => rng.weightedTable(items, weights).next(50),
  fill: (rng, items, weights?) => rng.fill(new Array(50), 'weightedChoice', items, weights),
};

describe.each(Object.entries(CALLS))('%s', (_, call) => {
  test.each([[PAIRS], [new Map(PAIRS)], [Object.fromEntries(PAIRS)]])('of %p gives what two lists give', (table) => {
    expect(call(new Generator(1), table)).toEqual(call(new Generator(1), ITEMS, WEIGHTS));
  });

  test('picks the pairs themselves when it is given weights', () => {
    expect(call(new Generator(1), PAIRS, WEIGHTS).flat(2)).toContain(5);
  });

  test.each([[[]], [{}], [[['a', 1], 'b']], [[['a', 1, 2]]], [[[1, 'a']]], [new Set(ITEMS)], [{ a: -1 }]])(
    'refuses %p, and draws nothing',
    (table) => {
      const rng = new Generator(1);
      expect(() => call(rng, table)).toThrow(/weights|items/);
      expect(rng.save()).toEqual(new Generator(1).save());
    },
  );

  test.each([-75, NaN, Infinity, '5'])('names the item whose weight is %p', (epic) => {
    const pairs = Object.entries({ common: 110, epic });
    for (const table of [pairs, new Map(pairs), Object.fromEntries(pairs)]) {
      expect(() => call(new Generator(1), table)).toThrow(/"epic", must be a finite number of at least 0/);
    }
  });

  test.each([2 ** 24, 2 ** 26])('refuses an empty array of length %p without walking it', (length) => {
    let reads = 0;
    const counted = (read) => (list, key) => {
      if (++reads > 100) throw new Error('walked');
      return read(list, key);
    };
    const holes = new Proxy(Object.assign([], { length }), { has: counted(Reflect.has), get: counted(Reflect.get) });
    expect(() => call(new Generator(1), holes)).toThrow(/must be/);
  });
});

test.each([
  ['choices', [], 0],
  ['choices', new Set(), 0],
  ['choices', [], 0, []],
  ['choices', [], 0, () => 1],
  ['choices', ['a'], 0, [0]],
  ['weightedSample', [], 0, []],
  ['weightedSample', [], 0],
  ['weightedSample', {}, 0],
  ['weightedSample', new Map(), 0],
  ['weightedSample', { a: 0 }, 0],
])('%s, case %#, gives no picks from nothing, and refuses one', (method, items, k, ...weights) => {
  for (const rng of [new Generator(1), new Generator(1).weightFront()]) {
    const before = rng.save();
    expect(rng[method](items, k, ...weights)).toEqual([]);
    expect(() => rng[method](items, 1, ...weights)).toThrow(RangeError);
    expect(rng.save()).toEqual(before);
  }
});

test.each(['choices', 'weightedSample'])('%s checks its weights even for no picks', (method) => {
  expect(() => new Generator(1)[method]([], 0, [1])).toThrow(/length of weights/);
  expect(() => new Generator(1)[method](['a'], 0, [-1])).toThrow(/weights\[0\]/);
});

test('a bad last weight stops weightedSample before any draw, and sampleStream when it arrives', () => {
  const rng = new Generator(1);
  const twin = new Generator(1);
  const weightOf = (item) => item;
  expect(() => rng.weightedSample([1, 2, -1], 2, weightOf)).toThrow(/weights\[2\]/);
  expect(rng.save()).toEqual(twin.save());
  expect(() => rng.sampleStream([1, 2, -1], 2, weightOf)).toThrow(/weights\[2\]/);
  twin.sampleStream([1, 2], 2, weightOf);
  expect(rng.save()).toEqual(twin.save());
});
