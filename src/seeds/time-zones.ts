import { checkType } from '../support/checks/arguments';
import { refuseValue } from '../support/checks/errors';

const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];

/** Neither is there on every engine. */
function hasIntl(): boolean {
  return typeof Intl === 'object' && typeof Intl?.DateTimeFormat?.prototype?.formatToParts === 'function';
}

function clockIn(timeZone: string): Intl.DateTimeFormat {
  const advice = "an offset such as '+09:00'";
  if (!hasIntl()) refuseValue('timeSeed', 'timeZone', `${advice}, since this engine has no Intl`, timeZone);
  try {
    const digits = 'numeric';
    return new Intl.DateTimeFormat('en-US', {
      timeZone,
      hour12: false,
      weekday: 'short',
      hour: digits,
      minute: digits,
      second: digits,
    });
  } catch {
    refuseValue('timeSeed', 'timeZone', `an IANA name such as 'Asia/Tokyo', or ${advice}`, timeZone);
  }
}

/** The milliseconds by which a zone's clocks are ahead of UTC at a time. */
export function zoneOffset(timeZone: string, time: number): number {
  checkType('timeSeed', 'timeZone', timeZone, 'string');
  if (/^(UTC|Z)$/i.test(timeZone)) return 0;
  const offset = /^([-+\u2212])([01]\d|2[0-3])(?::?([0-5]\d))?$/.exec(timeZone);
  if (offset) return (offset[1] === '+' ? 60_000 : -60_000) * (60 * Number(offset[2]) + Number(offset[3] ?? 0));

  // The weekday stands in for the date, whose eras and calendars differ between engines.
  const local = Object.fromEntries(
    clockIn(timeZone)
      .formatToParts(time)
      .map(({ type, value }) => [type, value]),
  );
  const utc = new Date(time);
  const days = ((WEEKDAYS.indexOf(local.weekday) - utc.getUTCDay() + 8) % 7) - 1;
  // Some engines write midnight as 24.
  const hours = 24 * days + (Number(local.hour) % 24) - utc.getUTCHours();
  const minutes = 60 * hours + Number(local.minute) - utc.getUTCMinutes();
  return 1000 * (60 * minutes + Number(local.second) - utc.getUTCSeconds());
}
