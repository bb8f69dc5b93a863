import { DiceRoll, NumberGenerator } from '@dice-roller/rpg-dice-roller';
import { Generator } from '../../dist/index.js';
import { FALSE_ALARM, range, twoSampleP } from '../support/statistics';

const ROLLS = 2500;

function agreement(notation) {
  const rng = new Generator(notation);
  const words = rng.fork('theirs');
  NumberGenerator.generator.engine = { next: () => words.randomUint32() | 0 };
  // It rounds totals to two decimals.
  const ours = range(ROLLS).map(() => Number(rng.roll(notation).total.toFixed(2)));
  return twoSampleP(
    ours,
    range(ROLLS).map(() => new DiceRoll(notation).total),
  );
}

test.each(
  `3d6+2 d% 4dF 4d6k3 4d6kl2 4d6d1 4d6dh1 2d6r 2d6r=2 2d6r<3 2d6ro<3 2d6! 2d6!>4 2d6!! 2d6!p 2d6!!p 4d6!kh3 3d6!!kh1
   10d10>=8 10d10>7 10d10=10 10d10<3 10d10<=2 10d10>=8f=1 10d10>=8f<=2 4d6min3 4d6max4 2d6/4 floor(2d6/3) ceil(2d6/3)
   round((1d6-4)/2) abs(1d6-1d6) min(1d6,1d8) max(1d6,1d8) {1d8!,1d6!}kh1 {1d6,1d6,1d6}d1 (1+2)d6 1d4*1d6-2 6d6*1.5 1d(2*3) (1+1)d(8/2)kh1`.split(
    /\s+/,
  ),
)('%s has the same distribution', (notation) => {
  expect(agreement(notation)).toBeGreaterThan(FALSE_ALARM);
});

test('so has notation with a comment', () => {
  expect(agreement('1d20 # to hit')).toBeGreaterThan(FALSE_ALARM);
});

// The manual lists these. They also show that the test can fail.
test.each(['4d6!max5', '4d4!r<3', '6d6>=3f<=3'])('%s differs, since it applies the modifiers otherwise', (notation) => {
  expect(agreement(notation)).toBeLessThan(FALSE_ALARM);
});
