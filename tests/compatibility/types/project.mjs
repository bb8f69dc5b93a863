// Compiles and runs programs as a user's project would, on some build of the package.

import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { everyExportOf, everyFakeOf } from './every-export.mjs';

const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Node16,
  types: [],
  lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
  skipDefaultLibCheck: true,
};

const entryOf = (specifier) => specifier.split('/')[1] ?? 'index';

/** The program that was written for the release that is kept in `folder`, and what it prints with, by file name. */
export function programOf(folder, name = 'program.ts') {
  const read = (path) => readFileSync(join(folder, path), 'utf8');
  return { 'show.ts': read('../show.ts'), [name]: read('program.ts').replace('../show', './show') };
}

/** Programs that use all that the release declared, whose entry points have these values, by file name. */
export function usesOf(folder, values) {
  const programs = {};
  for (const [specifier, names] of Object.entries(values)) {
    const entry = entryOf(specifier);
    programs[`every-export-of-${entry}.ts`] = everyExportOf(specifier, join(folder, `${entry}.d.ts`), names);
  }
  return programs;
}

function inProject(files, use) {
  const project = mkdtempSync(join(tmpdir(), 'seedwright-types-'));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
    return use(project);
  } finally {
    rmSync(project, { recursive: true });
  }
}

function install(project, packageFolder) {
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(packageFolder, join(project, 'node_modules/seedwright'), 'junction');
}

function describeFault({ file, start, code, messageText }) {
  const message = `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
  if (!file) return message;
  const { line } = file.getLineAndCharacterOfPosition(start);
  return `${basename(file.fileName)}: ${file.text.split('\n')[line].trim()}\n${message}`;
}

/** The line of code that a fault quotes. */
export const lineOfFault = (fault) => fault.match(/: (.*)/)[1];

function faultsIn(project, programs, options) {
  const files = Object.keys(programs).map((name) => join(project, name));
  return ts.getPreEmitDiagnostics(ts.createProgram(files, { ...OPTIONS, ...options })).map(describeFault);
}

/** What the compiler says of the programs, with the package in `packageFolder` installed. */
export function faultsOnPackage(programs, packageFolder) {
  return inProject(programs, (project) => {
    install(project, packageFolder);
    return faultsIn(project, programs);
  });
}

/** The same, on the kept declarations of a release. */
export function faultsOnDeclarations(programs, folder) {
  const paths = { seedwright: [join(folder, 'index.d.ts')], 'seedwright/*': [join(folder, '*.d.ts')] };
  return inProject(programs, (project) => faultsIn(project, programs, { paths }));
}

/** The fakes of a release's methods and functions. It is `owed` those that compiled on it, which are the `programs`. */
export function fakesOf(folder, specifiers) {
  // The main entry point exports all of the core.
  const distinct = specifiers.filter((specifier) => specifier !== 'seedwright/core');
  const entries = distinct.map((specifier) => ({
    file: `fakes-of-${entryOf(specifier)}.ts`,
    ...everyFakeOf(specifier, join(folder, `${entryOf(specifier)}.d.ts`)),
  }));
  const programsWith = (isKept) =>
    Object.fromEntries(
      entries.map(({ file, head, fakes }) => [
        file,
        [head, ...fakes.filter(isKept).map(({ code }) => code)].join('\n'),
      ]),
    );
  const all = entries.flatMap(({ fakes }) => fakes);
  const faults = faultsOnDeclarations(
    programsWith(() => true),
    folder,
  );
  const refused = new Set(faults.map(lineOfFault));
  const isOwed = ({ code }) => !refused.has(code);
  return { all, owed: all.filter(isOwed), programs: programsWith(isOwed) };
}

/** Runs JavaScript files in Node, starting at `program.js`, and gives what they print. */
function run(files, packageFolder) {
  return inProject(files, (project) => {
    install(project, packageFolder);
    return execFileSync(process.execPath, ['program.js'], { cwd: project, encoding: 'utf8', stdio: 'pipe' });
  });
}

export function printedBy(programs, packageFolder) {
  const transpiled = (name) => ts.transpile(programs[name], { ...OPTIONS, module: ts.ModuleKind.CommonJS });
  return run({ 'program.js': transpiled('program.ts'), 'show.js': transpiled('show.ts') }, packageFolder);
}

/** The names that each of these entry points exports at run time. */
export function valuesOf(specifiers, packageFolder) {
  const names = specifiers.map((specifier) => `'${specifier}': Object.keys(require('${specifier}')).sort()`);
  return JSON.parse(run({ 'program.js': `console.log(JSON.stringify({ ${names} }))` }, packageFolder));
}
