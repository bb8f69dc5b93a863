import { integerField, numberField, recordsField } from '../../saving/snapshot';

/** One event of an event process. */
export interface RandomEvent {
  /** Its place since the last start, from 0. */
  count: number;
  /** The interval before it, in milliseconds. */
  delay: number;
  /** The sum of the intervals so far, in milliseconds. */
  time: number;
}

/** If so many intervals are all shorter than the wait so far, the event is overdue, and comes at once. */
const MAX_REDRAWS = 10_000;

/** Where a process stands in its own time, whether a game loop or a timer moves it. */
export class Timeline {
  /** The events so far. */
  count = 0;
  /** When the last of them was due. */
  time = 0;
  /** The interval after it, or null until that is drawn. */
  delay: number | null = null;
  /** How long that interval is known to be at least, if it was taken back to be drawn anew. */
  waited = 0;
  /** The present. */
  clock = 0;
  /** What rounding has taken from the clock. */
  carry = 0;
  /** The events of a step that threw, for the next step to give. */
  unreturned: RandomEvent[] = [];

  /** Adds with Knuth's two-sum, so that many small steps reach the same present as one large step. */
  pass(ms: number): void {
    const sum = this.clock + ms;
    const added = sum - this.clock;
    const lost = this.clock - (sum - added) + (ms - added) + this.carry;
    this.clock = sum + lost;
    this.carry = lost - (this.clock - sum);
  }

  rewindToLastEvent(): void {
    this.clock = this.time;
    this.carry = 0;
  }

  /** When the next event is due. */
  due(drawDelay: () => number): number {
    return this.time + (this.delay ??= this.waited > 0 ? this.longerDelay(drawDelay) : drawDelay());
  }

  private longerDelay(drawDelay: () => number): number {
    const { waited } = this;
    let delay = 0;
    for (let tries = 0; tries < MAX_REDRAWS && delay <= waited; tries++) delay = drawDelay();
    this.waited = 0;
    return Math.max(delay, waited);
  }

  /** Takes the event that `due` has placed. */
  take(): RandomEvent {
    const delay = this.delay!;
    this.delay = null;
    return { count: this.count++, delay, time: (this.time += delay) };
  }

  /** The same on a real timer, which keeps a clock of its own. */
  takeAtItsTime(): RandomEvent {
    const event = this.take();
    this.rewindToLastEvent();
    return event;
  }

  save(): Record<string, unknown> {
    const { count, time, delay, waited, clock, carry, unreturned } = this;
    const fields: Record<string, unknown> = { count, time, delay, clock, carry };
    if (waited > 0) fields.waited = waited;
    if (unreturned.length > 0) fields.unreturned = unreturned.map((event) => ({ ...event }));
    return fields;
  }
}

export function readTimeline(data: Record<string, unknown>): Timeline {
  const timeline = new Timeline();
  timeline.count = integerField('count', data.count);
  timeline.time = numberField('time', data.time, 0);
  timeline.delay = (data.delay ?? null) === null ? null : numberField('delay', data.delay, 0);
  timeline.waited = numberField('waited', data.waited ?? 0, 0);
  // Once an interval is drawn, the clock cannot pass its end without the event being taken.
  timeline.clock = numberField(
    'clock',
    data.clock,
    0,
    timeline.delay === null ? undefined : timeline.time + timeline.delay,
  );
  const rounding = timeline.clock * Number.EPSILON;
  timeline.carry = numberField('carry', data.carry, -rounding, rounding);
  timeline.unreturned = recordsField('unreturned', data.unreturned).map(({ count, delay, time }) => ({
    count: integerField('unreturned', count),
    delay: numberField('unreturned', delay, 0),
    time: numberField('unreturned', time, 0),
  }));
  return timeline;
}
