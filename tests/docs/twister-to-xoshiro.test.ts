import library from '../../dist/index.js';
import { blockUnder, runRecipe } from './snippets';

const { Generator, SnapshotError } = library;

const recipe = blockUnder('docs/recipes.md', 'From the twister to xoshiro');
const { newGame, loadGame } = runRecipe(recipe, library, ['newGame', 'loadGame']);

const future = (rng) => [rng.random(), rng.roll('3d6').total, rng.fork('level', 2).shuffle([1, 2, 3, 4, 5, 6])];

test.each([
  ['an old game', new Generator('shipped')],
  ['a new game', newGame('shipped')],
])('%s goes on from its save, also after a second one', (_, rng) => {
  rng.skip(700);
  const loaded = loadGame(JSON.stringify(loadGame(JSON.stringify(rng))));
  expect(future(loaded)).toEqual(future(rng));
});

test('restore refuses an old save, and names the call that loads it', () => {
  const restore = () => newGame('shipped').restore(new Generator('shipped').save());
  expect(restore).toThrow(SnapshotError);
  expect(restore).toThrow('Generator.from');
});
