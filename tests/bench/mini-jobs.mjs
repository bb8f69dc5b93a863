// `seedwright/mini` against the small libraries that it may replace.

import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { Random } from 'random';
import seedrandom from 'seedrandom';
import { MiniGenerator } from '../../dist/mini.mjs';
import { CARDS } from './call-peers.mjs';

/** What a user writes where a library has no shuffle. */
function shuffled(items, below) {
  const copy = [...items];
  for (let i = copy.length - 1; i > 0; i--) {
    const j = below(i + 1);
    const item = copy[i];
    copy[i] = copy[j];
    copy[j] = item;
  }
  return copy;
}

const withFloats = (random) => ({
  random: () => random(),
  randomInt: () => 1 + Math.floor(random() * 6),
  shuffle: () => shuffled(CARDS, (n) => Math.floor(random() * n))[0],
});

const CONTENDERS = {
  ours: (rng = new MiniGenerator(42)) => ({
    random: () => rng.random(),
    randomInt: () => rng.randomInt(1, 7),
    shuffle: () => rng.shuffle(CARDS)[0],
  }),
  seedrandom: () => withFloats(seedrandom(42)),
  'seedrandom (alea)': () => withFloats(seedrandom.alea(42)),
  random: (rng = new Random(42)) => ({
    random: () => rng.next(),
    randomInt: () => rng.int(1, 6),
    shuffle: () => rng.shuffle(CARDS)[0],
  }),
  'pure-rand': (rng = xoroshiro128plus(42)) => ({
    random: () => uniformFloat64(rng),
    randomInt: () => uniformInt(rng, 1, 6),
    shuffle: () => shuffled(CARDS, (n) => uniformInt(rng, 0, n - 1))[0],
  }),
};

export const MINI_JOBS = ['random', 'randomInt', 'shuffle'].map((call) => {
  const setUps = Object.entries(CONTENDERS).map(([name, calls]) => [name, () => calls()[call]]);
  const { ours, ...peers } = Object.fromEntries(setUps);
  return { name: `mini: ${call}`, isNew: true, inBothShapes: true, ours, peers };
});
