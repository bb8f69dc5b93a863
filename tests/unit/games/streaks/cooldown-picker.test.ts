import { Generator } from '../../../../src';
import { FALSE_ALARM, chiSquareP, expectChances, range } from '../../../support/statistics';

test('no item repeats within its cooldown over 10^6 picks', () => {
  const picks = new Generator('cool').cooldownPicker(8, { cooldown: 3, normalize: false }).next(1e6);
  const repeatsAt = (gap) => picks.some((pick, i) => pick === picks[i - gap]);
  expect([1, 2, 3, 4].map(repeatsAt)).toEqual([false, false, false, true]);
});

test.each([
  [15, {}],
  [6, { cooldown: 1, recovery: 4, multiplier: 2, normalize: false, weights: [1, 2, 3, 4, 5, 0] }],
  [6, { cooldown: 0, recovery: 4, multiplier: 1 }],
  [4, { cooldown: 2, recovery: 0 }],
])('%i items with %j are picked as the formula says', (n, options) => {
  const { cooldown = 3, recovery = 5, multiplier = 1.5, normalize = true, weights = Array(n).fill(1) } = options;
  const factor = (s) =>
    s > recovery ? 0 : multiplier ** -s - (normalize && s ? (s / recovery) * multiplier ** -recovery : 0);
  const picker = new Generator(n).cooldownPicker(n, options);
  const draws = 100_000;
  // Each pick is placed within the model's chances for that moment. If the model holds, the places are even.
  const jitter = new Generator('jitter');
  const bins = Array(50).fill(0);
  let counters = Array(n).fill(0);
  for (let i = 0; i < draws; i++) {
    const pick = picker.next();
    const byRecency = range(n).sort((a, b) => counters[a] - counters[b]);
    const weightOf = (item) => weights[item] * factor(counters[item]);
    const sum = (items) => items.reduce((total, item) => total + weightOf(item), 0);
    if (weightOf(pick) === 0) throw new Error(`pick ${i} was barred`);
    bins[
      Math.floor(
        (50 * (sum(byRecency.slice(0, byRecency.indexOf(pick))) + jitter.random() * weightOf(pick))) / sum(byRecency),
      )
    ]++;
    counters = counters.map((s, item) => (item === pick ? cooldown + recovery : Math.max(0, s - 1)));
  }
  expect(chiSquareP(bins, Array(50).fill(1 / 50))).toBeGreaterThan(FALSE_ALARM);
});

test('when nothing has weight left, the item that has waited longest comes', () => {
  const picks = new Generator(1).cooldownPicker('abcd', { cooldown: 2, recovery: 1, weights: [0, 1, 1, 1] }).next(9);
  expect(picks).toEqual(Array(3).fill(picks.slice(0, 3)).flat());
  expect(picks.slice(0, 3).sort()).toEqual(['b', 'c', 'd']);
});

test('ignoreState goes by the plain weights, and is still recorded', () => {
  const picker = new Generator(1).cooldownPicker(2, { cooldown: 1, weights: [1, 3] });
  expectChances(() => [picker.next({ ignoreState: true }), picker.peekIndex()], { '0,1': 1, '1,0': 3 }, 20_000);
});

test('reset forgets the picks', () => {
  const picker = new Generator(1).cooldownPicker(2, { cooldown: 1 });
  expectChances(() => picker.reset().next() === picker.reset().next(), { true: 1, false: 1 }, 10_000);
});

test.each([
  { cooldown: 3 },
  { cooldown: 1, weights: [1, 0, 0] },
  { recovery: -1 },
  { multiplier: 0.5 },
  { normalise: true },
  { weights: [0, 0, 0] },
])('%j is refused', (options) => {
  expect(() => new Generator(1).cooldownPicker(3, options)).toThrow(/^cooldownPicker: .* must be/);
});

test('the default cooldown shrinks to fit the items that have weight', () => {
  expect(new Generator(1).cooldownPicker(5, { weights: [1, 0, 0, 0, 0] }).next(3)).toEqual([0, 0, 0]);
});
