import { readFileSync } from 'node:fs';
import { engineOf, node, quickJs } from '../compatibility/engines/engines';
import pins from '../compatibility/stability/pins.json';
import { CASES } from '../support/catalogue.mjs';
import { IS_FULL_SURVEY } from '../support/releases.mjs';
import { launchChromium, openPage, serve } from './support/browser';
import { hermes } from './support/hermes';
import { ROOT, tool } from './support/workspace';

let browser, server;
beforeAll(async () => ([browser, server] = [await launchChromium(), await serve(ROOT)]));
afterAll(() => Promise.all([browser?.close(), server?.close()]));

async function chromium(job, opened?) {
  const { page } = opened ?? (await openPage(browser, server.url));
  const call = `import('/tests/compatibility/engines/jobs.mjs').then(({ runJob }) => runJob(${JSON.stringify(JSON.stringify(job))}))`;
  return JSON.parse(await page.evaluate(call));
}

const COMPILERS = {
  node,
  bun: engineOf(tool('bun'), ['run']),
  deno: engineOf(tool('deno'), ['run', '--no-config']),
  chromium,
};
const INTERPRETERS = { quickJs, hermes };
const ENGINES = { ...COMPILERS, ...INTERPRETERS };

async function onEveryEngine(job, engines = ENGINES) {
  return Object.fromEntries(
    await Promise.all(Object.entries(engines).map(async ([name, engine]) => [name, await engine(job)])),
  );
}

const forEveryEngine = (value, engines = ENGINES) =>
  Object.fromEntries(Object.keys(engines).map((name) => [name, value]));

const SURVEY = { job: 'survey', draws: 100_000, calls: 50 };

/** The interpreters take minutes over the whole survey, so they get it only before a release. */
const INTERPRETERS_SURVEY = IS_FULL_SURVEY ? SURVEY : { job: 'survey', draws: 2000, calls: 3 };

test.each([
  ['Bun, Deno and Chromium', COMPILERS, SURVEY],
  ['QuickJS and Hermes', { node, ...INTERPRETERS }, INTERPRETERS_SURVEY],
])(
  'every method gives the same bits on %s as on Node',
  async (_, engines, survey) => {
    const hashes = await onEveryEngine(survey, engines);
    expect(Object.keys(hashes.node)).toHaveLength(4 * CASES.length + 1);
    expect(new Set(Object.values(hashes.node)).size).toBeGreaterThan(700);
    expect(hashes).toEqual(forEveryEngine(hashes.node, engines));
  },
  1_800_000,
);

test('even the smaller survey tells the engines apart when it uses Math.log', async () => {
  const hashes = await onEveryEngine({ ...INTERPRETERS_SURVEY, control: true });
  const groups = {};
  for (const [engine, result] of Object.entries(hashes)) (groups[JSON.stringify(result)] ??= []).push(engine);
  process.stdout.write(`With Math.log, these engines agree: ${Object.values(groups).join(' | ')}\n`);
  expect(Object.keys(groups).length).toBeGreaterThan(1);
});

test('a Matter.js scene ends the same on every engine under installMath, and not without', async () => {
  const matter = readFileSync(require.resolve('matter-js/build/matter.min.js'), 'utf8');
  const installed = await onEveryEngine({ job: 'physics', matter, isInstalled: true });
  const control = await onEveryEngine({ job: 'physics', matter, isInstalled: false });
  expect(installed.node.filter(([x, y]) => x > 0 && x < 400 && y > 100 && y < 400)).toHaveLength(30);
  expect(installed).toEqual(forEveryEngine(installed.node));
  expect(new Set(Object.values(control).map(String)).size).toBeGreaterThan(1);
});

test('a game saved on each engine continues on every other', async () => {
  const saves = Object.values(await onEveryEngine({ job: 'save' })).flat();
  expect(saves).toHaveLength(24);
  expect(await onEveryEngine({ job: 'resume', saves })).toEqual(forEveryEngine(saves.map(({ rest }) => rest)));
});

test('the pins around blocks hold on every engine', async () => {
  const results = Object.values(await onEveryEngine({ job: 'blocks' }));
  expect(results.map((blocks) => Object.keys(blocks).length)).toEqual(Array(6).fill(4));
  for (const blocks of results) expect(pins).toMatchObject(blocks);
});

test('the pins of whole features hold on every engine', async () => {
  const results = await onEveryEngine({ job: 'features' });
  expect(Object.keys(results.node)).toContain('kept parts');
  expect(pins).toMatchObject(results.node);
  expect(results).toEqual(forEveryEngine(results.node));
});

test('the pins around blocks hold in Chromium under a policy that forbids WebAssembly, with no error', async () => {
  const strict = await serve(ROOT, { 'content-security-policy': "default-src 'none'; script-src 'self'" });
  try {
    const opened = await openPage(browser, strict.url);
    await opened.page.evaluate(
      "window.blocked = []; addEventListener('securitypolicyviolation', (event) => blocked.push(event.blockedURI)); 0",
    );
    expect(pins).toMatchObject(await chromium({ job: 'blocks' }, opened));
    expect([
      await opened.page.evaluate('new Promise((resolve) => setTimeout(() => resolve(blocked), 100))'),
      opened.faults,
    ]).toEqual([['wasm-eval'], []]);
  } finally {
    strict.close();
  }
});
