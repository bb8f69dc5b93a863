import { Generator } from 'seedwright';
import { byId, checkFilled, element, logLine, showCode, showingErrors } from './dom.mjs';
import { fourDigits, oddsTable, percent } from './odds-table.mjs';
import { readSheet } from './pasted-sheet.mjs';

/** The table is read anew at every keystroke. */
const MAX_LENGTH = 500_000;

const showRows = oddsTable('loot-odds', 'loot-all', cellsOf);
let table = null;

const nameOf = (item) => (item === null ? 'nothing' : typeof item === 'string' ? item : JSON.stringify(item));

const isJson = (text) => /^\s*(\[\s*([{\]]|$)|\{)/.test(text);

function showDoubt(message) {
  byId('loot-doubts').append(element('li', {}, message.replace('lootFromSheet: ', 'Warning: ')));
}

function checkLength(text) {
  if (text.length <= MAX_LENGTH) return;
  const [length, most] = [text.length, MAX_LENGTH].map((count) => count.toLocaleString('en'));
  throw new Error(`The table has ${length} characters, and this page reads up to ${most}. The library reads more.`);
}

function readJson(text) {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`The table is not valid JSON: ${error.message}`, { cause: error });
  }
}

/** Odds that are too much work leave their column empty, and the note says why. */
function oddsOrNote(what, work) {
  try {
    return new Map(work().map((row) => [row.item, row]));
  } catch {
    byId('loot-note').append(` This table is too large for exact odds ${what}.`);
    return new Map();
  }
}

function cellsOf({ item, chance, longRun, whole }) {
  return [
    nameOf(item),
    percent(chance),
    longRun ? percent(longRun.chance) : '',
    whole ? percent(whole.chance) : '',
    whole ? fourDigits(whole.mean) : '',
  ];
}

function showOdds() {
  const plain = table.odds();
  const withPity = oddsOrNote('with pity', () => table.odds({ pity: true }));
  const inDrop = oddsOrNote('of a whole drop', () => table.dropOdds());
  showRows(plain.map((row) => ({ ...row, longRun: withPity.get(row.item), whole: inDrop.get(row.item) })));
}

function drop() {
  if (table)
    logLine(
      'drops',
      table
        .drop()
        .map(({ item, count }) => `${count} ${nameOf(item)}`)
        .join(', ') || 'nothing',
    );
}

byId('drop').addEventListener('click', drop);

export function showLoot(settings) {
  table = null;
  const isSheet = !isJson(settings.loot);
  byId('sheet-options').hidden = !isSheet;
  showRows();
  for (const id of ['loot-doubts', 'loot-note', 'drops', 'loot-code']) byId(id).replaceChildren();
  showingErrors('loot-error', () => {
    checkFilled(settings.loot, 'Paste some cells with their header, or type a table as JSON.');
    checkLength(settings.loot);
    const entries = isSheet ? readSheet(settings, showDoubt) : readJson(settings.loot);
    table = new Generator(settings.seed, { source: settings.source }).lootTable(entries);
    showOdds();
    drop();
    showCode(
      'loot-code',
      settings,
      `const table = rng.lootTable(${isSheet ? JSON.stringify(entries) : settings.loot});`,
      'const drop = table.drop();',
      'const odds = table.odds({ pity: true });',
      'const oddsOfADrop = table.dropOdds();',
    );
  });
  byId('drop').ariaDisabled = String(!table);
}
