import FFT from 'fft.js';
import { jStat } from 'jstat';
import { Generator, Run } from '../../../../src';
import { Z_LIMIT, expectUncorrelated, range } from '../../../support/statistics';

const rng = new Generator('noise', { source: 'xoshiro128' });

/** Over 40 seeds, the ratio of two spreads of 20,000 values had a standard deviation of 0.007 at most. This is 7 of those. */
const SPREAD_TOLERANCE = 0.05;

/** With only 2,000 values on one side, it was 0.013 at most. This is 6 of those. */
const SMALL_SAMPLE_SPREAD_TOLERANCE = 0.079;

/** Points so far apart that their values are independent. */
const pointsIn = (dimensions, n = 20_000, reach = 1e6, from = rng.fork(dimensions, n)) =>
  from.repeat(n, () => from.repeat(dimensions, () => from.uniform(-reach, reach)));

describe.each([1, 2, 3])('in %i dimensions', (dimensions) => {
  const points = pointsIn(dimensions);
  const valuesOf = (noise, move = (point) => point) => points.map((point) => noise.at(...move(point)));
  const noise = rng.noise('a');
  const values = valuesOf(noise);

  test('it has mean 0, and uses most of [-1, 1] without piling up at the ends', () => {
    expect(Math.abs(jStat.mean(values) / jStat.stdev(values)) * Math.sqrt(values.length)).toBeLessThan(Z_LIMIT);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    // Of 20,000 values, some 330 lie beyond 0.9 at each end, or 120 in three dimensions.
    expect([least > -1 && least < -0.9, most < 1 && most > 0.9]).toEqual([true, true]);
    expect(new Set(values).size).toBe(values.length);
  });

  test.each([
    { octaves: 6 },
    { octaves: 5, ridged: true },
    { octaves: 32, persistence: 10, lacunarity: 100 },
    { octaves: 3, persistence: 0, lacunarity: 0.1 },
  ])('%j stays in [-1, 1]', (options) => {
    const layered = rng.noise('a', options);
    expect(points.slice(0, 3000).filter((point) => !(Math.abs(layered.at(...point)) <= 1))).toEqual([]);
  });

  test.each([0, 1e9])('it has no step or crease, %p from the origin', (start) => {
    // A crease would make a second difference of the order of the step, and not of its square.
    const step = 2 ** -10;
    let sharpest = 0;
    for (const direction of pointsIn(dimensions, 8, 1)) {
      const at = (i) => noise.at(...direction.map((part) => start + Math.round(part * 16) * i * (step / 16)));
      for (let i = 0; i < 20_000; i++) sharpest = Math.max(sharpest, Math.abs(at(i - 1) - 2 * at(i) + at(i + 1)));
    }
    // The sharpest bend of 40 seeds was 104. A jump of 1 in the slope would give at least 1 / (2 * step), or 512.
    expect(sharpest / step ** 2).toBeLessThan(200);
  });

  test('labels, seeds and octaves are uncorrelated', () => {
    expectUncorrelated(values, valuesOf(rng.noise('b')));
    expectUncorrelated(values, valuesOf(new Generator('noise ').noise('a')));
    const second = valuesOf(rng.noise('a', { octaves: 2, persistence: 1, lacunarity: 1 })).map(
      (sum, i) => 2 * sum - values[i],
    );
    expect(Math.abs(jStat.stdev(second) / jStat.stdev(values) - 1)).toBeLessThan(SPREAD_TOLERANCE);
    expectUncorrelated(values, second);
  });

  test.each([
    ['through the origin', (point) => point.map((x) => -x)],
    ['in one axis', (point) => point.with(0, -point[0])],
    ...[2 ** 8, 2 ** 16, 2 ** 29].flatMap((far) => [
      [`by ${far}`, (point) => point.with(0, point[0] + far)],
      [`by ${far} on a diagonal`, (point) => point.map((x, i) => x + (i % 2 ? -far : far))],
    ]),
  ])('points that are mirrored or moved %s are uncorrelated', (_, move) => {
    expectUncorrelated(values, valuesOf(noise, move));
  });

  test('whole numbers and the origin are no special places', () => {
    const atOrigin = range(2000).map((label) => rng.noise(label).at(...Array(dimensions).fill(0)));
    for (const special of [atOrigin, valuesOf(noise, (point) => point.map(Math.round))]) {
      const ratio = jStat.stdev(special) / jStat.stdev(values);
      expect(Math.abs(ratio - 1)).toBeLessThan(SMALL_SAMPLE_SPREAD_TOLERANCE);
    }
  });
});

test.each([
  [2, (3 - Math.sqrt(3)) / 6, 99.2],
  [3, 1 / 6, 107.6],
])('in %i dimensions, no gradients could take it past 1', (dimensions, unskew, gain) => {
  const steps = 60;
  let greatest = 0;
  for (let code = 0; code < (steps + 1) ** dimensions; code++) {
    const point = range(dimensions)
      .map((i) => (Math.floor(code / (steps + 1) ** i) % (steps + 1)) / steps)
      .sort()
      .reverse();
    const shares = range(dimensions + 1).map((corner) => {
      const offset = point.map((part, i) => part - Number(i < corner));
      const r = Math.hypot(...offset.map((part) => part - unskew * jStat.sum(offset)));
      return r * Math.max(0, 0.5 - r * r) ** 4;
    });
    greatest = Math.max(greatest, gain * jStat.sum(shares));
  }
  // The gains are rounded down to a tenth, which takes off about a thousandth at most.
  expect([greatest < 1, greatest > 0.999]).toEqual([true, true]);
});

test.each(
  [
    ['the plane', (noise, a, b) => noise.at(a, b)],
    ['a level slice', (noise, a, b) => noise.at(a, b, 0)],
    ['an upright slice', (noise, a, b) => noise.at(a, 0, b)],
  ].flatMap(([name, at]) => [
    [name, at, {}],
    [`${name}, wrapped,`, at, { x: 512, y: 512, z: 512 }],
  ]),
)('the spectrum of %s is about equal in all directions', (_, at, wrap) => {
  const size = 512;
  const fft = new FFT(size);
  const transform = (row, out = fft.createComplexArray()) => (fft.transform(out, row), out);
  const noise = rng.noise('spectrum', { scale: 4, wrap });
  const rows = range(size).map((y) => transform(fft.toComplexArray(range(size).map((x) => at(noise, x, y)))));
  const sectors = Array(12).fill(0);
  for (let x = 0; x < size / 2; x++) {
    const column = transform(rows.flatMap((row) => row.slice(2 * x, 2 * x + 2)));
    for (let y = -size / 2; y < size / 2; y++) {
      const power = column.at(2 * y) ** 2 + column.at(2 * y + 1) ** 2;
      sectors[Math.floor((Math.atan2(y, x) / Math.PI + 0.5) * 12) % 12] += x ? power : power / 2;
    }
  }
  // Each sector holds some 2,000 independent frequencies, so chance alone moves it by about 2%.
  // Over 10 seeds for each of these six, the ratio was 1.07 on average, and 1.10 at most.
  expect(Math.max(...sectors) / Math.min(...sectors)).toBeLessThan(1.2);
});

test('scale stretches it', () => {
  // Only rounding may differ, and it is far below the twelfth decimal.
  expect(rng.noise('a', { scale: 64 }).at(96, -32)).toBeCloseTo(rng.noise('a').at(1.5, -0.5), 12);
});

test.each([{}, { octaves: 3, ridged: true, scale: 9 }])('fill writes what at gives, with %j', (options) => {
  const noise = rng.noise('a', options);
  const target = new Float64Array(12);
  expect(noise.fill(target, { x: -3.3, y: 7, width: 4, step: 0.7 })).toBe(target);
  expect([...target]).toEqual(range(12).map((i) => noise.at(-3.3 + (i % 4) * 0.7, 7 + (i >> 2) * 0.7)));
});

test('it goes by the seed alone, draws nothing, and may be a part of a run', () => {
  const used = new Generator('noise', { source: 'lcg' }).weightFront().skip(9);
  const before = used.fingerprint();
  expect([used.noise('a').at(1, 2), used.fingerprint()]).toEqual([rng.noise('a').at(1, 2), before]);
  const build = (root) => ({ height: root.noise('a'), trees: root.scatter('a', { spacing: 1 }) });
  const { parts } = Run.from(new Run('noise', build).save(), build);
  expect([parts.height.at(1, 2), parts.trees.nearest(1, 2)]).toEqual([
    rng.noise('a').at(1, 2),
    rng.scatter('a', { spacing: 1 }).nearest(1, 2),
  ]);
});

test.each([
  [() => rng.noise('a').at(NaN), /^noise.at: x must be/],
  [() => rng.noise('a').at(0, Infinity), /^noise.at: y must be/],
  [() => rng.noise('a').at(0, 0, 2e9), /^noise.at: z must be/],
  [() => rng.noise('a').at('1'), /^noise.at: x must be/],
  [() => rng.noise('a').at(), /^noise.at: x must be/],
  [() => rng.noise('a', { scale: 0 }), /^noise: scale must be/],
  [() => rng.noise('a', { octaves: 1e9 }), /^noise: octaves must be/],
  [() => rng.noise('a', { lacunarity: 0 }), /^noise: lacunarity must be/],
  [() => rng.noise('a', { ridge: true }), /got "ridge"/],
  [() => rng.noise({ scale: 2 }), /^noise: label must be/],
  [() => rng.noise('a').fill([0, 0, 0], { width: 2 }), /multiple of width/],
  [() => rng.noise('a').fill([0, 0], { width: 2, step: 1e10 }), /the last x must be/],
  [() => new Generator(Math.random).noise('a'), /foreign source/],
])('case %# is refused', (call, message) => {
  expect(call).toThrow(message);
});
