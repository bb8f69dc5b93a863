import { Generator, roundTo } from '../../../../src';
import { exp } from '../../../../src/support/math/exp';
import { frozenExpm1 as expm1 } from '../../../../src/support/frozen-math/near-one';
import { logFactorial, logFactorialRatio, logPoissonMass } from '../../../../src/support/frozen-math/factorial';
import { log } from '../../../../src/support/math/log';
import { frozenLog1p as log1p } from '../../../../src/support/frozen-math/near-one';
import { frozenPow as pow } from '../../../../src/support/frozen-math/pow';
import { frozenCos as cos, frozenSin as sin } from '../../../../src/support/frozen-math/trigonometry';

const SPECIAL = [
  0,
  -0,
  1,
  -1,
  Infinity,
  -Infinity,
  NaN,
  Number.MIN_VALUE,
  -Number.MIN_VALUE,
  2 ** -1022,
  Number.MAX_VALUE,
];

const floats = new Float64Array(2);
const integers = new BigInt64Array(floats.buffer);

function ulps(a, b) {
  if (Object.is(a, b)) return 0;
  if (Number.isNaN(a) || Number.isNaN(b)) return Infinity;
  floats.set([a, b]);
  return Math.abs(Number(integers[0] - integers[1]));
}

const anySize = (rng) => 2 ** rng.uniform(-1074, 1024);
const tiny = (rng) => rng.randomSign() * 2 ** rng.uniform(-60, 0);
const between = (min, max) => (rng) => rng.uniform(min, max);
const ANGLES = [
  tiny,
  between(-7, 7),
  between(-(2 ** 20), 2 ** 20),
  (rng) => (rng.randomInt(-1000, 1000) * Math.PI) / 2 + tiny(rng) / 1000,
];

describe.each([
  ['log', log, [anySize, between(0, 3), (rng) => 1 + tiny(rng)]],
  ['log1p', log1p, [anySize, tiny, between(-1, 3), (rng) => Math.abs(tiny(rng)) - 1]],
  ['exp', exp, [tiny, between(-3, 3), between(-750, 712), between(-746, -707), between(709, 710)]],
  ['expm1', expm1, [tiny, anySize, between(-3, 3), between(-50, 50), between(-750, 712)]],
  ['sin', sin, ANGLES],
  ['cos', cos, ANGLES],
])('%s', (name, ours, domains) => {
  test('is within 2 ulp of Math', () => {
    const rng = new Generator(name);
    const misses = domains.flatMap((draw) => rng.repeat(100_000, draw).filter((x) => ulps(ours(x), Math[name](x)) > 2));
    expect(misses.slice(0, 5)).toEqual([]);
  });

  test('agrees with Math on zeros, subnormals, infinities and NaN', () => {
    const inDomain = SPECIAL.filter((x) => domains !== ANGLES || x !== Number.MAX_VALUE);
    expect(inDomain.filter((x) => ulps(ours(x), Math[name](x)) > 1)).toEqual([]);
  });
});

describe('pow', () => {
  // One step of the subnormals is allowed on top, since they have few digits.
  const isClose = (a, b) => Object.is(a, b) || Math.abs(a - b) <= 1e-13 * b + Number.MIN_VALUE;

  test('is within 1e-13 of Math.pow, up to where it overflows', () => {
    const rng = new Generator('pow');
    const bases = [anySize, between(0, 3), () => 1 + tiny(rng)].flatMap((draw) => rng.repeat(100_000, draw));
    const pairs = bases.map((x) => [x, rng.uniform(-750, 712) / Math.log(x)]);
    expect(pairs.filter(([x, y]) => !isClose(pow(x, y), x ** y)).slice(0, 5)).toEqual([]);
  });

  test('agrees on special values', () => {
    const bases = SPECIAL.filter((x) => !(x < 0 || Object.is(x, -0)));
    const pairs = bases.flatMap((x) => [...SPECIAL, 0.5, -2].map((y) => [x, y]));
    expect(pairs.filter(([x, y]) => !isClose(pow(x, y), x ** y))).toEqual([]);
  });
});

describe('factorials', () => {
  test('logFactorial is within 2 ulp of the logarithm of the exact factorial', () => {
    for (let n = 0, factorial = 1n; n <= 170; factorial *= BigInt(++n)) {
      expect(ulps(logFactorial(n), Math.log(Number(factorial)))).toBeLessThanOrEqual(2);
    }
  });

  test.each([23, 1023, 1024, 1025, 1e6, 1e15])('one step from %i has the ratios that it should', (n) => {
    expect(logFactorialRatio(n, n - 1)).toBeCloseTo(Math.log(n), 11);
    const mean = n + Math.sqrt(n);
    expect(logPoissonMass(n, mean) - logPoissonMass(n - 1, mean)).toBeCloseTo(Math.log(mean / n), 7);
  });

  test('the Poisson mass at a huge mean is that of the normal', () => {
    expect(logPoissonMass(1e14 + 1e7, 1e14)).toBeCloseTo(-0.5 - Math.log(2 * Math.PI * 1e14) / 2, 6);
  });
});

test.each([
  [1.005, 2, 1.01],
  [-1.005, 2, -1.01],
  [0.1 + 0.2, 1, 0.3],
  [2.5, 0, 3],
  [-0.001, 1, 0],
  [1250, -2, 1300],
  [1.5e-7, 7, 2e-7],
  [1e300, 20, 1e300],
  [Infinity, 2, Infinity],
])('roundTo(%p, %p) is %p', (x, decimals, expected) => {
  expect(roundTo(x, decimals)).toBe(expected);
});
