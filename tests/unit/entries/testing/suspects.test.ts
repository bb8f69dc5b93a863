// Which line a failed check blames.

import { readFileSync } from 'node:fs';
import otherCopy from '../../../../dist/index.js';
import { CoreGenerator, Generator, Run, withCollections } from '../../../../src';
import { MiniGenerator } from '../../../../src/entries/mini';
import { checkDeterminism, checkDeterminismAsync } from '../../../../src/entries/testing';
import { drawingFaults } from '../../../support/drawing-faults.mjs';
import { gameOnRun } from './faulty-games';

const FEW = { seeds: 2, steps: 30 };

const failureOf = (game, options?, check = checkDeterminism) =>
  (async () => check(game, { ...FEW, ...options }))().then(
    () => 'It passed',
    (error) => error,
  );

/** Each suspect, with the comment that ends its line in place of its site. */
function blamed({ suspects }) {
  return suspects.map(({ call, site }) => {
    const [, file, line] = /^(.*):(\d+)$/.exec(site);
    return `${call} at ${readFileSync(file, 'utf8').split('\n')[line - 1].split('// ')[1]}`;
  });
}

const CALLS = { constructor: 'randomInt', fork: 'randomBoolean', unseeded: 'Math.random' };

describe.each([
  ['Generator', Generator, checkDeterminism],
  ['Generator, in the async check', Generator, checkDeterminismAsync],
  ['mini', MiniGenerator, checkDeterminism],
])('on %s', (_, Class, check) => {
  const { sound, faults } = drawingFaults(Class);

  test('the game with sparks is sound', async () => {
    expect(await check(sound, FEW)).toHaveLength(16);
  });

  test.each(Object.entries(faults))('the fault "%s" is the only suspect', async (name, [game, play, options]) => {
    const error = await failureOf(game, options, check);
    const [line] = name.split(' ');
    expect([error.check, blamed(error)]).toEqual([
      play,
      [`${Object.hasOwn(CALLS, line) ? CALLS[line] : 'random'} at ${line}`],
    ]);
    expect(error.message).toContain(`called from ${error.suspects[0].site}\n`);
  });
});

const { sound, faults } = drawingFaults(Generator);
const stepping = (more) => ({ ...sound, step: (game, player) => (sound.step(game, player), void more(game)) });

test.each([
  ['constructor', /in load, is one that the first play does not make[^]*Restore the generator last/],
  ['interval', /in a timer or frame, [^]*only for show/],
  ['counter', /in step, is one that this play does not make/],
  ['fork', /generator or helper is in another state/],
  ['module', /even when Math.random, crypto and the clocks give the same values/],
  ['unseeded', /changes when only this call is varied[^]*first seeded draw that it moves/],
])('the message for "%s" says what happened', async (name, said) => {
  const { message } = await failureOf(faults[name][0], faults[name][2]);
  expect(message).toMatch(said);
  expect(/state that the save misses/.test(message)).toBe(name === 'counter' || name === 'fork');
});

test.each(['load', 'restore'])('a deck that %s deals once too often is blamed', async (name) => {
  const build = (rng) => ({ deck: rng.fork('cards').deck([...'abcdefghij']), elite: rng.fork('elite').deck([1, 2]) });
  const cave = (rng) => ({ chest: rng.deck([rng.random(), 2]) });
  const game = gameOnRun(build, (run) => [
    Math.random() > 2,
    run.keep('cave', cave).chest.next(),
    run.parts.deck.next(),
  ]);
  function showHand(run) {
    run.parts.deck.next(); // hand
    return run;
  }
  const error = await failureOf({ ...game, [name]: (...args) => showHand(game[name](...args)) });
  expect(blamed(error)).toEqual(['deck.next at hand']);
});

describe('a draw through other functions', () => {
  const util = { rand: (game) => game.rng.random(), random: () => Math.random() };
  const randInt = (game, n) => Math.floor(util.rand(game) * n);

  test('is blamed on the line that uses them, if they are mere wrappers', async () => {
    const game = stepping((state) => {
      state.gold += randInt(state, 3);
      if ((state.isArmed = !state.isArmed) === false) randInt(state, 4); // trap
      state.gold += randInt(state, 5);
    });
    const error = await failureOf(game);
    expect([blamed(error), /through \S+ and \S+\n/.test(error.message)]).toEqual([['random at trap'], true]);
  });

  test('is blamed on its own line in any other, however many lines call that', async () => {
    function playSound(state) {
      if (!state.isWarm) state.rng.random(); // sound
      state.isWarm = true;
    }
    const game = stepping((state) => [playSound(state), playSound(state), playSound(state)]);
    expect(blamed(await failureOf(game))).toEqual(['random at sound']);
  });

  test('of Math.random is blamed on its caller, if sparks use the same wrapper', async () => {
    const game = stepping((state) => {
      state.gold += util.random(); // luck
      state.sparks = util.random();
    });
    expect(blamed(await failureOf(game))).toEqual(['Math.random at luck']);
  });
});

test('a game that runs on frames is not told of timers when its save misses a counter', async () => {
  function onFrames(game) {
    setInterval(() => faults.counter[0].step(game, new Generator(1)), 16);
    return game;
  }
  const game = { ...sound, start: (seed) => onFrames(sound.start(seed)), load: (saved) => onFrames(sound.load(saved)) };
  const { message } = await failureOf(game, { clock: { tick: 16 } });
  expect([/state that the save misses/.test(message), /timers/.test(message)]).toEqual([true, false]);
});

test('under engines, a call that changes the game comes before those that do not', async () => {
  const game = stepping((state) => {
    state.gold = Math.atan2(1, 3); // heading
    [2, 1].sort((a, b) => a - b); // layout
  });
  expect(blamed(await failureOf(game, { engines: true }))).toEqual(['Math.atan2 at heading', 'sort at layout']);
});

test('a bound function, and a class that is made from mixins, are seen', async () => {
  const Small = withCollections(CoreGenerator);
  const game = drawingFaults(Small).sound;
  const bound = (state) => state.rng.asFunction()(); // bound
  const mixedIn = (state) => state.rng.choose('ab'); // mixin
  expect(blamed(await failureOf({ ...game, render: bound }))).toEqual(['random at bound']);
  expect(blamed(await failureOf({ ...game, render: mixedIn }))).toEqual(['choose at mixin']);
});

test('what a load draws before it restores, or makes anew from a fork, is not blamed', async () => {
  const withMap = (game) => Object.assign(game, { map: game.rng.fork('map').randomInt(1000) });
  const game = {
    ...faults.counter[0],
    start: (seed) => withMap(sound.start(seed)),
    save: (state) => ({ ...sound.save(state), map: state.map }),
    load(saved) {
      const state = withMap(sound.start(saved.rng.seed));
      state.rng.normal();
      new Generator().random();
      return sound.restore(state, saved);
    },
  };
  expect(blamed(await failureOf(game))).toEqual(['random at counter']);
});

test('unseeded randomness that only a load uses is blamed', async () => {
  function load(saved) {
    const bonus = Math.floor(Math.random() * 1e6); // bonus
    return sound.load({ ...saved, gold: saved.gold + bonus });
  }
  expect(blamed(await failureOf({ ...sound, load }))).toEqual(['Math.random at bonus']);
});

test.each([
  ['load', { load: (saved) => sound.load({ ...saved, gold: 0 }) }],
  ['render', { render: (game) => (sound.render(game), game.gold++) }],
])('where no draw differs under %s, nothing is accused', async (check, fault) => {
  expect(await failureOf({ ...sound, ...fault })).toMatchObject({
    check,
    suspects: [],
    message: expect.stringContaining('No seeded draw that matters was seen to differ'),
  });
});

test("a generator from another copy of the library is said to be one, and its game's sparks are not accused", async () => {
  const [game] = drawingFaults(otherCopy.Generator).faults.render;
  expect(await failureOf(game)).toMatchObject({ suspects: [], message: expect.stringContaining('another copy') });
});

test('the classes are as they were afterwards', async () => {
  const deck = new Generator(1).deck('ab');
  const methods = () =>
    [Generator, MiniGenerator, Run, deck.constructor].map(({ prototype }) => [
      prototype.random,
      prototype.keep,
      prototype.next,
    ]);
  const before = methods();
  await failureOf({ ...sound, render: ({ rng }) => rng.deck('ab').next() });
  expect(methods()).toEqual(before);
});
