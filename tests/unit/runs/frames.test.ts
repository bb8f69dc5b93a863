// A run remembers what it last saved and hashed. None of that may ever be stale, and none of it may pile up.

import fc from 'fast-check';
import * as library from '../../../src';
import { lookAt, programs, startGame, takeStep } from '../../support/busy-game.mjs';
import { HELPERS } from '../../support/catalogue.mjs';
import { range } from '../../support/statistics';

const { Generator, Run, Xoshiro128, saveable } = library;

/** What each kept group that has its objects would save now, asked of the objects themselves. */
function expectFresh({ run }) {
  const { kept = [] } = run.save();
  for (const group of run._state.kept.registry.members()) {
    const text = kept.find(({ labels }) => labels.join() === group.labels.join())?.json;
    const { generators, parts } = JSON.parse(text ?? group.builtJson);
    // A patched build differs from the text that still stands for it.
    if (text && JSON.parse(text).content !== group.content) continue;
    expect(JSON.parse(JSON.stringify(group.set.save(group.find())))).toEqual({ generators, parts });
  }
}

test('after every step, a save and the fingerprints are those made from scratch', () => {
  const property = fc.property(programs, ({ seed, kind, steps }) => {
    const game = startGame(library, seed, kind);
    const handedOut = [];
    for (const step of steps) {
      takeStep(game, step);
      expectFresh(game);
      const snapshot = game.run.save();
      handedOut.push([snapshot, JSON.stringify(snapshot)]);
      // A run that is loaded from text has nothing to remember.
      const loaded = Run.from(JSON.stringify(snapshot), game.build, game.options);
      expect(game.run.fingerprints()).toEqual(loaded.fingerprints());
      expect(game.run.fingerprint()).toBe(loaded.fingerprint());
    }
    for (const [snapshot, text] of handedOut) expect(JSON.stringify(snapshot)).toBe(text);
  });
  fc.assert(property, { seed: 27, numRuns: 60 });
});

const goblin = (rng) => ({ rng, crit: rng.fairChance(0.25), moves: rng.deck('abc'), body: saveable({ wounds: [] }) });

/** A group that a restore has just put to rest, with a twin that has never been saved. */
function cleanAndFresh(build) {
  const runs = [new Run(1), new Run(1)];
  const groups = runs.map((run) => run.keep('it', build));
  for (const { rng } of groups) rng.random();
  runs[0].restore(runs[0].save()).fingerprint();
  return { runs, groups };
}

test.each([
  ['a draw', ({ rng }) => rng.random()],
  ['a curve', ({ rng }) => rng.weightBack()],
  ['a helper that changes without drawing', ({ crit }) => (crit.chance = 0.5)],
  ['a card that was shuffled ahead', ({ moves }) => moves.next()],
  ['a value', ({ body }) => body.value.wounds.push(1)],
  ['a part in the place of another', (group) => (group.body = saveable({ wounds: [2] }))],
])('a group that rests is saved anew after %s', (_, change) => {
  const { runs, groups } = cleanAndFresh(goblin);
  groups.forEach(change);
  expect(lookAt(runs[0])).toEqual(lookAt(runs[1]));
});

test('a value that is held may be changed after any number of saves', () => {
  const { runs, groups } = cleanAndFresh(goblin);
  const held = groups.map(({ body }) => body.value.wounds);
  for (const wound of range(3)) {
    lookAt(runs[0]);
    for (const wounds of held) wounds.push(wound);
  }
  expect(lookAt(runs[0])).toEqual(lookAt(runs[1]));
});

test("so may a sampler's value, a reservoir's item, and a source that was handed in", () => {
  const sources = [];
  const builds = [
    [(rng) => rng.sampler(() => ({ at: 0 })), (walk) => walk.next(), (walk) => walk.value.at++],
    [(rng) => rng.reservoir(1), (best) => best.add({ at: 0 }), (best) => best.result()[0].at++],
    [() => new Generator((sources[0] = new Xoshiro128(1, 2, 3, 4))), (rng) => rng.random(), () => sources[0].next()],
  ];
  for (const [build, use, change] of builds) {
    const run = new Run(1);
    const part = run.keep('it', build);
    use(part);
    const before = run.restore(run.save()).fingerprint();
    change(part);
    expect(run.fingerprint()).not.toBe(before);
  }
});

test('a save from within a draw does not hide the rest of that draw', () => {
  const [looking, plain] = [new Run(1), new Run(1)];
  for (const run of [looking, plain]) {
    const weight = () => {
      if (run === looking) run.save();
      return 1;
    };
    const loot = run.keep('it', (rng) =>
      rng.lootTable([
        { item: 'a', weight },
        { item: 'b', pity: 3 },
      ]),
    );
    loot.drop();
    run.restore(run.save());
    loot.drop();
  }
  expect(lookAt(looking)).toEqual(lookAt(plain));
});

test("a value that an own part's restore takes hold of is still followed", () => {
  const run = new Run(1);
  const hero = (from) => from.keep('hero', () => saveable({ health: 30 }));
  hero(run).value.health = 20;
  let stats;
  run.keep('ai', () => ({ save: () => 0, restore: () => (stats = hero(run).value) }));
  const snapshot = run.save();
  run.restore(snapshot);
  stats.health -= 5;
  expect(hero(Run.from(run.save())).value.health).toBe(15);
  run.restore(snapshot);
  expect(stats.health).toBe(20);
});

test('a snapshot that the caller edits changes nothing in the run, and the edit is seen', () => {
  const run = new Run(1, () => saveable({ a: 1, b: 2 }));
  delete run.parts.value.b;
  run.keep('it', goblin).moves.next();
  run.restore(run.save());
  const expected = lookAt(run);
  const edits = [
    ({ kept }) => (kept[0].json = kept[0].json.replace('"remaining":2', '"remaining":1')),
    ({ kept }) => (kept[0].labels[0] = 'other'),
    ({ kept }) => kept[0].check++,
  ];
  for (const edit of edits) {
    const snapshot = run.save();
    snapshot.parts[0].state.deleted.length = 0;
    edit(snapshot);
    expect(() => run.restore(snapshot)).toThrow(/has changed since it was saved/);
    expect(lookAt(run)).toEqual(expected);
  }
});

test('a restore mends data that a guessed frame made unsaveable', () => {
  const { runs, groups } = cleanAndFresh(goblin);
  const snapshot = runs[0].save();
  groups[0].body.value.wounds.push(NaN);
  expect(() => runs[0].save()).toThrow(/got NaN, in part "keep\(it\).body"/);
  expect(runs[0].restore(snapshot).save()).toEqual(snapshot);
});

test('a frame looks only at the groups that are in play', () => {
  const run = new Run(1);
  const groups = range(20).map((id) => run.keep(id, goblin));
  for (const { moves } of groups) moves.next();
  const snapshot = run.restore(run.save()).save();
  const spies = groups.map(({ moves }) => [jest.spyOn(moves, '_state'), jest.spyOn(moves, '_read')]);
  groups[7].moves.next();
  run.restore(snapshot).fingerprint();
  const lookedAt = range(20).filter((id) => spies[id].some((spy) => spy.mock.calls.length > 0));
  expect(lookedAt).toEqual([7]);
});

describe('what is rolled back for ever', () => {
  const keptIn = ({ _state }) => _state.kept.registry.members().length + _state.streams.registry.members().length;

  function rollBackMany(run, snapshot, spawn, from, to) {
    for (let id = from; id < to; id++) {
      spawn(run, id);
      run.restore(snapshot);
    }
  }

  test.each([
    ['streams', (run, id) => run.stream(id).random()],
    ['streams that were only asked for', (run, id) => run.stream(id)],
    ...['deck', 'poissonProcess', 'reservoir'].map((name) => [
      name,
      (run, id) => HELPERS[name].use(run.keep(id, HELPERS[name].make), 1),
    ]),
  ])('does not pile up: %s', (_, spawn) => {
    const run = new Run(1);
    const snapshot = run.save();
    rollBackMany(run, snapshot, spawn, 0, 300);
    const count = keptIn(run);
    rollBackMany(run, snapshot, spawn, 300, 600);
    expect([keptIn(run), count < 300]).toEqual([count, true]);
  });

  test('is saved again if its holder uses it, and is reported if it has been replaced', () => {
    const onUnsaved = jest.fn();
    const [run, fresh] = [new Run(1, undefined, { onUnsaved }), new Run(1)];
    const snapshot = run.save();
    const held = ['a', 'b'].map((label) => run.keep(label, goblin));
    rollBackMany(run, snapshot, (_, id) => run.keep(id, goblin), 0, 300);
    expect(held[0].moves.next()).toBe(fresh.keep('a', goblin).moves.next());
    expect([run.save(), run.keep('a', goblin) === held[0], onUnsaved.mock.calls]).toEqual([fresh.save(), true, []]);
    run.keep('b', goblin);
    held[1].moves.next(2);
    expect(onUnsaved.mock.calls).toEqual([[expect.stringContaining('keep(b) was rolled back long ago')]]);
  });

  test('does not pile up in a game that saves each guess, or on a client that never saves', () => {
    const [guesser, client, server] = [new Run(1), new Run(1), new Run(1)];
    const spawn = (run, id) => [run.keep(id, goblin).moves.next(), run.stream(id).random()];
    rollBackMany(guesser, guesser.save(), (run, id) => [spawn(run, id), run.save()], 0, 600);
    rollBackMany(client, server.save(), spawn, 0, 600);
    expect([keptIn(guesser), keptIn(client)]).toEqual([2 * 257, 2 * 257]);
  });

  test('stays the same object through one rollback of any size', () => {
    const run = new Run(1);
    const snapshot = run.save();
    const held = range(1000).map((id) => run.stream(id));
    run.restore(snapshot).restore(snapshot);
    expect(held.filter((rng, id) => run.stream(id) !== rng)).toEqual([]);
  });
});

describe.each([
  ['its own save', (run) => run.save()],
  ['the text of its own save', (run) => JSON.stringify(run)],
  ["a server's save", () => new Run(1).save()],
])('what no rollback undid is never forgotten, with restores of %s', (_, snapshotFor) => {
  function fillWithChests(run, use) {
    for (const round of range(4)) {
      for (const id of range(200)) use(run, round, id);
      run.restore(snapshotFor(run));
    }
  }

  test('a held deck is the one that keep gives', () => {
    const run = new Run(1);
    const chest = (rng) => rng.deck('abc');
    const held = run.keep(0, 0, chest);
    fillWithChests(run, (_, round, id) => run.keep(round, id, chest));
    run.keep(0, 0, chest).next();
    expect(held.remaining).toBe(2);
  });

  test('a held stream follows a reseed, and repeats no number', () => {
    const [run, fresh] = [new Run(1), new Run(1)];
    const held = run.stream(0, 0);
    fillWithChests(run, (_, round, id) => run.stream(round, id));
    for (const each of [run, fresh]) each.rng.reseed(2);
    expect([run.stream(0, 0).random(), held.random()]).toEqual(fresh.stream(0, 0).repeat(2, (rng) => rng.random()));
  });

  test('also if a guess has touched it', () => {
    const run = new Run(1);
    const ids = range(900);
    const held = ids.map((id) => run.keep(id, goblin));
    const snapshot = snapshotFor(run);
    run.restore(snapshot);
    for (const { moves } of held) {
      moves.next();
      run.restore(snapshot);
    }
    expect(ids.filter((id) => run.keep(id, goblin) !== held[id])).toEqual([]);
  });
});

test('a run saves each helper through its save method, which a test may spy on', () => {
  const run = new Run(1, (rng) => ({ deck: rng.deck('abc'), hero: saveable({ health: 3 }) }));
  const spies = [run.parts.deck, run.parts.hero, run.keep('it', goblin).crit].map((part) => jest.spyOn(part, 'save'));
  run.save();
  expect(spies.map((spy) => spy.mock.calls.length)).toEqual([1, 1, 1]);
});

describe('no cache shows in a comparison', () => {
  const build = (rng) => ({ hero: saveable({ health: 30 }), dice: rng.fork('dice') });

  test('of loaded parts with those that were saved', () => {
    const run = new Run(1, build);
    run.parts.hero.value.health -= 4;
    expect(Run.from(run.save(), build).parts).toStrictEqual(run.parts);
  });

  test('of two runs, though their state does', () => {
    const runs = [new Run(1, build), new Run(1, build)];
    for (const run of runs) run.keep('it', goblin).moves.next();
    runs[0].fingerprint();
    expect(runs[0]).toStrictEqual(runs[1]);
    runs[0].keep('it', goblin).body.value.wounds.push(1);
    expect(runs[0]).not.toEqual(runs[1]);
  });

  test('of two kept groups, whatever else their runs hold', () => {
    const runs = [new Run(1, build), new Run(1, build)];
    runs[0].parts.hero.value.health--;
    const [first, second] = runs.map((run) => run.keep('it', (rng) => goblin(rng)));
    expect(first).toStrictEqual(second);
  });

  test('and a frozen part does without one', () => {
    const hero = Object.freeze(saveable({ health: 30 }));
    expect(hero.save()).toEqual(saveable({ health: 30 }).save());
  });
});
