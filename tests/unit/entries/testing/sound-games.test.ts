// The games of the docs are deterministic, so any error here is a false alarm.

import library from '../../../../dist/index.js';
import testing from '../../../../dist/testing.js';
import { blockUnder, runRecipe } from '../../../docs/snippets';
import { DUNGEON } from '../../../support/dungeon-under-test.mjs';
import { redux } from '../../../support/redux';

/** A recipe, with another seed in place of the one that it shows. */
function recipe(block, seed, names) {
  const code = block.replace(/(?<=new Run\()'.+?'/, JSON.stringify(seed));
  return runRecipe(code, { ...library, ...redux }, names);
}

const NETCODE = blockUnder('docs/rollback.md', 'Rollback and desyncs');
const STORE = blockUnder('docs/recipes.md', 'Redux');

const startMatch = (seed) => recipe(NETCODE, seed, ['run', 'frame']);

const ROLLBACK = {
  start: startMatch,
  step: ({ frame }, player) => frame(player.randomBoolean()),
  save: ({ run }) => run.save(),
  restore: ({ run }, saved) => run.restore(saved),
};

const { reducer, actions } = recipe(STORE, 'any', ['reducer', 'actions']);

const storeOf = (preloadedState) => redux.configureStore({ reducer, preloadedState });

const REDUX = {
  start: (seed) => storeOf(recipe(STORE, seed, ['initialState']).initialState),
  step: (store) => store.dispatch(actions.deal()),
  save: (store) => store.getState(),
  load: storeOf,
};

const SPARKS = {
  start: (seed) => ({ rng: new library.Generator(seed, { source: 'xoshiro128' }), health: 1000, sparks: [] }),
  step(game, player) {
    game.health -= game.rng.roll(player.choose(['1d4', '2d6'])).total;
    game.sparks.push({ angle: Math.random() * 7, born: Date.now() });
  },
  save: ({ rng, health }) => ({ rng, health }),
  load: ({ rng, health }) => ({ rng: library.Generator.from(rng), health, sparks: [] }),
  restore(game, { rng, health }) {
    game.rng.restore(rng);
    game.health = health;
  },
  render: ({ sparks }) => sparks.map(({ angle }) => Math.sin(angle) * Math.random()),
};

test.each([
  ['the dungeon', DUNGEON],
  ['the rollback recipe', ROLLBACK],
  ['the Redux recipe', REDUX],
  ['a game with no run, whose sparks use Math.random', SPARKS],
])('%s passes, with a digest that follows from its seeds', (_, game) => {
  const digestOf = (seeds) => testing.checkDeterminism(game, { seeds, steps: 60, engines: true });
  const digests = [digestOf(['a', 'b']), digestOf(['a', 'b']), digestOf(['a', 'c'])];
  expect(digests[1]).toBe(digests[0]);
  expect(digests[2]).not.toBe(digests[0]);
});
