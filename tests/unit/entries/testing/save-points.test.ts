// Games that save only at set points, and whose waits run from frames to minutes.

import { Generator } from '../../../../src';
import { checkDeterminism, checkDeterminismAsync } from '../../../../src/entries/testing';

/** Its fights are in no save. */
const CAMPAIGN = {
  start: (seed) => ({ rng: new Generator(seed, { source: 'xoshiro128' }), gold: 0, foe: 0 }),
  step(game, player) {
    game.foe = game.foe > 0 ? Math.max(0, game.foe - player.randomInt(1, 4)) : game.rng.randomInt(3, 9);
    if (game.foe === 0) game.gold += game.rng.randomInt(100);
  },
  save: ({ rng, gold }) => ({ rng: rng.save(), gold }),
  load: ({ rng, gold }) => ({ rng: Generator.from(rng), gold, foe: 0 }),
  restore: (game, saved) => Object.assign(game, CAMPAIGN.load(saved)),
  canSave: ({ foe }) => foe === 0,
};

const FEW = { seeds: 2, steps: 30 };

describe('canSave', () => {
  test('lets such a game pass, with the digest that it has with no load', async () => {
    const { start, step, save } = CAMPAIGN;
    const waiting = { ...CAMPAIGN, canSave: async (game) => CAMPAIGN.canSave(game) };
    const digests = [checkDeterminism(CAMPAIGN, FEW), await checkDeterminismAsync(waiting, FEW)];
    expect(digests).toEqual(Array(2).fill(checkDeterminism({ start, step, save }, FEW)));
    expect(() => checkDeterminism({ ...CAMPAIGN, canSave: undefined }, FEW)).toThrow(/check 'load'/);
  });

  test.each([
    ['load', { load: (saved) => ({ ...CAMPAIGN.load(saved), gold: 0 }) }],
    ['rollback', { restore: (game, saved) => Object.assign(game, CAMPAIGN.load(saved), { foe: game.foe }) }],
  ])('still finds a fault in a %s', (check, fault) => {
    expect(() => checkDeterminism({ ...CAMPAIGN, ...fault }, FEW)).toThrow(expect.objectContaining({ check }));
  });

  test.each([
    [{ canSave: () => false }, /canSave was true after no step/],
    [{ canSave: true }, /canSave must be a function/],
    [{ load: undefined, restore: undefined }, /canSave would check nothing/],
  ])('refusal %#', (change, message) =>
    expect(() => checkDeterminism({ ...CAMPAIGN, ...change }, FEW)).toThrow(message),
  );
});

describe('a tick that is a function', () => {
  const timed = { ...CAMPAIGN, save: (game) => ({ ...CAMPAIGN.save(game), now: Date.now() }) };

  test('gets the game and the step, and moves the clock by what it gives', () => {
    const times = [];
    const step = (game, player, index) => (CAMPAIGN.step(game, player), void (times[index] = performance.now()));
    const tick = (game, index) => (game.rng && [0, 16.5, 600_000, 0.5][index]) ?? 1;
    checkDeterminism({ start: timed.start, step, save: timed.save }, { seeds: 1, steps: 5, clock: { tick } });
    expect(times).toEqual([0, 0, 16, 600_016, 600_017]);
  });

  test('is taken back by a rollback, and agrees with a fixed one', () => {
    const digestWith = (tick) => checkDeterminism(timed, { ...FEW, clock: { tick } });
    expect(digestWith(() => 16)).toBe(digestWith(16));
    expect(digestWith(({ foe }) => (foe > 0 ? 16 : 60_000))).not.toBe(digestWith(16));
  });

  test.each([undefined, -1, NaN, '16'])('may not give %p', (ms) => {
    expect(() => checkDeterminism(timed, { clock: { tick: () => ms } })).toThrow(
      /clock.tick's result must be a number/,
    );
  });
});
