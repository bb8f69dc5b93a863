// Programs that were written against each release, on today's package. keep-release.mjs adds a release.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { RELEASES } from '../support/releases.mjs';
import { faultsOnDeclarations, faultsOnPackage, printedBy, programsOf, valuesOf } from './project.mjs';

const ROOT = join(__dirname, '../..');

const folderOf = (release) => join(__dirname, 'releases', release.commit);
const read = (release, name) => readFileSync(join(folderOf(release), name), 'utf8');

/** The names that a program still uses once its types are gone. */
function valuesUsedBy(release) {
  const code = ts.transpile(read(release, 'program.ts'), {
    module: ts.ModuleKind.ESNext,
    target: ts.ScriptTarget.ES2022,
  });
  return [...code.matchAll(/^import \{(.*)\} from 'seedwright/gm)].flatMap(([, names]) => names.match(/\w+/g));
}

describe.each(RELEASES)('the programs of $version', (release) => {
  const values = JSON.parse(read(release, 'values.json'));
  let programs;
  beforeAll(() => {
    programs = programsOf(folderOf(release), values);
  });

  test("compile on that release's declarations", () => {
    expect(faultsOnDeclarations(programs, folderOf(release))).toEqual([]);
  });

  test('compile today', () => {
    expect(faultsOnPackage(programs, ROOT)).toEqual([]);
  });

  test('print today what they printed then', () => {
    expect(printedBy(programs, ROOT)).toBe(read(release, 'printed.txt'));
  });

  test('run every value that it exported', () => {
    // A release's program need not repeat those before it.
    const used = RELEASES.slice(0, RELEASES.indexOf(release) + 1).flatMap(valuesUsedBy);
    const exported = Object.values(values).flat();
    expect(exported.filter((name) => !used.includes(name))).toEqual([]);
  });

  test('find each of those values in the same entry point today', () => {
    const today = valuesOf(Object.keys(values), ROOT);
    for (const [specifier, names] of Object.entries(values)) {
      expect(today[specifier]).toEqual(expect.arrayContaining(names));
    }
  });
});
