import { RNG } from 'rot-js';
import seedrandom from 'seedrandom';
import { Generator, Run, SnapshotError } from '../../../src';
import * as wrappers from '../../support/wrappers';

describe.each([
  ['arc4Source', 'hello.', 'other', seedrandom],
  ['aleaSource', 'hello.', 'other', seedrandom.alea],
  [
    'rotSource',
    12345,
    1,
    (seed, rot = RNG.clone().setSeed(seed)) =>
      () =>
        rot.getUniform(),
  ],
  ['mulberrySource', 12345, 1, wrappers.exactMulberry32],
])('%s', (name, seed, otherSeed, original) => {
  const source = wrappers[name];

  test('keeps its own floats through a save and a load', () => {
    const [rng, next] = [new Generator(source(seed)), original(seed)];
    const floats = (from) => from.repeat(300, () => from.random());
    expect(floats(rng)).toEqual(rng.repeat(300, () => next()));
    const text = JSON.stringify(rng);
    const loaded = Generator.from(text, { source: source(otherSeed) });
    expect(loaded.fingerprint()).toBe(rng.fingerprint());
    const expected = rng.repeat(300, () => next());
    expect([floats(loaded), floats(rng), floats(rng.restore(text))]).toEqual([expected, expected, expected]);
    expect(rng.skip(1).fingerprint()).not.toBe(loaded.fingerprint());
  });

  test('works as a part of a run', () => {
    const build = () => ({ deck: new Generator(source(seed)).deck('abcde') });
    const run = new Run(1, build);
    run.parts.deck.next(7);
    const loaded = Run.from(JSON.stringify(run), build);
    expect([loaded.fingerprint(), loaded.parts.deck.next(20)]).toEqual([run.fingerprint(), run.parts.deck.next(20)]);
  });

  test('refuses a damaged state, and what needs a seed', () => {
    const rng = new Generator(source(seed));
    const snapshot = rng.save();
    for (const state of [[], snapshot.state.with(0, null), 'x'])
      expect(() => rng.restore({ ...snapshot, state })).toThrow(SnapshotError);
    expect(rng.save()).toEqual(snapshot);
    expect(() => Generator.from(snapshot)).toThrow(/passed again as the source option/);
    for (const call of [() => rng.copy(), () => rng.fork(1)]) expect(call).toThrow(/cannot be copied or forked/);
  });
});

test('a source whose state is no list of numbers still draws, and says why it cannot be saved', () => {
  const rng = new Generator({ random: () => 0.4, getState: () => ({ a: 1 }), setState() {} });
  expect(rng.deck('abcde').peek()).toBe('c');
  expect(() => rng.save()).toThrow(/getState's result must be a list of finite numbers/);
});
