// Writes a report of each entry point's public types, from the built package. With --check it only compares.

import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { entryPointsOf } from '../types/entry-points.mjs';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const KEPT = join(ROOT, 'tests/compatibility/api/reports');
// The main entry point exports all of the core.
const ENTRY_POINTS = entryPointsOf(ROOT)
  .filter(({ specifier }) => specifier !== 'seedwright/core')
  .map(withModuleTypes);

/** API Extractor cannot read the drop-in's `export =`. */
function withModuleTypes({ specifier, types }) {
  return { specifier, types: specifier === 'seedwright/seedrandom' ? types.replace(/\.ts$/, '.mts') : types };
}

function configOf({ specifier, types }, folder) {
  const compilerOptions = { strict: true, target: 'es2020', module: 'node16', types: [] };
  // The comments are TypeDoc's to check.
  const silent = { default: { logLevel: 'none' } };
  const configObject = {
    projectFolder: ROOT,
    mainEntryPointFilePath: types,
    newlineKind: 'lf',
    compiler: { overrideTsconfig: { compilerOptions, files: ENTRY_POINTS.map((entry) => entry.types) } },
    apiReport: {
      enabled: true,
      reportFileName: specifier.replaceAll('/', '-'),
      reportFolder: folder,
      reportTempFolder: folder,
      // Those of `seedwright/testing` are the main entry point's own.
      includeForgottenExports: specifier !== 'seedwright/testing',
    },
    messages: {
      compilerMessageReporting: { default: { logLevel: 'error' } },
      extractorMessageReporting: silent,
      tsdocMessageReporting: silent,
    },
  };
  return ExtractorConfig.prepare({ configObject, packageJsonFullPath: join(ROOT, 'package.json') });
}

function writeReports(folder) {
  const configs = ENTRY_POINTS.map((entry) => configOf(entry, folder));
  const compilerState = CompilerState.create(configs[0]);
  const messageCallback = (message) => (message.handled = message.logLevel !== 'error');
  for (const config of configs) {
    const { succeeded } = Extractor.invoke(config, { localBuild: true, compilerState, messageCallback });
    if (!succeeded) throw new Error(`API Extractor could not read ${config.mainEntryPointFilePath}`);
  }
}

function keep(folder) {
  rmSync(KEPT, { recursive: true, force: true });
  cpSync(folder, KEPT, { recursive: true });
}

function compare(folder) {
  const { status } = spawnSync('git', ['--no-pager', 'diff', '--no-index', KEPT, folder], { stdio: 'inherit' });
  if (status === 0) return;
  console.error(
    '\nThe public types differ from tests/compatibility/api/reports. If that is meant, and no program written against a release ' +
      'breaks, run `npm run api` and commit the reports.',
  );
  process.exitCode = 1;
}

const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;
const folder = mkdtempSync(join(tmpdir(), 'seedwright-api-'));
try {
  writeReports(folder);
  if (check) compare(folder);
  else keep(folder);
} finally {
  rmSync(folder, { recursive: true });
}
