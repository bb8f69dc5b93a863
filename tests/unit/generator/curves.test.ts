import { Generator } from '../../../src';
import { MiniGenerator } from '../../../src/entries/mini';
import { warned } from '../../../src/support/checks/warnings';
import { CASES, CURVES } from '../../support/catalogue.mjs';
import { LARGEST_DRAW, giving } from '../../support/sources';
import { expectFit, range } from '../../support/statistics';
import { takeWarnings } from '../../support/warnings';

describe.each([
  ['front', Math.sqrt],
  ['back', (x) => x * x],
  ['center', (x) => (x < 0.5 ? 2 * x * x : 1 - 2 * (1 - x) ** 2)],
  ['edges', (x) => (x < 0.5 ? 2 * x * (1 - x) : 1 - 2 * x * (1 - x))],
  ['power', (x) => x ** (1 / 2.7)],
])('%s', (name, cdf) => {
  test('has its distribution', () => {
    expectFit(CURVES[name](new Generator(name)).asFunction(), cdf);
  });

  test.each([0, LARGEST_DRAW])('stays in range at the draw %p', (u) => {
    const rng = CURVES[name](giving(u));
    expect([rng.choose(['only']), rng.pluck(['only']), rng.randomInt(1, 7)]).toEqual(['only', 'only', u ? 6 : 1]);
    expect(rng.random()).toBeLessThan(1);
  });

  test('comes back from a snapshot', () => {
    const rng = CURVES[name](new Generator(name));
    expect(Generator.from(JSON.stringify(rng)).random()).toBe(rng.random());
  });
});

test.each(Object.keys(CURVES))('under %s, an integer and an index are the step that the float falls in', (name) => {
  const draws = [0, 0.5 - 2 ** -54, 0.5, LARGEST_DRAW, ...new Generator(name).fill(new Float64Array(500))];
  const results = (call) => CURVES[name](giving(...draws)).repeat(draws.length, call);
  for (const n of [1, 7, 2 ** 31 - 1, 2 ** 52 + 1]) {
    const expected = results((rng) => Math.floor(rng.random() * n));
    expect([results((rng) => rng.randomInt(n)), results((rng) => rng.randomIndex(n))]).toEqual([expected, expected]);
  }
});

test('a power near 0 does not round up to 1', () => {
  expect(giving(0.5).weightPower(1e-300).random()).toBeLessThan(1);
});

test('each curve replaces the last', () => {
  const rng = giving(0.25);
  expect([rng.weightFront().weightBack().random(), rng.unweighted().random()]).toEqual([0.5, 0.25]);
});

test('a curve bends the even picks and nothing else', () => {
  const bent = /^(random|randomFloat|randomInt|randomIntInclusive|randomIndex|choose|shuffle|sample|roll|repeat)$/;
  for (const { name, method, args, start } of CASES.filter((each) => each.method)) {
    const curve = jest.fn((u) => u);
    start(new Generator(1).weightCustom(curve))();
    const shouldBend = bent.test(method) || (method === 'choices' && args.length === 2);
    expect([name, curve.mock.calls.length > 0]).toEqual([name, shouldBend]);
  }
});

test.each(['center', 'density'])('a shuffle, sample or deck under %s is in the order of repeated plucks', (name) => {
  for (const n of [1, 2, 3, 10, 257]) {
    const make = () => CURVES[name](new Generator(n));
    const items = range(n);
    const plucked = make().repeat(n, (rng) => rng.pluck(items));
    expect([make().shuffle(range(n)), make().deck(range(n)).next(n)]).toEqual([plucked, plucked]);
    expect(make().sample(n, n >> 1)).toEqual(plucked.slice(0, n >> 1));
  }
});

describe('a custom curve', () => {
  const fixed = (value) => new Generator(1).weightCustom(() => value);

  test('may leave [0, 1): numbers follow, and list picks throw', () => {
    expect([fixed(1.5).random(), fixed(1.5).randomInt(10), fixed(-0.5).randomFloat(0, 4)]).toEqual([1.5, 15, -2]);
    const list = [1, 2, 3];
    for (const method of ['choose', 'pluck', 'pluckCycle', 'shuffleInPlace', 'randomIndex']) {
      expect(() => fixed(1.5)[method](list)).toThrow(/from 0 to 1 to pick from a list, got 1.5/);
    }
    expect(list).toEqual([1, 2, 3]);
    expect(takeWarnings()).toHaveLength(1);
  });

  test.each([Generator, MiniGenerator])('that is written as a density keeps its results, and warns on %p', (Class) => {
    warned.clear();
    const rng = new Class(1).weightCustom((x) => 2 * (1 - x));
    expect(Math.max(...range(200).map(() => rng.randomIntInclusive(1, 6)))).toBe(12);
    expect(takeWarnings()).toEqual([expect.stringMatching(/A curve is no density.*weightCustom\({ density }\)/)]);
  });

  test('picks the last item at exactly 1', () => {
    expect([fixed(1).choose('abc'), fixed(1).randomInt(5), fixed(1).shuffle('abc')]).toEqual(['c', 4, ['c', 'b', 'a']]);
  });

  test.each([NaN, Infinity, '0.5', undefined])('may not give %p', (value) => {
    expect(() => fixed(value).random()).toThrow(/curve's result must be a finite number/);
  });

  test('is passed again, or kept by restore', () => {
    const curve = (u) => 1 - u;
    const rng = new Generator(1).weightCustom(curve);
    const snapshot = rng.save();
    const expected = rng.random();
    expect([Generator.from(snapshot, { curve }).random(), rng.restore(snapshot).random()]).toEqual([
      expected,
      expected,
    ]);
    expect(() => Generator.from(snapshot)).toThrow(/curve must be passed again/);
    expect(() => new Generator(1).weightFront().restore(snapshot)).toThrow(/curve must be passed again/);
  });
});

test.each([64, 65, 96, 1024, 1025, 3000])('a curved shuffle or sample of %i is in the order of plucking', (n) => {
  const curved = () => new Generator(n).weightFront();
  const [rng, left] = [curved(), [...Array(n).keys()]];
  const plucked = rng.repeat(n, () => rng.pluck(left));
  expect([curved().shuffle(Array(n).keys()), curved().sample(n, n - 1)]).toEqual([plucked, plucked.slice(0, -1)]);
});
