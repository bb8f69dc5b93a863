// What a user sees of a DeterminismError, in each real test runner, with the package from its tarball.

import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { ROOT, newProject, tool } from './support/workspace';

const HERO = `exports.dig = function dig(hero, turn) {
  if (turn === 3) hero.luck = Math.random();
  hero.gold++;
};`;

const CHECK = `test('one seed, one game', () => {
  checkDeterminism({
    start: () => ({ hero: { gold: 0, luck: 0 } }),
    step: (game, player, turn) => dig(game.hero, turn),
    save: (game) => JSON.stringify(game),
  });
});`;

const required = (name, module) => `const { ${name} } = require('${module}');\n`;
const imported = (name, module) => `import { ${name} } from '${module}';\n`;
const headOf = (load) => load('checkDeterminism', 'seedwright/testing') + load('dig', './hero.js');

let folder;
beforeAll(() => {
  folder = newProject('test-runners');
  writeFileSync(join(folder, 'hero.js'), HERO);
});

test.each([
  ['Jest', 'jest.test.js', headOf(required), [join(ROOT, 'node_modules/.bin/jest')]],
  ['Vitest', 'vitest.test.mjs', headOf(imported), [tool('vitest'), 'run', '--globals']],
  ['node:test by import', 'node.test.mjs', imported('test', 'node:test') + headOf(imported), ['--test']],
  ['node:test by require', 'node.test.js', required('test', 'node:test') + headOf(required), ['--test']],
])('%s shows the whole message, down to the line at fault', (_, file, head, command) => {
  writeFileSync(join(folder, file), head + CHECK);
  const { status, stdout, stderr } = spawnSync(process.execPath, [...command, file], { cwd: folder, encoding: 'utf8' });
  const output = stripVTControlCharacters(stdout + stderr);
  expect(status).toBe(1);
  expect(output).toContain("The game goes differently when it is played again (check 'again')");
  expect(output).toMatch(
    /After step 3 of seed "seed 1", hero\.luck is\s+in the first play: [\d.e-]+\s+in this play: +\d/,
  );
  expect(output).toMatch(/Math\.random, called from \S*hero\.js:2\n/);
  expect(output).toContain('{ seeds: ["seed 1"], steps: 200 }');
});
