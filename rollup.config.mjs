import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import replace from '@rollup/plugin-replace';
import terser from '@rollup/plugin-terser';
import { dts } from 'rollup-plugin-dts';
import esbuild from 'rollup-plugin-esbuild';
import loadWabt from 'wabt';

const require = createRequire(import.meta.url);
const read = (path) => readFileSync(path, 'utf8');
const { version, exports, dependencies, devDependencies } = JSON.parse(read('package.json'));
const external = Object.keys(dependencies);
const entries = { index: 'src/index.ts', core: 'src/core.ts' };

/** Only strips types and comments: `npm run typecheck` does the checking, once. */
const compile = () => esbuild({ target: 'es2020', sourceMap: false });

/** noble ships class fields, which are newer than ES2020 and stop Browserify. Read as TypeScript, they become plain assignments. */
const compileNoble = () =>
  esbuild({
    include: /@noble/,
    exclude: [],
    loaders: { '.js': 'ts' },
    target: 'es2020',
    tsconfig: false,
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    sourceMap: false,
  });

const twisterWasm = (await loadWabt()).parseWat('twister.wat', read('src/sources/twister.wat')).toBinary({}).buffer;
const withKernel = () => replace({ preventAssignment: true, values: { TWISTER_WASM: `[${twisterWasm.join()}]` } });

const OWN_NOTICE = `/*! seedwright ${version} | MIT licence | Copyright (c) 2026 The seedwright authors`;

function nobleBanner() {
  const notice = (name) =>
    `Includes ${name} ${devDependencies[name]}:\n\n${read(`node_modules/${name}/LICENSE`).trim()}`;
  return `${[OWN_NOTICE, notice('@noble/ciphers'), notice('@noble/hashes')].join('\n\n')}\n*/`;
}

/** Neither dependency has a licence file, so their notices are taken from where they do keep them. */
function licenceBanner() {
  const twister = read(require.resolve('mersenne-twister')).match(/Copyright \(C\) 1997[^]*?(?=\s*Any feedback)/);
  const murmur = read(require.resolve('murmurhash/README.md')).match(/Copyright \(c\)[^]*/);
  return [
    OWN_NOTICE,
    `Includes mersenne-twister ${dependencies['mersenne-twister']} (MIT licence), by Sean McCullough, from MT19937:`,
    twister[0].replace(/^ +/gm, ''),
    `Includes murmurhash ${dependencies.murmurhash} (MIT licence):`,
    `${murmur[0].trim()}\n*/`,
  ].join('\n\n');
}

/** Node-RED wants the editor's script, form and help in one file, and its icons and examples in fixed folders. */
function nodeRedEditor() {
  return {
    name: 'node-red-editor',
    generateBundle(_options, bundle) {
      const emit = (fileName, source) => this.emitFile({ type: 'asset', fileName, source });
      const source = (name) => read(`src/entries/node-red/${name}`);
      const script = `<script type="text/javascript">\n${bundle['editor.js'].code}</script>\n`;
      delete bundle['editor.js'];
      emit('dist/node-red/event.html', [script, source('form.html'), source('help.html')].join('\n'));
      emit('dist/node-red/icons/seedwright-event.svg', source('icon.svg'));
      emit('examples/Random events.json', source('example-flow.json'));
    },
  };
}

/** Private members make a class's type nominal, and then Vue's `reactive` or an Immer draft of one no longer fits it. */
const withoutPrivateMembers = () => ({
  name: 'without-private-members',
  renderChunk: (code) => code.replace(/^( *\/\*\*(?:(?!\*\/)[^])*\*\/\n)? *(private|protected) .*;\n/gm, ''),
});

/**
 * The bundler of declarations exports a class as a value even where the source says `export type`, and then
 * `instanceof Deck` would compile. The code is built first, so it can say which names have a value.
 */
const withOnlyRealValues = () => ({
  name: 'with-only-real-values',
  renderChunk(code, { name }) {
    const values = require(`./dist/${name}.js`);
    const isValue = (specifier) => Object.hasOwn(values, specifier.split(' ').at(-1));
    return code.replace(/^export \{ (.+) \}(.*)$/gm, (_, list, rest) => {
      const specifiers = list.split(', ');
      const real = specifiers.filter(isValue);
      const types = specifiers.filter((specifier) => !isValue(specifier));
      return `export { ${real.join(', ')} }${rest}\nexport type { ${types.join(', ')} }${rest}`;
    });
  },
});

/** Editors read the comments in the declarations. In the code they only slow each start. */
const withoutComments = () => ({
  name: 'without-comments',
  renderChunk: (code) => code.replace(/^ *(\/\*\*[^]*?\*\/|\/\/.*)\n/gm, ''),
});

/**
 * In Node, `import` gets the code and types that `require` gets. A second copy would be a fifth of the tarball.
 * To name an inferred type, TypeScript before 5.4 needs the wrapped file among the `import` targets too. That is all
 * that `types@<5.4` in package.json is for: it comes after `types`, so no import resolves to it.
 */
const importWrappers = (extension) => ({
  name: 'import-wrappers',
  generateBundle(_options, bundle) {
    for (const { name, exports } of Object.values(bundle).filter((chunk) => chunk.isEntry)) {
      // Newer versions of Node add a name of their own to a CommonJS module, which `*` would pass on.
      const names = extension === 'mjs' ? `{ ${exports.join(', ')} }` : '*';
      const source = `export ${names} from './${name}.js';\n`;
      this.emitFile({ type: 'asset', fileName: `${name}.${extension}`, source });
    }
  },
});

function modules(format, extension, wrapperExtension) {
  const names = { entryFileNames: `[name].${extension}`, chunkFileNames: `shared.${extension}` };
  return { dir: 'dist', format, ...names, hoistTransitiveImports: false, plugins: [importWrappers(wrapperExtension)] };
}

/** esbuild and webpack keep an unused class that has a computed key, unless it is made in a call marked as pure. */
function withDroppableClasses() {
  const hasComputedKey = (code) => /^ {2}(\w+ )*\*?\[/m.test(code);
  const wrap = (code, name) => (hasComputedKey(code) ? `const ${name} = /* @__PURE__ */ (() => ${code})();` : code);
  return { name: 'with-droppable-classes', renderChunk: (code) => code.replace(/^class ([\w$]+) [^]*?^}$/gm, wrap) };
}

const builtDependency = (name) => `dependencies/${name}.mjs`;

/** Both dependencies are CommonJS, which a browser cannot import, nor Rollup without a plugin. */
const dependencyAsModule = (name) => ({
  input: require.resolve(name),
  plugins: [commonjs({ strictRequires: false })],
  output: {
    file: `dist/modules/${builtDependency(name)}`,
    format: 'es',
    banner: `// ${name} ${dependencies[name]}, as an ES module. Its licence is in seedwright's file NOTICES.`,
  },
});

const withBuiltDependencies = () => ({
  name: 'with-built-dependencies',
  renderChunk(code, { fileName, imports }) {
    for (const name of imports.filter((id) => external.includes(id))) {
      const path = posix.relative(posix.dirname(fileName), builtDependency(name));
      code = code.replace(` from '${name}';`, ` from '${path.startsWith('.') ? path : `./${path}`}';`);
    }
    return code;
  },
});

/**
 * For bundlers, a file for each module: they drop an unused file whole, but keep any statement of a used one that might
 * have an effect. Node gets the few large files above, which it loads much sooner.
 */
const moduleTree = {
  dir: 'dist/modules',
  format: 'es',
  entryFileNames: '[name].mjs',
  preserveModules: true,
  preserveModulesRoot: 'src',
  plugins: [withDroppableClasses(), withBuiltDependencies()],
};

/** Bundlers that ignore `exports` look for `seedwright/mini` in a folder of that name, so each subpath gets one. */
const subpathFolders = () => ({
  name: 'subpath-folders',
  closeBundle() {
    const subpaths = Object.entries(exports).filter(([subpath, targets]) => subpath !== '.' && targets.require);
    for (const [subpath, targets] of subpaths) {
      const manifest = {
        main: posix.relative(subpath, targets.require.default),
        module: posix.relative(subpath, targets.import.default),
        types: posix.relative(subpath, targets.require.types),
        sideEffects: false,
      };
      mkdirSync(subpath, { recursive: true });
      writeFileSync(`${subpath}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
    }
  },
});

const minify = (preamble) => terser({ ecma: 2020, format: { preamble, comments: false, ascii_only: true } });

/** An entry point that shares no code with the others, so that it costs only itself, and works as it is in a browser. */
function standalone(name, banner = `${OWN_NOTICE} */`) {
  const input = `src/entries/${name}/index.ts`;
  const file = (extension) => `dist/${name}.${extension}`;
  return [
    {
      input,
      treeshake: { moduleSideEffects: false },
      plugins: [compile(), compileNoble(), nodeResolve(), commonjs()],
      output: [
        { file: file('mjs'), format: 'es', banner },
        { file: file('js'), format: 'cjs', banner },
      ],
    },
    {
      input,
      plugins: [dts(), withoutPrivateMembers()],
      output: ['d.mts', 'd.ts'].map((end) => ({ file: file(end), format: 'es' })),
    },
  ];
}

/** It takes `Generator` from the package itself, so that its players are of the user's own copy. */
function testingEntry() {
  const takeFromPackage = {
    name: 'take-from-package',
    resolveId: (id) => (id === '../../index' ? { id: 'seedwright', external: true } : null),
  };
  return standalone('testing').map((config) => ({ ...config, plugins: [takeFromPackage, ...config.plugins] }));
}

rmSync('dist', { recursive: true, force: true });

export default [
  {
    input: entries,
    external,
    plugins: [compile(), withKernel(), withoutComments(), subpathFolders()],
    output: [modules('cjs', 'js', 'mjs'), moduleTree],
  },
  ...external.map(dependencyAsModule),
  {
    input: entries,
    plugins: [dts(), withoutPrivateMembers(), withOnlyRealValues()],
    output: modules('es', 'd.ts', 'd.mts'),
  },
  {
    input: entries.index,
    plugins: [compile(), withKernel(), nodeResolve(), commonjs()],
    output: [
      { file: 'dist/seedwright.min.js', format: 'umd', name: 'Seedwright', plugins: [minify(licenceBanner())] },
      { file: 'dist/seedwright.min.mjs', format: 'es', plugins: [minify(licenceBanner())] },
    ],
  },
  ...standalone('secure', nobleBanner()),
  ...standalone('math'),
  ...standalone('mini'),
  ...testingEntry(),
  {
    input: 'src/entries/node-red/event-node.ts',
    external: ['../../index'],
    makeAbsoluteExternalsRelative: false,
    plugins: [compile()],
    output: { file: 'dist/node-red/event.js', format: 'cjs', exports: 'default', paths: { '../../index': '../index' } },
  },
  {
    input: 'src/entries/node-red/editor.ts',
    plugins: [compile(), nodeRedEditor()],
    output: { dir: '.', format: 'iife' },
  },
];
