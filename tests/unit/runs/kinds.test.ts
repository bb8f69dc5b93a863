// Holds the table of kinds to the helpers themselves. Each failure names a step of "Adding a helper" in CONTRIBUTING.md.

import { Generator, Run } from '../../../src';
import { KINDS } from '../../../src/runs/kinds';
import { Helper } from '../../../src/saving/helper';
import { HELPERS } from '../../support/catalogue.mjs';
import { range } from '../../support/statistics';

const kindOf = (make) => make(new Generator(1))._kind;
const stateOf = (helper) => JSON.stringify(helper._state());

function played({ make, use }, seed, turns) {
  const run = new Run(seed, make);
  for (const turn of range(turns)) use(run.parts, turn);
  return run;
}

function settersOf(helper) {
  const names = [];
  for (let at = Object.getPrototypeOf(helper); at !== Helper.prototype; at = Object.getPrototypeOf(at)) {
    for (const [name, { set }] of Object.entries(Object.getOwnPropertyDescriptors(at))) if (set) names.push(name);
  }
  return names;
}

/** Each call and assignment of `use` that changed the helper. They are taken singly, since one can cover for another. */
function changesOf({ make, use }) {
  const run = new Run(1, make);
  const { parts } = run;
  const trace = run.trace();
  const noteUse = jest.spyOn(parts, '_noteUse');
  const changes = [];
  function observe(name, isMethod, act) {
    const before = stateOf(parts);
    const entries = trace.entries.length;
    noteUse.mockClear();
    const result = act();
    const isNoted = noteUse.mock.calls.length > 0;
    if (stateOf(parts) !== before) changes.push({ name, isMethod, isNoted, isTraced: trace.entries.length > entries });
    return result === parts ? observed : result;
  }
  const observed = new Proxy(parts, {
    get(_, name) {
      if (typeof parts[name] !== 'function') return observe(name, false, () => parts[name]);
      return (...args) => observe(name, true, () => parts[name](...args));
    },
    set: (_, name, value) => observe(name, false, () => Reflect.set(parts, name, value)),
  });
  for (const turn of range(12)) use(observed, turn);
  return changes;
}

const namesOf = (changes) => [...new Set(changes.map(({ name }) => name))];

function objectsIn(value) {
  if (typeof value !== 'object' || value === null || value instanceof Helper) return [];
  return [value, ...Object.values(value).flatMap(objectsIn)];
}

/** Adds to an array or object, as a game might. Gives what undoes that. */
function scribbleOn(object) {
  if (!Array.isArray(object)) {
    Reflect.set(object, 'scribble', 0);
    return () => Reflect.deleteProperty(object, 'scribble');
  }
  const { length } = object;
  Reflect.set(object, length, 0);
  return () => Reflect.set(object, 'length', length);
}

test('step 5: every kind has a helper in HELPERS of tests/support/catalogue.mjs', () => {
  const listed = new Set(['saveable', ...Object.values(HELPERS).map(({ make }) => kindOf(make))]);
  expect([...listed].sort()).toEqual(Object.keys(KINDS).sort());
});

describe.each(Object.entries(HELPERS))('%s', (_, helper) => {
  const { make, use } = helper;
  const kind = KINDS[kindOf(make)];

  test("step 3: `method` is the generator's method that makes it", () => {
    expect(typeof Generator.prototype[kind.method]).toBe('function');
    const rng = new Generator(1);
    const method = jest.spyOn(rng, kind.method);
    for (const other of Object.values(HELPERS)) other.make(rng);
    expect(method.mock.results.map(({ value }) => value._kind)).toContain(kindOf(make));
  });

  test('step 3: `notState` has the fields of _list and _inRun, and none of _state', () => {
    for (const turns of range(6)) {
      const { parts } = played(helper, 1, turns);
      expect(kind.notState).toEqual(expect.arrayContaining(Object.keys({ ...parts._list(), ...parts._inRun() })));
      expect(Object.keys(parts._state()).filter((field) => kind.notState.includes(field))).toEqual([]);
    }
  });

  test('step 3: `traced` names its methods, and each use is traced', () => {
    const run = new Run(1, make);
    expect(kind.traced.filter((method) => typeof run.parts[method] !== 'function')).toEqual([]);
    const trace = run.trace();
    use(run.parts, 0);
    expect(trace.entries.filter(({ part }) => part === 'parts')).not.toEqual([]);
  });

  test('step 3: `traced` has each method that changes it', () => {
    expect(namesOf(changesOf(helper).filter(({ isMethod, isTraced }) => isMethod && !isTraced))).toEqual([]);
  });

  test("step 3: `reportsChanges` is not 'always' if a change to what it hands out changes its state", () => {
    const { parts } = played(helper, 1, 3);
    const handedOut = new Set(objectsIn(use(parts, 3)));
    const before = stateOf(parts);
    const undo = [...handedOut].map(scribbleOn);
    const hasChanged = stateOf(parts) !== before;
    // Other tests make helpers from the same items.
    for (const step of undo) step();
    expect(hasChanged && kind.reportsChanges === 'always').toBe(false);
  });

  test('step 3: `redraw` is given if it draws as it is made', () => {
    const states = new Set(range(40).map((seed) => stateOf(make(new Generator(seed)))));
    expect(states.size > 1 && !kind.redraw).toBe(false);
  });

  test('step 2: it has `_given` if it has `_list`, so that `keep` can tell two builds apart', () => {
    const made = make(new Generator(1));
    expect('keys' in made._list() && !made._given).toBe(false);
  });

  test('step 2: each call and assignment that changes it calls _noteUse', () => {
    expect(namesOf(changesOf(helper).filter(({ isNoted }) => !isNoted))).toEqual([]);
  });

  test("step 2: each setter calls _noteUse, or else `reportsChanges` is 'never'", () => {
    const { parts } = played(helper, 1, 1);
    const noteChange = jest.spyOn(parts._watcher, 'noteChange');
    function reportsChanges(name) {
      const value = parts[name];
      noteChange.mockClear();
      parts[name] = value;
      return kind.reportsChanges === 'never' || noteChange.mock.calls.length > 0;
    }
    // A sampler's `next` can be replaced, as any method can, and is no state.
    const setters = settersOf(parts).filter((name) => typeof parts[name] !== 'function');
    expect(setters.filter((name) => !reportsChanges(name))).toEqual([]);
  });

  test('step 3: `renameItem` is given if its snapshot names items', () => {
    expect(!!kind.renameItem || !('keys' in make(new Generator(1)).save())).toBe(true);
  });

  test('step 3: `redraw` gives what the helper would save, so that asking for it changes no fingerprint', () => {
    for (const turns of range(6)) {
      const run = new Run(1);
      run.keep('it', make).advance?.(0);
      for (const turn of range(turns)) use(run.keep('it', make), turn);
      const copy = run.copy({ reseed: 1 });
      const waiting = copy.fingerprints();
      copy.keep('it', make);
      expect(copy.fingerprints()).toEqual(waiting);
    }
  });

  test('step 2: it calls _noteUse before it changes, so a run that let it rest saves it again', () => {
    const [rested, plain] = [new Run(1), new Run(1)];
    const held = rested.keep('it', make);
    for (const turn of range(8)) {
      use(held, turn);
      use(plain.keep('it', make), turn);
      expect(rested.save()).toEqual(plain.save());
      rested.restore(rested.save());
    }
  });
});

const peekers = Object.entries(HELPERS).filter(([, { make }]) => make(new Generator(1)).peek);

test.each(peekers)('step 3: `redraw` of %s hides what a peek can see', (_, { make }) => {
  const run = new Run(1, make);
  const futures = range(60).map((reseed) => JSON.stringify(run.copy({ reseed }).parts.peek()));
  expect(new Set(futures).size).toBeGreaterThan(1);
});

const helpersOf = (kind) => Object.values(HELPERS).filter(({ make }) => kindOf(make) === kind);

function kindsWhere(isWanted) {
  const wanted = Object.values(HELPERS).filter(({ make }) => isWanted(make(new Generator(1))));
  return [...new Set(wanted.map(({ make }) => kindOf(make)))];
}

const dealers = kindsWhere((made) => made.next);

// A next result may be certain, as a deck's last card is. Only a draw made ahead makes it so for all of a kind, at every turn.
test.each(dealers)('step 3: `redraw` of %s leaves no next result that was drawn ahead', (kind) => {
  function isOpenAfter(helper, turns) {
    const run = played(helper, 1, turns);
    const nextOf = (reseed) => JSON.stringify(run.copy({ reseed }).parts.next());
    const first = nextOf(0);
    return range(60).some((reseed) => nextOf(reseed) !== first);
  }
  expect(helpersOf(kind).some((helper) => range(6).some((turn) => isOpenAfter(helper, turn + 1)))).toBe(true);
});

const listers = kindsWhere((made) => 'keys' in made.save());

test.each(listers)('step 3: `renameItem` of %s renames an item', (kind) => {
  const snapshots = helpersOf(kind).map(({ make }) => make(new Generator(1)).save());
  const keys = snapshots.flatMap((snapshot) => KINDS[kind].renameItem?.(snapshot, snapshot.keys[0], 'renamed').keys);
  expect(keys).toContain('renamed');
});
