// The only file that touches real time.

declare function setTimeout(callback: () => void, ms: number): unknown;
declare function clearTimeout(handle: unknown): void;

/** A longer timeout overflows, and fires at once. */
const MAX_TIMEOUT = 0x7fffffff;

/** Milliseconds on a clock that a change of the system's time does not move, where the engine has one. */
export function now(): number {
  return ((globalThis as { performance?: { now(): number } }).performance ?? Date).now();
}

/** Holds at most one timeout. */
export class Timer {
  private handle: unknown;

  /** Calls back at about the deadline: engines may be a little early, and a very long wait is cut short. */
  wakeAt(deadline: number, callback: () => void): void {
    this.cancel();
    this.handle = setTimeout(callback, Math.min(Math.max(0, Math.ceil(deadline - now())), MAX_TIMEOUT));
  }

  cancel(): void {
    if (this.handle !== undefined) clearTimeout(this.handle);
    this.handle = undefined;
  }
}
