// Finds the code in the docs, and in the doc comments of the built declarations.

import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

export const ROOT = join(__dirname, '../..');

export const read = (path) => readFileSync(join(ROOT, path), 'utf8');

export const declarationsIn = (file) =>
  ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true);

/** The entry points beside the two main ones and the drop-in, whose files and exports are of another shape. */
export const ENTRIES = ['secure', 'math', 'mini', 'sources', 'testing'];

export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** Pages whose JavaScript blocks go on from each other, as one program. */
const STEP_BY_STEP = ['README.md', 'docs/getting-started.md'];

function blocksOf(page) {
  const blocks = [...read(page).matchAll(/^```(\w*)\n([^]*?)^```/gm)].map(([, language, code], i) => ({
    name: `${page}, block ${i + 1}`,
    language,
    code,
  }));
  if (!STEP_BY_STEP.includes(page)) return blocks;
  const steps = blocks.filter(({ language }) => language === 'js').map(({ code }) => code);
  const others = blocks.filter(({ language }) => language !== 'js');
  return [{ name: page, language: 'js', code: steps.join('') }, ...others];
}

export const BLOCKS = PAGES.flatMap(blocksOf);

/** The first block of JavaScript or TypeScript on each page that has one. */
export const FIRST_BLOCKS = PAGES.flatMap((page) => {
  const [, code] = read(page).match(/^```[jt]s\n([^]*?)^```/m) ?? [];
  return code ? [{ page, code }] : [];
});

/** The first block under a heading of a page. */
export const blockUnder = (page, heading) =>
  read(page)
    .split(`# ${heading}\n`)[1]
    .match(/^```\w*\n([^]*?)^```/m)[1];

/** Runs a recipe with these names in scope, in place of its imports, and gives those of its own that are asked for. */
export function runRecipe(code, scope, names) {
  const { outputText } = ts.transpileModule(code.replace(/^import .+/gm, ''), {
    compilerOptions: { target: 'es2022' },
  });
  return new Function('scope', `with (scope) { ${outputText}; return { ${names} }; }`)(scope);
}

export const MIGRATION_TABLES = read('docs/migrating.md').split('## From each package')[1];

/** The code in the second column of each table. */
export const MIGRATIONS = MIGRATION_TABLES.split('\n')
  .filter((line) => line.startsWith('| `'))
  .flatMap((line) => [...line.split(' | ')[1].matchAll(/`(.+?)`/g)])
  .map(([, code]) => ({ name: `migrating: ${code}`, code }));

export const EXAMPLES = [
  ...['core', 'index', ...ENTRIES, 'seedrandom/index']
    .map((name) => read(`dist/${name}.d.ts`))
    .join('')
    .matchAll(/@example\n([^]*?)\*\/\s*(.{0,40})/g),
].map(([, comment, owner]) => ({ name: `example of ${owner}`, code: comment.replace(/^ *\* ?/gm, '') }));
