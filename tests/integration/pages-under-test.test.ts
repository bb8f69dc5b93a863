// `seedwright/testing` from the tarball, on pages in jsdom, in Chromium, and under frozen globals.

import { copyFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { BLOCKS } from '../docs/snippets';
import { launchChromium, openPage, serve } from './support/browser';
import { ROOT, newProject, runScript, tool } from './support/workspace';

const blockWith = (text) => BLOCKS.find(({ code }) => code.includes(text)).code;
const [HTML, PAGE, GLUE] = ['<button id="dig">', 'function payDay', 'new JSDOM('].map(blockWith);

const IMPORTS = `import * as library from 'seedwright';
  import { checkDeterminism, checkDeterminismAsync } from 'seedwright/testing';
  import { TICK, timedGames } from './timed-games.mjs';
  const { plain, sound, awaiting } = timedGames(library);`;

const DIGESTS =
  `[...Object.values(sound).map((game) => checkDeterminism(game, TICK)), await checkDeterminismAsync(awaiting, TICK)]`.replaceAll(
    'TICK',
    '{ ...TICK, seeds: 2, steps: 20 }',
  );

/** The machine may be busy, and speed is not what is tested. */
const PATIENT = '--testTimeout=300000';

let folder;
beforeAll(() => {
  folder = newProject('pages-under-test');
  symlinkSync(join(__dirname, 'node_modules/jsdom'), join(folder, 'node_modules/jsdom'));
  for (const file of ['timed-games.mjs', 'drawing-faults.mjs'])
    copyFileSync(join(ROOT, 'tests/support', file), join(folder, file));
  writeFileSync(join(folder, 'game.html'), HTML);
});

function outcomeOn(page, given = GLUE) {
  writeFileSync(join(folder, 'game.js'), page);
  const glue = given
    .replace('clock:', 'engines: true, clock:')
    .replace(/;\s*$/, '.catch(({ check, suspects }) => ({ check, suspects }));');
  return JSON.parse(runScript(folder, 'page.mjs', `${glue} console.log(JSON.stringify(digest));`));
}

test("the manual's page passes, in under 25 lines of glue", () => {
  expect([outcomeOn(PAGE), GLUE.trim().split('\n').length < 25]).toEqual([
    expect.stringMatching(/^[\da-f]{16}$/),
    true,
  ]);
});

test.each([
  ['Math.random', 'Math.random()', 'again'],
  ['Math.sin', 'Math.sin(game.gold + 1)', 'engines'],
])("%s in the page is found, with the page's line", (call, code, check) => {
  expect(outcomeOn(PAGE.replace('game.rng.randomInt(9)', code))).toEqual({
    check,
    suspects: [{ call, site: 'game.js:12' }],
  });
});

test.each(['seedwright', 'mini'])(
  'in a page on %s.min.js, each fault that moves a draw is blamed on its line',
  (file) => {
    const program = `import { readFileSync } from 'node:fs';
    import { Script } from 'node:vm';
    import { JSDOM } from 'jsdom';
    import { checkDeterminismAsync, watchWindow } from 'seedwright/testing';
    const code = readFileSync('drawing-faults.mjs', 'utf8').replace('export ', '');
    const library = 'node_modules/seedwright/dist/${file}.min.js';
    const scripts = [new Script(readFileSync(library, 'utf8'), { filename: library }), new Script(code, { filename: 'game.js' })];
    const blamed = {};
    for (const name of ['constructor', 'render', 'interval', 'counter', 'fork', 'unseeded']) {
      function open(call, argument) {
        const page = new JSDOM('', { runScripts: 'outside-only', beforeParse: watchWindow });
        for (const script of scripts) script.runInContext(page.getInternalVMContext());
        const [own] = page.window.eval('drawingFaults(Seedwright.Generator ?? Seedwright.MiniGenerator)').faults[name];
        return { own, state: own[call](argument) };
      }
      const game = {
        start: (seed) => open('start', seed),
        load: (saved) => open('load', saved),
        step: ({ own, state }, player) => void own.step(state, player),
        save: ({ own, state }) => own.save(state),
        render: ({ own, state }) => own.render(state),
      };
      const { suspects } = await checkDeterminismAsync(game, { steps: 16, clock: { tick: 16 } }).catch((error) => error);
      blamed[name] = suspects.map(({ site }) => code.split('\\n')[site.replace('game.js:', '') - 1].split('// ')[1]).join();
    }
    console.log(JSON.stringify(blamed));`;
    const blamed = JSON.parse(runScript(folder, 'faults.mjs', program));
    expect(Object.values(blamed)).toEqual(Object.keys(blamed));
  },
);

test("jsdom's own readings of the clock are not held against the game", () => {
  const glue = GLUE.replace('clock: { tick: 16 }, ', "clock: 'leap', ");
  const page =
    'let x = 0; const newGame = () => {}; const saveGame = () => x; dig.onclick = () => (x = Math.random());';
  expect(outcomeOn(page, glue).suspects).toEqual([{ call: 'Math.random', site: 'game.js:1' }]);
});

test('the timers and frames of a window that the game has closed never fire', () => {
  const program = `import { JSDOM } from 'jsdom';
    import { checkDeterminism, watchWindow } from 'seedwright/testing';
    let fired = 0;
    function start(seed) {
      const { window } = new JSDOM('', { runScripts: 'outside-only', beforeParse: watchWindow });
      for (const set of ['setTimeout', 'setInterval', 'requestAnimationFrame']) window[set](() => fired++, 5);
      window.close();
      return { seed, turns: 0 };
    }
    checkDeterminism({ start, step: (game) => void game.turns++, save: (game) => game }, { seeds: 2, steps: 3, clock: { tick: 16 } });
    console.log(fired);`;
  expect(runScript(folder, 'closed.mjs', program)).toBe('0');
});

test("under Vitest's jsdom, a timer's handle is Node's", () => {
  const suite = `${IMPORTS}
    const start = (seed) => (setInterval(() => {}, 50).unref(), plain.start(seed));
    test('unref', () => void checkDeterminism({ ...plain, start }, { ...TICK, seeds: 2, steps: 5 }));`;
  writeFileSync(join(folder, 'dom.test.mjs'), suite);
  const command = [tool('vitest'), 'run', PATIENT, '--globals', '--environment', 'jsdom', 'dom.test.mjs'];
  const { status, stdout } = spawnSync(process.execPath, command, { cwd: folder, encoding: 'utf8' });
  expect([status, stdout]).toEqual([0, expect.stringContaining('1 passed')]);
});

test('an error in a handler fails the check', () => {
  expect(outcomeOn(PAGE.replace('game.rng.randomInt(9)', 'typo()'))).toEqual({ check: 'reference' });
});

test('a timer that the page does not save is found', () => {
  expect(outcomeOn(PAGE.replace('game.payDayAt - Date.now()', '100')).check).toBe('load');
});

test('a time since the page opened is found in a save', () => {
  expect(outcomeOn(PAGE.replaceAll('Date.now()', 'performance.now()')).check).toBe('load');
});

test("a page's frames and its performance.now agree after a load", () => {
  const frames = 'requestAnimationFrame((time) => (game.gold += time === performance.now() ? 0 : Math.random()));';
  expect(outcomeOn(PAGE.replace('clearTimeout(timer);', `clearTimeout(timer); ${frames}`))).toMatch(/^[\da-f]{16}$/);
});

describe("the manual's warm-up", () => {
  const glue = GLUE.replace(/start: .+/, blockWith('dig.click()').trim());

  test('leaves the sound page its digest', () => {
    expect(outcomeOn(PAGE, glue)).toBe(outcomeOn(PAGE));
  });

  test.each([
    ['gold', 'gold: game?.gold ?? 0'],
    ['a counter', 'gold: 0, id: (window.ids = (window.ids ?? 0) + 1)'],
    ['a bonus for the first game', 'gold: game ? 0 : 50'],
    ['an interval', 'gold: (setInterval(() => game.gold++, 50), 0)'],
  ])('finds %s that a restart leaves over', (_, start) => {
    expect(outcomeOn(PAGE.replace('gold: 0', start), glue).check).toBe('again');
  });
});

test("a window's clocks leap as one, and it is closed afterwards", () => {
  const program = `import { JSDOM } from 'jsdom';
    import { checkDeterminism, watchWindow } from 'seedwright/testing';
    const windows = [];
    const start = () => (windows[windows.length] = new JSDOM('<script>var born = [Date.now(), performance.now()]</script>', { runScripts: 'dangerously', beforeParse: watchWindow }).window);
    const gap = 'Math.abs(Date.now() - born[0] - (performance.now() - born[1])) > 60000';
    try {
      checkDeterminism({ start, step: (window) => window.eval('[' + gap + ', Date.now() - born[0] > 60000]'), save: () => 0 });
    } catch (error) {
      console.log(error.path, error.suspects[0].call, windows.filter((window) => window.document).length);
    }`;
  expect(runScript(folder, 'leap.mjs', program)).toBe('(result)[1] Date.now 0');
});

test('frozen globals are warned of', () => {
  writeFileSync(join(folder, 'frozen.mjs'), `${IMPORTS} checkDeterminism(plain);`);
  const { status, stderr } = spawnSync(process.execPath, ['--frozen-intrinsics', 'frozen.mjs'], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([0, expect.stringContaining('cannot replace the global member')]);
});

const digestsInNode = () =>
  JSON.parse(runScript(folder, 'digests.mjs', `${IMPORTS} console.log(JSON.stringify(${DIGESTS}));`));

test.each([
  [
    'Jest',
    'a.test.mjs',
    "import { jest } from '@jest/globals'; const fake = () => jest.useFakeTimers(), pass = (ms) => jest.advanceTimersByTime(ms);",
    ['--experimental-vm-modules', join(ROOT, 'node_modules/jest/bin/jest.js'), PATIENT, '--testRegex', 'a.test.mjs'],
  ],
  [
    'Vitest',
    'b.test.mjs',
    'const fake = () => vi.useFakeTimers(), pass = (ms) => vi.advanceTimersByTime(ms);',
    [tool('vitest'), 'run', PATIENT, '--globals', 'b.test.mjs'],
  ],
  [
    'node:test',
    'c.test.mjs',
    "import { mock, test } from 'node:test'; const fake = () => mock.timers.enable(), pass = (ms) => mock.timers.tick(ms);",
    ['--test', 'c.test.mjs'],
  ],
])('%s gets the same digests, with and without its fake timers', (_, file, head, command) => {
  const suite = `${head} import assert from 'node:assert'; ${IMPORTS}
    const check = async () => {
      const before = [Date, Date.now, setTimeout, Math.random];
      assert.equal(String(${DIGESTS}), EXPECTED);
      await assert.rejects(checkDeterminismAsync({ ...plain, step: () => Promise.reject(new Error('no')) }, TICK));
      assert.ok([Date, Date.now, setTimeout, Math.random].every((value, i) => value === before[i]));
    };
    test('real timers', check);
    test('fake timers', async () => {
      fake();
      await check();
      const moving = sound['moves by elapsed time'];
      const game = { start: moving.start, step: (state) => (pass(16), moving.step(state)), save: ({ gold }) => ({ gold }) };
      await checkDeterminismAsync(game, { clock: 'own', seeds: 2 });
      assert.throws(() => checkDeterminism(game), /clock: 'own'/);
    });`;
  writeFileSync(join(folder, file), suite.replace('EXPECTED', JSON.stringify(String(digestsInNode()))));
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd: folder, encoding: 'utf8' });
  expect({ status, output: stdout + stderr }).toMatchObject({
    status: 0,
    output: expect.stringMatching(/2 passed|pass 2/),
  });
});

test('Chromium gets the same digests, and its Temporal leaps too', async () => {
  const dist = '/node_modules/seedwright/dist';
  const imports = {
    seedwright: `${dist}/seedwright.min.mjs`,
    'seedwright/testing': `${dist}/testing.mjs`,
  };
  writeFileSync(join(folder, 'check.html'), `<script type="importmap">${JSON.stringify({ imports })}</script>`);
  const dated =
    '{ ...plain, step: (game) => void (game.last = String(globalThis.Temporal?.Now.plainDateISO() ?? Date())) }';
  writeFileSync(
    join(folder, 'check.mjs'),
    `${IMPORTS} export const results = [${DIGESTS}, await checkDeterminismAsync(${dated}).catch((error) => error.path)];`,
  );
  const [browser, server] = [await launchChromium(), await serve(folder)];
  try {
    const { page, faults } = await openPage(browser, `${server.url}/check.html`);
    expect([await page.evaluate("import('/check.mjs').then(({ results }) => results)"), faults]).toEqual([
      [digestsInNode(), 'last'],
      [],
    ]);
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
});
