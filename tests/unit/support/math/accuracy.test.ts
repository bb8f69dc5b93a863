import Decimal from 'decimal.js';
import { Generator } from '../../../../src';
import { frozenPow } from '../../../../src/support/frozen-math/pow';
import * as math from '../../../../src/entries/math';
import { range } from '../../../support/statistics';
import { NAMES, argumentsOf } from './arguments.mjs';
import { errorOf, hardAngles, worstOf } from './reference.mjs';

const ANGLES = hardAngles(7).concat([[6381956970095103 * 2 ** 797]]);

test.each(NAMES)('%s is within its bound of decimal.js', (name) => {
  const { error, args } = worstOf(name, math[name], argumentsOf(name, 210, Generator), ANGLES);
  expect(error < (/h$|hypot/.test(name) ? 2 : 1) || [error, args]).toBe(true);
});

test('the corners that the manual names are as it says', () => {
  expect(math.exp(1)).toBe(Math.E + 2 ** -51);
  expect(errorOf('log', [0.7061422495517079], math.log(0.7061422495517079))).toBeCloseTo(0.89, 1);
  expect(math.cosh(0.010830424696248998) - math.cosh(0.010830424696248996)).toBe(-Number.EPSILON);
});

test('the measure sees an error of one ulp, and the hard angles are hard', () => {
  expect([errorOf('cbrt', [8], 2 + 2 ** -51), errorOf('cbrt', [8], 2)]).toEqual([1, 0]);
  const nearness = ANGLES.map(([x]) => Math.min(Math.abs(math.sin(x)), Math.abs(math.cos(x))));
  expect([Math.max(...nearness) < 1e-15, Math.max(...ANGLES.flat()) > 1e307]).toEqual([true, true]);
});

test.each(NAMES)("%s is within 3 ulp of the engine's on many more, unless the engine is wrong", (name) => {
  const isFar = (ours, theirs) =>
    ours !== theirs && !(Math.abs(ours - theirs) <= Math.max(3 * Number.EPSILON * Math.abs(theirs), 1e-323));
  const disputed = argumentsOf(name, 30_000, Generator).filter((args) =>
    isFar(math[name](...args), Math[name](...args)),
  );
  // V8's pow of a number near 1 to a huge power can be off by hundreds of ulp, so decimal.js settles each dispute.
  expect(disputed.filter((args) => !(errorOf(name, args, math[name](...args)) < 1)).slice(0, 3)).toEqual([]);
});

describe('exact where a game would notice', () => {
  /** Each base, exponent and power that a double holds exactly. */
  function exactPowers() {
    const exact = [];
    for (let base = -1000; base <= 1000; base++) {
      for (let n = 0, power = 1n; n < 1024 && Math.abs(Number(power)) < Infinity; n++, power *= BigInt(base)) {
        if (BigInt(Number(power)) === power) exact.push([base, n, Number(power)]);
      }
    }
    return exact;
  }
  const inexactPowers = (pow) => exactPowers().filter(([base, n, power]) => pow(base, n) !== power);

  test("pow of integers, where the streams' own is not", () => {
    expect([inexactPowers(math.pow), inexactPowers(frozenPow).length > 100]).toEqual([[], true]);
    expect(range(1075).filter((k) => math.pow(2, -k) !== Number(Decimal.pow(2, -k)))).toEqual([]);
    expect([math.pow(94_906_265, 2), math.pow(208_063, 3), math.pow(81, 0.25), math.pow(2 ** 53 - 1, 1)]).toEqual([
      9007199136250225,
      9007091372906047,
      3,
      2 ** 53 - 1,
    ]);
  });

  test('logarithms of powers, roots of cubes, and right triangles', () => {
    expect(range(2098).filter((k) => math.log2(math.pow(2, k - 1074)) !== k - 1074)).toEqual([]);
    expect(range(616).filter((k) => math.log10(Number(`1e${k - 307}`)) !== k - 307)).toEqual([]);
    expect(range(208_064).filter((n) => math.cbrt(-n * n * n) !== -n)).toEqual([]);
    const triples = range(200).flatMap((m) => range(m).map((n) => [m * m - n * n, 2 * m * n, m * m + n * n]));
    expect(triples.filter(([a, b, c]) => math.hypot(a, b) !== c)).toEqual([]);
  });
});
