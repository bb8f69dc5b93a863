import fc from 'fast-check';
import { Generator } from '../../../../src';
import { notations } from '../../../support/notations';
import { LARGEST_DRAW, giving } from '../../../support/sources';
import { expectChances, range, tally } from '../../../support/statistics';

const sum = (values) => values.reduce((a, b) => a + b);

test.each([
  ['3d6', 3, 6, sum],
  ['4d6kh3', 4, 6, (faces) => sum(faces) - Math.min(...faces)],
  ['4d6dh1', 4, 6, (faces) => sum(faces) - Math.max(...faces)],
  ['2d20kl', 2, 20, (faces) => Math.min(...faces)],
  ['4dF', 4, 3, (faces) => sum(faces) - 8],
  ['d%', 1, 100, sum],
])('%s has its exact distribution', (notation, count, sides, totalOf) => {
  const exact = tally(sides ** count, (code) =>
    totalOf(range(count).map((i) => 1 + (Math.floor(code / sides ** i) % sides))),
  );
  const rng = new Generator(notation);
  expectChances(() => rng.roll(notation).total, Object.fromEntries(exact));
});

test.each([
  ['2 + 3 * 4', 14],
  ['(2 + 3) * 4', 20],
  ['10 - 3 - 2', 5],
  ['-d6', -4],
  ['2 * -3', -6],
  ['-1 * 0', 0],
  ['0d6', 0],
  [' 2 D 6 K H 1\n', 4],
  ['2d6 \u2212 1 \u2013 2\u00a0\u00d7 2', 3],
  ['3d6dl', 8],
  [`${'('.repeat(32)}1${')'.repeat(32)}`, 1],
  ['10000d1', 10_000],
  ['4d6k3 + 4d6d1 + 4d6-L + 4d6 − h', 48],
  ['3W6', 12],
  ['2d6 x 10 + 4d6x100 + 2d6 x2 + (1d6)x2', 1704],
  ['1d6 / 8 + 1d6 ÷ 16', 0.75],
  ['floor(1 / 49 * 49) + ceil(1 / 10 * 3 * 10)', 4],
  ['1/10 + 2/10', 0.3],
  ['round(-10 / d6) + round(10 / d6) * 10', 27],
  ['abs(1 - d6) + MIN(d6, 2, 9) + max(d6, 2)', 9],
  ['ceil(-1 / d6)', 0],
  ['12 / (2 * d6 - 5)', 4],
  ['{d6, 5, 3}kl2', 7],
  ['(d6)d6', 16],
  ['3d6>4 + 3d6≥4 * 10 + 3d6<4 + 3d6<=4 * 100 + 3d6=4 * 1000', 3330],
  ['3d6>4f4', -3],
  ['d6min5 + d6max2', 7],
  ['1d1000r<1000', 1000],
  ['1d6r4', 3],
])('%j is %i when every d6 shows 4', (notation, total) => {
  expect(giving(0.5).roll(notation).total).toBe(total);
});

test.each(['2d6!kh2', '2d6kh2!'])('%s lists every die in the order rolled', (notation) => {
  const dice = [
    [6, true],
    [2, false],
    [4, true],
  ].map(([value, kept]) => ({ sides: 6, value, kept }));
  expect(giving(0.9, 0.2, 0.5).roll(notation)).toEqual({ total: 10, dice });
});

test('a die that would explode for ever ends in an error', () => {
  expect(() => giving(LARGEST_DRAW).roll('d6!')).toThrow(/stuck/);
});

test.each([
  ['', 0, /found the end/],
  ['d', 1, /number of sides/],
  ['2d6 +', 5, /a number, a die/],
  ['2d6 y', 4, /found "y"/],
  ['1 2', 2, /an operator/],
  ['1d6.5', 3, /found "\."/],
  ['(d6', 3, /expected "\)"/],
  ['d0', 1, /at least 1 side/],
  ['1d1!', 3, /cannot explode/],
  ['dF!', 2, /cannot explode/],
  ['2d6kh3', 3, /3 of 2 dice/],
  ['d6!!!', 4, /only one explosion/],
  ['4d6r1r2', 5, /only one reroll/],
  ['1d6x6', 3, /"\*" or "!"/],
  ['4d6k3x2', 5, /"\*" or "!"/],
  ['1d6x>4', 3, /"\*" or "!"/],
  ['1d6x', 3, /"\*" or "!"/],
  ['1d6r<7', 3, /never end/],
  ['1d1r', 3, /never end/],
  ['1d6!>0', 3, /never end/],
  ['1d2!r1', 3, /never end/],
  ['1d10000000!>1', 0, /throws on average/],
  ['4d6f1', 3, /need successes/],
  ['4d6>', 4, /a number/],
  ['d6min4max3', 6, /below min/],
  ['6/(1d6-1)', 1, /divisor could be 0/],
  ['6/1dF', 1, /divisor could be 0/],
  ['(1d4-2)d6', 0, /negative or a fraction/],
  ['(1d4/2)d6', 0, /negative or a fraction/],
  ['(1d4!)d6', 0, /10000 dice/],
  ['(100d100)d6', 0, /10000 dice/],
  ['(1d4)d6kh5', 7, /5 of 4 dice/],
  ['{4d6}kh', 0, /two or more totals/],
  ['{1,2}k3', 5, /3 of 2 totals/],
  ['min(1)', 0, /two or more values/],
  ['floor 1', 6, /expected "\("/],
  ['d6[fire', 7, /expected "\]"/],
  ['1 + @str', 4, /variables.str must be a finite number/],
  ['@constructor', 0, /finite number/],
  ['{'.repeat(33), 32, /32 levels/],
  ['🎲', 0, /found "🎲"/],
  ['5000d6+5001d6', 7, /10000 dice/],
  ['('.repeat(33), 32, /32 levels/],
  ['1'.padEnd(1001), 1000, /1000 characters/],
  ['9'.repeat(400), 0, /2\^53/],
  ['99999999*99999999', 8, /2\^53/],
])('bad notation %# is refused at its position, with nothing drawn', (notation, position, message) => {
  const roll = () => new Generator(() => NaN).roll(notation);
  expect(roll).toThrow(message);
  expect(roll).toThrow(
    expect.objectContaining({ name: 'RangeError', position, message: expect.stringContaining(`position ${position}`) }),
  );
});

const faces = (...values) => giving(...values.map((value) => (value - 0.5) / 6));

test.each([
  ['2d6r<3', [1, 2, 5, 3], '2d6r<3 [(1r), (2r), 5, 3] = 8'],
  ['1d6ro', [1, 1], '1d6ro [(1r), 1] = 1'],
  ['1d6!r1', [6, 1, 2], '1d6!r1 [6!, (1r), 2] = 8'],
  ['2d6!!kh1', [6, 6, 2, 5], '2d6!!kh1 [6!+6!+2->14, (5)] = 14'],
  ['1d6!p', [6, 6, 1], '1d6!p [6!, 6!->5, 1->0] = 11'],
  ['1d6max5!', [6, 2], '1d6max5! [6!->5, 2] = 7'],
  ['4d6>=5f1d1', [1, 1, 5, 3], '4d6>=5f1d1 [(1), 1_, 5*, 3] = 0'],
  [' (1d6)d6[fire]  +\n1', [2, 3, 4], '(1d6 [2])d6 [3, 4][fire] + 1 = 8'],
  ['{1d6, 2d6}kh', [5, 1, 2], '{1d6 [5], 2d6 [(1), (2)]}kh = 5'],
])('%j on the faces %j', (notation, values, text) => {
  expect(
    faces(...values)
      .dice(notation)
      .next(),
  ).toStrictEqual({ ...faces(...values).roll(notation), text });
});

test('dice have further keys only where those apply', () => {
  expect(faces(1, 2, 6, 1, 3).roll('1d6r1min3[a] + (1d6!!>5>6[b] + 1d6)[c]').dice).toStrictEqual([
    { sides: 6, value: 1, kept: false, rerolled: true, label: 'a' },
    { sides: 6, value: 3, kept: true, faces: [2], label: 'a' },
    { sides: 6, value: 7, kept: true, faces: [6, 1], score: 1, label: 'b' },
    { sides: 6, value: 3, kept: true, label: 'c' },
  ]);
});

test('variables are read once, by their exact names', () => {
  const variables = { str: 3, Str: 100, stats: { stärke: -1 }, half: 0.5, level: 2 };
  const dice = giving(0.5).dice('(@level)d6 * @half + @str + @stats.stärke', variables);
  variables.str = 9;
  expect([dice.next().total, dice.min, giving(0).roll('@str', variables).total]).toEqual([6, 3, 9]);
  expect(() => giving(0).roll('@a', { a: true })).toThrow(/variables.a must be a finite number or notation, got true/);
  expect(['1d6', '2d6'].map(Generator.prototype.roll, giving(0.5)).map(({ total }) => total)).toEqual([4, 8]);
});

test('any text rolls within its bounds, or is refused with its position and nothing drawn', () => {
  const token = fc.constantFrom(
    ...'dddDF%!+-*/()0123466 <>=xkrf,',
    ...'kh dl d6 d6 2d8 3d4 999 ro !! !p min max -L [a] @a { } abs( floor( (d4) \u2212 cs rr mi ma e 1.5 3d [[ ]] # a @b @a-b 7(2d6) d( df'.split(
      ' ',
    ),
  );
  const notation = fc.oneof(
    { weight: 3, arbitrary: fc.string({ unit: token, maxLength: 8 }) },
    { weight: 3, arbitrary: notations({ explodes: true }) },
    fc.string({ unit: token, size: 'large' }),
    fc.string({ unit: 'binary' }),
  );
  const rng = new Generator('fuzz', { source: 'xoshiro128' });
  let rolled = 0;
  const property = fc.property(notation, (text) => {
    const before = rng.fingerprint();
    let dice;
    try {
      dice = rng.dice(text, { a: 1.5, b: '1d4', 'a-b': 3 });
    } catch (error) {
      return (
        error.name === 'RangeError' &&
        error.position >= 0 &&
        error.position <= text.length &&
        rng.fingerprint() === before
      );
    }
    rolled++;
    const { min, max } = dice;
    return dice
      .next(5)
      .every(({ total }) => total >= min && total <= max && Math.abs(total) <= Number.MAX_SAFE_INTEGER);
  });
  fc.assert(property, { seed: 6, numRuns: 12_000 });
  expect(rolled).toBeGreaterThan(3000);
});

test('remembered notation follows its variables, and shares no result', () => {
  const rng = giving(0);
  expect([1, 2, 1].map((a) => rng.roll('d6 + @a', { a }).total)).toEqual([2, 3, 2]);
  expect(() => rng.roll('d6 + @a')).toThrow(/variables.a/);
  rng.roll('d6').dice[0].value = 9;
  expect(
    range(600).filter((i) => rng.roll(`d6 + ${i % 300}`).total !== 1 + (i % 300) || rng.roll('d6').dice[0].value !== 1),
  ).toEqual([]);
});
