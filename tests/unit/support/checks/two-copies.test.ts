// An app that has both `import` and `require` of the package has two copies of every class.

import * as other from '../../../../dist/index.js';
import { Generator, Run, SnapshotError, runClassFor } from '../../../../src';

test("either copy's SnapshotError catches both, and nothing else", () => {
  expect(() => other.Generator.from('')).toThrow(SnapshotError);
  expect(() => Generator.from('')).toThrow(other.SnapshotError);
  const others = [new Error(), Object.assign(new Error(), { name: 'SnapshotError' }), null, 'text'];
  expect(others.filter((value) => value instanceof SnapshotError)).toEqual([]);
});

test('a subclass of SnapshotError catches only its own', () => {
  class SlotError extends SnapshotError {}
  expect([new SlotError() instanceof SlotError, new SlotError() instanceof SnapshotError]).toEqual([true, true]);
  expect(new SnapshotError() instanceof SlotError).toBe(false);
});

test("a run on the other copy's generator class says what is wrong", () => {
  expect(() => new (runClassFor(other.Generator))('seed')).toThrow(/another copy of seedwright.*import and require/);
});

test("a run saves the other copy's parts", () => {
  const build = () => ({ hero: other.saveable(1), cards: new other.Generator(1).deck([1, 2, 3]) });
  const run = new Run(1, build);
  run.parts.hero.value = run.parts.cards.next() + 10;
  const { parts } = Run.from(run.save(), build);
  expect([parts.hero.value, parts.cards.next(5)]).toEqual([run.parts.hero.value, run.parts.cards.next(5)]);
});
