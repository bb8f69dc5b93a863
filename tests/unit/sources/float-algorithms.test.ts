import { Generator, Run, SnapshotError } from '../../../src';
import { MiniGenerator } from '../../../src/entries/mini';
import { alea, arc4, mulberry32, replayable } from '../../../src/entries/sources';
import { warned } from '../../../src/support/checks/warnings';
import { FLOAT_SOURCES, viaJson, xorshift } from '../../support/sources';
import { range } from '../../support/statistics';
import { takeWarnings } from '../../support/warnings';

/** Its state is one fraction, and it checks nothing. */
function weylFloats(seed) {
  let x = new Generator(seed).random();
  return { random: () => (x = (x + 0.618034) % 1), getState: () => [x], setState: (state) => ([x] = state) };
}

const weyl = { name: 'weyl', create: weylFloats };
const weylWith = (members) => ({ name: 'weyl', create: (seed) => ({ ...weylFloats(seed), ...members }) });
const shared = weylFloats(1);

describe.each([Generator, MiniGenerator])('%p', (Class) => {
  test.each([42, '42', 'e\u0301\r\n'])('passes the seed %j on as it is', (seed) => {
    const seen = new Set();
    const source = { name: 'spy', create: (given) => (seen.add(given), weylFloats(given)) };
    const rng = new Class(seed, { source });
    Class.from(rng.copy().save(), { source });
    expect([...seen]).toEqual([seed]);
  });

  test.each([
    ...[undefined, '', 'xoshiro128', 'foreign', 'words:a'].map((name) => [{ ...weyl, name }, /a name of its own/]),
    [{ name: 'weyl', create: () => Math.random }, /create \{ random, getState, setState \}/],
    [{ name: 'weyl', create() {} }, /create \{ random/],
    [{ name: 'weyl', create: () => shared }, /shares nothing/],
    [weylWith({ random: Math.random }), /from the seed alone/],
    ...[1, -0.1, NaN, '0.5'].map((u) => [weylWith({ random: () => u }), /a number in \[0, 1\)/]),
    ...[{ x: 1 }, [NaN]].map((state) => [weylWith({ getState: () => state }), /finite number/]),
    [weylWith({ getState: () => [] }), /number in|whole state/],
    [weylWith({ setState() {} }), /its whole state/],
  ])('refuses broken algorithm %#', (source, message) => {
    expect(() => new Class(1, { source })).toThrow(message);
  });

  test('refuses to fork on an algorithm that takes all text as one seed', () => {
    const rng = new Class(1, { source: { name: 'weyl', create: (seed) => weylFloats(seed >>> 0) } });
    expect(() => rng.fork('map')).toThrow(/tell texts apart/);
  });

  test('warns of an algorithm whose forks would share every second float', () => {
    warned.clear();
    const create = (seed) => {
      const halves = [String(seed).slice(0, 32), String(seed).slice(32)].map(weylFloats);
      let turn = 0;
      return {
        random: () => halves[turn++ % 2].random(),
        getState: () => [turn, ...halves.flatMap((half) => half.getState())],
        setState: ([count, ...xs]) => ((turn = count), halves.forEach((half, i) => half.setState([xs[i]]))),
      };
    };
    const rng = new Class('f'.repeat(64), { source: { name: 'halves', create } });
    expect(takeWarnings()).toEqual([]);
    rng.fork('map');
    expect(takeWarnings()).toEqual([expect.stringMatching(/^seedwright: halves .*its forks.*replayable/)]);
  });

  test.each([0, '0', 2147483647])('warns of a multiplicative generator that is stuck on the seed %j', (seed) => {
    warned.clear();
    const source = replayable('minstd', (x) => () => (x = (x * 48271) % 2147483647) / 2147483647);
    new Class(1, { source }).random();
    expect(takeWarnings()).toEqual([]);
    expect(new Class(seed, { source }).randomInt(1, 7)).toBe(1);
    expect(takeWarnings()).toEqual([expect.stringMatching(/gives only 0 on this seed/)]);
  });

  test('a 0 among other floats is an ordinary draw', () => {
    warned.clear();
    const rng = new Class(0, { source: replayable('table', (i) => () => (i++ % 4) / 4) });
    expect(range(6).map(() => rng.random())).toEqual([0, 0.25, 0.5, 0.75, 0, 0.25]);
  });

  test.each([[[-5]], [[0.1, 0.2]], [[]]])('refuses the state %j for an algorithm that does not check', (state) => {
    const rng = new Class(1, { source: weyl });
    const saved = rng.save();
    expect(() => rng.restore({ ...saved, state })).toThrow(/state|number in/);
    expect(rng.save()).toEqual(saved);
  });
});

describe.each([...FLOAT_SOURCES, ['weyl', weyl]])('on %s', (_name, source) => {
  const build = (rng) => ({ deck: rng.fork('cards').deck(range(20)), height: rng.noise('height') });
  const play = (run) => [
    run.parts.deck.next(30),
    run.stream('goblin', 1).random(),
    run.keep('chest', 1, (rng) => rng.fairChance(0.3)).next(9),
    run.rng.normal(),
  ];

  test('a run rolls back, loads and copies', () => {
    const run = new Run(42, build, { source });
    play(run);
    const saved = viaJson(run.save());
    const others = [run.copy(), Run.from(saved, build, { source })];
    const expected = [play(run), run.fingerprint()];
    for (const other of [...others, run.restore(saved)]) expect([play(other), other.fingerprint()]).toEqual(expected);
    expect(run.rng.seed).toBe(42);
  });

  test('a reseeded copy has another future, which follows from the position, and the same world', () => {
    const run = new Run(42, build, { source });
    const future = (seed) => run.copy({ reseed: seed }).rng.random();
    const futures = [future(1), future(2), run.rng.random(), future(1)];
    expect([new Set(futures).size, future(1)]).toEqual([4, futures[3]]);
    expect(run.copy({ reseed: 1 }).parts.height.at(0.3, 4.2)).toBe(run.parts.height.at(0.3, 4.2));
  });

  test('the fingerprint follows the position', () => {
    const rng = new Generator(1, { source });
    expect(new Set(range(500).map(() => rng.skip(1).fingerprint())).size).toBe(500);
  });
});

test.each([
  [() => Generator.fromWords('a b', { source: alea }), /fromWords cannot run on a float algorithm/],
  [() => new Generator(alea), /\(seed, \{ source \}\)/],
  [() => new Generator(1, { source: 'alea' }), /seedwright\/sources/],
  [() => new Generator({ next: () => 0.5 }), /\(\) => old.next\(\)/],
])('mistake %# is told its cure', (call, cure) => expect(call).toThrow(cure));

test('what would lose an old result is warned of, on a float algorithm alone', () => {
  const play = (source) => new Generator(new Date(0), { source }).randomInt(2.5);
  play('xoshiro128');
  expect(takeWarnings()).toEqual([]);
  play(alea);
  expect(takeWarnings()).toEqual([expect.stringMatching(/Date or bigint/), expect.stringMatching(/with a fraction/)]);
});

describe('a factory', () => {
  const parkMiller = ([key]) => {
    let x = 1 + (key % 2147483646);
    return {
      name: 'minstd',
      next: () => (x = (x * 48271) % 2147483647),
      getState: () => [x],
      setState: (state) => ([x] = state),
    };
  };

  test('whose words have 31 bits is warned of, and gives the words that it gave', () => {
    const rng = new Generator(1, { source: parkMiller });
    const original = parkMiller([rng.save().state[0] - 1]);
    expect(rng.repeat(99, () => rng.randomUint32())).toEqual(range(99).map(original.next));
    expect(takeWarnings()).toEqual([expect.stringMatching(/minstd: .*fewer than 32 bits.*float algorithm/)]);
  });

  test('of 32 bits, or of a script, is not', () => {
    let count = 0;
    const scripted = () => ({ name: 'script', next: () => count++, getState: () => [count], setState() {} });
    for (const source of [xorshift, scripted]) new Generator(1, { source }).skip(99);
    expect(takeWarnings()).toEqual([]);
  });
});

describe('a run that is given the save of a seed with the same text', () => {
  const build = (rng) => ({ cards: rng.deck([1, 2, 3]) });

  test.each([
    [arc4, 42, '42'],
    [arc4, '42', 42],
    [alea, '\u00e9', 'e\u0301'],
    [alea, 'a\nb', 'a\r\nb'],
  ])('case %#: refuses it if the algorithm tells the two apart', (source, own, other) => {
    const run = new Run(own, build, { source });
    const before = run.save();
    const saved = new Run(other, build, { source }).save();
    expect(() => run.restore(saved)).toThrow(SnapshotError);
    expect(() => run.restore(saved)).toThrow(/seed must be this run's/);
    expect(run.save()).toEqual(before);
    expect(Run.from(saved, build, { source }).save()).toEqual(saved);
  });

  test.each([alea, mulberry32, 'xoshiro128'])('case %#: takes it if they give one stream', (source) => {
    const other = new Run('42', build, { source });
    other.rng.random();
    expect(new Run(42, build, { source }).restore(other.save()).rng.random()).toBe(other.rng.random());
  });
});
