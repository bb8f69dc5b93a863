import { inspect } from 'node:util';
import { freshLibrary } from '../../../support/fresh-library';
import { takeWarnings } from '../../../support/warnings';

const ITEMS = ['a', 'b', 'c', 'd'];
const WEIGHTS = [1, 0, 2, 5];
const IN_FULL_CLASS = /Generator has more/;
const ABSENT = null;

/** A method, its own arguments, the extra ones, the advice, and mini's if it differs. Mini lacks or refuses the `ABSENT`. */
const SHAPES = [
  ...[WEIGHTS, Float64Array.from(WEIGHTS), { weights: WEIGHTS }].flatMap((weights) => [
    ['choose', [ITEMS], [weights], /weightedChoice\(items, weights\)/, ABSENT],
    ['randomIndex', [ITEMS], [weights], /weightedIndex/, ABSENT],
    ['sample', [ITEMS, 2], [weights], /weightedSample\(items, k, weights\)/, IN_FULL_CLASS],
    ['shuffle', [ITEMS], [weights], /weightedSample/, IN_FULL_CLASS],
    ['shuffleInPlace', [ITEMS], [weights], /weightedSample/, IN_FULL_CLASS],
  ]),
  ['sample', [ITEMS, 2], [WEIGHTS, { replace: true }], /weightedSample/, IN_FULL_CLASS],
  ...[[10], [0], [0, 1], [-5, -1], ['1', '10'], [1n, 10n]].map((bounds) => ['random', [], bounds, /randomFloat\(min/]),
  ['random', [], [ITEMS], /use choose\(items\)/],
  ['randomInt', [0, 100], [5], /step/, ABSENT],
  ['randomInt', [0, 100], [true], /randomIntInclusive/, ABSENT],
  ['randomInt', [0, 100], [[3, 4]], /values that are left/, ABSENT],
  ['randomInt', [0, 100], [{ exclude: [2] }], /values that are left/, ABSENT],
  ['randomIntInclusive', [0, 100], [5], /step/, IN_FULL_CLASS],
  ['randomIntInclusive', [0, 100], [{ exclude: [2] }], /values that are left/, IN_FULL_CLASS],
  ['normal', [100, 15], [60, 140], /truncatedNormal/, IN_FULL_CLASS],
  ['shuffle', [ITEMS], ['seed'], /fork\(label\)/],
  ['shuffleInPlace', [ITEMS], ['seed'], /fork\(label\)/],
  ['random', [], ['seed'], /fork\(label\)/],
  ['clone', [], ['seed'], /fork\(label\)/],
  ['clone', [], [0], /fork\(label\)/],
  ['copy', [], [{ reseed: 'x' }], /fork\(label\)/],
  ['reseed', ['world'], [3], /fork\(label\)/],
  ['reseed', [2], [{ source: 'lcg' }], /new Generator\(seed, options/],
  ...['weightFront', 'weightBack', 'weightCenter', 'weightEdges'].map((method) => [method, [], [3], /weightPower/]),
];

const ON_MINI = SHAPES.filter((shape) => shape[4] !== ABSENT).map(([method, own, extra, advice, onMini]) => [
  method,
  own,
  extra,
  onMini ?? advice,
]);

describe.each([
  ['Generator', SHAPES.map((shape) => shape.slice(0, 4))],
  ['MiniGenerator', ON_MINI],
])('%s', (className, shapes) => {
  test.each(shapes)(
    '%s of %p is silent as a callback, and ignores %p with one warning',
    (method, own, extra, advice) => {
      const Class = freshLibrary()[className];
      function outcomeOf(use) {
        const rng = new Class(1);
        const copies = own.map((arg) => (Array.isArray(arg) ? [...arg] : arg));
        const result = use(rng[method].bind(rng, ...copies));
        return [inspect(result), rng.save()];
      }
      const expected = outcomeOf((call) => call());
      outcomeOf((call) => [5, 'x', [1]].map(call));
      outcomeOf((call) => Array.from({ length: 5 }, call));
      outcomeOf((call) => Array.from(['x', [1], 7], call));
      outcomeOf((call) => new Set([3]).forEach(call));
      outcomeOf((call) => new Map([['x', 3]]).forEach(call));
      outcomeOf((call) => new Uint8Array(2).forEach(call));
      outcomeOf((call) => call(new Event('click')));
      outcomeOf((call) => call(undefined));
      expect(takeWarnings()).toEqual([]);

      expect(outcomeOf((call) => call(...extra))).toEqual(expected);
      outcomeOf((call) => call(...extra));
      const warnings = takeWarnings();
      expect(warnings).toEqual([expect.stringMatching(advice)]);
      expect(warnings[0]).toMatch(`seedwright: ${method} ignored argument ${own.length + 1}`);
    },
  );
});

test.each([
  [(rng) => rng.fill(new Float64Array(4), 'random', 1, 10), /random ignored/],
  [(rng) => rng.fill([0, 0], 'choose', ['a', 'b'], [1, 0]), /weightedChoice/],
  [(rng) => rng.fill([0, 0], 'normal', 0, 1, -2, 2), /truncatedNormal/],
  [(rng) => rng.fill([0, 0], 'randomInt', 0, 10, 2), /step/],
  [(rng) => new rng.constructor(1, undefined, { source: 'lcg' }), /new Generator\(seed, \{ source \}\)/],
  [(rng) => [Array.from([9, 9, 9, 9], rng.random, rng), rng.random(1, 3)], /random ignored/],
])('%s warns', (call, advice) => {
  call(new (freshLibrary().Generator)(1));
  expect(takeWarnings()).toEqual([expect.stringMatching(advice)]);
});

test('the warning of one shape does not silence that of another', () => {
  const rng = new (freshLibrary().Generator)(1);
  rng.random(10);
  rng.random(ITEMS);
  expect(takeWarnings()).toEqual([expect.stringMatching(/For a range/), expect.stringMatching(/For an item/)]);
});

test('a subclass that gives extra arguments a meaning is not warned, in a fill either', () => {
  class Ranged extends freshLibrary().Generator {
    random(min, max) {
      return min + super.random() * (max - min);
    }
  }
  expect(new Ranged(42, undefined, { lives: 3 }).fill([0], 'random', 10, 11)).toEqual([10 + 0.3745401188473625]);
  expect(takeWarnings()).toEqual([]);
});

test('a warning shows no value, since one may be a secret seed', () => {
  new (freshLibrary().Generator)(1).clone('hunter2');
  expect(takeWarnings()).toEqual([expect.not.stringContaining('hunter2')]);
});

test('an extra argument is ignored where there is no console', () => {
  const rng = new (freshLibrary().Generator)(42);
  const replaced = jest.replaceProperty(globalThis, 'console', undefined);
  const result = rng.random(1, 10);
  replaced.restore();
  expect(result).toBe(0.3745401188473625);
});
