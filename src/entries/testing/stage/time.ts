// The ways to read the time. They all go through one `Time`, and so agree.

import type { Time } from './conditions';
import type { Holder, Method, Patches } from './patches';
import { runningConditions, spyFor, spyOn } from './spy';

const DAY = 86_400_000;

/** A day, an hour, a minute, a second and a little. Two plays come so soon after each other that a game would see one time. */
const LEAP_MS = 90_061_007;

/** With the first leap, this changes the year, the month, the week and its day. */
export const HEAD_START_MS = 403 * DAY;

/** It leaps ahead at the start, and again at each step. */
export function leapingTime(play: { readonly step: number }): Time {
  const later = (real: number) => real + HEAD_START_MS + (play.step + 2) * LEAP_MS;
  return { date: later, sinceOrigin: later, differs: true };
}

const reading = (call: string) => ({
  under: 'time' as const,
  suspect: (_args: unknown[], _result: unknown, time: Time) => time.differs && call,
});

export function watchTime(patches: Patches, realm: Holder, origin: number): void {
  const RealDate = realm.Date as DateConstructor;
  const now = (time: Time) => time.date(RealDate.now());
  if (!patches.has(RealDate)) watchDate(patches, realm, RealDate);
  watchFormats(patches, realm.Intl as typeof Intl | undefined, now);
  watchTemporal(patches, realm.Temporal as Temporal | undefined, now);
  spyOn(patches, realm.performance, 'now', {
    ...reading('performance.now'),
    answer: (time, original) => time.sinceOrigin(original() as number) - origin,
  });
}

function watchDate(patches: Patches, realm: Holder, RealDate: DateConstructor): void {
  const realNow = RealDate.now.bind(RealDate);
  const called = spyFor(RealDate as Method, undefined, {
    ...reading('Date()'),
    answer: (time) => String(new RealDate(time.date(realNow()))),
  });
  const spy: Method = new Proxy(called, {
    construct(_, args: unknown[], Class) {
      const conditions = args.length === 0 ? runningConditions() : null;
      const log = conditions?.time?.differs ? conditions.log : undefined;
      if (log) log.current = log.paths.here();
      log?.note('new Date()', log.current);
      const given = conditions?.time ? [conditions.time.date(realNow())] : args;
      return Reflect.construct(RealDate, given, Class === spy ? RealDate : Class) as object;
    },
  });
  spyOn(patches, RealDate, 'now', { ...reading('Date.now'), answer: (time) => time.date(realNow()) });
  patches.replace(realm, 'Date', spy);
  // So that `value.constructor === Date` still holds.
  if (RealDate.prototype.constructor === RealDate) {
    patches.replace(RealDate.prototype as unknown as Holder, 'constructor', spy);
  }
}

function watchFormats(patches: Patches, intl: typeof Intl | undefined, now: (time: Time) => number): void {
  const prototype = intl?.DateTimeFormat.prototype;
  if (!prototype) return;
  const spying = {
    under: 'time' as const,
    suspect: ([date]: unknown[], _: unknown, time: Time) => date === undefined && time.differs && 'Intl.DateTimeFormat',
    answer: (time: Time, format: Method, [date]: unknown[]) => format(date === undefined ? now(time) : date),
  };
  spyOn(patches, prototype, 'formatToParts', spying);
  patches.replaceGetter(prototype, 'format', (format) => spyFor(format as Method, undefined, spying));
}

interface Temporal {
  Now: { timeZoneId(): string };
  Instant: { fromEpochMilliseconds(ms: number): { toZonedDateTimeISO(zone: unknown): Record<string, Method> } };
}

/** What each reading of `Temporal.Now` asks of the zoned time. */
const TEMPORAL_READINGS = {
  instant: 'toInstant',
  zonedDateTimeISO: null,
  plainDateTimeISO: 'toPlainDateTime',
  plainDateISO: 'toPlainDate',
  plainTimeISO: 'toPlainTime',
};

function watchTemporal(patches: Patches, temporal: Temporal | undefined, now: (time: Time) => number): void {
  if (!temporal) return;
  for (const [name, convert] of Object.entries(TEMPORAL_READINGS)) {
    spyOn(patches, temporal.Now, name, {
      ...reading(`Temporal.Now.${name}`),
      answer(time, _, [zone = temporal.Now.timeZoneId()]) {
        const zoned = temporal.Instant.fromEpochMilliseconds(now(time)).toZonedDateTimeISO(zone);
        return convert ? zoned[convert]() : zoned;
      },
    });
  }
}
