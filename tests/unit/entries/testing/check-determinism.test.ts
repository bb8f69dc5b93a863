import { Generator, Run, saveable } from '../../../../src';
import { installMath } from '../../../../src/entries/math';
import { DeterminismError, checkDeterminism } from '../../../../src/entries/testing';
import { FAULTS, SOUND, gameOnRun } from './faulty-games';

function errorOf(game, options?) {
  try {
    checkDeterminism(game, options);
  } catch (error) {
    return error;
  }
  throw new Error('It passed');
}

const FEW = { seeds: 2, steps: 20, engines: true };

test.each(Object.entries(FAULTS))('it finds %s', (_, [game, check, step, path]) => {
  const error = errorOf(game, FEW);
  expect(error).toBeInstanceOf(DeterminismError);
  expect({ ...error, suspects: null }).toEqual({
    name: 'DeterminismError',
    check,
    seed: 'seed 1',
    step,
    path,
    suspects: null,
  });
});

test.each(Object.entries(FAULTS).filter(([, [, check]]) => check !== 'again'))(
  'the options in the message replay %s',
  (_, [game]) => {
    const { message } = errorOf(game, game.restore ? { ...FEW, rollback: 5 } : FEW);
    const options = new Function(`return ${/pass the options (.*)\.$/.exec(message)[1]}`)();
    expect(errorOf(game, options).message.replace(/Suspects[^]*/, '')).toBe(message.replace(/Suspects[^]*/, ''));
  },
);

test('the options in the message replay what a late step left in a module', () => {
  const leaky = (leftover = 0) => ({
    start: () => ({ gold: leftover }),
    step: (game, _, index) => void (leftover += Number(index === 30)),
    save: (game) => game,
  });
  const options = new Function(`return ${/pass the options (.*)\.$/.exec(errorOf(leaky()).message)[1]}`)();
  expect(errorOf(leaky(), options).path).toBe('gold');
});

describe('no false alarm for', () => {
  const sparks = (game, player) => {
    game.sparks = [Math.random(), Date.now()];
    SOUND.step(game, player);
  };
  const orc = (rng) => ({ moves: rng.deck('abc'), body: saveable({ vx: -0 }), rng: rng.fork('dice') });

  test.each([
    ['a plain game', SOUND],
    [
      'a step that returns a copy of the game',
      { ...SOUND, step: (game, player) => (SOUND.step(game, player), { ...game }) },
    ],
    ['sparks that use Math.random', { ...SOUND, step: sparks, save: ({ rng, gold }) => ({ rng, gold }) }],
    [
      'a load that puts keys in another order',
      { ...SOUND, load: ({ rng, gold }) => ({ gold, rng: Generator.from(rng) }) },
    ],
    [
      'exact results of Math',
      {
        ...SOUND,
        step: (game) => void (game.gold += Math.pow(2, 3) + Math.hypot(0.1, 0) + Math.pow(0.5, 3) + Math.cos(0)),
      },
    ],
    [
      'a run whose groups and streams come and go',
      gameOnRun(orc, (run, player) => {
        const id = player.randomInt(3);
        if (player.randomBoolean(0.2)) run.release('orc', id);
        run.stream('trap', player.randomInt(3)).unweighted();
        return [run.keep('orc', id, orc).moves.next(), run.stream('trap', id).random(), run.parts.rng.random()];
      }),
    ],
  ])('%s', (_, game) => {
    expect(checkDeterminism(game, FEW)).toMatch(/^[\da-f]{16}$/);
  });

  test('Math.sin under installMath', () => {
    const undo = installMath();
    try {
      expect(checkDeterminism(FAULTS['Math.sin'][0], FEW)).toHaveLength(16);
    } finally {
      undo();
    }
  });
});

test('the message has both values, the call at fault and the way to replay', () => {
  const game = {
    start: () => ({ hero: { luck: 0 } }),
    step({ hero }) {
      for (let i = 0; i < 3; i++) hero.luck = Math.random();
      Date.now();
    },
    save: JSON.stringify,
  };
  const { message, suspects } = errorOf(game, { seeds: ['panda'] });
  const here = expect.stringMatching(/check-determinism\.test\.ts:\d+$/);
  expect(suspects).toEqual([{ call: 'Math.random', site: here }]);
  expect(message).toMatch(
    /After step 0 of seed "panda", hero\.luck is\n {2}in the first play: 0\.\d+\n {2}in this play: +0\.\d+\n/,
  );
  expect(message).toContain(`Math.random, called from ${suspects[0].site}`);
  expect(message).toContain('{ seeds: ["panda"], steps: 200 }');
});

test.each([
  ['a generator with no seed', 'crypto.getRandomValues'],
  ['the clock', 'performance.now'],
  ['Math.sin', 'Math.sin'],
])('for %s it suspects %s', (fault, call) => {
  expect(errorOf(FAULTS[fault][0], FEW).suspects.map((suspect) => suspect.call)).toEqual([call]);
});

test('long texts are shown where they part', () => {
  let plays = 0;
  const { message } = errorOf({
    start: () => plays++,
    step() {},
    save: (play) => `${'#'.repeat(5000)}<${play}>${'#'.repeat(5000)}`,
  });
  expect([message.length < 1200, message.includes('#<0>#'), message.includes('#<1>#')]).toEqual([true, true, true]);
});

test('a run within a save, even as text, is named as its fingerprints are', () => {
  const build = (rng) => ({ enemies: { decks: [rng.fork(1).deck('abc')] } });
  const game = {
    start: (seed) => new Run(seed, build),
    step: (run) => void run.rng.random(),
    save: (run) => ({ slot: JSON.stringify(run) }),
    render: (run) => run.parts.enemies.decks[0].next(),
  };
  expect(errorOf(game).path).toBe('slot.enemies.decks[0].remaining');
});

test('the digest follows the game, the seeds and the steps, and is pinned', () => {
  const richer = { ...SOUND, start: (seed) => ({ ...SOUND.start(seed), gold: 1 }) };
  const digests = [[SOUND], [richer], [SOUND, { seeds: 9 }], [SOUND, { steps: 199 }]].map(([game, options]) =>
    checkDeterminism(game, options),
  );
  expect(new Set(digests).size).toBe(4);
  expect(checkDeterminism({ start: SOUND.start, step: SOUND.step, save: SOUND.save })).toBe(digests[0]);
  expect(digests[0]).toBe('a00919c3051ca6d6');
});

test('isOver ends each play, and each guess', () => {
  const step = jest.fn((game) => void game.gold++);
  checkDeterminism({ ...SOUND, step, isOver: ({ gold }) => gold === 3 }, { seeds: 1 });
  expect(Math.max(...step.mock.calls.map(([, , index]) => index))).toBe(2);
});

test("a player is a Generator whose numbers are none of the game's", () => {
  const draws = [];
  checkDeterminism(
    {
      ...SOUND,
      step: (game, player, index) => (
        draws.push([player instanceof Generator, player.random() === game.rng.fork(index).random()]),
        game.gold++
      ),
    },
    FEW,
  );
  expect(new Set(draws.map(String))).toEqual(new Set(['true,false']));
});

test("the game's error comes out with its seed and step, and every global is put back", () => {
  const globals = () => [Math, Date, performance, crypto].map(Object.getOwnPropertyDescriptors);
  const before = globals();
  const cause = new RangeError('no such room');
  const render = ({ gold }) => {
    if (gold > 0) throw cause;
  };
  const error = errorOf({ ...SOUND, render });
  expect([error.cause, error.seed, error.step]).toEqual([cause, 'seed 1', 1]);
  expect(error.message).toContain('render threw at step 1 of seed "seed 1"');
  errorOf(FAULTS['Math.sin'][0], FEW);
  expect(globals()).toEqual(before);
});

test.each([
  [{ ...SOUND, save: () => new Map([[1, 2]]), load: undefined, restore: undefined }, {}, /could not fail/],
  [{ ...SOUND, isOver: () => true }, {}, /could not fail/],
  [{ ...SOUND, step: () => true }, {}, /could not fail/],
  ...Object.keys({ ...SOUND, isOver: 0 }).map((name) => [
    { ...SOUND, [name]: async () => {} },
    {},
    `${name} returned a promise`,
  ]),
  [{ ...SOUND, save() {} }, {}, /save must return text or data/],
  [{ ...SOUND, load() {} }, {}, /load must return the new game/],
  [{ ...SOUND, save: (game) => (game.self = game) }, {}, /what save returns must go through JSON/],
  [
    { ...SOUND, step: ({ rng, gold }) => ({ rng, gold: gold + rng.random() }) },
    {},
    /step returned what looks like a new game/,
  ],
  [{ ...SOUND, restore: (_, saved) => SOUND.load(saved) }, {}, /restore returned what looks like a new game/],
  [{ ...SOUND, load: (saved) => saved }, {}, /is not a function. The save has been through JSON/],
  [{ ...SOUND, step: undefined }, {}, /step must be a function/],
  [{ ...SOUND, undo() {} }, {}, /each key of game/],
  [{ ...SOUND, restore: undefined }, { rollback: 8 }, /would check nothing/],
  [SOUND, { seeds: [] }, /number of seeds/],
  [SOUND, { seeds: 'panda' }, /seeds must be a count, or an array/],
  [SOUND, { steps: 0 }, /steps must be/],
  [SOUND, { engine: true }, /each key of options/],
])('refusal %#', (game, options, message) => {
  expect(() => checkDeterminism(game, options)).toThrow(message);
});
