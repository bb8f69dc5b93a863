import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { commitIn } from '../../support/releases.mjs';
import { ROOT, scratch } from './workspace';

/** The library as it was at a released version, built from git's history. */
export function releasedLibrary(version) {
  const commit = commitIn(ROOT, version);
  const folder = scratch(commit);
  const outfile = join(folder, 'dist/index.js');
  if (!existsSync(outfile)) {
    mkdirSync(folder);
    const input = execFileSync('git', ['archive', commit, 'src', 'tsconfig.json'], { cwd: ROOT, maxBuffer: 1e8 });
    execFileSync('tar', ['-x'], { cwd: folder, input });
    const entryPoints = [join(folder, 'src/index.ts')];
    buildSync({ entryPoints, outfile, bundle: true, format: 'cjs', nodePaths: [join(ROOT, 'node_modules')] });
  }
  return jest.requireActual(outfile);
}
