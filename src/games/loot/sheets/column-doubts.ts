// Finds columns that are passed over, though they seem to bear on the odds.

import { describe } from '../../../support/checks/errors';
import { groupBy } from '../../../support/lists/list-tools';
import { contentOf, plainName } from './grid';
import { NEEDS_HEADER, headingOf, isNumeral, type Header } from './header';
import {
  isNumbering,
  isOrdinary,
  namesCount,
  namesItem,
  namesLeast,
  namesMost,
  namesPity,
  namesRarity,
  namesRate,
  namesTable,
} from './headings';
import { weighsOne, type Row } from './rows';

const NUMBER = /^\d+([.,]\d+)?$/;
const RATE = /^(\d+([.,]\d+)?%|\d+(\/|in)\d+|0[.,]\d+)$/;
const RANGE = /^\d+[-~\u2013]\d+$/;
const COUNT = /^(\d+[-~\u2013]\d+$|\d*d\d+([-+x*]\d+)?$)/;

/** The cells of one column that are not blank, as plain text. */
const textsAt = (rows: readonly Row[], place: number) =>
  rows.map(({ given }) => plainName(given[place])).filter((text) => text !== '');

const areMostly = (pattern: RegExp, texts: string[]) =>
  2 * texts.filter((text) => pattern.test(text)).length > texts.length;

const differ = (texts: string[]) => new Set(texts).size > 1;

function looksLikeRates(heading: unknown, texts: string[], rows: readonly Row[]): boolean {
  if (namesRate(heading)) return texts.some((text) => /\d/.test(text)) || rows.every(weighsOne);
  if (namesRarity(heading) && rows.every(weighsOne)) return differ(texts);
  if (isOrdinary(heading) || isNumbering(heading) || namesCount(heading)) return false;
  // Where the odds would otherwise be even, any numbers may be meant as weights.
  const mayBeWeights = rows.every(weighsOne) && areMostly(NUMBER, texts) && differ(texts);
  return mayBeWeights || areMostly(RATE, texts);
}

/** As 01-60, 61-95 and 96-100, where each starts after the one before. */
function looksLikeRollRanges(texts: string[]): boolean {
  const ranges = texts.map((text) => text.split(/[-~\u2013]/).map(Number));
  const follows = (range: number[], i: number) => i === 0 || range[0] === ranges[i - 1][ranges[i - 1].length - 1] + 1;
  return ranges.length > 1 && ranges.some((range) => range.length === 2) && ranges.slice(0, 3).every(follows);
}

const namesEnd = (heading: unknown) => namesLeast(heading) || namesMost(heading);

function looksLikeCounts(heading: unknown, texts: string[], header: Header): boolean {
  if (!namesCount(heading)) return areMostly(isOrdinary(heading) || isNumbering(heading) ? RANGE : COUNT, texts);
  const isOtherEnd =
    namesEnd(heading) && header.places.get('count')?.length === 1 && namesEnd(headingOf(header, 'count'));
  return isOtherEnd || texts.some((text) => /\d/.test(text) && text !== '1');
}

/** What to give as `columns.count`: both ends, if this heading is one of a pair. */
function countHeadings(heading: unknown, { cells }: Header): string {
  const [least, most] = [namesLeast, namesMost].map((names) => cells.filter(namesCount).find(names));
  const isPair = namesEnd(heading) && least !== undefined && most !== undefined;
  return isPair ? `[${describe(least)}, ${describe(most)}]` : describe(heading ?? 'its heading');
}

/** Whether equal cells stand together, and some are equal. */
function formsBlocks(texts: string[]): boolean {
  const blocks = texts.filter((text, i) => text !== texts[i - 1]).length;
  return blocks === new Set(texts).size && blocks < texts.length;
}

/** Whether the column at this place parts the rows of one table into several. */
function splitsTable(heading: unknown, rows: readonly Row[], place: number): boolean {
  const texts = textsAt(rows, place);
  if (!differ(texts)) return false;
  if (namesTable(heading)) return true;
  const isShared = 2 * new Set(texts).size <= rows.length || formsBlocks(texts);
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
  const shown = describe(heading ?? 'its heading');
  const cureFor = (column: string) => `name it in columns, as in { ${column}: ${shown} }`;

  if (!isOrdinary(heading) && rows.every(weighsOne) && looksLikeRollRanges(texts)) {
    return "looks like the ranges of a die. If so, add a column weight with each range's size, such as 35 for 61-95";
  }
  if (looksLikeRates(heading, texts, rows)) {
    const cure = `If each row drops by itself, ${cureFor('chance')}; if exactly one row drops, as in { weight: ${shown} }`;
    return `looks like weights or chances. ${cure}. A row has one item, and one number as its weight or chance`;
  }
  if (looksLikeCounts(heading, texts, header)) {
    return `looks like counts. If so, name it in columns, as in { count: ${countHeadings(heading, header)} }`;
  }
  if (namesPity(heading) && !header.places.has('pity')) return `looks like pity. If so, ${cureFor('pity')}`;
  if (!tables.some((table) => splitsTable(heading, table, place))) return undefined;
  const cure = header.places.has('in')
    ? 'filter the rows by it first'
    : `${cureFor('in')}, and pick one with the option table`;
  return `seems to tell tables apart, which are now merged. If so, ${cure}`;
}

/** Numbers can be true headings, as of levels, but then the items' heading is a word such as name. */
export function headerDoubts(header: Header): string[] {
  const readCells = [...header.places.values()].flat().map((place) => header.cells[place]);
  if (!readCells.some(isNumeral) || readCells.some(namesItem)) return [];
  return [`row ${header.number} is taken for the header, but looks like an entry. If it is one, ${NEEDS_HEADER}`];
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
