// Finds rows that load, though they seem to mean something else.

import { describe } from '../../../support/checks/errors';
import { sum } from '../../../support/math/sum';
import { plainName } from './grid';
import { headingOf } from './header';
import { namesChance, namesOneIn } from './headings';
import { weighsOne, type Row } from './rows';
import { sectionHeadings } from './sections';
import type { Sheet } from './sheet';

/** Says what is doubtful about one row of a table, with the cure. */
type Doubter = (row: Row, table: Table, sheet: Sheet) => string | false;

/** What the doubters need to know of a table's rows as a whole. */
interface Table {
  readonly rows: readonly Row[];
  readonly total: number;
  readonly hasFractions: boolean;
  readonly hasPlainNumbers: boolean;
  readonly hasPlainStarts: boolean;
  readonly isAllShares: boolean;
  readonly firstWithId: ReadonlyMap<unknown, Row>;
  readonly headings: ReadonlySet<Row>;
}

const TOTALS = new Set(
  `total totals subtotal grandtotal totalweight totalchance sum summe gesamt somme итого всего 合计 合計 总计 總計 小计 小計 합계 총계`.split(
    ' ',
  ),
);

const isTotal = (cell: unknown) => TOTALS.has(plainName(cell).replace(/[:*=]/g, ''));

/** As `5%`, `1/12` or `1 in 12`. */
const isShare = (cell: unknown) => /%|\/|\din\d/.test(plainName(cell));

const isComment = (cell: unknown) => /^(#|\/\/)/.test(plainName(cell));

const startsAsComment = ({ given }: Row) => isComment(given[0]);

/** Shares are often rounded, as three times 33%. */
const isAbout = (value: number, target: number) => Math.abs(value - target) <= 0.02 * target;

function tableOf(rows: readonly Row[], sheet: Sheet): Table {
  const weighted = rows.filter(({ cells }) => 'weight' in cells);
  const isFraction = (row: Row) => isShare(row.cells.weight) || (sheet.weightOf(row) > 0 && sheet.weightOf(row) < 1);
  return {
    rows,
    total: sum(weighted.map((row) => sheet.weightOf(row))),
    hasFractions: weighted.some(isFraction),
    hasPlainNumbers: weighted.some((row) => !isShare(row.cells.weight) && sheet.weightOf(row) >= 1),
    hasPlainStarts: !rows.every(startsAsComment),
    firstWithId: new Map([...rows].reverse().map((row) => [row.cells.id, row])),
    isAllShares: weighted.every(({ cells }) => isShare(cells.weight)),
    headings: sectionHeadings(rows),
  };
}

const comment: Doubter = (row, { hasPlainStarts }) =>
  (isComment(row.cells.item) || (startsAsComment(row) && hasPlainStarts)) &&
  'looks like a comment, but is read as an entry. If it is one, take the row out';

const markdown: Doubter = ({ cells }) =>
  /^(```|~~~|---)/.test(plainName(cells.item)) && 'is a line of Markdown, but is read as an item. Take it out';

const nothingAsItem: Doubter = ({ cells }) =>
  /^\(?(nothing|none|nodrop|noitem|null)\)?$/.test(plainName(cells.item)) &&
  'is read as an item of that name. For no drop, leave the item blank and keep its weight';

const secondHeader: Doubter = ({ cells }) =>
  /^item([,;|]|$)/.test(plainName(cells.item)) &&
  'looks like a header, but is read as an item. If a title above it was taken for the header, take the title out';

const totals: Doubter = (row, { rows, total }, sheet) => {
  const isUnnamed = !('item' in row.cells || 'table' in row.cells);
  const isLast = rows.length > 2 && row === rows[rows.length - 1];
  const isSum = isLast && total > 0 && Math.abs(2 * sheet.weightOf(row) - total) < 1e-9 * total;
  if (isTotal(row.cells.item) || (isUnnamed && row.given.some(isTotal))) {
    return 'looks like a row of totals, but is read as an entry. If it is one, take it out';
  }
  return (
    isUnnamed &&
    isSum &&
    'weighs as much as the rows above, so it may be a row of totals. If it is meant to drop nothing, move it up'
  );
};

const blankWeight: Doubter = (row, { hasFractions }) =>
  weighsOne(row) && hasFractions && 'has a blank weight, which counts as 1, or 100%, beside fractions. Give it one';

const mixedScales: Doubter = ({ cells }, { hasPlainNumbers }) =>
  plainName(cells.weight).endsWith('%') &&
  hasPlainNumbers &&
  'has a percentage beside plain numbers, where 5% counts as 0.05. Write all the weights in one way';

const scaledShares: Doubter = (row, { rows, total, isAllShares }, { header }) => {
  if (row !== rows[0] || total === 0 || rows.some(weighsOne)) return false;
  const wholes = isAllShares ? [1] : [1, 100, 1000, 10_000];
  const heading = headingOf(header, 'weight');
  const areChances = isAllShares || namesChance(heading) || (total < 1 && /rate/i.test(heading));
  return (
    areChances &&
    !wholes.some((whole) => isAbout(total, whole)) &&
    `starts weights that look like chances, but add up to ${Number(total.toPrecision(6))}. They are scaled so that ` +
      'exactly one row drops. If each drops by itself, make them the column chance; if the rest is no drop, add a row with no item'
  );
};

const oneInAsWeight: Doubter = (row, { rows, isAllShares }, { header }) =>
  row === rows[0] &&
  !isAllShares &&
  namesOneIn(headingOf(header, 'weight')) &&
  'starts weights whose heading says that a greater number is rarer. Write each as a chance, such as 1 in 128';

const chancesOfOnePick: Doubter = (row, { rows }, sheet) =>
  row === rows[0] &&
  rows.length > 2 &&
  rows.every(({ cells }) => 'chance' in cells) &&
  Math.abs(sum(rows.map((each) => sheet.chanceOf(each))) - 1) < 1e-9 &&
  'starts chances that add up to 100%, but each drops by itself, so a drop may hold none or several. ' +
    `If exactly one should drop, pass columns: { weight: ${describe(headingOf(sheet.header, 'chance'))} }`;

const sectionTitle: Doubter = (row, { total }) =>
  weighsOne(row) &&
  total > 0 &&
  /^([A-Z ]{4,}|.*:|==.*|\*\*.*|\[.*\])$/.test(String(row.cells.item)) &&
  'has no weight and looks like a title, but is read as an item of weight 1. Take it out, or give it a weight';

const sectionHeading: Doubter = (row, { headings }) =>
  headings.has(row) &&
  'has a blank weight among filled ones, so it may head a section, but is read as an item of weight 1. ' +
    'Take it out, or give it a weight';

const sharedId: Doubter = (row, { firstWithId }, { header }) =>
  'id' in row.cells &&
  firstWithId.get(row.cells.id) !== row &&
  `has the id of an earlier row. If ids name tables, pass columns: { in: ${describe(headingOf(header, 'id'))} } and the option table`;

const tableAsItem: Doubter = ({ cells }, _, sheet) =>
  sheet.isLooseTable(cells.item) &&
  !sheet.isNamedForItsItem(cells.item) &&
  'is read as an item, but is also the name of a table. To roll that table, put its name in the column table';

const cutShort: Doubter = (row, _, sheet) =>
  sheet.isCutShortAfter(row) &&
  "ends this table, as the next row names none. If that row belongs here, fill in the table's name on every row";

/** A row gets the first that fits. */
const DOUBTERS = [
  markdown,
  comment,
  secondHeader,
  totals,
  blankWeight,
  mixedScales,
  sectionTitle,
  sharedId,
  tableAsItem,
  cutShort,
  oneInAsWeight,
  chancesOfOnePick,
  scaledShares,
  nothingAsItem,
  sectionHeading,
];

/** One message for each cause, about the first row that has it. */
export function rowDoubts(sheet: Sheet): string[] {
  const found = new Map<Doubter, { message: string; others: number }>();
  for (const rows of sheet.tablesRead()) {
    const table = tableOf(rows, sheet);
    for (const row of rows) {
      const doubter = DOUBTERS.find((each) => each(row, table, sheet));
      if (!doubter) continue;
      const earlier = found.get(doubter);
      if (earlier) earlier.others++;
      else found.set(doubter, { message: `${nameOf(row)} ${doubter(row, table, sheet)}`, others: 0 });
    }
  }
  return [...found.values()].map(({ message, others }) =>
    others ? `${message} (and ${others} more like it)` : message,
  );
}

const nameOf = ({ number, cells }: Row) =>
  'item' in cells ? `row ${number}, ${describe(cells.item)},` : `row ${number}`;
