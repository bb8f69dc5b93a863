import Decimal from 'decimal.js';
import fc from 'fast-check';
import { Generator, Run, SnapshotError, restoreAll, saveAll } from '../../../src';
import { MiniGenerator } from '../../../src/entries/mini';
import { LARGEST_DRAW, giving, viaJson } from '../../support/sources';
import { expectChances, expectFit, range } from '../../support/statistics';

const Exact = Decimal.clone({ precision: 60 });

const pointsOf = (density) => density.map((point, i) => (point.length ? point : [i / (density.length - 1), point]));

/** The share of the area to the left of x, by adding up trapezoids in 60 digits. */
function shareBelow(density, x) {
  const points = pointsOf(density).map((point) => point.map((value) => new Exact(value)));
  const areaUpTo = (limit) =>
    points.slice(1).reduce((area, [x1, h1], i) => {
      const [x0, h0] = points[i];
      const width = Exact.min(limit, x1).minus(x0);
      if (width.lte(0)) return area;
      const heightThere = h0.plus(h1.minus(h0).times(width).div(x1.minus(x0)));
      return area.plus(width.times(h0.plus(heightThere)).div(2));
    }, new Exact(0));
  return areaUpTo(x).div(areaUpTo(1)).toNumber();
}

const bentBy = (density, draws) =>
  Array.from(
    giving(...draws)
      .weightCustom({ density })
      .fill([...draws]),
  );

// prettier-ignore
const HARD = {
  'a flat line': [3, 3],
  'stretches of 0 at both ends and within': [0, 0, 1, 0, 0, 0, 2, 0, 0],
  'steps': [[0, 1], [0.25, 1], [0.25, 0], [0.5, 0], [0.5, 4], [0.75, 4], [0.75, 2], [1, 2]],
  'steps at the very ends': [[0, 9], [0, 1], [1, 1], [1, 9]],
  'nearly equal heights': [1, 1 + 2 ** -52, 1 - 2 ** -53, 1 + 1e-9],
  'the largest heights': [Number.MAX_VALUE, Number.MAX_VALUE, 1e308],
  'the smallest heights': [5e-324, 1e-323, 0],
  'heights far apart': [1e-300, 1e300, 1e-300, 1],
  'a needle': [[0, 0], [0.3, 0], [0.3001, 1e9], [0.3002, 0], [1, 0]],
  'a faint tail': [[0, 1], [0.5, 1e-12], [1, 1e-12]],
};

describe('a density fits its law', () => {
  test.each([
    [[1, 0], (x) => 1 - (1 - x) ** 2],
    [[0, 7], (x) => x * x],
    [[1, 3], (x) => (x + x * x) / 2],
    // prettier-ignore
    [[[0, 0], [0.2, 5], [1, 0]], (x) => (x < 0.2 ? 5 * x * x : 1 - 1.25 * (1 - x) ** 2)],
  ])('%j', (density, cdf) => {
    expectFit(new Generator(String(density)).weightCustom({ density }).asFunction(), cdf);
  });

  test('as the chances of a die, of a list and of a pile', () => {
    const rng = new Generator('die').weightCustom({ density: [1, 0] });
    expectChances(() => rng.roll('d6').total, { 1: 11, 2: 9, 3: 7, 4: 5, 5: 3, 6: 1 });
    expectChances(() => rng.choose('abc'), { a: 5, b: 3, c: 1 });
    expectChances(() => rng.pile([...'abc']).next(), { a: 5, b: 3, c: 1 }, 5000);
  });
});

describe('its inverse', () => {
  const ENDS = [0, 2 ** -53, 1e-9, 1 - 1e-9, LARGEST_DRAW];

  /** The draws at which one segment ends and the next begins, with their neighbours. */
  const joints = (density) =>
    pointsOf(density)
      .flatMap(([x]) => [-2, -1, 0, 1, 2].map((steps) => shareBelow(density, x) + steps * 2 ** -53))
      .filter((u) => u >= 0 && u < 1);

  function expectInverse(density) {
    const draws = [...ENDS, ...joints(density), ...range(19).map((i) => (i + 1) / 20)].sort((a, b) => a - b);
    const results = bentBy(density, draws);
    expect(results).toEqual(results.toSorted((a, b) => a - b));
    results.forEach((x, i) => {
      expect(x >= 0 && x < 1).toBe(true);
      // Right to within a few roundings of the draw, or of the result.
      expect(shareBelow(density, x - 1e-15)).toBeLessThanOrEqual(draws[i] + 1e-15);
      expect(shareBelow(density, x + 1e-15)).toBeGreaterThanOrEqual(draws[i] - 1e-15);
    });
    pointsOf(density).forEach(([to, height], i, points) => {
      const [from, heightBefore] = points[i - 1] ?? [];
      if (height === 0 && heightBefore === 0) expect(results.filter((x) => x >= from && x < to)).toEqual([]);
    });
  }

  test.each(Object.entries(HARD))('is right for %s', (_, density) => expectInverse(density));

  test('is right for any drawing', () => {
    const height = fc.oneof(fc.nat(2), fc.double({ min: 1e-20, max: 1e20, noNaN: true }));
    const drawings = fc
      .array(fc.tuple(fc.integer({ min: 1, max: 29 }), height), { maxLength: 6 })
      .chain((inner) => fc.tuple(fc.constant(inner.toSorted(([a], [b]) => a - b)), height))
      .map(([inner, last]) => [[0, 1], ...inner.map(([x, h]) => [x / 30, h]), [1, last]]);
    fc.assert(fc.property(drawings, expectInverse), { seed: 1, numRuns: 30 });
  });

  test.each(Object.entries(HARD))('never falls from one draw to the very next, for %s', (_, density) => {
    for (const start of new Generator(1).fill(new Float64Array(20))) {
      const results = bentBy(
        density,
        range(100).map((i) => start + i * 2 ** -53),
      );
      expect(results).toEqual(results.toSorted((a, b) => a - b));
    }
  });

  test('leaves a draw as it is under a flat line', () => {
    expect(bentBy([5, 5], ENDS)).toEqual(ENDS);
  });

  test('takes one float', () => {
    const [bent, plain] = [new Generator(1).weightCustom({ density: HARD.steps }), new Generator(1)];
    bent.randomInt(6);
    plain.random();
    expect(bent.fingerprint()).toBe(plain.fingerprint());
  });
});

describe.each([Generator, MiniGenerator])('on %p', (Class) => {
  const make = () => new Class(1, { source: 'xoshiro128' });
  const draws = (rng) => range(9).map(() => rng.random());

  // prettier-ignore
  test.each([
    [[1, -1], /density\[1\]'s height must be a finite number of at least 0/],
    [[1, 2, NaN], /density\[2\]'s height/],
    [[Infinity, 1], /density\[0\]'s height/],
    [[1, '2'], /density\[1\]'s height/],
    [Array(2), /density\[0\]'s height/],
    [[1, [1, 1]], /density\[1\]'s height/],
    [[[0, 1], 1], /density\[1\] must be an \[x, height\] point/],
    [[[0, 1], [1, 1, 1]], /density\[1\] must be an \[x, height\] point/],
    [[{ x: 0, y: 1 }, { x: 1, y: 1 }], /density\[0\] must be an \[x, height\] point/],
    [[[0.1, 1], [1, 1]], /density\[0\]'s x must be 0/],
    [[[0, 1], [0.9, 1]], /density\[1\]'s x must be 1/],
    [[[0, 1], [50, 1], [100, 1]], /density\[1\]'s x must be from 0 to 1/],
    [[[0, 1], [0.6, 1], [0.5, 1], [1, 1]], /density\[2\]'s x must be from 0.6 to 1/],
    [[0, 0, 0], /density's area must be above 0/],
    [[[0, 0], [0.5, 0], [0.5, 9], [0.5, 0], [1, 0]], /density's area must be above 0/],
    [[1], /density's length must be from 2 to 100,000/],
    ['10', /density must be an array/],
    [undefined, /density must be an array/],
  ])('%j is refused, and the curve stays', (density, message) => {
    const rng = make().weightFront();
    expect(() => rng.weightCustom({ density })).toThrow(message);
    expect(rng.save()).toEqual(make().weightFront().save());
  });

  test('a list that is too long is refused unread', () => {
    expect(() => make().weightCustom({ density: Array(2 ** 30) })).toThrow(/density's length/);
  });

  test.each([[[1, 0]], [new Float64Array(2)], [{ heights: [1, 0] }], [{ density: [1, 0], smooth: true }], [3], [null]])(
    '%j is refused with the right form',
    (shape) => expect(() => make().weightCustom(shape)).toThrow(/density/),
  );

  test('the list is copied, and its scale, its form and its type do not matter', () => {
    const density = [1, 4, 2];
    const rng = make().weightCustom({ density });
    density.fill(1);
    const expected = draws(rng);
    for (const same of [[250, 1000, 500], Float32Array.of(1, 4, 2), pointsOf([1, 4, 2])]) {
      expect(draws(make().weightCustom({ density: same }))).toEqual(expected);
    }
  });

  test('a snapshot holds it, for either class, and shares nothing with it', () => {
    const rng = make().weightCustom({ density: [-0, 3, 1.5] });
    const snapshot = rng.save();
    expect(snapshot).toMatchObject({ curve: 'custom', density: { x: [0, 0.5, 1], height: [0, 1, 0.5] } });
    const other = (u) => u;
    const loaded = [Generator.from(viaJson(snapshot)), MiniGenerator.from(snapshot, { curve: other })];
    loaded.push(make().weightCustom(other).restore(snapshot));
    snapshot.density.height.fill(1);
    for (const each of loaded) expect(each.save()).toEqual(rng.save());
    expect(loaded.map(draws)).toEqual(Array(3).fill(draws(rng)));
  });

  test.each([
    [{ x: [0, 1] }],
    [{ x: [0, 1], height: [1, 1, 1] }],
    [{ x: [0, 1], height: [1, null] }],
    [[1, 0]],
    ['1,0'],
  ])('a snapshot whose density is %j is refused', (density) => {
    const load = () => make().restore({ ...make().save(), curve: 'custom', density });
    expect(load).toThrow(/snapshot's density/);
    expect(load).toThrow(Class === Generator ? SnapshotError : RangeError);
  });

  test('it stands in for the function of a save from before a patch', () => {
    const old = make().weightCustom(Math.sqrt).save();
    const patched = () => make().weightCustom({ density: [0, 1] });
    expect(patched().restore(old).save()).toEqual(patched().save());
  });

  test('saveAll holds it', () => {
    const parts = (rng) => ({ rng, low: rng.clone() });
    const [saved, loaded] = [parts(make()), parts(make())];
    saved.low.weightCustom({ density: [1, 0] });
    restoreAll(loaded, JSON.stringify(saveAll(saved)));
    expect(draws(loaded.low)).toEqual(draws(saved.low));
  });
});

describe('in a run', () => {
  const build = (rng) => ({ clone: rng.clone(), deck: rng.fork('deck').deck(range(9)) });
  const PLACES = {
    'the root': (run) => run.rng,
    'a part': (run) => run.parts.clone,
    'a stream': (run) => run.stream('goblin'),
    'a kept group': (run) => run.keep('cave', (rng) => ({ rng })).rng,
    'a clone in a kept group': (run) => run.keep('cave', (rng) => ({ rng: rng.clone() })).rng,
  };

  describe.each(Object.entries(PLACES))('on %s', (_, rngOf) => {
    function runWith(density) {
      const run = new Run(1, build);
      rngOf(run).weightCustom({ density });
      return run;
    }

    test('loads and copies need nothing passed again', () => {
      const run = runWith(HARD.steps);
      const twins = [Run.from(JSON.stringify(run), build), run.copy()];
      expect(twins.map((twin) => twin.fingerprint())).toEqual([run.fingerprint(), run.fingerprint()]);
      expect(rngOf(run.copy({ reseed: 1 })).save().density).toEqual(rngOf(run).save().density);
      expect(twins.map((twin) => rngOf(twin).random())).toEqual(Array(2).fill(rngOf(run).random()));
    });

    test('the fingerprint tells two densities apart, and not two scales', () => {
      expect(runWith([1, 0]).fingerprint()).not.toBe(runWith([0, 1]).fingerprint());
      expect(runWith([1, 0]).fingerprint()).toBe(runWith([9, 0]).fingerprint());
    });
  });

  test("a helper's density counts, and is saved", () => {
    const dice = (density) => (rng) => ({ die: rng.clone().weightCustom({ density }).dice('d100') });
    const [run, patched] = [new Run(1, dice([1, 0])), new Run(1, dice([0, 1]))];
    expect(patched.fingerprint()).not.toBe(run.fingerprint());
    expect(patched.restore(run.save()).fingerprint()).toBe(run.fingerprint());
    expect(patched.parts.die.next(9)).toEqual(run.parts.die.next(9));
  });
});
