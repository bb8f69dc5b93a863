// Runs `checkDeterminism` once, cold and in a process of its own, and prints its time and how far it raised peak memory.

import { checkDeterminism, checkDeterminismAsync, watchWindow } from '../../dist/testing.mjs';
import { DUNGEON } from '../support/dungeon-under-test.mjs';
import { Generator } from './library.mjs';

/** The dungeon ends after its last room. This game goes on, with a save of one size. */
const WALK = {
  start: (seed) => ({ rng: new Generator(seed, { source: 'xoshiro128' }), trail: Array(100).fill(0) }),
  step(game, player, index) {
    game.trail[index % 100] = game.rng.randomInt(player.randomInt(1, 1000));
  },
  save: (game) => game,
  load: ({ rng, trail }) => ({ rng: Generator.from(rng), trail }),
  restore: (game, saved) => Object.assign(game, WALK.load(saved)),
};

const [steps, variant] = process.argv.slice(2);

/** One window for each play, and two plays for each seed. */
async function playPages(seeds) {
  const start = (seed) => ({
    ...WALK.start(seed),
    page: new JSDOM('', { runScripts: 'outside-only', beforeParse: watchWindow }),
  });
  await checkDeterminismAsync(
    { start, step: WALK.step, save: ({ trail }) => trail },
    { seeds, steps: 10, clock: { tick: 16 } },
  );
}

const { JSDOM } = variant === 'pages' ? await import('jsdom') : {};
const before = process.resourceUsage().maxRSS;
const start = performance.now();
if (variant === 'pages') await playPages(Number(steps));
else if (steps) checkDeterminism(WALK, { seeds: 1, steps: Number(steps), clock: variant ? { tick: 16 } : 'leap' });
else checkDeterminism(DUNGEON);
const ms = performance.now() - start;
console.log(JSON.stringify({ ms, megabytes: (process.resourceUsage().maxRSS - before) / 1024 }));
