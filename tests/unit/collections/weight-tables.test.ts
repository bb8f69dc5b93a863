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
});
