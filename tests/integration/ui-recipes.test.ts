// The recipes for React and Svelte, on the tarball and the real frameworks, in Chromium.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { compile } from 'svelte/compiler';
import { Generator, Run } from '../../dist/index.js';
import { BLOCKS, blockUnder } from '../docs/snippets';
import { launchChromium, openPage, serve } from './support/browser';
import { newProject, run } from './support/workspace';

const REACT = BLOCKS.filter(({ language }) => language === 'jsx')
  .map(({ code }) => code)
  .join('');
const SVELTE = blockUnder('docs/recipes.md', 'Svelte');

let folder, browser, server;
beforeAll(async () => {
  folder = newProject('ui-recipes');
  [browser, server] = [await launchChromium(), await serve(folder)];
});
afterAll(async () => {
  server.close();
  await browser.close();
});

/** In development, since only there does StrictMode call things twice. */
function build(name, contents, platform) {
  buildSync({
    stdin: { contents, loader: 'jsx', resolveDir: folder },
    outfile: join(folder, name),
    bundle: true,
    platform,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"development"' },
    nodePaths: [join(__dirname, 'node_modules')],
  });
}

async function open(name, script, html = '') {
  build(`${name}.js`, script, 'browser');
  const page = `<!doctype html><div id="root">${html}</div><script src="${name}.js"></script>`;
  writeFileSync(join(folder, `${name}.html`), page);
  return openPage(browser, `${server.url}${name}.html`);
}

/** Renders the app on a server, and hydrates it under StrictMode. A mismatch is among the page's faults. */
function openReact(name, app) {
  const common = `${REACT}
    import { StrictMode, useEffect } from 'react';
    function App() {
      useEffect(() => void (document.title = 'hydrated'), []);
      ${app}
    }
    const root = <StrictMode><App /></StrictMode>;`;
  const onServer = `${common} import { renderToString } from 'react-dom/server'; process.stdout.write(renderToString(root));`;
  build(`${name}.cjs`, onServer, 'node');
  const html = run(folder, process.execPath, `${name}.cjs`);
  const inBrowser = `${common} import { hydrateRoot } from 'react-dom/client'; hydrateRoot(document.getElementById('root'), root);`;
  return open(name, inBrowser, html);
}

const hydrated = (page) => page.waitForFunction(() => document.title === 'hydrated');

async function textsAfterClicks(page, count) {
  const texts = [];
  for (let i = 0; i < count; i++) {
    await page.click('button');
    texts.push(await page.textContent('button'));
  }
  return texts;
}

function diceOf(seed, count) {
  const rng = new Generator(seed, { source: 'xoshiro128' });
  return rng.repeat(count, () => String(rng.randomInt(1, 7)));
}

test('React rolls each die once under StrictMode, after rendering on a server', async () => {
  const { page, faults } = await openReact('reducer', 'return <Die seed="from the server" />;');
  await hydrated(page);
  expect([await textsAfterClicks(page, 12), faults]).toEqual([diceOf('from the server', 12), []]);
});

test("Zustand's persisted store goes on after a reload, and still matches the server's page", async () => {
  const app = 'const { die, roll } = useGame(); return <button onClick={roll}>{die}</button>;';
  const { page, faults } = await openReact('store', app);
  await hydrated(page);
  const before = await textsAfterClicks(page, 6);
  await page.reload();
  await hydrated(page);
  expect(await page.textContent('button')).toBe(before.at(-1));
  expect([[...before, ...(await textsAfterClicks(page, 6))], faults]).toEqual([diceOf('flying panda', 12), []]);
});

function openSvelte(name, component) {
  const { js, warnings } = compile(component, { name: 'Cards', runes: true });
  expect(warnings).toEqual([]);
  return open(name, `${js.code}\nimport { mount } from 'svelte'; mount(Cards, { target: document.body });`);
}

test('Svelte shows each card, and how many are left', async () => {
  const deck = new Run('flying panda').rng.deck(['ace', 'king', 'queen']);
  const expected = Array.from({ length: 5 }, () => `${deck.next()}, ${deck.remaining} left`);
  const { page, faults } = await openSvelte('cards', SVELTE);
  expect([await textsAfterClicks(page, 5), faults]).toEqual([expected, []]);
});

test("Svelte's $state does not follow a run", async () => {
  const component = SVELTE.replace(/const run = (.+);/, 'const run = $state($1);')
    .replace(/let shown = .+/, '')
    .replace(/shown = .+/, '')
    .replace(/>\{shown.+</, '>{run.parts.cards.remaining}<');
  const { page, faults } = await openSvelte('stale', component);
  expect([await textsAfterClicks(page, 2), faults]).toEqual([['3', '3'], []]);
});
