// Reads the rows below a sheet's header.

import { contentOf, plainName, refuseCell, type Grid } from './grid';
import type { Header } from './header';
import type { Column } from './options';

export interface Row {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  /** Those of our columns that are not blank, with text trimmed. A count in two columns is a list of both. */
  readonly cells: Partial<Record<Column, unknown>>;
  /** Every cell, as the reader gave it. */
  readonly given: readonly unknown[];
}

/** What a column may be called that was meant as `weight` or `chance`. An item's weight in kilograms is not. */
const RATE_NAMES = /chance|probability|droprate|^(drop)?weights?\W*$/;

export const weighsOne = ({ cells }: Row) => !('weight' in cells || 'chance' in cells);

function rowOf(given: readonly unknown[], number: number, header: Header): Row {
  const width = header.cells.length;
  const extra = given[width];
  if (typeof extra === 'string' && /^\d+%?$/.test(extra)) {
    refuseCell(number, String(width + 1), extra, 'is past the last column, as if a comma had split a number');
  }
  const cells: Row['cells'] = {};
  for (const [column, places] of header.places) {
    const contents = places.map((place) => contentOf(given[place]));
    if (contents.every((content) => content === undefined)) continue;
    cells[column] = contents.length === 1 ? contents[0] : contents;
  }
  return { number, cells, given };
}

/** Refuses a sheet whose rates plainly stand in a column that would not be read. Less plain cases are doubts. */
function checkRatesAreRead(header: Header, rows: Row[]): void {
  const place = header.passedOver.find((each) => RATE_NAMES.test(plainName(header.cells[each])));
  if (place === undefined) return;
  const hasRates = header.places.has('weight') || header.places.has('chance');
  const entries = rows.filter(({ cells }) => 'item' in cells || 'table' in cells);
  const losesRate = entries.some((row) => weighsOne(row) && /\d/.test(plainName(row.given[place])));
  if (hasRates && !losesRate) return;
  const cause = 'would be passed over: name it chance or weight, in the sheet or in the option columns';
  refuseCell(header.number, String(place + 1), header.cells[place], cause);
}

/** Those that have more than the name of a table. */
export function readRows(grid: Grid, header: Header): Row[] {
  const rows = grid.slice(header.number).map((given, i) => rowOf(given, header.number + 1 + i, header));
  checkRatesAreRead(header, rows);
  return rows.filter(({ cells }) => Object.keys(cells).some((column) => column !== 'in'));
}
