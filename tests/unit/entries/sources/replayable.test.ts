import { randomLcg } from 'd3-random';
import fc from 'fast-check';
import Twister from 'mersenne-twister';
import seedrandom from 'seedrandom';
import { isReactive, reactive } from 'vue';
import { Generator, Run, SnapshotError } from '../../../../src';
import { MiniGenerator } from '../../../../src/entries/mini';
import { replayable } from '../../../../src/entries/sources';
import { seededSfc32 } from '../../../support/pasted.mjs';
import { viaJson } from '../../../support/sources';
import { range } from '../../../support/statistics';
import { takeWarnings } from '../../../support/warnings';

const floats = (next, n = 100) => range(n).map(() => next());

function twister(seed) {
  const prng = new Twister(seed);
  return () => prng.random();
}

/** An algorithm on sfc32 that notes the seeds that it gets, and counts its floats. */
function watched() {
  const seen = { seeds: [], floats: 0 };
  const source = replayable('sfc32', (seed) => {
    const next = seededSfc32(seed);
    seen.seeds.push(seed);
    return () => (seen.floats++, next());
  });
  return [source, seen];
}

describe.each([
  [Generator, SnapshotError],
  [MiniGenerator, RangeError],
])('on %p', (Class, Refusal) => {
  test.each([
    ['mersenne-twister', twister, [0, 42, 2 ** 32 + 5]],
    ["d3's randomLcg", randomLcg, [42, 0.25, -7]],
    ["seedrandom's quick", (seed) => seedrandom(seed).quick, [42, '42', '']],
    ['sfc32', seededSfc32, ['flying panda', 'sjo\u0301r\r\n\ud800']],
  ])('it has the floats of %s, across a save that a new program loads', (_, make, seeds) => {
    for (const seed of seeds) {
      const next = make(seed);
      const rng = new Class(seed, { source: replayable('old', make) });
      expect(floats(rng.asFunction(), 5000)).toEqual(floats(next, 5000));
      const loaded = Class.from(JSON.stringify(rng), { source: replayable('old', make) });
      expect(floats(loaded.asFunction())).toEqual(floats(next));
    }
  });

  test('any program of draws, copies and restores, near and far, follows the list of floats', () => {
    const lists = { a: floats(seededSfc32('a'), 200_000), b: floats(seededSfc32('b'), 200_000) };
    const step = fc.record({
      action: fc.constantFrom('draw', 'draw', 'save', 'restore', 'copy'),
      who: fc.nat(),
      which: fc.nat(),
      count: fc.constantFrom(1, 100, 4095, 4096, 4097),
    });
    const property = fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      const source = replayable('sfc32', seededSfc32);
      const places = ['a', 'b'].map((seed) => ({ rng: new Class(seed, { source }), seed, at: 0 }));
      const saves = places.map(({ rng, ...place }) => [rng.save(), place]);
      for (const { action, who, which, count } of steps) {
        const place = places[who % places.length];
        const { rng, seed, at } = place;
        if (action === 'draw') for (const end = at + count; place.at < end; place.at++) rng.random();
        if (action === 'save') saves.push([rng.save(), { seed, at }]);
        if (action === 'copy') places.push({ rng: rng.copy(), seed, at });
        if (action === 'restore') {
          rng.restore(saves[which % saves.length][0]);
          Object.assign(place, saves[which % saves.length][1]);
        }
        if (which % 2) expect(rng.random()).toBe(lists[place.seed][place.at++]);
      }
      for (const { rng, seed, at } of places) expect(rng.random()).toBe(lists[seed][at]);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test('a short rollback and a copy draw nothing again, and a load winds on once', () => {
    const [source, seen] = watched();
    const rng = new Class(1, { source });
    floats(rng.asFunction(), 20_000);
    const early = rng.save();
    floats(rng.asFunction(), 4000);
    const before = structuredClone(seen);
    floats(rng.restore(early).copy().asFunction(), 4000);
    floats(rng.asFunction(), 4000);
    expect(seen).toEqual(before);

    floats(rng.asFunction(), 9000);
    seen.floats = 0;
    rng.restore(early).random();
    expect(seen.floats / 20_000).toBeCloseTo(1);
  });

  test('a save is refused once the function has changed, and nothing changes', () => {
    const source = replayable('sfc32', seededSfc32);
    const changed = replayable('sfc32', (seed) => seededSfc32(`${seed}!`));
    for (const count of [0, 9]) {
      const old = new Class('a', { source });
      floats(old.asFunction(), count);
      const rng = new Class('a', { source: changed });
      expect(() => rng.restore(old.save())).toThrow(Refusal);
      expect(() => Class.from(old.save(), { source: changed })).toThrow(/other floats than it did/);
      expect(rng.random()).toBe(seededSfc32('a!')());
    }
  });

  test.each([
    [([, ...rest]) => [1e9 + 1, ...rest], /may count 1,000 million floats, got 1000000001/],
    ...[0.5, -1, -2].map((count) => [([, ...rest]) => [count, ...rest], /damaged/]),
    [(state) => state.slice(0, 2), /damaged/],
    [(state) => [...state, 0.5], /damaged/],
    [() => [-1, 0, 0, 0, 0], /damaged/],
    [([count, ...rest]) => [count + 2, ...rest], /other floats/],
  ])('state %# is refused at once', (damage, message) => {
    const [source, seen] = watched();
    const saved = new Class('a', { source }).save();
    expect(() => Class.from({ ...saved, state: damage(saved.state) }, { source })).toThrow(message);
    expect(seen.floats).toBeLessThan(50);
  });

  test('forks have the words of xoshiro128, and neither they nor their saves call make', () => {
    const [source, seen] = watched();
    const fork = new Class('a', { source }).fork('map', 1);
    const words = new Generator('a', { source: 'xoshiro128' }).fork('map', 1);
    const nextWord = () => words.randomUint32() / 2 ** 32;
    expect(floats(fork.asFunction())).toEqual(floats(nextWord));
    const [fresh, seenByFresh] = watched();
    const twins = [
      fork.copy(),
      Class.from(viaJson(fork), { source: fresh }),
      new Class(2, { source }).restore(fork.save()),
    ];
    expect(twins.map((twin) => twin.random())).toEqual(Array(3).fill(nextWord()));
    expect([new Set(seen.seeds), seenByFresh.seeds]).toEqual([new Set(['a', 2]), []]);
  });

  test("a seed that looks like a fork's goes to make, also after a load", () => {
    const [source, seen] = watched();
    const { seed } = new Generator(1).fork('map');
    const rng = Class.from(new Class(seed, { source }).save(), { source });
    expect([rng.random(), rng.fork(1).reseed(seed).random()]).toEqual(Array(2).fill(seededSfc32(seed)()));
    expect(new Set(seen.seeds)).toEqual(new Set([seed]));
  });

  test('a function that makes one game of two seeds is warned of', () => {
    const source = replayable(`twister on ${Class.name}`, twister);
    for (const seed of [1, '1', 2, '2026-12-24']) new Class(seed, { source }).random();
    expect(takeWarnings()).toEqual([]);
    new Class('2026-12-25', { source }).random();
    expect(takeWarnings()).toEqual([expect.stringMatching(/same floats for two seeds/)]);
  });

  const shared = new Twister(1);

  test.each([
    [() => Math.random, /from the seed alone/],
    [(seed) => (shared.init_seed(seed), () => shared.random()), /shares nothing/],
    [(seed) => new Twister(seed), /make must return a function/],
    ...[2 ** 31, '0.5', undefined].map((u) => [() => () => u, /a number in \[0, 1\)/]),
  ])('broken make %# is refused', (make, message) => {
    expect(() => new Class(1, { source: replayable('broken', make) })).toThrow(message);
  });
});

test('its arguments are checked', () => {
  expect(() => replayable(seededSfc32)).toThrow(/make must be a function, after the name/);
  expect(() => new Generator(1, { source: replayable('lcg', seededSfc32) })).toThrow(/a name of its own/);
});

test('a made-up seed is refused for a function that takes only numbers', () => {
  expect(() => new Generator(undefined, { source: replayable('old', twister) })).toThrow(
    /made-up seed is text. Pass a seed/,
  );
  expect(takeWarnings()).toEqual([expect.stringMatching(/only numbers/)]);
  const rng = new Generator(undefined, { source: replayable('sfc32', seededSfc32) });
  expect(rng.random()).toBe(seededSfc32(rng.seed)());
});

test('saving warns long before the count is too high to load', () => {
  const counter = (i) => () => (i = (i + 1) & 0xffff) / 0x10000;
  const rng = new Generator(1, { source: replayable('counter', counter) });
  const saveAt = (count) =>
    rng.restore({ ...rng.save(), state: [count, ((count + 1) & 0xffff) / 0x10000, 0, 1] }).save();
  saveAt(1000);
  expect(takeWarnings()).toEqual([]);
  saveAt(1e8 + 1);
  expect(takeWarnings()).toEqual([expect.stringMatching(/past 1,000 million will not load/)]);
});

test("a run's forks, streams, kept groups and reseeded copies call make with the run's seed alone", () => {
  const [source, seen] = watched();
  const build = (rng) => ({ deck: rng.deck(range(9)), fork: rng.fork('a') });
  const run = new Run(7, build, { source });
  const start = run.save();
  const imagined = run.copy({ reseed: 1 });
  const play = (each) => [each.rng.random(), each.stream('b').random(), each.keep('c', build).deck.next()];
  play(imagined);
  expect(play(Run.from(JSON.stringify(imagined), build, { source }))).toEqual(play(imagined));
  expect(play(imagined.restore(start))).toEqual(play(run));
  expect(new Set(seen.seeds)).toEqual(new Set([7]));
});

test('generators at one place are equal, and a reactive one draws as any does', () => {
  const source = replayable('sfc32', seededSfc32);
  const [rng, twin] = [new Generator(1, { source }), new Generator(1, { source })];
  expect(rng).toEqual(twin);
  const wrapped = reactive(rng);
  expect([isReactive(wrapped), wrapped.random(), wrapped.save()]).toEqual([true, twin.random(), twin.save()]);
});
