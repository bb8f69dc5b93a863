// Programs that were written against each release, on today's package. keep-release.mjs adds a release.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { RELEASES, SURVEYED_RELEASES } from '../../support/releases.mjs';
import { fakesOf, faultsOnPackage, lineOfFault, printedBy, programOf, usesOf, valuesOf } from './project.mjs';

const ROOT = join(__dirname, '../../..');

const folderOf = (release) => join(__dirname, 'releases', release.commit);
const read = (release, name) => readFileSync(join(folderOf(release), name), 'utf8');
const exportsOf = (release) => JSON.parse(read(release, 'values.json'));

/** The names that a program still uses once its types are gone. */
function valuesUsedBy(release) {
  const code = ts.transpile(read(release, 'program.ts'), {
    module: ts.ModuleKind.ESNext,
    target: ts.ScriptTarget.ES2022,
  });
  return [...code.matchAll(/^import \{(.*)\} from 'seedwright/gm)].flatMap(([, names]) => names.match(/\w+/g));
}

/** Fakes that contradict a later release, which had to accept more. Each is given with the method that it fakes. */
const UNMET = {
  // They hand the snapshot on as an object or text. Since 1.1.0 a caller may pass bytes, so it has that type too.
  '1.0.0': [
    ['CoreGenerator.restore', '=> ((snapshot: GeneratorSnapshot | string)'],
    ['Generator.restore', '=> ((snapshot: GeneratorSnapshot | string)'],
    ['Helper.restore', '=> ((snapshot: HelperSnapshot | string)'],
    ['restoreAll', '=> ((parts: Readonly<Record<string, Saveable>>, snapshot: GroupSnapshot | string)'],
  ],
  // They require options, whose `key` knows one type of item. Since 1.2.0 a table may have several.
  '1.1.0': [
    ['Games.lootTable', 'options: LootOptions<T>)'],
    ['Generator.lootTable', 'options: LootOptions<T>)'],
  ],
};

describe.each(SURVEYED_RELEASES)('the fakes of $version', (release) => {
  let fakes;
  beforeAll(() => {
    fakes = fakesOf(folderOf(release), Object.keys(exportsOf(release)));
  });

  test('include, for each method and function, one that compiled then', () => {
    const namesOf = (list) => new Set(list.map(({ name }) => name));
    expect(namesOf(fakes.owed)).toEqual(namesOf(fakes.all));
    expect([...namesOf(fakes.owed)]).toEqual(expect.arrayContaining(['Generator.roll', 'Deck.peek', 'timeSeed']));
    expect(fakes.owed.length).toBeGreaterThan(0.8 * fakes.all.length);
  });

  test('compile today, if they did then', () => {
    const unmet = (UNMET[release.version] ?? []).map(
      ([name, part]) => fakes.owed.find((fake) => fake.name === name && fake.code.includes(part)).code,
    );
    const faults = faultsOnPackage(fakes.programs, ROOT);
    expect(faults.filter((fault) => !unmet.includes(lineOfFault(fault)))).toEqual([]);
    expect(faults.map(lineOfFault)).toEqual(expect.arrayContaining(unmet));
  });
});

test.each(SURVEYED_RELEASES)('the uses of all that $version declared compile today', (release) => {
  const faults = faultsOnPackage(usesOf(folderOf(release), exportsOf(release)), ROOT);
  // Mini has curves since 1.4.0, so an earlier snapshot type, which says `curve: null`, no longer fits.
  const hadNoCurves = ['1.2.0', '1.3.0'].includes(release.version);
  const isOfMiniCurve = (fault) => fault.includes('function swapMiniSnapshot(') && fault.includes("'curve'");
  expect(faults.filter((fault) => !(hadNoCurves && isOfMiniCurve(fault)))).toEqual([]);
});

// In one project, since most of a compile goes on reading the package and the standard library.
test('the programs of all releases compile today', () => {
  const programs = RELEASES.map((release) => programOf(folderOf(release), `program-of-${release.version}.ts`));
  expect(faultsOnPackage(Object.assign({}, ...programs), ROOT)).toEqual([]);
});

describe.each(RELEASES)('the program of $version', (release) => {
  const values = exportsOf(release);

  test('prints today what it printed then', () => {
    expect(printedBy(programOf(folderOf(release)), ROOT)).toBe(read(release, 'printed.txt'));
  });

  test('runs every value that it exported', () => {
    // A release's program need not repeat those before it.
    const used = RELEASES.slice(0, RELEASES.indexOf(release) + 1).flatMap(valuesUsedBy);
    const exported = Object.values(values).flat();
    expect(exported.filter((name) => !used.includes(name))).toEqual([]);
  });

  test('finds each of those values in the same entry point today', () => {
    const today = valuesOf(Object.keys(values), ROOT);
    for (const [specifier, names] of Object.entries(values)) {
      expect(today[specifier]).toEqual(expect.arrayContaining(names));
    }
  });
});
