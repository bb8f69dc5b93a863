import type { RandomEvent } from './timeline';

/** The part of an `AbortSignal` that is used, so that the types need neither the DOM's nor Node's. */
export interface AbortSignalLike {
  /** Whether it has been aborted. */
  readonly aborted: boolean;
  /** Subscribes to the abort. */
  addEventListener(type: 'abort', listener: () => void): void;
  /** Unsubscribes. */
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** Holds events for a `for await` loop until it is ready for them. */
export class EventQueue {
  private waiting: RandomEvent[] = [];
  private wake?: () => void;
  private failure?: { error: unknown };
  isClosed = false;

  push(event: RandomEvent): void {
    this.waiting.push(event);
    this.wake?.();
  }

  close(failure?: { error: unknown }): void {
    this.isClosed = true;
    this.failure = failure;
    this.wake?.();
  }

  /** Every event pushed before the close, unless the signal aborts first. */
  async *drain(signal?: AbortSignalLike): AsyncIterableIterator<RandomEvent> {
    while (this.waiting.length > 0 || !this.isClosed) {
      if (this.waiting.length === 0) await new Promise<void>((resolve) => (this.wake = resolve));
      for (const event of this.waiting.splice(0)) {
        if (signal?.aborted) return;
        yield event;
      }
    }
    if (this.failure) throw this.failure.error;
  }
}
