import { Generator, SnapshotError } from '../../../../src';
import { arrangements, expectEven, range } from '../../../support/statistics';
import { takeWarnings } from '../../../support/warnings';

test.each([2, 5])('over 10^6 draws from %i cards, each comes once a round and none twice in a row', (n) => {
  const cards = new Generator(n).deck(range(n)).next(1e6);
  expect(cards.findIndex((card, i) => card === cards[i - 1])).toBe(-1);
  expect(range(1e6 / n).findIndex((round) => new Set(cards.slice(round * n, round * n + n)).size !== n)).toBe(-1);
});

test('all allowed pairs of rounds are equally likely', () => {
  const rng = new Generator('rounds');
  const orders = arrangements(range(3));
  const allowed = orders.flatMap((a) => orders.filter((b) => b[0] !== a[2]).map((b) => [a, b]));
  expectEven(() => rng.deck(range(3)).next(6), allowed, 20_000);
});

test('remaining counts a round down to 0, and reset refills it', () => {
  const deck = new Generator(1).deck('abc');
  expect(range(5).map(() => (deck.next(), deck.remaining))).toEqual([2, 1, 0, 2, 1]);
  expect([deck.reset().remaining, deck.next(3).sort()]).toEqual([3, ['a', 'b', 'c']]);
  expect(new Generator(1).deck('a').next(2)).toEqual(['a', 'a']);
});

test('without reshuffle it runs out', () => {
  const deck = new Generator(1).deck('a', { reshuffle: false });
  expect([deck.next(), deck.peek(), deck.next(), deck.remaining, deck.reset().next()]).toEqual([
    'a',
    undefined,
    undefined,
    0,
    'a',
  ]);
});

test.each(['deck', 'cooldownPicker'])(
  "a %s's peek foretells next and changes nothing, whatever is drawn in between",
  (method) => {
    const [plain, peeking] = [false, true].map((peeks) => {
      const rng = new Generator('peek');
      const helpers = [rng[method](range(6)), rng[method](range(6))];
      return range(40).map((turn) => {
        const helper = helpers[(turn + 1) % 2];
        const foretold = peeks ? helper.peek() : null;
        const between = rng.weightPower(1 + turn).random();
        const item = helper.next();
        if (peeks) expect(item).toBe(foretold);
        return [between, item];
      });
    });
    expect(peeking).toEqual(plain);
  },
);

test('it keeps its own copy of the list, and follows a reseed', () => {
  const rng = new Generator(1);
  const cards = range(9);
  const deck = rng.deck(cards);
  cards.fill(0);
  rng.reseed(2);
  expect(deck.reset().next(9)).toEqual(new Generator(2).shuffle(range(9)));
});

describe.each([
  ['deck', (rng, items) => rng.deck(items)],
  ['cooldownPicker', (rng, items) => rng.cooldownPicker(items)],
  ['lootTable', (rng, items) => rng.lootTable(items.map((item) => ({ item, weight: 1 })))],
  ['sampler', (rng, values) => rng.sampler({ kind: 'set', values })],
])('the snapshot of a %s', (_, make) => {
  const move = (from, to) => () => make(new Generator(1), to).restore(JSON.stringify(make(new Generator(2), from)));

  test.each([
    [
      ['a', 'b'],
      ['a', 'c'],
    ],
    [
      ['a', 'b'],
      ['b', 'a'],
    ],
    [['a'], ['a', 'a']],
    [[1], ['1']],
    [[{ id: 1 }], [{ id: 2 }]],
    [[{ rank: 1 }], [{ rank: 2 }]],
    [[[1, 2]], [[1, 3]]],
  ])('of %j is refused by %j', (from, to) => {
    expect(move(from, to)).toThrow(SnapshotError);
    expect(move(from, to)).toThrow(/different list/);
  });

  test.each([
    [
      ['__proto__', 'constructor'],
      ['__proto__', 'constructor'],
    ],
    [[{ id: 'axe', damage: 5 }], [{ id: 'axe', damage: 6 }]],
    [[{ a: 1, b: 2 }], [{ b: 2, a: 1 }]],
    [[() => 1], [() => 2]],
  ])('of %j is taken by %j', (from, to) => {
    expect(move(from, to)().save()).toEqual(make(new Generator(2), from).save());
  });
});

test("another helper's snapshot is refused", () => {
  const rng = new Generator(1);
  expect(() => rng.deck('ab').restore(rng.cooldownPicker('ab').save())).toThrow(/kind must be "deck"/);
});

test('cards are not lost when a reshuffle throws halfway through a deal', () => {
  const rng = new Generator(1);
  const deck = rng.deck('abc');
  const first = deck.next();
  rng.weightCustom(() => 2);
  expect(() => deck.next(2)).toThrow(RangeError);
  rng.unweighted();
  expect([first, ...deck.next(2)].sort()).toEqual([...'abc']);
  expect(takeWarnings()).toEqual([expect.stringMatching(/no density/)]);
});
