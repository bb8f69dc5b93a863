import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { commitIn } from '../support/releases.mjs';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Builds a release or a commit with its own tools, once, in the temporary folder. Gives the URL of its entry point. */
export function buildOf(versionOrRevision) {
  const commit = commitIn(ROOT, versionOrRevision);
  const folder = join(tmpdir(), `seedwright-${commit}`);
  const entry = join(folder, 'dist/index.mjs');
  if (!existsSync(entry)) {
    mkdirSync(folder, { recursive: true });
    const input = execFileSync('git', ['archive', commit], { cwd: ROOT, maxBuffer: 1e9 });
    execFileSync('tar', ['-x'], { cwd: folder, input });
    execFileSync('npm', ['ci', '--prefix', folder], { cwd: folder, stdio: ['ignore', 2, 2] });
  }
  return pathToFileURL(entry).href;
}
