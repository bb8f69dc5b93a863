import { Generator } from '../../../src';
import { expectEven, range } from '../../support/statistics';

const turn = ([x, y]) => Math.atan2(y, x) / (2 * Math.PI) + 0.5;
const length = (point) => Math.hypot(...point);
const height = (point) => (point[2] / length(point) + 1) / 2;

// Each measure is even on [0, 1) for evenly spread points, and independent of the others.
test.each([
  ['pointOnCircle', [2], [turn]],
  ['pointInCircle', [], [turn, (point) => length(point) ** 2]],
  ['pointInCircle', [5, 3], [turn, (point) => (length(point) ** 2 - 9) / 16]],
  ['pointOnSphere', [2], [turn, height]],
  ['pointInSphere', [2], [turn, height, (point) => length(point) ** 3 / 8]],
])('%s of %j is evenly spread', (method, args, measures) => {
  const rng = new Generator(method);
  const cellOf = (point) => measures.reduce((cell, measure) => 7 * cell + Math.floor(7 * measure(point)), 0);
  expectEven(() => cellOf(rng[method](...args)), range(7 ** measures.length), 100_000);
});

test.each(['pointOnCircle', 'pointOnSphere'])('%s lies at its radius', (method) => {
  for (const point of new Generator(1).repeat(1000, (rng) => rng[method](3))) expect(length(point)).toBeCloseTo(3, 14);
});

test('a radius of 0 gives the origin', () => {
  expect([new Generator(1).pointInCircle(0), new Generator(1).pointInSphere(0)]).toEqual([
    [0, 0],
    [0, 0, 0],
  ]);
});
