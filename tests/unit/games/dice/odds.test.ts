import fc from 'fast-check';
import { Generator } from '../../../../src';
import { Budget } from '../../../../src/games/dice/chances';
import { notations } from '../../../support/notations';
import { FALSE_ALARM, chiSquareP, tally } from '../../../support/statistics';

const rng = new Generator('odds', { source: 'xoshiro128' });

function diceOrSkip(notation) {
  try {
    return rng.dice(notation);
  } catch {
    return fc.pre(false);
  }
}

/** Rolls every sequence of faces, and so finds each total's chance with none of the code that computes odds. */
function enumerated(notation) {
  const chances = new Map();
  const scripted = new Generator(() => 0);
  for (let path = [], rolls = 0; ; rolls++) {
    fc.pre(rolls < 20_000);
    let thrown = 0;
    scripted._stream.source().below = (sides) => (path[thrown++] ??= { sides, face: 0 }).face;
    const { total } = scripted.roll(notation);
    chances.set(total, (chances.get(total) ?? 0) + path.reduce((chance, { sides }) => chance / sides, 1));
    while (path.length > 0 && ++path.at(-1).face === path.at(-1).sides) path.pop();
    if (path.length === 0) return [...chances].sort(([a], [b]) => a - b);
  }
}

test('computed odds equal those of listing every roll', () => {
  const property = fc.property(notations({ explodes: false }), (notation) => {
    const dice = diceOrSkip(notation);
    const rows = enumerated(notation);
    expect(dice.odds()).toEqual(rows.map(([total, chance]) => ({ total, chance: expect.closeTo(chance, 11) })));
    expect([dice.min, dice.max]).toEqual([rows[0][0], rows.at(-1)[0]]);
    expect(dice.mean).toBeCloseTo(
      rows.reduce((sum, [total, chance]) => sum + total * chance, 0),
      10,
    );
    expect(dice.atLeast(1)).toBeCloseTo(
      rows.reduce((sum, [total, chance]) => sum + (total >= 1 ? chance : 0), 0),
      11,
    );
  });
  fc.assert(property, { seed: 7, numRuns: 600 });
});

test.each(
  `1d6! 3d6!>4 2d4!<2 3d6!! 2d6!p 2d4!!p 4d6!kh3 3d4!dl1 3d4!dh2 3d4!>2kl2 3d4!pkh2 3d4!p>2dl1 4d6r<3! 3d6ro6!kh2 3d6!max4kh2
   2d6!!min3max9kh1 10d10!>=9>=8f1 5d6!k3>4f1 3d6!!kh2>7 (1d4)d6!kh2 {1d8!,1d6!}kh floor(2d6!/3) 1d100r<100 4dFr (1d4)d(1d6) 2d(1d3+2)e3kh1`.split(
    /\s+/,
  ),
)('the odds of %s fit its rolls', (notation) => {
  const dice = rng.fork(notation).dice(notation);
  const from = rng.fork(notation);
  const rolls = 40_000;
  const counts = tally(rolls, () => from.roll(notation).total);
  const rows = dice.odds();
  expect(rows.reduce((sum, { chance }) => sum + chance, 0)).toBeCloseTo(1, 11);
  expect(rows.reduce((sum, { total, chance }) => sum + total * chance, 0)).toBeCloseTo(dice.mean, 9);
  expect(rows.map(({ total }) => String(total))).toEqual(expect.arrayContaining([...counts.keys()]));
  // Rare totals are pooled with the likeliest.
  const bins = rows
    .filter(({ chance }) => chance * rolls > 20)
    .sort((a, b) => b.chance - a.chance)
    .slice(1);
  const withRest = (values, all) => [...values, all - values.reduce((a, b) => a + b, 0)];
  if (bins.length === 0) return expect(counts.size).toBe(1);
  const observed = withRest(
    bins.map(({ total }) => counts.get(String(total)) ?? 0),
    rolls,
  );
  expect(
    chiSquareP(
      observed,
      withRest(
        bins.map(({ chance }) => chance),
        1,
      ),
    ),
  ).toBeGreaterThan(FALSE_ALARM);
});

test('known values', () => {
  expect(rng.dice('1d1000000').odds()[999_999]).toEqual({ total: 1e6, chance: 1e-6 });
  expect(rng.dice('4d6kh3').odds().at(-1)).toEqual({ total: 18, chance: expect.closeTo(21 / 1296, 14) });
  expect(['1d6!', '1d6!p', '100d100', '1000d1000 + 2'].map((notation) => rng.dice(notation).mean)).toEqual(
    [4.2, 4, 5050, 500_502].map((mean) => expect.closeTo(mean, 10)),
  );
  // The highest and the lowest ten mirror each other.
  expect(rng.dice('20d20kh10').mean + rng.dice('20d20kl10').mean).toBeCloseTo(210, 9);
  expect(rng.dice('100d100').atLeast(5051) + rng.dice('100d100').atLeast(5050)).toBeCloseTo(1, 11);
});

test.each([
  ['1d6!', 1, Infinity],
  ['-1d6!', -Infinity, -1],
  ['1d6!<3', 3, Infinity],
  ['1d6!!max9', 1, 9],
  ['20d20!kh20', 20, 400],
  ['1d6!kl1', 1, 5],
  ['1d6!>6', 1, 6],
  ['0 * 1d6!', 0, 0],
  ['ceil(3/1d4!)', 1, 3],
  ['floor(1 - 3/1d4!)', -2, 0],
  ['floor(300/1d4!)', 0, 300],
  ['3d6!p=1dl1', 4, 18],
  ['-3d6!p=1dl1', -18, -4],
  ['abs(2 * 1d2 - 3)', 1, 1],
  ['10000d1000000', 1e4, 1e10],
])('%s runs from %p to %p', (notation, min, max) => {
  expect([rng.dice(notation).min, rng.dice(notation).max]).toEqual([min, max]);
});

test.each(['d%!>6dl1', '4d20!p>3dl1', '1000d6dl1'])(
  'the odds of %s are refused before the work is done',
  (notation) => {
    const spend = jest.spyOn(Budget.prototype, 'spend');
    expect(() => rng.dice(notation).odds()).toThrow(/simple enough for its odds/);
    const spent = spend.mock.calls.reduce((sum, [steps]) => sum + steps, 0);
    spend.mockRestore();
    expect(spent).toBeLessThan(2e7);
  },
);

test.each(['1000d1000', '1d1000000000', '1d100000*1d100000', '10000d100kh5000', '1d1390/1d1390'])(
  'the odds of %s are refused, and it still rolls',
  (notation) => {
    const dice = rng.dice(notation);
    expect(() => dice.odds()).toThrow(/simple enough for its odds/);
    expect(dice.next().total).toBeGreaterThanOrEqual(dice.min);
  },
);
