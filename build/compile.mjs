// From TypeScript and WebAssembly text to ES2020.

import replace from '@rollup/plugin-replace';
import terser from '@rollup/plugin-terser';
import esbuild from 'rollup-plugin-esbuild';
import loadWabt from 'wabt';
import { read } from './project.mjs';

/** Only strips types and comments: `npm run typecheck` does the checking, once. */
export const compile = (ecma = 2020) => esbuild({ target: `es${ecma}`, sourceMap: false });

export const minify = (preamble, ecma = 2020) =>
  terser({ ecma, format: { preamble, comments: false, ascii_only: true } });

/** noble and fake-timers ship class fields, which are newer than ES2020 and stop Browserify. Read as TypeScript, they become plain assignments. */
export const compilePackages = () =>
  esbuild({
    include: /@noble|@sinonjs/,
    exclude: [],
    loaders: { '.js': 'ts' },
    target: 'es2020',
    tsconfig: false,
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    sourceMap: false,
  });

const twisterWasm = (await loadWabt()).parseWat('twister.wat', read('src/sources/twister.wat')).toBinary({}).buffer;
export const withKernel = () =>
  replace({ preventAssignment: true, values: { TWISTER_WASM: `[${twisterWasm.join()}]` } });

/** Editors read the comments in the declarations. In the code they only slow each start. */
export const withoutComments = () => ({
  name: 'without-comments',
  renderChunk: (code) => code.replace(/^ *(\/\*\*[^]*?\*\/|\/\/.*)\n/gm, ''),
});
