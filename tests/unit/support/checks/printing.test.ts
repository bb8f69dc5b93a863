import { inspect } from 'node:util';
import { HELPERS } from '../../../support/catalogue.mjs';
import { Generator, MiniGenerator, Run, chacha20, saveable, secretSeed } from '../../../support/library';

const rng = new Generator('flying panda', { source: 'xoshiro128' });

test.each([
  [new Generator(1), 'Generator { seed: 1, source: "mersenne-twister" }'],
  [rng.clone().weightFront(), 'Generator { seed: "flying panda", source: "xoshiro128", curve: "front" }'],
  [rng.clone().weightPower(3), 'Generator { seed: "flying panda", source: "xoshiro128", curve: "power 3" }'],
  [new Generator(() => 0.5), 'Generator { source: "foreign" }'],
  [new (class Mine extends Generator {})('a\nb'), 'Mine { seed: "a\\nb", source: "mersenne-twister" }'],
  [new MiniGenerator('a'), 'MiniGenerator { seed: "a" }'],
  [rng.deck([1, 2, 3]), 'Deck { cards: 3, remaining: 3 }'],
  [rng.dice('2d6'), 'Dice { notation: "2d6" }'],
  [saveable(12), 'SaveableData { value: 12 }'],
  [new Run(7, (root) => ({ a: root.fork(1), b: root.deck([1]) })), 'Run { seed: 7, source: "xoshiro128", parts: 2 }'],
])('%o prints as one line', (object, line) => {
  expect(inspect(object)).toBe(line);
});

test('a long seed is cut short', () => {
  expect(inspect(new Generator('x'.repeat(10_000))).length).toBeLessThan(120);
});

const everythingFrom = (root) => [
  root,
  root.fork('hand'),
  root.noise('height'),
  root.scatter('trees', { spacing: 3 }),
  root.weightedTable([1], [1]),
  ...Object.values(HELPERS).map(({ make }) => make(root)),
];

test('everything prints as one short line, and printing draws nothing', () => {
  const source = jest.fn(() => 0.5);
  const helpers = Object.values(HELPERS).map(({ make }) => make(new Generator(source)));
  source.mockClear();
  for (const object of [...helpers, ...everythingFrom(rng)]) expect(inspect(object)).toMatch(/^\w+ \{ .{1,70} \}$/);
  expect(source).not.toHaveBeenCalled();
});

test.each([secretSeed(), 'a short secret'])('nothing that is printed on chacha20 follows from the seed', (secret) => {
  const printedFor = (seed) => {
    const root = new Generator(seed, { source: chacha20 });
    const run = new Run(seed, everythingFrom, { source: chacha20 });
    const mixed = new Run(seed, () => new Generator(seed, { source: chacha20 }));
    return inspect([everythingFrom(root), { ...root }, run, run.parts, mixed], { depth: null });
  };
  expect(printedFor(secret)).toBe(printedFor('another'));
  expect(printedFor(secret)).toContain('Generator { source: "chacha20" }');
});
