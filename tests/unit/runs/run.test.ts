import { CoreGenerator, Generator, Run, runClassFor, withGames } from '../../../src';
import { RUN_MOVES, buildRun, newPurse, playRun, playRunRounds } from '../../support/game.mjs';
import { viaJson, xorshift } from '../../support/sources';
import { STORES, hasNestedArray } from '../../support/stores';

function played(rounds = 3, seed = 'played') {
  const run = new Run(seed, buildRun);
  playRunRounds(run, 0, rounds);
  return run;
}

test('a run gives the numbers of a plain generator', () => {
  const rng = new Generator('same', { source: 'xoshiro128' });
  const run = new Run('same', (root) => root.deck('abcdef'));
  const deck = rng.deck('abcdef');
  expect([run.rng.random(), run.parts.next(9), run.stream('a', 1).random()]).toEqual([
    rng.random(),
    deck.next(9),
    rng.fork('a', 1).random(),
  ]);
  expect(run.stream('a', 1)).toBe(run.stream('a', '1'));
  expect(run.stream('a, 1')).not.toBe(run.stream('a', 1));
});

test('build starts from the saved seed, even an automatic one or after a reseed', () => {
  const build = (rng, first = rng.random()) => ({ terrain: () => [first, rng.fork('a').seed], other: new Generator() });
  const run = new Run(undefined, build);
  run.rng.reseed('level 2');
  run.stream('a').random();
  const loaded = Run.from(run.save(), build);
  const goOn = (each) => [each.seed, each.parts.terrain(), each.parts.other.random(), each.stream('a').random()];
  expect(goOn(loaded)).toEqual(goOn(run));
});

test('a stream that the snapshot lacks is back at its start for whoever holds it, and still saved', () => {
  const run = new Run(1);
  const snapshot = run.save();
  const goblin = run.stream('goblin');
  const first = goblin.random();
  expect(run.restore(snapshot).save()).toEqual(snapshot);
  expect(goblin.random()).toBe(first);
  expect(Run.from(run.save()).stream('goblin').random()).toBe(goblin.random());
  expect(run.release('goblin').save()).toEqual(snapshot);
});

test("another seed's snapshot is refused, naming Run.from", () => {
  expect(() => new Run(1).restore(new Run(2).save())).toThrow(/Run\.from/);
  expect(new Run(1).restore(new Run('1').save()).seed).toBe(1);
});

test.each([
  [{ map: [[0, 1]] }, /part "map\[0\]\[0\]".*give a function/],
  [{ a: { b: new Map() } }, /part "a.b"/],
  [{ name: 'text' }, /part "name"/],
  [{ none: null }, /part "none"/],
  [{ hero: new (class Hero {})() }, /part "hero"/],
  [{ own: { save: () => new Set(), restore() {} } }, /part "own" saves must be plain JSON/],
  [undefined, /build's result/],
  [Promise.resolve({}), /build's result/],
])('case %#: what would not be saved is refused by name', (parts, message) => {
  expect(() => new Run(1, () => parts)).toThrow(message);
});

test('a cycle, a source for a seed, and a part that was added during play are refused', () => {
  const cycle = {};
  cycle.self = cycle;
  expect(() => new Run(1, () => cycle)).toThrow(/levels deep/);
  expect(() => new Run(Math.random)).toThrow(/^Run: seed must be/);
  const run = new Run(1, () => ({ goblins: [] }));
  run.parts.goblins.push(run.rng.fork(1));
  expect(() => run.save()).toThrow(/"goblins\[0\]" was not made by build/);
});

test('asFunction and a detached sampler are saved through the function alone', () => {
  const build = (rng) => ({ random: rng.fork(1).asFunction(), walk: rng.fork(2).sampler({}, (a, b) => a + b).next });
  const use = ({ parts }) => [parts.random(), parts.walk()];
  const run = new Run(1, build);
  use(run);
  expect(use(Run.from(run.save(), build))).toEqual(use(run));
});

test('custom sources, curves and generator classes work', () => {
  class Rng extends withGames(CoreGenerator) {}
  const SmallRun = runClassFor(Rng);
  const build = (rng) => ({ flipped: rng.fork(1).weightCustom((u) => 1 - u) });
  const run = new SmallRun(1, build, { source: xorshift });
  expect(() => SmallRun.from(run.save(), build)).toThrow(/passed again as the source option/);
  expect(SmallRun.from(run.save(), build, { source: xorshift }).parts.flipped.random()).toBe(
    run.parts.flipped.random(),
  );
  run.stream('a').weightCustom((u) => u / 2);
  expect(run.copy().stream('a').random()).toBe(run.stream('a').random());
  expect(run.copy().stream('b')).toBeInstanceOf(Rng);
});

describe('after a patch', () => {
  const before = (rng) => ({ kept: rng.fork('kept'), gone: rng.fork('gone'), changed: rng.fork('c').deck('ab') });
  const after = (rng, kept = rng.fork('kept')) => ({
    cards: kept.deck('abcdef'),
    kept,
    changed: rng.fork('c').cooldownPicker('ab'),
    purse: newPurse(),
  });
  const old = () => {
    const run = new Run('patch', before);
    run.parts.kept.skip(9);
    return run;
  };

  test.each([
    ['Run.from', (snapshot) => Run.from(snapshot, after)],
    [
      'restore',
      (snapshot, run = new Run('patch', after)) => (
        run.parts.cards.next(7),
        run.parts.purse.add(1),
        run.restore(snapshot)
      ),
    ],
  ])('%s leaves new parts as built, and lists the changes', (_, load) => {
    const { parts, changes } = load(old().save());
    const fresh = new Run('patch', after).parts;
    expect([parts.cards.next(5), parts.changed.next(5), parts.purse.save()]).toEqual([
      fresh.cards.next(5),
      fresh.changed.next(5),
      fresh.purse.save(),
    ]);
    expect(parts.kept.random()).toBe(old().parts.kept.random());
    expect(changes.map(({ change, part }) => `${change} ${part}`)).toEqual([
      'added cards',
      'added changed',
      'added purse',
      'removed gone',
      'removed changed',
    ]);
  });

  test('a helper that moves to a fork of its own does not become a twin of its old generator', () => {
    const run = new Run(1, (rng) => ({ deck: rng.deck('abc') }));
    run.parts.deck.next();
    const loaded = Run.from(run.save(), (rng) => ({ own: rng.fork('own'), deck: rng.fork('own').deck('abc') }));
    expect([loaded.parts.deck.next(), loaded.rng.random()]).toEqual([run.parts.deck.next(), run.rng.random()]);
    expect(loaded.save().generators.map(({ seed }) => seed)).toEqual([1, ...Array(2).fill(run.rng.fork('own').seed)]);
  });
});

test.each(RUN_MOVES.filter((move) => move !== 'release' && !/Process|eservoir/.test(move)))(
  'one extra %s shows in the fingerprint at once',
  (move) => {
    const run = played();
    const before = run.fingerprint();
    playRun(run, move, 0);
    expect(run.fingerprint()).not.toBe(before);
  },
);

test('fingerprints name the part that differs', () => {
  const build = (rng, combat = rng.fork('combat')) => ({ combat, cards: { pieces: combat.deck('IJLOSTZ') } });
  const differing = (act) => {
    const run = new Run(1, build);
    const before = run.fingerprints();
    act(run);
    return Object.entries(run.fingerprints()).flatMap(([name, hash]) => (hash === before[name] ? [] : name));
  };
  expect(differing((run) => run.parts.cards.pieces.next())).toEqual(['cards.pieces']);
  expect(differing((run) => run.parts.combat.random())).toEqual(['combat']);
  expect(differing((run) => run.rng.weightFront())).toEqual(['(root)']);
  expect(differing((run) => run.stream('goblin', 7).random())).toEqual(['stream(goblin, 7)']);
});

describe('a snapshot', () => {
  test.each([0, 3].flatMap((rounds) => Object.entries(STORES).map(([name, store]) => [rounds, name, store])))(
    'after %i rounds survives a store that %s',
    (rounds, _, store) => {
      const run = played(rounds);
      const loaded = Run.from(store(run.save()), buildRun);
      expect([loaded.save(), playRunRounds(loaded, 3, 6)]).toEqual([run.save(), playRunRounds(run, 3, 6)]);
    },
  );

  test('is plain data with no nested arrays, and shares nothing with the run', () => {
    const run = played();
    const snapshot = run.save();
    const text = JSON.stringify(snapshot);
    expect([hasNestedArray(snapshot), viaJson(snapshot)]).toStrictEqual([false, snapshot]);
    playRunRounds(run, 0, 2);
    playRunRounds(run.restore(snapshot), 0, 2);
    expect(JSON.stringify(snapshot)).toBe(text);
  });

  test.each([
    ['seed', () => new Run('sjór')],
    ['stream', (run = new Run(1)) => (run.stream('sjór').random(), run)],
    ['part', () => new Run(1, (rng) => ({ sjór: rng.fork(1) }))],
    ['own data', () => new Run(1, () => ({ save: () => 'sjór', restore() {} }))],
  ])('whose %s was garbled names the encoding', (_, make) => {
    expect(() => Run.from(Buffer.from(JSON.stringify(make())).toString('latin1'))).toThrow(/wrong encoding/);
  });
});
