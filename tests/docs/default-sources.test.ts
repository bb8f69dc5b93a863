// A Generator and a Run have different default sources, so one seed makes two worlds unless the source is named.

import library from '../../dist/index.js';
import mini from '../../dist/mini.js';
import { BLOCKS, EXAMPLES, PAGES, blockUnder, read, runRecipe } from './snippets';

const { Generator, Run } = library;

const makesRun = (code) => /new Run\(|\brun\.seed\b/.test(code);
const seedsGenerator = (code) => /new Generator\([^)]/.test(code);
const leavesSourceOut = (code) => /new Generator\((?!.*source)[^)]/.test(code);

test('on the source that the docs recommend, Generator, Run and MiniGenerator agree', () => {
  const [, source] = read('README.md').match(/new Generator\(.+source: '(.+?)'/);
  const draws = (rng) => [rng.random(), rng.fork('map').randomInt(1e9), rng.shuffle([1, 2, 3, 4, 5])];
  const expected = draws(new Generator('seed', { source }));
  expect(draws(new Run('seed').rng)).toEqual(expected);
  expect(draws(new mini.MiniGenerator('seed'))).toEqual(expected);
});

test('an example that has both names the source of its Generator', () => {
  const withBoth = [...BLOCKS, ...EXAMPLES].filter(({ code }) => makesRun(code) && seedsGenerator(code));
  const unnamed = withBoth.filter(({ code }) => leavesSourceOut(code));
  // The one block that shows the difference.
  expect(unnamed.map(({ name }) => name)).toEqual(['docs/generators.md, block 5']);
});

test('a page that shows both links to where their sources are said to differ', () => {
  const withBoth = PAGES.filter((page) => makesRun(read(page)) && seedsGenerator(read(page)));
  expect(withBoth).toContain('README.md');
  expect(withBoth.filter((page) => !read(page).includes('generators.md#sources'))).toEqual(['docs/generators.md']);
});

test.each(['flying panda', 42, undefined])("the worker recipe makes the run's own levels from the seed %p", (seed) => {
  const { answer, makeLevel } = runRecipe(blockUnder('docs/recipes.md', 'A worker'), library, ['answer', 'makeLevel']);
  const run = new Run(seed);
  run.rng.roll('10d6');
  for (let level = 0; level < 20; level++) {
    expect(answer(structuredClone({ seed: run.seed, level }))).toEqual(makeLevel(run.rng, level));
  }
});
