// Programs that play two games side by side, now and then with a step in only one, and list which of their objects
// a test would find deep-equal.

import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { STEPS, startGame, takeStep } from './busy-game.mjs';
import { HELPERS } from './catalogue.mjs';

const KINDS = Object.values(HELPERS);
const SOURCES = ['mersenne-twister', 'xoshiro128', 'mwc', 'lcg'];

const who = fc.constantFrom([0, 1], [0, 1], [0, 1], [0, 1], [0], [1]);

function programsOf(names) {
  const step = fc.record({ name: fc.constantFrom(...names), id: fc.nat(1), n: fc.nat(5), who });
  return fc.record({
    seed: fc.nat(99),
    kind: fc.nat(KINDS.length - 1),
    steps: fc.array(step, { maxLength: 14, size: 'max' }),
  });
}

function equalNames([first, second], turn) {
  const isEqual = (name) => isDeepStrictEqual(first[name], second[name]);
  return Object.keys(first)
    .filter(isEqual)
    .map((name) => `${name} after step ${turn}`);
}

const LOOKS = {
  fingerprint: ({ run }) => run.fingerprint(),
  contents: ({ run }) => run.fingerprints({ content: true }),
  readHeld: ({ held }, id) => held[`orc ${id}`]?.body.value,
  readHero: ({ run }) => run.parts.hero.value,
};

/** These make new functions, and a run that holds one equals no other. */
const WITH_CLOSURES = ['main', 'askInline', 'squad'];

export const runPrograms = programsOf([
  ...Object.keys(STEPS).filter((name) => !WITH_CLOSURES.includes(name)),
  ...Array(3).fill(Object.keys(LOOKS)).flat(),
  ...Array(4).fill(['save', 'restore', 'deal']).flat(),
]);

export function equalInRuns(library, { seed, kind, steps }) {
  const build = (rng) => ({ hero: library.saveable({ bag: [] }), deck: rng.deck('abc'), dice: rng.fork('dice') });
  const shared = { ...startGame(library, seed, kind), build };
  const games = [0, 1].map(() => ({
    ...shared,
    run: new library.Run(seed, build, shared.options),
    saves: [],
    held: {},
  }));
  const objectsOf = ({ run, held }) => ({ run, root: run.rng, parts: run.parts, ...run.parts, ...held });
  const equal = steps.flatMap((step, turn) => {
    for (const game of step.who.map((index) => games[index])) {
      if (step.name in LOOKS) LOOKS[step.name](game, step.id);
      else takeStep(game, step);
    }
    return equalNames(games.map(objectsOf), turn);
  });
  const [{ run }] = games;
  const loaded = library.Run.from(run.save(), build, shared.options);
  return equal.concat(equalNames([objectsOf({ run }), objectsOf({ run: loaded })], 'load'));
}

/** Each is given a generator with a helper and some data, the helper's kind, and a small number. */
const LONE_STEPS = {
  draw: ({ rng }) => rng.random(),
  use: ({ helper }, kind, n) => kind.use(helper, n),
  peek: ({ helper }) => helper.peek?.(),
  change: ({ data }, _, n) => (data.value.health = n % 2),
  save: ({ rng, helper, data }) => [rng.save(), helper.save(), data.save()],
  fingerprint: ({ rng }) => rng.fingerprint(),
  restore: (game) => Object.values(game).forEach((part) => part.restore(part.save())),
  reseed: ({ rng }, _, n) => rng.reseed(n % 2),
  fromSource: (game, _, __, { Generator, Xoshiro128 }) => (game.rng = new Generator(new Xoshiro128(1, 2, 3, 4))),
  copy: (game) => game.rng.seed === null || (game.rng = game.rng.copy()),
  load: (game, _, __, { Generator }) => (game.rng = Generator.from(game.rng.save())),
  remake: (game, kind) => (game.helper = kind.make(game.rng).restore(game.helper.save())),
};

export const lonePrograms = programsOf(Object.keys(LONE_STEPS));

export function equalOutsideRuns(library, { seed, kind, steps }) {
  const games = [0, 1].map(() => {
    const rng = new library.Generator(seed, { source: SOURCES[seed % SOURCES.length] });
    return { rng, helper: KINDS[kind].make(rng), data: library.saveable({ health: 1 }) };
  });
  return steps.flatMap(({ name, n, who }, turn) => {
    for (const index of who) LONE_STEPS[name](games[index], KINDS[kind], n, library);
    return equalNames(games, turn);
  });
}
