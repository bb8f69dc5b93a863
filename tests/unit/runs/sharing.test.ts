import { Generator, Run, saveable } from '../../../src';
import { newPurse } from '../../support/game.mjs';

/** Each gives a build that takes its part, or that part's generator, from outside. */
const BUILDS = {
  'an own part':
    (hero = newPurse()) =>
    () => ({ hero }),
  data:
    (hero = saveable(5)) =>
    () => ({ hero }),
  'a pile':
    (hero = new Generator(1).pile('abcdef')) =>
    () => ({ hero }),
  'a generator':
    (outer = new Generator(1)) =>
    () => ({ hero: outer.fairChance(0.5) }),
};

describe.each(Object.entries(BUILDS))('%s from outside build', (_, makeBuild) => {
  test('is reported at a copy', () => {
    const onUnsaved = jest.fn();
    new Run(1, makeBuild(), { onUnsaved }).copy();
    expect(onUnsaved.mock.calls).toEqual([[expect.stringMatching(/"hero" was not made by build/)]]);
  });

  test('is refused at a reseeded copy, and the real run is untouched', () => {
    const run = new Run(1, makeBuild());
    const before = run.save();
    expect(() => run.copy({ reseed: 2 })).toThrow(/"hero".*a copy would share it/);
    expect(run.save()).toEqual(before);
  });

  test("is refused at a copy's keep", () => {
    const run = new Run(1);
    const build = makeBuild();
    run.keep('a', build);
    expect(() => run.copy().keep('a', build)).toThrow(/"keep\(a\).hero".*a copy would share it/);
  });

  test('still loads', () => {
    const build = makeBuild();
    const snapshot = new Run(1, build).save();
    expect(Run.from(snapshot, build).save()).toEqual(snapshot);
  });
});

test('functions and noise have no state, and may be shared', () => {
  const parts = { hit: () => 1, hills: new Generator(1).noise('hills') };
  const onUnsaved = jest.fn();
  new Run(1, () => ({ ...parts }), { onUnsaved }).copy({ reseed: 2 });
  expect(onUnsaved).not.toHaveBeenCalled();
});
