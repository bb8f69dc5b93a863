// Small games with one planted fault each, and what must be said of it: the check, the step and the path.

import { Generator, Run, saveable } from '../../../../src';

const seeded = (seed) => new Generator(seed, { source: 'xoshiro128' });

/** A sound game with every callback, for a fault to be laid over. */
export const SOUND = {
  start: (seed) => ({ rng: seeded(seed), gold: 0 }),
  step: (game, player) => void (game.gold += game.rng.randomInt(1000) + player.randomInt(1000)),
  save: (game) => game,
  load: (saved) => ({ ...saved, rng: Generator.from(saved.rng) }),
  restore: (game, saved) => Object.assign(game, saved, { rng: game.rng.restore(saved.rng) }),
  render: (game) => game.gold.toFixed(),
};

const startingWith = (more) => (seed) => ({ ...SOUND.start(seed), ...more() });

/** The sound step, and at the step `index` something more. */
const stepWith = (index, fault) => (game, player, at) => {
  SOUND.step(game, player);
  return at === index ? void fault(game, player) : undefined;
};

export function gameOnRun(build, step) {
  const options = { onUnsaved() {} };
  return {
    start: (seed) => new Run(seed, build, options),
    step,
    save: (run) => run.save(),
    load: (saved) => Run.from(saved, build, options),
    restore: (run, saved) => run.restore(saved),
  };
}

const WITH_MAP = {
  ...SOUND,
  start: startingWith(() => ({ bag: new Map([['key', 1]]) })),
  step: stepWith(4, (game) => (game.isOpen = game.bag.has('key'))),
  load: (saved) => ({ ...SOUND.load(saved), bag: new Map(Object.entries(saved.bag)) }),
};

let moduleRng;
let nextId = 0;
const TILES = Array.from({ length: 30 }, (_, i) => i);
const seen = new Set();

const goblin = (rng) => ({ health: saveable(1000), moves: rng.deck(TILES.keys()) });

export const FAULTS = {
  'Math.random': [{ ...SOUND, step: stepWith(3, (game) => (game.gold += Math.random())) }, 'again', 3, 'gold'],
  'the clock': [{ ...SOUND, start: startingWith(() => ({ born: performance.now() })) }, 'again', -1, 'born'],
  'the day of the clock': [
    { ...SOUND, start: startingWith(() => ({ day: Math.floor(Date.now() / 86_400_000) })) },
    'again',
    -1,
    'day',
  ],
  'a cooldown of a minute': [
    {
      ...SOUND,
      start: () => ({ since: Date.now() }),
      step: ({ since }) => Date.now() - since > 60_000,
      save: () => 'the same',
    },
    'again',
    0,
    '(result)',
  ],
  'Math.random within a Set': [
    { ...SOUND, step: stepWith(1, (game) => (game.marks = new Set([Math.random()]))) },
    'again',
    1,
    'marks[0]',
  ],
  'a generator with no seed': [{ ...SOUND, start: () => SOUND.start() }, 'again', -1, 'rng.seed'],
  'ids from a module': [
    { ...SOUND, step: stepWith(2, (game) => (game.foes = [{ id: nextId++ }])) },
    'again',
    2,
    'foes[0].id',
  ],
  'a shared list that is shuffled in place': [
    { ...SOUND, start: (seed) => ({ ...SOUND.start(seed), map: seeded(seed).shuffleInPlace(TILES).join() }) },
    'again',
    -1,
    'map',
  ],
  'a result that is not in the save': [
    { ...SOUND, step: (game) => ({ gold: game.gold++, luck: Math.random() }) },
    'again',
    0,
    '(result).luck',
  ],
  'an end that comes by chance': [
    { ...SOUND, isOver: ({ rng, gold }) => gold > 0 && seen.size < seen.add(rng.seed).size },
    'again',
    0,
    '(isOver)',
  ],

  'a generator that is seeded again at a load': [
    {
      ...SOUND,
      save: ({ rng, gold }) => ({ seed: rng.seed, gold }),
      load: ({ seed, gold }) => ({ rng: seeded(seed), gold }),
    },
    'load',
    1,
    'gold',
  ],
  'state in a closure': [
    gameOnRun(
      (_, turns = 0) => ({ hero: saveable({ age: 0 }), count: () => ++turns }),
      ({ parts }) => void (parts.hero.value.age = parts.count()),
    ),
    'load',
    1,
    'hero.age',
  ],
  'a helper on a plain fork': [
    gameOnRun(
      (rng, deck = rng.fork('cards').deck(TILES.keys())) => ({ hand: saveable([]), deal: () => deck.next() }),
      ({ parts }) => void parts.hand.value.push(parts.deal()),
    ),
    'load',
    1,
    'hand[1]',
  ],
  'a Map that JSON empties': [WITH_MAP, 'load', 0, 'bag[0]'],
  'the same in a text, where it shows only once it is used': [
    { ...WITH_MAP, save: JSON.stringify, load: (text) => WITH_MAP.load(JSON.parse(text)), restore: undefined },
    'load',
    4,
    'isOpen',
  ],
  'Infinity that loads as null': [{ ...SOUND, start: startingWith(() => ({ range: Infinity })) }, 'load', 0, 'range'],
  'a generator in a module, which the save misses': [
    {
      start: (seed) => ((moduleRng = seeded(seed)), { gold: 0 }),
      step: (game) => void (game.gold += moduleRng.randomInt(1000)),
      save: (game) => game,
      load: (saved) => saved,
    },
    'load',
    1,
    'gold',
  ],
  'a key set to undefined': [
    gameOnRun(
      () => ({ hero: saveable({ slots: { hat: 'cap', boots: 'clogs' }, slotCount: 0 }) }),
      ({ parts }, _, index) => {
        const hero = parts.hero.value;
        hero.slotCount = Object.keys(hero.slots).length;
        if (index === 2) hero.slots.hat = undefined;
      },
    ),
    'load',
    3,
    'hero.slotCount',
  ],
  'one object that loads as two': [
    {
      ...SOUND,
      start: startingWith((foe = { health: 9 }) => ({ foes: [foe], target: foe })),
      step: stepWith(5, ({ target }) => target.health--),
    },
    'load',
    5,
    'foes[0].health',
  ],
  'a load that heals': [
    { ...SOUND, save: JSON.stringify, load: (text) => ({ ...SOUND.load(JSON.parse(text)), gold: 0 }) },
    'load',
    0,
    'gold',
  ],

  'an undo that misses the generator': [
    { ...SOUND, restore: (game, { gold }) => (game.gold = gold) },
    'rollback',
    0,
    'rng.state[0]',
  ],
  'a key that a guess added': [{ ...SOUND, step: stepWith(6, (game) => (game.boss = 'awake')) }, 'rollback', 3, 'boss'],
  'a value that is held across a restore': [
    {
      ...gameOnRun(
        undefined,
        (run) => void (run.held ??= run.keep('goblin', 7, () => saveable({ health: 99 })).value).health--,
      ),
    },
    'rollback',
    0,
    'keep(goblin, 7).parts',
  ],
  'a counter beside a run': [
    {
      ...gameOnRun(
        undefined,
        (run) => void (run.keep('goblin', 7, goblin).health.value -= run.rage = (run.rage ?? 0) + 1),
      ),
      load: undefined,
    },
    'rollback',
    0,
    'keep(goblin, 7).health',
  ],

  'rewards that are drawn while rendering': [
    { ...SOUND, render: (game) => game.rng.random() },
    'render',
    0,
    'rng.state[0]',
  ],
  "a run's stream that sparks use too": [
    {
      ...gameOnRun(undefined, (run) => void run.stream('trap', 3).random()),
      render: (run) => run.stream('trap', 3).random(),
    },
    'render',
    0,
    'stream(trap, 3).state[0]',
  ],

  'Math.sin': [
    { ...SOUND, step: stepWith(7, (game) => (game.x = Math.sin(game.gold))), restore: undefined },
    'engines',
    7,
    'x',
  ],
  'a floor of what is just below 1': [
    { ...SOUND, start: startingWith(() => ({ tile: Math.floor(Math.tan(Math.PI / 4)) })) },
    'engines',
    -1,
    'tile',
  ],
  'a ceiling of what is just above 1': [
    { ...SOUND, start: startingWith(() => ({ tile: Math.ceil(Math.exp(2e-16)) })) },
    'engines',
    -1,
    'tile',
  ],
  'Math.pow': [{ ...SOUND, start: startingWith(() => ({ price: Math.pow(1.15, 20) })) }, 'engines', -1, 'price'],
};
