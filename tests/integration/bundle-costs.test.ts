import { dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Linter } from 'eslint';
import core from '../../dist/core.js';
import library from '../../dist/index.js';
import manifest from '../../package.json';
import { bundle } from './support/bundle';
import { newProject, runScript } from './support/workspace';

const under = (folder, ...names) => names.map((name) => `${folder}/${name}`);

const BASICS = under('support', 'checks', 'lists', 'math');
const EXTRAS = 'support/extra-arguments';
const FROZEN_MATH = 'support/frozen-math';
const GENERATOR = [
  'sources',
  'seeds',
  'saving',
  'generator',
  'generator/numbers',
  'generator/fill',
  FROZEN_MATH,
  EXTRAS,
];
const MIXIN = [...GENERATOR, 'mixins'];
const LOOT = under('games', 'dice', 'loot', 'loot/odds');
const GAMES = [...MIXIN, ...LOOT, 'collections', 'distributions', 'games/cards', 'games/streaks', 'processes/samplers'];
const RUN_FOLDERS = under('runs', 'parts', 'kept', 'snapshots', 'loading', 'copying', 'reports', 'tracing');
const RUNS = [...GENERATOR, 'collections', 'runs', ...RUN_FOLDERS];
const ALL_METHODS = [...GAMES, 'processes/events', 'games/names', 'games/worlds', '.'];

/** The folders of src, beside the basics, whose code each export may bring. */
const NEEDS = {
  CoreGenerator: GENERATOR,
  Generator: ALL_METHODS,
  Lcg: ['sources'],
  MersenneTwister: ['sources'],
  Mwc: ['sources'],
  Run: [...ALL_METHODS, ...RUNS],
  SnapshotError: [],
  Xoshiro128: ['sources'],
  cleanSeed: ['seeds'],
  findDesync: ['saving', 'runs/tracing'],
  isUuidV4: ['generator/numbers'],
  lootFromSheet: ['sources', 'seeds', 'saving', FROZEN_MATH, EXTRAS, ...under('games', 'dice', 'loot', 'loot/sheets')],
  restoreAll: ['saving', 'generator', EXTRAS, 'runs/parts', 'runs/snapshots'],
  roundTo: ['generator/numbers'],
  runClassFor: RUNS,
  saveAll: ['saving', 'generator', EXTRAS, 'runs/parts', 'runs/snapshots'],
  saveable: ['saving', EXTRAS],
  seedCode: ['seeds', 'sources'],
  timeSeed: ['seeds', EXTRAS],
  withCards: [...MIXIN, 'collections', 'games/cards'],
  withCollections: [...MIXIN, 'collections', 'distributions'],
  withDice: [...MIXIN, 'games/dice'],
  withDistributions: [...MIXIN, 'collections', 'distributions'],
  withEvents: [...MIXIN, 'distributions', 'processes/events'],
  withGames: GAMES,
  withLoot: [...MIXIN, ...LOOT, 'collections'],
  withNames: [...MIXIN, 'games/names'],
  withWorlds: [...MIXIN, 'games/worlds'],
};

const NAMES = Object.keys(library);
const CORE_NAMES = Object.keys(core);
const using = (names, entry) => `import { ${names} } from '${entry}'; console.log(${names});`;
const gzipped = ({ code }) => gzipSync(code).length;
const builtModules = ({ modules }) => modules.flatMap((path) => path.match(/(?<=seedwright\/dist\/).*/) ?? []).sort();
const isDependency = (path) => path.startsWith('modules/dependencies/');
const ownModules = (bundled) => builtModules(bundled).filter((path) => !isDependency(path));
const dependenciesOf = (bundled) => builtModules(bundled).filter(isDependency);

const DEPENDENCIES = Object.keys(manifest.dependencies).map((name) => `dependencies/${name}.mjs`);

let folder;
beforeAll(() => (folder = newProject('costs')));

function bundlesByName(bundler, names, entry, options?) {
  const programs = names.map((name) => using(name, entry));
  const bundles = bundle(folder, bundler, programs, options);
  return Object.fromEntries(names.map((name, index) => [name, bundles[index]]));
}

test('every export has its needs listed here', () => {
  expect(Object.keys(NEEDS).sort()).toEqual([...NAMES].sort());
});

describe.each([
  ['esbuild', {}],
  ['rollup', {}],
  ['webpack', { minimize: false, concatenateModules: false }],
])('in %s', (bundler, options) => {
  let fromMain, fromCore;
  beforeAll(() => {
    fromMain = bundlesByName(bundler, NAMES, 'seedwright', options);
    fromCore = bundlesByName(bundler, CORE_NAMES, 'seedwright/core', options);
  });

  test.each(CORE_NAMES)('%s costs the same from either entry point', (name) => {
    expect(builtModules(fromMain[name])).toEqual(builtModules(fromCore[name]));
    // The names and numbers that a bundler makes up can differ in length.
    expect(Math.abs(fromMain[name].code.length / fromCore[name].code.length - 1)).toBeLessThan(0.01);
  });

  test.each(NAMES)('%s holds no unrelated module', (name) => {
    const allowed = [...BASICS, ...NEEDS[name]];
    const modules = ownModules(fromMain[name]).map((path) => path.replace('modules/', ''));
    expect(modules).not.toEqual([]);
    expect(modules.filter((path) => !allowed.includes(dirname(path)))).toEqual([]);
  });

  test('small exports bring neither dependency', () => {
    const small = ['timeSeed', 'cleanSeed', 'roundTo', 'Xoshiro128'];
    expect(small.flatMap((name) => dependenciesOf(fromMain[name]))).toEqual([]);
    expect(dependenciesOf(fromMain.Generator)).toEqual(DEPENDENCIES.map((path) => `modules/${path}`));
  });
});

// esbuild keeps whatever it cannot prove harmless: a call with no PURE mark, or a class with a computed key.
test('no export leaves a declaration that nothing uses', () => {
  const options = { format: 'esm', external: DEPENDENCIES.map((path) => `*/${path}`) };
  const rules = { 'no-unused-vars': ['error', { args: 'none', caughtErrors: 'none' }] };
  const unused = Object.entries(bundlesByName('esbuild', NAMES, 'seedwright', options)).flatMap(([name, { code }]) =>
    new Linter().verify(code, { rules }).map(({ message }) => `${name}: ${message}`),
  );
  expect(unused).toEqual([]);
});

test.each([
  [2000, using('timeSeed', 'seedwright')],
  [10_000, using('MiniGenerator', 'seedwright/mini')],
  ...['arc4', 'alea', 'mulberry32'].map((name) => [1536, using(name, 'seedwright/sources')]),
  [3000, using('atan2, cos, pow, sin', 'seedwright/math')],
  [
    50_000,
    "import { CoreGenerator, runClassFor, withCards } from 'seedwright'; console.log(runClassFor(withCards(CoreGenerator)));",
  ],
])('bundles in %i bytes: %s', (most, program) => {
  const [minified] = bundle(folder, 'esbuild', [program], { minify: true });
  expect(gzipped(minified)).toBeLessThanOrEqual(most);
});

test.each(['MiniGenerator', 'Generator'])('replayable adds at most 1,500 bytes to a program on %s', (name) => {
  const program = using(name, name === 'Generator' ? 'seedwright' : 'seedwright/mini');
  const programs = [program, program + using('replayable', 'seedwright/sources')];
  const [without, added] = bundle(folder, 'esbuild', programs, { minify: true }).map(gzipped);
  expect(added - without).toBeLessThanOrEqual(1500);
});

test('math brings nothing else of the library', () => {
  const [math] = bundle(folder, 'esbuild', [using('sin', 'seedwright/math')]);
  expect(ownModules(math)).toEqual(['math.mjs']);
});

test('a class of your own has only the mixins that it names', () => {
  const program = `import { CoreGenerator, withCollections } from 'seedwright';
    console.log(new (withCollections(CoreGenerator))(42).random());`;
  const [{ code }] = bundle(folder, 'esbuild', [program]);
  expect(code).not.toMatch(/hypergeometric|lootTable|setTimeout|lacunarity|findDesync|RunOf/);
  expect(runScript(folder, 'bundle.cjs', code)).toBe('0.3745401188473625');
});

test('Node loads a few large files, and not one for each module', () => {
  const program = "console.log(import.meta.resolve('seedwright'), import.meta.resolve('seedwright/core'));";
  expect(runScript(folder, 'resolve.mjs', program)).toMatch(/dist\/index\.mjs .*dist\/core\.mjs$/);
});
