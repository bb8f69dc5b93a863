// The code blocks of each release's own manual, on that release and on today's package.

import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import ts from 'typescript';
import { redux } from '../support/redux';
import { LAST_RELEASE, SURVEYED_RELEASES } from '../support/releases.mjs';
import { takeWarnings } from '../support/warnings';
import { entryPointsOf } from '../compatibility/types/entry-points.mjs';
import { releasedEntries, releasedFolder } from './support/released';
import { ROOT } from './support/workspace';

function blocksOf(version) {
  const folder = releasedFolder(version);
  const read = (path) => readFileSync(join(folder, path), 'utf8');
  const manual = readdirSync(join(folder, 'docs')).filter((name) => name.endsWith('.md'));
  // The pages whose blocks go on from each other. From 1.3.0 on, a release's own tests list them.
  const [stepByStep = "'docs/getting-started.md'"] = read('tests/docs/snippets.ts').match(/STEP_BY_STEP = .*/) ?? [];
  return ['README.md', ...manual.map((name) => `docs/${name}`)].flatMap((page) => {
    const blocks = [...read(page).matchAll(/^```[jt]s\n([^]*?)^```/gm)].map(([, code]) => code);
    if (stepByStep.includes(`'${page}'`)) return [{ name: page, code: blocks.join('') }];
    return blocks.map((code, i) => ({ name: `${page}, block ${i + 1}`, code }));
  });
}

function todaysEntries() {
  const load = ({ specifier, types }) => [specifier, jest.requireActual(types.replace(/\.d\.ts$/, '.js'))];
  return Object.fromEntries(entryPointsOf(ROOT).map(load));
}

/** What a block may use without making it. */
function scopeOn(entries, shown) {
  const rng = new entries.seedwright.Generator('flying panda', { source: 'xoshiro128' });
  const modules = { ...entries, '@reduxjs/toolkit': redux };
  // The drop-in's `alea` would hide that of `seedwright/sources`.
  const ambient = Object.values(entries).filter((entry) => entry !== entries['seedwright/seedrandom']);
  return {
    ...Object.assign({}, ...ambient),
    rng,
    saved: rng.save(),
    items: ['a', 'b', 'c'],
    weights: [1, 2, 3],
    source: rng.fork(1).asFunction(),
    console: { ...console, log() {} },
    exports: {},
    require: (name) => modules[name] ?? jest.requireActual(name),
    $show: (value) => shown.push(inspect(value, { depth: null })),
  };
}

/** Gives a function that runs a script on the entry points that `load` gives, and tells what came of it. */
function runnerOn(load) {
  let entries;
  return async (script) => {
    if (!entries) jest.isolateModules(() => (entries = load()));
    const shown = [];
    const scope = scopeOn(entries, shown);
    const run = new Function(...Object.keys(scope), `return (async () => { ${script} })()`);
    const error = await run(...Object.values(scope)).catch(String);
    const warnings = takeWarnings();
    // A warning is given once, so it would be hidden from the next block.
    if (warnings.length > 0) entries = null;
    return { shown, error, warnings };
  };
}

function scriptOf(code) {
  const showing = code.replace(/^(.+); \/\/ => .+$/gm, (_, expression) => `$show(${expression});`);
  const compilerOptions = { target: 'es2022', module: 'commonjs', esModuleInterop: true };
  return ts.transpileModule(showing, { compilerOptions }).outputText;
}

/** What a reader of these blocks would notice on going from that version to the entry points that `load` gives. */
async function faultsOf(blocks, version, load = todaysEntries) {
  const runThen = runnerOn(() => releasedEntries(version));
  const runNow = runnerOn(load);
  const faults = [];
  for (const { name, code } of blocks) {
    const script = scriptOf(code);
    const then = await runThen(script);
    const now = await runNow(script);
    const changed = now.shown.filter((value, i) => value !== then.shown[i]);
    const added = now.warnings.filter((warning) => !then.warnings.includes(warning));
    if (then.error) faults.push(`${name} throws on its own release: ${then.error}`);
    if (now.error) faults.push(`${name} throws: ${now.error}`);
    faults.push(...changed.map((value) => `${name} shows ${value}`));
    faults.push(...added.map((warning) => `${name} warns: ${warning}`));
  }
  return faults;
}

/** The early manuals show a curve that overshoots, and so gets 15 from `randomInt(10)`. That is what this warning is for. */
const OVERSHOOT_WARNING = expect.stringMatching(/^docs\/curves.md, block 2 warns: seedwright: A curve left 0 to 1/);
const showsOvershoot = ({ code }) => code.includes('overshoot.randomInt(10); // => 15');

test.each(SURVEYED_RELEASES)(
  'the blocks of $version run, show what they showed, and give no new warning but of an overshoot',
  async ({ version }) => {
    const blocks = blocksOf(version);
    expect(blocks.length).toBeGreaterThan(30);
    expect(await faultsOf(blocks, version)).toEqual(blocks.some(showsOvershoot) ? [OVERSHOOT_WARNING] : []);
  },
);

test('the check finds a block that warns, throws or shows something else', async () => {
  function withChanges() {
    const entries = todaysEntries();
    const changes = {
      cleanSeed: () => console.warn('a doubt'),
      isUuidV4() {
        throw new Error('a refusal');
      },
      roundTo: () => 7,
    };
    return { ...entries, changes };
  }
  const blocks = Object.entries({
    noisy: "cleanSeed('a');",
    strict: "isUuidV4('a');",
    other: 'roundTo(1.26, 1); // => 1.3',
    same: 'rng.random(); // => 0.5',
  }).map(([name, code]) => ({ name, code }));
  expect(await faultsOf(blocks, LAST_RELEASE.version, withChanges)).toEqual([
    'noisy warns: a doubt',
    'strict throws: Error: a refusal',
    'other shows 7',
  ]);
});
