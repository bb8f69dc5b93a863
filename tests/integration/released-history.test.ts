// Finding the releases in git's history, in this clone and in a shallow one.

import { pathToFileURL } from 'node:url';
import { RELEASES, commitIn } from '../support/releases.mjs';
import { ROOT, run, scratch } from './support/workspace';

function shallowClone(name) {
  // Git ignores the depth for a plain path.
  run(scratch(), 'git', 'clone', '--depth', '1', '--no-checkout', pathToFileURL(ROOT).href, name);
  return scratch(name);
}

test('the releases are in the history of HEAD, in their order', () => {
  const commits = RELEASES.map(({ version }) => commitIn(ROOT, version));
  const history = run(ROOT, 'git', 'rev-list', '--topo-order', '--reverse', 'HEAD').split('\n');
  expect(history.filter((commit) => commits.includes(commit))).toEqual(commits);
});

test('a shallow clone is told what it lacks and how to get it, and the cure works', () => {
  const clone = shallowClone('shallow');
  const cure = 'Run `git fetch --unshallow`, then try again.';
  for (const { version, commit } of RELEASES) {
    const lack = `This clone is shallow, and lacks commit ${commit}`;
    expect(() => commitIn(clone, version)).toThrow(`${lack} (release ${version}). ${cure}`);
    expect(() => commitIn(clone, commit)).toThrow(`${lack}. ${cure}`);
  }
  expect(commitIn(clone, 'HEAD')).toBe(commitIn(ROOT, 'HEAD'));

  run(clone, 'git', 'fetch', '--unshallow');
  for (const { version, commit } of RELEASES) expect(commitIn(clone, version)).toMatch(new RegExp(`^${commit}`));
});

test('a whole clone is not told to fetch a commit that does not exist', () => {
  expect(() => commitIn(ROOT, 'no-such-branch')).toThrow(/^This clone has no commit no-such-branch\.$/);
});
