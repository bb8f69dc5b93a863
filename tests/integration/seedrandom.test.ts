// The drop-in as users get it, with the real seedrandom as the yardstick.

import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Linter } from 'eslint';
import leastTypeScript from 'least-typescript';
import newestTypeScript from '../../node_modules/typescript';
import { ALGORITHMS } from '../compatibility/stability/seedrandom-cases.mjs';
import { blockUnder, read } from '../docs/snippets';
import { dependencies } from './package.json';
import { launchChromium, openPage, serve } from './support/browser';
import { bundle, printedBy } from './support/bundle';
import { ROOT, newProject, run, runScript, scratch, tool } from './support/workspace';

const OURS = 'seedwright/seedrandom';
const OTHERS = ALGORITHMS.slice(1);
const HELLO = 0.9282578795792454;

let folder;
beforeAll(() => {
  folder = newProject('seedrandom');
  for (const name of ['seedrandom', '@types/seedrandom']) {
    cpSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name), { recursive: true });
  }
});

const installed = (path) => join(folder, 'node_modules/seedwright', path);

const PRINT = `console.log([seedrandom, seedrandom.tychei, alea, xor128, xor4096].map((start) => start('hello.')()).join());`;

const byRequire = (name) => `
  const seedrandom = require('${name}');
  const { alea } = seedrandom;
  const xor128 = require('${name}/lib/xor128');
  const xor4096 = require('${name}/lib/xor4096.js');
  ${PRINT}`;

const byImport = (name) => `
  import seedrandom, { alea } from '${name}';
  import xor128 from '${name}/lib/xor128';
  import xor4096 from '${name}/lib/xor4096.js';
  ${PRINT}`;

describe('each path', () => {
  let expected;
  beforeAll(() => (expected = runScript(folder, 'real.cjs', byRequire('seedrandom'))));

  test('works in Node, by require and by import', () => {
    expect(runScript(folder, 'ours.cjs', byRequire(OURS))).toBe(expected);
    expect(runScript(folder, 'ours.mjs', byImport(OURS))).toBe(expected);
  });

  test.each([
    ['browserify', [byRequire]],
    ['metro', [byRequire, byImport]],
    ['webpack', [byRequire, byImport]],
    ['esbuild', [byRequire, byImport]],
    ['rollup', [byImport]],
  ])('works in %s', (bundler, forms) => {
    const programs = forms.map((form) => form(OURS));
    expect(bundle(folder, bundler, programs).map(printedBy)).toEqual(forms.map(() => expected));
  });

  test("works through the manual's alias in Vite, also for a dependency that requires it", () => {
    const [setting] = read('docs/seedrandom.md').match(/resolve: [^`]+/);
    const build = "build: { lib: { entry: 'aliased.mjs', formats: ['iife'], name: 'app', fileName: 'app' } }";
    writeFileSync(join(folder, 'vite.config.mjs'), `export default { ${setting}, ${build} };`);
    mkdirSync(join(folder, 'node_modules/dependency'));
    writeFileSync(join(folder, 'node_modules/dependency/index.js'), byRequire('seedrandom'));
    writeFileSync(join(folder, 'aliased.mjs'), `import 'dependency'; ${byImport('seedrandom')}`);
    run(folder, tool('vite'), 'build');
    const code = readFileSync(join(folder, 'dist/app.iife.js'), 'utf8');
    expect(printedBy({ code })).toBe(`${expected}\n${expected}`);
    expect(code).not.toContain('msCrypto');
  });

  test('gives the function that is the property', () => {
    const same = OTHERS.map((name) => `require('${OURS}/lib/${name}') === require('${OURS}').${name}`);
    expect(runScript(folder, 'same.cjs', `console.log(${same.join(' && ')})`)).toBe('true');
  });
});

test('its files are ES2015, and load only each other', () => {
  const files = readdirSync(installed('dist'), { encoding: 'utf8', recursive: true });
  const own = files.filter((file) => /^seedrandom.*\.m?js$/.test(file));
  expect(own).toHaveLength(2 * ALGORITHMS.length + 1);
  for (const file of own) {
    const code = readFileSync(installed(`dist/${file}`), 'utf8');
    expect(new Linter().verify(code, { languageOptions: { ecmaVersion: 2015 } })).toEqual([]);
    expect(code).not.toMatch(/(require\(|from )['"](?!\.\/lib\/)/);
  }
});

describe('gzipped', () => {
  const importing = (path) => `import start from '${path}'; console.log(start);`;
  const requiring = (path) => `console.log(require('${path}'));`;
  const sizesOf = (...programs) =>
    bundle(folder, 'esbuild', programs, { minify: true }).map(({ code }) => gzipSync(code).length);

  test.each([
    ['an import of it', importing, ''],
    ['an import of lib/alea', importing, '/lib/alea'],
    ['a require of lib/alea', requiring, '/lib/alea'],
  ])('%s is no larger than of seedrandom', (_, load, path) => {
    const [ours, theirs] = sizesOf(load(OURS + path), load(`seedrandom${path}`));
    expect(ours).toBeLessThanOrEqual(theirs);
  });

  test('a require of it, and the script file, are each at most 3.0 KB', () => {
    const sizes = [...sizesOf(requiring(OURS)), gzipSync(readFileSync(installed('dist/seedrandom.min.js'))).length];
    expect(Math.max(...sizes)).toBeLessThanOrEqual(3000);
  });

  test.each(['esbuild', 'rollup', 'webpack'])(
    'in %s each algorithm costs only itself, by path or by name',
    (bundler) => {
      const named = (name) => `import { ${name} } from '${OURS}'; console.log(${name});`;
      const programs = OTHERS.flatMap((name) => [importing(`${OURS}/lib/${name}`), named(name)]);
      const options = bundler === 'esbuild' ? { minify: true } : {};
      const sizes = bundle(folder, bundler, programs, options).map(({ code }) => gzipSync(code).length);
      // Rollup's bundles are not minified here.
      expect(Math.max(...sizes)).toBeLessThan(bundler === 'rollup' ? 1300 : 900);
    },
  );
});

test('a script tag sets Math.seedrandom, and AMD gets the function', async () => {
  const file = '/node_modules/seedwright/dist/seedrandom.min.js';
  const page = `<!doctype html>
    <script src="${file}"></script>
    <script>
      var results = [new Math.seedrandom('hello.')(), Math.seedrandom('hello.'), Math.random()];
      results.push(Math.seedrandom.alea('hello.')(), Math.seedrandom().length);
      delete Math.seedrandom;
      var define = Object.assign((factory) => results.push(factory()('hello.')()), { amd: {} });
    </script>
    <script src="${file}"></script>`;
  writeFileSync(join(folder, 'page.html'), page);
  const [browser, server] = [await launchChromium(), await serve(folder)];
  try {
    const opened = await openPage(browser, `${server.url}page.html`);
    expect(await opened.page.evaluate('results')).toEqual([HELLO, 'hello.', HELLO, 0.4783254903741181, 256, HELLO]);
    expect([await opened.page.evaluate("'seedrandom' in Math"), opened.faults]).toEqual([false, []]);
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
});

describe('types', () => {
  const PROGRAM = read('tests/integration/seedrandom-program.ts');

  const namedImports = (name) => `
    import { type PRNG, type State, type StatefulPRNG, alea } from '${name}';
    import * as all from '${name}';
    export const made: [PRNG, StatefulPRNG<State.Alea>, all.PRNG] = [alea(), alea('a', { state: true }), all.xorwow()];`;

  const OURS_ALONE = `
    import theirs from 'seedrandom';
    import ours from '${OURS}';
    import alea from '${OURS}/lib/alea';
    import xor4096 from '${OURS}/lib/xor4096.js';
    export const swapped: [typeof theirs, typeof ours] = [ours, theirs];
    export const algorithms: [typeof theirs.alea, typeof theirs.xor4096] = [alea, xor4096];
    // @ts-expect-error
    alea('a').state();`;

  function programsFor(ending) {
    const programs = ['seedrandom', OURS].flatMap((name) => [
      `import seedrandom from '${name}';\n${PROGRAM}`,
      namedImports(name),
      ...(ending === 'cts' ? [`import seedrandom = require('${name}');\n${PROGRAM}`] : []),
    ]);
    return [...programs, OURS_ALONE].map((program, index) => {
      const file = join(folder, `typed-${index}.${ending}`);
      writeFileSync(file, program);
      return file;
    });
  }

  test.each([
    ['least', 'commonjs', 'node10', ['cts']],
    ['least', 'node16', 'node16', ['cts', 'mts']],
    ['newest', 'node16', 'node16', ['cts', 'mts']],
    ['newest', 'esnext', 'bundler', ['ts']],
  ])(
    'what compiles on theirs compiles on ours in the %s TypeScript, as %s with %s resolution',
    (which, module, moduleResolution, endings) => {
      const ts = { least: leastTypeScript, newest: newestTypeScript }[which];
      const settings = { strict: true, declaration: true, esModuleInterop: true, lib: ['es2015'], types: [] };
      const { options } = ts.convertCompilerOptionsFromJson({ ...settings, module, moduleResolution }, folder);
      const faults = ts.getPreEmitDiagnostics(ts.createProgram(endings.flatMap(programsFor), options));
      expect(ts.formatDiagnostics(faults, ts.createCompilerHost(options))).toBe('');
    },
  );
});

test("mathjs runs on the package of its own through the manual's overrides, with the same numbers", () => {
  const project = scratch('overrides');
  mkdirSync(project);
  run(ROOT, 'npm', 'run', 'pack:seedrandom', '--', '--pack-destination', project);
  const manifest = JSON.parse(`{ ${blockUnder('docs/seedrandom.md', 'Where you cannot change the import')} }`);
  manifest.dependencies.mathjs = dependencies.mathjs;
  writeFileSync(join(project, 'package.json'), JSON.stringify(manifest));
  run(project, 'npm', 'install', '--prefer-offline', '--no-audit');

  const draws = `
    const math = create(all, { randomSeed: 'a' });
    console.log(JSON.stringify([math.random([9]), math.randomInt(1000), math.pickRandom([1, 2, 3, 4, 5], 9)]));`;
  const required = `const { all, create } = require('mathjs'); ${draws}`;
  const expected = run(__dirname, process.execPath, '-e', required).trim();
  expect(runScript(project, 'draws.cjs', required)).toBe(expected);
  expect(runScript(project, 'draws.mjs', `import { all, create } from 'mathjs'; ${draws}`)).toBe(expected);

  const used = "require(require.resolve('seedrandom/package.json', { paths: [require.resolve('mathjs')] })).name";
  expect(runScript(project, 'used.cjs', `console.log(${used})`)).toBe('seedwright-seedrandom');
  expect(existsSync(join(project, 'node_modules/seedwright'))).toBe(false);

  const paths = ['', '/seedrandom', '/seedrandom.min.js', '/lib/alea', '/lib/tychei.js', '/lib/xor128.min.js'];
  const firsts = `console.log(${paths.map((path) => `require('seedrandom${path}')('hello.')()`)})`;
  expect(runScript(project, 'paths.cjs', firsts)).toBe(runScript(folder, 'paths.cjs', firsts));
});
