import fc from 'fast-check';
import { Run, SnapshotError, saveable } from '../../../src';
import { HELPERS } from '../../support/catalogue.mjs';
import { newPurse } from '../../support/game.mjs';
import { isRefusedBy, mutationsOf } from '../../support/mutation';
import { range } from '../../support/statistics';
import { STORES, hasNestedArray } from '../../support/stores';

const goblin = (rng) => ({ crit: rng.fairChance(0.25), moves: rng.deck('abcde'), hp: saveable({ now: 9 }) });
const fight = ({ crit, moves, hp }) => [crit.next(3), moves.next(2), hp.value.now--];

function withGoblins(ids = [7, 8]) {
  const run = new Run('keep');
  for (const id of ids) fight(run.keep('goblin', id, goblin));
  return run;
}

test('it builds once, from a generator that is unrelated to forks, streams and the state of the root', () => {
  const run = new Run(1);
  const build = jest.fn((rng) => rng);
  const kept = run.keep('a', 1, build);
  expect([run.keep('a', '1', build) === kept, build.mock.calls.length]).toEqual([true, 1]);
  const seeds = [kept, run.stream('a', 1), run.keep('a', 2, build), new Run(2).keep('a', 1, build)].map(
    (rng) => rng.seed,
  );
  expect(new Set([...seeds, run.rng.fork('\0keep', 'a', 1).seed]).size).toBe(5);
  const other = new Run(1);
  other.rng.reseed(5);
  expect(other.keep('a', 1, build).seed).toBe(kept.seed);
});

test.each(Object.entries(HELPERS))('a kept %s survives a store, a copy and a rollback', (_, { make, use }) => {
  const turns = (run, from, to) => range(to - from).map((turn) => use(run.keep('it', make), from + turn));
  const run = new Run(1);
  const empty = run.save();
  const first = turns(run, 0, 4);
  const snapshot = run.save();
  const others = [Run.from(STORES['leaves gaps'](snapshot)), run.copy()];
  const expected = turns(run, 4, 9);
  expect([...others, run.restore(snapshot)].map((each) => turns(each, 4, 9))).toEqual(Array(3).fill(expected));
  expect([run.restore(empty).save(), turns(run, 0, 4), hasNestedArray(snapshot)]).toEqual([empty, first, false]);
});

test('a generator that only a kept function holds is saved', () => {
  const build = (rng) => ({ attack: () => rng.roll('1d100').total });
  const run = new Run(1);
  run.keep('a', build).attack();
  expect(run.copy().keep('a', build).attack()).toBe(run.keep('a', build).attack());
});

test('a group that waits is in every save and fingerprint exactly as if it had been asked for', () => {
  const look = (run) => [JSON.stringify(run), run.fingerprints(), run.fingerprints({ content: true })];
  const run = withGoblins([8, 7, 9]);
  const loaded = Run.from(Run.from(run.save()).copy().save());
  expect(look(loaded)).toEqual(look(run));
  loaded.keep('goblin', 9, goblin);
  expect(look(loaded)).toEqual(look(run));
  expect(look(loaded.release('goblin', 7))).toEqual(look(run.release('goblin', 7)));
  expect(Object.keys(run.fingerprints())).toContain('keep(goblin, 8).moves');
});

test('a group that is as built counts as absent, and what an older reader would lose has a new version', () => {
  const run = new Run(1);
  const before = [run.save(), run.fingerprint({ content: true })];
  run.keep('goblin', 7, goblin).moves.peek();
  expect([run.save(), run.fingerprint({ content: true })]).toEqual(before);
  expect([run.save().version, withGoblins().save().version]).toEqual([1, 2]);
});

test.each([
  ['a helper', ({ moves }) => moves.next()],
  ['a setter', ({ crit }) => (crit.chance = 0.5)],
  ['a restore', ({ crit }) => crit.restore({ ...crit.save(), misses: 2 })],
  ['its data', ({ hp }) => hp.value.now--],
  ['new data', ({ hp }) => (hp.value = { now: 1 })],
])('a group that was rolled back is as built for its holder, and saved again after %s', (_, change) => {
  const [run, fresh] = [new Run(1), new Run(1)];
  const snapshot = run.save();
  const held = run.keep('goblin', goblin);
  fight(held);
  run.restore(snapshot);
  change(held);
  change(fresh.keep('goblin', goblin));
  expect(run.save()).toEqual(fresh.save());
  expect(run.keep('goblin', (rng) => goblin(rng))).toBe(held);
});

test('streams and groups that were rolled back cost saves and restores nothing', () => {
  const run = new Run(1);
  const snapshot = run.save();
  const streams = range(50).map((id) => run.stream(id));
  const groups = range(50).map((id) => run.keep(id, goblin));
  streams.forEach((rng) => rng.random());
  groups.forEach(fight);
  run.restore(snapshot);
  const spies = [
    ...streams.map((rng) => jest.spyOn(rng._stream, 'state')),
    ...groups.map(({ moves }) => jest.spyOn(moves, 'save')),
  ];
  run.restore(run.save()).fingerprint();
  expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([]);
});

describe('labels that a guessed frame gave to another monster', () => {
  const orc = (rng) => rng.deck('abc');
  const troll = (rng) => rng.deck('xyz');

  test('are built anew after the rollback', () => {
    const run = new Run(1);
    const snapshot = run.save();
    run.keep('monster', 1, orc).next();
    expect(run.restore(snapshot).keep('monster', 1, troll).next(9)).toEqual(
      new Run(1).keep('monster', 1, troll).next(9),
    );
  });

  test('get their old state back', () => {
    const run = new Run(1);
    run.keep('monster', 1, orc).next();
    const snapshot = run.save();
    run.release('monster', 1).keep('monster', 1, troll).next(2);
    expect(run.restore(snapshot).save()).toEqual(snapshot);
    expect(run.keep('monster', 1, orc).next(9)).toEqual(Run.from(snapshot).keep('monster', 1, orc).next(9));
  });
});

test('a patch migrates a group when it is asked for, or at once for its holder', () => {
  const patched = (rng) => ({ moves: rng.deck('abcdef'), hp: saveable({ now: 9, mana: 2 }), purse: newPurse() });
  const snapshot = withGoblins([7]).save();
  const loaded = Run.from(snapshot);
  expect(loaded.changes).toEqual([]);
  const inPlace = new Run('keep');
  const groups = [loaded, inPlace].map((run) => run.keep('goblin', 7, patched));
  inPlace.restore(snapshot);
  expect(groups.map(({ moves, hp }) => [moves.remaining, hp.value])).toEqual(Array(2).fill([4, { now: 8, mana: 2 }]));
  expect(inPlace.changes).toEqual(loaded.changes);
  expect(loaded.changes).toEqual([
    { part: 'keep(goblin, 7).moves', change: 'added', item: 'f' },
    { part: 'keep(goblin, 7).hp', change: 'added', item: 'mana' },
    { part: 'keep(goblin, 7).purse', change: 'added' },
    { part: 'keep(goblin, 7).crit', change: 'removed' },
  ]);
});

test('state that cannot be migrated goes on waiting', () => {
  const run = new Run(1);
  run.keep('a', (rng) => rng.reservoir(2)).add(1);
  const loaded = Run.from(run.save());
  expect(() => loaded.keep('a', (rng) => rng.reservoir(3))).toThrow(SnapshotError);
  expect(loaded.keep('a', (rng) => rng.reservoir(2)).result()).toEqual([1]);
});

test("an own part's restore may ask for kept parts", () => {
  const world = {
    goblins: [],
    save: () => world.goblins.map(({ id }) => id),
    restore: (ids) => (world.goblins = ids.map((id) => ({ id, ...run.keep('goblin', id, goblin) }))),
  };
  const run = new Run(1, () => ({ world }));
  fight(world.restore([7])[0]);
  const snapshot = run.save();
  const expected = fight(world.goblins[0]);
  world.restore([]);
  run.release('goblin', 7).restore(snapshot);
  expect(fight(world.goblins[0])).toEqual(expected);
});

test('a custom curve that was set in play goes into a copy', () => {
  const run = new Run(1);
  const build = (rng) => rng;
  run.keep('a', build).weightCustom((u) => u / 2);
  expect(run.copy().keep('a', build).random()).toBe(run.keep('a', build).random());
});

test.each([
  ['a stream', (run) => run.stream('g').fairChance(0.5), /uses stream\(g\)/],
  ['the root for a helper', (run) => run.rng.fairChance(0.5), /uses \(root\)/],
  ['a draw of the root', (run) => saveable(run.rng.random()), /uses \(root\)/],
  ['a draw of a part', (run) => saveable(run.parts.deck.next()), /uses deck/],
  ["the run's data", (run) => ({ target: run.parts.hero }), /uses hero/],
  ["the run's own part", (run) => ({ target: run.parts.purse }), /uses purse/],
  ['plain data', () => ({ hp: 3 }), /"keep\(a\).hp" must be.*saveable/],
])('a build that uses %s is refused, and nothing has changed', (_, build, message) => {
  const run = new Run(1, (rng) => ({ deck: rng.fork(1).deck('ab'), hero: saveable({}), purse: newPurse() }));
  run.rng.random();
  const before = run.save();
  expect(() => run.keep('a', () => build(run))).toThrow(message);
  expect(run.save()).toEqual(before);
  expect(run.rng.random()).toBe(Run.from(before).rng.random());
});

test('labels and build are checked', () => {
  expect(() => new Run(1).keep(goblin)).toThrow(/keep: labels must be one or more/);
  expect(() => new Run(1).keep('goblin', 7)).toThrow(/build, must be a function/);
  expect(() => new Run(1).keep(undefined, goblin)).toThrow(/keep: label must be/);
});

test('a mutated snapshot loads whole, or throws SnapshotError and changes nothing', () => {
  const outcomes = new Set();
  const property = fc.property(mutationsOf(withGoblins().copy({ reseed: 1 }).save()), (snapshot) => {
    const run = withGoblins([8, 9]);
    if (isRefusedBy(run, snapshot)) {
      outcomes.add('refused');
      return;
    }
    outcomes.add('loaded');
    const loaded = Run.from(snapshot);
    for (const id of [7, 8, 9])
      expect(fight(run.keep('goblin', id, goblin))).toEqual(fight(loaded.keep('goblin', id, goblin)));
    expect(run.fingerprint()).toBe(loaded.fingerprint());
  });
  fc.assert(property, { seed: 18, numRuns: 600 });
  expect(outcomes.size).toBe(2);
});

test('a snapshot grows in step with its groups', () => {
  const [small, large] = [100, 1000].map((n) => JSON.stringify(withGoblins(range(n))).length / n);
  expect(large / small).toBeCloseTo(1, 1);
});

test("after a rollback, functions and own parts come from the real frame's build, in the same holder", () => {
  const monster = (notation) => (rng) => ({ hit: () => rng.roll(notation).total });
  const run = new Run(1);
  const snapshot = run.save();
  const held = run.keep('monster', monster('1'));
  held.hit();
  expect(run.restore(snapshot).keep('monster', monster('100'))).toBe(held);
  expect(held.hit()).toBe(100);
});

const ITEMS_BY_LEVEL = [
  ['cards', (rng, level) => rng.deck([{ id: 'stab', level }]), (deck) => deck.next().level],
  ['picks', (rng, level) => rng.cooldownPicker([{ id: 'stab', level }]), (picker) => picker.next().level],
  ['weighted items', (rng, level) => rng.weightedTable([{ id: 'a', level }], [1]), (table) => table.next().level],
  ['sets', (rng, level) => rng.sampler({ kind: 'set', values: [{ id: 'a', level }] }), (set) => set.next().level],
  ['drops', (rng, level) => rng.lootTable([{ id: 'gold', item: level }]), (loot) => loot.next()],
];

test.each([
  ...ITEMS_BY_LEVEL,
  ['rates', (rng, level) => rng.lootTable([{ item: 9, chance: () => +(level > 5) }]), (loot) => loot.drop()[0]?.item],
  ['mutators', (rng, level) => rng.sampler(() => level), (sampler) => sampler.next()],
  ['intervals', (rng, level) => rng.eventProcess({ interval: () => level }), (process) => process.advance(20)[0].time],
  ['curves', (rng, level) => rng.weightCustom(() => level / 10), (rng) => 10 * rng.random()],
])("after a rollback, %s come from the real frame's build, though their keys are the guess's", (_, make, use) => {
  const run = new Run(1);
  const snapshot = run.save();
  const play = (level) => use(run.keep('monster', (rng) => make(rng, level)));
  play(1);
  run.restore(snapshot);
  expect(play(9)).toBe(9);
});

test.each([...ITEMS_BY_LEVEL, ['functions', (_, level) => (level > 5 ? () => 9 : () => 1), (hit) => hit()]])(
  "after a server's snapshot, %s come from its monster's build, though their keys are the guess's",
  (_, make, use) => {
    const [server, client] = [new Run(1), new Run(1)];
    const monster = (run, level) => run.keep('monster', (rng) => ({ hp: saveable(0), part: make(rng, level) }));
    monster(server, 9).hp.value = 77;
    monster(client, 1).hp.value = 10;
    const { hp, part } = monster(client.restore(server.save()), 9);
    expect([hp.value, use(part)]).toEqual([77, 9]);
  },
);

test('a group that survives a rollback keeps its objects, though its build is written inline', () => {
  const run = new Run(1);
  const ask = () => run.keep('a', (rng) => ({ purse: newPurse(), hit: () => rng.random(), moves: rng.deck('abc') }));
  const held = { ...ask() };
  held.hit();
  run.restore(run.save());
  for (const name of Object.keys(held)) expect(ask()[name]).toBe(held[name]);
});

test("after a server's save, a value that a build closed over counts only if it is among the labels", () => {
  const monster = (level) => (rng) => ({ rng, damage: () => level * 10 });
  const damageAfterRestore = (labelsOf) => {
    const [client, server] = [new Run(1), new Run(1)];
    client.keep(...labelsOf(1), monster(1));
    server.keep(...labelsOf(5), monster(5)).rng.random();
    client.restore(server.save());
    return client.keep(...labelsOf(5), monster(5)).damage();
  };
  expect(damageAfterRestore(() => ['monster'])).toBe(10);
  expect(damageAfterRestore((level) => ['monster', level])).toBe(50);
});

test("a refused load does not release what an own part's restore asks it to", () => {
  const roster = {
    ids: [],
    save: () => roster.ids,
    restore(ids) {
      for (const id of roster.ids) if (!ids.includes(id)) run.release('goblin', id);
      roster.ids = ids;
    },
  };
  const run = new Run(1, (rng) => ({ roster, deck: rng.deck('abc') }));
  const [sound, damaged] = [run.save(), run.save()];
  damaged.parts[1].state.order = [9];
  roster.ids.push(7);
  const health = run.keep('goblin', 7, () => saveable(12));
  health.value = 3;
  const before = run.save();
  expect(() => run.restore(damaged)).toThrow(SnapshotError);
  expect(run.save()).toEqual(before);
  expect(run.restore(sound).keep('goblin', 7, () => saveable(12))).not.toBe(health);
});
