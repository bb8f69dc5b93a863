import { rmSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { dts } from 'rollup-plugin-dts';
import { OWN_BANNER, bannerWith, licenceBanner } from './build/banners.mjs';
import { compile, compilePackages, minify, withKernel, withoutComments } from './build/compile.mjs';
import { withOnlyRealValues, withoutPrivateMembers } from './build/declarations.mjs';
import { importWrappers, subpathFolders } from './build/entry-files.mjs';
import { fakeTimersAlone } from './build/fake-timers.mjs';
import { dependencyAsModule, moduleTree } from './build/module-tree.mjs';
import { nodeRedEditor } from './build/node-red-editor.mjs';
import { dependencies } from './build/project.mjs';
import { seedrandomEntry } from './build/seedrandom.mjs';

const external = Object.keys(dependencies);
const entries = { index: 'src/index.ts', core: 'src/core.ts' };

function modules(format, extension, wrapperExtension) {
  const names = { entryFileNames: `[name].${extension}`, chunkFileNames: `shared.${extension}` };
  return { dir: 'dist', format, ...names, hoistTransitiveImports: false, plugins: [importWrappers(wrapperExtension)] };
}

/** One minified file for a script tag or AMD, and one for a browser module. Scripts add to one global, in any order. */
function browserFiles(name, banner) {
  return [
    { file: `dist/${name}.min.js`, format: 'umd', name: 'Seedwright', extend: true, plugins: [minify(banner)] },
    { file: `dist/${name}.min.mjs`, format: 'es', plugins: [minify(banner)] },
  ];
}

/** An entry point that shares no code with the others, so that it costs only itself, and works as it is in a browser. */
function standalone(name, banner = OWN_BANNER, moreOutputs = []) {
  const input = `src/entries/${name}/index.ts`;
  const file = (extension) => `dist/${name}.${extension}`;
  return [
    {
      input,
      treeshake: { moduleSideEffects: false },
      plugins: [compile(), compilePackages(), nodeResolve(), commonjs({ requireReturnsDefault: 'auto' })],
      output: [
        { file: file('mjs'), format: 'es', banner },
        { file: file('js'), format: 'cjs', banner },
        ...moreOutputs,
      ],
    },
    {
      input,
      plugins: [dts(), withoutPrivateMembers()],
      output: ['d.mts', 'd.ts'].map((end) => ({ file: file(end), format: 'es' })),
    },
  ];
}

/** It takes its classes from the package itself, so that it plays with the user's own copy, and sees its draws. */
function testingEntry() {
  const takeFromPackage = {
    name: 'take-from-package',
    resolveId(id) {
      if (/^[./]+\/index$/.test(id)) return { id: 'seedwright', external: true };
      return id.endsWith('/mini/index') ? { id: 'seedwright/mini', external: true } : null;
    },
    // By its file, since a page's import map or a test's alias may name the main entry alone.
    outputOptions: (options) => ({
      ...options,
      paths: { 'seedwright/mini': options.format === 'cjs' ? './mini.js' : './mini.mjs' },
    }),
  };
  const configs = standalone('testing', bannerWith('@sinonjs/fake-timers'));
  return configs.map((config) => ({ ...config, plugins: [takeFromPackage, fakeTimersAlone(), ...config.plugins] }));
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
    output: browserFiles('seedwright', licenceBanner()),
  },
  ...standalone('secure', bannerWith('@noble/ciphers', '@noble/hashes')),
  ...standalone('math'),
  ...standalone('sources', OWN_BANNER, browserFiles('sources', OWN_BANNER)),
  ...standalone('mini', OWN_BANNER, browserFiles('mini', OWN_BANNER)),
  ...testingEntry(),
  ...seedrandomEntry(),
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
