// Methods that gained options after their release. Older programs give them anything, as callbacks.

const CHEST = [{ item: 'gold', weight: 1 }];

let rng;
let run;

beforeEach(() => {
  // A method warns only once for each copy of the library.
  jest.resetModules();
  const { Generator, Run } = jest.requireActual('../../../src');
  rng = new Generator(1);
  run = new Run(1, (root) => root.deck('abc'));
});

function warnings() {
  const messages = console.warn.mock.calls.flat();
  console.warn.mockClear();
  return messages;
}

test.each([[17], [null], [new Event('tick')], [{ type: 'tick', time: 17 }]])(
  '%p gives the plain fingerprint',
  (given) => {
    expect([run.fingerprint(given), run.fingerprints(given)]).toEqual([run.fingerprint(), run.fingerprints()]);
  },
);

test('what loops and events pass gives plain copies, with no warning', () => {
  const copies = [
    ...['a', 5, { reseed: 1 }, { reSeed: 1 }].map(run.copy, run),
    ...Array.from(['a'], run.copy, run),
    run.copy(new Event('click')),
  ];
  new Map([['key', { hp: 3 }]]).forEach((...args) => copies.push(run.copy(...args)));
  expect(copies.map((copy) => copy.fingerprint())).toEqual(Array(7).fill(run.fingerprint()));
});

test.each([
  ['fingerprint', { frame: 3 }, '{ content: true }'],
  ['fingerprint', { content: 'a message', id: 1 }, '{ content: true }'],
  ['copy', { reseed: true, depth: 3 }, '{ reseed: seed }'],
  ['fingerprints', true, '{ content: true }'],
  ['copy', { seed: 5, level: 1 }, '{ reseed: seed }'],
  ['copy', 5, '{ reseed: seed }'],
])('%s(%j) gives the plain result, and warns once', (method, options, advice) => {
  const results = [run[method](options), run[method](options)];
  expect(JSON.stringify(results)).toBe(JSON.stringify([run[method](), run[method]()]));
  expect(warnings()).toEqual([expect.stringContaining(advice)]);
});

test.each([
  ['copy', { reseed: 1 }, 'depth'],
  ['fingerprint', { content: true }, 'frame'],
  ['fingerprints', { content: true }, 'type'],
])('%s counts %j beside %s, and warns once of that', (method, known, other) => {
  const textOf = (...args) => JSON.stringify(run[method](...args));
  const mixed = { ...known, [other]: 'deep' };
  expect([textOf(mixed), textOf(mixed)]).toEqual([textOf(known), textOf(known)]);
  expect(textOf(mixed)).not.toBe(textOf());
  expect(warnings()).toEqual([expect.stringContaining(`run.${method} ignored "${other}"`)]);
});

test("a Map's value is not taken for options with a key too many", () => {
  const given = { reseed: 1, depth: 3 };
  expect(run.copy(given, 'key', new Map([['key', given]])).fingerprint()).toBe(run.fingerprint());
});

test('misspelt options are refused', () => {
  expect(() => run.fingerprint({ contents: true })).toThrow(/one of content/);
  expect(() => run.copy({ reSeed: 1 })).toThrow(/one of reseed/);
  expect(() => run.copy({ seed: 5 })).toThrow(/one of reseed/);
  expect(() => run.parts.restore(run.parts.save(), { migrat: true })).toThrow(/one of migrate/);
  expect(() => rng.lootTable(CHEST, { type: 'chest', rolls: 2 })).toThrow(/one of rolls/);
  expect(() => rng.lootTable(CHEST).odds({ contxt: {} })).toThrow(/one of context/);
});

test.each([[3], [{ type: 'goblin' }], [{ depth: 3 }]])('odds(%j) may have meant a context, so it warns', (given) => {
  expect(rng.lootTable(CHEST).odds(given)).toEqual([{ item: 'gold', chance: 1 }]);
  expect(warnings()).toEqual([expect.stringContaining('odds({ context })')]);
});
