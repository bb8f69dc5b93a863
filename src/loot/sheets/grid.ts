// Finds the header and the rows of a sheet, in what a CSV or xlsx reader gives.

import { isBytes, hasKey, isRecord } from '../../checks/arguments';
import { describe, refuse } from '../../checks/errors';
import { readList } from '../../checks/lists';
import type { List } from '../../lists/list-types';
import { misreadingOf } from '../../saving/snapshot-text';
import { isDate } from '../../seeds/seed';

/** A row of a spreadsheet: a list of cells, or a record of them by their column's name. */
export type SheetRow = readonly unknown[] | object | null | undefined;

const METHOD = 'lootFromSheet';

export const COLUMNS = ['item', 'table', 'in', 'weight', 'chance', 'count', 'pity', 'id'] as const;

export type Column = (typeof COLUMNS)[number];

/** What a column may be called that was meant as `weight` or `chance`. An item's weight in kilograms is not. */
const RATE_NAMES = /chance|probability|droprate|^(drop)?weights?\W*$/;

export interface Row {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  /** Those that are not blank, with text trimmed. */
  readonly cells: Partial<Record<Column, unknown>>;
}

/** A name without its case, spaces and invisible characters. */
export function plainName(cell: unknown): string {
  if (typeof cell !== 'string' && typeof cell !== 'number') return '';
  return String(cell)
    .normalize('NFKC')
    .replace(/[\s\u200b]/g, '')
    .toLowerCase();
}

export function refuseCell(row: number, column: string, cell: unknown, cause: string): never {
  const shown = isDate(cell) ? 'the cell' : describe(cell);
  throw new RangeError(`${METHOD}: row ${row}, column ${column}: ${cell === undefined ? cause : `${shown} ${cause}`}`);
}

/** Records become lists, under a first row of their keys. That is the header, or a title that the reader took for it. */
function gridOf(given: List<SheetRow>): (readonly unknown[])[] {
  if (typeof given === 'string' || isBytes(given)) {
    refuse(METHOD, 'rows', 'the rows that a CSV or xlsx reader gives, not the file itself', given, false);
  }
  const rows = Array.from(readList(METHOD, 'rows', given), (row) => row ?? []);
  const stray = rows.find((row) => typeof row !== 'object');
  if (stray !== undefined) refuse(METHOD, 'each row', 'a list or a record of cells', stray, false);
  if (!rows.some(isRecord)) return rows as unknown[][];
  const keys = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  const cellsOf = (row: object) =>
    keys.flatMap((key) => (hasKey(row, key) ? (row as Record<string, unknown>)[key] : [undefined]));
  // Papa Parse puts the cells past the header in one last list.
  return [keys.filter((key) => key !== '__parsed_extra'), ...rows.map(cellsOf)];
}

function refuseNoHeader(grid: (readonly unknown[])[]): never {
  const text = grid
    .slice(0, 20)
    .flatMap((row) => row.filter((cell) => typeof cell === 'string'))
    .join('\n');
  let cause = '';
  if (/(^|[,;\t|])[ "]*item[ "]*([,;\t|]|$)/im.test(text))
    cause = ': the rows are not split into cells, so give the reader the right delimiter';
  const misreading = misreadingOf(text);
  if (misreading) cause = `: the file is ${misreading}`;
  throw new RangeError(`${METHOD}: no row has a cell that says item or table, as the header must${cause}`);
}

/** Merged cells can put some of the columns' names in a second row, where they would be passed over. */
function checkHeaderEnds(header: string[], below: readonly unknown[], number: number): void {
  const names = Array.from(below, plainName);
  const isEntry = ['item', 'table'].some((column) => (names[header.indexOf(column)] || column) !== column);
  const stray = COLUMNS.find((column) => names.includes(column) && !header.includes(column));
  if (stray && !isEntry) refuseCell(number, stray, undefined, 'the header must be one row');
}

export function readRows(given: List<SheetRow>): { columns: Column[]; rows: Row[] } {
  const grid = gridOf(given);
  const top = grid.findIndex((row) => row.some((cell) => /^(item|table)$/.test(plainName(cell))));
  if (top < 0) refuseNoHeader(grid);
  const header = Array.from(grid[top], plainName);
  checkHeaderEnds(header, grid[top + 1] ?? [], top + 2);
  const columns = COLUMNS.filter((column) => header.includes(column));
  const twice = columns.find((column) => header.indexOf(column) !== header.lastIndexOf(column));
  if (twice) refuseCell(top + 1, twice, undefined, 'there are two columns of this name');
  const lookalike = header.findIndex((name) => RATE_NAMES.test(name) && name !== 'weight' && name !== 'chance');
  const refuseLookalike = () =>
    refuseCell(top + 1, String(lookalike + 1), grid[top][lookalike], 'would be passed over: name it chance or weight');
  if (lookalike >= 0 && !columns.includes('weight') && !columns.includes('chance')) refuseLookalike();

  const rows = grid.slice(top + 1).map((row, i) => {
    const number = top + 2 + i;
    const extra = row[header.length];
    if (typeof extra === 'string' && /^\d+%?$/.test(extra)) {
      refuseCell(number, String(header.length + 1), extra, 'is past the last column, as if a comma had split a number');
    }
    const cells: Row['cells'] = {};
    for (const column of columns) {
      const cell = row[header.indexOf(column)];
      const trimmed = typeof cell === 'string' ? cell.trim() : cell;
      if (trimmed !== '' && trimmed !== null && trimmed !== undefined) cells[column] = trimmed;
    }
    const wouldWeighOne = ('item' in cells || 'table' in cells) && !('weight' in cells || 'chance' in cells);
    if (wouldWeighOne && /\d/.test(plainName(row[lookalike]))) refuseLookalike();
    return { number, cells };
  });
  return { columns, rows };
}
