// The only file that touches real time.

declare function setTimeout(callback: () => void, ms: number): unknown;
declare function clearTimeout(handle: unknown): void;

/** A longer timeout overflows, and fires at once. */
const MAX_TIMEOUT = 0x7fffffff;

/** Real timeouts in a row can run ahead of the clock by their rounding, and no further. */
const MAX_REAL_LEAD = 2;

/** Milliseconds on a clock that a change of the system's time does not move, where the engine has one. */
function systemNow(): number {
  return ((globalThis as { performance?: { now(): number } }).performance ?? Date).now();
}

/** The mock timers of `node:test` jump to the end of a tick and then fire, which only their `Date` shows. */
function mockedNow(): number {
  return (Date as { isMock?: boolean }).isMock ? Date.now() : NaN;
}

/**
 * A clock that starts at a given time, and holds at most one timeout. Fake timers often leave the system's clock alone,
 * so the timeouts that have fired are added up too, and count in its place once they are clearly ahead of it.
 */
export class Timer {
  private handle: unknown;
  private readonly systemStart = systemNow();
  private waited = 0;
  /** How long the last timeout really took. */
  lastWait = 0;

  constructor(private start: number) {}

  get isFake(): boolean {
    return this.waited > systemNow() - this.systemStart + MAX_REAL_LEAD;
  }

  now(): number {
    return this.start + (this.isFake ? this.waited : systemNow() - this.systemStart);
  }

  turnBack(ms: number): void {
    this.start -= ms;
  }

  /** Calls back at about the deadline: engines may be a little early, and a very long wait is cut short. */
  wakeAt(deadline: number, callback: () => void): void {
    this.cancel();
    const [before, mockedBefore] = [this.now(), mockedNow()];
    const ms = Math.min(Math.max(0, Math.ceil(deadline - before)), MAX_TIMEOUT);
    this.handle = setTimeout(() => {
      this.waited += Math.max(ms, mockedNow() - mockedBefore || 0);
      this.lastWait = this.now() - before;
      callback();
    }, ms);
  }

  cancel(): void {
    if (this.handle !== undefined) clearTimeout(this.handle);
    this.handle = undefined;
  }
}
