// A release as a plain bundle of its source, which takes a moment where its own build takes an install and a minute.
// It gives the same numbers and saves, but lacks two things that users got: the twister's WebAssembly, and the guards
// that the build of 1.4.0 wrote into methods to warn of extra arguments. So no test here can expect those warnings
// of it. tests/bench/earlier-build.mjs builds one whole.

import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { commitIn } from '../../support/releases.mjs';
import { entryPointsOf } from '../../compatibility/types/entry-points.mjs';
import { ROOT, scratch } from './workspace';

/** Suites run side by side, and one must not read what another has half written. */
const ownScratch = (name) => scratch(`worker-${process.env.JEST_WORKER_ID}-${name}`);

/** Looking a global up through Jest's sandbox costs many times more than a draw, so a bundle does it once. */
const GLOBALS = 'Math, Number, Array, Object, String, JSON, Map, Set, Symbol, Infinity, Int32Array, Float64Array';

function loadBundle(contents, resolveDir, outfile) {
  if (!existsSync(outfile)) {
    buildSync({
      stdin: { contents, resolveDir },
      outfile,
      bundle: true,
      platform: 'node',
      nodePaths: [join(ROOT, 'node_modules')],
      banner: { js: `'use strict'; const { ${GLOBALS} } = globalThis;` },
    });
  }
  return jest.requireActual(outfile);
}

/** The folder that holds a release's source and manual, from git's history. */
export function releasedFolder(version) {
  const commit = commitIn(ROOT, version);
  const folder = ownScratch(commit);
  if (!existsSync(folder)) {
    mkdirSync(folder);
    const paths = ['src', 'tsconfig.json', 'package.json', 'README.md', 'docs/*.md', 'tests/docs/snippets.ts'];
    const input = execFileSync('git', ['archive', commit, ...paths], { cwd: ROOT, maxBuffer: 1e8 });
    execFileSync('tar', ['-x'], { cwd: folder, input });
  }
  return folder;
}

/** The first release had no file for `seedwright/core`, whose exports were among those of the main one. */
function sourceOf(folder, specifier) {
  const [, name = 'index'] = specifier.split('/');
  const paths = [`./src/${name}.ts`, `./src/${name}/index.ts`, `./src/entries/${name}/index.ts`];
  return paths.find((path) => existsSync(join(folder, path))) ?? './src/index.ts';
}

/** Each entry point as it was at a released version, by what users import. They are one bundle, so they share classes. */
export function releasedEntries(version) {
  const folder = releasedFolder(version);
  const lines = entryPointsOf(folder).map(
    ({ specifier }) => `exports['${specifier}'] = require('${sourceOf(folder, specifier)}');`,
  );
  return loadBundle(lines.join('\n'), folder, join(folder, 'dist/entries.js'));
}

/** The library as it was at a released version. */
export const releasedLibrary = (version) => releasedEntries(version).seedwright;

/** Today's `dist`, loaded in the same quick way, for the long comparisons. */
export const todaysLibrary = () =>
  loadBundle("module.exports = require('./dist/index.js');", ROOT, ownScratch('today.js'));
