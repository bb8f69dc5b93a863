import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const root = fileURLToPath(new URL('../../', import.meta.url));
const gzipped = (code) => gzipSync(code, { level: 9 }).length;

function bundled(imports, expression, entry = 'seedwright/core') {
  const contents = `import { ${imports} } from '${entry}'; export const Rng = ${expression};`;
  const options = { stdin: { contents, resolveDir: root }, bundle: true, minify: true, format: 'esm', write: false };
  return gzipped(buildSync(options).outputFiles[0].contents);
}

/** Rows of a name, and bytes after minifying and gzip, with the dependencies included. */
export function measureSizes() {
  const mixins = [
    'withCollections',
    'withDistributions',
    'withGames',
    'withCards',
    'withDice',
    'withLoot',
    'withEvents',
    'withWorlds',
    'withNames',
    'runClassFor',
  ];
  return [
    ['Generator', bundled('Generator', 'Generator', 'seedwright')],
    ['CoreGenerator', bundled('CoreGenerator', 'CoreGenerator')],
    ...mixins.map((name) => [`CoreGenerator and ${name}`, bundled(`CoreGenerator, ${name}`, `${name}(CoreGenerator)`)]),
    [
      'CoreGenerator, withCards and runClassFor',
      bundled('CoreGenerator, withCards, runClassFor', 'runClassFor(withCards(CoreGenerator))'),
    ],
    ['seedwright/mini', bundled('MiniGenerator', 'MiniGenerator', 'seedwright/mini')],
    ['seedwright/math', bundled('installMath', 'installMath', 'seedwright/math')],
    ...['arc4', 'alea', 'mulberry32', 'replayable'].map((name) => [name, bundled(name, name, 'seedwright/sources')]),
    ...['seedrandom', 'seedrandom/lib/alea'].flatMap((path) => [
      [`seedwright/${path}`, bundled('default as start', 'start', `seedwright/${path}`)],
      [`${path}, the original`, bundled('default as start', 'start', path)],
    ]),
    ['seedrandom.min.js', gzipped(readFileSync(`${root}dist/seedrandom.min.js`))],
    ['seedwright.min.js', gzipped(readFileSync(`${root}dist/seedwright.min.js`))],
  ];
}
