// Random programs, on the drop-in and on seedrandom itself.

import fc from 'fast-check';
import real from 'seedrandom';
import ours from '../../../../src/entries/seedrandom';
import pins from '../../../compatibility/stability/pins.json';
import { ALGORITHMS, SEEDRANDOM_CASES, algorithmOf } from '../../../compatibility/stability/seedrandom-cases.mjs';

const nativeRandom = Math.random;
afterEach(() => {
  Math.random = nativeRandom;
  jest.restoreAllMocks();
});

const circle: Record<string, unknown> = { a: 1 };
circle.self = circle;

const ODD_SEEDS = [
  ...[0, -0, NaN, Infinity, -1, 2 ** 31, -(2 ** 31), 2 ** 53, 1e21, true, false, '', '\0', 10n, Symbol('a')],
  ...[[], {}, [[]], [null, undefined], [[[[[1, 2]]]]], circle, new Date(0), new Uint8Array(3), new String('ab'), /a/],
  ...[Math.abs, () => 1, Object.create(null), [Object.create(null), Symbol('a'), 1], Object.create({ inherited: 1 })],
  { valueOf: () => 5, toString: () => 'five' },
  Object.defineProperty({ a: 1 }, 'b', { enumerable: true, get: () => JSON.parse('') }),
];

const seeds = fc.oneof(
  fc.constantFrom(...ODD_SEEDS),
  fc.integer(),
  fc.double(),
  fc.string(),
  fc.string({ unit: 'binary', maxLength: 700, size: 'max' }),
  fc.anything({ maxDepth: 5 }).map((seed) => seed ?? 'some'),
);

const STEPS = ['call', 'quick', 'int32', 'double', 'state', 'reload', 'reload as JSON'];
const steps = fc.array(fc.record({ step: fc.constantFrom(...STEPS), isDetached: fc.boolean() }), {
  maxLength: 40,
  size: 'max',
});

/** The result, or the kind of error. */
function outcomeOf(call) {
  try {
    return call();
  } catch (error) {
    return error.name;
  }
}

/** A reload goes to the next of `starts`, so that two packages can hand a state to and fro. */
function play(prng, program, starts) {
  if (typeof prng !== 'function') return prng;
  let reloads = 0;
  const results = program.map(({ step, isDetached }) => {
    if (step === 'call') return prng();
    if (!prng.state && /state|reload/.test(step)) return 'no state';
    // Four words of 0, on which the real `double` never returns.
    if (step === 'double' && prng.int32() === 0) return 'stuck';
    if (step in prng) return isDetached ? prng[step].call(undefined) : prng[step]();
    const state = step === 'reload' ? prng.state() : JSON.parse(JSON.stringify(prng.state()));
    prng = starts[++reloads % starts.length]('other', { state });
    // The generator must have its own copy.
    prng();
    return JSON.stringify(state);
  });
  return [results, Object.keys(prng).sort(), prng.quick === prng, prng.double === prng];
}

describe.each(ALGORITHMS)('%s', (name) => {
  const [ourStart, realStart] = [ours, real].map((seedrandom) => algorithmOf(seedrandom, name));

  test('gives the same results in random programs, with states going both ways', () => {
    const options = fc.oneof(
      fc.constant({ state: true }),
      fc.constantFrom(undefined, null, false, {}, { state: false }, { state: 1 }),
    );
    const property = fc.property(seeds, options, fc.boolean(), steps, (seed, given, isNew, program) => {
      const resultsOn = (...starts) => {
        const [Start] = starts;
        return play(
          outcomeOf(() => (isNew ? new Start(seed, given) : Start(seed, given))),
          program,
          starts,
        );
      };
      const expected = resultsOn(realStart);
      expect(resultsOn(ourStart)).toEqual(expected);
      expect(resultsOn(ourStart, realStart)).toEqual(expected);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test('takes each odd seed alike', () => {
    const statesOn = (start) => ODD_SEEDS.map((seed) => outcomeOf(() => start(seed, { state: true }).state()));
    expect(statesOn(ourStart)).toEqual(statesOn(realStart));
  });

  test('takes an empty object for a state alike', () => {
    const floatsOn = (start) => Array.from({ length: 9 }, start('a', { state: {} }));
    expect(floatsOn(ourStart)).toEqual(floatsOn(realStart));
  });

  test('stays the same for 100,000 draws', () => {
    const [prng, original] = [ourStart('long'), realStart('long')];
    expect(Array.from({ length: 100_000 }).findIndex(() => prng() !== original())).toBe(-1);
  });

  test('has the pin of the real package', () => {
    const pin = `seedrandom's ${name}`;
    expect(SEEDRANDOM_CASES[pin]({ seedrandom: real })).toBe(pins[pin]);
  });
});

test.each(ALGORITHMS.slice(1))('%s takes no seed, or null, alike', (name) => {
  jest.useFakeTimers({ now: 1_766_620_800_000 });
  const floatsOn = (seedrandom) => [undefined, null].map((seed) => seedrandom[name](seed)());
  const [floats, expected] = [floatsOn(ours), floatsOn(real)];
  jest.useRealTimers();
  expect(floats).toEqual(expected);
});

/** Both packages start their entropy from one `Math.random()`, so with that fixed even `entropy` can be compared. */
function freshCopyOf(path) {
  let loaded;
  Math.random = () => 0.123456789;
  jest.isolateModules(() => (loaded = jest.requireActual(path)));
  Math.random = nativeRandom;
  return loaded.default ?? loaded;
}

const FORMS = {
  plain: (seedrandom, args) => seedrandom(...args),
  new: (Seedrandom, args) => new Seedrandom(...args),
  'Math.seedrandom': (seedrandom, args) => seedrandom.apply(Math, args),
  'a method of another object': (seedrandom, args) => seedrandom.apply({}, args),
};

test('options, callbacks and forms of call have the same effects, in any order', () => {
  const receiver =
    (name) =>
    (prng, ...rest) => [name, prng(), 'state' in prng, ...rest];
  const options = fc.oneof(
    fc.constantFrom<unknown>(undefined, null, true, false, 1, 0, 2, 'text'),
    fc.record(
      {
        global: fc.constantFrom<unknown>(true, false, undefined, 'yes'),
        entropy: fc.boolean(),
        state: fc.constantFrom<unknown>(true, false, {}, real('saved', { state: true }).state()),
        pass: fc.constantFrom(undefined, receiver('pass')),
      },
      { requiredKeys: [] },
    ),
  );
  const args = fc.tuple(seeds, options, fc.constantFrom(undefined, undefined, receiver('callback')));
  const calls = fc.array(fc.record({ form: fc.constantFrom(...Object.keys(FORMS)), args, program: steps }), {
    maxLength: 5,
  });
  const copies = ['../../../../src/entries/seedrandom', 'seedrandom'].map(freshCopyOf);
  const property = fc.property(calls, (list) => {
    const [effects, expected] = copies.map((seedrandom) =>
      list.map(({ form, args, program }) => {
        const result = outcomeOf(() => FORMS[form](seedrandom, args));
        const global = Math.random === nativeRandom ? 'untouched' : play(Math.random, program, [seedrandom]);
        Math.random = nativeRandom;
        return [play(result, program, [seedrandom]), global];
      }),
    );
    expect(effects).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});
