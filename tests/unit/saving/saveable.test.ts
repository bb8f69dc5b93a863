import { Run, SnapshotError, restoreAll, saveAll, saveable } from '../../../src';
import { newPurse } from '../../support/game.mjs';
import { STORES } from '../../support/stores';

const START = Object.freeze({ hp: 30, bag: Object.freeze([]), curse: null });
const build = () => ({ hero: saveable(START) });

test.each([[{ hp: 1, bag: [[], { é: null }], curse: 'x' }], [[1, null]], ['text'], [0], [null], [{ curse: 1, hp: 2 }]])(
  '%j survives a picky store, with its order and without what play has deleted',
  (value) => {
    const run = new Run(1, build);
    run.parts.hero.value = value;
    const loaded = Run.from(STORES['leaves gaps'](run.save()), build);
    expect([JSON.stringify(loaded.parts.hero.value), loaded.changes]).toEqual([JSON.stringify(value), []]);
    expect(loaded.fingerprint()).toBe(run.fingerprint());
  },
);

test('it shares nothing with its starting data, a snapshot or a copy', () => {
  const run = new Run(1, build);
  const [snapshot, copy, before] = [run.save(), run.copy(), run.fingerprint()];
  run.parts.hero.value.bag.push('rope');
  expect(run.fingerprint()).not.toBe(before);
  expect([copy.parts.hero.value, run.restore(snapshot).parts.hero.value]).toEqual([START, START]);
});

test('a key that a patch adds gets its starting value, and one that it drops stays', () => {
  const run = new Run(1, build);
  run.parts.hero.value.hp = 4;
  const loaded = Run.from(run.save(), () => ({ hero: saveable(JSON.parse('{ "hp": 50, "__proto__": [1] }')) }));
  expect(JSON.stringify(loaded.parts.hero.value)).toBe('{"hp":4,"bag":[],"curse":null,"__proto__":[1]}');
  expect(loaded.changes).toEqual([{ part: 'hero', change: 'added', item: '__proto__' }]);
});

test('it takes over the data of an own part', () => {
  const run = new Run(1, () => ({ hero: newPurse() }));
  run.parts.hero.add(5);
  expect(Run.from(run.save(), build).parts.hero.value).toEqual({ gold: 5, bag: [2], curse: null, hp: 30 });
});

test('it works without a run', () => {
  const hand = saveable(['ace']);
  const snapshot = saveAll({ hand });
  hand.value.pop();
  restoreAll({ hand }, snapshot);
  expect(hand.value).toEqual(['ace']);
  expect(() => hand.restore({ ...hand.save(), data: '[' })).toThrow(SnapshotError);
});

test('what JSON would change is refused, naming the class and the part', () => {
  class Sword {}
  expect(() => saveable({ weapon: new Sword() })).toThrow(/plain JSON data, got an instance of Sword/);
  expect(() => new Run(1, () => ({ weapon: new Sword() }))).toThrow(/instance of Sword.*saveable/);
  expect(() => new Run(1, (rng) => rng.pile([new Sword()]))).toThrow(/instance of Sword/);
  const run = new Run(1, build);
  run.parts.hero.value.hp = NaN;
  expect(() => run.save()).toThrow(/got NaN, in part "hero"/);
});

test('data that is too deep, or holds itself, is refused for that', () => {
  const nested = (levels) => (levels === 0 ? 1 : { inner: nested(levels - 1) });
  const cycle = [];
  cycle.push(cycle);
  expect(saveable(nested(200)).value).toEqual(nested(200));
  for (const data of [nested(201), cycle]) {
    expect(() => saveable(data)).toThrow(/at most 200 levels, with no cycle/);
    const run = new Run(1, build);
    run.parts.hero.value = data;
    expect(() => run.save()).toThrow(/at most 200 levels, with no cycle.*"hero"/);
  }
});
