// Holds the table of kinds to the helpers themselves. Each failure names a step of "Adding a helper" in docs/architecture.md.

import { Generator, Run } from '../../src';
import { KINDS } from '../../src/runs/kinds';
import { HELPERS } from '../support/catalogue.mjs';
import { range } from '../support/statistics';

const kindOf = (make) => make(new Generator(1))._kind;

function played({ make, use }, seed, turns) {
  const run = new Run(seed, make);
  for (const turn of range(turns)) use(run.parts, turn);
  return run;
}

test('step 5: every kind has a helper in HELPERS of tests/support/catalogue.mjs', () => {
  const listed = new Set(['saveable', ...Object.values(HELPERS).map(({ make }) => kindOf(make))]);
  expect([...listed].sort()).toEqual(Object.keys(KINDS).sort());
});

describe.each(Object.entries(HELPERS))('%s', (_, helper) => {
  const { make, use } = helper;
  const kind = KINDS[kindOf(make)];

  test("step 3: `method` is the generator's", () => {
    expect(typeof Generator.prototype[kind.method]).toBe('function');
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
