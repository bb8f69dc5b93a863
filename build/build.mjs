// Runs Rollup, unless `dist` was built from these very inputs. So any script can ask for a build at little cost.

import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { read, require } from './project.mjs';

const INPUTS = ['src', 'build', 'rollup.config.mjs', 'tsconfig.json', 'package.json', 'package-lock.json'];
const STAMP = 'dist/.inputs';

function filesIn(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path).flatMap((name) => filesIn(join(path, name)));
}

const hash = createHash('sha256');
for (const file of INPUTS.filter(existsSync).flatMap(filesIn)) hash.update(`${file}\0`).update(readFileSync(file));
const inputs = hash.digest('hex');

if (!existsSync(STAMP) || read(STAMP) !== inputs) {
  const rollup = require.resolve('rollup/dist/bin/rollup');
  const { status } = spawnSync(process.execPath, [rollup, '--config', '--silent'], { stdio: 'inherit' });
  if (status !== 0) process.exit(1);
  writeFileSync(STAMP, inputs);
}
