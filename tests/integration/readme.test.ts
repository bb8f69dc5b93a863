// Pastes the first pages into an empty project, as a new user would.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { read } from '../docs/snippets';
import { BY_REQUIRE, codeOf, expectShownValues, printedBy } from './support/shown-values';
import { newProject, run } from './support/workspace';

const [FIRST_SCREEN] = read('README.md').split('\n## ');

let folder;
beforeAll(() => (folder = newProject('newcomer')));

test.each([
  ["the README's first screen", FIRST_SCREEN],
  ['the whole README', read('README.md')],
  ['Getting started', read('docs/getting-started.md')],
])('%s gives every value that it shows', (_, text) => {
  expectShownValues(folder, codeOf(text));
});

test('the first screen gives its values by require too', () => {
  expectShownValues(folder, codeOf(FIRST_SCREEN), BY_REQUIRE);
});

test('the first screen gives its values on mini, with only the import changed', () => {
  const onMini = codeOf(FIRST_SCREEN).replace(
    /^import .*/,
    "import { MiniGenerator as Generator } from 'seedwright/mini';",
  );
  expect(onMini).toContain('seedwright/mini');
  expectShownValues(folder, onMini);
});

test('the first screen has the commands to install, run and test, and comes before any run', () => {
  for (const command of ['npm pack', 'npm install', 'npm start', 'npm test']) expect(FIRST_SCREEN).toContain(command);
  expect(codeOf(FIRST_SCREEN)).not.toContain('Run');
  expect(FIRST_SCREEN.split('\n').length).toBeLessThanOrEqual(45);
});

test('the first screen, pasted as it is, weights only the clone', () => {
  const means = `for (const from of [rng, stingy]) console.log(from.repeat(10000, () => from.random()).reduce((a, b) => a + b) / 10000);`;
  const [plain, weighted] = printedBy(folder, codeOf(FIRST_SCREEN) + means).map(Number);
  expect(plain).toBeCloseTo(1 / 2, 1);
  expect(weighted).toBeCloseTo(1 / 3, 1);
});

test("the first screen's save goes on in another process", () => {
  const draws = 'console.log(rng.repeat(5, () => rng.random()).join());';
  const [save, expected] = printedBy(folder, `${codeOf(FIRST_SCREEN)} console.log(save); rng.restore(save); ${draws}`);
  const later = `import { Generator } from 'seedwright'; const rng = Generator.from(${JSON.stringify(save)}); ${draws}`;
  expect(printedBy(folder, later)).toEqual([expected]);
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
