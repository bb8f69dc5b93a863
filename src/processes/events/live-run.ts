// An event process's stretch on a real timer, from a start to the next stop.

import type { EventQueue, Failure } from './event-queue';
import type { RandomEvent } from './timeline';
import { Timer } from './timer';

/** What a live run needs of its process. */
export interface LiveProcess {
  /** When the next event is due. It draws the interval if need be, and may throw. */
  due(): number;
  take(): RandomEvent;
  isFinished(): boolean;
  /** Ends the run, by calling its `end`. */
  halt(failure?: Failure): void;
  onEvent?(event: RandomEvent): void;
}

/** A timer that is later than this has slept, and does not catch up. A background tab wakes once a second. */
const STALL_MS = 10_000;

/** However short the intervals, a wake gives the event loop its turn. After a longer wait it has more to catch up. */
const eventsPerWake = (waitedMs: number) => Math.min(Math.max(1000, 100 * waitedMs), 100_000);

export class LiveRun {
  readonly queues = new Set<EventQueue>();
  /** Replaced by a restore, and null once the run has ended. */
  timer: Timer | null = null;

  constructor(private readonly process: LiveProcess) {}

  /** Sets the clock, and waits for `due`. */
  resume(clock: number, due: number): void {
    this.timer?.cancel();
    const timer = (this.timer = new Timer(clock));
    timer.wakeAt(due, () => this.wake(timer));
  }

  end(failure?: Failure): void {
    this.timer?.cancel();
    this.timer = null;
    for (const queue of this.queues) queue.close(failure);
  }

  private wake(timer: Timer): void {
    const { process } = this;
    // The user's functions may stop, restart or restore the process, each of which brings another timer.
    const hasNext = () => this.timer === timer && this.drawOrHalt() && this.timer === timer;
    const isDueBy = (time: number) => hasNext() && process.due() <= time;
    try {
      let present = timer.now();
      // After a stall the pending event still fires, or a tab that is woken rarely would never see one.
      if (!timer.isFake && isDueBy(present - STALL_MS)) {
        timer.turnBack(present - process.due());
        present = process.due();
      }
      for (let left = eventsPerWake(timer.lastWait); left > 0 && isDueBy(present); left--) {
        const event = process.take();
        for (const queue of this.queues) queue.push({ ...event });
        if (process.isFinished()) process.halt();
        process.onEvent?.(event);
      }
    } finally {
      if (hasNext()) timer.wakeAt(process.due(), () => this.wake(timer));
    }
  }

  /** With no interval there is nothing to wait for. The error goes to the loops that are listening, if there are any. */
  private drawOrHalt(): boolean {
    try {
      this.process.due();
      return true;
    } catch (error) {
      const hasListener = this.timer !== null && this.queues.size > 0;
      this.process.halt({ error });
      if (hasListener) return false;
      throw error;
    }
  }
}
