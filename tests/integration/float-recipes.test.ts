// The manual's recipes for keeping another generator's numbers, against the real packages.

import { join } from 'node:path';
import Chance from 'chance';
import { randomLcg } from 'd3-random';
import { cloneDeep } from 'lodash';
import { all, create } from 'mathjs';
import MersenneTwister from 'mersenne-twister';
import { RNG } from 'rot-js';
import seedrandom from 'seedrandom';
import stringHash from 'string-hash';
import library from '../../dist/index.js';
import mini from '../../dist/mini.js';
import sources from '../../dist/sources.js';
import { read } from '../docs/snippets';
import { fourWords, sfc32 } from '../support/pasted.mjs';
import { range } from '../support/statistics';
import { p5Random } from './support/p5';

const RandomDataGenerator = jest.requireActual(
  join(__dirname, 'node_modules/phaser/src/math/random-data-generator/RandomDataGenerator.js'),
);

const SCOPE = { Chance, MersenneTwister, RNG, RandomDataGenerator, randomLcg, seedrandom, sfc32, stringHash };

/** The `make` in the row of the manual that starts with this text. */
function makeFor(start) {
  const table = read('docs/migrating.md').split('## Any other generator')[1];
  const [, code] = table.split(`\n| ${start}`)[1].match(/ \| `(.+?)`/);
  const scope = { ...SCOPE, cyrb128: fourWords };
  return new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope));
}

const methodOf = (prng, name = 'random') => prng[name].bind(prng);

function p5Seeded(seed) {
  const p5 = p5Random();
  p5.randomSeed(seed);
  return methodOf(p5);
}

const ORIGINALS = [
  ['A pasted sfc32', ['', 'sjór'], (seed) => sfc32(...fourWords(seed))],
  ['The package `mersenne-twister`', [0, 42], (seed) => methodOf(new MersenneTwister(seed))],
  ['randomism', [42], (seed) => methodOf(new MersenneTwister(seed))],
  ['randomism', ['seeded'], (seed) => methodOf(new MersenneTwister(stringHash(seed)))],
  ['chance', [7, 'a'], (seed) => methodOf(new Chance(seed))],
  ['rot.js', [12345, '12345', 0.25], (seed) => methodOf(RNG.setSeed(seed), 'getUniform')],
  ['Phaser', [7, '', 'sjór'], (seed) => methodOf(new RandomDataGenerator([seed]), 'frac')],
  ['d3', [0.42, 42, -7, 1.7e12], randomLcg],
  ['p5', [0, 99, -7, 1.7e12], p5Seeded],
  ["seedrandom's `quick()`", [42, 'hello.'], (seed) => seedrandom(seed).quick],
];

const floats = (next) => range(2000).map(() => next());

describe.each([library.Generator, mini.MiniGenerator])('%p', (Class) => {
  test.each(ORIGINALS)('keeps the floats of %s for %j across a save, and forks', (row, seeds, original) => {
    for (const seed of seeds) {
      const options = () => ({ source: sources.replayable('old', makeFor(row)) });
      const [rng, next] = [new Class(seed, options()), original(seed)];
      expect(floats(rng.asFunction())).toEqual(floats(next));
      expect(floats(Class.from(JSON.stringify(rng), options()).asFunction())).toEqual(floats(next));
      expect(new Set(range(200).map((label) => rng.fork(label).random())).size).toBe(200);
    }
  });
});

const generatorFor = (row, seed) => new library.Generator(seed, { source: sources.replayable('old', makeFor(row)) });

test("chance keeps its own results on our generator, and p5's calls have their twins", () => {
  const names = (chance) => range(50).map(() => chance.name());
  expect(names(new Chance(generatorFor('chance', 7).asFunction()))).toEqual(names(new Chance(7)));
  const [rng, random] = [generatorFor('p5', 9), p5Seeded(9)];
  const ours = () => [rng.randomFloat(0, 50), rng.randomFloat(-2, 7), rng.choose(range(9))];
  expect(floats(ours)).toEqual(floats(() => [random(50), random(-2, 7), random(range(9))]));
});

test("mathjs's randomSeed is text on arc4", () => {
  const math = create(all, { randomSeed: 42 });
  expect(floats(new library.Generator('42', { source: sources.arc4 }).asFunction())).toEqual(floats(math.random));
});

test('a deep copy has a place of its own', () => {
  const rng = generatorFor('d3', 42).skip(9);
  const twin = cloneDeep(rng);
  const expected = floats(rng.asFunction());
  expect(floats(cloneDeep(twin).asFunction())).toEqual(expected);
  expect(floats(twin.asFunction())).toEqual(expected);
});
