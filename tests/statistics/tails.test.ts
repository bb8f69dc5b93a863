import { jStat } from 'jstat';
import { Generator } from '../../src';
import { FALSE_ALARM, chiSquareP } from '../support/statistics';

const DRAWS = 20_000_000;

// The first cut of each is where its ziggurat's base ends, and the tail sampler takes over.
test.each([
  ['normal', 1, [3.654152885361009, 3.75, 3.9, 4.1, 4.4, 4.7], (x) => jStat.normal.cdf(-x, 0, 1)],
  ['normal', -1, [3.654152885361009, 3.75, 3.9, 4.1, 4.4, 4.7], (x) => jStat.normal.cdf(-x, 0, 1)],
  ['exponential', 1, [7.69711747013105, 8, 8.5, 9.3, 10.5, 12, 13.5], (x) => 1 - jStat.exponential.cdf(x, 1)],
])('the %s tail on side %i has the right counts', (method, side, cuts, beyond) => {
  const rng = new Generator(`tail ${side}`);
  const counts = Array(cuts.length + 1).fill(0);
  for (let i = 0; i < DRAWS; i++) {
    const x = side * (method === 'normal' ? rng.normal() : rng.exponential());
    counts[x > cuts[0] ? cuts.findLastIndex((cut) => x > cut) + 1 : 0]++;
  }
  const tails = [1, ...cuts.map(beyond), 0];
  expect(
    chiSquareP(
      counts,
      counts.map((_, i) => tails[i] - tails[i + 1]),
    ),
  ).toBeGreaterThan(FALSE_ALARM);
});
