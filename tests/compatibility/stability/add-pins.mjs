// Records pins and snapshots for the cases that have none, from the built package. It never changes one that exists:
// a pin that fails means that users' games have changed, and it is the code that must be mended.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import * as library from './built-library.mjs';
import { PINNED_CASES } from './pinned-cases.mjs';
import { SAVED_CASES, TURNS_BEFORE_SAVE, folderOf, load, playOn } from './saved-cases.mjs';

/** One line for each key, which keeps diffs readable. */
function write(file, data) {
  const lines = Object.entries(data).map(([key, value]) => `${JSON.stringify(key)}: ${JSON.stringify(value)}`);
  writeFileSync(file, `{\n${lines.join(',\n')}\n}\n`);
}

const pinsFile = new URL('pins.json', import.meta.url);
const pins = existsSync(pinsFile) ? JSON.parse(readFileSync(pinsFile, 'utf8')) : {};
for (const [name, run] of Object.entries(PINNED_CASES)) pins[name] ??= run(library);
write(pinsFile, pins);

for (const [name, savedCase] of Object.entries(SAVED_CASES)) {
  const folder = new URL(`${folderOf(savedCase)}/`, import.meta.url);
  mkdirSync(folder, { recursive: true });
  const file = new URL(`${name}.json`, folder);
  if (existsSync(file)) continue;
  const parts = savedCase.make(library, 'kept for good');
  for (let turn = 0; turn < TURNS_BEFORE_SAVE; turn++) savedCase.use(parts, turn);
  const snapshot = library.saveAll(parts);
  const isPatched = name.startsWith('patched-');
  write(file, { snapshot, after: playOn(savedCase, isPatched ? load(library, savedCase, snapshot) : parts) });
}
