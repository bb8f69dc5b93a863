// What every engine is asked to do, on the built browser file. Jobs and their results travel as JSON.

import * as math from '../../../dist/math.mjs';
import * as mini from '../../../dist/mini.mjs';
import * as secure from '../../../dist/secure.mjs';
import seedrandom from '../../../dist/seedrandom/index.mjs';
import * as main from '../../../dist/seedwright.min.mjs';
import * as sources from '../../../dist/sources.mjs';
import { BLOCK_CASES } from '../stability/block-cases.mjs';
import { FEATURE_CASES } from '../stability/feature-cases.mjs';
import { CASES, CURVES, SOURCE_NAMES } from '../../support/catalogue.mjs';
import { Digest } from '../../support/digest.mjs';
import { buildRun, playRunRounds } from '../../support/game.mjs';
import { fallingPolygons } from './falling-polygons.mjs';

const seedwright = { ...main, ...secure, ...math, ...mini, ...sources, seedrandom };
const { Generator, Run, cleanSeed, roundTo, timeSeed } = seedwright;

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
  const byCall = Generator.fromWords('la la land', { turns: 'call' });
  const units = ['minute', 'hour', 'day', 'week', 'month'];
  const functions = () => [
    roundTo(words.normal(), 3),
    timeSeed(words.randomInt(4e12), words.choose(units)),
    timeSeed(words.randomInt(4e12), 'hour', { timeZone: '+05:45' }),
    cleanSeed(words.randomString(9, 'aßé\u0301ｘ—’ \u200bяσ😀')),
    byCall.normal(),
  ];
  return { ...hashes, 'fromWords, roundTo and timeSeed': String(new Digest().addCalls(calls, functions)) };
}

const secondHalf = (run) => String(new Digest().add([playRunRounds(run, 10, 40), run.fingerprint()]));

/** Saves of half-played runs from automatic seeds, and how each went on. */
function save() {
  return SOURCE_NAMES.map((source) => {
    const run = new Run(undefined, buildRun, { source });
    playRunRounds(run, 0, 10);
    return { seed: run.seed, text: JSON.stringify(run), rest: secondHalf(run) };
  });
}

function resume({ saves }) {
  return saves.map(({ text }) => secondHalf(Run.from(text, buildRun)));
}

const missingGlobals = () =>
  ['TextEncoder', 'crypto', 'btoa', 'structuredClone'].filter((name) => !(name in globalThis));

/** The pins that reach the WebAssembly kernel, where there is one. */
function blocks() {
  const names = Object.keys(BLOCK_CASES).filter((name) => /twister|user|labels/.test(name));
  return Object.fromEntries(names.map((name) => [name, BLOCK_CASES[name](seedwright)]));
}

/** The pins of what the catalogue of a generator's methods does not reach. */
function features() {
  return Object.fromEntries(Object.entries(FEATURE_CASES).map(([name, pinOf]) => [name, pinOf(seedwright)]));
}

/** The physics engine comes as source text, so that it loads after the install. */
function physics({ matter, isInstalled }) {
  const undo = isInstalled ? math.installMath() : () => {};
  const module = { exports: {} };
  new Function('module', 'exports', matter).call({}, module, module.exports);
  const scene = fallingPolygons(module.exports, new Generator('physics'));
  for (let step = 0; step < 600; step++) scene.step();
  undo();
  return scene.places();
}

function namedZone() {
  try {
    return timeSeed(1.9e12, 'hour', { timeZone: 'Asia/Tokyo' });
  } catch (error) {
    return error.message;
  }
}

export function runJob(text) {
  const { job, ...options } = JSON.parse(text);
  return JSON.stringify({ survey, save, resume, missingGlobals, namedZone, blocks, features, physics }[job](options));
}
