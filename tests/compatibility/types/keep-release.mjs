// node tests/compatibility/types/keep-release.mjs VERSION
// Builds a release, holds its program to it, and keeps its declarations, its exports and what the program printed.
// The release must be in tests/support/releases.mjs, and its program in tests/compatibility/types/releases/COMMIT/program.ts.

import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { buildOf } from '../../bench/earlier-build.mjs';
import { releaseOf } from '../../support/releases.mjs';
import { entryPointsOf } from './entry-points.mjs';
import { faultsOnPackage, printedBy, programOf, usesOf, valuesOf } from './project.mjs';

const [version] = process.argv.slice(2);
if (!version) throw new Error('Name the version of a release that tests/support/releases.mjs lists.');
const { commit } = releaseOf(version);
const folder = fileURLToPath(new URL(`releases/${commit}`, import.meta.url));
const program = join(folder, 'program.ts');
if (!existsSync(program)) throw new Error(`Write ${program} first.`);
const release = fileURLToPath(new URL('..', buildOf(version)));

async function keep(name, text) {
  const filepath = join(folder, name);
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}

/** Without comments and private members, which no program can use. */
function publicPartOf(file) {
  const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);
  const text = ts.createPrinter({ removeComments: true }).printFile(source);
  return text.replace(/^ *private .*\n/gm, '');
}

const dist = join(release, 'dist');
const declarations = readdirSync(dist).filter((name) => name.endsWith('.d.ts'));
for (const name of declarations) await keep(name, publicPartOf(join(dist, name)));

// The drop-in's types are held to those of @types/seedrandom, and not to a release's.
const specifiers = entryPointsOf(release)
  .map(({ specifier }) => specifier)
  .filter((specifier) => specifier !== 'seedwright/seedrandom');
const values = valuesOf(specifiers, release);
const programs = { ...programOf(folder), ...usesOf(folder, values) };
const faults = faultsOnPackage(programs, release);
if (faults.length > 0) throw new Error(`The programs do not compile on ${version}:\n\n${faults.join('\n\n')}`);

await keep('values.json', JSON.stringify(values));
writeFileSync(join(folder, 'printed.txt'), printedBy(programs, release));
