// The drop-in against seedrandom itself.

import real from 'seedrandom';
import ours from '../../dist/seedrandom/index.mjs';
import { ALGORITHMS, algorithmOf } from '../compatibility/stability/seedrandom-cases.mjs';
import { range } from './range.mjs';

const SEEDS = { text: range(1024).map((i) => `player-${i}`), 'a number': range(1024).map((i) => 7919 * i + 1) };

function drawing(prng, method) {
  const draw = method ? prng[method] : prng;
  return () => draw();
}

/** The generators are kept, so that the engine cannot leave out making one. */
function seeding(start, seeds) {
  const kept = [];
  let i = 0;
  return () => (kept[i & 7] = start(seeds[i++ & 1023]))();
}

function jobOf(algorithm, what, setUp) {
  const on = (library) => () => setUp(algorithmOf(library, algorithm));
  return { name: `seedrandom: ${algorithm}, ${what}`, isNew: true, ours: on(ours), peers: { seedrandom: on(real) } };
}

export const SEEDRANDOM_JOBS = ALGORITHMS.flatMap((algorithm) => [
  jobOf(algorithm, 'a draw', (start) => drawing(start('hello.'))),
  ...['int32', algorithm === 'arc4' ? 'quick' : 'double'].map((method) =>
    jobOf(algorithm, `${method}()`, (start) => drawing(start('hello.'), method)),
  ),
  ...Object.entries(SEEDS).map(([kind, seeds]) =>
    jobOf(algorithm, `seeding from ${kind}`, (start) => seeding(start, seeds)),
  ),
]);
