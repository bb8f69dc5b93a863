// Finds columns that are passed over, though they seem to bear on the odds.

import { describe } from '../../checks/errors';
import { groupBy } from '../../lists/list-tools';
import { contentOf, plainName } from './grid';
import type { Header } from './header';
import { isNumbering, isOrdinary, namesCount, namesRate, namesTable } from './headings';
import { weighsOne, type Row } from './rows';

const NUMBER = /^\d+([.,]\d+)?$/;
const RATE = /^(\d+([.,]\d+)?%|\d+(\/|in)\d+|0[.,]\d+)$/;
const COUNT = /^(\d+[-~\u2013]\d+$|\d*d\d+([-+x*]\d+)?$)/;

/** The cells of one column that are not blank, as plain text. */
const textsAt = (rows: readonly Row[], place: number) =>
  rows.map(({ given }) => plainName(given[place])).filter((text) => text !== '');

const areMostly = (pattern: RegExp, texts: string[]) =>
  2 * texts.filter((text) => pattern.test(text)).length > texts.length;

const differ = (texts: string[]) => new Set(texts).size > 1;

function looksLikeRates(heading: unknown, texts: string[], rows: readonly Row[]): boolean {
  if (namesRate(heading)) return texts.some((text) => /\d/.test(text)) || rows.every(weighsOne);
  if (isOrdinary(heading) || isNumbering(heading) || namesCount(heading)) return false;
  // Where the odds would otherwise be even, any numbers may be meant as weights.
  const mayBeWeights = rows.every(weighsOne) && areMostly(NUMBER, texts) && differ(texts);
  return mayBeWeights || areMostly(RATE, texts);
}

function looksLikeCounts(heading: unknown, texts: string[]): boolean {
  if (namesCount(heading)) return texts.some((text) => /\d/.test(text) && text !== '1');
  return !isOrdinary(heading) && !isNumbering(heading) && areMostly(COUNT, texts);
}

/** Whether the column at this place parts the rows of one table into several. */
function splitsTable(heading: unknown, rows: readonly Row[], place: number): boolean {
  const texts = textsAt(rows, place);
  if (!differ(texts)) return false;
  if (namesTable(heading)) return true;
  const isShared = 2 * new Set(texts).size <= rows.length;
  if (!isShared || isOrdinary(heading)) return false;
  const byItem = groupBy(rows, ({ cells }) => plainName(cells.item));
  byItem.delete('');
  return [...byItem.values()].some((twins) => differ(textsAt(twins, place)));
}

function doubtOf(header: Header, place: number, tables: readonly Row[][]): string | undefined {
  const heading = contentOf(header.cells[place]);
  const rows = tables.flat();
  const texts = textsAt(rows, place);
  if (texts.length === 0) return undefined;
  const shown = heading === undefined ? "'its heading'" : describe(heading);
  const cureFor = (column: string) => `name it in columns, as in { ${column}: ${shown} }`;

  if (looksLikeRates(heading, texts, rows)) {
    const hasRates = !rows.every(weighsOne);
    const cure = hasRates ? 'A row has one item, and one weight or chance: if these are meant,' : 'If so,';
    return `looks like weights or chances. ${cure} ${cureFor('weight')} or { chance: ${shown} }`;
  }
  if (looksLikeCounts(heading, texts)) {
    return `looks like counts. If so, ${cureFor('count')}, or { count: [least, most] } for two columns`;
  }
  if (!tables.some((table) => splitsTable(heading, table, place))) return undefined;
  const cure = header.places.has('in')
    ? 'filter the rows by it first'
    : `${cureFor('in')}, and pick one with the option table`;
  return `seems to tell tables apart, which are now merged. If so, ${cure}`;
}

/** @param tables The rows of each table that was read. */
export function columnDoubts(header: Header, tables: readonly Row[][]): string[] {
  return header.passedOver.flatMap((place) => {
    const doubt = doubtOf(header, place, tables);
    const heading = contentOf(header.cells[place]);
    const name = heading === undefined ? place + 1 : describe(heading);
    return doubt ? [`column ${name} is passed over, but ${doubt}`] : [];
  });
}
