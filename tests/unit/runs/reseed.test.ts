import { Generator, Run, saveable } from '../../../src';
import { HELPERS } from '../../support/catalogue.mjs';
import { buildRun, playRunRounds } from '../../support/game.mjs';
import { xorshift } from '../../support/sources';
import { expectEven, expectFit, range } from '../../support/statistics';

const CARDS = [...'abcdef'];
const wrap = (deck) => ({
  next: (n) => deck.next(n),
  save: () => ({ deck: deck.save() }),
  restore: (data) => deck.restore(data.deck),
});

describe.each([
  ['a deck', (rng) => rng.deck(CARDS)],
  ['a pile', (rng) => rng.fork(1).pile(CARDS)],
  ['a set', (rng) => rng.sampler({ kind: 'set', values: CARDS, replacement: false })],
  ['a picker', (rng) => rng.cooldownPicker(CARDS, { cooldown: 2, recovery: 0 })],
  ['a deck within an own part', (rng) => wrap(rng.deck(CARDS))],
])('the next card of %s is uniform among those left', (_, make) => {
  test.each([
    ['as a part', make, (run) => run.parts],
    ['in a kept group that waits', undefined, (run) => run.keep('it', make)],
  ])('%s, and the original is untouched', (_, build, get) => {
    const played = new Run(1, build);
    const dealt = get(played).next(2);
    const run = played.copy();
    expectEven(
      (seed) => get(run.copy({ reseed: seed })).next(),
      CARDS.filter((card) => !dealt.includes(card)),
      1200,
    );
    expect([run.save(), get(run).next(9)]).toEqual([played.save(), get(played).next(9)]);
  });
});

test('between rounds, the last card still does not come first', () => {
  const run = new Run(1, (rng) => rng.deck('abc'));
  const [first, second] = run.parts.next(3);
  expectEven((seed) => run.copy({ reseed: seed }).parts.next(), [first, second], 600);
});

test('every generator is drawn anew, those made later included', () => {
  const run = new Run(1, (rng) => ({ combat: rng.fork('combat'), other: new Generator(5, { source: xorshift }) }));
  run.stream('used').random();
  run.keep('used', (rng) => rng).random();
  run.keep('as built', (rng) => rng);
  const draws = (each) =>
    [
      each.rng,
      each.rng.fork('x'),
      ...Object.values(each.parts),
      ...['used', 'later'].map((label) => each.stream(label)),
      ...['used', 'as built', 'later'].map((label) => each.keep(label, (rng) => rng)),
    ].map((rng) => rng.random());
  const all = [
    run.copy(),
    run.copy({ reseed: 1 }),
    run.copy({ reseed: 2 }),
    run.copy({ reseed: 1 }).copy({ reseed: 1 }),
  ];
  expect(new Set(all.flatMap(draws)).size).toBe(36);
  expect(draws(run.copy({ reseed: '1' }))).toEqual(draws(run.copy({ reseed: 1 })));
});

test('what a player could know stays', () => {
  const goblin = (rng) => ({
    hp: saveable(rng.randomInt(1e9)),
    moves: rng.deck(rng.sample(1000, 3)),
    fur: rng.noise('fur'),
  });
  const build = (rng) => ({
    pile: rng.pile(CARDS),
    crit: rng.fairChance(1e-6),
    loot: rng.lootTable([
      { item: 1, weight: 1 },
      { item: 2, weight: 0, pity: 9 },
    ]),
    hero: saveable({ hp: 3 }),
    low: rng.fork(1).weightFront(),
  });
  const reports = new Set();
  const run = new Run(1, build, { onUnsaved: (message) => reports.add(message.match(/the build of (\S+)/)[1]) });
  const { pile, crit, loot, hero } = run.parts;
  void [pile.discard(pile.next()), crit.next(3), loot.next(4), hero.value.hp++];
  run.keep('seen', goblin);
  const known = (each, { parts } = each, seen = each.keep('seen', goblin)) => [
    [parts.pile.discards, parts.pile.peek(9).sort(), parts.crit.save(), parts.loot.save(), parts.hero.value],
    [parts.low.save().curve, seen.hp.value, seen.moves.save().keys, each.keep('later', goblin).fur.at(0.3)],
    [each.rng, each.rng.fork('a'), each.stream('b'), parts.low].map((rng) => rng.noise('h').at(0.3)),
    [each.seed, each.rng.scatter('t', { spacing: 2 }).nearest(0, 0), each.changes],
  ];
  const copy = run.copy({ reseed: 1 });
  expect([known(copy.copy()), known(copy.copy({ reseed: 2 })), known(copy)]).toEqual(Array(3).fill(known(run)));
  expect([...reports]).toEqual(['keep(seen)']);
});

test.each([
  [{ distribution: 'exponential', mean: 1000 }, (x) => 1 - Math.exp(-x / 1000)],
  [{ distribution: 'uniform', min: 0, max: 1000 }, (x) => x / 900],
])('a pending delay of %j is drawn given the time that has passed', (interval, cdf) => {
  const run = new Run(1, (rng) => rng.eventProcess({ interval, maxEvents: 1 }));
  expect(run.parts.advance(100)).toEqual([]);
  expectFit((seed) => run.copy({ reseed: seed }).parts.advance(1e6)[0].time - 100, cdf, 3000);
});

test.each([undefined, () => 1])('case %#: a reservoir no longer knows which item gets in next', (weight) => {
  const run = new Run(1, (rng) => rng.reservoir(1, weight));
  range(3).forEach((item) => run.parts.add(item));
  const firstToGetIn = (seed, { parts } = run.copy({ reseed: seed })) =>
    range(1e4).find((item) => parts.add(-item - 1).result()[0] < 0);
  expect(new Set(range(40).map((seed) => firstToGetIn(seed))).size).toBeGreaterThan(2);
});

test('the copy is a run like any other, and can go back to the real one', () => {
  const goblin = (rng) => rng.deck(CARDS);
  const goOn = (each) => [playRunRounds(each, 3, 6), each.keep(1, goblin).next(9), each.keep(2, goblin).next(9)];
  const run = new Run(1, buildRun);
  playRunRounds(run, 0, 3);
  run.keep(1, goblin).next();
  const copy = run.copy({ reseed: 1 });
  const snapshot = JSON.stringify(copy);
  const expected = goOn(copy);
  expect([goOn(Run.from(snapshot, buildRun)), goOn(copy.restore(snapshot))]).toEqual([expected, expected]);
  expect(goOn(copy.restore(run.save()))).toEqual(goOn(run));
});

test('a bad seed is refused, and the arguments of map are none', () => {
  const run = new Run(1);
  expect(() => run.copy({ reseed: null })).toThrow(/copy: reseed must be/);
  expect([5].map(run.copy, run)[0].fingerprint()).toBe(run.fingerprint());
});

test('a monster that was rolled back is still to come', () => {
  const monster = (rng) => saveable(rng.random());
  const onUnsaved = jest.fn();
  const run = new Run(1, undefined, { onUnsaved });
  const snapshot = run.save();
  const imagine = () => run.copy({ reseed: 1 }).keep('m', monster).value;
  const before = imagine();
  const real = run.keep('m', monster).value;
  expect([imagine(), (run.restore(snapshot), imagine())]).toEqual([real, before]);
  expect(onUnsaved.mock.calls).toEqual([[expect.stringContaining('the build of keep(m) draws its starting values')]]);
});

test.each(Object.entries(HELPERS))('it does not matter whether an unused kept %s was asked for', (_, { make, use }) => {
  const monster = (rng) => ({ helper: make(rng), health: saveable(12), own: wrap(rng.fork(1).deck(CARDS)) });
  const imagine = (run, { helper, own } = run.copy({ reseed: 1 }).keep('m', monster)) => [use(helper, 1), own.next(6)];
  const [asked, other] = [new Run(1), new Run(1)];
  asked.keep('m', monster);
  expect(imagine(asked)).toEqual(imagine(other));
});

test('what a kept function holds stays known', () => {
  const level = (rng, tiles = rng.randomBytes(8)) => ({ map: () => tiles });
  const run = new Run(1);
  const { map } = run.keep('level', level);
  expect(run.copy({ reseed: 1 }).keep('level', level).map()).toEqual(map());
});
