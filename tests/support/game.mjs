// A game that holds one of everything that can be saved.

import { HELPERS } from './catalogue.mjs';
import { PINNED_RUN_HELPERS } from './pinned-lists.mjs';

export function newGame(rng, names = Object.keys(HELPERS)) {
  const low = rng.clone().weightFront();
  const fork = rng.fork('helpers');
  const owners = [rng, low, fork];
  const helpers = names.map((name, i) => [name, HELPERS[name].make(owners[i % owners.length])]);
  return { rng, low, fork, ...Object.fromEntries(helpers) };
}

const GENERATOR_MOVES = ['rng', 'low', 'fork'];

export const MOVES = [...GENERATOR_MOVES, ...Object.keys(HELPERS)];

export function play(game, move, turn) {
  const part = game[move];
  return HELPERS[move] ? HELPERS[move].use(part, turn) : [part.random(), part.normal(), part.fork(turn).randomInt(9)];
}

export function playRounds(game, from, to) {
  const results = [];
  for (let turn = from; turn < to; turn++) results.push(MOVES.map((move) => play(game, move, turn)));
  return results;
}

/** A part of the user's own, which keeps what it is given and gives away what it keeps. */
export function newPurse() {
  let state = { gold: 0, bag: [], curse: null };
  return {
    add: (gold) => (state.bag.push(gold % 3), (state.gold += gold)),
    save: () => state,
    restore(saved) {
      state = saved;
      if (!Number.isInteger(saved?.gold) || !Array.isArray(saved.bag)) throw new TypeError('not a purse');
    },
  };
}

/** The same game as the parts of a run, with helpers whose generators are not listed. */
export function buildRun(rng, names) {
  return {
    ...newGame(rng, names),
    nested: [{ tiles: rng.fork('tiles').weightedTable('ab', [1, 2]) }, rng.fork('sjór').weightBack().deck('abc')],
    purse: newPurse(),
    height: (x) => rng.randomAt('height', x),
  };
}

const RUN_ONLY_MOVES = ['nested', 'purse', 'stream', 'release'];

export const RUN_MOVES = [...MOVES, ...RUN_ONLY_MOVES];

export function playRun(run, move, turn) {
  const { nested, purse, height } = run.parts;
  if (move === 'nested') return [nested[0].tiles.next(), nested[1].next(), height(turn)];
  if (move === 'purse') return purse.add(run.rng.randomInt(9));
  if (move === 'stream') return run.stream('gøblin', turn % 4).roll('1d20').total;
  if (move === 'release') return run.release('gøblin', turn % 3).seed;
  return play(run.parts, move, turn);
}

export function playRunRounds(run, from, to) {
  const results = [];
  // Helpers share generators, so pins need them in the order of the build, and not of the catalogue.
  const helpers = Object.keys(run.parts).filter((name) => HELPERS[name]);
  const moves = [...GENERATOR_MOVES, ...helpers, ...RUN_ONLY_MOVES];
  for (let turn = from; turn < to; turn++) results.push(moves.map((move) => playRun(run, move, turn)));
  return results;
}

/** For pins and kept snapshots, which must not change when the catalogue gains a helper. */
export const buildPinnedRun = (rng) => buildRun(rng, PINNED_RUN_HELPERS);
