// The float algorithms against their originals: bare, and within each class.

import Alea from 'alea';
import seedrandom from 'seedrandom';
import { MiniGenerator } from '../../dist/mini.mjs';
import { alea, arc4, mulberry32, replayable } from '../../dist/sources.mjs';
import { seededSfc32 } from '../support/pasted.mjs';
import { Generator } from './library.mjs';

/** In the form that games paste in. */
function pastedMulberry32(a) {
  return () => {
    a = (a + 0x6d2b79f5) | 0;
    let z = Math.imul(a ^ (a >>> 15), a | 1);
    z ^= z + Math.imul(z ^ (z >>> 7), z | 61);
    return ((z ^ (z >>> 14)) >>> 0) / 2 ** 32;
  };
}

const TEXTS = Array.from({ length: 1024 }, (_, i) => `player-${i}`);
const NUMBERS = TEXTS.map((_, i) => 7919 * i);

const ORIGINALS = [
  [arc4, TEXTS, { seedrandom }],
  [alea, TEXTS, { 'seedrandom (alea)': seedrandom.alea, alea: Alea }],
  [mulberry32, NUMBERS, { pasted: pastedMulberry32 }],
  [replayable('replayable', seededSfc32), TEXTS, { 'its own function': seededSfc32 }],
];

const HOLDERS = {
  bare: (source, seed) => source.create(seed),
  Generator: (source, seed) => new Generator(seed, { source }),
  mini: (source, seed) => new MiniGenerator(seed, { source }),
};

/** The generators are kept, as a game keeps them, so that the engine cannot leave out making one. */
function seeding(seeds, start, draw) {
  const kept = [];
  let i = 0;
  return () => draw((kept[i & 7] = start(seeds[i++ & 1023])));
}

export const SOURCE_JOBS = ORIGINALS.flatMap(([source, seeds, originals]) => {
  const peersBy = (setUp) =>
    Object.fromEntries(Object.entries(originals).map(([name, start]) => [name, () => setUp(start)]));
  return Object.entries(HOLDERS).flatMap(([holder, hold]) => [
    {
      name: `sources: ${source.name}, ${holder}, a draw`,
      isNew: true,
      ours:
        (rng = hold(source, seeds[1])) =>
        () =>
          rng.random(),
      peers: peersBy(
        (start, next = start(seeds[1])) =>
          () =>
            next(),
      ),
    },
    {
      name: `sources: ${source.name}, ${holder}, seeding`,
      isNew: true,
      ours: () =>
        seeding(
          seeds,
          (seed) => hold(source, seed),
          (rng) => rng.random(),
        ),
      peers: peersBy((start) => seeding(seeds, start, (next) => next())),
    },
  ]);
});
