// Runs both sides of each row of docs/migrating.md, the old one on the real package.

import { join } from 'node:path';
import library from '../../dist/index.js';
import { MIGRATION_TABLES } from '../docs/snippets';
import { FALSE_ALARM, twoSampleP } from '../support/statistics';
import { p5Random } from './support/p5';
import { PLAIN_MIGRATIONS } from './support/plain-migrations';

const { Generator } = library;
const DRAWS = 6000;

// Before the packages load, since some keep the function that they find.
let theirs = new Generator(0);
Math.random = () => theirs.random();

const from = (name, ...files) =>
  Object.assign({}, ...[name, ...files.map((file) => `${name}/${file}`)].map((path) => jest.requireActual(path)));

/** For each section, what its old side can name. */
const SCOPES = {
  'rot.js': () => ({ RNG: from('rot-js').RNG.setSeed(7) }),
  Phaser: () => ({
    RND: new (jest.requireActual(
      join(__dirname, 'node_modules/phaser/src/math/random-data-generator/RandomDataGenerator.js'),
    ))(['a']),
  }),
  chance: () => ({ chance: new (jest.requireActual('chance'))(7) }),
  seedrandom: () => ({ prng: jest.requireActual('seedrandom')('a') }),
  'd3-random': () => from('d3-random'),
  p5: () => ({ p5: p5Random() }),
  pandemonium: () => from('pandemonium', 'choice', 'weighted-choice', 'weighted-random-index'),
  stochasm: () => ({ stochasm: jest.requireActual('stochasm') }),
  randtools: () => from('randtools'),
  '@trinkets/random': () => from('@trinkets/random').create({ seedInitFn: () => 7777 }),
  '@hyperfrontend/random-generator-utils': () => from('@hyperfrontend/random-generator-utils'),
  'poisson-process': () => from('poisson-process'),
};

const NOT_ON_NPM = ['randomism', 'human-random'];

/** Rows that make, seed or save something, and draw nothing. */
const NO_DRAW =
  /^(RNG\.(setSeed|getState|clone)|RND\.state|new (RandomD|Chance|\w*Reservoir)|seedrandom|prng\.state|randomLcg|generator\.|create(RandomGenerator)?\(|seed\.|state\.|randomPseudo)/;

const codesIn = (cell) => [...cell.matchAll(/`(.+?)`/g)].map(([, code]) => code);

const TABLE_ROWS = MIGRATION_TABLES.split(/^## /m)
  .flatMap((section) => {
    const [title, ...lines] = section.split('\n');
    return lines.filter((line) => line.startsWith('| `')).map((line) => [title, ...line.split(' | ')]);
  })
  .filter(([title, old]) => !NOT_ON_NPM.includes(title) && !NO_DRAW.test(codesIn(old)[0]))
  .flatMap(([title, old, ours, trap]) =>
    codesIn(old).map((code, i) => ({
      title,
      old: code,
      ours: codesIn(ours)[i],
      differs: !!trap?.includes('**Differs'),
    })),
  );

const PLAIN_ROWS = Object.entries(PLAIN_MIGRATIONS).flatMap(([title, calls]) =>
  calls.map(([old, ours]) => ({ title, old, ours, differs: false })),
);

const ROWS = [...TABLE_ROWS, ...PLAIN_ROWS];

function numbersIn(value) {
  if (typeof value === 'string') return [...value].map((character) => character.charCodeAt(0));
  return Array.isArray(value) ? value.flatMap(numbersIn) : [Number(value)];
}

/** Four numbers that stand for a result: its length, both ends, and all of it in order. */
function samplesOf(code, names, rng) {
  const scope = { ...names, items: ['a', 'b', 'c'], weights: [1, 2, 5], source: rng.asFunction() };
  const valid = Object.keys(scope).filter((name) => name !== 'default');
  const draw = new Function(...valid, `return () => ${code}`)(...valid.map((name) => scope[name]));
  return Array.from({ length: DRAWS }, () => numbersIn(draw())).map((list) => [
    list.length,
    list[0] ?? -1,
    list.at(-1) ?? -1,
    list.reduce((sum, x, i) => sum + x * 3 ** (i % 6), 0),
  ]);
}

test('the search finds the rows', () => {
  expect([new Set(ROWS.map(({ title }) => title)).size, ROWS.length > 100]).toEqual([Object.keys(SCOPES).length, true]);
});

test.each(ROWS)('$title: $old', ({ title, old, ours, differs }) => {
  theirs = new Generator(old).fork('old');
  const rng = new Generator(old);
  const [a, b] = [samplesOf(old, SCOPES[title](), theirs), samplesOf(ours, { ...library, rng }, rng)];
  const least = Math.min(
    ...[0, 1, 2, 3].map((i) =>
      twoSampleP(
        a.map((row) => row[i]),
        b.map((row) => row[i]),
      ),
    ),
  );
  expect(least < FALSE_ALARM / 4).toBe(differs);
});
