import { Generator } from '../../../../src';
import { stepFor } from '../../../../src/games/streaks/fair-chance-step';
import { LARGEST_DRAW, giving } from '../../../support/sources';
import { Z_LIMIT, range } from '../../../support/statistics';

test('the step gives the exact rate, by the plain sum', () => {
  const rates = [1e-6, 1e-4, 2 / 3, 1, ...range(999).map((i) => (i + 1) / 1000)];
  const errors = rates.map((p) => {
    const step = stepFor(p);
    let tries = 0;
    for (let n = 1, reached = 1; reached > 1e-20; reached *= 1 - n++ * step) tries += reached;
    return Math.abs(tries * p - 1);
  });
  expect(Math.max(...errors)).toBeLessThan(1e-9);
  expect(stepFor(0.25)).toBeCloseTo(0.084744, 6);
});

test.each([0.001, 0.01, 0.25, 0.5, 0.7, 0.999])('at %p it holds its rate, and never passes longestMiss', (p) => {
  const fair = new Generator(p).fairChance(p);
  const tries = 1e6;
  let [hits, streak, longest] = [0, 0, 0];
  for (const isHit of fair.next(tries))
    [hits, longest] = [hits + Number(isHit), Math.max(longest, (streak = isHit ? 0 : streak + 1))];
  // Independent tries would vary more, so their limit holds too.
  expect(Math.abs(hits - p * tries)).toBeLessThan(Z_LIMIT * Math.sqrt(tries * p * (1 - p)));
  expect(longest).toBeLessThanOrEqual(fair.longestMiss);
});

test.each([0.01, 0.25, 0.5, 2 / 3, 0.9, 1])('at %p the worst luck misses exactly longestMiss times', (p) => {
  const fair = giving(LARGEST_DRAW).fairChance(p);
  expect(fair.next(1e4).indexOf(true)).toBe(fair.longestMiss);
});

test('tries that cannot hit draw, but are no misses', () => {
  const rng = new Generator(1);
  const fair = rng.fairChance(0);
  expect([fair.next(11).includes(true), fair.longestMiss, fair.save().misses]).toEqual([false, Infinity, 0]);
  expect(rng.fingerprint()).toBe(new Generator(1).skip(22).fingerprint());
});

test('a chance that rounding has taken just past its range counts as 0 or 1', () => {
  const [nearZero, overOne] = [0.1 + 0.2 - 0.3, range(20).reduce((sum) => sum + 0.05, 0)];
  const rng = giving(0.5);
  expect([nearZero, -nearZero, overOne].map((p) => rng.fairChance(p).chance)).toEqual([0, 0, 1]);
  expect([
    rng.randomBoolean(overOne),
    rng.randomBoolean(-nearZero),
    rng.bernoulli(overOne),
    rng.binomial(3, overOne),
  ]).toEqual([true, false, 1, 3]);
  expect(
    rng
      .lootTable([
        { item: 'a', chance: overOne },
        { item: 'b', chance: () => -nearZero },
      ])
      .drop(),
  ).toEqual([{ item: 'a', count: 1 }]);
  expect(() => rng.randomBoolean(1 + 2e-9)).toThrow(RangeError);
});

test('the chance can change during play, and the misses still count', () => {
  const fair = giving(0.99).fairChance(0.01);
  expect(fair.next(3)).toEqual([false, false, false]);
  fair.chance = 0.5;
  expect(fair.next(2)).toEqual([true, false]);
  for (const bad of [1e-7, 1.1, NaN, '0.5']) expect(() => (fair.chance = bad)).toThrow(/chance must be 0, or/);
  expect(fair.chance).toBe(0.5);
});

test('a patch changes the chance, unless play has set it', () => {
  const old = giving(0.99).fairChance(0.25);
  old.next(3);
  const load = (options?) => giving(0.99).fairChance(0.5).restore(old.save(), options);
  expect([load().chance, load({ migrate: true }).chance, load({ migrate: true }).next()]).toEqual([0.25, 0.5, true]);
  old.chance = 0.3;
  expect(load({ migrate: true }).chance).toBe(0.3);
});
