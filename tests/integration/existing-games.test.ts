// What docs/existing-games.md says of other people's libraries, and its test on their engines.

import { join } from 'node:path';
import lodash from 'lodash';
import Matter from 'matter-js';
import { Generator } from '../../dist/index.js';
import { installMath } from '../../dist/math.js';
import { checkDeterminism } from '../../dist/testing.js';
import { fallingPolygons } from '../compatibility/engines/falling-polygons.mjs';

const phaser = (path) => jest.requireActual(join(__dirname, 'node_modules/phaser/src', path));

function callsOfMathRandom(call) {
  const spy = jest.spyOn(Math, 'random');
  call();
  const { length } = spy.mock.calls;
  spy.mockRestore();
  return length;
}

describe('a Matter.js scene', () => {
  const scene = {
    start: (seed) => fallingPolygons(Matter, new Generator(seed)),
    step: (each) => each.step(),
    save: (each) => each.places(),
  };
  const check = () => checkDeterminism(scene, { seeds: 2, engines: true });

  test('passes under installMath', () => {
    const undo = installMath();
    try {
      expect(check()).toMatch(/^[\da-f]{16}$/);
    } finally {
      undo();
    }
  });

  test("fails under 'engines' without it", () => {
    const suspects = expect.arrayContaining([expect.objectContaining({ call: 'Math.sin' })]);
    expect(check).toThrow(expect.objectContaining({ check: 'engines', suspects }));
  });
});

test.each(['shuffle', 'sample', 'random'])("lodash's %s does not see a new Math.random, and is still found", (name) => {
  const draw = () => lodash[name](name === 'random' ? 1e9 : lodash.range(1000));
  expect(callsOfMathRandom(draw)).toBe(0);
  const game = { start: () => ({}), step: draw, save: (state) => state };
  expect(() => checkDeterminism(game)).toThrow(/check 'again'[^]*lodash/);
});

test.each([
  ['math/Between', [1, 6]],
  ['math/FloatBetween', [1, 6]],
  ['math/RandomXY', [{}]],
  ['utils/array/Shuffle', [[1, 2, 3]]],
  ['utils/array/GetRandom', [[1, 2, 3]]],
  ['geom/rectangle/Random', [{ x: 0, y: 0, width: 1, height: 1 }]],
  ['geom/circle/Random', [{ x: 0, y: 0, radius: 1 }]],
])("Phaser's %s uses Math.random", (path, args) => {
  const helper = phaser(path);
  expect(callsOfMathRandom(() => helper(...args))).toBeGreaterThan(0);
});
