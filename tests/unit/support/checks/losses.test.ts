// Calls that have always run, and lose something without a word. They still give what they gave.

import { freshLibrary } from '../../../support/fresh-library';
import { takeWarnings } from '../../../support/warnings';

describe('a fill into an array of integers', () => {
  test.each([
    [Uint8Array, [], /fractions into your Uint8Array/],
    [Int32Array, ['random'], /fractions into your Int32Array/],
    [Uint8Array, ['randomInt', 257], /0 to 256, but .*Uint8Array holds only 0 to 255/],
    [Uint8Array, ['randomInt', -5, 5], /-5 to 4/],
    [Int8Array, ['randomIntInclusive', 0, 128], /0 to 128/],
    [Uint8ClampedArray, ['randomIntInclusive', 0, 256], /0 to 256/],
    [Int32Array, ['randomInt', 2 ** 32], /to 2147483647/],
  ])('warns once, and stores as single calls would: %p %j', (Target, [method = 'random', ...args], warning) => {
    const { Generator } = freshLibrary();
    const single = new Generator(1);
    const expected = Target.from({ length: 20 }, () => single[method](...args));
    expect(new Generator(1).fill(new Target(20), method, ...args)).toEqual(expected);
    new Generator(1).fill(new Target(20), method, ...args);
    expect(takeWarnings()).toEqual([expect.stringMatching(warning)]);
  });

  test.each([
    [Uint8Array, ['randomInt', 256]],
    [Int8Array, ['randomIntInclusive', -128, 127]],
    [Int8Array, ['randomInt', -128.5, 127.5]],
    [Int32Array, ['randomUint32']],
    [Uint8Array, ['normal', 128, 10]],
    [Float32Array, []],
    [Array, ['randomInt', 1000]],
  ])('is silent where the results may fit: %p %j', (Target, args) => {
    const { Generator } = freshLibrary();
    new Generator(1).fill(new Target(20), ...args);
    expect(takeWarnings()).toEqual([]);
  });

  test('warns for noise', () => {
    const { Generator } = freshLibrary();
    const noise = new Generator(1).noise('height');
    noise.fill(new Float32Array(4), { width: 2 });
    expect(takeWarnings()).toEqual([]);
    noise.fill(new Uint8Array(4), { width: 2 });
    expect(takeWarnings()).toEqual([expect.stringMatching(/noise\.fill wrote fractions/)]);
  });
});

describe('saveAll', () => {
  const ENTRIES = [{ item: 'gold' }, { item: 'gem' }];

  test("warns once of a helper whose generator is not listed, by the helper's name", () => {
    const { Generator, saveAll } = freshLibrary();
    const rng = new Generator(1);
    const parts = { rng, loot: rng.fork('loot').lootTable(ENTRIES) };
    expect(Object.keys(saveAll(parts).parts)).toEqual(['rng', 'loot']);
    saveAll(parts);
    expect(takeWarnings()).toEqual([expect.stringMatching(/"loot" but not the generator that it draws from/)]);
  });

  test('warns if a second fork of the same label is listed in its place', () => {
    const { Generator, saveAll } = freshLibrary();
    const rng = new Generator(1);
    saveAll({ drops: rng.fork('loot'), loot: rng.fork('loot').lootTable(ENTRIES) });
    expect(takeWarnings()).toHaveLength(1);
  });

  test('is silent if the generator or a clone is listed, or there is none to save', () => {
    const { Generator, saveAll, saveable } = freshLibrary();
    const rng = new Generator(1);
    saveAll({ rng, deck: rng.deck([1, 2]), loot: rng.clone().lootTable(ENTRIES), gold: saveable(5) });
    saveAll({ loot: new Generator(Math.random).lootTable(ENTRIES) });
    expect(takeWarnings()).toEqual([]);
  });
});
