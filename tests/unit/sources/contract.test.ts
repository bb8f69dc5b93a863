import fc from 'fast-check';
import { Generator } from '../../../src';
import { chacha20 } from '../../../src/entries/secure';
import { CASES } from '../../support/catalogue.mjs';
import { FLOAT_ALGORITHMS, FLOAT_SOURCES, SOURCES, firstWords, viaJson, xorshift } from '../../support/sources';
import { expectEven, expectFit, expectUncorrelated, range } from '../../support/statistics';
import { takeWarnings } from '../../support/warnings';

const STATELESS = CASES.filter(({ method }) => method);

describe.each([
  ...SOURCES.map((source) => [source, source]),
  ['xorshift', xorshift],
  ['chacha20', chacha20],
  ...FLOAT_SOURCES,
])('%s', (name, source) => {
  const make = (seed = 'contract') => new Generator(seed, { source });

  const givesWords = !FLOAT_ALGORITHMS.includes(source);
  const testIf = (applies, ...args) => applies && test(...args);

  testIf(givesWords, 'a float is the top 27 bits of one word and the top 26 of the next', () => {
    const [rng, twin] = [make(), make()];
    const fromWords = () => ((twin.randomUint32() >>> 5) * 2 ** 26 + (twin.randomUint32() >>> 6)) / 2 ** 53;
    expect(rng.repeat(1000, () => rng.random())).toEqual(range(1000).map(fromWords));
  });

  testIf(name !== 'alea' && name !== 'sfc32', 'its state is unsigned words that the snapshot does not share', () => {
    const rng = make();
    const snapshot = rng.save();
    expect(snapshot.state.filter((word) => word >>> 0 !== word)).toEqual([]);
    rng.restore(snapshot);
    snapshot.state.fill(1);
    expect(firstWords(rng)).toEqual(firstWords(make()));
  });

  test.each([0, 1, 623, 624, 625])('it saves after %i words, and skips as many', (n) => {
    const rng = make();
    firstWords(rng, n);
    const loaded = Generator.from(viaJson(rng.save()), { source });
    const expected = firstWords(rng, 700);
    expect(firstWords(loaded, 700)).toEqual(expected);
    expect(firstWords(make().skip(n), 700)).toEqual(expected);
  });

  test('after any calls, JSON, copy and restore continue exactly, and forks are unaffected', () => {
    const calls = fc.array(fc.constantFrom(...STATELESS), { maxLength: 12 });
    const run = (rng, cases) => cases.map(({ start }) => start(rng)());
    const property = fc.property(fc.string(), calls, calls, (seed, before, after) => {
      const rng = make(seed);
      run(rng, before);
      const text = JSON.stringify(rng.save());
      const others = [Generator.from(text, { source }), rng.copy(), make('other').restore(text)];
      const expected = run(rng, after);
      for (const other of [...others, rng.restore(text), rng.copy().restore(text)]) {
        expect(run(other, after)).toEqual(expected);
        expect(other.fork('x').random()).toBe(make(seed).fork('x').random());
      }
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
    // The catalogue has fractional bounds, of which a float algorithm warns.
    expect(takeWarnings().filter((warning) => givesWords || !warning.includes('with a fraction'))).toEqual([]);
  });

  test('its fingerprint follows the position', () => {
    const rng = make();
    expect(new Set(range(1300).map(() => rng.skip(1).fingerprint())).size).toBe(1300);
    expect(make().skip(1300).fingerprint()).toBe(rng.fingerprint());
  });

  test('the first draws of seeds 1 to 10,000 are even, and neighbours unrelated', () => {
    const draws = range(10_000).map((i) => make(i + 1).random());
    expectFit(
      (i) => draws[i],
      (x) => x,
      draws.length,
    );
    expectUncorrelated(draws.slice(1), draws.slice(0, -1));
  });

  test('the k-th draws of two forks are independent over 10,000 seeds', () => {
    const pairs = range(10_000).map((seed) => ['map', 'loot'].map((label) => firstWords(make(seed).fork(label), 3)));
    for (const k of range(3)) {
      expectEven((i) => (pairs[i][0][k] >>> 29) * 8 + (pairs[i][1][k] >>> 29), range(64), pairs.length);
    }
  });

  test('coin flips have no short period', () => {
    const rng = make();
    expectEven(() => rng.repeat(6, () => rng.randomInt(2)).reduce((a, b) => 2 * a + b), range(64));
    expectEven(() => rng.repeat(6, () => +rng.randomBoolean()).reduce((a, b) => 2 * a + b), range(64));
  });

  // A pick takes one float, and 32 bits of it cannot fill a wider range.
  testIf(givesWords || name === 'arc4', 'the low digits of wide integers are even', () => {
    const rng = make();
    expectEven(() => rng.randomInt(0, 2 ** 53 - 1) % 4, range(4));
    expectEven(() => rng.randomInt(0, 3 * 2 ** 30) % 3, range(3));
  });
});
