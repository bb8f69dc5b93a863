import { groupBy } from '../../lists/list-tools';
import type { List } from '../../lists/list-types';
import { isDate } from '../../seeds/seed';
import { MAX_DEPTH } from '../entries';
import type { DropEntry } from '../entry-types';
import { CellReader, fail } from './cells';
import { plainName, readRows, refuseCell, type Column, type Row, type SheetRow } from './grid';

type Entry = DropEntry<string | number | null>;

function readName(cell: unknown): string | number {
  if (Number.isFinite(cell)) return cell as number;
  if (isDate(cell)) fail('is a date: format the column as text, and type it again');
  if (typeof cell === 'object') fail('must be text or a number');
  const name = String(cell);
  return name.includes('\ufffd')
    ? fail('has a character that was lost in a wrong encoding: save the file as UTF-8')
    : name;
}

/** In a sheet with no weights, a forgotten chance or a heading among the items would drop every time. */
function checkNoChanceIsBlank(rows: Row[]): void {
  const blank = rows.find(({ cells }) => !('chance' in cells));
  if (!blank || rows.every(({ cells }) => !('chance' in cells))) return;
  refuseCell(
    blank.number,
    'chance',
    undefined,
    "it is blank, unlike the others': write 100% if it always drops, or add a weight column",
  );
}

class Sheet {
  private readonly reader: CellReader;
  /** By the plain name of the table that they are in, which is empty for the top one. */
  private readonly rows: Map<string, Row[]>;
  private readonly tables = new Map<string, Entry[]>();

  constructor(
    all: Row[],
    private readonly hasWeights: boolean,
  ) {
    const rows = all.filter(({ cells }) => Object.keys(cells).some((column) => column !== 'in'));
    this.rows = groupBy(rows, ({ cells }) => plainName(cells.in));
    this.reader = new CellReader(rows.flatMap(({ cells }) => [cells.weight, cells.chance]));
  }

  read(): Entry[] {
    const entries = (this.rows.get('') ?? []).map((row) => this.entryOf(row, []));
    if (!this.hasWeights) this.rows.forEach(checkNoChanceIsBlank);
    for (const [name, [{ number, cells }]] of this.rows) {
      if (name === '' || this.tables.has(name)) continue;
      refuseCell(
        number,
        'in',
        cells.in,
        'is no table that a drop can reach, from a row whose own "in" is blank or from below one',
      );
    }
    return entries;
  }

  /** `above` holds the names of the tables that the row is within. */
  private entryOf(row: Row, above: string[]): Entry {
    const { number, cells } = row;
    const { reader } = this;
    const fields: Record<string, unknown> = {};
    const take = (column: Column, read: (cell: unknown) => unknown) => {
      try {
        if (column in cells) fields[column] = read(cells[column]);
      } catch (error) {
        refuseCell(number, column, cells[column], (error as Error).message);
      }
    };
    if ('item' in cells && 'table' in cells) {
      refuseCell(
        number,
        'table',
        cells.table,
        'stands beside an item: to put the item into that table, use the column "in"',
      );
    }
    if ('weight' in cells && 'chance' in cells)
      refuseCell(number, 'chance', cells.chance, 'stands beside a weight: leave one blank');
    if (!['item', 'table', 'weight', 'chance'].some((column) => column in cells)) {
      refuseCell(
        number,
        'item',
        undefined,
        'it is blank, and so is the weight: for a row that drops nothing, give a weight',
      );
    }
    if ('table' in cells) fields.table = this.tableOf(row, above);
    else fields.item = null;
    take('item', readName);
    take('weight', (cell) => reader.weight(cell));
    take('chance', (cell) => reader.chance(cell));
    take('count', (cell) => reader.count(cell));
    take('pity', (cell) => reader.pity(cell));
    take('id', readName);
    return fields as unknown as Entry;
  }

  private tableOf({ number, cells }: Row, above: string[]): Entry[] {
    const name = plainName(cells.table);
    const rows = name === '' ? undefined : this.rows.get(name);
    if (!rows) refuseCell(number, 'table', cells.table, 'is in no row\'s "in", so it would drop nothing');
    if (above.includes(name)) refuseCell(number, 'table', cells.table, 'is within itself');
    if (above.length >= MAX_DEPTH) refuseCell(number, 'table', cells.table, `is more than ${MAX_DEPTH} tables deep`);
    if (!this.tables.has(name))
      this.tables.set(
        name,
        rows.map((row) => this.entryOf(row, [...above, name])),
      );
    return this.tables.get(name)!;
  }
}

/**
 * Turns a designer's spreadsheet into the entries of a loot table. Its columns are `item`, `weight`, `chance`, `count`,
 * `pity` and `id`; and `table`, on a row that rolls a nested table, with `in` on the rows within it.
 *
 * @param rows What a CSV or xlsx reader gives: lists of cells, or records.
 * @throws A `RangeError` that names the row, the column and the cause, if a cell is wrong or ambiguous.
 * @example
 * lootFromSheet([['Item', 'Chance', 'Count'], ['gold', '5%', '2-5']]); // => [{ item: 'gold', chance: 0.05, count: [2, 5] }]
 */
export function lootFromSheet(rows: List<SheetRow>): DropEntry<string | number | null>[] {
  const sheet = readRows(rows);
  return new Sheet(sheet.rows, sheet.columns.includes('weight')).read();
}
