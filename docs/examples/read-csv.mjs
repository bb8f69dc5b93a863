// Reads a loot table from the bytes of a CSV file, with Papa Parse. Copy this file into your project.

import Papa from 'papaparse';
import { lootFromSheet } from 'seedwright';

// Excel's "Unicode Text" is UTF-16, which starts with one of these bytes.
const ENCODINGS = { 255: 'utf-16le', 254: 'utf-16be' };

export function readLoot(bytes, options) {
  const encoding = ENCODINGS[bytes[0]] ?? 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');

  // The right delimiter is the one that finds the most headings. Papa's own guess is misled by decimal commas.
  const columns = Object.values(options?.columns ?? {}).flat();
  const headings = ['item', 'table', 'weight', 'chance', 'count', ...columns].map((name) => name?.toLowerCase());
  const score = (rows) => rows.flat().filter((cell) => headings.includes(cell.trim().toLowerCase())).length;
  const readings = [',', ';', '\t'].map((delimiter) => Papa.parse(text, { delimiter, newline: '\n' }));
  const [{ data, errors }] = readings.sort((a, b) => score(b.data) - score(a.data));

  // A stray quotation mark would swallow the rows after it.
  if (errors.length > 0) throw new Error(`Row ${(errors[0].row ?? 0) + 1}: ${errors[0].message}`);
  return lootFromSheet(data, options);
}
