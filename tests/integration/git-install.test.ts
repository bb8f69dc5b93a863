// An install from git, in which npm installs every development dependency and builds the package again.

import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { read } from '../docs/snippets';
import { BY_IMPORT, BY_REQUIRE, codeOf, expectShownValues } from './support/shown-values';
import { ROOT, installProject, run, scratch } from './support/workspace';

/** A repository of the working tree, so that uncommitted changes are tested too. */
function gitUrl() {
  const folder = scratch('repository');
  const files = run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter((name) => name && existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), join(folder, file));
  run(folder, 'git', 'init');
  run(folder, 'git', 'add', '.');
  run(folder, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', 'commit', '-m', 'Test');
  return `git+${pathToFileURL(folder)}`;
}

let folder;
beforeAll(() => (folder = installProject('from-git', gitUrl())));

test.each([BY_IMPORT, BY_REQUIRE])("a git install gives the README's values by $keyword", (loading) => {
  expectShownValues(folder, codeOf(read('README.md')), loading);
});
