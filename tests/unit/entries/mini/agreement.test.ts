import fc from 'fast-check';
import { Generator } from '../../../../src';
import { MiniGenerator } from '../../../../src/entries/mini';
import { FLOAT_SOURCES } from '../../../support/sources';
import { range } from '../../../support/statistics';
import { takeWarnings } from '../../../support/warnings';

const seeds = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string(),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.constantFrom(-0, 'a\r\nb', 'e\u0301', '\ud800'),
);
const size = fc.integer({ min: 1, max: 2 ** 32 });
const least = fc.oneof(fc.integer(), fc.integer({ min: -(2 ** 52), max: 2 ** 52 }));
const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
const list = fc.oneof({ weight: 9, arbitrary: fc.nat(80) }, fc.constantFrom(4096, 4097, 5000)).map(range);
const items = list.filter(({ length }) => length > 1);
const weights = fc
  .array(fc.oneof(fc.nat(3), fc.double({ min: 0, max: 1e280, noNaN: true })), { minLength: 1 })
  .filter((values) => values.some((weight) => weight > 1e-280));
const pairs = weights.map((values) => values.map((weight, index) => [`item ${index}`, weight]));
const withCount = (lists, short) => lists.chain((each) => fc.tuple(fc.constant(each), fc.nat(each.length - short)));
const none = fc.constant([]);

const reverse = (u) => 1 - u;
const overshoot = (u) => 1.5 * u - 0.25;

/** The arguments of each member. */
const CALLS = {
  random: none,
  asFunction: none,
  randomInt: fc.oneof(
    fc.tuple(size),
    fc.tuple(least, size).map(([min, n]) => [min, min + n]),
  ),
  randomIntInclusive: fc.tuple(least, size).map(([min, n]) => [min, min + n - 1]),
  randomFloat: fc.tuple(finite, finite).filter(([min, max]) => min < max),
  randomBoolean: fc.oneof(none, fc.tuple(fc.double({ min: 0, max: 1, noNaN: true }))),
  normal: fc.oneof(none, fc.tuple(finite, finite.map(Math.abs))),
  choose: fc.tuple(items),
  choices: fc.oneof(
    fc.tuple(items, fc.nat(9)),
    weights.map((values) => [range(values.length), 5, values]),
  ),
  weightedChoice: fc.oneof(
    weights.map((values) => [range(values.length), values]),
    fc.tuple(pairs),
    pairs.map((each) => [new Map(each)]),
    pairs.map((each) => [Object.fromEntries(each)]),
  ),
  pluck: fc.oneof(fc.tuple(items), withCount(items, 1)),
  pluckCycle: fc.oneof(fc.tuple(items), withCount(items, 1)),
  sample: withCount(list, 0),
  shuffle: fc.tuple(list),
  shuffleInPlace: fc.tuple(list),
  weightFront: none,
  weightBack: none,
  weightCenter: none,
  weightEdges: none,
  weightPower: fc.tuple(fc.double({ min: 0.01, max: 100, noNaN: true })),
  weightCustom: fc.tuple(
    fc.oneof(
      fc.constantFrom(reverse, overshoot),
      weights.map((values) => ({ density: [0, ...values] })),
    ),
  ),
  unweighted: none,
  reseed: fc.tuple(seeds),
  clone: none,
  copy: none,
  fork: fc.array(seeds, { minLength: 1, maxLength: 3 }),
  save: none,
  toJSON: none,
  restore: none,
  from: none,
};

const steps = fc.oneof(
  ...Object.entries(CALLS).map(([method, args]) => fc.record({ method: fc.constant(method), args, on: fc.nat() })),
);

/** One class's generators in a program, and the saves that the other class has made. */
class Side {
  saves = [];

  constructor(Class, seed, source) {
    this.options = { source };
    this.generators = [new Class(seed, this.options)];
  }

  call({ method, args, on }, otherSaves) {
    const rng = this.generators[on % this.generators.length];
    const save = otherSaves[on % otherSaves.length];
    if (method === 'from') return rng.constructor.from(save, { ...this.options, curve: reverse });
    if (method === 'restore') return rng.restore(save);
    if (method === 'asFunction') return rng.asFunction()();
    const copies = args.map((arg) => (Array.isArray(arg) ? [...arg] : arg));
    const result = rng[method](...copies);
    return result?.fork ? result : [result, copies];
  }

  /** All that a program could see after one step. */
  take(step, otherSaves) {
    let result;
    try {
      result = this.call(step, otherSaves);
    } catch (error) {
      // A custom curve may leave a list, or be missing for a restore. Nothing else here is refused.
      if (!/curve/.test(error.message)) throw error;
      result = 'refused';
    }
    if (result.fork) result = this.generators.includes(result) ? 'itself' : this.generators.push(result);
    return JSON.stringify([result, this.generators, this.generators.map((rng) => rng.seed)]);
  }

  save() {
    this.saves.push(JSON.stringify(this.generators.at(-1)));
  }
}

test('the program below calls every member', () => {
  const members = Object.getOwnPropertyNames(MiniGenerator.prototype).filter((name) => !Object.hasOwn(CALLS, name));
  expect(members).toEqual(['constructor', 'seed']);
});

test.each([['xoshiro128', 'xoshiro128'], ...FLOAT_SOURCES])(
  'on %s, any program gives what Generator gives, and each loads the other',
  (_, source) => {
    const property = fc.property(seeds, fc.array(steps, { maxLength: 40, size: 'max' }), (seed, program) => {
      const mini = new Side(MiniGenerator, seed, source);
      const full = new Side(Generator, seed, source);
      for (const step of program) {
        mini.save();
        full.save();
        expect(mini.take(step, full.saves)).toBe(full.take(step, mini.saves));
      }
    });
    fc.assert(property, { seed: 1, numRuns: source === 'xoshiro128' ? 400 : 100 });
    expect(
      takeWarnings().filter(
        (warning) => !/between -1 and 1|cuts its seed|spells a fraction|no density|another function/.test(warning),
      ),
    ).toEqual([]);
  },
);

test("normal agrees in the boxes' wedges and in the tail", () => {
  const draws = (rng) => range(50_000).map(() => rng.normal());
  const expected = draws(new Generator(1, { source: 'xoshiro128' }));
  expect(expected.some((x) => Math.abs(x) > 3.66)).toBe(true);
  expect(draws(new MiniGenerator(1))).toEqual(expected);
});
