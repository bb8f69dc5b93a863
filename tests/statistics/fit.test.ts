import { Generator } from '../../src';
import { DISTRIBUTIONS } from '../support/catalogue.mjs';
import { FLOAT_SOURCES, SMALL_SOURCES } from '../support/sources';
import { FALSE_ALARM, chiSquareP, gapLimit } from '../support/statistics';
import { rows } from './fit-table.json';

const DRAWS = 400_000;

const named = rows.map((row) => ({ ...row, name: `${row.method}(${JSON.stringify(row.args).slice(1, -1)})` }));
const rowsOf = (method) => named.filter((row) => row.method === method);
const firstRows = Object.keys(DISTRIBUTIONS).map((method) => rowsOf(method)[0]);

function samplerOf({ name, method, args, dot }, source) {
  const rng = new Generator(name, { source });
  const draw = rng[method].bind(rng, ...args);
  return dot ? () => draw().reduce((sum, x, i) => sum + x * dot[i], 0) : draw;
}

/** Chi-square over the bins, whose outermost hold a ten-thousandth each, and Kolmogorov–Smirnov at their edges. */
function fits({ points }, draw, n) {
  const cuts = Float64Array.from(points, ([cut]) => cut);
  const counts = Array(cuts.length + 1).fill(0);
  for (let i = 0; i < n; i++) {
    const x = draw();
    if (Number.isNaN(x)) return false;
    let bin = 0;
    while (bin < cuts.length && x > cuts[bin]) bin++;
    counts[bin]++;
  }
  const cdf = [...points.map(([, p]) => p), 1];
  let below = 0;
  const gap = Math.max(...counts.map((count, i) => Math.abs((below += count) / n - cdf[i])));
  return (
    gap < gapLimit(n) &&
    chiSquareP(
      counts,
      cdf.map((p, i) => p - (cdf[i - 1] ?? 0)),
    ) > FALSE_ALARM
  );
}

test('every distribution has three rows or more', () => {
  expect(Object.keys(DISTRIBUTIONS).filter((method) => rowsOf(method).length < 3)).toEqual([]);
});

test.each(named)('$name fits', (row) => {
  expect(fits(row, samplerOf(row), DRAWS)).toBe(true);
});

describe.each([...SMALL_SOURCES.map((name) => [name, name]), ...FLOAT_SOURCES])('on %s', (_name, source) => {
  test.each(firstRows)('$name fits', (row) => {
    expect(fits(row, samplerOf(row, source), DRAWS / 2)).toBe(true);
  });
});

/** A count cannot be scaled, so for those it is this argument that is 2% off. */
const ARGUMENT_TO_SKEW = {
  bernoulli: 0,
  geometric: 0,
  binomial: 1,
  poisson: 0,
  negativeBinomial: 0,
  hypergeometric: 2,
  zipf: 1,
  multinomial: 0,
};

test.each(firstRows)('$name does not fit when it is 2% wrong', (row) => {
  const skewed = ARGUMENT_TO_SKEW[row.method];
  const draw = samplerOf({ ...row, args: row.args.map((arg, i) => (i === skewed ? arg * 1.02 : arg)) });
  expect(fits(row, skewed === undefined ? () => 1.02 * draw() : draw, DRAWS)).toBe(false);
});
