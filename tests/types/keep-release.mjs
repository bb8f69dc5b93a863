// node tests/types/keep-release.mjs COMMIT
// Builds a release, holds its program to it, and keeps its declarations, its exports and what the program printed.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { buildOf } from '../bench/earlier-build.mjs';
import { entryPointsOf } from './entry-points.mjs';
import { faultsOnPackage, printedBy, programsOf, valuesOf } from './project.mjs';

const [commit] = process.argv.slice(2);
if (!commit) throw new Error('Name the commit of a release, whose program is tests/types/releases/COMMIT/program.ts');
const folder = fileURLToPath(new URL(`releases/${commit}`, import.meta.url));
const release = fileURLToPath(new URL('..', buildOf(commit)));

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

const specifiers = entryPointsOf(release).map(({ specifier }) => specifier);
const programs = programsOf(folder, specifiers);
const faults = faultsOnPackage(programs, release);
if (faults.length > 0) throw new Error(`The programs do not compile on ${commit}:\n\n${faults.join('\n\n')}`);

await keep('values.json', JSON.stringify(valuesOf(specifiers, release)));
writeFileSync(join(folder, 'printed.txt'), printedBy(programs, release));
