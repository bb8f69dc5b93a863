import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import { Generator } from '../../../../src';
import { pointsIn } from '../../../../src/games/worlds/thinning';
import { expectEven, range } from '../../../support/statistics';

const rng = new Generator('scatter');
const sorted = (points) => points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);

/** Points to a spacing². Over 100 seeds, a square of 128 spacings had a mean of 0.5576 and a standard deviation of 0.0016. */
const DENSITY = 0.558;

/** About five of those standard deviations. */
const DENSITY_TOLERANCE = 0.0079;

function inNewProcess(code, ...flags) {
  const prelude = `const rng = new (require(${JSON.stringify(join(__dirname, '../../../..'))}).Generator)('scatter');`;
  return JSON.parse(execFileSync(process.execPath, [...flags, '-p', prelude + code], { encoding: 'utf8' }));
}

test('any tiling, in any order, gives exactly the points of the whole', () => {
  const cuts = fc
    .array(fc.integer({ min: -400, max: 400 }), { minLength: 2, maxLength: 5 })
    .map((list) => list.map((cut) => cut / 4).sort((a, b) => a - b));
  const property = fc.property(fc.integer(), fc.constantFrom(0.9, 3, 7.3), cuts, cuts, (label, spacing, xs, ys) => {
    const scatter = rng.scatter(label, { spacing });
    const tiles = xs
      .slice(1)
      .flatMap((right, i) => ys.slice(1).map((bottom, j) => [xs[i], ys[j], right - xs[i], bottom - ys[j]]));
    const tiled = rng.shuffle(tiles).flatMap((tile) => scatter.within(...tile));
    expect(sorted(tiled).join()).toBe(
      sorted(rng.scatter(label, { spacing }).within(xs[0], ys[0], xs.at(-1) - xs[0], ys.at(-1) - ys[0])).join(),
    );
  });
  fc.assert(property, { seed: 13, numRuns: 60 });
});

test('a new process gives the same chunk', () => {
  const chunk = inNewProcess(`JSON.stringify(rng.scatter('a', { spacing: 2 }).within(32, -32, 32, 32))`);
  const whole = rng.scatter('a', { spacing: 2 }).within(-64, -64, 192, 192);
  expect(sorted(chunk)).toEqual(sorted(whole.filter(([x, y]) => x >= 32 && x < 64 && y >= -32 && y < 0)));
});

test('a margin that is too narrow is widened until nothing is in doubt', () => {
  const block = { left: -9, top: 5, width: 40, height: 30 };
  for (const key of range(50)) {
    const field = { keys: Int32Array.of(key, 2, 3), columns: 0, rows: 0 };
    // The outer two cells are always in doubt, so 2 is the narrowest margin. 30 is over three times the usual one.
    expect(pointsIn(field, block, 2)).toEqual(pointsIn(field, block, 30));
  }
});

test('a point on an edge belongs to the rectangle that starts there', () => {
  const scatter = rng.scatter('a', { spacing: 1 });
  const [x, y] = scatter.nearest(0, 0);
  expect([scatter.within(x, y, 0.5, 0.5), scatter.within(x - 0.5, y, 0.5, 0.5), scatter.within(x, y, 0, 9)]).toEqual([
    [[x, y]],
    [],
    [],
  ]);
});

describe.each([
  [1, 0],
  [0.37, 1e9],
  [1e5, -1e9],
])('at a spacing of %p, %p spacings out', (spacing, out) => {
  const scatter = rng.scatter('far', { spacing });
  const start = (out - 64) * spacing;
  const size = 16 * spacing;
  const points = range(64).flatMap((i) => scatter.within(start + (i % 8) * size, start + (i >> 3) * size, size, size));

  test('no pair is too close, across chunk edges too, and there are enough', () => {
    const list = sorted(points);
    let least = Infinity;
    list.forEach(([x, y], i) => {
      for (let j = i + 1; j < list.length && list[j][0] - x < 2 * spacing; j++)
        least = Math.min(least, Math.hypot(list[j][0] - x, list[j][1] - y));
    });
    // Some 33 pairs in such a square are this near the spacing, so the chance of none is about e^-33.
    expect([least >= spacing, least < 1.001 * spacing]).toEqual([true, true]);
    expect(Math.abs(points.length / 128 ** 2 - DENSITY)).toBeLessThan(DENSITY_TOLERANCE);
  });

  test('nearest equals brute force', () => {
    const from = rng.fork('nearest');
    for (let i = 0; i < 500; i++) {
      // The nearest point is within two spacings, so three from the edge it is among `points`.
      const [x, y] = range(2).map(() => start + from.uniform(3, 125) * spacing);
      const distance = (point) => (point[0] - x) ** 2 + (point[1] - y) ** 2;
      expect(scatter.nearest(x, y)).toEqual(
        points.reduce((best, point) => (distance(point) < distance(best) ? point : best)),
      );
    }
  });
});

test('the cells do not show, labels differ, and nothing repeats or is mirrored', () => {
  const scatter = rng.scatter('a', { spacing: 1 });
  const points = scatter.within(0, 0, 300, 300);
  expectEven(
    (i) => points[i].map((part) => Math.floor((part * 4) % 4)),
    range(16).map((i) => [i >> 2, i % 4]),
    points.length,
  );
  const placesAt = (x, y, of = scatter) => of.within(x, y, 30, 30).map((point) => `${point[0] - x} ${point[1] - y}`);
  const others = [
    placesAt(0, 0, rng.scatter('b', { spacing: 1 })),
    placesAt(2 ** 8, 0),
    placesAt(0, 2 ** 16),
    scatter.within(-30, -30, 30, 30).map(([x, y]) => `${-x} ${-y}`),
  ];
  expect(others.flat().filter(Set.prototype.has, new Set(placesAt(0, 0)))).toEqual([]);
});

test('memory stays flat while a player walks', () => {
  const [early, late] = inNewProcess(
    `const trees = rng.scatter('a', { spacing: 1 });
    const walk = (from, to) => {
      for (let i = from; i < to; i++) trees.nearest(4 * i, i), trees.within(4 * i, i, 4, 4);
      gc();
      return process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
    };
    JSON.stringify([walk(0, 3000), walk(3000, 20000)])`,
    '--expose-gc',
  );
  // Under 30 bytes for each of the 17,000 later steps: less than keeping one point a step. With no leak it moves by 200 KB or so.
  expect(late - early).toBeLessThan(500_000);
});

test.each([
  [(scatter) => scatter.within(NaN, 0, 1, 1), /^scatter.within: x must be/],
  [(scatter) => scatter.within(0, 0, -1, 1), /width must be/],
  [(scatter) => scatter.within(0, 0, 1, Infinity), /height must be/],
  [(scatter) => scatter.within(0, 1e9, 1, 1e9), /y \+ height must be/],
  [(scatter) => scatter.within(0, 0, 5500, 5500), /at most 2\^24/],
  [(scatter) => scatter.within(0, 0, 1e9, 1e-9), /at most 2\^24/],
  [(scatter) => scatter.nearest(0, 2e9), /^scatter.nearest: y must be/],
  [() => rng.scatter('a', { spacing: 0 }), /^scatter: spacing must be/],
  [() => rng.scatter('a'), /^scatter: options must be/],
])('case %# is refused', (call, message) => {
  expect(() => call(rng.scatter('a', { spacing: 1 }))).toThrow(message);
});
