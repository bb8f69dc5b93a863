import type { List } from '../../../support/lists/list-types';
import { addedOptions, type OrPassed } from '../../../support/extra-arguments/added-options';
import type { DropEntry } from '../entry-types';
import { columnDoubts, headerDoubts } from './column-doubts';
import { METHOD, gridOf, type SheetRow } from './grid';
import { findHeader } from './header';
import { OPTION_KEYS, readOptions, type SheetOptions } from './options';
import { rowDoubts } from './row-doubts';
import { readRows } from './rows';
import { Sheet } from './sheet';

/**
 * Turns a designer's spreadsheet, with our own headings, into the entries of a loot table.
 *
 * @example
 * lootFromSheet([['item', 'weight'], ['gem', '3']]); // => [{ item: 'gem', weight: 3 }]
 */
export function lootFromSheet<Passed extends never>(
  rows: List<SheetRow>,
  passed?: Passed,
): DropEntry<string | number | null>[];
/**
 * Turns a designer's spreadsheet into the entries of a loot table. Its columns are `item`, `weight`, `chance`, `count`,
 * `pity` and `id`; and `table`, on a row that rolls a nested table, with `in` on the rows within it.
 *
 * The header is the first row with the items' heading, so titles may stand above it. Case and spaces do not count in
 * the names of columns and tables. Set `unique` and `resets` in code.
 *
 * A chance of `5` is read only under a heading with a percent sign, as with `columns: { chance: 'Chance (%)' }`.
 * `1.125` is read only if another cell, such as `0.5`, shows that the point marks decimals.
 *
 * `onDoubt` hears of guesses such as these, so also look at `odds()` and a few drops:
 *
 * - A column is passed over, though it looks like weights, chances, counts or the names of tables.
 * - A weight is blank beside fractions, or percentages are weights but do not add up to 100.
 * - An item looks like a comment, a title, a section's heading or a row of totals, or is called `nothing`.
 *
 * @param rows What a CSV or xlsx reader gives: lists of cells, or records.
 * @throws A `RangeError` that names the row, the column and the cause, if a cell is wrong or ambiguous.
 * @example
 * lootFromSheet([['Item', 'Chance', 'Count'], ['gold', '5%', '2-5']]); // => [{ item: 'gold', chance: 0.05, count: [2, 5] }]
 * lootFromSheet([['name', 'freq'], ['gem', '3']], { columns: { item: 'name', weight: 'freq' } }); // => [{ item: 'gem', weight: 3 }]
 */
export function lootFromSheet<_Passed extends never>(
  rows: List<SheetRow>,
  options?: OrPassed<SheetOptions>,
): DropEntry<string | number | null>[];
export function lootFromSheet(rows: List<SheetRow>): DropEntry<string | number | null>[] {
  const { headings, table, onDoubt } = readOptions(addedOptions(METHOD, arguments, 1, OPTION_KEYS));
  const grid = gridOf(rows);
  const header = findHeader(grid, headings);
  const sheet = new Sheet(header, readRows(grid, header));
  const entries = table === undefined ? sheet.readWhole() : sheet.readOne(table);
  const doubts = [...headerDoubts(header), ...columnDoubts(header, sheet.tablesRead()), ...rowDoubts(sheet)];
  for (const doubt of doubts) onDoubt(`${METHOD}: ${doubt}.`);
  return entries;
}
