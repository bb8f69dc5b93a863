// Packs `seedwright/seedrandom` as a package of its own, for `overrides`. Arguments go on to `npm pack`.
// It has seedrandom's paths, and like it only CommonJS, so each tool treats a dependency's imports as it did before.

import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { rollup } from 'rollup';
import { version } from './project.mjs';
import { ALGORITHMS, BUILT, scriptFile } from './seedrandom.mjs';

const MANIFEST = {
  name: 'seedwright-seedrandom',
  version,
  description: "seedwright's drop-in for seedrandom 3.0.5",
  license: 'MIT',
  type: 'commonjs',
  main: 'index.js',
  types: 'index.d.ts',
};

const COPIES = {
  'seedrandom.js': 'dist/seedrandom.min.js',
  'seedrandom.min.js': 'dist/seedrandom.min.js',
  'README.md': 'docs/seedrandom.md',
  LICENSE: 'LICENSE',
  NOTICES: 'NOTICES',
};

async function writePackage(folder) {
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(MANIFEST, null, 2)}\n`);
  cpSync(BUILT, folder, { recursive: true, filter: (path) => !/\.m[jt]s$/.test(path) });
  for (const [name, original] of Object.entries(COPIES)) cpSync(original, join(folder, name));
  for (const name of ALGORITHMS) {
    const build = await rollup({ input: `${BUILT}/lib/${name}.mjs` });
    await build.write(scriptFile(join(folder, `lib/${name}.min.js`), name));
  }
}

const folder = mkdtempSync(join(tmpdir(), 'seedwright-seedrandom-'));
try {
  await writePackage(folder);
  // The npm that runs this script, since on Windows `npm` itself needs a shell.
  execFileSync(process.execPath, [process.env.npm_execpath, 'pack', folder, ...process.argv.slice(2)], {
    stdio: 'inherit',
  });
} finally {
  rmSync(folder, { recursive: true });
}
