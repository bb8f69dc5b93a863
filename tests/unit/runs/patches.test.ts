import { Generator, Run, SnapshotError, restoreAll, saveAll, saveable } from '../../../src';
import { APART, AS_BUILT, match } from '../../../src/runs/loading/match';
import { newPurse } from '../../support/game.mjs';
import { range } from '../../support/statistics';

const RARE = [
  { item: 'common', weight: 1 },
  { item: 'rare', weight: 0, pity: 100 },
];
const pityOf = (table) => table.save().misses[1];

function patched(before, play, after, options?) {
  const old = new Run('patch', before);
  play(old.parts, old);
  return { old, run: Run.from(JSON.stringify(old), after, options) };
}

test('the plan of a load is plain data', () => {
  const part = (name, generator, kind = 'generator') => ({ name, kind, generator });
  const saved = { seeds: ['root', 'orc', 'x'], parts: [part('e[0]', 1), part('a', 2), part('old', 0)] };
  const built = {
    seeds: ['root', 'imp', 'orc', 'y', 'x'],
    parts: [part('e[0]', 1), part('e[1]', 2), part('a', 3), part('b', 4)],
  };
  expect(match(saved, built)).toEqual({ parts: [-1, 0, 1, -1], streams: [0, AS_BUILT, 1, 2, APART], gone: [2] });
});

describe('in an array', () => {
  const enemies = (names) => (rng) => ({
    e: names.map((name) => ({ loot: rng.fork(name).lootTable(RARE), hp: saveable(0), crit: rng.fairChance(1e-6) })),
  });
  const play = ({ e }) =>
    e.forEach(({ loot, hp, crit }, i) => [loot.next(i + 1), (hp.value = i + 1), crit.next(i + 1)]);
  const stateOf = ({ parts }) => parts.e.map(({ loot, hp, crit }) => [pityOf(loot), hp.value, crit.save().misses]);

  test.each([
    ['imp orc elf', [0, 1, 2]],
    ['elf orc', [2, 1]],
    ['elf', [2]],
    ['imp elf', [0, 2]],
    ['ork alf', [1, 2]],
  ])('orc and elf go by their seeds into %s, with all that is beside them', (names, expected) => {
    const { run } = patched(enemies(['orc', 'elf']), play, enemies(names.split(' ')));
    expect(stateOf(run)).toEqual(expected.map((n) => [n, n, n]));
    expect(new Set(run.save().generators.map(({ seed }) => seed)).size).toBe(expected.length + 1);
  });

  const forks = (names) => (rng) => ({ e: names.map((name) => rng.fork(name)) });

  test.each([true, false])('generators follow, and the new one is listed (older save: %p)', (isOlder) => {
    const old = new Run(1, forks(['orc', 'elf']));
    old.parts.e[0].random();
    const snapshot = old.save();
    if (isOlder) snapshot.parts.forEach((part) => delete part.builtSeed);
    const run = Run.from(snapshot, forks(['imp', 'orc', 'elf']));
    expect(run.parts.e.map((rng) => rng.random())).toEqual(
      [old.rng.fork('imp'), ...old.parts.e].map((rng) => rng.random()),
    );
    expect(run.changes).toEqual([{ part: 'e[0]', change: 'added' }]);
  });

  test('so does one that play has reseeded', () => {
    const { run } = patched(forks(['orc', 'elf']), ({ e }) => e[0].reseed(5), forks(['elf', 'imp', 'orc']));
    expect(run.parts.e.map(({ seed }) => seed)).toEqual([run.rng.fork('elf').seed, run.rng.fork('imp').seed, 5]);
  });

  test('generators with automatic seeds go by place', () => {
    const build = (rng) => [rng.fork(1), new Generator(), new Generator()];
    const { old, run } = patched(build, () => {}, build);
    expect(run.fingerprint()).toBe(old.fingerprint());
  });

  test('data with a name that the save lacks is new, if the names of others are found', () => {
    const foes = (names) => () => names.map((name) => saveable({ name, health: 9 }));
    const { run } = patched(
      foes(['orc', 'elf']),
      (all) => all.forEach(({ value }) => value.health--),
      foes(['imp', 'elf']),
    );
    expect(run.parts.map(({ value }) => Object.values(value).join())).toEqual(['imp,9', 'elf,8']);
    expect(run.changes.map(({ change }) => change)).toEqual(['added', 'removed']);
  });

  test('helpers on one generator go by their items', () => {
    const decks = (lists) => (rng) => lists.map((list) => rng.deck(list));
    const { run } = patched(decks(['abc', 'wxyz']), ([a, b]) => [a.next(), b.next(3)], decks(['12345', 'wxyz', 'abc']));
    expect(run.parts.map(({ remaining }) => remaining)).toEqual([5, 1, 2]);
  });
});

describe('renamed', () => {
  const v1 = (rng) => ({
    enemies: { loot: rng.fork('a').lootTable(RARE), all: [rng.fork('b')] },
    enemiesSeen: saveable(0),
  });
  const v3 = (rng) => ({
    foes: { chest: rng.fork('c').lootTable(RARE), all: [rng.fork('d')] },
    enemiesSeen: saveable(0),
  });
  const renamed = [
    { part: 'enemies', to: 'foes' },
    { part: 'foes.loot', to: 'foes.chest' },
  ];

  test('parts go on with their state and stream, in order, and are not in changes', () => {
    const { old, run } = patched(v1, ({ enemies }) => enemies.loot.next(4), v3, { renamed });
    const inPlace = new Run('patch', v3, { renamed }).restore(old.save());
    for (const each of [run, inPlace, run.copy().restore(old.save())]) {
      expect([pityOf(each.parts.foes.chest), each.changes, each.save().generators]).toEqual([
        4,
        [],
        old.save().generators,
      ]);
    }
  });

  test('it does not apply to a save that has the new name', () => {
    const both = () => ({ a: saveable(1), b: saveable(2) });
    expect(patched(both, () => {}, both, { renamed: [{ part: 'a', to: 'b' }] }).run.parts.b.value).toBe(2);
  });

  test('nor to one that was made since, so names can be swapped or used again', () => {
    const both = () => ({ a: saveable(1), b: saveable(2) });
    const swap = ['a t', 'b a', 't b'].map((pair) => ({ part: pair[0], to: pair[2] }));
    const { run } = patched(both, () => {}, both, { renamed: swap });
    expect([run.parts.a.value, run.restore(run.save()).parts.a.value, run.copy().parts.a.value]).toEqual([2, 2, 2]);
  });

  test('a new part on the old label is no twin of the renamed one', () => {
    const after = (rng) => ({ b: rng.fork('b'), a: rng.fork('a') });
    const options = { renamed: [{ part: 'a', to: 'b' }] };
    const { old, run } = patched(
      (rng) => ({ a: rng.fork('a') }),
      () => {},
      after,
      options,
    );
    expect([run.parts.b.seed === old.parts.a.seed, run.parts.a.seed === old.parts.a.seed]).toEqual([true, false]);
    expect(run.copy().fingerprint()).toBe(run.fingerprint());
  });

  class Def {
    constructor(public id) {}
  }
  const SHAPES = {
    text: (id) => id,
    'an id': (id) => ({ id, cost: 1 }),
    'a nested id': (id) => ({ def: { id }, count: 1 }),
    'an instance': (id) => ({ def: new Def(id), count: 1 }),
  };
  const idOf = (item) => item?.def?.id ?? item?.id ?? item;
  const MAKERS = {
    deck: (rng, items) => rng.deck(items),
    picker: (rng, items) => rng.cooldownPicker(items, { cooldown: 2 }),
    set: (rng, values) => rng.sampler({ kind: 'set', values, replacement: false }),
    loot: (rng, items) => rng.lootTable(items.map((item) => ({ item, weight: 1, pity: 5 }))),
  };

  describe.each(Object.entries(MAKERS))('an item of a %s', (_, make) => {
    test.each(Object.entries(SHAPES))('known by %s goes on under its new key', (_, shape) => {
      const build = (ids) => (rng) => ({ it: make(rng, [...ids].map(shape)) });
      const renames = ['aé', 'éz', 'by'].map(([item, to]) => ({ part: 'it', item, to }));
      const { old, run } = patched(build('abcd'), ({ it }) => it.next(2), build('zycd'), { renamed: renames });
      const newId = (id) => ({ a: 'z', b: 'y' })[id] ?? id;
      expect([run.parts.it.next(12).map(idOf), run.changes]).toEqual([old.parts.it.next(12).map(idOf).map(newId), []]);
    });
  });

  test("so do a pile's cards, a key of saveable data, and a nested table", () => {
    const build = (name) => (rng) => ({
      pile: rng.pile([{ id: name, cost: 1 }, name]),
      hero: saveable({ [name]: 0, level: 1 }),
      loot: rng.lootTable([RARE[0], { id: name, table: [{ item: name.length, weight: 1 }], weight: 0, pity: 9 }]),
    });
    const renames = ['pile', 'hero', 'loot'].map((part) => ({ part, item: 'hp', to: 'héalth' }));
    const play = ({ pile, hero, loot }) => [pile.discard(pile.next()), (hero.value.hp = 5), loot.next(3)];
    const { parts } = patched(build('hp'), play, build('héalth'), { renamed: renames }).run;
    expect(parts.pile.next(2).map(idOf)).toEqual(['héalth', 'héalth']);
    expect([parts.hero.value, pityOf(parts.loot)]).toEqual([{ héalth: 5, level: 1 }, 3]);
  });

  test('and kept parts, their labels, and streams', () => {
    const play = (_, run) =>
      [7, 8].map((id) => [
        run.stream('goblin', id).random(),
        run.keep('goblin', id, (rng) => ({ a: rng.deck('abc') })).a.next(),
      ]);
    const renames = [
      { part: 'keep(goblin).a', to: 'keep(goblin).moves' },
      { part: 'keep(goblin)', to: 'keep(orc)' },
      { part: 'keep(orc).moves', item: 'a', to: 'z' },
      { part: 'stream(goblin, 8)', to: 'stream("big, orc")' },
    ];
    const { old, run } = patched(undefined, play, undefined, { renamed: renames });
    const { moves } = run.keep('orc', 8, (rng) => ({ moves: rng.deck('zbc') }));
    expect(moves.next(9).join('')).toBe(
      old
        .keep('goblin', 8, () => {})
        .a.next(9)
        .join('')
        .replaceAll('a', 'z'),
    );
    expect([run.stream('big, orc').random(), run.changes]).toEqual([old.stream('goblin', 8).random(), []]);
  });

  test.each([
    [{ a: 'b' }, /renamed must be an array/],
    [[{ from: 'a', to: 'b' }], /each key of renamed\[0\]/],
    [[{ part: 'a' }], /renamed\[0\].to must be a part's name/],
    [[{ part: 'a', item: null, to: 'b' }], /item must be a string or a finite number/],
    [[{ part: 'a', to: 'keep(b).a' }], /a name beside "a"/],
  ])('%j is refused', (renames, message) => {
    expect(() => new Run(1, undefined, { renamed: renames })).toThrow(message);
  });
});

test("a deck's last card does not come again when a patch removes the next", () => {
  for (const seed of range(60)) {
    const old = new Run(seed, (rng) => rng.deck('abc'));
    const last = old.parts.next(3)[2];
    const build = (rng) => rng.deck([...'abc'].filter((card) => card !== old.parts.peek()));
    const run = Run.from(old.save(), build);
    const alone = build(new Generator(1)).restore(run.parts.save());
    const decks = [run.copy().parts, run.copy({ reseed: 1 }).parts, alone, run.parts];
    expect(decks.flatMap((deck) => [deck.peek(), deck.next()])).not.toContain(last);
    expect(run.parts.next()).toBe(last);
  }
});

describe('an own part that wraps a new deck, and a damaged part after it', () => {
  const wrap = (deck) => ({ save: () => deck.save(), restore: (data) => deck.restore(data) });

  test('leave the root of a run where it was', () => {
    const build = (rng) => ({ own: wrap(rng.deck('abcde')), purse: newPurse() });
    const run = new Run(1, build);
    const snapshot = run.save();
    snapshot.parts[1].json = '1';
    expect(() => run.restore(snapshot)).toThrow(SnapshotError);
    expect(run.rng.random()).toBe(new Run(1, build).rng.random());
  });

  test.each([true, false])('and the generator in restoreAll (listed: %p)', (isListed) => {
    const make = (rng) => ({ ...(isListed && { rng }), own: wrap(rng.deck('abcde')), purse: newPurse() });
    const [rng, untouched] = [new Generator(1), new Generator(1)];
    const snapshot = saveAll(make(untouched));
    snapshot.parts.purse = 1;
    expect(() => restoreAll(make(rng), snapshot)).toThrow(SnapshotError);
    expect(rng.random()).toBe(untouched.random());
  });
});

test.each([
  ['was rolled back', (run, snapshot) => [run.stream('g').random(), run.restore(snapshot)]],
  ['was only looked at', (run) => run.stream('g').seed],
  ['was put back by hand', (run, _, saved = run.stream('g').save()) => run.stream('g').skip(1).restore(saved)],
])('a stream that %s follows a reseed of the root, like one that was never used', (_, use) => {
  const [run, fresh] = [new Run(1), new Run(1)];
  use(run, run.save());
  const goOn = (each) => [each.rng.reseed(2).seed, each.fingerprint(), each.stream('g').random()];
  expect(goOn(run)).toEqual(goOn(fresh));
});

test.each([
  ['skip', (rng) => rng.skip(1)],
  ['fill', (rng) => rng.fill(new Float64Array(3))],
  ['a curve', (rng) => rng.weightBack()],
  ['reseed', (rng) => rng.reseed(3)],
  ['restore', (rng) => rng.restore(rng.copy().skip(2).save())],
  ['a clone', (rng) => rng.clone().random()],
  ['a new deck', (rng) => rng.deck('abc')],
])('a stream that was rolled back is saved again after %s', (_, use) => {
  const run = new Run(1);
  const snapshot = run.save();
  const held = run.stream('g').skip(5);
  run.restore(snapshot);
  use(held);
  expect(run.save().streams).toEqual([{ labels: ['g'], generator: held.save() }]);
});

test.each([
  ['a pile', (rng, id) => rng.pile([id])],
  ['a set', (rng, id) => rng.sampler({ kind: 'set', values: [id] })],
  ['the id in its data', (_, id) => saveable({ id })],
])('an element of an array is known by %s', (_, make) => {
  const heroes = (ids) => (rng) => ids.map((id) => ({ sign: make(rng, id), xp: saveable(0) }));
  const play = (parts) => parts.forEach(({ xp }, i) => (xp.value = i + 1));
  const { run } = patched(heroes(['war', 'mage']), play, heroes(['thief', 'war', 'mage']));
  expect(run.parts.map(({ xp }) => xp.value)).toEqual([0, 1, 2]);
});

test('a group whose labels are renamed builds what it built before, for good', () => {
  const build = (rng, map = rng.random()) => ({ rng, map: () => map });
  const options = { renamed: [{ part: 'keep(a)', to: 'keep(b)' }] };
  const { old, run } = patched(undefined, (_, each) => each.keep('a', build).rng.random(), undefined, options);
  const maps = [run.keep('b', build), run.restore(run.save()).copy().keep('b', build)].map(({ map }) => map());
  expect(maps).toEqual(Array(2).fill(old.keep('a', build).map()));
});
