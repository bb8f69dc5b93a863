import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { deserialize } from 'node:v8';

/** The built package has both. It falls back on the second where an engine or a page's policy allows no WebAssembly. */
export const TWISTERS = [
  { language: 'WebAssembly', hasWebAssembly: true },
  { language: 'plain JavaScript', hasWebAssembly: false },
];

/** What came of each of these pins or saves, by name, and what was called in the WebAssembly and the library. */
export function replay(job, names, hasWebAssembly) {
  const input = JSON.stringify({ job, names, hasWebAssembly });
  return deserialize(execFileSync(process.execPath, [join(__dirname, 'replay.mjs')], { input, maxBuffer: 1e8 }));
}
