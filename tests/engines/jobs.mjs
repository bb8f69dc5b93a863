// What every engine is asked to do, on the built browser file. Jobs and their results travel as JSON.

import * as seedwright from '../../dist/seedwright.min.mjs';
import { CASES, CURVES, SOURCE_NAMES } from '../support/catalogue.mjs';
import { Digest } from '../support/digest.mjs';
import { newGame, playRounds } from '../support/game.mjs';

const { Generator, restoreAll, roundTo, saveAll, timeSeed } = seedwright;

/** The control: the textbook exponential, on the engine's own logarithm. */
class EngineLogGenerator extends Generator {
  exponential(rate = 1) {
    return -Math.log(1 - this.uniform()) / rate;
  }
}

/**
 * Hashes every case on each source and with each curve. A distribution is drawn `draws` times on each source, its other
 * branches a twentieth as often, and everything else `calls` times.
 */
function survey({ draws, calls, control }) {
  const Class = control ? EngineLogGenerator : Generator;
  const hashes = {};
  for (const { name, kind, start } of CASES) {
    if (control && !name.startsWith('exponential')) continue;
    for (const source of SOURCE_NAMES) {
      const digest = new Digest();
      for (const [curve, bend] of Object.entries(CURVES)) {
        const plain = { distribution: draws, branch: draws / 20 }[kind];
        const count = (curve === 'none' && plain) || { long: 1, seeded: 3 }[kind] || calls;
        digest.addCalls(count, start(bend(new Class(`sjo\u0301r ${name}`, { source }))));
      }
      hashes[`${name} on ${source}`] = String(digest);
    }
  }
  const words = Generator.fromWords('空飛ぶ\u3000панда la la');
  const units = ['minute', 'hour', 'day', 'week', 'month'];
  const functions = () => [roundTo(words.normal(), 3), timeSeed(words.randomInt(4e12), words.choose(units))];
  return { ...hashes, 'fromWords, roundTo and timeSeed': String(new Digest().addCalls(calls, functions)) };
}

const secondHalf = (game) => String(new Digest().add(playRounds(game, 10, 40)));

/** Saves of half-played games from automatic seeds, and how each game went on. */
function save() {
  return SOURCE_NAMES.map((source) => {
    const game = newGame(new Generator(undefined, { source }));
    playRounds(game, 0, 10);
    return { source, seed: game.rng.seed, text: JSON.stringify(saveAll(game)), rest: secondHalf(game) };
  });
}

function resume({ saves }) {
  return saves.map(({ source, text }) => {
    const game = newGame(new Generator(0, { source }));
    restoreAll(game, text);
    return secondHalf(game);
  });
}

const missingGlobals = () =>
  ['TextEncoder', 'crypto', 'btoa', 'structuredClone'].filter((name) => !(name in globalThis));

export function runJob(text) {
  const { job, ...options } = JSON.parse(text);
  return JSON.stringify({ survey, save, resume, missingGlobals }[job](options));
}
