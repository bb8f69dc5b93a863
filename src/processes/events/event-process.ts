import { MAX_RESULT, checkBetween, checkInteger, checkKeys, checkType } from '../../support/checks/arguments';
import { attached, refuse, refuseType } from '../../support/checks/errors';
import type { GeneratorFields } from '../../generator/generator-fields';
import { Helper } from '../../saving/helper';
import { blameSnapshot, refuseField, type Commit } from '../../saving/snapshot';
import { EventQueue, leavingAtOnce, type AbortSignalLike, type Failure } from './event-queue';
import {
  MAX_DURATION,
  checkDuration,
  drawInterval,
  readIntervalSpec,
  typicalInterval,
  type Interval,
} from './interval';
import { LiveRun } from './live-run';
import { Timeline, readTimeline, type RandomEvent } from './timeline';

/** The options of `eventProcess`. */
export interface EventProcessOptions<G> {
  /** The time between events. */
  interval: Interval<G>;
  /** End after this many events, at least 1. No limit unless given. */
  maxEvents?: number;
}

/** A function's intervals cannot be known ahead. After this many, their pace shows if a step will pass the limit. */
const EVENTS_TO_JUDGE_PACE = 0x100000;

const readInterval = (interval: Interval<never>) =>
  typeof interval === 'function' ? interval : readIntervalSpec('eventProcess', interval);

function refuseStep(ms: number): never {
  refuse('advance', 'ms', 'a step of at most 2^24 events', ms);
}

/**
 * Events at random intervals, on real timers or in game time. It comes from `poissonProcess` or `eventProcess`.
 *
 * An interval is at most 10^15 ms. A snapshot holds the count, the interval and the time left. `restore` neither starts
 * nor stops the timer, and a deep copy is stopped.
 *
 * @example
 * const meteors = rng.poissonProcess(500);
 * for (const meteor of meteors.advance(16.67)) console.log(meteor.time);
 */
export class EventProcess<G = unknown> extends Helper {
  /** @internal */
  readonly _kind = 'event-process';
  private currentInterval: Interval<never>;
  /** The interval function that a restore took away, for a later snapshot that asks for it back. */
  private displacedInterval: Interval<never> | null = null;
  private readonly maxEvents: number;
  private timeline = new Timeline();
  /** Set while it is on a real timer. */
  private live?: LiveRun;
  private isAdvancing = false;

  /** @internal */
  constructor(
    /** @internal */
    readonly _rng: GeneratorFields,
    options: EventProcessOptions<G>,
    private readonly onEvent?: (event: RandomEvent) => void,
  ) {
    super();
    checkKeys('eventProcess', 'options', options, ['interval', 'maxEvents']);
    const { interval, maxEvents = Infinity } = options;
    if (maxEvents !== Infinity) checkInteger('eventProcess', 'maxEvents', maxEvents, 1);
    if (onEvent !== undefined) checkType('eventProcess', 'onEvent', onEvent, 'function');
    this.maxEvents = maxEvents;
    this.currentInterval = readInterval(interval);
  }

  /**
   * The time between events. A new value takes effect from the next interval that is drawn.
   *
   * @example
   * rng.poissonProcess(500).interval = { distribution: 'exponential', mean: 100 };
   */
  get interval(): Interval<G> {
    return this.currentInterval as Interval<G>;
  }

  /** A bad value throws, and leaves the interval as it was. */
  set interval(interval: Interval<G>) {
    this._noteUse();
    this.currentInterval = readInterval(interval);
  }

  /**
   * Whether it is on a real timer.
   *
   * @example
   * rng.poissonProcess(500).running; // => false
   */
  get running(): boolean {
    return this.live !== undefined;
  }

  /**
   * Starts the real timer, unless it is running. After `restore` or `advance` it goes on with the time that was left;
   * after `stop` or the last event it counts from 0.
   *
   * `start` and `stop` are safe to repeat, also inside `onEvent`. The mean rate holds for very short intervals and very
   * long ones. A timer that is up to ten seconds late catches up in a burst. After a longer stall, only one missed
   * event fires.
   *
   * An error in `onEvent` surfaces as any timer's would, and the process goes on. A bad interval from your function
   * stops it.
   *
   * The fake timers of Jest, Sinon and `node:test` work. For `node:test`, mock `Date` too.
   *
   * @example
   * rng.poissonProcess(500, (event) => console.log(event.count)).start().stop();
   */
  start(): this {
    if (attached(this).running) return this;
    this._noteUse();
    if (this.isFinished()) this.timeline = new Timeline();
    const due = this.due();
    // Not enumerable, so that a deep copy of the process is stopped, and holds no half of a timer.
    Object.defineProperty(this, 'live', { enumerable: false, configurable: true, writable: true });
    const live = new LiveRun({
      due: () => this.due(),
      take: () => {
        this._noteUse();
        return this.timeline.takeAtItsTime();
      },
      isFinished: () => this.isFinished(),
      halt: (failure) => this.halt(failure),
      onEvent: (event) => this.onEvent?.(event),
    });
    this.live?.end();
    (this.live = live).resume(this.timeline.clock, due);
    return this;
  }

  /**
   * Stops the real timer, if it is running, and drops the pending event.
   *
   * @example
   * rng.poissonProcess(500).start().stop().running; // => false
   */
  stop(): this {
    if (!attached(this).running) return this;
    this.halt();
    this.timeline = new Timeline();
    return this;
  }

  /**
   * Stops it if it is running, and otherwise starts it.
   *
   * @example
   * rng.poissonProcess(500).toggle().toggle().running; // => false
   */
  toggle(): this {
    return attached(this).running ? this.stop() : this.start();
  }

  /**
   * Moves game time on, with no timer. Gives the events that fall due, up to 2^24, and calls `onEvent` for each. They are
   * the same however the time is sliced. If a function of yours throws, the next call gives all the events.
   *
   * It throws while the real timer runs. A step that would hold over 2^24 events, judged by the mean interval, is
   * refused: so many take 1.8 GB. An interval function has no known mean, so the step is judged after its first 2^20
   * events, and the rest of a refused step is dropped.
   *
   * @example
   * rng.eventProcess({ interval: () => 400 }).advance(1000).map((event) => event.time); // => [400, 800]
   */
  advance(ms: number): RandomEvent[] {
    checkBetween('advance', 'ms', ms, 0, MAX_DURATION);
    if (attached(this).running || this.isAdvancing) {
      throw new TypeError(
        `advance: the process is ${this.running ? 'on a real timer: stop it first' : 'advancing already'}`,
      );
    }
    this._noteUse();
    if (this.isFinished()) return this.timeline.unreturned.splice(0);
    const { timeline, currentInterval: interval } = this;
    const { time: start, count: countBefore } = timeline;
    if (typeof interval === 'object' && this.isTooMany(ms / typicalInterval(interval), countBefore)) refuseStep(ms);
    const events: RandomEvent[] = [];
    timeline.pass(ms);
    this.isAdvancing = true;
    try {
      // onEvent may restore the process, or hand it over to the real timer.
      while (this.timeline === timeline && !this.running && !this.isFinished() && this.due() <= timeline.clock) {
        if (events.length >= EVENTS_TO_JUDGE_PACE) {
          const partCovered = (timeline.time - start) / (timeline.clock - start) || 0;
          if (this.isTooMany((events.length + 1) / partCovered, countBefore)) {
            // The rest of the step is dropped, or every later step would be refused too.
            timeline.rewindToLastEvent();
            events.length = 0;
            refuseStep(ms);
          }
        }
        const event = timeline.take();
        events.push(event);
        this.onEvent?.(event);
      }
    } catch (error) {
      timeline.unreturned = timeline.unreturned.concat(events);
      throw error;
    } finally {
      this.isAdvancing = false;
    }
    return timeline.unreturned.length > 0 ? timeline.unreturned.splice(0).concat(events) : events;
  }

  /**
   * The events, for `for await`. The loop starts the process, and leaving it stops the process. It ends without an error
   * at `stop`, after the last event, or when the signal aborts.
   *
   * Events queue up while the loop's body is busy.
   *
   * @example
   * const process = rng.eventProcess({ interval: { distribution: 'exponential', mean: 5 }, maxEvents: 3 });
   * for await (const event of process.events()) console.log(event.count);
   */
  events(options: { signal?: AbortSignalLike } = {}): AsyncIterableIterator<RandomEvent> {
    checkKeys('events', 'options', options, ['signal']);
    const { signal } = options;
    if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
      refuseType('events', 'signal', 'an AbortSignal', signal);
    }
    const queue = new EventQueue();
    // A queue that is not listed belongs to a run that is over or has not begun, and must not stop another.
    const leave = () => void (this.live?.queues.has(queue) && this.stop());
    return leavingAtOnce(attached(this).iterate(queue, leave, signal), leave);
  }

  private async *iterate(
    queue: EventQueue,
    leave: () => void,
    signal?: AbortSignalLike,
  ): AsyncIterableIterator<RandomEvent> {
    if (signal?.aborted) return;
    this.start().live!.queues.add(queue);
    signal?.addEventListener('abort', leave);
    try {
      yield* queue.drain(signal);
    } finally {
      signal?.removeEventListener('abort', leave);
      leave();
    }
  }

  private isFinished(): boolean {
    return this.timeline.count >= this.maxEvents;
  }

  private due(): number {
    return this.timeline.due(() => this.drawDelay());
  }

  private drawDelay(): number {
    const interval = this.currentInterval;
    if (typeof interval === 'object') return drawInterval(this._rng._stream.source(), interval);
    const delay = interval(this._rng as never);
    checkDuration('eventProcess', "the interval function's result", delay);
    return delay;
  }

  private isTooMany(expectedEvents: number, countBefore: number): boolean {
    return expectedEvents > MAX_RESULT && this.maxEvents - countBefore > MAX_RESULT;
  }

  private halt(failure?: Failure): void {
    this.timeline.rewindToLastEvent();
    this.live?.end(failure);
    this.live = undefined;
  }

  /** @internal */
  override _given(): unknown {
    return [this.onEvent, typeof this.currentInterval === 'function' && this.currentInterval];
  }

  /** @internal */
  _summary(): Record<string, unknown> {
    return { count: this.timeline.count, running: this.running };
  }

  /** @internal */
  _content(): unknown {
    return String(this.maxEvents);
  }

  /** @internal */
  _state(): Record<string, unknown> {
    const { timeline, currentInterval: interval } = this;
    const state = { ...timeline.save(), interval: typeof interval === 'object' ? { ...interval } : 'custom' };
    if (!this.live) return state;
    // An overdue event is saved as due now, so that a stall does not come back as a burst.
    const clock = Math.min(this.live.timer!.now(), timeline.time + (timeline.delay ?? 0));
    return { ...state, clock: Math.max(clock, 0), carry: 0 };
  }

  /** @internal */
  _read(data: Record<string, unknown>): Commit {
    const timeline = readTimeline(data);
    const custom = typeof this.currentInterval === 'function' ? this.currentInterval : this.displacedInterval;
    if (data.interval === 'custom' && !custom) {
      refuseField('interval', 'passed again, as the interval function of this process', data.interval);
    }
    const interval =
      data.interval === 'custom'
        ? custom!
        : blameSnapshot("The snapshot's interval is unusable", () => readIntervalSpec('restore', data.interval));
    return () => {
      this.timeline = timeline;
      this.currentInterval = interval;
      this.displacedInterval = custom;
      if (!this.live) return;
      if (this.isFinished()) return this.halt();
      // The timer does any drawing, since restoreAll may not have restored the generator yet.
      this.live.resume(timeline.clock, timeline.time + (timeline.delay ?? 0));
    };
  }
}
