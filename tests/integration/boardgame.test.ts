// The recipe for boardgame.io, on its real master and clients.

import { Client } from 'boardgame.io/client';
import { Local } from 'boardgame.io/multiplayer';
import * as library from '../../dist/index.js';
import * as secure from '../../dist/secure.js';
import { blockUnder, runRecipe } from '../docs/snippets';
import { until } from './support/workspace';

const recipe = blockUnder('docs/recipes.md', 'boardgame.io');
const { cardGame, build, options } = runRecipe(recipe, { ...library, ...secure }, ['cardGame', 'build', 'options']);

/** Each of two players draws two cards. Gives their clients, and the master's own state. */
async function play(game) {
  const multiplayer = Local();
  const clients = ['0', '1'].map((playerID) => Client({ game, multiplayer, playerID, debug: false }));
  const stored = () => clients[0].transport.master.storageAPI.fetch('default', { state: true }).state;
  async function act(action) {
    const before = stored()._stateID;
    action();
    await until(() => clients.every((client) => client.getState()._stateID > before), 'the move');
  }
  for (const client of clients) client.start();
  await until(() => clients.every((client) => client.getState()), 'the start');
  for (const client of clients) {
    await act(() => client.moves.draw());
    await act(() => client.moves.draw());
    await act(() => client.events.endTurn());
  }
  return { clients, G: stored().G };
}

const knowledgeOf = (client) => JSON.stringify([client.getState(), client.getInitialState(), client.log]);

test('each player gets the cards that the secret deals, and never the secret', async () => {
  const { clients, G } = await play(cardGame);
  const { cards } = new library.Run(G.secret.seed, build, options).parts;
  expect(clients.map((client) => client.getState().G)).toEqual([{ hand: cards.next(2) }, { hand: cards.next(2) }]);
  for (const client of clients) expect(knowledgeOf(client)).not.toContain(G.secret.seed);
});

const setUpWithRun = () => ({ ...cardGame.setup(), secret: new library.Run(undefined, build, options).save() });

test.each([
  ['with no playerView', { playerView: undefined }],
  ['when setup makes the run', { setup: setUpWithRun }],
])('%s, the secret reaches the players, as the recipe warns', async (_, change) => {
  const { playerView, ...rest } = { ...cardGame, ...change };
  const { clients, G } = await play(playerView ? { ...rest, playerView } : rest);
  expect(knowledgeOf(clients[1])).toContain(G.secret.seed);
});
