// The one list of releases, for every test and tool that goes against an earlier build.

import { execFileSync, spawnSync } from 'node:child_process';

/** The oldest first. Each commit, as it is written here, names the release's folder in tests/compatibility/types/releases. */
export const RELEASES = [
  { version: '1.0.0', commit: 'c98b8d1' },
  { version: '1.1.0', commit: '3d0bd6b' },
  { version: '1.2.0', commit: '1213841' },
  { version: '1.3.0', commit: 'a0183ff' },
  { version: '1.4.0', commit: '49c1d65' },
];

export const LAST_RELEASE = RELEASES.at(-1);

/** Set before a release, for the checks that are too slow for every change. */
export const IS_FULL_SURVEY = process.env.FULL_SURVEY === '1';

/**
 * For the checks that cost seconds for each release. The last release passed them against all before it, so it stands
 * in for those until the next is made.
 */
export const SURVEYED_RELEASES = IS_FULL_SURVEY ? RELEASES : [LAST_RELEASE];

const VERSION = /^\d+\.\d+\.\d+$/;

export function releaseOf(version) {
  const release = RELEASES.find((each) => each.version === version);
  if (release) return release;
  const versions = RELEASES.map((each) => each.version).join(', ');
  throw new Error(`${version} is not a release. tests/support/releases.mjs lists ${versions}.`);
}

function isShallow(clone) {
  const options = { cwd: clone, encoding: 'utf8', stdio: 'pipe' };
  return execFileSync('git', ['rev-parse', '--is-shallow-repository'], options).trim() === 'true';
}

/** The full hash, in the clone at that path, of a release's version or of any revision that git knows. */
export function commitIn(clone, name) {
  const isVersion = VERSION.test(name);
  const revision = isVersion ? releaseOf(name).commit : name;
  const args = ['rev-parse', '--verify', '--end-of-options', `${revision}^{commit}`];
  const { status, stdout } = spawnSync('git', args, { cwd: clone, encoding: 'utf8' });
  if (status === 0) return stdout.trim();

  const wanted = isVersion ? `commit ${revision} (release ${name})` : `commit ${revision}`;
  if (!isShallow(clone)) throw new Error(`This clone has no ${wanted}.`);
  throw new Error(`This clone is shallow, and lacks ${wanted}. Run \`git fetch --unshallow\`, then try again.`);
}
