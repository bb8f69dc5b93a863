import { checkKeys, checkType, isTextOrNumber } from '../../../support/checks/arguments';
import { refuseType, refuseValue } from '../../../support/checks/errors';
import { warn } from '../../../support/checks/warnings';
import { METHOD, plainName } from './grid';

export const COLUMNS = ['item', 'table', 'in', 'weight', 'chance', 'count', 'pity', 'id'] as const;

export type Column = (typeof COLUMNS)[number];

/** The options of `lootFromSheet`. */
export interface SheetOptions {
  /**
   * The sheet's own heading for each of ours, as in `{ item: 'commodity', weight: 'freq', count: ['min', 'max'] }`.
   * `null` passes over a column that has one of our names, such as a `weight` in kilograms.
   */
  columns?: {
    item?: string | null;
    table?: string | null;
    in?: string | null;
    weight?: string | null;
    chance?: string | null;
    count?: string | readonly string[] | null;
    pity?: string | null;
    id?: string | null;
  };
  /** Gives only the table of this name, as the `in` column has it, with those nested in it. */
  table?: string | number;
  /** Told once of each thing in the sheet that may give other odds than were meant. `console.warn` unless given. */
  onDoubt?: (message: string) => void;
}

export const OPTION_KEYS = ['columns', 'table', 'onDoubt'];

/** The headings that the user gave for each column: none, one, or a count's two. */
export type GivenHeadings = ReadonlyMap<Column, readonly string[]>;

export interface Settings {
  readonly headings: GivenHeadings;
  readonly table: string | number | undefined;
  readonly onDoubt: (message: string) => void;
}

const isHeading = (value: unknown) => typeof value === 'string' && plainName(value) !== '';

function readHeadings(column: Column, value: unknown): string[] {
  if (value === null) return [];
  if (isHeading(value)) return [value as string];
  const isPair = Array.isArray(value) && value.length === 2 && value.every(isHeading);
  if (column === 'count' && isPair) return value as string[];
  const allowed = column === 'count' ? 'a heading, or those of the least and the most' : 'a heading';
  refuseType(METHOD, `columns.${column}`, allowed, value);
}

function readColumns(columns: NonNullable<SheetOptions['columns']>): GivenHeadings {
  checkKeys(METHOD, 'columns', columns, COLUMNS);
  const given = COLUMNS.filter((column) => columns[column] !== undefined);
  const headings = new Map(given.map((column) => [column, readHeadings(column, columns[column])]));
  const names = [...headings.values()].flat().map(plainName);
  const twice = names.find((name, i) => names.indexOf(name) !== i);
  if (twice !== undefined) refuseValue(METHOD, 'each heading in columns', 'given once', twice);
  return headings;
}

export function readOptions(options: SheetOptions): Settings {
  checkKeys(METHOD, 'options', options, OPTION_KEYS);
  const { columns = {}, table, onDoubt = warn } = options;
  const isName = isTextOrNumber(table) && plainName(table) !== '';
  if (table !== undefined && !isName) refuseType(METHOD, 'table', 'the name of a table', table);
  checkType(METHOD, 'onDoubt', onDoubt, 'function');
  return { headings: readColumns(columns), table, onDoubt };
}
