import { checkKeys } from '../support/checks/arguments';
import { refuse, refuseName } from '../support/checks/errors';
import { addedOptions, type OrPassed } from '../support/extra-arguments/added-options';
import { isDate } from './seed';
import { zoneOffset } from './time-zones';

/** A stretch of time. A week starts on Monday. */
export type TimeUnit = 'minute' | 'hour' | 'day' | 'week' | 'month';

/** The options of `timeSeed`. */
export interface TimeSeedOptions {
  /** Whose clocks to go by: an IANA name, or an offset such as `'+09:00'`, which needs no `Intl`. UTC unless given. */
  timeZone?: string;
}

const DAY = 86_400_000;

/** How much to cut from the end of an ISO timestamp. Its start is longer for years past 9999. */
const CUT = { minute: 8, hour: 11, day: 14, month: 17 };

/**
 * A seed that everyone shares for one minute, hour, day, week or month, in UTC.
 *
 * @example
 * timeSeed(new Date('2030-05-17T19:30:00Z'), 'day'); // => '2030-05-17'
 */
export function timeSeed<Passed extends never>(date: Date | number, unit: TimeUnit, passed?: Passed): string;
/**
 * Seed text that stays the same through one minute, hour, day, week or month: for daily challenges. The text is the
 * ISO 8601 name of that stretch, so the same local date gives the same text in every zone.
 *
 * A week starts on Monday. Older engines may have outdated rules for a named zone, so use an offset where all players
 * must agree. Anyone can work out tomorrow's seed: if that matters, send it from a server.
 *
 * @param date A `Date`, or milliseconds since 1970.
 * @example
 * timeSeed(new Date('2030-05-17T09:30:00Z'), 'day'); // => '2030-05-17'
 * timeSeed(new Date('2030-05-17T09:30:00Z'), 'week'); // => '2030-W20'
 * timeSeed(new Date('2030-05-17T19:30:00Z'), 'day', { timeZone: 'Asia/Tokyo' }); // => '2030-05-18'
 */
export function timeSeed<_Passed extends never>(
  date: Date | number,
  unit: TimeUnit,
  options?: OrPassed<TimeSeedOptions>,
): string;
export function timeSeed(date: Date | number, unit: TimeUnit): string {
  if (typeof date !== 'number' && !isDate(date)) refuse('timeSeed', 'date', 'a Date or a number', date);
  const utc = new Date(date).getTime();
  if (!(Math.abs(utc) < 8.6e15)) refuse('timeSeed', 'date', 'a valid Date', Number(date));
  const advice = "Name a zone in the options, as in { timeZone: 'Asia/Tokyo' }";
  const options = addedOptions<TimeSeedOptions>('timeSeed', arguments, 2, ['timeZone'], advice);
  checkKeys('timeSeed', 'options', options, ['timeZone']);
  const { timeZone = 'UTC' } = options;
  const time = utc + zoneOffset(timeZone, utc);
  if (unit === 'week') return isoWeek(time);
  if (!Object.keys(CUT).includes(unit)) {
    refuseName('timeSeed', 'unit', 'minute, hour, day, week or month', unit);
  }
  return new Date(time).toISOString().slice(0, -CUT[unit]);
}

function isoWeek(time: number): string {
  // A week belongs to the year of its Thursday, and 1 January 1970 was a Thursday.
  const thursday = new Date(Math.floor((time + 3 * DAY) / (7 * DAY)) * 7 * DAY);
  const newYear = new Date(thursday).setUTCMonth(0, 1);
  const week = Math.floor((thursday.getTime() - newYear) / (7 * DAY)) + 1;
  return `${thursday.toISOString().slice(0, -20)}-W${String(week).padStart(2, '0')}`;
}
