// Reads the numbers in a spreadsheet's cells. Each reader throws the cause if a cell is wrong or ambiguous.

import { nearestEnd } from '../../../support/checks/arguments';
import { isDate } from '../../../seeds/seed';
import { integersOfRange, readCount } from '../counts';
import type { LootCount } from '../entry-types';

export function fail(cause: string): never {
  throw new RangeError(cause);
}

const DATE_ADVICE =
  'looks like a date, which spreadsheets make of 2-5 or 1/12: format the column as text, and type it again';

export function aboveOne(chance: number): string {
  if (chance > 100)
    return `is above 1, so it could be odds or on any scale: write 1 in ${chance}, or a fraction such as ${chance}/10000`;
  const cure = 'If all are percentages, call the column "chance (%)" and name it in columns';
  return `is above 1, so it could be a percentage or odds: write ${chance}% or 1 in ${chance}. ${cure}`;
}

/** As spreadsheets shorten them in the commonest languages, and in full in English. */
const MONTHS = `jan feb mar apr may jun jul aug sep sept oct nov dec january february march april june july august september
  october november december mär mrz mai okt dez janv févr mars avr juin juil août déc ene abr ago dic gen mag giu lug set ott
  fev out mrt mei maj янв фев мар апр май мая июн июл авг сен окт ноя дек`;

/** As 2026-02-05, 5.2.26, 2月5日, 2-May, 05. Feb or Feb-05. */
function looksLikeDate(text: string): boolean {
  if (/^\d{1,4}([-./]) ?\d{1,2}\1 ?\d{1,4}\b|\d[\u6708\uc6d4]/.test(text)) return true;
  const [, after, before] = /^(?:\d{1,2}[-./ ]+([^\d\s./-]+)|([^\d\s./-]+)[-./ ]+\d)/.exec(text) ?? [];
  const word = after ?? before;
  return word !== undefined && MONTHS.split(/\s+/).includes(word.toLowerCase());
}

/** As a spreadsheet counts days: from 2020 to 2039, and in 2001, which is the year that V8 gives a date that has none. */
const isDayNumber = (n: number) => (n >= 43_831 && n <= 51_135) || (n >= 36_892 && n <= 37_256);

/** `1,000` is a thousand in some countries, and one in others. */
const ONE_GROUP = /^[1-9]\d{0,2}[.,]\d{3}$/;

function refuseGroup(text: string): never {
  const [whole, rest] = text.split(/[.,]/);
  const decimal = `${whole}.${rest}`.replace(/\.?0+$/, '');
  fail(`could be ${whole}${rest} or ${decimal}: write it without a separator, or with more or fewer decimals`);
}

/** Whether a cell has this sign where it can only mark decimals. */
const showsDecimal = (sign: string, cell: unknown) =>
  typeof cell === 'string' && cell.includes(sign) && /^(\d+[.,](\d{1,2}|\d{4,})|0[.,]\d+)\s*%?$/.test(cell);

export class CellReader {
  private readonly usesPoints: boolean;

  /** @param rates The sheet's weights and chances, which may show how it writes decimals. */
  constructor(rates: unknown[]) {
    const uses = (sign: string) => rates.some((cell) => showsDecimal(sign, cell));
    this.usesPoints = uses('.') && !uses(',');
  }

  weight(cell: unknown): number {
    const weight = this.amount(cell);
    return Number.isFinite(weight) && weight >= 0 ? weight : fail('must be a finite number of at least 0');
  }

  chance(cell: unknown): number {
    // No chance is a thousand.
    const chance = cell === '1.000' ? 1 : this.weight(cell);
    if (chance <= 1 || nearestEnd(chance) === 1) return Math.min(chance, 1);
    const isBare = !/[%/n]/i.test(String(cell));
    fail(isBare ? aboveOne(chance) : 'is above 100%');
  }

  pity(cell: unknown): number {
    const pity = this.amount(cell);
    const isWhole = Number.isSafeInteger(pity) && !String(cell).includes('%');
    return isWhole && pity >= 1 ? pity : fail('must be a whole number of at least 1');
  }

  count(cell: unknown): LootCount {
    if (typeof cell === 'number' && isDayNumber(cell) && cell % 50 !== 0) {
      fail(`${DATE_ADVICE}. As text, this number is taken as it is`);
    }
    const text = typeof cell === 'string' ? plainText(cell) : null;
    if (text === null || /^[\d.,'\u2019 ]+(e\+?\d+)?$/i.test(text)) return this.wholeCount(cell);
    if (looksLikeDate(text) || /^(\d{1,2}\/\d{1,4}|0\d-\d+|\d+-0\d)$/.test(text)) fail(DATE_ADVICE);
    const [, thousands] = /[^\d.]([1-9]\d{0,2}\.\d\d0)(?!\d)/.exec(text) ?? [];
    if (thousands) refuseGroup(thousands);
    const range = integersOfRange(text);
    if (range && range[0] > range[1]) fail('is a range with the greater number first');
    try {
      readCount('count', text);
    } catch (error) {
      fail(`is no number, range or dice (${(error as Error).message.replace('lootTable: ', '')})`);
    }
    return range ?? text;
  }

  /** A count in two columns. A blank second means exactly the first. */
  countPair([least, most = least]: unknown[]): LootCount {
    if (least === undefined) fail('the least is blank: write 0 or 1');
    const [low, high] = [least, most].map((cell) => this.count(cell));
    if (typeof low !== 'number' || typeof high !== 'number') fail('each must be a whole number, not a range or dice');
    if (low > high) fail(`the least, ${low}, is above the most, ${high}`);
    return [low, high];
  }

  private wholeCount(cell: unknown): number {
    const count = this.amount(cell);
    return Number.isSafeInteger(count) && count >= 0 ? count : fail('must be a whole number of at least 0');
  }

  /** A number, a percentage or a fraction. */
  private amount(cell: unknown): number {
    if (typeof cell === 'number') return cell;
    if (isDate(cell)) fail(DATE_ADVICE);
    if (typeof cell !== 'string') fail('must be text or a number');
    const text = plainText(cell);
    const fraction = /^([^/]+?) ?(?:[/\u2044]|in) ?([^/]+)$/i.exec(text);
    if (looksLikeDate(text)) fail(DATE_ADVICE);
    if (fraction && ONE_GROUP.test(fraction[2])) refuseGroup(fraction[2]);
    if (fraction) return Number(this.decimal(fraction[1])) / Number(this.decimal(fraction[2]));
    if (!text.endsWith('%')) return Number(this.decimal(text));
    // Moving the point in the text gives the same double as typing the decimal would.
    const [digits, exponent = '0'] = this.decimal(text.slice(0, -1).trim(), true).split(/e/i);
    return Number(`${digits}e${Number(exponent) - 2}`);
  }

  /** The number with a decimal point and no separators. */
  private decimal(text: string, isPercent = false): string {
    // A spreadsheet writes no decimals that end in 0, unless it is told to.
    const mayBeThousands = text.includes(',') || !this.usesPoints || text.endsWith('0');
    if (ONE_GROUP.test(text) && mayBeThousands && !isPercent) refuseGroup(text);
    if (/^-?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i.test(text)) return text.replace(',', '.');
    const grouped = /^([1-9]\d{0,2}([.,'\u2019 ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(text);
    return grouped
      ? `${grouped[1].replace(/\D/g, '')}.${grouped[3] ?? 0}`
      : fail('is no number, such as 3, 0.5, 5% or 1/128');
  }
}

/** With full-width digits and special spaces made plain. */
function plainText(text: string): string {
  // Made plain, 1½ would be 11/2, and 10² would be 102.
  if (/\d[\xb2\xb3\xb9\xbc-\xbe\u2070-\u2089\u2150-\u215f]/.test(text)) {
    fail('has a power or a mixed fraction: write it as a plain number');
  }
  return text.normalize('NFKC').replace(/\s+/g, ' ').trim();
}
