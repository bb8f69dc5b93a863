import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import ts from 'typescript';
import { forkSeed } from '../../docs/examples/card-table/checker.mjs';
import manifest from '../../package.json';
import { ALGORITHMS } from '../compatibility/stability/seedrandom-cases.mjs';
import { ENTRIES, PAGES, read } from '../docs/snippets';
import { launchChromium, openPage, serve } from './support/browser';
import { ROOT, newProject, run, runScript, tool } from './support/workspace';

const FIRST_OF_42 = 0.3745401188473625;
const TARBALL = process.env.SEEDWRIGHT_TARBALL;

const SPECIFIERS = ['seedwright', ...['core', ...ENTRIES].map((name) => `seedwright/${name}`)];

const LEAST_TYPESCRIPT = join(__dirname, 'node_modules/least-typescript');
const COMPILERS = { least: join(LEAST_TYPESCRIPT, 'bin/tsc'), newest: join(ROOT, 'node_modules/.bin/tsc') };

/** Its declarations have to name types that it never imports. */
const INFERRED_EXPORTS = `
  import { Run } from 'seedwright';
  export { chacha20 } from 'seedwright/secure';
  export { sin } from 'seedwright/math';
  import { MiniGenerator } from 'seedwright/mini';
  import { checkDeterminism } from 'seedwright/testing';
  export const run = new Run(1, (rng) => ({ pile: rng.pile([1, 2]) }));
  export const rng = run.rng;
  export const deck = rng.deck([1, 2]);
  export const saved = [run.save(), rng.save(), new MiniGenerator(1).save()] as const;
  export const check = checkDeterminism({ start: () => [1], step: () => {}, save: String });`;

/** An entry point, what to import from it, and an expression that gives 7. */
const SEVENS = [
  ['mini', 'MiniGenerator', 'new MiniGenerator(1).randomInt(7, 8)'],
  ['math', 'sin', '7 + sin(0)'],
  ['core', 'CoreGenerator, withDice', "new (withDice(CoreGenerator))(1).roll('7d1').total"],
];

describe('the installed tarball', () => {
  let folder;
  beforeAll(() => (folder = newProject('user')));

  test('holds only what users need', () => {
    const algorithms = ALGORITHMS.slice(1).map((name) => `seedrandom/lib/${name}`);
    const modules = ['core', 'index', ...ENTRIES, 'seedrandom/index', ...algorithms].flatMap((name) =>
      ['d.mts', 'd.ts', 'js', 'mjs'].map((end) => `${name}.${end}`),
    );
    const nodeRed = ['event.html', 'event.js', 'icons/seedwright-event.svg'].map((name) => `node-red/${name}`);
    const dependencies = Object.keys(manifest.dependencies).map((name) => `modules/dependencies/${name}.mjs`);
    const browserFiles = ['seedwright', 'mini', 'sources'].flatMap((name) => [`${name}.min.js`, `${name}.min.mjs`]);
    const dist = [...modules, ...dependencies, ...nodeRed, ...browserFiles, 'seedrandom.min.js', 'shared.js'];
    const expected = [
      'CONTRIBUTING.md',
      'LICENSE',
      'NOTICES',
      'README.md',
      'package.json',
      'docs/playground/screenshot.webp',
      'docs/ports/seedwright.py',
      'docs/ports/vectors.json',
      'examples/Random events.json',
      ...['core', ...ENTRIES, 'seedrandom'].map((name) => `${name}/package.json`),
      ...algorithms.flatMap((path) => [`${path}.js`, `${path}.d.ts`]),
      ...dist.map((name) => `dist/${name}`),
    ];
    const isManual = (name) => /^package\/docs\/([\w-]+\.md$|examples\/|plots\/\w[\w-]*\.(webp|svg)$)/.test(name);
    const isBuiltModule = (name) =>
      existsSync(join(ROOT, name.replace(/^package\/dist\/modules\/(.+)\.mjs$/, 'src/$1.ts')));
    expect(
      run(folder, 'tar', 'tzf', TARBALL)
        .trim()
        .split('\n')
        .filter((name) => !isManual(name) && !isBuiltModule(name))
        .sort(),
    ).toEqual(expected.map((name) => `package/${name}`).sort());
  });

  test('is under 1,000,000 bytes', () => {
    expect(statSync(TARBALL).size).toBeLessThan(1_000_000);
  });

  test('holds every page and picture that its manual links to', () => {
    const installed = (path) => join(folder, 'node_modules/seedwright', path);
    const links = [...PAGES, 'CONTRIBUTING.md'].flatMap((page) => {
      const text = readFileSync(installed(page), 'utf8');
      return [...text.matchAll(/\]\(([^)#]+)/g)].map(([, link]) => join(page, '..', link));
    });
    const missing = new Set(links.filter((link) => !existsSync(installed(link))));
    expect([links.length > 100, missing]).toEqual([true, new Set()]);
  });

  test('is clean by publint and attw', () => {
    expect(run(folder, tool('publint'), '--strict', TARBALL)).toContain('All good');
    expect(run(folder, tool('attw'), TARBALL)).toContain('No problems found');
  });

  test('names in its manual the least TypeScript that is tried here', () => {
    const [, version] = run(folder, COMPILERS.least, '--version').match(/(\d+\.\d+)\.\d+/);
    expect(read('docs/imports.md')).toContain(`TypeScript ${version} or later`);
  });

  test.each([
    ['least', 'node16', 'node16', ['mts', 'cts']],
    ['least', 'esnext', 'bundler', ['ts']],
    ['least', 'commonjs', 'node10', ['ts']],
    ['newest', 'node16', 'node16', ['mts', 'cts']],
    ['newest', 'esnext', 'bundler', ['ts']],
  ])(
    'compiles strictly and gives declarations in the %s TypeScript, as %s with %s resolution',
    (compiler, module, resolution, endings) => {
      const programs = { inferred: INFERRED_EXPORTS, expected: read('tests/docs/type-expectations.ts') };
      const files = endings.flatMap((ending) =>
        Object.entries(programs).map(([name, program]) => {
          writeFileSync(join(folder, `${name}.${ending}`), program);
          return `${name}.${ending}`;
        }),
      );
      const options = `--strict --target es2020 --lib es2020 --module ${module} --moduleResolution ${resolution}`;
      const emit = ['--declaration', '--emitDeclarationOnly', '--outDir', 'declared'];
      expect(run(folder, COMPILERS[compiler], ...options.split(' '), ...emit, ...files)).toBe('');
    },
  );

  test.each([
    ['import', 'mts', (entry) => `await import('${entry}')`],
    ['require', 'cts', (entry) => `createRequire(import.meta.url)('${entry}')`],
  ])('declares as values just the names that have one, by %s', (_, ending, load) => {
    const file = join(folder, `values.${ending}`);
    writeFileSync(file, SPECIFIERS.map((entry, index) => `import * as entry${index} from '${entry}';`).join('\n'));
    const program = ts.createProgram([file], { module: ts.ModuleKind.Node16, types: [] });
    const checker = program.getTypeChecker();
    const declared = program.getSourceFile(file).statements.map((statement: ts.ImportDeclaration) => {
      const namespace = statement.importClause.namedBindings as ts.NamespaceImport;
      const values = checker.getTypeAtLocation(namespace.name).getProperties();
      return values.map(({ name }) => name).sort();
    });
    const code = `
      import { createRequire } from 'node:module';
      console.log(JSON.stringify([${SPECIFIERS.map(load)}].map((entry) => Object.keys(entry).sort())));`;
    expect(declared).toEqual(JSON.parse(runScript(folder, 'values.mjs', code)));
  });

  test('lets Deck be used as a type, and not as a value', () => {
    const program = `
      import { Deck, Generator } from 'seedwright';
      const deck: Deck<number> = new Generator(1).deck([1, 2]);
      const prototype: (typeof Deck)['prototype'] = deck;
      // @ts-expect-error
      deck instanceof Deck;`;
    const files = ['deck.mts', 'deck.cts'];
    for (const file of files) writeFileSync(join(folder, file), program);
    const options = '--strict --noEmit --lib es2020 --module node16';
    expect(run(folder, COMPILERS.newest, ...options.split(' '), ...files)).toBe('');
  });

  test('has the notices of all the code that it includes or follows', () => {
    const unwrapped = (text) => text.replace(/\s+/g, ' ').trim();
    const notices = unwrapped(readFileSync(join(folder, 'node_modules/seedwright/NOTICES'), 'utf8'));
    const noble = Object.entries(manifest.devDependencies).filter(([name]) => name.startsWith('@noble/'));
    const texts = [
      ...[...Object.entries(manifest.dependencies), ...noble].map(([name, version]) => `${name} ${version}`),
      ...noble.map(([name]) => read(`node_modules/${name}/LICENSE`)),
      read('node_modules/mersenne-twister/src/mersenne-twister.js').match(/Copyright \(C\)[^]*SUCH DAMAGE\./)[0],
      read('node_modules/murmurhash/README.md').match(/Copyright \(c\)[^]*/)[0],
      'Copyright (C) 1993 by Sun Microsystems',
      'written by Austin Appleby',
      'David Blackman and Sebastiano Vigna',
    ];
    expect(texts.map(unwrapped).filter((text) => !notices.includes(text))).toEqual([]);
  });

  test('has a secure source that loads by import, by require and in Jest, with no package beside it', () => {
    const seed = "new Generator('a', { source: chacha20 }).fork('b').seed";
    const imports = "import { Generator } from 'seedwright'; import { chacha20 } from 'seedwright/secure';";
    const requires = imports.replace(/import (.+?) from (.+?);/g, 'const $1 = require($2);');
    const expected = forkSeed('a', 'b');
    expect(runScript(folder, 'secure.mjs', `${imports} console.log(${seed})`)).toBe(expected);
    writeFileSync(join(folder, 'secure.test.js'), `${requires} test('it', () => expect(${seed}).toBe('${expected}'));`);
    run(folder, join(ROOT, 'node_modules/.bin/jest'), '--rootDir', folder, 'secure.test.js');
    // As on Node 20 before 20.19, which cannot require an ES module.
    const older = ['--no-experimental-require-module', '-e', `${requires} console.log(${seed})`];
    expect([run(folder, process.execPath, ...older).trim(), existsSync(join(folder, 'node_modules/@noble'))]).toEqual([
      expected,
      false,
    ]);
  });

  test('shares its classes between entry points, and loads no Node-RED code', () => {
    const code = `console.log(require('seedwright').SnapshotError === require('seedwright/core').SnapshotError, /node-red/.test(Object.keys(require.cache)))`;
    expect(runScript(folder, 'entries.cjs', code)).toBe('true false');
  });

  test.each(['seedwright', 'seedwright/core'])('gives the same exports of %s by import and by require', (entry) => {
    const code = `
      import assert from 'node:assert/strict';
      import { createRequire } from 'node:module';
      import * as imported from '${entry}';
      assert.deepEqual({ ...imported }, createRequire(import.meta.url)('${entry}'));
      console.log(typeof imported.CoreGenerator);`;
    expect(runScript(folder, 'one-copy.mjs', code)).toBe('function');
  });

  test('has a browser file of at most 110 KB, which reads the same in any encoding', () => {
    const file = readFileSync(join(folder, 'node_modules/seedwright/dist/seedwright.min.js'));
    expect(gzipSync(file).length).toBeLessThanOrEqual(110_000);
    expect(file.findIndex((byte) => byte > 127)).toBe(-1);
  });

  test.each(SEVENS)('has seedwright/%s by import and by require', (entry, names, seven) => {
    const from = `'seedwright/${entry}'`;
    expect(runScript(folder, 'entry.mjs', `import { ${names} } from ${from}; console.log(${seven})`)).toBe('7');
    expect(runScript(folder, 'entry.cjs', `const { ${names} } = require(${from}); console.log(${seven})`)).toBe('7');
  });

  test('has the types of those entry points, by import and by require', () => {
    const files = SEVENS.flatMap(([entry, names, seven]) => {
      const program = `import { ${names} } from 'seedwright/${entry}'; export const seven: number = ${seven};`;
      const pair = [`${entry}.mts`, `${entry}.cts`];
      for (const file of pair) writeFileSync(join(folder, file), program);
      return pair;
    });
    expect(run(folder, COMPILERS.newest, '--strict', '--noEmit', '--module', 'node16', ...files)).toBe('');
  });

  test('drives d3-random and simplex-noise through asFunction', () => {
    const url = (name) => pathToFileURL(join(__dirname, 'node_modules', name));
    const code = `
      import { Generator } from 'seedwright';
      import { randomUniform } from '${url('d3-random/dist/d3-random.mjs')}';
      import { createNoise2D } from '${url('simplex-noise/dist/esm/simplex-noise.js')}';
      const noise = (seed) => [0.3, 1.7, 9.2].map((x) => createNoise2D(new Generator(seed).asFunction())(x, 0.6)).join();
      console.log(randomUniform.source(new Generator(42).asFunction())()(), noise('a') === noise('a'), noise('a') === noise('b'));`;
    expect(runScript(folder, 'peers.mjs', code)).toBe(`${FIRST_OF_42} true false`);
  });

  test.each([
    ['seedwright', 'Generator(42)', FIRST_OF_42],
    ['mini', "MiniGenerator('flying panda')", 0.1427504700226072],
  ])('%s works from a script tag, through AMD, and in a module worker', async (name, made, first) => {
    const file = `/node_modules/seedwright/dist/${name}.min`;
    const worker = `import * as library from '${file}.mjs'; postMessage(new library.${made}.random());`;
    writeFileSync(join(folder, 'worker.mjs'), worker);
    const [browser, server] = [await launchChromium(), await serve(folder)];
    try {
      const { page, faults } = await openPage(browser, server.url);
      const addUmd = () => page.addScriptTag({ url: `${file}.js` });
      await addUmd();
      await page.evaluate(
        'window.define = Object.assign((_, factory) => factory((window.viaAmd = {})), { amd: {} }); 0',
      );
      await addUmd();
      const fromWorker = `new Promise((resolve) => (new Worker('/worker.mjs', { type: 'module' }).onmessage = ({ data }) => resolve(data)))`;
      const results = await page.evaluate(
        `Promise.all([new Seedwright.${made}.random(), new viaAmd.${made}.random(), ${fromWorker}])`,
      );
      expect([results, faults]).toEqual([Array(3).fill(first), []]);
    } finally {
      await Promise.all([browser.close(), server.close()]);
    }
  });

  test.each([
    ['seedwright', 'Generator'],
    ['mini', 'MiniGenerator'],
  ])('has sources as a script and as a module beside %s, whichever loads first', (name, Class) => {
    const draw = (from) => `new ${from}${Class}('hello.', { source: ${from}arc4 }).random()`;
    const scripts = [name, 'sources'].map((each) =>
      readFileSync(join(folder, `node_modules/seedwright/dist/${each}.min.js`), 'utf8'),
    );
    const fromScripts = [scripts, [...scripts].reverse()].map((codes) =>
      runInNewContext([...codes, draw('Seedwright.')].join('\n')),
    );
    const program = `
      import { ${Class} } from 'seedwright/dist/${name}.min.mjs';
      import { arc4 } from 'seedwright/dist/sources.min.mjs';
      console.log(${draw('')});`;
    expect([...fromScripts, Number(runScript(folder, 'beside.mjs', program))]).toEqual(
      Array(3).fill(0.9282578795792454),
    );
  });

  test.each(['seedwright.min.js', 'seedwright.min.mjs'])("has the dependencies' licence notices in %s", (name) => {
    const code = readFileSync(join(folder, 'node_modules/seedwright/dist', name), 'utf8');
    expect(code).toMatch(
      /Makoto Matsumoto[^]*Redistributions of source code[^]*Gary Court[^]*Permission is hereby granted/,
    );
  });
});
