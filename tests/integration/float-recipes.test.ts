// The manual's float algorithms for rot.js and Phaser, against the real packages.

import { join } from 'node:path';
import { RNG } from 'rot-js';
import library from '../../dist/index.js';
import mini from '../../dist/mini.js';
import { BLOCKS } from '../docs/snippets';
import { range } from '../support/statistics';

const RandomDataGenerator = jest.requireActual(
  join(__dirname, 'node_modules/phaser/src/math/random-data-generator/RandomDataGenerator.js'),
);

const { code } = BLOCKS.find((block) => block.code.includes('export const phaserOn'));
const body = code.replace(/^import .*|^export /gm, '');
const { rot, phaserOn } = new Function('RNG', 'Generator', `${body}; return { rot, phaserOn };`)(
  RNG,
  library.Generator,
);

const floats = (next) => range(2000).map(() => next());

describe.each([library.Generator, mini.MiniGenerator])('%p', (Class) => {
  test.each([
    [
      rot,
      [12345, '12345', 0.25, 1766620800000],
      (seed, prng = RNG.clone().setSeed(seed)) => prng.getUniform.bind(prng),
    ],
    [
      phaserOn(RandomDataGenerator),
      [7, '', 'sjór'],
      (seed, prng = new RandomDataGenerator([seed])) => prng.frac.bind(prng),
    ],
  ])('keeps the floats of %p across a save, and forks on it', (source, seeds, original) => {
    for (const seed of seeds) {
      const [rng, next] = [new Class(seed, { source }), original(seed)];
      expect(floats(rng.asFunction())).toEqual(floats(next));
      expect(floats(Class.from(JSON.stringify(rng), { source }).asFunction())).toEqual(floats(next));
      expect(new Set(range(200).map((label) => rng.fork(label).random())).size).toBe(200);
    }
  });
});
