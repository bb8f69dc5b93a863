// Other games' and tools' spellings, each against the notation that it stands for.

import { Generator } from '../../../../src';
import { giving } from '../../../support/sources';

const VARIABLES = {
  size: 8,
  weapon: '1d8 + 1',
  MOD: 3,
  DEX: 2,
  Luck: 1,
  maxHp: 9,
  scale: { 'sneak-attack': '2d6' },
  a: 5,
  'a-1': 50,
  d6: 99,
};
const diceOf = (notation) => new Generator('spellings').dice(notation, VARIABLES);

test.each([
  ['7 (2d6)', '2d6'],
  ['19 (3d10 + 3)', '3d10 + 3'],
  ['1 (1d4 − 3)', '1d4 - 3'],
  ['7 (2d6) + 3 (1d6)', '2d6 + 1d6'],
  ['3d', '3d6'],
  ['2d+1', '2d6 + 1'],
  ['1d-2', '1d6 - 2'],
  ['6dx3', '6d6 * 3'],
  ['6d6 * 1.5', '6d6 * 3 / 2'],
  ['1d6x1.5', '1d6 * 3 / 2'],
  ['floor(1d10 * 0.1 * 30 + .5)', '1d10 * 3'],
  ['1d(2*3)', '1d6'],
  ['2d@size', '2d8'],
  ['2d@size-L', '2d8dl1'],
  ['2 * @weapon', '2 * (1d8 + 1)'],
  ['@scale.sneak-attack-1', '2d6 - 1'],
  ['1d8 + MOD', '1d8 + 3'],
  ['1d20 + DEX - Luck + maxHp', '1d20 + 10'],
  ['2d6 - Luck', '2d6 - 1'],
  ['(MOD)d6', '3d6'],
  ['@a-1 + d6', '4 + 1d6'],
  ['1d20 # to hit + 5', '1d20'],
  ['[[1d6[fire]]] + [[2]]', '1d6[fire] + 2'],
  ['6d10cs>=8', '6d10>=8'],
  ['6d10cs1', '6d10=1'],
  ['5d10cs>=6df=1', '5d10>=6f1'],
  ['5d10df=1cs>=6', '5d10>=6f1'],
  ['4d6rr1', '4d6r1'],
  ['1d20rr<3', '1d20r<3'],
  ['4d6mi2ma5', '4d6min2max5'],
  ['4d6e6', '4d6!'],
  ['4d6e>4kh3', '4d6!>4kh3'],
])('%s has the rolls and odds of %s', (notation, plain) => {
  const [a, b] = [notation, plain].map(diceOf);
  const rolls = (dice) => dice.next(40).map(({ total, dice: thrown }) => [total, thrown]);
  expect([rolls(a), a.odds(), a.min, a.max]).toEqual([rolls(b), b.odds(), b.min, b.max]);
});

test.each([
  ['(1d4)d(1d6)', '(1d4 [3])d(1d6 [4]) [3, 3, 3] = 9'],
  ['@weapon[cut] # to hit', '@weapon [5][cut] # to hit = 6'],
])('%s shows as %s', (notation, text) => {
  expect(giving(0.5).dice(notation, VARIABLES).next().text).toBe(text);
});

test.each([
  ['8 (2d6)', /not the mean.*"\*"/],
  ['2 (2)', /"\*"/],
  ['1d8 slashing', /\[slashing\]/],
  ['2d6 fire', /\[fire\]/],
  ['2d+1 cut', /\[cut\]/],
  ['1d6 electric', /\[electric\]/],
  ['4d6 drop lowest', /\[slashing\]/],
  ['1d8 + STR', /If STR is a variable/],
  ['2d6r!=3', /reroll all but.*explode/],
  ['2d6ro!=3', /reroll all but.*explode/],
  ['3d(2)', /armour divisor/],
  ['1.5d6', /negative or a fraction/],
  ['1d(1d4-1)', /sides could be below 1/],
  ['1d(3/2)', /sides could be below 1 or a fraction/],
  ['1d(1d4!)', /cannot explode/],
  ['1d(1d2)!', /a d1 cannot explode/],
  ['1d(1d20000)', /at most 10000 values/],
  ['@nested', /may hold no variables/],
  ['@many + @many', /10000 dice/],
  ['[[1d6]', /expected "]]"/],
  ['[[1d20cs>19 + 5]]', /critical hits, as in Roll20, or count successes/],
  ['6#4d6k3', /would not be rolled/],
  ['4d6cs', /faces that succeed/],
])('%s is refused', (notation, message) => {
  expect(() => giving(NaN).roll(notation, { nested: '@size', size: 1, many: '6000d6' })).toThrow(message);
});

test('remembered notation follows a name that comes and goes', () => {
  const totals = [
    { a: 5, b: 1 },
    { a: 5, b: 1, 'a-b': 9 },
    { a: 5, b: '2' },
  ].map((variables) => giving(0).roll('@a-b', variables).total);
  expect(totals).toEqual([4, 9, 3]);
});
