import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { Generator, Run, SnapshotError, restoreAll, saveAll } from '../../../src';
import { giving } from '../../support/sources';
import { range } from '../../support/statistics';

const MIGRATE = { migrate: true };
const LONG_TEXT = 'x'.repeat(2e8);
const entries = (items) => items.map((item) => ({ item, weight: 1, pity: 1000 }));
const byKey = (snapshot, field) => new Map(snapshot.keys.map((key, i) => [key, snapshot[field][i]]));

test('through random patches, survivors keep their state and no card is dealt twice in a round', () => {
  const list = fc.shuffledSubarray(range(12), { minLength: 1 });
  const property = fc.property(
    fc.integer(),
    fc.array(fc.tuple(list, fc.nat(14)), { minLength: 2, maxLength: 6 }),
    (seed, versions) => {
      const buildOf = (ids) => (rng) => ({
        deck: rng.fork('deck').deck(ids.map((id) => ({ id }))),
        set: rng.fork('set').sampler({ kind: 'set', values: ids, replacement: false }),
        picker: rng.fork('picker').cooldownPicker(ids, { cooldown: 0, recovery: 9 }),
        loot: rng.fork('loot').lootTable(entries(ids)),
      });
      let [[ids]] = versions;
      let run = new Run(seed, buildOf(ids));
      let [dealt, used] = [[], []];
      const undealt = ({ keys, order, remaining }) => order.slice(-remaining).map((place) => keys[place]);

      for (const [patched, draws] of versions) {
        const [old, oldIds] = [run, ids];
        ids = patched;
        run = Run.from(JSON.stringify(old), buildOf(ids));
        const survives = (id) => ids.includes(id) && oldIds.includes(id);
        [dealt, used] = [dealt.filter(survives), used.filter(survives)];

        expect(Run.from(old.save(), buildOf(ids)).save()).toEqual(run.save());
        expect(run.save().generators).toEqual(old.save().generators);
        for (const [name, field] of [
          ['picker', 'counters'],
          ['loot', 'misses'],
        ]) {
          const before = byKey(old.parts[name].save(), field);
          expect(byKey(run.parts[name].save(), field)).toEqual(new Map(ids.map((id) => [id, before.get(id) ?? 0])));
          expect(run.changes.filter(({ part }) => part === name).map(({ change, item }) => [change, item])).toEqual([
            ...ids.filter((id) => !survives(id)).map((id) => ['added', id]),
            ...oldIds.filter((id) => !survives(id)).map((id) => ['removed', id]),
          ]);
        }
        if (dealt.length === ids.length) dealt = [];
        else
          expect(undealt(run.parts.deck.save()).filter(survives)).toEqual(
            undealt(old.parts.deck.save()).filter(survives),
          );

        for (let i = 0; i < draws; i++) {
          const { deck, set, picker, loot } = run.parts;
          const [{ id }, value] = [deck.next(), set.next(), picker.next(), loot.next()];
          expect(ids.filter((each) => !dealt.includes(each))).toContain(id);
          expect(used.length < ids.length ? ids.filter((each) => !used.includes(each)) : [undefined]).toContain(value);
          if (dealt.push(id) === ids.length) dealt = [];
          if (value !== undefined) used.push(value);
        }
      }
    },
  );
  fc.assert(property, { seed: 12, numRuns: 200 });
});

function move(from, to, options?, make = (rng, items, _isNew) => rng.deck(items)) {
  const old = make(new Generator(1), from, false);
  const dealt = old.next();
  return { old, dealt, loaded: make(new Generator(2), to, true).restore(JSON.stringify(old), options) };
}

test('new cards join at evenly spread places, and not in the order of the list', () => {
  const cards = move(range(13), range(17), MIGRATE).loaded.next(16);
  expect(cards.flatMap((card, place) => (card >= 13 ? place : []))).toEqual([2, 6, 10, 14]);
  expect(move(['a'], range(20), MIGRATE).loaded.next(20)).not.toEqual(range(20));
});

test('a spent deck that does not reshuffle deals only its new cards', () => {
  const finite = (rng, items) => rng.deck(items, { reshuffle: false });
  expect(move('a', 'ab', MIGRATE, finite).loaded.next(2)).toEqual(['b', undefined]);
});

test('equal cards match in order', () => {
  const { dealt, loaded } = move('aab', 'baaa', MIGRATE);
  expect([dealt, ...loaded.next(3)].sort()).toEqual([...'aaab']);
});

describe.each([
  ['deck', (rng, items, key) => rng.deck(items, { key })],
  ['cooldownPicker', (rng, items, key) => rng.cooldownPicker(items, { key })],
  ['lootTable', (rng, items, key) => rng.lootTable(entries(items), { key })],
  ['sampler', (rng, values, key) => rng.sampler({ kind: 'set', values, replacement: false, key })],
])('a %s', (_, make) => {
  const plain = (rng, items) => make(rng, items);
  const cards = (ids, cost = 1) => [...ids].map((id) => ({ def: { id, cost }, count: 1 }));
  const stateOf = (helper) => helper._state();

  test('names the items that differ, and the option', () => {
    expect(() => move(['sjór', 'b'], ['b', 3], {}, plain)).toThrow(/\(added 3; removed "sjór"\).*migrate: true/);
    expect(() => move([...'abc'], [...'bac'], {}, plain)).toThrow(/moved "b", "a"/);
  });

  test('sees a reordering in nested data', () => {
    expect(() => move(cards('abc'), cards('cab'), {}, plain)).toThrow(/moved "c", "a", "b"/);
    expect(stateOf(move(cards('abc'), cards('cabd'), MIGRATE, plain).loaded).misses).toEqual(
      stateOf(move([...'abc'], [...'cabd'], MIGRATE, plain).loaded).misses,
    );
  });

  test('accepts changed nested data as it is, but will not migrate it without a key', () => {
    const { old, loaded } = move(cards('abc'), cards('abc', 2), {}, plain);
    expect(stateOf(loaded)).toEqual(stateOf(old));
    expect(() => move(cards('abc'), cards('abcd', 2), MIGRATE, plain)).toThrow(/unclear.*key option/);
    expect(stateOf(move(cards('a'), cards('a', 2), MIGRATE, plain).loaded)).toEqual(
      stateOf(move(['a'], ['a'], {}, plain).loaded),
    );
  });

  test.each([true, false])('goes by a key, given at the save too: %p', (wasGiven) => {
    const keyed = (rng, items, isNew) => make(rng, items, isNew || wasGiven ? ({ def }) => def.id : undefined);
    const { old, loaded } = move(cards('abc'), cards('dcab', 2), MIGRATE, keyed);
    const expected = move([...'abc'], [...'dcab'], MIGRATE, plain);
    expect([stateOf(old), stateOf(loaded)]).toEqual([stateOf(expected.old), stateOf(expected.loaded)]);
  });

  const sameAsText = (loaded, to) =>
    expect(stateOf(loaded)).toEqual(stateOf(move([...'abc'], [...to], MIGRATE, plain).loaded));

  test('goes by a new key that gives the old ids', () => {
    const keyed = (rng, items, isNew) => make(rng, items, isNew ? ({ code }) => code : undefined);
    sameAsText(
      move(
        [...'abc'],
        [...'dcab'].map((code) => ({ code })),
        MIGRATE,
        keyed,
      ).loaded,
      'dcab',
    );
  });

  class Def {
    constructor(fields) {
      Object.assign(this, fields);
    }
  }

  test.each([
    ['id', (id) => ({ def: new Def({ id }), count: 1 })],
    ['name, deeper down', (name) => ({ card: { def: new Def({ name }) } })],
    ['other text', (code) => ({ def: new Def({ code }) })],
    ['getter', (id) => ({ def: Object.defineProperty(new Def({}), 'id', { get: () => id }) })],
  ])("follows a nested instance's %s", (_, card) => {
    for (const to of ['cab', 'dcab', 'bdc'])
      sameAsText(move([...'abc'].map(card), [...to].map(card), MIGRATE, plain).loaded, to);
    expect(() => move([...'abc'].map(card), [...'cab'].map(card), {}, plain)).toThrow(/moved/);
  });

  test('goes by place if nested instances are numbered anew', () => {
    const sprites = (ids) => ids.map((id) => ({ sprite: new Def({ id }) }));
    sameAsText(move(sprites([1, 2, 3]), sprites([4, 5, 6]), MIGRATE, plain).loaded, 'abc');
  });

  test('refuses a key that is neither text nor a number, having drawn nothing', () => {
    const rng = new Generator(1);
    expect(() => make(rng, [{}], ({ id }) => id)).toThrow(/key function's result must be/);
    expect(rng.random()).toBe(new Generator(1).random());
  });

  test('reads only a bounded part of large items, and still tells them apart', () => {
    let reads = 0;
    const counted = (list) => new Proxy(list, { get: (target, key) => (reads++, target[key]) });
    const cycle = {};
    cycle.self = cycle;
    const items = (fill) => [
      Buffer.alloc(6e6, fill),
      counted(Array(1e6).fill(0)),
      { clip: new Float32Array(6e6), cycle },
      LONG_TEXT,
    ];
    expect(JSON.stringify(move(items(1), items(1), {}, plain).loaded).length).toBeLessThan(1000);
    expect(reads).toBeLessThan(2e5);
    expect(() => move(items(1), items(2), {}, plain)).toThrow(/different list/);
  });
});

test('a reordered deck of nested cards deals none twice', () => {
  const cards = [...'abcde'].map((id) => ({ def: { id }, count: 1 }));
  const { dealt, loaded } = move(cards, cards.toReversed(), MIGRATE);
  expect(new Set([dealt, ...loaded.next(4)]).size).toBe(5);
});

describe('loot keeps its pity', () => {
  const table = (items, id?) => ({ table: entries([...items]), weight: 1, id });
  /** Gives each old entry its place plus 1 as its pity, and shows what each new entry got. */
  function carried(before, after) {
    const snapshot = giving(0).lootTable(before).save();
    snapshot.misses = snapshot.misses.map((_, place) => place + 1);
    return giving(0).lootTable(after).restore(snapshot, MIGRATE).save().misses;
  }

  test.each([
    [
      'in tables that go by place',
      [table('a'), table('a')],
      [...entries(['x']), table('ba'), table('a')],
      [0, 1, 0, 2, 3, 4],
    ],
    ['in tables that go by id', [table('a', 1), table('a', 2)], [table('a', 2), table('a', 1)], [3, 4, 1, 2]],
    ['when a table with an id comes in front', [table('a')], [table('b', 'new'), table('a')], [0, 0, 1, 2]],
    ['when tables first get ids', [table('a'), table('b')], [table('a', 'x'), table('b')], [1, 2, 3, 4]],
    ['when an item moves to another table', [...entries(['a']), table('b')], [table('ab')], [2, 1, 3]],
    ['when a table moves into another', [table('a', 'x')], [{ table: [table('a', 'x')], weight: 1 }], [0, 1, 2]],
    ['when tables without ids trade places', [table('a'), table('b')], [table('b'), table('a')], [3, 4, 1, 2]],
    ['when they also change', [table('ab'), table('cd')], [table('cx'), table('a')], [4, 5, 0, 1, 2]],
    ['when a third comes first', [table('a'), table('b')], [table('c'), table('a'), table('b')], [0, 0, 1, 2, 3, 4]],
    ['when they get ids and trade places', [table('a'), table('b')], [table('b', 1), table('a', 2)], [3, 4, 1, 2]],
    ['when a table loses its id', [table('a', 1)], [table('b'), table('a')], [0, 0, 1, 2]],
    ['by place if the items do not tell', [table('a'), table('b')], [table('x'), table('b')], [1, 0, 3, 4]],
    ['when an item with an id becomes a table', [{ ...entries(['a'])[0], id: 7 }], [table('b', 7)], [1, 0]],
    ['when a table with an id becomes an item', [table('b', 7)], [{ ...entries(['a'])[0], id: 7 }], [1]],
    ['when an item gains an id', entries(['a', 'b']), [{ ...entries(['b'])[0], id: 'r1' }, ...entries(['a'])], [2, 1]],
    ['when an item loses its id', [{ ...entries(['b'])[0], id: 'r1' }], entries(['b']), [1]],
    ['but not for a table of another id', [table('a', 'x')], [table('b', 'y')], [0, 0]],
  ])('%s', (_, before, after, misses) => {
    expect(carried(before, after)).toEqual(misses);
  });
});

test('a sampler migrates when a spec is added', () => {
  const set = { kind: 'set', values: 'abc', replacement: false };
  const old = new Generator(1).sampler(set);
  const used = old.next(2);
  const patched = () => new Generator(2).sampler({}, { ...set, values: 'xy' }, set);
  expect(() => patched().restore(old.save())).toThrow(/migrate: true/);
  expect([...used, patched().restore(old.save(), MIGRATE).next()[2]].sort()).toEqual([...'abc']);
});

test('restoreAll migrates, also through a part that passes the option on', () => {
  const make = (items, rng = new Generator(1), inner = rng.deck(items)) => ({
    rng,
    deck: rng.deck(items),
    own: { inner, save: () => inner.save(), restore: (data, options) => inner.restore(data, options) },
  });
  const parts = make('abc');
  expect(() => restoreAll(parts, saveAll(make('ab')))).toThrow(SnapshotError);
  restoreAll(parts, saveAll(make('ab')), MIGRATE);
  expect([parts.deck.remaining, parts.own.inner.remaining]).toEqual([3, 3]);
});

describe('a snapshot without keys', () => {
  const kept = (name) =>
    JSON.parse(readFileSync(`${__dirname}/../../compatibility/stability/version-1/${name}.json`, 'utf8')).snapshot.parts
      .helper;

  test('loads into its own list, with or without a key', () => {
    expect(new Generator(1).deck(range(4), { key: String }).restore(kept('helper-deck'), MIGRATE).peek()).toBe(0);
  });

  test('says what to do about a changed list', () => {
    expect(() => new Generator(1).deck(range(5)).restore(kept('helper-deck'), MIGRATE)).toThrow(
      /once with the old list/,
    );
    expect(() => new Generator(1).sampler().restore(kept('helper-sampler'), MIGRATE)).toThrow(/once with the old list/);
  });

  test('of large items still loads', () => {
    // Written by the first release, which read such items whole.
    const snapshot = { version: 1, kind: 'deck', list: '2:fca56f11', order: [1, 0], remaining: 1 };
    expect(new Generator(1).deck([Buffer.alloc(5000, 1), 'x'.repeat(70_000)]).restore(snapshot).remaining).toBe(1);
  });
});
