import { Generator, lootFromSheet } from 'seedwright';
import { byId, clipped, element, logLine, showCode, showingErrors } from './dom.mjs';

const MAX_ROWS = 40;

let table = null;

const nameOf = (item) =>
  clipped(item === null ? 'nothing' : typeof item === 'string' ? item : JSON.stringify(item), 60);
const percent = (chance) => `${Number((100 * chance).toPrecision(4))}%`;

const isJson = (text) => /^\s*(\[\s*([{\]]|$)|\{)/.test(text);

/** A spreadsheet puts tabs between the cells that are copied from it. */
function rowsOf(text) {
  const { data, errors } = globalThis.Papa.parse(text, { delimiter: text.includes('\t') ? '\t' : '' });
  const stray = errors.find(({ type }) => type === 'Quotes');
  if (stray) throw new Error(`Row ${stray.row + 1} has a quotation mark that would swallow the rows after it`);
  return data;
}

function showDoubt(message) {
  byId('loot-doubts').append(element('li', {}, message.replace('lootFromSheet: ', 'Doubt: ')));
}

function readEntries(text) {
  if (!isJson(text)) return lootFromSheet(rowsOf(text), { onDoubt: showDoubt });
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

function showOdds() {
  const plain = table.odds();
  byId('loot-note').textContent = plain.length > MAX_ROWS ? `The first ${MAX_ROWS} of ${plain.length} items.` : '';
  const withPity = oddsOrNote('with pity', () => table.odds({ pity: true }));
  const inDrop = oddsOrNote('of a whole drop', () => table.dropOdds());
  for (const { item, chance } of plain.slice(0, MAX_ROWS)) {
    const [longRun, whole] = [withPity.get(item), inDrop.get(item)];
    const cells = [
      nameOf(item),
      percent(chance),
      longRun ? percent(longRun.chance) : '',
      whole ? percent(whole.chance) : '',
      whole ? String(Number(whole.mean.toPrecision(4))) : '',
    ];
    byId('loot-odds').append(element('tr', {}, ...cells.map((cell) => element('td', {}, cell))));
  }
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
  for (const id of ['loot-odds', 'loot-doubts', 'loot-note', 'drops', 'loot-code']) byId(id).replaceChildren();
  showingErrors('loot-error', () => {
    const entries = readEntries(settings.loot);
    table = new Generator(settings.seed, { source: settings.source }).lootTable(entries);
    showOdds();
    drop();
    showCode(
      'loot-code',
      settings,
      `const table = rng.lootTable(${isJson(settings.loot) ? settings.loot : JSON.stringify(entries)});`,
      'const drop = table.drop();',
      'const odds = table.odds({ pity: true });',
      'const oddsOfADrop = table.dropOdds();',
    );
  });
  byId('drop').ariaDisabled = String(!table);
}
