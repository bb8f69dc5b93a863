import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { transformSync } from '@babel/core';
import { buildSync } from 'esbuild';
import { ROOT, scratch } from './workspace';

const FOLDERS = { linux: 'linux64-bin', darwin: 'osx-bin', win32: 'win64-bin' };
const BINARY = join(dirname(require.resolve('hermes-engine-cli/package.json')), FOLDERS[process.platform], 'hermes');

/** The jobs as one script, transpiled as React Native does it. */
function transpiled() {
  const entryPoints = [join(ROOT, 'tests/compatibility/engines/jobs.mjs')];
  const [{ text }] = buildSync({ entryPoints, bundle: true, globalName: 'jobs', write: false }).outputFiles;
  const presets = [[require.resolve('@react-native/babel-preset'), { enableBabelRuntime: false }]];
  return transformSync(text, { presets, filename: 'jobs.js', babelrc: false, configFile: false, compact: false }).code;
}

let script;

export async function hermes(job) {
  const file = scratch('hermes.js');
  writeFileSync(file, `${(script ??= transpiled())}\nprint(jobs.runJob(${JSON.stringify(JSON.stringify(job))}));`);
  return JSON.parse((await promisify(execFile)(BINARY, ['-w', '-O', file], { maxBuffer: 1e8 })).stdout);
}
