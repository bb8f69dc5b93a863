// Finds a sheet's header, and the place of each of our columns in it.

import { describe } from '../../../support/checks/errors';
import { misreadingOf } from '../../../saving/snapshot-text';
import { METHOD, contentOf, listed, plainName, refuseCell, type Grid } from './grid';
import { COLUMNS, type Column, type GivenHeadings } from './options';

export interface Header {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  readonly cells: readonly unknown[];
  /** Of each column that the sheet has. A count may have two. */
  readonly places: ReadonlyMap<Column, readonly number[]>;
  /** The places of the columns that are not read, though the user has not said so. */
  readonly passedOver: readonly number[];
}

const TITLE_ROWS = 20;

const filledIn = (row: readonly unknown[]) => Array.from(row, contentOf).filter((cell) => cell !== undefined);

export const NEEDS_HEADER = 'the sheet needs a header, so put a row such as item, weight above its entries';

export const isNumeral = (cell: unknown) => /^\d+([.,]\d+)?%?$/.test(plainName(cell));

/** A column goes by the headings given, or else by our name, unless that was given to another. */
function namesOf(column: Column, given: GivenHeadings): string[] {
  const own = given.get(column);
  if (own) return own.map(plainName);
  const isTaken = [...given.values()].flat().some((heading) => plainName(heading) === column);
  return isTaken ? [] : [column];
}

function refuseMissing(column: Column, heading: string, row: readonly unknown[]): never {
  const asked = `columns.${column} is ${describe(heading)}`;
  throw new RangeError(`${METHOD}: ${asked}, but the sheet's headings are ${listed(filledIn(row))}`);
}

/** Says why the text has not become cells, if it has not. */
function readerFaultIn(rows: Grid): string | undefined {
  const text = rows.flatMap((row) => row.filter((cell) => typeof cell === 'string')).join('\n');
  const misreading = misreadingOf(text);
  if (misreading) return `the file is ${misreading}`;
  const isUnsplit = /(^|[,;\t|])[ "]*item[ "]*([,;\t|]|$)/im.test(text);
  return isUnsplit ? 'the rows are not split into cells, so give the reader the right delimiter' : undefined;
}

function refuseNoHeader(grid: Grid, given: GivenHeadings): never {
  const firstRows = grid.slice(0, TITLE_ROWS);
  const likeliest = firstRows.map(filledIn).reduce((best, row) => (row.length > best.length ? row : best), []);
  const [heading] = given.get('item') ?? [];
  if (heading !== undefined) refuseMissing('item', heading, likeliest);
  const cure = `name the items' heading in columns, as in { item: 'name' }. The sheet has ${listed(likeliest) || 'no cells'}`;
  const cause =
    readerFaultIn(firstRows) ?? (likeliest.some(isNumeral) ? `${NEEDS_HEADER}. If it has one, ${cure}` : cure);
  throw new RangeError(`${METHOD}: no row has a cell that says item or table, as the header must: ${cause}`);
}

/** Merged cells can put some of the columns' names in a second row, where they would be passed over. */
function checkHeaderEnds({ number, cells, places }: Header, below: readonly unknown[]): void {
  const header = Array.from(cells, plainName);
  const names = Array.from(below, plainName);
  const entryPlaces = [...(places.get('item') ?? []), ...(places.get('table') ?? [])];
  const isEntry = entryPlaces.some((place) => names[place] && names[place] !== header[place]);
  const stray = COLUMNS.find((column) => names.includes(column) && !header.includes(column));
  if (stray && !isEntry) refuseCell(number + 1, stray, undefined, 'the header must be one row');
}

/** An entry may happen to say item or table, below a header that says neither. */
function checkIsNoEntry(grid: Grid, top: number): void {
  const namesRate = (cell: unknown) => /^(weight|chance)$/.test(plainName(cell));
  if (grid[top].some(namesRate)) return;
  const standsOverNumber = (cell: unknown, place: number) => namesRate(cell) && isNumeral(grid[top][place]);
  const above = grid.slice(0, top).findIndex((row) => row.some(standsOverNumber));
  if (above < 0) return;
  const cure = `Name the items' heading in columns, as in { item: 'name' }. It has ${listed(filledIn(grid[above]))}`;
  throw new RangeError(`${METHOD}: the header, row ${above + 1}, has no cell that says item or table. ${cure}`);
}

export function findHeader(grid: Grid, given: GivenHeadings): Header {
  const marks = given.get('item')?.length
    ? namesOf('item', given)
    : [...namesOf('item', given), ...namesOf('table', given)];
  const top = grid.findIndex((row) => row.some((cell) => marks.includes(plainName(cell))));
  if (top < 0) refuseNoHeader(grid, given);
  if (!given.has('item')) checkIsNoEntry(grid, top);
  const cells = Array.from(grid[top]);
  const names = cells.map(plainName);

  const places = new Map<Column, number[]>();
  for (const column of COLUMNS) {
    const missing = given.get(column)?.find((heading) => !names.includes(plainName(heading)));
    if (missing !== undefined) refuseMissing(column, missing, cells);
    const found = namesOf(column, given).filter((name) => names.includes(name));
    const twice = found.find((name) => names.indexOf(name) !== names.lastIndexOf(name));
    if (twice) refuseCell(top + 1, twice, undefined, 'there are two columns of this name');
    const columnPlaces = found.map((name) => names.indexOf(name));
    if (columnPlaces.length > 0) places.set(column, columnPlaces);
  }

  const read = [...places.values()].flat();
  const passedOver = [...names.keys()].filter((place) => !read.includes(place) && !given.has(names[place] as Column));
  const header = { number: top + 1, cells, places, passedOver };
  checkHeaderEnds(header, grid[top + 1] ?? []);
  return header;
}

/** What to call a column in a message: the sheet's own heading, if it is not our name. */
export function headingOf({ cells, places }: Header, column: Column): string {
  const own = (places.get(column) ?? []).map((place) => String(cells[place]).trim());
  return own.length === 0 || plainName(own.join()) === column ? column : own.join(' and ');
}
