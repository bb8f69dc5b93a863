import { jStat } from 'jstat';
import { Generator } from '../../../../src';
import { runningTotals } from '../../../../src/collections/weights';
import { giving } from '../../../support/sources';
import { arrangements, expectChances, expectEven, expectFit } from '../../../support/statistics';

const rng = new Generator('sampler');
const sampler = (...specs) => rng.fork(JSON.stringify(specs)).sampler(...specs);

test.each([
  [[], (x) => x],
  [[{ min: 2, max: 6 }], (x) => (x - 2) / 4],
  [[{ kind: 'float', mean: 0, stdev: 3 }], (x) => jStat.normal.cdf(x, 0, 3)],
  [[{ mean: 5, stdev: 2, max: 5 }], (x) => 2 * jStat.normal.cdf(x, 5, 2)],
])('%j has its distribution', (specs, cdf) => {
  const { next } = sampler(...specs);
  expectFit(() => next(), cdf);
});

test('integers include both ends, and several specs give an array', () => {
  const { next } = sampler({ kind: 'integer', min: 1, max: 3 }, { kind: 'set', values: 'ab', weights: [1, 2] });
  expectChances(() => next(), { '1,a': 1, '2,a': 1, '3,a': 1, '1,b': 2, '2,b': 2, '3,b': 2 });
  expect(next(0)).toEqual([]);
});

test('a set without replacement runs out', () => {
  const once = (options) => rng.sampler({ kind: 'set', values: 'abc', replacement: false, ...options }).next(4);
  expectEven(
    once.bind(null, {}),
    arrangements([...'abc']).map((order) => [...order, undefined]),
    6000,
  );
  expectChances(() => once({ weights: [1, 0, 3] }), { 'a,c,,': 1, 'c,a,,': 3 }, 6000);
});

test('a mutator gets the draw and the writable value, which is saved as a copy', () => {
  const make = () => sampler({ kind: 'integer', min: 2, max: 2 }, (drawn, { sum }) => ({ sum: sum + drawn }));
  const account = make();
  account.value = { sum: 10 };
  expect(account.next(2)).toEqual([{ sum: 12 }, { sum: 14 }]);
  const snapshot = account.save();
  account.value.sum = 0;
  expect(make().restore(snapshot).next()).toEqual({ sum: 16 });
  account.value = new Set();
  expect(() => account.save()).toThrow(/value must be plain JSON data/);
});

test.each([
  [{ mni: 1 }, /got "mni"/],
  [{ mean: 1, stddev: 2 }, /got "stddev"/],
  [{ mean: 1 }, /stdev must be/],
  [{ kind: 'int' }, /kind must be/],
  [{ kind: 'integer', mean: 1 }, /got "mean"/],
  [{ kind: 'set' }, /values must be a list/],
  [{ values: [1] }, /got "values"/],
  [{ min: 2 }, /max must be/],
  [5, /each spec/],
])('%j is refused', (spec, message) => {
  expect(() => sampler(spec)).toThrow(message);
});

test.each([undefined, [1, 2, 3, 4]])('a mutator that throws uses up no value, with weights of %j', (weights) => {
  let calls = 0;
  const set = sampler({ kind: 'set', values: 'abcd', weights, replacement: false }, (value) => {
    if ([1, 4].includes(++calls)) throw new Error('boom');
    return value;
  });
  const before = set.save();
  expect(() => set.next()).toThrow('boom');
  expect(() => set.next(3)).toThrow('boom');
  expect([set.save(), set.next(4).sort()]).toEqual([before, [...'abcd']]);
});

test.each([
  ['ordinary', (from) => from.random()],
  ['whole', (from) => from.randomInt(3)],
  ['widely spread', (from) => from.choose([5e-324, 1e-300, 1e-285, 1e-17, 0.1, 1, 1e308])],
])('draining %s weights picks exactly as running totals do, even on their edges', (name, weightOf) => {
  const from = rng.fork(name);
  const weights = from.repeat(300, weightOf);
  let u;
  const set = new Generator(() => u).sampler({ kind: 'set', values: weights.keys(), weights, replacement: false });
  for (const left = [...weights.keys()]; left.some((value) => weights[value] > 0);) {
    const leftWeights = left.map((value) => weights[value]);
    const totals = runningTotals(leftWeights);
    const edge = (from.choose(totals) / totals.at(-1)) * (1 + from.randomInt(-2, 3) * Number.EPSILON);
    u = from.randomBoolean() && edge < 1 ? edge : from.random();
    const place = giving(u).weightedIndex(leftWeights);
    expect(set.next()).toBe(left[place]);
    left[place] = left.at(-1);
    left.pop();
  }
  expect(set.next()).toBeUndefined();
});

test('a spread takes next along, and a spy can replace it', () => {
  const [sampler, twin] = [1, 1].map((seed) => new Generator(seed).sampler());
  expect({ ...sampler }.next(2)).toEqual(twin.next(2));
  jest.spyOn(sampler, 'next').mockReturnValue(5);
  expect(sampler.next()).toBe(5);
});

test('a spread takes its value along', () => {
  const walk = new Generator(1).sampler({ kind: 'integer', min: 1 }, (step, at) => at + step);
  walk.next(3);
  expect({ ...walk }.value).toBe(3);
});
