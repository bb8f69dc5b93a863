// Curves that change between a save and its restore.

import fc from 'fast-check';
import { Generator, Run, saveable } from '../../../src';
import { MiniGenerator } from '../../../src/entries/mini';
import { warned } from '../../../src/support/checks/warnings';
import { CURVES } from '../../support/catalogue.mjs';
import { giving } from '../../support/sources';
import { takeWarnings } from '../../support/warnings';

const source = 'xoshiro128';
const reverse = (u) => 1 - u;
const cube = (u) => u * u * u;

const FUNCTIONS = [reverse, cube].map((fn) => (rng) => rng.weightCustom(fn));
const DENSITIES = [CURVES.density, (rng) => rng.weightCustom({ density: [1, 0] })];
const NONE = (rng) => rng.unweighted();
const SETTERS = [NONE, CURVES.front, CURVES.edges, CURVES.power, ...DENSITIES, ...FUNCTIONS];

/** What a generator should be: a place in a list of floats, which clones share, and a curve. */
class Model {
  curve = NONE;
  lastFunction = null;

  constructor(plain) {
    this.stream = { floats: plain.repeat(100, () => plain.random()), at: 0 };
  }

  like(stream) {
    return Object.assign(Object.create(Model.prototype), this, { stream });
  }

  set(curve) {
    this.curve = curve;
    if (FUNCTIONS.includes(curve)) this.lastFunction = curve;
  }

  random() {
    return this.curve(giving(this.stream.floats[this.stream.at++])).random();
  }

  save() {
    return { at: this.stream.at, curve: this.curve };
  }

  /** Null if it cannot be restored. */
  curveFor({ curve }) {
    if (!FUNCTIONS.includes(curve)) return curve;
    return this.lastFunction ?? (DENSITIES.includes(this.curve) ? this.curve : null);
  }

  restore(saved) {
    this.set(this.curveFor(saved));
    this.stream.at = saved.at;
  }
}

function checkPrograms(actions, play) {
  const step = fc.record({ action: fc.constantFrom(...actions), who: fc.nat(), which: fc.nat() });
  fc.assert(fc.property(fc.array(step, { maxLength: 60, size: 'max' }), play), { seed: 1, numRuns: 200 });
  expect(takeWarnings().filter((warning) => !/another function/.test(warning))).toEqual([]);
}

const pick = (list, n) => list[n % list.length];

beforeEach(() => warned.clear());

test.each([Generator, MiniGenerator])(
  'any program of curves, saves, clones and copies follows the model on %p',
  (Class) => {
    checkPrograms(['set', 'set', 'draw', 'save', 'restore', 'clone', 'copy'], (steps) => {
      const pairs = [[new Class(1, { source }), new Model(new Generator(1, { source }))]];
      const saves = [pairs[0].map((each) => each.save())];
      for (const { action, who, which } of steps) {
        const [rng, model] = pick(pairs, who);
        if (action === 'set') {
          pick(SETTERS, which)(rng);
          model.set(pick(SETTERS, which));
        }
        if (action === 'draw') expect(rng.random()).toBe(model.random());
        if (action === 'save') saves.push([JSON.stringify(rng), model.save()]);
        if (action === 'clone') pairs.push([rng.clone(), model.like(model.stream)]);
        if (action === 'copy') pairs.push([rng.copy(), model.like({ ...model.stream })]);
        if (action !== 'restore') continue;
        const [snapshot, saved] = pick(saves, which);
        if (model.curveFor(saved) === null) {
          expect(() => rng.restore(snapshot)).toThrow(/passed again/);
          continue;
        }
        rng.restore(snapshot);
        model.restore(saved);
      }
      for (const [rng, model] of pairs) expect(rng.random()).toBe(model.random());
    });
  },
);

test("any program of curves, rollbacks and copies follows the model in each of a run's generators", () => {
  const build = (rng) => ({ clone: rng.clone(), fork: rng.fork('fork') });
  const cave = (rng) => ({ root: rng, fork: rng.fork('fork') });
  const PLACES = [
    (run) => run.rng,
    (run) => run.parts.clone,
    (run) => run.parts.fork,
    (run) => run.stream('goblin'),
    (run) => run.keep('cave', cave).root,
    (run) => run.keep('cave', cave).fork,
  ];
  checkPrograms(['set', 'set', 'draw', 'save', 'restore', 'copy'], (steps) => {
    let run = new Run(1, build, { source });
    const models = PLACES.map((rngOf) => new Model(rngOf(new Run(1, build, { source }))));
    models[1].stream = models[0].stream;
    const save = () => [JSON.stringify(run), models.map((model) => model.save())];
    const saves = [save()];
    for (const { action, who, which } of steps) {
      const [rngOf, model] = [pick(PLACES, who), pick(models, who)];
      if (action === 'set') {
        pick(SETTERS, which)(rngOf(run));
        model.set(pick(SETTERS, which));
      }
      if (action === 'draw') expect(rngOf(run).random()).toBe(model.random());
      if (action === 'save') saves.push(save());
      if (action === 'copy') run = run.copy();
      if (action !== 'restore') continue;
      const [snapshot, saved] = pick(saves, which);
      run.restore(snapshot);
      models.forEach((each, i) => each.restore(saved[i]));
    }
    PLACES.forEach((rngOf, i) => expect(rngOf(run).random()).toBe(models[i].random()));
  });
});

test.each([
  ['its own parts', (run) => run.parts],
  ['a kept group', (run, build) => run.keep('cave', build)],
])("in a run's copy, a function from the build of %s reads the copy's state", (_, partsOf) => {
  const build = (rng, level = saveable(0.25)) => ({ level, bent: rng.clone().weightCustom(() => level.value) });
  const run = new Run(1, build);
  partsOf(run, build).bent.random();
  const copied = partsOf(run.copy(), build);
  copied.level.value = 0.75;
  expect([partsOf(run, build).bent.random(), copied.bent.random()]).toEqual([0.25, 0.75]);
});

test.each([Generator, MiniGenerator])('on %p, a generator whose function was taken off equals a new one', (Class) => {
  expect(new Class(1).weightCustom(reverse).unweighted().copy()).toStrictEqual(new Class(1).copy());
  expect(new Class(1).weightCustom(reverse).unweighted()).toStrictEqual(new Class(1));
});

describe('a restore under another function', () => {
  const powerOf = (p) => (u) => u ** p;

  function restoreAfter(first, second) {
    const rng = new Generator(1).weightCustom(first);
    const snapshot = rng.save();
    rng.weightCustom(second).random();
    return rng.restore(snapshot);
  }

  test.each([
    ['of other code', reverse, cube],
    ['that closes over another value', powerOf(2), powerOf(3)],
  ])('%s uses that one, and warns', (_, first, second) => {
    expect(restoreAfter(first, second).random()).toBe(second(new Generator(1).random()));
    expect(takeWarnings()).toEqual([expect.stringMatching(/another function.*density/)]);
  });

  test.each([
    ['the root', (run) => run.rng],
    ['a part', (run) => run.parts.low],
    ['a stream', (run) => run.stream('goblin')],
    ['a kept group', (run) => run.keep('cave', (rng) => ({ low: rng.clone() })).low],
  ])('warns in %s of a run', (_, rngOf) => {
    const run = new Run(1, (rng) => ({ low: rng.clone() }));
    rngOf(run).weightCustom(reverse);
    const snapshot = run.save();
    rngOf(run).weightCustom(cube).unweighted().random();
    rngOf(run.restore(snapshot));
    expect(takeWarnings()).toEqual([expect.stringMatching(/another function/)]);
  });

  test('is silent for the same function, or the same arithmetic written again', () => {
    const made = () => (u) => Math.sqrt(u) * u;
    restoreAfter(reverse, reverse);
    restoreAfter(made(), made());
    expect(takeWarnings()).toEqual([]);
  });

  test('is silent when each save meets its own function', () => {
    const rng = new Generator(1).weightCustom(reverse);
    const clone = rng.clone().weightCustom(cube);
    const saves = [rng.save(), clone.save()];
    rng.restore(saves[0]);
    clone.restore(saves[1]);
    rng.weightCustom(cube).random();
    rng.restore(rng.save());
    rng.weightCustom(reverse).restore(saves[0]);
    expect(takeWarnings()).toEqual([]);
  });

  test('is silent when a curve is set, and an old save is then loaded', () => {
    const old = new Generator(1).weightCustom(reverse).save();
    new Generator(1).weightCustom(cube).weightCustom(powerOf(2)).restore(old);
    expect(takeWarnings()).toEqual([]);
  });
});
