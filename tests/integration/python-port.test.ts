// The Python port, as the tarball ships it, on the real python3.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import * as main from '../../dist/index.js';
import * as secure from '../../dist/secure.js';
import { BLOCKS, read } from '../docs/snippets';
import { cut, resultsOf } from '../compatibility/ports/calls.mjs';
import { ROOT, newProject, run } from './support/workspace';

const SOURCES = ['mersenne-twister', 'xoshiro128', 'chacha20'];

let ports;
beforeAll(() => (ports = join(newProject('python'), 'node_modules/seedwright/docs/ports')));

function python(args, input?) {
  const env = { ...process.env, PYTHONPATH: ports, PYTHONDONTWRITEBYTECODE: '1' };
  return execFileSync('python3', args, { env, input, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1e8 });
}

const inPython = (cases) =>
  JSON.parse(python([join(ROOT, 'tests/compatibility/ports/calls.py')], JSON.stringify(cases)));

const AWKWARD = [
  'e',
  '\u0301',
  '\u0323',
  '\u212b',
  '\u1100',
  '\u1161',
  '\r',
  '\n',
  '\0',
  ' ',
  '0',
  '7',
  '\u0667',
  '-',
  '\ud83d',
  '\udc3c',
  '\ufeff',
  '龍',
];
const awkwardText = (minLength) =>
  fc.string({ unit: fc.constantFrom(...AWKWARD), minLength, maxLength: minLength + 12 });
const integer = (min, max) => fc.integer({ min, max });

const seed = fc.oneof(
  fc.string(),
  awkwardText(0),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.maxSafeInteger(),
  fc.nat(),
  fc.constantFrom(0, 2 ** 32 - 1, 2 ** 32, '4294967295', '4294967296', '007', '-0', '1.0', '42\n', 1e21, 1e-6, 1e-7),
);

const bound = fc.oneof(integer(1, 100), integer(2 ** 31, 2 ** 32 + 2), integer(1, 2 ** 53 - 1000));
const weight = fc.oneof(fc.nat(9), fc.double({ min: 1e-9, max: 1e9, noNaN: true }));
const term = fc.oneof(
  fc.nat(99),
  fc.tuple(fc.constantFrom('', 1, 2, 30), integer(1, 1000)).map((die) => die.join('d')),
);
const termsOf = fc.array(fc.tuple(fc.constantFrom('+', ' + ', '-', ' - '), term), { maxLength: 4 });

const callOf = (name, ...args) => fc.tuple(...args).map((values) => [[name, values]]);
const labelled = (name) => fc.array(seed, { minLength: 1, maxLength: 3 }).map((labels) => [[name, labels]]);

/** Another draw comes between making the cards and dealing them. */
const dealing = (name, rounds) =>
  integer(1, 9).chain((n) =>
    integer(1, rounds * n).map((count) => [
      [name, [n]],
      ['random', []],
      ['deal', [count]],
    ]),
  );

const someCalls = fc.oneof(
  callOf('random'),
  callOf('randomInt', bound),
  fc.tuple(integer(-999, 999), bound).map(([min, width]) => [['randomInt', [min, min + width]]]),
  labelled('fork'),
  labelled('keep'),
  callOf('choose', integer(1, 99)),
  callOf(
    'weightedChoice',
    fc.array(weight, { maxLength: 70, size: 'max' }).map((weights) => [...weights, 0.5, 0]),
  ),
  integer(1, 300).chain((n) => callOf('sample', fc.constant(n), fc.nat(n))),
  callOf('shuffle', fc.oneof({ arbitrary: fc.nat(60), weight: 18 }, integer(4094, 4099), fc.constant(9000))),
  dealing('deck', 6),
  dealing('pile', 1),
  callOf(
    'roll',
    fc.tuple(term, termsOf).map((parts) => parts.flat(2).join('')),
  ),
  callOf('commitTo', awkwardText(64)),
);

test.each(SOURCES)('on %s it agrees with the library on thousands of random calls', (source) => {
  const calls = fc.array(someCalls, { minLength: 10, maxLength: 10 }).map((groups) => groups.flat());
  const cases = fc.sample(fc.record({ seed, source: fc.constant(source), calls }), { seed: 29, numRuns: 250 });
  const theirs = inPython(cases);
  cases.forEach((each, i) => {
    const ours = resultsOf({ ...main, ...secure }, each);
    expect({ ...each, results: JSON.stringify(theirs[i]) }).toEqual({ ...each, results: JSON.stringify(ours) });
  });
});

test('it shuffles a long list as the library does', () => {
  const each = { seed: 'long', source: 'xoshiro128', calls: [['shuffle', [70_000]]] };
  expect(inPython([each])).toEqual([resultsOf(main, each)]);
});

test('it gives the results of vectors.json', () => {
  const { cases } = JSON.parse(readFileSync(join(ports, 'vectors.json'), 'utf8'));
  const ported = cases.filter(({ source }) => SOURCES.includes(source));
  const expected = ported.map(({ calls }) => calls.map(([, , result]) => result));
  expect(inPython(ported).map((results) => results.map(cut))).toEqual(expected);
});

test('keep goes on where it was, as in a run', () => {
  const run = new main.Run('kept');
  const ours = [1, 2, 3].map(() => run.keep('dice', (rng) => ({ rng })).rng.randomInt(1000));
  const script = `from seedwright import Generator
root = Generator('kept', source='xoshiro128')
print([root.keep('dice').random_int(1000) for _ in range(3)])`;
  expect(JSON.parse(python(['-c', script]))).toEqual(ours);
});

test('its own example holds, and that of the page', () => {
  const page = BLOCKS.find(({ code }) => code.startsWith('>>> from seedwright')).code;
  const script = `import doctest, sys, seedwright
page = doctest.DocTestParser().get_doctest(sys.stdin.read(), {}, 'page', None, 0)
print(*doctest.testmod(seedwright), *doctest.DocTestRunner().run(page))`;
  expect(python(['-c', script], page).trim()).toBe('0 3 0 4');
});

test.each([
  ['Generator(True)', 'must be a str'],
  ["Generator(b'ab')", 'must be a str'],
  ["Generator(float('nan'))", 'finite'],
  ['rng.fork(2**53)', 'use its str'],
  ["__import__('copy').copy(rng)", 'use fork'],
  ["Generator(1, source='lcg')", 'source must be'],
  ['rng.random_int(1.5, 7)', 'must be an int'],
  ['rng.random_int(2**53)', 'within 2**53'],
  ['rng.choose({1, 2})', 'must be a list'],
  ['rng.weighted_choice([1, 2], [1, -1])', '0 or more'],
  ['rng.sample([1, 2], 3)', 'k must be'],
  ["rng.roll('4d6kh3')", 'only plain dice'],
  ['[pile.next() for pile in [rng.pile([1])] * 2]', 'first deal'],
])('it refuses %s', (call, message) => {
  expect(() => python(['-c', `from seedwright import Generator; rng = Generator(1); ${call}`])).toThrow(
    new RegExp(`(Type|Value)Error: .*${message.replaceAll('*', '\\*')}`),
  );
});

describe("the page's checker, on a hand from the running card table", () => {
  function isFair(dealer, change = {}) {
    const script = `
      import * as cheats from './docs/examples/card-table/cheats.mjs';
      import { play } from './docs/examples/card-table/client.mjs';
      import { openTable } from './docs/examples/card-table/server.mjs';
      const { url, close } = await openTable(cheats['${dealer}']);
      const players = await Promise.all([play(url), play(url)]).finally(close);
      console.log(JSON.stringify(players.find(({ seat }) => seat === 1)));`;
    const seen = JSON.parse(run(ROOT, process.execPath, '--input-type=module', '-e', script));
    const { secret, commitment, promises, nonces, seat, nonce, hand } = { ...seen, ...change };
    const args = JSON.stringify([secret, commitment, promises, nonces, seat, nonce, hand]);
    const [, checker] = read('docs/porting.md').match(/```python\n([^]*?)```/);
    return python(['-O', '-c', `${checker}\nimport json, sys\nprint(is_fair(*json.load(sys.stdin)))`], args).trim();
  }

  test('passes an honest deal', () => expect(isFair('none')).toBe('True'));

  test.each(['swapCard', 'houseSeat'])('catches %s', (dealer) => expect(isFair(dealer)).toBe('False'));

  test("catches a deal that left out the player's nonce", () => {
    expect(isFair('none', { nonce: '0'.repeat(32) })).toBe('False');
  });
});
