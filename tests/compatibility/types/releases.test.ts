// Programs that were written against each release, on today's package. keep-release.mjs adds a release.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { RELEASES } from '../../support/releases.mjs';
import { fakesOf, faultsOnPackage, lineOfFault, printedBy, programsOf, valuesOf } from './project.mjs';

const ROOT = join(__dirname, '../../..');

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

describe.each(RELEASES)('the fakes of $version', (release) => {
  let fakes;
  beforeAll(() => {
    fakes = fakesOf(folderOf(release), Object.keys(JSON.parse(read(release, 'values.json'))));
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

describe.each(RELEASES)('the programs of $version', (release) => {
  const values = JSON.parse(read(release, 'values.json'));
  let programs;
  beforeAll(() => {
    programs = programsOf(folderOf(release), values);
  });

  test('compile today', () => {
    // Mini has curves since 1.4.0, so its snapshot no longer fits a user's own type that says `curve: null`.
    const isOfMiniCurve = (fault) => fault.includes('function swapMiniSnapshot(') && fault.includes("'curve'");
    expect(faultsOnPackage(programs, ROOT).filter((fault) => !isOfMiniCurve(fault))).toEqual([]);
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
