import assert from 'node:assert';
import { Console } from 'node:console';
import { PassThrough } from 'node:stream';
import fc from 'fast-check';
import { Generator, Run } from '../../../../src';
import { buildWithData, playKept } from '../../../compatibility/stability/kept-cases.mjs';
import { HELPERS } from '../../../support/catalogue.mjs';
import * as library from '../../../support/library';
import { mutationsOf } from '../../../support/mutation';

const OPTIONS = { source: library.chacha20 };
const SECRET = library.commitTo('any text that is long enough to commit to');

/** All that either form of MurmurHash3 is given while a call runs: texts, labels and seeds. */
function givenToMurmur(call) {
  const given = [];
  globalThis.murmurLog = given;
  try {
    call();
  } finally {
    globalThis.murmurLog = null;
  }
  return [...new Set(given)].sort();
}

jest.mock('murmurhash', () => {
  const { v3 } = jest.requireActual('murmurhash');
  return {
    v3: (bytes, seed) => (globalThis.murmurLog?.push(`${String.fromCharCode(...bytes)} ${seed}`), v3(bytes, seed)),
  };
});

jest.mock('../../../../src/seeds/label-hash', () => {
  const logged = ([name, hash]) => [
    name,
    (...args) => (globalThis.murmurLog?.push(JSON.stringify(args)), hash(...args)),
  ];
  return Object.fromEntries(Object.entries(jest.requireActual('../../../../src/seeds/label-hash')).map(logged));
});

function playThrough(secret, options) {
  const build = buildWithData(library);
  const run = new Run(secret, build, options);
  run.trace();
  playKept(run, 0);
  run.rng.randomAt('tree', 1);
  run.rng.fingerprint();
  const copy = Run.from(JSON.stringify(run.save()), build, options).copy({ reseed: 1 });
  playKept(copy, 1);
  copy.restore(run.save()).rng.reseed(`${secret} again`);
  return [run, copy].map((each) => each.fingerprint({ content: true }));
}

test.each([
  ['chacha20', true, OPTIONS],
  ['xoshiro128, as a control,', false, {}],
])('on %s it is %p that what MurmurHash3 is given does not depend on the seed', (_, isIndependent, options) => {
  const [a, b] = [SECRET, `${SECRET} é`].map((secret) => givenToMurmur(() => playThrough(secret, options)));
  expect([a.length > 0, String(a) === String(b)]).toEqual([true, isIndependent]);
});

test('nor when only one part of a run is on chacha20', () => {
  const fingerprintOf = (secret) => new Run(1, () => new Generator(secret, OPTIONS)).fingerprint();
  const [a, b] = ['a', 'b'].map((secret) => givenToMurmur(() => fingerprintOf(secret)));
  expect(a).toEqual(b);
});

test('JSON.stringify throws on a generator, its helpers and its run, and names save', () => {
  const run = new Run(SECRET, undefined, OPTIONS);
  const { rng } = run;
  const helpers = Object.values(HELPERS).map(({ make }) => run.keep(String(make), make));
  const holders = [
    run,
    rng,
    rng.fork(1),
    rng.clone(),
    rng.copy(),
    { ...rng },
    run.stream(1),
    run.copy({ reseed: 1 }),
    rng.weightedTable('a', [1]),
    rng.noise('map'),
    rng.scatter('chests', { spacing: 10 }),
    new Run(1, () => rng.fork(2)),
  ];
  for (const holder of [...holders, ...helpers]) expect(() => JSON.stringify({ state: [holder] })).toThrow(/call save/);
  expect(JSON.stringify(run.save())).toContain(SECRET);
});

describe('as the manual says,', () => {
  function printedBy(method, ...args) {
    const output = new PassThrough();
    new Console(output)[method](...args);
    return String(output.read());
  }

  const run = new Run(SECRET, (rng) => rng.deck('abc'), OPTIONS);

  test("Node's console.log shows no secret", () => {
    const helpers = Object.values(HELPERS).map(({ make }) => make(new Generator(SECRET, OPTIONS)));
    const printed = [run, run.rng, ...helpers].map((holder) => printedBy('log', holder));
    expect(printed.filter((text) => text.includes(SECRET))).toEqual([]);
  });

  test('console.dir and a failed assertion do show it', () => {
    expect(printedBy('dir', run.rng)).toContain(SECRET);
    expect(() => assert.deepStrictEqual(run.rng, null)).toThrow(SECRET);
  });
});

test('no error holds any part of the seed', () => {
  const run = new Run(SECRET, (rng) => rng.deck('abc'), OPTIONS);
  const text = JSON.stringify(run.save());
  const calls = [
    () => new Run('another', undefined, OPTIONS).restore(text),
    () => run.restore(new Run('another', undefined, OPTIONS).save()),
    () => Run.from(text),
    () => Run.from(SECRET, undefined, OPTIONS),
    () => Run.from(`x${SECRET}`, undefined, OPTIONS),
    () => Run.from(JSON.stringify(SECRET), undefined, OPTIONS),
    () => Run.from(JSON.stringify(text), undefined, OPTIONS),
    () => Run.from(text.replace(`"${SECRET}"`, `'${SECRET}'`), undefined, OPTIONS),
    () => Generator.from({ ...run.rng.save(), forkKey: SECRET.toUpperCase() }, OPTIONS),
    () => new Generator(SECRET.repeat(20_000), OPTIONS),
    () => Generator.fromWords(SECRET, OPTIONS),
    () => new Run(`the ${SECRET.slice(0, 40)}`, ({ seed }) => ({ seed }), OPTIONS),
    () => run.rng.randomInt(text),
    () => new Generator(library.chacha20, SECRET),
    () => new Run(SECRET, (rng) => ({ secret: rng.seed }), OPTIONS),
    () => library.commitTo(SECRET.slice(0, 31)),
  ];
  const pieces = new RegExp(Array.from({ length: 58 }, (_, at) => SECRET.slice(at, at + 6)).join('|'), 'i');
  const messageOf = (call) => {
    try {
      return call() && null;
    } catch (error) {
      return error.message;
    }
  };
  expect(calls.map(messageOf).filter((message) => message === null || pieces.test(message))).toEqual([]);
  const property = fc.property(
    mutationsOf(run.save()),
    (snapshot) => !pieces.test(messageOf(() => run.copy().restore(snapshot))),
  );
  fc.assert(property, { seed: 20, numRuns: 500 });
});
