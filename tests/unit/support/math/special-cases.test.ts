// The cases that ECMAScript's section 21.3.2 and Number::exponentiate fix.

import * as math from '../../../../src/entries/math';
import { NAMES } from './arguments.mjs';

const [I, N, PI] = [Infinity, NaN, Math.PI];

/** The results for these arguments. Null is left to the engine. */
const ARGUMENTS = [N, 0, -0, I, -I, 1, -1, 2, -2];
const _ = null;
const RESULTS = {
  acos: [N, _, _, N, N, 0, _, N, N],
  acosh: [N, N, N, I, N, 0, N, _, N],
  asin: [N, 0, -0, N, N, _, _, N, N],
  asinh: [N, 0, -0, I, -I],
  atan: [N, 0, -0, PI / 2, -PI / 2],
  atanh: [N, 0, -0, N, N, I, -I, N, N],
  cbrt: [N, 0, -0, I, -I],
  cos: [N, 1, 1, N, N],
  cosh: [N, 1, 1, I, I],
  exp: [N, 1, 1, I, 0],
  expm1: [N, 0, -0, I, -1],
  log: [N, -I, -I, I, N, 0, N, _, N],
  log10: [N, -I, -I, I, N, 0, N, _, N],
  log1p: [N, 0, -0, I, N, _, -I, _, N],
  log2: [N, -I, -I, I, N, 0, N, _, N],
  sin: [N, 0, -0, N, N],
  sinh: [N, 0, -0, I, -I],
  tan: [N, 0, -0, N, N],
  tanh: [N, 0, -0, 1, -1],
};

test.each(Object.entries(RESULTS))('%s', (name, results) => {
  expect(results.map((result, i) => (result === null ? null : math[name](ARGUMENTS[i])))).toEqual(results);
});

const SIZES = [0, 5e-324, 0.5, 1, 1.5, 2, 3, 2 ** 53 - 1, 2 ** 53, Number.MAX_VALUE, I];
const EDGES = [N, ...SIZES, ...SIZES.map((size) => -size)];

// With a zero, an infinity or NaN among its arguments, the standard fixes each of these, so the engine's is a reference.
test.each(['atan2', 'hypot', 'pow'])('%s on every pair of edges', (name) => {
  const isSpecial = (x) => x === 0 || !Number.isFinite(x);
  const pairs = EDGES.flatMap((a) => EDGES.map((b) => [a, b])).filter(
    (pair) => pair.some(isSpecial) || isSpecial(Math[name](...pair)),
  );
  expect(pairs.filter((pair) => !Object.is(math[name](...pair), Math[name](...pair)))).toEqual([]);
});

test('hypot takes any number of arguments', () => {
  expect([math.hypot(), math.hypot(-0), math.hypot(-3), math.hypot(2, 3, 6), math.hypot(N, 1, -I)]).toEqual([
    0,
    0,
    3,
    7,
    I,
  ]);
});

test.each(NAMES)("%s converts its arguments as Math's does", (name) => {
  const results = (from, convert) =>
    ['0.5', '1', '', null, undefined, true, [2], {}].map((value) => from[name](convert(value), convert('3')));
  expect(results(math, (value) => value)).toEqual(results(math, Number));
  expect(() => math[name](1n, 1n)).toThrow(TypeError);
});

test('installMath replaces exactly those functions, until every install is undone', () => {
  const before = Object.getOwnPropertyDescriptors(Math);
  const replaced = () =>
    Object.keys(before)
      .filter((name) => Math[name] !== before[name].value)
      .sort();
  const [first, second] = [math.installMath(), math.installMath()];
  first();
  first();
  const during = [replaced(), Math.sin, Object.keys(Math)];
  second();
  expect(during).toEqual([NAMES, math.sin, []]);
  expect(Object.getOwnPropertyDescriptors(Math)).toEqual(before);
});

test('installed functions have the names and lengths of the standard, and refuse new', () => {
  const shapes = () => NAMES.map((name) => [Math[name].name, Math[name].length]);
  const standard = shapes();
  const undo = math.installMath();
  const installed = shapes();
  undo();
  expect(installed).toEqual(standard);
  for (const name of NAMES) expect(() => new math[name](1)).toThrow(/not a constructor/);
});

test('two copies of the module share one count of installs', async () => {
  const before = Math.sin;
  const first = math.installMath();
  jest.resetModules();
  const other = await import('../../../../src/entries/math');
  const second = other.installMath();
  first();
  const during = Math.sin;
  second();
  expect([other.sin === math.sin, during === other.sin, Math.sin === before]).toEqual([false, true, true]);
});
