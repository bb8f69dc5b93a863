import { Generator, Run, saveable } from '../../../src';
import { HELPERS } from '../../support/catalogue.mjs';
import { newPurse } from '../../support/game.mjs';

function watched(build?) {
  const reports = [];
  return { run: new Run(1, build, { onUnsaved: (message) => reports.push(message) }), reports };
}

const CHECKPOINTS = {
  save: (run) => run.save(),
  copy: (run) => run.copy(),
  restore: (run) => run.restore(new Run(1).save()),
};

describe.each(Object.entries(HELPERS).filter(([name]) => name !== 'dice'))('a loose %s', (_, { make, use }) => {
  test.each(Object.keys(CHECKPOINTS))('is reported once if it is used across a %s', (checkpoint) => {
    const { run, reports } = watched();
    const helper = make(run.stream('g', 7));
    for (const turn of [0, 1, 2]) {
      use(helper, turn);
      CHECKPOINTS[checkpoint](run);
    }
    expect(reports).toEqual([expect.stringMatching(new RegExp(`a ${helper.save().kind} .* stream\\(g, 7\\) .*keep`))]);
  });

  test('is not if it lasts one frame, is saved by hand, or draws from a fork', () => {
    const { run, reports } = watched();
    const [byHand, onFork] = [make(run.rng), make(run.rng.fork(1))];
    for (const turn of [0, 1, 2]) {
      for (const helper of [make(run.rng), byHand, onFork]) use(helper, turn);
      run.restore(run.save());
      byHand.restore(byHand.save());
    }
    expect(reports).toEqual([]);
  });

  test('draws as it would outside a run', () => {
    const { run } = watched();
    const [inRun, alone] = [make(run.rng), make(new Generator(1, { source: 'xoshiro128' }))];
    for (const turn of [0, 1, 2]) expect([use(inRun, turn), run.save()][0]).toEqual(use(alone, turn));
  });
});

test.each([
  ['dice', (rng) => rng.dice('1d6'), 0],
  ['a weighted table', (rng) => rng.weightedTable('ab', [1, 2]), 0],
  ['a plain sampler', (rng) => rng.sampler({ kind: 'set', values: 'ab' }), 0],
  ['plain loot', (rng) => rng.lootTable([{ item: 1, weight: 1 }]), 0],
  ['loot by context', (rng) => rng.lootTable([{ item: 1, weight: (depth = 1) => depth }]), 0],
  ['loot by misses', (rng) => rng.lootTable([{ item: 1, weight: (_, misses = 0) => 1 + misses }]), 1],
])('%s: only state that matters is reported', (_, make, count) => {
  const { run, reports } = watched();
  const helper = make(run.rng);
  for (let frame = 0; frame < 3; frame++) {
    void (helper.drop ? helper.drop() : helper.next());
    run.save();
  }
  expect(reports).toHaveLength(count);
});

test('a helper that only a function holds is reported, also in the process that loads', () => {
  const build = (rng, deck = rng.deck('abc')) => ({ deal: () => deck.next() });
  const onUnsaved = jest.fn();
  Run.from(new Run(1, build).save(), build, { onUnsaved }).parts.deal();
  expect(onUnsaved.mock.calls).toEqual([[expect.stringMatching(/a deck that draws from \(root\)/)]]);
});

test('a helper within an own part is not', () => {
  const wrap = (deck) => ({ deck, save: () => deck.save(), restore: (data) => deck.restore(data).peek() });
  const { run, reports } = watched((rng) => wrap(rng.deck('abc')));
  for (let frame = 0; frame < 3; frame++) run.restore(run.save()).parts.deck.next();
  expect(reports).toEqual([]);
});

test.each([
  ['stream', (run) => run.stream('g'), (rng) => rng.random()],
  ['keep', (run) => run.keep('g', (rng) => rng.deck('abc')), (deck) => deck.next()],
  ['keep', (run) => run.keep('g', () => saveable([])), (data) => data.value.push(1)],
])('what %s gave may be used in the frame of its release, and not after a rollback of that', (method, get, use) => {
  const { run, reports } = watched();
  const held = get(run);
  const snapshot = run.save();
  run.release('g');
  use(held);
  expect(reports).toEqual([]);
  run.restore(snapshot);
  use(held);
  expect(reports).toEqual([expect.stringContaining(`${method}(g) was released`)]);
});

describe('a part that play has replaced', () => {
  const build = (rng) => ({
    m: rng.fork(1).deck(['rat', 'bat']),
    onRoot: rng.fairChance(0.25),
    height: rng.noise('height'),
    purse: newPurse(),
    list: [rng.deck('ab'), rng.deck('xyz')],
    ...levelOf(rng, 1),
  });
  const levelOf = (rng, level) => ({
    foes: rng.fork(3).deck([{ name: 'rat', health: level }]),
    prize: rng.fork(4).lootTable([{ id: 'prize', item: `sword ${level}`, weight: () => 1 }]),
    bonus: level === 1 ? () => 1 : () => 2,
  });

  test.each([
    ['m', ({ parts, rng }) => (parts.m = rng.fork(2).deck(['orc', 'troll']))],
    ['m', ({ parts, rng }) => (parts.m = rng.fork(1).deck(['rat', 'bat'], { reshuffle: false }))],
    ['m', (run) => (run.parts.m = run.stream('g').deck(['rat', 'bat']))],
    ['m', ({ parts }) => delete parts.m],
    ['onRoot', ({ parts, rng }) => (parts.onRoot = rng.fairChance(0.5))],
    ['onRoot', ({ parts, rng }) => (parts.onRoot = rng.clone().fairChance(0.25))],
    ['height', ({ parts, rng }) => (parts.height = rng.noise('level 2'))],
    ['purse', ({ parts }) => (parts.purse = Object.assign(new (class Wallet {})(), newPurse()))],
    ...['foes', 'prize', 'bonus'].map((name) => [name, ({ parts, rng }) => (parts[name] = levelOf(rng, 2)[name])]),
    ['list[1]', ({ parts }) => parts.list.pop()],
  ])('case %#: is reported at the next save, copy or fingerprint', (name, replace) => {
    for (const method of ['save', 'copy', 'fingerprint']) {
      const { run, reports } = watched(build);
      replace(run);
      run[method]();
      run[method]();
      expect(reports).toEqual([expect.stringContaining(`part "${name}" has been`)]);
    }
  });

  test('is not if build would make the same, and then loads', () => {
    const { run, reports } = watched(build);
    run.parts.purse.coins = 5;
    Object.assign(run.parts, { m: run.rng.fork(2).deck(['rat', 'bat']), purse: newPurse() }, levelOf(run.rng, 1));
    expect([run.copy().parts.m.next(20), reports]).toEqual([run.parts.m.next(20), []]);
  });
});

test('reports go to console.warn unless told, and a handler that throws leaves all as it was', () => {
  const loose = (run, chance = run.rng.fairChance(0.5)) => (chance.next(), run.save(), chance);
  loose(new Run(1)).next();
  expect(console.warn.mock.calls.splice(0)).toEqual([[expect.stringContaining('rng.fairChance(')]]);
  const strict = new Run(1, undefined, {
    onUnsaved(message) {
      throw new Error(message);
    },
  });
  const chance = loose(strict);
  const before = strict.fingerprint();
  expect(() => chance.next()).toThrow(/no part of the run/);
  expect(strict.fingerprint()).toBe(before);
  expect(() => new Run(1, undefined, { onUnsaved: true })).toThrow(/onUnsaved must be a function/);
});

test.each([(id) => () => id, () => newPurse()])(
  'case %#: an array that holds code is reported once play reorders it',
  (code) => {
    const { run, reports } = watched((rng) => ['a', 'b'].map((id) => ({ rng: rng.fork(id), code: code(id) })));
    run.parts.reverse();
    run.save();
    expect(reports).toEqual([0, 1].map((index) => expect.stringContaining(`"[${index}].code" has been moved`)));
  },
);

describe('a part that is pointed at another', () => {
  const hero = () => saveable({ health: 30 });
  const purse = () => ({ save: () => 0, restore() {} });
  const party = (make) => (rng) => {
    const ann = make(rng);
    return { ann, bob: make(rng), active: ann };
  };

  function reportsAfter(build, change) {
    const reports = [];
    const run = new Run(1, build, { onUnsaved: (message) => reports.push(message) });
    change(run);
    run.save();
    return reports;
  }

  test.each([hero, purse, (rng) => rng.deck('abc'), (rng) => rng.fairChance(0.5)])('is reported: %s', (make) => {
    const pointed = [expect.stringMatching(/part "(keep\(it\)\.)?active" has been .* by its id/)];
    const turn = (parts) => (parts.active = parts.bob);
    expect(reportsAfter(party(make), ({ parts }) => turn(parts))).toEqual(pointed);
    expect(reportsAfter(undefined, (run) => turn(run.keep('it', party(make))))).toEqual(pointed);
    const twins = (rng) => ({ a: make(rng), b: make(rng) });
    expect(reportsAfter(twins, ({ parts }) => (parts.b = parts.a))).toEqual([expect.stringContaining('part "b"')]);
    expect(reportsAfter(party(make), () => {})).toEqual([]);
  });

  test.each([hero, purse, (rng) => rng.fork('a').deck('abc')])('in another set of parts is reported: %s', (make) => {
    const build = (rng) => ({ target: make(rng) });
    const changes = [
      (run) => (run.parts.target = run.keep('goblin', 7, make)),
      (run) => (run.keep('orc', build).target = run.parts.target),
      (run) => (run.keep('orc', build).target = run.keep('goblin', 7, make)),
    ];
    for (const change of changes)
      expect(reportsAfter(build, change)).toEqual([expect.stringContaining('is saved elsewhere')]);
  });
});

test('a save of a run that was loaded without its build is reported', () => {
  const onUnsaved = jest.fn();
  const snapshot = new Run(1, (rng) => ({ cards: rng.deck('abc') })).save();
  const loaded = Run.from(snapshot, undefined, { onUnsaved });
  const copy = loaded.copy();
  Run.from(new Run(1).save(), undefined, { onUnsaved }).save();
  Run.from(snapshot, () => ({}), { onUnsaved }).save();
  expect(onUnsaved).not.toHaveBeenCalled();
  loaded.save();
  copy.save();
  expect(onUnsaved.mock.calls).toEqual(Array(2).fill([expect.stringContaining('loaded without its build')]));
});

test('a typed array is refused as saveable data, with a part that would do', () => {
  expect(() => saveable({ tiles: new Uint8Array(9) })).toThrow(/Uint8Array.*save: \(\) => Array\.from\(tiles\)/);
});
