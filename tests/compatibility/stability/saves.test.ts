// Snapshots of released versions must restore for good. These files are never changed or removed.

import { readFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as library from '../../support/library';
import { SAVED_CASES, folderOf, load, playOn } from './saved-cases.mjs';

const FILES = readdirSync(__dirname, { recursive: true }).filter((name) => /^version-\d+.*\.json$/.test(name));

test('every source, curve and helper has a snapshot of the current version', () => {
  const files = Object.entries(SAVED_CASES).map(([name, savedCase]) => join(folderOf(savedCase), `${name}.json`));
  expect(files.filter((file) => !FILES.includes(file))).toEqual([]);
});

test.each(FILES)('%s restores and goes on as it did', (file) => {
  const { snapshot, after } = JSON.parse(readFileSync(join(__dirname, file), 'utf8'));
  const savedCase = SAVED_CASES[basename(file, '.json')];
  expect(playOn(savedCase, load(library, savedCase, snapshot))).toEqual(after);
});
