// Finds the rows that head sections. A blank weight is also a proper way to write 1, so only the layout can tell.

import { contentOf } from './grid';
import { weighsOne, type Row } from './rows';

/** Whether the row has an item, and nothing else but the name of its table. */
function isBare({ cells, given }: Row): boolean {
  const filled = given.filter((cell) => contentOf(cell) !== undefined);
  return 'item' in cells && filled.length === ('in' in cells ? 2 : 1);
}

/** The bare rows above weighted ones, if they part the whole table or stand below an empty row. */
export function sectionHeadings(rows: readonly Row[]): Set<Row> {
  const leadsRows = (place: number) => place + 1 < rows.length && isBare(rows[place]) && !weighsOne(rows[place + 1]);
  const followsGap = (place: number) => place > 0 && rows[place].number > rows[place - 1].number + 1;
  const isSetApart = (place: number) => followsGap(place) && !followsGap(place + 1) && !('in' in rows[place].cells);
  const places = [...rows.keys()].filter(leadsRows);
  const partsTable = places.length > 1 && isBare(rows[0]);
  const headings = partsTable ? places : places.filter(isSetApart);
  return new Set(headings.map((place) => rows[place]));
}
