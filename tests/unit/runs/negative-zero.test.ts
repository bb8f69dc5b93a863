// A speed of -0 points the other way to `atan2`, and `JSON.stringify` would save it as 0.

import { Generator, Run, restoreAll, saveAll, saveable } from '../../../src';

function ownBox(value) {
  return { get: () => value, set: (given) => (value = given), save: () => value, restore: (saved) => (value = saved) };
}

const HOLDERS = {
  saveable: [() => saveable({ vx: 1 }), (part, data) => (part.value = data), (part) => part.value],
  own: [() => ownBox({ vx: 1 }), (part, data) => part.set(data), (part) => part.get()],
  pile: [(rng) => rng.pile(), (part, data) => part.add(data, 'top'), (part) => part.peek()[0]],
  sampler: [(rng) => rng.sampler((drawn) => drawn), (part, data) => (part.value = data), (part) => part.value],
  reservoir: [(rng) => rng.reservoir(1), (part, data) => part.add(data), (part) => part.result()[0]],
};

describe.each(Object.entries(HOLDERS))('in a %s', (_, [make, put, get]) => {
  const dataWith = (zero) => ({ vx: zero, path: [0, zero], name: '-0' });

  function runWith(zero) {
    const run = new Run(1, make);
    for (const part of [run.parts, run.keep('it', make)]) put(part, dataWith(zero));
    return run;
  }

  test('it survives a load, a rollback, a rename and a copy', () => {
    const run = runWith(-0);
    const text = JSON.stringify(run);
    const renamed = ['parts', 'keep(it).parts'].map((part) => ({ part, item: 'old', to: 'new' }));
    const others = [
      Run.from(text, make),
      Run.from(text, make, { renamed }),
      runWith(0).restore(text),
      run.copy({ reseed: 1 }),
    ];
    for (const each of others)
      expect([get(each.parts), get(each.keep('it', make))]).toEqual([dataWith(-0), dataWith(-0)]);
    expect(others[0].fingerprints()).toEqual(run.fingerprints());
  });

  test('fingerprints tell it from 0', () => {
    const [negative, positive] = [-0, 0].map((zero) => runWith(zero).fingerprints());
    expect(Object.keys(negative).filter((name) => negative[name] !== positive[name])).toEqual([
      'keep(it).parts',
      'parts',
    ]);
  });

  test('it survives saveAll', () => {
    const rng = new Generator(1);
    const part = make(rng);
    const loaded = make(new Generator(1));
    put(part, dataWith(-0));
    restoreAll({ part: loaded }, JSON.stringify(saveAll({ rng, part })));
    expect(get(loaded)).toEqual(dataWith(-0));
  });
});

test("an edit to saveAll's data counts for more than its text", () => {
  const part = ownBox({ vx: -0 });
  const snapshot = saveAll({ part });
  snapshot.parts.part.vx = 5;
  restoreAll({ part }, snapshot);
  expect(part.get()).toEqual({ vx: 5 });
});
