import fc from 'fast-check';
import { jStat } from 'jstat';
import { Generator } from '../../../src';
import { CASES, DISTRIBUTIONS, SUPPORT } from '../../support/catalogue.mjs';
import { startingWith } from '../../support/sources';
import { Z_LIMIT, expectEven, range } from '../../support/statistics';
import { takeWarnings } from '../../support/warnings';

const size = fc.oneof(
  { weight: 4, arbitrary: fc.integer({ min: -3000, max: 3000 }).map((tenths) => 10 ** (tenths / 10)) },
  { weight: 2, arbitrary: fc.integer({ min: -30, max: 150 }).map((tenths) => 10 ** (tenths / 10)) },
  { weight: 2, arbitrary: fc.integer({ min: 0, max: 150 }).map((tenths) => Math.round(10 ** (tenths / 10))) },
  fc.constantFrom(0, 1, 1 - 2 ** -53, 1 + 2 ** -52, Number.MIN_VALUE, Number.MAX_VALUE, Infinity),
);
const number = fc.oneof(
  { weight: 4, arbitrary: size },
  size.map((x) => -x),
);
const numbers = (n) => fc.array(number, { minLength: n, maxLength: n });
const sorted = (n) => numbers(n).map((xs) => xs.sort((a, b) => a - b));

const ARGUMENTS = {
  normalRange: fc.tuple(sorted(2), size).map(([bounds, deviations]) => [...bounds, { deviations }]),
  triangular: sorted(3),
  pert: sorted(3),
  hypergeometric: fc.array(
    size.map((x) => Math.round(Math.min(x, 1e15))),
    { minLength: 3, maxLength: 3 },
  ),
  multinomial: fc.tuple(size, numbers(3)),
  dirichlet: fc.tuple(numbers(3)),
  multivariateNormal: fc.tuple(
    numbers(2),
    numbers(3).map(([a, b, c]) => [
      [a, b],
      [b, c],
    ]),
  ),
};

test.each(Object.keys(DISTRIBUTIONS))(
  '%s gives a possible value or refuses its arguments, from 1e-300 to 1e300',
  (method) => {
    const rng = new Generator(method, { source: 'xoshiro128' });
    const arity = Math.max(...DISTRIBUTIONS[method].map((args) => args.length));
    let accepted = 0;
    const property = fc.property(ARGUMENTS[method] ?? numbers(arity), (args) => {
      const before = rng.fingerprint();
      try {
        const values = range(20).map(() => rng[method](...args));
        accepted++;
        return values.every(SUPPORT[method](...args));
      } catch (error) {
        return error.name === 'RangeError' && error.message.startsWith(`${method}: `) && rng.fingerprint() === before;
      }
    });
    fc.assert(property, { seed: 5, numRuns: 2000 });
    expect(accepted).toBeGreaterThan(100);
    expect(takeWarnings()).toEqual(method === 'logNormal' ? [expect.stringMatching(/may give Infinity/)] : []);
  },
);

describe.each(CASES.filter(({ method }) => method in DISTRIBUTIONS))('$name', ({ method, args, start }) => {
  test('survives words of all zeros and all ones', () => {
    // Every pattern of up to six such words.
    const patterns = range(126).map((i) => [...(i + 2).toString(2).slice(1)].map((bit) => -bit));
    const values = patterns.map((words) => start(startingWith(words))());
    expect(values.filter((value) => !SUPPORT[method](...args)(value))).toEqual([]);
  });

  test('continues exactly from a save between any two draws', () => {
    let rng = new Generator(method, { source: 'xoshiro128' });
    const expected = rng.copy().repeat(200, (copy) => start(copy)());
    expect(range(200).map(() => start((rng = Generator.from(JSON.stringify(rng))))())).toEqual(expected);
  });
});

test.each([
  ['poisson', [1000], 1000, 1000],
  ['poisson', [604800], 604800, 604800],
  ['poisson', [1e15], 1e15, 1e15],
  ['binomial', [1e9, 0.5], 5e8, 2.5e8],
])('%s of %j has the right mean and variance', (method, args, mean, variance) => {
  const n = 200_000;
  const scores = new Generator(mean).repeat(n, (rng) => (rng[method](...args) - mean) / Math.sqrt(variance));
  expect(Math.abs(jStat.mean(scores))).toBeLessThan(Z_LIMIT / Math.sqrt(n));
  expect(Math.abs(jStat.variance(scores) - 1)).toBeLessThan(Z_LIMIT * Math.sqrt(2 / n));
});

test.each([
  ['normal', [3, 0], 3],
  ['binomial', [7, 0], 0],
  ['binomial', [7, 1], 7],
  ['binomial', [0, 0.5], 0],
  ['poisson', [0], 0],
  ['geometric', [0], Infinity],
  ['geometric', [1], 1],
  ['uniform', [5, 5], 5],
  ['truncatedNormal', [0, 1, 4, 4], 4],
  ['hypergeometric', [3, 4, 7], 3],
  ['zipf', [1, 2], 1],
  ['zipf', [9, 1e300], 1],
  ['negativeBinomial', [3, 1], 0],
  ['gamma', [1e-15], 0],
  ['beta', [1e-49, 1e-40], 0],
  ['normalRange', [0.25, 0.35, { decimals: 1 }], 0.3],
])('%s of %j is %p', (method, args, value) => {
  expect(new Set(new Generator(1).repeat(100, (rng) => rng[method](...args)))).toEqual(new Set([value]));
});

test('the highest Zipf ranks are not stepped over', () => {
  const rng = new Generator('ranks');
  expectEven(() => rng.zipf(1e15, 0.1) % 16, range(16));
});

test('a singular covariance keeps its constraint', () => {
  const points = new Generator(1).repeat(100, (rng) =>
    rng.multivariateNormal(
      [0, 0, 0],
      [
        [0.1, 0.1, 0],
        [0.1, 0.3, 0.2],
        [0, 0.2, 0.2],
      ],
    ),
  );
  for (const [x, y, z] of points) expect(x + z).toBeCloseTo(y, 12);
});

test('an alpha of 0 gets a share of 0, and leaves the others as they would be', () => {
  const [a, b, c] = new Generator(1).dirichlet([5, 9, 8]);
  expect(new Generator(1).dirichlet([5, 9, 0, 8])).toEqual([a, b, 0, c]);
  expect(new Generator(1).dirichlet([0, 5e-324])).toEqual([0, 1]);
});
