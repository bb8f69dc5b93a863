// Runs the manual's code in a project, in plain Node.

import { runScript } from './workspace';

export const BY_IMPORT = { keyword: 'import', file: 'game.mjs', rewrite: (code) => code };
export const BY_REQUIRE = {
  keyword: 'require',
  file: 'game.cjs',
  rewrite: (code) => code.replace(/import (.+) from (.+);/g, 'const $1 = require($2);'),
};

export const codeOf = (text) => [...text.matchAll(/^```js\n([^]*?)^```/gm)].map(([, code]) => code).join('');

/** Gives the lines that a program prints. A warning is a failure. */
export function printedBy(folder, code, { file, rewrite } = BY_IMPORT) {
  const strict = `console.warn = (message) => { throw new Error(message); };\n${code}`;
  return runScript(folder, file, rewrite(strict)).split('\n');
}

/** Each line that ends in `// => value` must run, and give that value. */
export function expectShownValues(folder, code, loading = BY_IMPORT) {
  const checked = code.replace(/^(.+); \/\/ => (.+)$/gm, "assert.deepEqual($1, $2); console.log('checked');");
  const printed = printedBy(folder, `import assert from 'node:assert/strict';\n${checked}`, loading);
  expect(printed).toEqual(code.match(/\/\/ =>/g).map(() => 'checked'));
}
