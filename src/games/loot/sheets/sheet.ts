// Turns a sheet's rows into the entries of its tables.

import { describe } from '../../../support/checks/errors';
import { groupBy } from '../../../support/lists/list-tools';
import { isDate } from '../../../seeds/seed';
import { MAX_DEPTH } from '../entries';
import type { DropEntry } from '../entry-types';
import { CellReader, aboveOne, fail } from './cells';
import { METHOD, listed, plainName, refuseCell } from './grid';
import { headingOf, type Header } from './header';
import { namesOtherScale, namesPercent } from './headings';
import type { Column } from './options';
import type { Row } from './rows';

type Entry = DropEntry<string | number | null>;

/** The name of the table whose rows have a blank `in`. */
const TOP = '';

const numberIn = (cell: unknown) => Number(plainName(cell).replace(',', '.'));

function readName(cell: unknown): string | number {
  if (Number.isFinite(cell)) return cell as number;
  if (isDate(cell)) fail('is a date: format the column as text, and type it again');
  if (typeof cell === 'object') fail('must be text or a number');
  const name = String(cell);
  return name.includes('\ufffd')
    ? fail('has a character that was lost in a wrong encoding: save the file as UTF-8')
    : name;
}

export class Sheet {
  private readonly reader: CellReader;
  /** By the plain name of the table that they are in. */
  private readonly rows: Map<string, Row[]>;
  /** Those that have been read. */
  private readonly tables = new Map<string, Entry[]>();
  /** The tables that some row rolls. */
  private readonly nested: Set<string>;
  private readonly rowsByNumber: Map<number, Row>;
  /** The first chance that is a plain number above 1. It shows that no chance in the sheet is out of 1. */
  private readonly largeChance: Row | undefined;
  private readonly isInPercent: boolean;
  private readonly isOnOtherScale: boolean;

  constructor(
    readonly header: Header,
    rows: Row[],
  ) {
    this.rows = groupBy(rows, ({ cells }) => plainName(cells.in));
    this.nested = new Set(rows.map(({ cells }) => plainName(cells.table)));
    this.rowsByNumber = new Map(rows.map((row) => [row.number, row]));
    this.reader = new CellReader(rows.flatMap(({ cells }) => [cells.weight, cells.chance]));
    this.isInPercent = namesPercent(headingOf(header, 'chance'));
    this.isOnOtherScale = namesOtherScale(headingOf(header, 'chance'));
    this.largeChance = rows.find(({ cells }) => numberIn(cells.chance) > 1 + 1e-9);
  }

  /** The top table, which must lead to all the others. */
  readWhole(): Entry[] {
    const entries = this.entriesOf(TOP, []);
    for (const [name, [row]] of this.rows) {
      if (this.tables.has(name)) continue;
      const cause = 'is no table that a drop can reach, from a row whose own "in" is blank or from below one';
      this.refuse(row, 'in', `${cause}. To load one of several tables, pass its name as the option table`);
    }
    return entries;
  }

  readOne(table: string | number): Entry[] {
    const name = plainName(table);
    this.checkScaleOfChances();
    if (this.rows.has(name)) return this.entriesOf(name, [name]);
    const known = [...this.rows].filter(([each]) => each !== TOP).map(([, [first]]) => first.cells.in);
    const cause = known.length
      ? `the sheet's tables are ${listed(known)}`
      : "no column names each row's table: give its heading in columns, as in { in: 'monster' }";
    throw new RangeError(`${METHOD}: table is ${describe(table)}, but ${cause}`);
  }

  tablesRead(): Row[][] {
    return [...this.rows].filter(([name]) => this.tables.has(name)).map(([, rows]) => rows);
  }

  /** 0 if a row that has been read gives none. */
  weightOf({ cells }: Row): number {
    return 'weight' in cells ? this.reader.weight(cells.weight) : 0;
  }

  chanceOf({ cells }: Row): number {
    return this.readChance(cells.chance);
  }

  /** Whether this is the name of a table that no row rolls. */
  isLooseTable(cell: unknown): boolean {
    const name = plainName(cell);
    return name !== TOP && this.rows.has(name) && !this.nested.has(name);
  }

  /** As a table "fuel" that drops fuel. */
  isNamedForItsItem(table: unknown): boolean {
    const name = plainName(table);
    return this.rows.get(name)?.some(({ cells }) => plainName(cells.item) === name) ?? false;
  }

  /** Designers often name a table on its first row alone, or merge those cells. */
  isCutShortAfter({ number, cells }: Row): boolean {
    const next = this.rowsByNumber.get(number + 1)?.cells;
    if (!next || 'in' in next || !this.isLooseTable(cells.in)) return false;
    return !plainName(next.item).startsWith('#');
  }

  private refuse({ number, cells }: Row, column: Column, cause: string): never {
    const cell = Array.isArray(cells[column]) ? undefined : cells[column];
    refuseCell(number, headingOf(this.header, column), cell, cause);
  }

  /** `above` holds the names of the tables that its rows are within. */
  private entriesOf(name: string, above: string[]): Entry[] {
    const known = this.tables.get(name);
    if (known) return known;
    const rows = this.rows.get(name) ?? [];
    const entries = rows.map((row) => this.entryOf(row, above));
    if (!this.header.places.has('weight')) this.checkNoChanceIsBlank(rows);
    this.tables.set(name, entries);
    return entries;
  }

  /** In a sheet with no weights, a forgotten chance or a heading among the items would drop every time. */
  private checkNoChanceIsBlank(rows: Row[]): void {
    const blank = rows.find(({ cells }) => !('chance' in cells));
    if (!blank || rows.every(({ cells }) => !('chance' in cells))) return;
    this.refuse(
      blank,
      'chance',
      "it is blank, unlike the others': write 100% if it always drops, or add a weight column",
    );
  }

  private checkColumnsAgree(row: Row): void {
    const { cells } = row;
    if ('item' in cells && 'table' in cells) {
      const cure = `to put the item into that table, use the column "in", or pass columns: { in: 'table' }`;
      this.refuse(row, 'table', `stands beside an item: ${cure}`);
    }
    if ('weight' in cells && 'chance' in cells) {
      const cure =
        'If exactly one row drops, pass columns: { chance: null }; if each drops by itself, { weight: null }';
      this.refuse(row, 'chance', `stands beside a weight: leave one blank, or pass over a column. ${cure}`);
    }
    if (!['item', 'table', 'weight', 'chance'].some((column) => column in cells)) {
      this.refuse(row, 'item', 'it is blank, and so is the weight: for a row that drops nothing, give a weight');
    }
  }

  private entryOf(row: Row, above: string[]): Entry {
    const { cells } = row;
    const { reader } = this;
    const fields: Record<string, unknown> = {};
    const take = (column: Column, read: (cell: unknown) => unknown) => {
      try {
        if (column in cells) fields[column] = read(cells[column]);
      } catch (error) {
        this.refuse(row, column, (error as Error).message);
      }
    };
    this.checkColumnsAgree(row);
    if ('table' in cells) fields.table = this.nestedIn(row, above);
    else fields.item = null;
    const hasCountPair = this.header.places.get('count')?.length === 2;
    take('item', readName);
    take('weight', (cell) => reader.weight(cell));
    take('chance', (cell) => this.readChance(cell));
    take('count', (cell) => (hasCountPair ? reader.countPair(cell as unknown[]) : reader.count(cell)));
    take('pity', (cell) => reader.pity(cell));
    take('id', readName);
    return fields as unknown as Entry;
  }

  /** Under a heading that says percent, a plain 0.5 could be a half, as a spreadsheet stores 50%. Only a larger chance settles it. */
  private readChance(cell: unknown): number {
    const text = plainName(cell);
    const isPlain = /^[\d.,]+(e-?\d+)?$/.test(text);
    if (isPlain && this.isOnOtherScale) fail('is not out of 1, by its heading: write it as a fraction, such as 5/1000');
    if (!isPlain || !this.isInPercent) return this.reader.chance(cell);
    if (!this.largeChance) fail('could be a percentage or a part of 1: write each chance with a % sign');
    return this.reader.chance(`${text}%`);
  }

  /** Chances out of 100 in other tables show that this table's are too, however small. */
  private checkScaleOfChances(): void {
    if (!this.largeChance || this.isInPercent) return;
    this.refuse(this.largeChance, 'chance', aboveOne(numberIn(this.largeChance.cells.chance)));
  }

  private nestedIn(row: Row, above: string[]): Entry[] {
    const name = plainName(row.cells.table);
    if (name === TOP || !this.rows.has(name))
      this.refuse(row, 'table', 'is in no row\'s "in", so it would drop nothing');
    if (above.includes(name)) this.refuse(row, 'table', 'is within itself');
    if (above.length >= MAX_DEPTH) this.refuse(row, 'table', `is more than ${MAX_DEPTH} tables deep`);
    return this.entriesOf(name, [...above, name]);
  }
}
