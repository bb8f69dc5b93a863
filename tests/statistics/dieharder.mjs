// Pipes raw words into dieharder, and prints a Markdown table. It needs the `dieharder` program and about ten minutes.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { Generator } from '../../dist/index.mjs';

/** dieharder's numbers for tests that it rates as good. The light ones read few enough words to feed them from forks. */
const LIGHT_TESTS = [0, 4, 8, 10, 11, 12, 15, 100, 101, 102, 204, 206];
const HEAVY_TESTS = [1, 2, 3, 9, 13, 16, 205, 207, 208, 209];

function wordsOf(source) {
  return (seed, rng = new Generator(seed, { source })) =>
    () =>
      rng.randomUint32();
}

function firstWordsOfForks(seed) {
  const parent = new Generator(seed, { source: 'xoshiro128' });
  let label = 0;
  return () => parent.fork(label++).randomUint32();
}

const STREAMS = [
  ...['mersenne-twister', 'xoshiro128', 'mwc', 'lcg'].map((source) => [
    source,
    wordsOf(source),
    [...LIGHT_TESTS, ...HEAVY_TESTS],
  ]),
  ['first words of forks', firstWordsOfForks, LIGHT_TESTS],
];

function* blocksOf(nextWord) {
  for (;;) {
    const words = new Uint32Array(0x4000);
    for (let i = 0; i < words.length; i++) words[i] = nextWord();
    yield Buffer.from(words.buffer);
  }
}

/** The `[test name, verdict]` of each result that one test gives. */
async function runTest(number, nextWord) {
  const child = spawn('dieharder', ['-g', '200', '-d', String(number)], { stdio: ['pipe', 'pipe', 'inherit'] });
  await once(child, 'spawn');
  const input = Readable.from(blocksOf(nextWord));
  // dieharder closes the pipe once it has read enough.
  input.pipe(child.stdin).on('error', () => input.destroy());
  const results = [...(await text(child.stdout)).matchAll(/^ *(\w+)\|.*\| *(PASSED|WEAK|FAILED)/gm)];
  if (results.length === 0) throw new Error(`dieharder gave no result for test ${number}`);
  return results.map((match) => match.slice(1));
}

console.log('| Stream | Passed | Weak | Failed |\n| --- | --- | --- | --- |');
for (const [name, start, tests] of STREAMS) {
  const results = [];
  for (const number of tests) results.push(...(await runTest(number, start(`dieharder ${number}`))));
  const cells = ['PASSED', 'WEAK', 'FAILED'].map((verdict) => {
    const names = results.filter((result) => result[1] === verdict).map(([test]) => test);
    return verdict === 'PASSED' || names.length === 0
      ? names.length
      : `${names.length}: ${[...new Set(names)].join(', ')}`;
  });
  console.log(`| ${name} | ${cells.join(' | ')} |`);
}
