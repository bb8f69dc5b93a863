// Snapshots of released versions must restore for good. These files are never changed or removed.

import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { SAVED_CASES, folderOf } from './saved-cases.mjs';
import { TWISTERS, replay } from './twisters';

const FILES = readdirSync(__dirname, { recursive: true }).filter((name) => /^version-\d+.*\.json$/.test(name));

test('every source, curve and helper has a snapshot of the current version', () => {
  const files = Object.entries(SAVED_CASES).map(([name, savedCase]) => join(folderOf(savedCase), `${name}.json`));
  expect(files.filter((file) => !FILES.includes(file))).toEqual([]);
});

describe.each(TWISTERS)('on the built package, with the twister in $language', ({ hasWebAssembly }) => {
  let outcomes, kernelCalls;
  beforeAll(() => {
    ({ outcomes, kernelCalls } = replay('saves', FILES, hasWebAssembly));
  });

  test.each(FILES)('%s restores and goes on as it did', (file) => {
    const { after } = JSON.parse(readFileSync(join(__dirname, file), 'utf8'));
    expect(outcomes[file]).toEqual({ result: after, warnings: [] });
  });

  test(`the WebAssembly makes ${hasWebAssembly ? 'both blocks and floats' : 'nothing'}`, () => {
    expect([kernelCalls.twist > 0, kernelCalls.toFloats > 0]).toEqual([hasWebAssembly, hasWebAssembly]);
  });
});
