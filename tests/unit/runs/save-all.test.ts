import fc from 'fast-check';
import { Generator, SnapshotError, restoreAll, saveAll } from '../../../src';
import { HELPERS } from '../../support/catalogue.mjs';
import { MOVES, newGame, newPurse, play, playRounds } from '../../support/game.mjs';
import { mutationsOf } from '../../support/mutation';
import { FLOAT_ALGORITHMS, SOURCES, viaJson } from '../../support/sources';
import { range } from '../../support/statistics';

test('a random game, saved at a random point, goes on identically in fresh objects', () => {
  const moves = fc.array(fc.constantFrom(...MOVES), { maxLength: 80, size: 'max' });
  const property = fc.property(
    fc.string(),
    fc.constantFrom(...SOURCES, ...FLOAT_ALGORITHMS),
    moves,
    moves,
    (seed, source, before, after) => {
      const run = (game, list) => list.map((move, turn) => play(game, move, turn));
      const [saved, unsaved] = range(2).map(() => newGame(new Generator(seed, { source })));
      run(saved, before);
      run(unsaved, before);
      const loaded = newGame(new Generator('fresh', { source }));
      restoreAll(loaded, JSON.stringify(saveAll(saved)));
      const expected = run(unsaved, after);
      expect([run(saved, after), run(loaded, after)]).toEqual([expected, expected]);
    },
  );
  fc.assert(property, { seed: 3, numRuns: 150 });
});

test.each(MOVES)('if the part %s is bad, nothing is restored', (name) => {
  const game = newGame(new Generator(1));
  const snapshot = saveAll(game);
  playRounds(game, 0, 3);
  const before = saveAll(game);
  snapshot.parts[name].version = 99;
  expect(() => restoreAll(game, snapshot)).toThrow(`Cannot restore part "${name}": The snapshot's version`);
  delete snapshot.parts[name];
  expect(() => restoreAll(game, snapshot)).toThrow(`part "${name}" must be present`);
  expect(saveAll(game)).toEqual(before);
});

describe.each(Object.entries(HELPERS))('%s', (_, { make, use }) => {
  const used = (rng, turns) => {
    const helper = make(rng);
    range(turns).forEach((turn) => use(helper, turn));
    return helper;
  };

  test.each([0, 1, 9])('can be rebuilt on a generator loaded after %i turns', (turns) => {
    const rng = new Generator('rebuild');
    const helper = used(rng, turns);
    const saved = viaJson({ rng, helper });
    const loaded = Generator.from(saved.rng);
    const rebuilt = make(loaded).restore(saved.helper);
    const goOn = (from, on) => range(9).map((turn) => [from.random(), use(on, turn)]);
    expect(goOn(loaded, rebuilt)).toEqual(goOn(rng, helper));
  });

  test('works after a mutated snapshot, or throws SnapshotError and is unchanged', () => {
    const fresh = () => used(new Generator(1, { source: 'lcg' }), 2);
    const property = fc.property(mutationsOf(used(new Generator(2), 6).save()), (snapshot) => {
      const helper = fresh();
      try {
        helper.restore(snapshot);
      } catch (error) {
        expect(error).toBeInstanceOf(SnapshotError);
        return expect(helper.save()).toEqual(fresh().save());
      }
      // A walk's value is the caller's own data, and adding to a changed one may give anything.
      if ('value' in helper) helper.value = 0;
      range(9).forEach((turn) => use(helper, turn));
      expect(fresh().restore(JSON.stringify(helper)).save()).toEqual(viaJson(helper));
    });
    fc.assert(property, { seed: 4, numRuns: 250 });
  });
});

test('names such as __proto__ are ordinary', () => {
  const parts = (seed) =>
    Object.fromEntries(['__proto__', 'constructor', 'save'].map((name) => [name, new Generator(seed + name)]));
  const loaded = parts('b');
  restoreAll(loaded, JSON.stringify(saveAll(parts('a'))));
  expect(Object.values(loaded).map((rng) => rng.seed)).toEqual(['a__proto__', 'aconstructor', 'asave']);
  expect(() => restoreAll({ constructor: new Generator() }, saveAll({}))).toThrow(/must be present/);
});

test('clones must be restored into clones, and copies into copies', () => {
  const rng = new Generator(1);
  const clones = { a: rng, b: rng.clone() };
  const copies = { a: rng, b: rng.copy() };
  expect(() => restoreAll(copies, saveAll(clones))).toThrow(/clones must be/);
  expect(() => restoreAll(clones, saveAll(copies))).toThrow(/clones must be/);
  restoreAll({ b: copies.b.skip(1) }, saveAll(clones));
  expect(copies.b.fingerprint()).toBe(rng.fingerprint());
});

test("an object of the caller's own takes part", () => {
  const purse = { gold: 1, save: () => purse.gold, restore: (gold) => (purse.gold = gold) };
  const rng = new Generator(1);
  const snapshot = saveAll({ purse, rng });
  purse.gold = 2;
  expect(() => restoreAll({ purse, rng: new Generator(1, { source: 'lcg' }) }, snapshot)).toThrow(SnapshotError);
  expect(purse.gold).toBe(2);
  restoreAll({ purse, rng }, snapshot);
  expect(purse.gold).toBe(1);
});

test.each([new Generator(1), new Map(), [], { rng: {} }, { rng: null }, null])(
  'case %#: parts that would save as nothing are refused',
  (parts) => {
    expect(() => saveAll(parts)).toThrow(/^saveAll: part/);
  },
);

describe('an own part that wraps a generator with a custom curve', () => {
  const wrapping = (rng) => ({ save: () => rng.save(), restore: (data) => rng.restore(data) });
  const flipped = () => new Generator(2).weightCustom((u) => 1 - u);

  test('loads a save with no curve', () => {
    const rng = flipped();
    restoreAll({ own: wrapping(rng) }, saveAll({ own: wrapping(new Generator(1)) }));
    expect(rng.random()).toBe(new Generator(1).random());
  });

  test('keeps its curve if a later part is refused', () => {
    const rng = flipped();
    const snapshot = saveAll({ own: wrapping(new Generator(1)), later: new Generator(1) });
    expect(() => restoreAll({ own: wrapping(rng), later: rng.sampler() }, snapshot)).toThrow(/"later"/);
    expect(rng.random()).toBe(flipped().random());
  });
});

test.each([{}, { later: {} }])('an own part that saves its live object is unchanged when the rest is %j', (rest) => {
  const state = { gold: 1 };
  const purse = { save: () => state, restore: (data) => Object.assign(state, data) };
  const snapshot = saveAll({ purse });
  state.gold = 2;
  expect(() =>
    restoreAll({ purse, later: new Generator(1) }, { ...snapshot, parts: { ...snapshot.parts, ...rest } }),
  ).toThrow(/"later"/);
  expect([state.gold, snapshot.parts.purse.gold]).toEqual([2, 1]);
});

test('an own part that keeps what it is given cannot change the snapshot', () => {
  const purse = newPurse();
  const snapshot = saveAll({ purse });
  restoreAll({ purse }, snapshot);
  purse.add(5);
  expect(snapshot).toEqual(saveAll({ purse: newPurse() }));
});

test('restore can be passed to forEach, whose index is no option', () => {
  const deck = new Generator(1).deck('abc');
  const saved = deck.save();
  deck.next();
  [saved].forEach(deck.restore, deck);
  expect(deck.remaining).toBe(3);
});
