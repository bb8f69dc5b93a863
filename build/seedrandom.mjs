// The files of `seedwright/seedrandom`. They are ES2015, so that old toolchains can read them.

import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { dts } from 'rollup-plugin-dts';
import { OWN_BANNER } from './banners.mjs';
import { compile, minify, withoutComments } from './compile.mjs';

const SOURCE = 'src/entries/seedrandom';
export const BUILT = 'dist/seedrandom';

export const ALGORITHMS = readdirSync(`${SOURCE}/lib`).map((file) => basename(file, '.ts'));

const ECMA = 2015;
const FORMATS = { js: { format: 'cjs', exports: 'default' }, mjs: { format: 'es' } };

const code = (input, output, ...plugins) => ({
  input: `${SOURCE}/${input}.ts`,
  treeshake: { moduleSideEffects: false },
  plugins: [...plugins, compile(ECMA), withoutComments()],
  output,
});

const moduleFile = (name, extension) => ({ file: `${BUILT}/${name}.${extension}`, ...FORMATS[extension] });

/** One file that sets a global, or serves AMD or CommonJS where it finds them. */
export const scriptFile = (file, name) => ({
  file,
  name,
  format: 'umd',
  exports: 'default',
  plugins: [minify(OWN_BANNER, ECMA)],
});

/** So that `seedrandom.alea` is the very function that `lib/alea` gives. */
const withBuiltAlgorithms = (extension) => ({
  name: 'with-built-algorithms',
  resolveId: (id) => (id.startsWith('./lib/') ? { id: `${id}.${extension}`, external: true } : null),
});

const commonJsTypesOf = (name, index) =>
  `import seedrandom = require('${index}');\ndeclare const ${name}: typeof seedrandom.${name};\nexport = ${name};\n`;

/** The types of each `lib/…` are those of the property. */
const algorithmTypes = () => ({
  name: 'algorithm-types',
  closeBundle() {
    for (const name of ALGORITHMS) {
      writeFileSync(`${BUILT}/lib/${name}.d.ts`, commonJsTypesOf(name, '../index.js'));
      writeFileSync(`${BUILT}/lib/${name}.d.mts`, `export { ${name} as default } from '../index.mjs';\n`);
    }
  },
});

/** For `seedrandom.PRNG` and the like. TypeScript allows this only once the types and the constant are in one file. */
const NAMESPACE = 'declare namespace seedrandom {\n  export { PRNG, State, StatefulPRNG };\n}';

/** `require` gives the function itself, which a module's source cannot say. */
const asExportAssignment = () => ({
  name: 'as-export-assignment',
  renderChunk: (text) => `${text.replace(/^export .*\n?/gm, '')}\nexport = seedrandom;`,
});

/** Tools that ignore `exports` look for `seedwright/seedrandom/lib/alea` at that very path. */
const algorithmPaths = () => ({
  name: 'algorithm-paths',
  closeBundle() {
    mkdirSync('seedrandom/lib', { recursive: true });
    for (const name of ALGORITHMS) {
      writeFileSync(`seedrandom/lib/${name}.js`, `module.exports = require('../../${BUILT}/lib/${name}.js');\n`);
      writeFileSync(`seedrandom/lib/${name}.d.ts`, commonJsTypesOf(name, `../../${BUILT}/index.js`));
    }
  },
});

export const seedrandomEntry = () => [
  // Each is whole in one file: it costs only itself, and its calls stay quick in a program that uses several.
  ...ALGORITHMS.map((name) => code(`lib/${name}`, [moduleFile(`lib/${name}`, 'js'), moduleFile(`lib/${name}`, 'mjs')])),
  code('index', moduleFile('index', 'mjs'), withBuiltAlgorithms('mjs')),
  code('seedrandom', moduleFile('index', 'js'), withBuiltAlgorithms('js')),
  code('seedrandom', scriptFile('dist/seedrandom.min.js', 'Math.seedrandom')),
  {
    input: `${SOURCE}/index.ts`,
    plugins: [dts(), algorithmTypes(), algorithmPaths()],
    output: [
      { file: `${BUILT}/index.d.mts`, format: 'es', footer: NAMESPACE },
      { file: `${BUILT}/index.d.ts`, format: 'es', footer: NAMESPACE, plugins: [asExportAssignment()] },
    ],
  },
];
