import { jStat } from 'jstat';
import { Generator, Run } from '../../../../src';
import { Z_LIMIT, range } from '../../../support/statistics';

const rng = new Generator('wrap', { source: 'xoshiro128' });
const AXES = ['x', 'y', 'z'];
const subsetsOf = (periods) =>
  range(2 ** periods.length - 1).map((bits) =>
    Object.fromEntries(periods.map((period, i) => [AXES[i], period]).filter((_, i) => (bits + 1) & (1 << i))),
  );
const moved = (point, axis, by) => point.with(axis, point[axis] + by);

describe.each([2, 3])('noise in %i dimensions', (dimensions) => {
  const SHAPES = [
    { scale: 10 },
    { scale: 7, octaves: 3, lacunarity: 2.3 },
    { scale: 10, octaves: 2, lacunarity: 0.3, ridged: true },
  ];
  const WRAPS = [
    [10, 10, 10],
    [12.5, 37.25, 19],
    [1001.5, 14, 333],
  ].flatMap((periods) => subsetsOf(periods.slice(0, dimensions)));
  const from = rng.fork(dimensions);
  const points = from.repeat(300, () => from.repeat(dimensions, () => from.randomInt(-(2 ** 20), 2 ** 20) / 256));

  test.each(WRAPS)('repeats with %j and no other way, and has no crease at the seam', (wrap) => {
    for (const shape of SHAPES) {
      const noise = rng.noise('a', { ...shape, wrap });
      const smooth = rng.noise('a', { ...shape, ridged: false, wrap });
      const values = points.map((point) => noise.at(...point));
      expect(values.every((value) => Math.abs(value) <= 1)).toBe(true);
      for (const axis of range(dimensions)) {
        const period = wrap[AXES[axis]];
        const further = points.map((point) => noise.at(...moved(point, axis, -3 * (period ?? 10))));
        expect(further.every((value, i) => value === values[i])).toBe(period !== undefined);
        if (!period) continue;
        // A line that runs through the seam, and on past where the sum is made another way.
        const bends = points.slice(0, 4).flatMap((point) => {
          const line = range(2400).map((i) => smooth.at(...point.with(axis, (i - 1200) / 100)));
          return line.slice(2).map((value, i) => Math.abs(value - 2 * line[i + 1] + line[i]));
        });
        // The finest octave, 1.3 wide and a seventh of the weight, bends most: by 0.00057 at most over 30 seeds.
        // A step at the seam would add its whole height to a bend.
        expect(Math.max(...bends)).toBeLessThan(0.001);
      }
    }
  });

  test.each([1, 1.4, 2.5, 40.3])(
    'with a period of %d scales it has mean 0, and the usual spread at the seam too',
    (period) => {
      const wrap = { x: period, y: period, z: period };
      const noises = range(150).map((label) => [rng.noise(label, { wrap }), rng.noise(label)]);
      const sample = (which, place) =>
        noises.flatMap((pair) => from.repeat(40, () => pair[which].at(...from.repeat(dimensions, place))));
      const anywhere = sample(0, () => from.uniform(0, period));
      const atSeam = sample(0, () => from.uniform(-0.5, 0.5));
      const usual = jStat.stdev(sample(1, () => from.uniform(0, 99)));
      expect(Math.abs(jStat.mean(anywhere) / usual) * Math.sqrt(anywhere.length)).toBeLessThan(Z_LIMIT);
      // A square of one scale holds two corners, each of which partly cancels its own twins: that ratio is 0.84, and the rest are 1.
      // Over 30 seeds their standard deviations were 0.008 and at most 0.013, so each limit is over four of those away.
      const tolerance = period === 1 ? 0.2 : 0.1;
      for (const values of [anywhere, atSeam])
        expect(Math.abs(jStat.stdev(values) / usual - 1)).toBeLessThan(tolerance);
    },
  );
});

test('extreme octaves stay in range, and fill writes what at gives', () => {
  for (const lacunarity of [100, 1e-300]) {
    const noise = rng.noise('a', { scale: 1e-100, octaves: 32, lacunarity, wrap: { x: 1e-100, z: 1e-92 } });
    expect([noise.at(3e-101, 1e-95), noise.at(0, 0, -1e-99)].map((value) => Math.abs(value) <= 1)).toEqual([
      true,
      true,
    ]);
  }
  const noise = rng.noise('a', { octaves: 3, wrap: { x: 2, y: 3 } });
  expect(noise.fill(Array(24).fill(0), { x: -3, y: 2, width: 8, step: 0.7 })).toEqual(
    range(24).map((i) => noise.at(-3 + (i % 8) * 0.7, 2 + (i >> 3) * 0.7)),
  );
});

describe.each([
  [3, 3],
  [3.49, 4.2],
  [10, 3.25],
  [41.7, 80],
])('scatter with periods of %d and %d spacings', (across, down) => {
  const [width, height] = [across * 4, down * 4];
  const gap = (a, b, period) => Math.abs(a - b - period * Math.round((a - b) / period));
  const distance = (a, b) => Math.hypot(gap(a[0], b[0], width), gap(a[1], b[1], height));

  test.each(range(across > 20 ? 1 : 8))(
    'keeps its spacing, gives each point once, and finds the nearest (%i)',
    (label) => {
      const scatter = rng.scatter(label, { spacing: 4, wrap: { x: width, y: height } });
      const points = scatter.within(0, 0, width, height);
      // So small a world may fall far below the usual 0.56. The sparsest of 3,000 seeds had 4 points in 3.49 by 4.2, or 0.27.
      expect(points.length / (across * down)).toBeGreaterThan(0.25);
      expect(points.some((a, i) => points.slice(i + 1).some((b) => distance(a, b) < 4))).toBe(false);
      const from = rng.fork(label);
      const places = from.repeat(100, () => [from.uniform(-999, 999), from.uniform(-999, 999)]);
      // Coordinates near 1,000 round by about 1e-13, so 1e-9, here and below, allows for rounding alone.
      for (const place of places.slice(0, 2)) {
        const twins = scatter
          .within(...place, width, height)
          .map((a) => points.findIndex((b) => distance(a, b) < 1e-9));
        expect(twins.sort((a, b) => a - b)).toEqual(range(points.length));
      }
      for (const [x, y] of places) {
        const found = scatter.nearest(x, y);
        expect(Math.hypot(found[0] - x, found[1] - y)).toBeCloseTo(
          Math.min(...points.map((point) => distance(point, [x, y]))),
          9,
        );
      }
    },
  );
});

test('with a whole period, points fold back exactly, and an axis without one does not repeat', () => {
  const scatter = rng.scatter('a', { spacing: 0.7, wrap: { x: 33 } });
  const home = scatter.within(0, 0, 33, 9).sort();
  for (const lap of [-1, 1, 12_345_678]) {
    expect(
      scatter
        .within(33 * lap, 0, 33, 9)
        .map(([x, y]) => [((x % 33) + 33) % 33, y])
        .sort(),
    ).toEqual(home);
  }
  expect(
    scatter
      .within(0, 33, 33, 9)
      .map(([x]) => x)
      .sort(),
  ).not.toEqual(home.map(([x]) => x));
});

test('a narrow ring is settled, however long', () => {
  const ring = rng.scatter('a', { spacing: 0.1, wrap: { x: 0.3 } });
  // Within 0.05 of the plane's density. A ring of three spacings is a little sparser: 0.550 to 0.552 over 10 seeds.
  expect(ring.within(0, 0, 0.3, 10_000).length / 300_000).toBeCloseTo(0.56, 1);
});

test('an empty wrap is none, and a period is content', () => {
  const contentOf = (wrap) =>
    ['noise', 'scatter'].map((kind) =>
      new Run(1, (root) => ({
        part: root[kind]('a', { [kind === 'noise' ? 'scale' : 'spacing']: 1, wrap }),
      })).fingerprint({ content: true }),
    );
  expect(rng.noise('a', { wrap: {} }).at(1, 2)).toBe(rng.noise('a').at(1, 2));
  expect(contentOf({ x: undefined })).toEqual(contentOf(undefined));
  expect(new Set([undefined, { x: 9 }, { y: 9 }].flatMap(contentOf)).size).toBe(6);
});

test.each([
  [() => rng.noise('a', { scale: 9, wrap: { x: 8 } }), /noise: wrap.x must be .*9/],
  [() => rng.noise('a', { wrap: { y: 0 } }), /wrap.y/],
  [() => rng.noise('a', { wrap: { z: Infinity } }), /wrap.z/],
  [() => rng.noise('a', { wrap: { x: '9' } }), /wrap.x/],
  [() => rng.noise('a', { wrap: 256 }), /wrap must be/],
  [() => rng.noise('a', { wrap: [9, 9] }), /wrap/],
  [() => rng.scatter('a', { spacing: 2, wrap: { x: 5.9 } }), /scatter: wrap.x must be .*6/],
  [() => rng.scatter('a', { spacing: 2, wrap: { z: 9 } }), /wrap/],
  [() => rng.noise('a').at(1, 2, 3, 4), /use the wrap option/],
  [() => rng.scatter('a', { spacing: 1 }).within(0, 0, 0, 9, 9, 9), /takes only x, y, width and height/],
  [() => rng.scatter('a', { spacing: 1 }).nearest(1, 2, 3), /takes only x and y/],
])('refusal %#', (call, message) => {
  expect(call).toThrow(message);
});
