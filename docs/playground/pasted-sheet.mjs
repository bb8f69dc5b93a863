// Turns pasted cells or CSV text into the entries of a loot table.

import { lootFromSheet } from 'seedwright';

const DELIMITERS = ['\t', ';', ',', '|'];
const HEADINGS = ['item', 'name', 'table', 'in', 'weight', 'chance', 'count', 'pity', 'id'];

const plain = (cell) => String(cell).trim().toLowerCase();
const headingsIn = (columns) => Object.values(columns).flat().map(plain);

/** Takes the option as the library's messages write it: with or without its name and its braces. */
function readColumns(text) {
  const value = text.trim().replace(/^columns\s*:\s*/, '');
  try {
    return globalThis.JSON5.parse(value.startsWith('{') ? value : `{${value}}`);
  } catch (error) {
    throw new Error(`The option columns cannot be read. Write it as { item: 'Drop', weight: 'Freq' }`, {
      cause: error,
    });
  }
}

/** Papa's own guess is misled by decimal commas, so this takes the delimiter that finds the most headings in a row. */
function readRows(text, columns) {
  const headings = [...HEADINGS, ...headingsIn(columns)];
  const countIn = (row) => row.filter((cell) => headings.includes(plain(cell))).length;
  const readings = DELIMITERS.map((delimiter) => {
    const { data, errors } = globalThis.Papa.parse(text, { delimiter });
    const found = data.reduce((most, row) => Math.max(most, countIn(row)), 0);
    const width = data.find((row) => row.some(plain))?.length ?? 0;
    return { data, errors, found, width };
  });
  const [{ data, errors }] = readings.sort((a, b) => b.found - a.found || b.width - a.width);
  const stray = errors.find(({ type }) => type === 'Quotes');
  if (stray) throw new Error(`Row ${stray.row + 1} has a quotation mark that would swallow the rows after it`);
  return data;
}

/** Many sheets head their items "Name". */
function withItemHeading(columns, rows) {
  const cells = new Set(rows.flat().map(plain));
  const isNameFree = cells.has('name') && !headingsIn(columns).includes('name');
  return isNameFree && !cells.has('item') ? { item: 'name', ...columns } : columns;
}

export function readSheet({ loot, columns, table }, onDoubt) {
  const given = readColumns(columns);
  const rows = readRows(loot, given);
  return lootFromSheet(rows, { columns: withItemHeading(given, rows), table: table.trim() || undefined, onDoubt });
}
