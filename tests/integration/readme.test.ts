// Pastes the first pages into an empty project, as a new user would.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { read } from '../docs/snippets';
import { newProject, run } from './support/workspace';

const [FIRST_SCREEN] = read('README.md').split('\n## ');

const codeOf = (text) => [...text.matchAll(/^```js\n([^]*?)^```/gm)].map(([, code]) => code).join('');

let folder;
beforeAll(() => (folder = newProject('newcomer')));

/** Runs a module in plain Node, where a warning is a failure, and gives the lines that it printed. */
function printedBy(code) {
  writeFileSync(join(folder, 'game.mjs'), `console.warn = (message) => { throw new Error(message); };\n${code}`);
  return run(folder, process.execPath, 'game.mjs').trim().split('\n');
}

test.each([
  ["the README's first screen", FIRST_SCREEN],
  ['the whole README', read('README.md')],
  ['Getting started', read('docs/getting-started.md')],
])('%s gives every value that it shows', (_, text) => {
  const code = codeOf(text);
  const checked = code.replace(/^(.+); \/\/ => (.+)$/gm, "assert.deepEqual($1, $2); console.log('checked');");
  const printed = printedBy(`import assert from 'node:assert/strict';\n${checked}`);
  expect(printed).toEqual(code.match(/\/\/ =>/g).map(() => 'checked'));
});

test('the first screen has the commands to install, run and test, and comes before any run', () => {
  for (const command of ['npm pack', 'npm install', 'npm start', 'npm test']) expect(FIRST_SCREEN).toContain(command);
  expect(codeOf(FIRST_SCREEN)).not.toContain('Run');
  expect(FIRST_SCREEN.split('\n').length).toBeLessThanOrEqual(45);
});

test('the first screen, pasted as it is, weights only the clone', () => {
  const means = `for (const from of [rng, stingy]) console.log(from.repeat(10000, () => from.random()).reduce((a, b) => a + b) / 10000);`;
  const [plain, weighted] = printedBy(codeOf(FIRST_SCREEN) + means).map(Number);
  expect(plain).toBeCloseTo(1 / 2, 1);
  expect(weighted).toBeCloseTo(1 / 3, 1);
});

test("the first screen's save goes on in another process", () => {
  const draws = 'console.log(rng.repeat(5, () => rng.random()).join());';
  const [save, expected] = printedBy(`${codeOf(FIRST_SCREEN)} console.log(save); rng.restore(save); ${draws}`);
  const later = `import { Generator } from 'seedwright'; const rng = Generator.from(${JSON.stringify(save)}); ${draws}`;
  expect(printedBy(later)).toEqual([expected]);
});

test("a user's test of saving passes in Jest, with toEqual", () => {
  const suite = `
    const { Generator, Run, saveable } = require('seedwright');
    const build = (rng) => ({ deck: rng.fork('deck').deck([1, 2, 3]), hero: saveable({ hp: 10 }) });
    test('a run loads as it was saved', () => {
      const run = new Run('flying panda', build);
      run.parts.hero.value.hp -= run.parts.deck.next();
      run.fingerprint();
      expect(Run.from(run.save(), build).parts).toEqual(run.parts);
    });
    test('a generator loads as it was saved', () => {
      const rng = new Generator('flying panda', { source: 'xoshiro128' });
      rng.random();
      expect(Generator.from(rng.save()).save()).toEqual(rng.save());
    });`;
  writeFileSync(join(folder, 'save.test.cjs'), suite);
  const config = JSON.stringify({ rootDir: folder, transform: {}, testRegex: 'save.test.cjs' });
  const report = run(folder, process.execPath, require.resolve('jest/bin/jest'), '--json', '--config', config);
  expect(JSON.parse(report)).toMatchObject({ numPassedTests: 2, numFailedTests: 0 });
});
