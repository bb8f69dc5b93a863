import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../../package.json';
import { LAST_RELEASE, RELEASES, releaseOf } from '../support/releases.mjs';

/** Part by part, so that 1.10.0 comes after 1.9.0. */
const byVersion = new Intl.Collator('en', { numeric: true }).compare;

test('the releases are listed once each, the oldest first', () => {
  const versions = RELEASES.map(({ version }) => version);
  expect(versions).toEqual([...new Set(versions)].sort(byVersion));
});

test("package.json's version is not behind the last release", () => {
  const newest = [manifest.version, LAST_RELEASE.version].sort(byVersion).at(-1);
  expect(manifest.version).toBe(newest);
});

test('each release has its kept folder, and each kept folder its release', () => {
  const entries = readdirSync(join(__dirname, '../types/releases'), { withFileTypes: true });
  const folders = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  expect(folders.sort()).toEqual(RELEASES.map(({ commit }) => commit).sort());
});

test('a version that was never released is refused, with those that were', () => {
  expect(() => releaseOf('0.9.0')).toThrow(/^0\.9\.0 is not a release\. .* lists 1\.0\.0, 1\.1\.0, /);
});
