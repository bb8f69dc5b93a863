import { Generator } from '../../../../src';
import { CASES, HELPERS } from '../../../support/catalogue.mjs';

const MESSAGE = /called without its generator or helper.*asFunction/;
const rng = new Generator(1);

const ARGUMENTS = {
  ...Object.fromEntries(CASES.filter(({ method }) => method).map(({ method, args }) => [method, args])),
  ...Object.fromEntries(
    [
      'weightPower',
      'skip',
      'fork',
      'randomAt',
      'reservoir',
      'cooldownPicker',
      'poissonProcess',
      'advance',
      'add',
      'atLeast',
      'noise',
      'scatter',
    ].map((name) => [name, [1]]),
  ),
  ...Object.fromEntries(['pluck', 'pluckCycle', 'shuffleInPlace', 'fill', 'deck'].map((name) => [name, [[1, 2]]])),
  weightCustom: [Math.sqrt],
  weightedTable: [[1], [1]],
};

function methodsOf(object) {
  const holder = Object.getPrototypeOf(object);
  if (!Object.getPrototypeOf(holder)) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(holder)).filter(
    ([name, { value }]) => value && !/^(_|constructor)/.test(name),
  );
  return [...own.map(([name]) => name), ...methodsOf(holder)];
}

const unhelpful = (object, names) =>
  names.filter((name) =>
    [undefined, {}].some((self) => {
      try {
        return [object[name].apply(self, ARGUMENTS[name])];
      } catch (error) {
        return !MESSAGE.test(error.message);
      }
    }),
  );

test('every method of a generator says that it was detached', () => {
  expect(methodsOf(rng).length).toBeGreaterThan(90);
  expect(unhelpful(rng, methodsOf(rng))).toEqual([]);
  expect(() => [[1], [2]].map(rng.choose)).toThrow(MESSAGE);
});

test.each([
  rng.weightedTable([1], [1]),
  rng.noise(1),
  rng.scatter(1, { spacing: 1 }),
  ...Object.values(HELPERS).map(({ make }) => make(rng)),
])('so do those of helper %#', (helper) => {
  const PUBLIC =
    /^(next|peek|save|toJSON|restore|reset|odds|add|result|start|stop|toggle|advance|events|drop|discard|remove|reshuffle|atLeast|at|fill|within|nearest)(Index)?$/;
  expect(
    unhelpful(
      helper,
      methodsOf(helper).filter((name) => PUBLIC.test(name)),
    ),
  ).toEqual([]);
});
