// A game that holds one of everything that can be saved.

import { HELPERS } from './catalogue.mjs';

export function newGame(rng) {
  const low = rng.clone().weightFront();
  const fork = rng.fork('helpers');
  const owners = [rng, low, fork];
  const helpers = Object.entries(HELPERS).map(([name, { make }], i) => [name, make(owners[i % owners.length])]);
  return { rng, low, fork, ...Object.fromEntries(helpers) };
}

export const MOVES = ['rng', 'low', 'fork', ...Object.keys(HELPERS)];

export function play(game, move, turn) {
  const part = game[move];
  return HELPERS[move] ? HELPERS[move].use(part, turn) : [part.random(), part.normal(), part.fork(turn).randomInt(9)];
}

export function playRounds(game, from, to) {
  const results = [];
  for (let turn = from; turn < to; turn++) results.push(MOVES.map((move) => play(game, move, turn)));
  return results;
}
