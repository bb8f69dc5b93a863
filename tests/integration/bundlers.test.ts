import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Linter } from 'eslint';
import manifest from '../../package.json';
import { entryPointsOf } from '../compatibility/types/entry-points.mjs';
import { launchChromium, openPage, serve } from './support/browser';
import { bundle, printedBy } from './support/bundle';
import { ROOT, newProject, runScript } from './support/workspace';

/** For each entry point: what to import, and an expression that uses it. */
const USES = {
  seedwright: ['Generator, Run', "[new Generator(42).random(), new Run('a').rng.roll('9d20').total]"],
  'seedwright/core': [
    'CoreGenerator, withCards, withNames, withWorlds',
    "new (withNames(withWorlds(withCards(CoreGenerator))))('a').deck([1, 2, 3, 4, 5]).next()",
  ],
  'seedwright/secure': ['commitTo', "commitTo('0123456789abcdef'.repeat(4))"],
  'seedwright/math': ['pow, sin', '[sin(1), pow(3, 0.7)]'],
  'seedwright/mini': ['MiniGenerator', "new MiniGenerator('a').fork('b').random()"],
  'seedwright/sources': ['arc4, mulberry32', "[arc4.create('a').random(), mulberry32.create('a').random()]"],
  'seedwright/testing': [
    'checkDeterminism',
    'checkDeterminism({ start: () => [], step: (game, player) => game.push(player.random()), save: String }, { steps: 2 })',
  ],
  'seedwright/seedrandom': ['alea', "alea('a')()"],
};

const programs = (load) =>
  Object.entries(USES).map(([entry, [names, use]]) => `${load(names, entry)}\nconsole.log(JSON.stringify(${use}));`);
const BY = {
  import: programs((names, entry) => `import { ${names} } from '${entry}';`),
  require: programs((names, entry) => `const { ${names} } = require('${entry}');`),
};

let folder, inNode;
beforeAll(() => {
  folder = newProject('bundlers');
  inNode = BY.require.map((program) => runScript(folder, 'plain.cjs', program));
});

test('every entry point has a program here', () => {
  expect(Object.keys(USES)).toEqual(entryPointsOf(ROOT).map(({ specifier }) => specifier));
});

test.each([
  ['browserify', 'require'],
  ['metro', 'import'],
  ['webpack', 'import'],
  ['webpack', 'require'],
  ['esbuild', 'import'],
  ['rollup', 'import'],
])("%s finds each entry point by %s, and its bundles give Node's results", (bundler, keyword) => {
  expect(bundle(folder, bundler, BY[keyword]).map(printedBy)).toEqual(inNode);
});

test.each(['esbuild', 'webpack'])(
  '%s holds one copy of an entry point that is both imported and required',
  (bundler) => {
    // `require` must give the drop-in's function itself, which no ES module can be.
    const entries = Object.entries(USES).filter(([entry]) => entry !== 'seedwright/seedrandom');
    const lines = entries.map(([entry, [names]], index) => {
      const [name] = names.split(', ');
      return `import { ${name} as name${index} } from '${entry}'; console.log(name${index} === require('${entry}').${name});`;
    });
    const [bundled] = bundle(folder, bundler, [lines.join('\n')], bundler === 'webpack' ? { minimize: false } : {});
    expect(printedBy(bundled).split('\n')).toEqual(entries.map(() => 'true'));
  },
);

test("a browser finds each entry point through an import map, and gives Node's results", async () => {
  const urlOf = (entry) => {
    const targets = manifest.exports[entry.replace('seedwright', '.')];
    return posix.join('/node_modules/seedwright', targets.import.default);
  };
  const imports = Object.fromEntries(Object.keys(USES).map((entry) => [entry, urlOf(entry)]));
  writeFileSync(join(folder, 'map.html'), `<script type="importmap">${JSON.stringify({ imports })}</script>`);
  const [browser, server] = [await launchChromium(), await serve(folder)];
  try {
    const { page, faults } = await openPage(browser, `${server.url}map.html`);
    await page.evaluate('window.lines = []; console.log = (line) => lines.push(line); 0');
    for (const [index, program] of BY.import.entries()) {
      writeFileSync(join(folder, `mapped-${index}.mjs`), program);
      await page.evaluate(`import('/mapped-${index}.mjs')`);
    }
    expect([await page.evaluate('lines'), faults]).toEqual([inNode, []]);
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
});

test('no built file has syntax newer than ES2020', () => {
  const dist = join(folder, 'node_modules/seedwright/dist');
  const files = readdirSync(dist).filter((name) => name.endsWith('.js'));
  const config = { languageOptions: { ecmaVersion: 2020 }, linterOptions: { noInlineConfig: true } };
  const faults = files.flatMap((name) =>
    new Linter().verify(readFileSync(join(dist, name), 'utf8'), config).map(({ message }) => `${name}: ${message}`),
  );
  expect(files).toContain('secure.js');
  expect(faults).toEqual([]);
});
