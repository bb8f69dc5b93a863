import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { commitIn } from '../../support/releases.mjs';
import { entryPointsOf } from '../../compatibility/types/entry-points.mjs';
import { ROOT, scratch } from './workspace';

/** The folder that holds a release's source and manual, from git's history. */
export function releasedFolder(version) {
  const commit = commitIn(ROOT, version);
  const folder = scratch(commit);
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
  const outfile = join(folder, 'dist/entries.js');
  if (!existsSync(outfile)) {
    const lines = entryPointsOf(folder).map(
      ({ specifier }) => `exports['${specifier}'] = require('${sourceOf(folder, specifier)}');`,
    );
    const stdin = { contents: lines.join('\n'), resolveDir: folder };
    buildSync({ stdin, outfile, bundle: true, format: 'cjs', nodePaths: [join(ROOT, 'node_modules')] });
  }
  return jest.requireActual(outfile);
}

/** The library as it was at a released version. */
export const releasedLibrary = (version) => releasedEntries(version).seedwright;
