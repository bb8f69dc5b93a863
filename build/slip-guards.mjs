// Writes a guard into each method that has a row in src/slips.ts.

import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { read } from './project.mjs';
import { matchRows } from './slip-table.mjs';

const TABLE = resolve('src/slips.ts');
const NOTES = resolve('src/support/slips/slip.ts');

async function loadTable() {
  const { outputFiles } = buildSync({ entryPoints: [TABLE], bundle: true, format: 'esm', write: false });
  const { SLIPS } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  return SLIPS;
}

function parseSources() {
  const names = readdirSync('src', { recursive: true }).filter((name) => name.endsWith('.ts'));
  const paths = names.map((name) => resolve('src', name)).sort();
  return paths.map((path) => ts.createSourceFile(path, read(path), ts.ScriptTarget.Latest));
}

/** The text to insert, and where. */
function guardOf({ slips, method, name }, adviceName) {
  const label = JSON.stringify((slips.prefix ?? '') + (slips.shownAs?.[name] ?? name));
  const bodyStart = method.body.statements.pos;
  if (slips.avoidsArguments?.includes(name)) {
    // The default keeps the method's `length` at 0.
    return [
      [method.parameters.pos, 'a = undefined, b, c, d'],
      [bodyStart, `if (a !== undefined) guards.noteSlipInFirstFour(${label}, ${adviceName}, a, b, c, d);`],
    ];
  }
  const count = method.parameters.length;
  const note = slips.knowsOnlyLoops ? 'noteSlipUnlessLoop' : 'noteSlip';
  const call = `guards.${note}(${label}, guards.argumentList(arguments), ${count}, ${adviceName})`;
  return [[bodyStart, `if (arguments.length > ${count}) ${call};`]];
}

/** The code of each changed module, by its path. The table becomes one constant for each advice, so that unused ones drop out. */
function guardedModules(rows) {
  const constants = new Map();
  const constantFor = ({ className, name, advice }) => {
    const value = JSON.stringify(advice);
    if (!constants.has(value)) constants.set(value, `${className}_${name}`);
    return `advice.${constants.get(value)}`;
  };
  const imports = `import * as advice from ${JSON.stringify(TABLE)}; import * as guards from ${JSON.stringify(NOTES)};`;
  const modules = new Map();
  for (const file of new Set(rows.map((row) => row.file))) {
    const inserts = rows.filter((row) => row.file === file).flatMap((row) => guardOf(row, constantFor(row)));
    let code = file.text;
    for (const [at, text] of inserts.sort(([a], [b]) => b - a)) code = code.slice(0, at) + text + code.slice(at);
    modules.set(resolve(file.fileName), `${code}\n${imports}`);
  }
  return modules.set(TABLE, [...constants].map(([value, name]) => `export const ${name} = ${value};`).join('\n'));
}

export function slipGuards() {
  let modules;
  return {
    name: 'slip-guards',
    async buildStart() {
      modules = guardedModules(matchRows(await loadTable(), parseSources()));
    },
    load: (id) => modules.get(id),
  };
}
