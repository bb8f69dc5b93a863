// Programs that do all that can be done to a run, with or without sense. Two libraries, or two ways to look at one run,
// must agree after every step.

import fc from 'fast-check';
import { HELPERS } from './catalogue.mjs';
import { RUN_MOVES, buildRun, newPurse, playRun } from './game.mjs';

const KINDS = Object.values(HELPERS);
const SOURCES = ['xoshiro128', 'xoshiro128', 'mwc', 'lcg'];
const MAIN_HELPERS = ['deck', 'lootTable', 'walk', 'pile', 'poissonProcess'];
const MAIN_MOVES = RUN_MOVES.filter((move) => !HELPERS[move] || MAIN_HELPERS.includes(move));

export function startGame(library, seed, kind) {
  const { saveable } = library;
  const reports = [];
  const options = { source: SOURCES[seed % SOURCES.length], onUnsaved: (message) => reports.push(message) };
  const build = (rng) => ({ ...buildRun(rng, MAIN_HELPERS), hero: saveable({ health: 30, bag: [] }) });
  const { make, use } = KINDS[kind % KINDS.length];
  const monster = (cards) => (rng) => ({
    rng,
    helper: make(rng.fork('helper')),
    crit: rng.fairChance(0.25),
    moves: rng.deck(cards),
    body: saveable({ health: 9, wounds: [] }),
  });
  const builds = {
    orc: monster('abc'),
    patched: monster('abcd'),
    squad: (rng) => [rng.deck('xy'), { purse: newPurse(), name: saveable({ id: 'a' }) }],
  };
  return {
    library,
    options,
    build,
    builds,
    use,
    reports,
    run: new library.Run(seed, build, options),
    saves: [],
    held: {},
  };
}

function orcOf(game, id, build = game.builds.orc) {
  const orc = game.run.keep('orc', id, build);
  game.held[`orc ${id}`] = orc;
  return orc;
}

const heldOrc = (game, id) => game.held[`orc ${id}`] ?? orcOf(game, id);

const savedAt = ({ saves, run }, n) => saves[saves.length - 1 - (n % 3)] ?? run.save();

function moveTo(game, run) {
  Object.assign(game, { run, held: {} });
}

/** Each is given the game, an id from 0 to 2, and any whole number. */
export const STEPS = {
  main: ({ run }, _, n) => playRun(run, MAIN_MOVES[n % MAIN_MOVES.length], n),
  hero: ({ run }, _, n) => run.parts.hero.value.bag.push(n),
  reseedRoot: ({ run }, id) => run.rng.reseed(id).seed,
  stream: (game, id) => (game.held[`stream ${id}`] = game.run.stream('trap', id)).random(),
  lookAtStream: (game, id) => (game.held[`stream ${id}`] = game.run.stream('trap', id)).seed,
  heldStream: ({ held }, id) => held[`stream ${id}`]?.random(),
  curveOfStream: ({ run }, id) => run.stream('trap', id).weightBack().seed,
  ask: (game, id) => orcOf(game, id).moves.peek(),
  askInline: (game, id) => orcOf(game, id, (rng) => game.builds.orc(rng)).moves.remaining,
  askPatched: (game, id) => orcOf(game, id, game.builds.patched).moves.remaining,
  draw: (game, id) => orcOf(game, id).rng.random(),
  deal: (game, id) => orcOf(game, id).moves.next(),
  helper: (game, id, n) => game.use(orcOf(game, id).helper, n),
  heldHelper: (game, id, n) => game.use(heldOrc(game, id).helper, n),
  heldDeal: (game, id) => heldOrc(game, id).moves.next(),
  curve: (game, id, n) => heldOrc(game, id).rng.weightPower(1 + (n % 2)).seed,
  reseed: (game, id, n) => heldOrc(game, id).rng.reseed(n % 2).seed,
  changeWithoutDrawing: (game, id, n) => (heldOrc(game, id).crit.chance = (1 + (n % 2)) / 4),
  hurt: (game, id, n) => (heldOrc(game, id).body.value.health = 8 + (n % 2)),
  reorderKeys: (game, id) => (heldOrc(game, id).body.value = { wounds: [], health: 9 }),
  holdValue: (game, id) => (game.held[`value ${id}`] = orcOf(game, id).body.value).health,
  changeHeldValue: ({ held }, id, n) => held[`value ${id}`]?.wounds.push(n),
  replaceWithLike: (game, id) => void (heldOrc(game, id).crit = heldOrc(game, id).rng.fairChance(0.25)),
  squad: ({ run, builds }, id, n) => run.keep('squad', id, builds.squad)[1].purse.add(n % 2),
  release: ({ run }, id) => run.release('orc', id).release('trap', id).seed,
  save: ({ run, saves }) => saves.push(run.save()),
  restore: (game, _, n) => game.run.restore(savedAt(game, n)).changes,
  restoreText: (game, _, n) => game.run.restore(JSON.stringify(savedAt(game, n))).changes,
  load: (game, _, n) => moveTo(game, game.library.Run.from(savedAt(game, n), game.build, game.options)),
  copy: (game) => moveTo(game, game.run.copy()),
  think: (game, id) => moveTo(game, game.run.copy({ reseed: id })),
};

const OFTEN = ['save', 'save', 'restore', 'restore', 'restore', 'deal', 'helper'];

const step = fc.record({
  name: fc.constantFrom(...Object.keys(STEPS), ...OFTEN),
  id: fc.nat(2),
  n: fc.nat(50),
  // A look renews what the run remembers, so most steps go without one.
  isLookedAt: fc.constantFrom(true, false, false),
});

export const programs = fc.record({
  seed: fc.nat(99),
  kind: fc.nat(KINDS.length - 1),
  steps: fc.array(step, { maxLength: 50, size: 'max' }),
});

/** The step's result as JSON text, or the class of its error. */
export function takeStep(game, { name, id, n }) {
  try {
    return JSON.stringify(STEPS[name](game, id, n));
  } catch (error) {
    return error.name;
  }
}

export const lookAt = (run) => ({
  text: JSON.stringify(run),
  fingerprint: run.fingerprint(),
  content: run.fingerprints({ content: true }),
  changes: JSON.stringify(run.changes),
});
