import ts from 'typescript';
import { entryPointsOf } from '../compatibility/types/entry-points.mjs';
import { entriesIn } from './entries';
import { ROOT, declarationsIn, read } from './snippets';

const SOURCE = ['generators'];

/** The pages on which each class's own members have their entries. */
const PAGES_OF_CLASS = {
  CoreGenerator: ['generators', 'curves', 'saving', 'numbers', 'rollback'],
  MiniGenerator: ['imports'],
  BaseSource: SOURCE,
  BufferedSource: SOURCE,
  Lcg: SOURCE,
  MersenneTwister: SOURCE,
  Mwc: SOURCE,
  Xoshiro128: SOURCE,
  Distributions: ['distributions'],
  Collections: ['collections'],
  Reservoir: ['collections'],
  WeightedTable: ['collections'],
  Helper: ['saving'],
  Series: ['games'],
  OtherGames: ['games', 'numbers'],
  FairChance: ['games'],
  CooldownPicker: ['games'],
  Sampler: ['games'],
  CardMethods: ['cards'],
  Deck: ['cards'],
  Pile: ['cards'],
  DiceMethods: ['dice'],
  Dice: ['dice'],
  LootMethods: ['loot'],
  LootTable: ['loot'],
  Worlds: ['worlds'],
  Noise: ['worlds'],
  Scatter: ['worlds'],
  Names: ['names'],
  NameMaker: ['names'],
  Events: ['events'],
  EventProcess: ['events'],
  RunOf: ['runs'],
  SaveableData: ['runs'],
  SnapshotError: ['limits'],
  DeterminismError: ['existing-games'],
};

/** The same for the exports of each entry point. */
const MAIN_PAGES = ['generators', 'saving', 'numbers', 'sheets', 'runs', 'rollback', 'imports', 'limits'];
const PAGES_OF_ENTRY_POINT = {
  seedwright: MAIN_PAGES,
  'seedwright/core': MAIN_PAGES,
  'seedwright/mini': ['imports'],
  'seedwright/sources': ['migrating'],
  'seedwright/seedrandom': ['seedrandom'],
  'seedwright/secure': ['secure'],
  'seedwright/math': ['math'],
  'seedwright/testing': ['existing-games'],
};

/** Every error has it. */
const STANDARD_MEMBERS = ['name'];

function withoutEntry(names, pages = []) {
  const entries = pages.flatMap((page) => entriesIn(read(`docs/${page}.md`)));
  return names.filter((name) => !entries.includes(name));
}

function membersOf(declaration) {
  const named = declaration.members.filter(({ name }) => name && ts.isIdentifier(name));
  return named.map(({ name }) => name.text).filter((name) => !STANDARD_MEMBERS.includes(name));
}

describe.each(entryPointsOf(ROOT))('$specifier', ({ specifier, types }) => {
  test('has an entry in the manual for each export', () => {
    const names = Object.keys(jest.requireActual(types.replace(/\.d\.ts$/, '.js')));
    expect(names).not.toEqual([]);
    expect(withoutEntry(names, PAGES_OF_ENTRY_POINT[specifier])).toEqual([]);
  });

  test("has an entry for each member of a class, on that class's pages", () => {
    const classes = declarationsIn(types).statements.filter(ts.isClassDeclaration);
    const missing = classes.flatMap((declaration) => {
      const owner = declaration.name.text;
      return withoutEntry(membersOf(declaration), PAGES_OF_CLASS[owner]).map((name) => `${owner}.${name}`);
    });
    expect(missing).toEqual([]);
  });
});

test('each class that is given pages is declared', () => {
  const statements = entryPointsOf(ROOT).flatMap(({ types }) => declarationsIn(types).statements);
  const declared = statements.filter(ts.isClassDeclaration).map(({ name }) => name.text);
  expect(Object.keys(PAGES_OF_CLASS).filter((name) => !declared.includes(name))).toEqual([]);
});

test.each([
  ['a row', '| Call | |\n| --- | --- |\n| `Run.from(save)`, `seed` | Like `copy()` |', ['from', 'seed']],
  ['a column of methods', '| You want | Method |\n| --- | --- |\n| One | `choose(items)` |', ['choose']],
  ['an opening', '`peek()` and `next(n)` deal, as `draw` does.', ['peek', 'next']],
  ['a word', 'Now peek at it.', []],
  ['a mention', 'Now call `peek()`.', []],
  ['an example', '```js\n\n`peek()`\n```', []],
  ['a link', '| Helper |\n| --- |\n| [`deck`](cards.md) |', []],
])('the entries in %s', (_kind, markdown, names) => {
  expect(entriesIn(markdown)).toEqual(names);
});
