// Turns what a CSV or xlsx reader gives into lists of cells.

import { isBytes, hasKey, isRecord } from '../../../support/checks/arguments';
import { describe, refuseType } from '../../../support/checks/errors';
import { readList } from '../../../support/checks/lists';
import type { List } from '../../../support/lists/list-types';
import { isDate } from '../../../seeds/seed';

/** A row of a spreadsheet: a list of cells, or a record of them by their column's name. */
export type SheetRow = readonly unknown[] | object | null | undefined;

export type Grid = readonly (readonly unknown[])[];

export const METHOD = 'lootFromSheet';

/** A name without its case, spaces and invisible characters. */
export function plainName(cell: unknown): string {
  if (typeof cell !== 'string' && typeof cell !== 'number') return '';
  return String(cell)
    .normalize('NFKC')
    .replace(/[\s\u200b]/g, '')
    .toLowerCase();
}

/** A cell with its text trimmed, or undefined if it is blank. */
export function contentOf(cell: unknown): unknown {
  const trimmed = typeof cell === 'string' ? cell.trim() : cell;
  return trimmed === '' || trimmed === null ? undefined : trimmed;
}

const MOST_LISTED = 20;

/** Some cells, for a message. */
export function listed(cells: readonly unknown[]): string {
  const shown = cells.slice(0, MOST_LISTED).map(describe).join(', ');
  return cells.length > MOST_LISTED ? `${shown} and ${cells.length - MOST_LISTED} more` : shown;
}

export function refuseCell(row: number, column: string, cell: unknown, cause: string): never {
  const shown = isDate(cell) ? 'the cell' : describe(cell);
  throw new RangeError(`${METHOD}: row ${row}, column ${column}: ${cell === undefined ? cause : `${shown} ${cause}`}`);
}

/** Records become lists, under a first row of their keys. That is the header, or a title that the reader took for it. */
export function gridOf(given: List<SheetRow>): Grid {
  if (typeof given === 'string' || isBytes(given)) {
    refuseType(METHOD, 'rows', 'the rows that a CSV or xlsx reader gives, not the file itself', given);
  }
  const rows = Array.from(readList(METHOD, 'rows', given), (row) => row ?? []);
  const stray = rows.find((row) => typeof row !== 'object');
  if (stray !== undefined) refuseType(METHOD, 'each row', 'a list or a record of cells', stray);
  if (!rows.some(isRecord)) return rows as unknown[][];
  const keys = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  const cellsOf = (row: object) =>
    keys.flatMap((key) => (hasKey(row, key) ? (row as Record<string, unknown>)[key] : [undefined]));
  // Papa Parse puts the cells past the header in one last list.
  return [keys.filter((key) => key !== '__parsed_extra'), ...rows.map(cellsOf)];
}
