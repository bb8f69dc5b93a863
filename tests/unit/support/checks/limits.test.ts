// Each call runs on the built package in a process of its own, with a small heap. The time cap only ends a hang.

import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';

const PRELUDE = `
  const { Generator, MersenneTwister, Run, cleanSeed } = require(${JSON.stringify(join(__dirname, '../../../..'))});
  const rng = new Generator(1, { source: 'xoshiro128' });
  function* endless(make = (i) => ({ x: i, y: i, z: i, name: 'goblin' })) { for (let i = 0; ; i++) yield make(i); }
  const marks = 'a' + '\\u0301\\u0316'.repeat(499999);
  const huge = 1n << 200000000n;
  const fake = { length: 2 ** 40 };`;

async function outcomesOf(calls) {
  const tries = calls.map(
    (call) => `try { console.log(String(${call})) } catch (e) { console.log(e.name + ': ' + e.message) }`,
  );
  const args = ['--max-old-space-size=256', '-e', PRELUDE + tries.join('\n')];
  const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: 100_000 });
  return stdout.trimEnd().split('\n');
}

const onEach = (value, ...calls) => calls.map((call) => call.replaceAll('$', value));

const SEED_READERS = [
  'new Generator($)',
  'rng.reseed($)',
  'rng.fork($)',
  'rng.randomAt(1, $)',
  'new Run($)',
  'new Run().stream($)',
];

const LIST_READERS = [
  ...[
    'choose',
    'randomIndex',
    'shuffle',
    'randomPair',
    'chooseNormal',
    'weightedIndex',
    'deck',
    'cooldownPicker',
    'lootTable',
    'pile',
    'dirichlet',
  ].map((name) => `rng.${name}($)`),
  ...['sample', 'choices', 'samplePairs'].map((name) => `rng.${name}($, 1)`),
  'rng.weightedChoice([1], $)',
  'rng.weightedTable($, [1])',
  'rng.weightedSample($, 1, [1])',
  'rng.multinomial(1, $)',
  'rng.multivariateNormal([0], $)',
  "rng.sampler({ kind: 'set', values: $ })",
  "rng.fill([0], 'shuffle', $)",
  'new MersenneTwister($)',
];

test.each([
  [
    'mixed combining marks',
    onEach(
      'marks',
      ...SEED_READERS,
      'Generator.fromWords($)',
      'cleanSeed($)',
      'rng.restore({ ...rng.save(), seed: $ })',
    ),
    /combining marks/,
  ],
  [
    'marks that only cleanSeed would mix',
    [`cleanSeed('\\u0301\\u034f\\uff9e'.repeat(3e5))`, `rng.fork('\\u0f73'.repeat(9e5))`],
    /combining marks/,
  ],
  [
    'a huge bigint',
    onEach('huge', ...SEED_READERS, 'rng.randomInt($)', 'rng.randomBigInt($, 0n)', 'rng.randomBigInt(0n, $)'),
    /a very large bigint/,
  ],
  ['an endless iterator of objects', onEach('endless()', ...LIST_READERS), /at most 2\^21/],
  ['an endless iterator of text', ['rng.choose(endless((i) => `goblin ${i}`))'], /at most 2\^21/],
  ['an endless iterator of numbers', ['rng.choose(endless(Math.sqrt))'], /at most 2\^24/],
  [
    'a list that only claims its length',
    onEach(
      'fake',
      'rng.fill($)',
      'rng.shuffleInPlace($)',
      'rng.pluckCycle($)',
      'rng.sampleStream($, 1, () => 1)',
      'rng.lootTable($)',
      'rng.deck($)',
    ),
    /must be .*, got 1099511627776/,
  ],
  [
    'a vast covariance',
    ['rng.multivariateNormal(Array(1e5).fill(0), Array(1e5).fill(Array(1e5).fill(0)))'],
    /from 1 to 4096/,
  ],
  [
    'data that unfolds without end',
    ['rng.reservoir(1).add(Array(99).fill().reduce((inner) => [inner, inner], 0)).save()'],
    /at most 2\^21 arrays/,
  ],
])('%s is refused', async (_, calls, message) => {
  const outcomes = await outcomesOf(calls);
  expect(calls.filter((_call, i) => !(/^\w+Error: /.test(outcomes[i]) && message.test(outcomes[i])))).toEqual([]);
});

test.each([
  ['rng.weightFront().shuffleInPlace(new Uint8Array(2 ** 24 + 1).fill(1, 0, 99)).reduce((a, b) => a + b)', '99'],
  ['rng.sampleStream(fake, 3).length', '3'],
  ['rng.sampleStream(new Array(2 ** 32 - 1), 3).length', '3'],
  ['rng.choose(Array(3e6).fill(true).values())', 'true'],
  [`new Generator('a' + '\\u0301'.repeat(999999)).seed.length`, '1000000'],
  ['new Generator(10n ** 999999n).seed.length', '1000000'],
  ['rng.randomBigInt(0n, 1n << 60000000n) > 1n << 59999000n', 'true'],
  ['rng.cooldownPicker([Buffer.alloc(6e6), Buffer.alloc(9)], { weights: [0, 1] }).next().length', '9'],
])('%s gives its result', async (call, result) => {
  expect(await outcomesOf([call])).toEqual([result]);
});

test('a million rolls, and the longest string, fit in a small heap', async () => {
  expect(await outcomesOf(["rng.dice('1d6').next(1e6).length"])).toEqual(['1000000']);
  expect(await outcomesOf(['rng.randomString(2 ** 24).length'])).toEqual(['16777216']);
});
