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

/** The headings that we know, in the first row that has the most of them. */
function knownHeadings(rows, columns) {
  const headings = [...HEADINGS, ...headingsIn(columns)];
  const found = rows.map((row) => row.map(plain).filter((cell) => headings.includes(cell)));
  return found.reduce((best, row) => (row.length > best.length ? row : best), []);
}

/** Papa's own guess is misled by decimal commas, so this takes the delimiter that finds the most headings in a row. */
function readRows(text, columns) {
  const readings = DELIMITERS.map((delimiter) => {
    const { data, errors } = globalThis.Papa.parse(text, { delimiter });
    const found = knownHeadings(data, columns).length;
    const width = data.find((row) => row.some(plain))?.length ?? 0;
    return { data, errors, found, width };
  });
  const [{ data, errors }] = readings.sort((a, b) => b.found - a.found || b.width - a.width);
  const stray = errors.find(({ type }) => type === 'Quotes');
  if (stray) throw new Error(`Row ${stray.row + 1} has a quotation mark that would swallow the rows after it`);
  return data;
}

/** Many sheets head their items "Name". Only the header counts, since an entry's type may be "Item". */
function withItemHeading(columns, rows) {
  const header = knownHeadings(rows, columns);
  const isNameFree = header.includes('name') && !headingsIn(columns).includes('name');
  return isNameFree && !header.includes('item') ? { item: 'name', ...columns } : columns;
}

export function readSheet({ loot, columns, table }, onDoubt) {
  const given = readColumns(columns);
  const rows = readRows(loot, given);
  return lootFromSheet(rows, { columns: withItemHeading(given, rows), table: table.trim() || undefined, onDoubt });
}
