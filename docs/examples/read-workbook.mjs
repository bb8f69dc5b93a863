// Reads a loot table from an xlsx file, with SheetJS. Copy this file into your project.
//
// It avoids SheetJS's `sheet_to_json`, which leaves a cell of #REF! blank, and with `raw: false` rounds a chance of 0.0004 to 0.

import { lootFromSheet } from 'seedwright';
import { read, utils } from 'xlsx';

/** A weight that is merged over three rows counts in full for each, and hidden rows count too. */
export function readWorkbook(bytes, tab, options) {
  const book = read(bytes, { type: 'array', cellDates: true, cellNF: true, sheetStubs: true });
  const sheet = book.Sheets[tab];
  if (!sheet) throw new Error(`There is no tab ${tab}, only ${book.SheetNames.join(', ')}`);

  function valueAt(r, c) {
    const merged = sheet['!merges']?.find(({ s, e }) => s.r <= r && r <= e.r && s.c <= c && c <= e.c);
    const address = utils.encode_cell(merged?.s ?? { r, c });
    const cell = sheet[address];
    if (cell?.t === 'e') throw new Error(`Cell ${address} holds the error ${cell.w}`);
    if (cell?.t === 'z' && cell.f)
      throw new Error(`Cell ${address} has a formula with no result: save the file in a spreadsheet`);
    if (!cell || cell.t === 'z') return undefined;
    if (cell.t !== 'n' || !`${cell.z}`.includes('%')) return cell.v;
    const scale = /"\s*%"|\\%/.test(`${cell.z}`) ? 1 : 100; // a quoted % is only for show
    return `${Number((scale * Number(cell.v)).toPrecision(15))}%`;
  }

  const last = utils.decode_range(sheet['!ref'] ?? 'A1').e;
  const rowAt = (r) => Array.from({ length: last.c + 1 }, (_, c) => valueAt(r, c));
  return lootFromSheet(
    Array.from({ length: last.r + 1 }, (_, r) => rowAt(r)),
    options,
  );
}
