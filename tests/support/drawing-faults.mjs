// Games whose one fault moves a seeded draw, and which all throw sparks. Each takes a generator class, so that any realm
// can run them. The line at fault ends with the fault's name.

export function drawingFaults(Class) {
  const seeded = (seed) => new Class(seed, { source: 'xoshiro128' });
  const sparks = (game) => (game.sparks = [Math.random(), Date.now(), game.show.random()]);
  const withShow = (game) => ({ ...game, show: game.rng.fork('show') });
  const load = ({ rng, gold }) => withShow({ rng: Class.from(rng), gold });
  const sound = {
    start: (seed) => withShow({ rng: seeded(seed), gold: 0 }),
    step(game, player) {
      sparks(game);
      game.gold += game.rng.randomInt(player.randomInt(2, 99));
    },
    save: ({ rng, gold }) => ({ rng: rng.save(), gold }),
    load,
    restore: (game, saved) => Object.assign(game, { rng: game.rng.restore(saved.rng), gold: saved.gold }),
    render: sparks,
  };
  const stepping = (more) => ({ ...sound, step: (game, player) => (more(game), sound.step(game, player)) });

  class Goblin {
    constructor(rng) {
      this.health = rng.randomInt(9); // constructor
    }
  }

  function shake(game) {
    sparks(game);
    game.shake = game.rng.random(); // render
  }

  function withFrames(game) {
    setInterval(() => game.rng.random(), 15); // interval
    return game;
  }

  function everyThirdTurn(game) {
    game.turns = (game.turns ?? 0) + 1;
    if (game.turns % 3 === 0) game.rng.random(); // counter
  }

  let allTurns = 0;
  function everySeventhOfAll(game) {
    if (++allTurns % 7 === 0) game.rng.random(); // module
  }

  function dropLoot(game) {
    game.loot ??= game.rng.fork('loot');
    if (game.loot.randomBoolean(0.2)) game.gold++; // fork
  }

  function dodge(game) {
    if (Math.random() < 0.5) game.rng.random(); // unseeded
  }

  const withGoblin = (game) => Object.assign(game, { goblin: new Goblin(game.rng) });

  const faults = {
    constructor: [
      { ...sound, start: (seed) => withGoblin(sound.start(seed)), load: (saved) => withGoblin(load(saved)) },
      'load',
    ],
    render: [{ ...sound, render: shake }, 'render'],
    interval: [
      { ...sound, start: (seed) => withFrames(sound.start(seed)), load: (saved) => withFrames(load(saved)) },
      'load',
      { clock: { tick: 16 } },
    ],
    counter: [stepping(everyThirdTurn), 'load'],
    'counter in a rollback': [{ ...stepping(everyThirdTurn), load: undefined }, 'rollback', { rollback: 2 }],
    module: [stepping(everySeventhOfAll), 'again'],
    fork: [stepping(dropLoot), 'load'],
    unseeded: [stepping(dodge), 'again'],
  };
  return { sound, faults };
}
