import { join } from 'node:path';
import ts from 'typescript';
import core from '../../dist/core.js';
import library from '../../dist/index.js';
import seedrandom from '../../dist/seedrandom/index.js';
import { redux } from '../support/redux';
import { BLOCKS, ENTRIES, EXAMPLES, FIRST_BLOCKS, MIGRATIONS, ROOT, read } from './snippets';

/** The integration tests run the blocks in Python, JSX and HTML. */
const OTHER_LANGUAGES = ['sh', 'text', 'python', 'jsx', 'html'];

const SNIPPETS = [...BLOCKS.filter(({ language }) => !OTHER_LANGUAGES.includes(language)), ...MIGRATIONS, ...EXAMPLES];

const MODULES = {
  seedwright: library,
  ...Object.fromEntries(ENTRIES.map((name) => [`seedwright/${name}`, jest.requireActual(`../../dist/${name}.js`)])),
};

const REQUIRED = {
  ...MODULES,
  'seedwright/core': core,
  'seedwright/seedrandom': seedrandom,
  '@reduxjs/toolkit': redux,
};

/** What a snippet may use without making it. */
const AMBIENT = `
  ${Object.entries(MODULES)
    .flatMap(([entry, module]) =>
      Object.keys(module).map((name) => `declare const ${name}: typeof import('${entry}').${name};`),
    )
    .join('\n')}
  type SourceFactory = import('seedwright').SourceFactory;
  declare const rng: import('seedwright').Generator;
  declare const saved: import('seedwright').GeneratorSnapshot;
  declare const items: string[];
  declare const weights: number[];
  declare const source: () => number;`;

/** TypeScript's codes for a parameter without a type, which plain JavaScript has no way to give. */
const UNTYPED_PARAMETER = [7006, 7031];

function ambientValues() {
  const rng = new library.Generator('flying panda', { source: 'xoshiro128' });
  return {
    ...Object.assign({}, ...Object.values(MODULES)),
    rng,
    saved: rng.save(),
    items: ['a', 'b', 'c'],
    weights: [1, 2, 3],
    source: rng.fork(1).asFunction(),
    console: { log() {} },
  };
}

test('every snippet, and type-expectations.ts, compiles strictly against the built package', () => {
  const place = (name) => join(ROOT, 'tests/docs', name).replaceAll('\\', '/');
  const files = new Map([
    [place('ambient.d.ts'), AMBIENT],
    ...SNIPPETS.map(({ name, language, code }, i) => [
      place(`snippet-${i}.${language === 'js' ? 'mjs' : 'mts'}`),
      `// ${name}\n${code}\nexport {};`,
    ]),
  ]);
  const options = {
    strict: true,
    noEmit: true,
    allowJs: true,
    checkJs: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node16,
    types: [],
    lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys(), place('type-expectations.ts')], options, host);
  const ours = program.getSourceFiles().filter(({ fileName }) => !fileName.includes('node_modules'));
  const faults = ours
    .flatMap((file) => ts.getPreEmitDiagnostics(program, file))
    .filter(({ file, code }) => !(file?.fileName.endsWith('.mjs') && UNTYPED_PARAMETER.includes(code)))
    .map(({ file, start, messageText }) => {
      const line = file && file.getLineAndCharacterOfPosition(start).line + 1;
      return `${file?.text.split('\n')[0]}, line ${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
  expect(faults).toEqual([]);
});

/** The integration tests run the README, from the tarball in an empty project. */
const RUN_HERE = SNIPPETS.filter(({ name }) => name !== 'README.md');

async function checkSnippet(code, ambient) {
  const checked = code.replace(/^(.+); \/\/ => (.+)$/gm, 'expect($1).toEqual($2);');
  expect.assertions(1 + (code.match(/\/\/ =>/g)?.length ?? 0));
  const { outputText } = ts.transpileModule(checked, {
    compilerOptions: { target: 'es2022', module: 'commonjs', esModuleInterop: true },
  });
  const scope = {
    ...ambient,
    exports: {},
    require: (name) => REQUIRED[name] ?? jest.requireActual(name),
  };
  const run = new Function(...Object.keys(scope), `return (async () => { ${outputText} })()`);
  await expect(run(...Object.values(scope))).resolves.toBeUndefined();
}

test.each(RUN_HERE)('$name runs, and gives what it shows', ({ code }) => checkSnippet(code, ambientValues()));

test.each(FIRST_BLOCKS)('the first block of $page runs alone', ({ code }) => checkSnippet(code, {}));

test('the search finds the snippets', () => {
  expect([BLOCKS.length > 30, MIGRATIONS.length > 90, EXAMPLES.length > 140]).toEqual([true, true, true]);
  expect(FIRST_BLOCKS.length).toBeGreaterThan(20);
});

test('the shell blocks name scripts and a tarball that exist', () => {
  const { scripts, version } = JSON.parse(read('package.json'));
  const commands = BLOCKS.filter(({ language }) => language === 'sh')
    .map(({ code }) => code)
    .join('');
  expect(Object.keys(scripts)).toEqual(
    expect.arrayContaining([...commands.matchAll(/npm run ([\w:-]+)/g)].map(([, name]) => name)),
  );
  expect(new Set(commands.match(/seedwright-.*?\.tgz/g))).toEqual(new Set([`seedwright-${version}.tgz`]));
});
