// One play's clock and timers, on `@sinonjs/fake-timers`. That clock only says what is due. The play makes the calls,
// so that promise jobs can run between them.

import { withGlobal } from '@sinonjs/fake-timers';
import { METHOD, type Settings } from '../game';
import { completeHandle, type Handle } from './timer-handles';

/** The first of January 2026, in UTC. Digests follow from it. */
export const EPOCH = 1_767_225_600_000;

const FRAME_MS = 16;

/** So many timers at one instant show that time will never move on. */
const MAX_AT_ONCE = 10_000;

/** So many timers within one tick would take minutes over a whole check. */
const MAX_IN_TICK = 1_000_000;

/** So many readings within one tick show that a loop is waiting for the time to move. */
const MAX_READINGS = 1_000_000;

export type Callback = () => unknown;

interface Timer {
  callAt: number;
  order: number;
  readonly func: Callback & { handle?: Handle };
}

/** The part of the library's clock that we use. Its heap is the only way to move one timer. */
interface FakeClock {
  readonly now: number;
  readonly timers?: Map<number, Timer>;
  readonly timerHeap: { remove(timer: Timer): void; push(timer: Timer): void };
  setTimeout(callback: Callback, delay: number): Handle;
  setInterval(callback: Callback, delay: number): Handle;
  clearTimeout(handle: unknown): void;
  next(): void;
  reset(): void;
  setSystemTime(now: number): void;
}

/** It needs no more of a global object. A `setTimeout` that gives an object has it give handles like Node's. */
const library = withGlobal({ Date, setTimeout: () => ({}) });

let lastFrameId = 0;

export class VirtualClock {
  readonly differs = false;
  /** How many timers and frames have been asked for. */
  requests = 0;
  private readonly clock = library.createClock(EPOCH) as unknown as FakeClock;
  private elapsed = { ticks: 0, ms: 0 };
  private readings = 0;
  private readonly handles = new WeakSet<Handle>();
  private readonly due: Callback[] = [];
  private readonly frames = new Map<number, (time: number) => unknown>();
  private frameTimer: object | null = null;

  constructor(private readonly isTickFixed: boolean) {}

  date(): number {
    if (++this.readings > MAX_READINGS) refuseEndlessWait();
    return this.clock.now;
  }

  sinceOrigin(): number {
    return this.date() - EPOCH;
  }

  setTimer(kind: 'setTimeout' | 'setInterval', callback: Callback, given: unknown): Handle {
    this.requests++;
    const delay = Math.max(Math.trunc(Number(given)) || 0, kind === 'setInterval' ? 1 : 0);
    const fire: Timer['func'] = () => this.due.push(callback);
    const handle = this.clock[kind](fire, delay);
    fire.handle = completeHandle(handle, () => this.clock.clearTimeout(handle));
    this.handles.add(handle);
    return handle;
  }

  /** It takes a handle or its number. False if the timer is not one of this clock's. */
  clearTimer(given: unknown): boolean {
    const isHandle = this.handles.has(given as Handle);
    const handle = isHandle ? (given as Handle) : this.clock.timers?.get(Number(given))?.func.handle;
    handle?.close();
    return handle !== undefined;
  }

  requestFrame(callback: (time: number) => unknown): number {
    this.requests++;
    this.frames.set(++lastFrameId, callback);
    this.frameTimer ??= this.scheduleFrame();
    return lastFrameId;
  }

  cancelFrame(id: unknown): void {
    this.frames.delete(id as number);
  }

  /** A frame comes after the timers of its instant, in whatever order they were set. */
  private scheduleFrame(): object {
    const runFrame = () => {
      this.frameTimer = null;
      for (const id of this.frames.keys()) this.due.push(() => this.callFrame(id));
    };
    // Set from within the library's own call, a timer of no delay would be a millisecond late.
    const queueLast = () => this.due.push(() => void this.clock.setTimeout(runFrame, 0));
    return this.clock.setTimeout(queueLast, FRAME_MS - (this.sinceOrigin() % FRAME_MS));
  }

  private callFrame(id: number): unknown {
    const callback = this.frames.get(id);
    this.frames.delete(id);
    return callback?.(this.sinceOrigin());
  }

  /** Moves on by one tick, and gives each callback as it falls due. */
  *advance(tick: number): Iterable<Callback> {
    const ticks = this.elapsed.ticks + 1;
    // A sum of equal fractions would round otherwise than their product.
    this.elapsed = { ticks, ms: this.isTickFixed ? ticks * tick : this.elapsed.ms + tick };
    const end = EPOCH + Math.floor(this.elapsed.ms);
    this.readings = 0;
    let instant = NaN;
    let atOnce = 0;
    let inTick = 0;
    // A marker stops the clock at the end. Timers of that instant may come after it, so it is set until it is alone.
    for (let isAlone = false; !isAlone;) {
      let isReached = false;
      this.clock.setTimeout(() => (isReached = true), end - this.clock.now);
      isAlone = true;
      for (this.clock.next(); !isReached; this.clock.next()) {
        isAlone = false;
        atOnce = this.clock.now === instant ? atOnce + 1 : 0;
        instant = this.clock.now;
        if (atOnce > MAX_AT_ONCE) refuseEndlessTimer();
        if (++inTick > MAX_IN_TICK) refuseBusyTick();
        yield* this.due.splice(0);
      }
    }
  }

  dropTimers(): void {
    const { now } = this.clock;
    this.clock.reset();
    this.clock.setSystemTime(now);
    this.frames.clear();
    this.frameTimer = null;
  }

  /**
   * Gives a function that takes the time back to now. A timer that is pending both now and then is due as it is now.
   * As in a real undo, those that have fired stay gone, and those that were set meanwhile stay set.
   */
  mark(): () => void {
    const { clock, elapsed } = this;
    const { now } = clock;
    const marked = [...(clock.timers ?? [])].map(([id, { callAt, order }]) => ({ id, callAt, order }));
    return () => {
      this.elapsed = elapsed;
      clock.setSystemTime(now);
      for (const { id, ...timing } of marked) {
        const timer = clock.timers?.get(id);
        if (!timer) continue;
        clock.timerHeap.remove(timer);
        clock.timerHeap.push(Object.assign(timer, timing));
      }
      if (!this.frameTimer) return;
      clock.clearTimeout(this.frameTimer);
      this.frameTimer = this.scheduleFrame();
    };
  }
}

export function clockFor({ clock }: Settings): VirtualClock | undefined {
  return typeof clock === 'object' ? new VirtualClock(typeof clock.tick === 'number') : undefined;
}

function refuseBusyTick(): never {
  throw new RangeError(
    `${METHOD}: more than a million timers fired within one tick. Choose a shorter tick, or look for timers that multiply`,
  );
}

function refuseEndlessWait(): never {
  throw new RangeError(
    'The time was read a million times within one tick, so a loop waits for it to move, which a virtual clock does only between calls. ' +
      'How often that loop runs would depend on the machine: give it a count in place of a time limit',
  );
}

function refuseEndlessTimer(): never {
  throw new RangeError(
    `${METHOD}: more than 10,000 timers fired at one instant, so a timer with no delay sets itself for ever. ` +
      'How often it fires would depend on the machine: give it a delay, or use requestAnimationFrame',
  );
}
