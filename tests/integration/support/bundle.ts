import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { run } from './workspace';

/** Bundles each program in the project at `folder`. Gives its `code` and, where the bundler tells, the `modules` kept. */
export function bundle(folder, bundler, programs, options = {}) {
  const files = programs.map((_, index) => `program-${String(index).padStart(3, '0')}.js`);
  files.forEach((file, index) => writeFileSync(join(folder, file), programs[index]));
  run(folder, process.execPath, join(__dirname, 'bundlers.mjs'), JSON.stringify({ bundler, files, options }));
  return JSON.parse(readFileSync(join(folder, 'bundles.json'), 'utf8'));
}

/** Runs a bundle with none of Node's globals, so that it has to hold all that it needs. */
export function printedBy({ code }) {
  const lines = [];
  runInNewContext(code, { console: { log: (line) => lines.push(line) }, TextEncoder });
  return lines.join('\n');
}
