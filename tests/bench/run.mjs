// Prints the benchmark as Markdown tables. Usage: npm run bench [-- pattern] [--against 1.2.0] [--rounds 5] [--engine path/to/bun]
// The pattern picks jobs by name. --against takes a release's version or any commit, whose build is timed too.

import { execFileSync, spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { buildOf } from './earlier-build.mjs';
import { uncovered } from './every-call.mjs';
import { GROWTH_JOBS } from './growth-jobs.mjs';
import { JOBS } from './jobs.mjs';
import { publicMethods } from './public-methods.mjs';
import { measureSizes } from './size.mjs';

const untimed = uncovered(publicMethods());
if (untimed.length > 0) throw new Error(`These have no row in every-call.mjs, and no reason: ${untimed.join(', ')}`);

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { against: { type: 'string' }, rounds: { type: 'string', default: '5' }, engine: { type: 'string' } },
});
const ROUNDS = Number(options.rounds);
const pattern = new RegExp(positionals[0] ?? '');
const earlier = options.against && buildOf(options.against);
const hasNumPy = spawnSync('python3', ['-c', 'import numpy']).status === 0;

const pathOf = (script) => fileURLToPath(new URL(script, import.meta.url));
const resultOf = (command, args, env) =>
  JSON.parse(execFileSync(command, args, { encoding: 'utf8', env: { ...process.env, ...env } }));
const inOwnProcess = (script, args, env) =>
  resultOf(options.engine ?? process.execPath, ['--expose-gc', pathOf(script), ...args], env);

const median = (results, key) => results.map((result) => result[key]).sort((a, b) => a - b)[results.length >> 1];
const figure = (x) => Number(x.toPrecision(3)).toLocaleString('en');
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

function heading(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => '---'));
}

function timeAndMemory(script, args) {
  const results = Array.from({ length: ROUNDS }, () => inOwnProcess(script, args));
  return `${figure(median(results, 'ms'))} ms, ${Math.round(median(results, 'megabytes'))} MB`;
}

/** Our time for a job in one shape of call, beside the fastest peer's and the earlier build's. */
function timeShape({ name, isNew, peers = {} }, shape) {
  const timeOne = (args, env) => inOwnProcess('time-one.mjs', [name, shape, ...args], env);
  const contenders = [{ time: () => timeOne([]) }];
  if (earlier && !isNew) contenders.push({ isEarlier: true, time: () => timeOne([], { SEEDWRIGHT_BUILD: earlier }) });
  for (const [peer, { numpy }] of Object.entries(peers)) {
    if (!numpy) contenders.push({ peer, time: () => timeOne([peer]) });
    else if (hasNumPy) contenders.push({ peer, time: () => resultOf('python3', [pathOf('numpy_fill.py'), numpy]) });
  }
  // The contenders take turns, so that a slow spell of the machine falls on all of them.
  const rounds = Array.from({ length: ROUNDS }, () => contenders.map(({ time }) => time()));
  const [ours, ...others] = contenders.map((contender, i) => {
    const results = rounds.map((round) => round[i]);
    // A busy neighbour can halve a core's speed for a whole process, so the quickest one counts.
    const ns = Math.min(...results.map((result) => result.ns));
    return { ...contender, ns, bytes: median(results, 'bytes') };
  });
  const [fastest] = others.filter(({ peer }) => peer).sort((a, b) => a.ns - b.ns);
  return { ours, fastest, before: others.find(({ isEarlier }) => isEarlier) };
}

/** A job that is timed in both shapes of call gets the worse of each ratio. */
function timeJob(job) {
  const shapes = job.inBothShapes ? ['summed', 'kept'] : ['summed'];
  const results = shapes.map((shape) => timeShape(job, shape));
  const ratioIn = (result, rival) => (result[rival]?.ns ?? 1) / result.ours.ns;
  const worstAgainst = (rival) => results.toSorted((a, b) => ratioIn(a, rival) - ratioIn(b, rival))[0];
  const cellsAgainst = (rival, result = worstAgainst(rival)) =>
    result[rival] ? [figure(result[rival].ns), ratioIn(result, rival).toFixed(2)] : ['', ''];
  const { ours, fastest } = worstAgainst('fastest');
  row(
    job.name,
    figure(ours.ns),
    ours.bytes === null ? '' : Math.round(ours.bytes),
    fastest?.peer ?? '',
    ...cellsAgainst('fastest'),
    ...(earlier ? cellsAgainst('before') : []),
  );
}

console.log(`${options.engine ?? `Node ${process.version}`}, ${cpus().length} cores of ${cpus()[0].model}`);

heading(
  'Job',
  'Ours (ns)',
  'Heap bytes',
  'Fastest peer',
  'Peer (ns)',
  'Ratio',
  ...(earlier ? [`${options.against} (ns)`, 'Ratio'] : []),
);
JOBS.filter(({ name }) => pattern.test(name)).forEach(timeJob);

if (pattern.test('scale')) {
  heading('Job', '10^6 items', '10^7 items');
  for (const name of [
    'shuffleInPlace',
    'sample, 1,000',
    'sample, a tenth',
    'sampleStream, 1,000',
    'sampleStream, 1,000 by weight',
  ]) {
    row(name, ...[1e6, 1e7].map((n) => timeAndMemory('scale-one.mjs', [name, String(n)])));
  }
}

if (pattern.test('determinism')) {
  heading('checkDeterminism', 'Time, and peak memory');
  row('the dungeon, with the defaults', timeAndMemory('determinism-one.mjs', []));
  for (const steps of ['1000', '10000', '100000']) {
    row(`a small game, one seed of ${steps} steps`, timeAndMemory('determinism-one.mjs', [steps]));
  }
  row('the same, 10000 steps on a virtual clock', timeAndMemory('determinism-one.mjs', ['10000', 'tick']));
  for (const seeds of ['100', '400'])
    row(`${seeds} seeds in jsdom`, timeAndMemory('determinism-one.mjs', [seeds, 'pages']));
}

if (pattern.test('growth')) {
  heading('Job', 'Small', 'Medium', 'Large');
  for (const [name, { sizes }] of Object.entries(GROWTH_JOBS)) {
    const cells = sizes.map((n) => {
      const results = Array.from({ length: 3 }, () => inOwnProcess('growth-one.mjs', [name, String(n)]));
      const size = results[0].bytes ? `, ${figure(results[0].bytes / 1000)} KB` : '';
      const memory = results[0].megabytes ? `, ${figure(median(results, 'megabytes'))} MB in use` : '';
      return `${n.toLocaleString('en')}: ${figure(median(results, 'ms'))} ms${size}${memory}`;
    });
    row(name, ...cells);
  }
}

if (pattern.test('loading')) {
  heading('Library', 'Loading and one draw (ms)');
  const loads = ['seedwright', 'mini', 'seedrandom'].map((library) => ({ name: library, library }));
  if (earlier) loads.push({ name: options.against, library: 'seedwright', env: { SEEDWRIGHT_BUILD: earlier } });
  const loadEach = () => loads.map(({ library, env }) => inOwnProcess('load-one.mjs', [library], env));
  const rounds = Array.from({ length: 3 * ROUNDS }, loadEach);
  loads.forEach(({ name }, i) => {
    const results = rounds.map((round) => round[i]);
    row(name, figure(median(results, 'ms')));
  });
}

if (pattern.test('size')) {
  heading('Bundle', 'Gzipped bytes');
  for (const [name, bytes] of measureSizes()) row(name, bytes.toLocaleString('en'));
}
