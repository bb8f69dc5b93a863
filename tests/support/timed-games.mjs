// Small games on clocks, timers and promises. They take the library as an argument, so that any realm can run them.
/* global requestAnimationFrame -- the virtual clock adds it */

export const TICK = { clock: { tick: 16 } };

export function timedGames({ Generator }) {
  const start = (seed) => ({ rng: new Generator(seed, { source: 'xoshiro128' }), gold: 0 });
  const save = ({ rng, gold, ...more }) => ({ rng, gold, dueAt: more.dueAt, last: more.last });
  const load = (saved) => ({ ...saved, rng: Generator.from(saved.rng) });
  const dig = (game) => void (game.gold += game.rng.randomInt(9));
  const restore = (game, saved) => Object.assign(game, load(saved));
  const plain = { start, step: dig, save, load, restore };

  function loop(game) {
    setInterval(() => dig(game), 8);
    requestAnimationFrame(function frame(time) {
      game.gold = (2 * game.gold + time + performance.now()) % 1000;
      requestAnimationFrame(frame);
    });
    return game;
  }

  function arm(game) {
    clearTimeout(game.timer);
    game.timer = setTimeout(() => {
      dig(game);
      game.dueAt += 50;
      arm(game);
    }, game.dueAt - Date.now());
    return game;
  }

  function spark() {
    let [x, y] = [1, 1];
    while (x * x + y * y > 1 || x === 0) [x, y] = [2 * Math.random() - 1, 2 * Math.random() - 1];
    return [x, y];
  }

  const sound = {
    'moves by elapsed time': {
      ...plain,
      start: (seed) => ({ ...start(seed), last: Date.now() }),
      step(game) {
        game.gold += (new Date() - game.last) * game.rng.random();
        game.last = Date.now();
      },
    },
    'runs on an interval and frames': {
      ...plain,
      start: (seed) => loop(start(seed)),
      step() {},
      load: (saved) => loop(load(saved)),
    },
    'keeps its timer as data': {
      ...plain,
      start: (seed) => arm({ ...start(seed), dueAt: Date.now() + 50 }),
      load: (saved) => arm(load(saved)),
      restore: (game, saved) => arm(restore(game, saved)),
    },
    'throws sparks in a rejection loop': { ...plain, step: (game) => (spark(), dig(game)) },
  };

  const awaiting = {
    start: async (seed) => start(seed),
    async step(game) {
      await new Promise((resolve) => setTimeout(resolve, 5));
      dig(game);
    },
    save: async (game) => save(game),
    load: async (saved) => load(saved),
    restore: async (game, saved) => restore(game, saved),
    isOver: async ({ gold }) => gold > 60,
  };

  return { plain, sound, awaiting, spark };
}
