// Parameters mean what they mean in d3-random: a two-sample Kolmogorov–Smirnov test against it.

import * as d3 from 'd3-random';
import { Generator } from '../../src';
import { gapLimit } from '../support/statistics';

const DRAWS = 100_000;

const CASES = [
  ['Uniform'],
  ['Uniform', 5],
  ['Uniform', -2, 3],
  ['Int', 6],
  ['Int', -3, 4],
  ['Normal'],
  ['Normal', 5, 2],
  ['LogNormal'],
  ['LogNormal', 1, 0.5],
  ['Bates', 0],
  ['Bates', 0.5],
  ['Bates', 2.5],
  ['IrwinHall', 0],
  ['IrwinHall', 0.5],
  ['IrwinHall', 3.3],
  ['Exponential', 4],
  ['Pareto', 3],
  ['Bernoulli', 0.3],
  ['Geometric', 0.1],
  ['Geometric', 0],
  ['Binomial', 100, 0.2],
  ['Gamma', 0.5],
  ['Gamma', 3, 2],
  ['Beta', 2, 5],
  ['Weibull', 2],
  ['Weibull', 1.5, 3, 2],
  ['Weibull', 0, 3, 2],
  ['Weibull', -2, 3, 2],
  ['Cauchy'],
  ['Cauchy', 3, 2],
  ['Logistic'],
  ['Logistic', 3, 2],
  ['Poisson', 30],
].map(([name, ...args]) => ({ name, args }));

function largestGap(a, b) {
  let gap = 0;
  for (let i = 0, j = 0; i < DRAWS && j < DRAWS;) {
    const x = Math.min(a[i], b[j]);
    while (a[i] === x) i++;
    while (b[j] === x) j++;
    gap = Math.max(gap, Math.abs(i - j) / DRAWS);
  }
  return gap;
}

test('every distribution of d3-random has a case', () => {
  const theirs = Object.keys(d3).filter((name) => name !== 'randomLcg');
  expect([...new Set(CASES.map(({ name }) => `random${name}`))].sort()).toEqual(theirs.sort());
});

test.each(CASES)('random$name with $args', ({ name, args }) => {
  const method = name === 'Int' ? 'randomInt' : name[0].toLowerCase() + name.slice(1);
  const ours = new Generator(name).fill(new Float64Array(DRAWS), method, ...args).sort();
  const theirs = new Float64Array(DRAWS).map(d3[`random${name}`].source(d3.randomLcg(42))(...args)).sort();
  expect([ours.at(-1), theirs.at(-1)]).not.toContain(NaN);
  expect(largestGap(ours, theirs)).toBeLessThan(gapLimit(DRAWS / 2));
});
