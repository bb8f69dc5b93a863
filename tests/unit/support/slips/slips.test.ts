import { inspect } from 'node:util';
import ts from 'typescript';
import { read } from '../../../docs/snippets';
import { freshLibrary } from '../../../support/fresh-library';
import { takeWarnings } from '../../../support/warnings';
import { NO_SLIP, SLIPS, ownerOf } from './cases';

/** Runs and sources are neither generators nor helpers. */
const OTHER_CLASSES = /^(RunOf|BaseSource|BufferedSource|MersenneTwister|Mwc|Lcg|Xoshiro128)$/;

function declaredMethods(path) {
  const { statements } = ts.createSourceFile(path, read(path), ts.ScriptTarget.Latest);
  const classes = statements.filter((node) => ts.isClassDeclaration(node) && !OTHER_CLASSES.test(node.name.text));
  const isMethod = (member) => ts.isMethodDeclaration(member) || member.name?.text === 'next';
  return classes.flatMap(({ name, members }) =>
    members.filter(isMethod).map((method) => `${name.text}.${method.name.text}`),
  );
}

test('every public method of a generator or helper has a slip, or a reason for none', () => {
  const declared = new Set(['dist/core.d.ts', 'dist/mini.d.ts'].flatMap(declaredMethods));
  const decided = [...Object.keys(SLIPS), ...Object.values(NO_SLIP).flat()];
  expect(decided.sort()).toEqual([...declared].sort());
});

describe.each(Object.entries(SLIPS))('%s', (name, [right, further, advice]) => {
  const method = name.split('.')[1];

  /** `use` gets the method, bound to its right arguments. */
  function outcomeOf(library, use) {
    const rng = new library.Generator(1);
    const owner = ownerOf(name)(rng, library);
    const args = typeof right === 'function' ? right(owner) : right;
    const result = use(owner[method].bind(owner, ...args));
    owner.stop?.();
    return [inspect(result, { depth: 5 }), rng.fingerprint()];
  }

  test('is silent as a callback, and with a slip gives what it gave and warns once', () => {
    const library = freshLibrary();
    const expected = outcomeOf(library, (call) => call());
    outcomeOf(library, (call) => [5, 'x', [1]].map(call));
    outcomeOf(library, (call) => Array.from({ length: 3 }, call));
    outcomeOf(library, (call) => new Set([3]).forEach(call));
    outcomeOf(library, (call) => new Map([['x', 3]]).forEach(call));
    outcomeOf(library, (call) => new Uint8Array(2).forEach(call));
    outcomeOf(library, (call) => call(new Event('click')));
    outcomeOf(library, (call) => call(undefined));
    expect(takeWarnings()).toEqual([]);

    expect(outcomeOf(library, (call) => call(...further))).toEqual(expected);
    outcomeOf(library, (call) => call(...further));
    const warnings = takeWarnings();
    expect(warnings).toEqual([expect.stringMatching(advice)]);
    expect(warnings[0]).toMatch(new RegExp(`^seedwright: (\\w+\\.)?${method} ignored argument \\d`));
  });
});

test.each([
  [(rng) => rng.choose([1, 2, 3, 4], 3), /argument 2 \(number\)\. For several items, use sample/],
  [(rng) => rng.choose('heads', 'tails'), /\(string\)\. Put the items in one array/],
  [(rng) => rng.choose(['a', 'b'], () => 1), /weightedChoice/],
  [(rng) => rng.sample(['a', 'b'], 1, [1, 0]), /weightedSample/],
  [(rng) => rng.random(0, 1), /randomInt/],
  [(rng) => rng.clone(0), /fork/],
  [(rng) => rng.normal(100, 15, 60, 140), /truncatedNormal/],
  [(rng) => rng.roll('d6', 3), /Put a bonus in the notation/],
  [(rng) => rng.reseed(JSON.stringify(rng)), /reseed took a save as its seed/],
  [(rng) => new rng.constructor(JSON.stringify(rng)), /use from or restore/],
  [(rng) => rng.dice('2d6', 3), /Put a bonus in the notation/],
  [(rng) => rng.reservoir(2, () => 1).result(1), /result ignored/],
  [(rng) => rng.fill(new Float64Array(4), 'random', 1, 10), /random ignored/],
  [(rng) => rng.fill([0, 0], 'choose', ['a', 'b'], [1, 0]), /weightedChoice/],
  [(rng) => rng.fill([0, 0], 'normal', 0, 1, -2, 2), /truncatedNormal/],
  [(rng, pile = rng.pile(['a', 'b'])) => pile.discard(pile.next(2)), /an array as one card.*discard\(\.\.\.cards\)/],
  [(rng) => rng.pile(['a']).add(['b', 'c']), /pile\.add took an array/],
  [(rng) => rng.pile(['a', 'b']).remove(['a', 'b']), /pile\.remove took an array/],
])('%s warns', (slip, advice) => {
  slip(new (freshLibrary().Generator)(1));
  expect(takeWarnings()).toEqual([expect.stringMatching(advice)]);
});

test.each([
  (rng) => rng.asFunction()(1, 10),
  (rng) => [['a'], ['b']].map(rng.choose, rng),
  (rng) => ['d6', 'd8'].map(rng.dice, rng),
  (rng) => ['d6', 'd8'].map(rng.roll, rng),
  (rng) => rng.repeat(3, rng.random.bind(rng)),
  (rng) => JSON.stringify({ rng, deck: rng.deck([1]) }),
  (rng, pile = rng.pile([['A', 1]])) => pile.discard(pile.next()),
  (rng) => rng.pile().discard(['A', 1]),
])('%s does not', (call) => {
  call(new (freshLibrary().Generator)(1));
  expect(takeWarnings()).toEqual([]);
});

test('a subclass that gives further arguments a meaning is not warned, in a fill either', () => {
  class Ranged extends freshLibrary().Generator {
    random(min, max) {
      return min + super.random() * (max - min);
    }
  }
  expect(new Ranged(42).fill([0], 'random', 10, 11)).toEqual([10 + 0.3745401188473625]);
  expect(takeWarnings()).toEqual([]);
});

test('a warning shows no value, since one may be a secret seed', () => {
  new (freshLibrary().Generator)(1).clone('hunter2');
  expect(takeWarnings()).toEqual([expect.not.stringContaining('hunter2')]);
});

test("a source in the place where a Run takes it warns, and a subclass's own third argument does not", () => {
  const { Generator } = freshLibrary();
  new (class extends Generator {})(1, undefined, { lives: 3 });
  expect(takeWarnings()).toEqual([]);
  new Generator(1, undefined, { source: 'lcg' });
  expect(takeWarnings()).toEqual([expect.stringContaining('new Generator(seed, { source })')]);
});

test('a slip runs where there is no console', () => {
  const rng = new (freshLibrary().Generator)(42);
  const replaced = jest.replaceProperty(globalThis, 'console', undefined);
  const result = rng.random(1, 10);
  replaced.restore();
  expect(result).toBe(0.3745401188473625);
});
