// The rules that hold for every method, checked over the whole catalogue.

import { Generator } from '../../../src';
import { CASES } from '../../support/catalogue.mjs';

const CALLS = CASES.filter(({ method }) => method);

function expectRefusal(method, args, type, message = new RegExp(`^${method}: .+ must be .+, got .+`)) {
  const rng = new Generator(1, { source: 'xoshiro128' });
  const before = rng.save();
  expect(() => rng[method](...args)).toThrow(type);
  expect(() => rng[method](...args)).toThrow(message);
  expect(rng.save()).toEqual(before);
}

test.each(CALLS.filter(({ args }) => args.length > 0))(
  '$name refuses NaN and wrong types, and draws nothing',
  ({ method, args }) => {
    args.forEach((arg, i) => {
      for (const wrong of [null, true, Symbol('x')]) expectRefusal(method, args.with(i, wrong), TypeError);
      if (typeof arg !== 'number') return;
      expectRefusal(method, args.with(i, NaN), RangeError);
      const takesTextAsList = i === 0 && /^(randomIndex|sample|.*Pairs?)$/.test(method);
      if (!takesTextAsList) expectRefusal(method, args.with(i, String(arg)), TypeError);
    });
  },
);

test.each([
  ['randomInt', 2.1, 2.9],
  ['randomInt', 5, 5],
  ['randomInt', 3, 1],
  ['randomInt', 0],
  ['randomInt', 0, Infinity],
  ['randomInt', 0, 2 ** 53 + 2],
  ['randomInt', -(2 ** 53), 0],
  ['randomIntInclusive', 2.1, 2.9],
  ['randomIntInclusive', 0, 2 ** 53],
  ['randomBigInt', 1n, 1n],
  ['randomFloat', 1, 1],
  ['randomFloat', 2, 1],
  ['randomFloat', 0, Infinity],
  ['randomFloat', 0, 1, { step: 0 }],
  ['randomFloat', 0, 1, { step: 1e-300 }],
  ['randomFloat', 0.11, 0.19, { decimals: 1 }],
  ['randomFloat', 0, 1e10, { decimals: 10 }],
  ['randomFloat', 0, 1, { decimals: 1, step: 1 }],
  ['randomBoolean', 1.1],
  ['randomString', [3, 2]],
  ['randomString', 2, ''],
  ['skip', -1],
  ['skip', 2 ** 53],
  ['weightPower', 0],
  ['poisson', Infinity],
  ['poisson', 2e15],
  ['normal', 0, -1],
  ['exponential', -1],
  ['exponential', 0],
  ['gamma', 0],
  ['beta', 1, 0],
  ['uniform', 2, 1],
  ['binomial', 1.5, 0.5],
  ['bates', 1e6 + 1],
  ['truncatedNormal', 0, 1, 2, 1],
  ['truncatedNormal', 0, 0, 1, 2],
  ['truncatedNormal', 0, 1, Infinity, Infinity],
  ['normalRange', 0, 1, { deviations: 0.5 }],
  ['powerLaw', 1, 0, 1],
  ['powerLaw', 1, 1, Infinity],
  ['triangular', 0, 2, 1],
  ['negativeBinomial', 1, 0],
  ['hypergeometric', 1, 1, 3],
  ['zipf', 0, 1],
  ['dirichlet', []],
  ['dirichlet', [0, 0]],
  ['dirichlet', [1, -1]],
  ['multinomial', 1, [0, 0]],
  [
    'multivariateNormal',
    [0, 0],
    [
      [1, 2],
      [2, 1],
    ],
  ],
  [
    'multivariateNormal',
    [0, 0],
    [
      [1, 0.5],
      [0, 1],
    ],
  ],
  ['multivariateNormal', [0], [[-1]]],
  ['multivariateNormal', [0, 0], [[1]]],
  [
    'multivariateNormal',
    [0, 0],
    [
      [0, 1],
      [1, 1],
    ],
  ],
  ['choose', []],
  ['choose', ''],
  ['randomIndex', 0],
  ['pluck', []],
  ['pluck', [1, 2], 2],
  ['pluckCycle', [1]],
  ['sample', [1], 2],
  ['sample', 5, 1.5],
  ['randomPair', [1]],
  ['samplePairs', 3, 4],
  ['sampleOrderedPairs', 3, 7],
  ['chooseNormal', [1], 0.5],
  ['weightedIndex', [NaN, 1]],
  ['weightedIndex', [1, -5, 2]],
  ['weightedIndex', [0, 0]],
  ['weightedIndex', [Infinity, 1]],
  ['weightedIndex', []],
  ['weightedIndex', [2, 1], { cumulative: true }],
  ['weightedChoice', [1, 2], [1]],
  ['weightedChoice', {}],
  ['weightedTable', [1], [0]],
  ['weightedSample', [1, 2, 3], 2, [1, 0, 0]],
  ['choices', [1], 1, [1, 2]],
  ['reservoir', -1],
  ['deck', []],
  ['pointInCircle', 1, 2],
  ['backoff', -1],
])('%s, case %#, is a RangeError', (method, ...args) => {
  expectRefusal(method, args, RangeError);
});

test.each([
  ['randomInt', '1', '6'],
  ['randomInt'],
  ['randomBigInt', 0, 5],
  ['randomFloat', 0, 1, { decimal: 2 }],
  ['choose', 5],
  ['choose', {}],
  ['choose', () => 1],
  ['pluck', Object.freeze([1])],
  ['pluck', new Uint8Array(2)],
  ['pluckCycle', 'ab'],
  ['shuffleInPlace', Object.freeze([1, 2])],
  ['shuffleInPlace', new Set([1])],
  ['weightedChoice', ['a']],
  ['weightedIndex', ['1']],
  ['weightedIndex', { a: 1 }],
  ['weightCustom', 2],
  ['fill', Object.freeze([0])],
  ['deck', [1], { reshuffle: 0 }],
])('%s, case %#, is a TypeError', (method, ...args) => {
  expectRefusal(method, args, TypeError);
});

test.each([
  ['randomBytes', 2 ** 24 + 1],
  ['randomString', 1e9],
  ['repeat', 1e9, () => 0],
  ['choices', [1], 1e9],
  ['sample', 1e12, 1e9],
  ['samplePairs', 1e9, 1e9],
  ['shuffle', { length: 1e9 }],
])('%s refuses a huge result, naming fill', (method, ...args) => {
  expectRefusal(method, args, RangeError, /at most 2\^24.*fill/);
});

test('an endless iterator is refused', () => {
  const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 0 }) }) };
  expect(() => new Generator(1).choose(endless)).toThrow(/at most 2\^24/);
});
