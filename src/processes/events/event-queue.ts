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

export interface Failure {
  error: unknown;
}

/** Holds events for a `for await` loop until it is ready for them. */
export class EventQueue {
  private waiting: RandomEvent[] = [];
  private wake?: () => void;
  private failure?: Failure;
  isClosed = false;

  push(event: RandomEvent): void {
    this.waiting.push(event);
    this.wake?.();
  }

  close(failure?: Failure): void {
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

/** A generator that is waiting puts `return` and `throw` behind its next result. This calls `leave` at once. */
export function leavingAtOnce<T>(iterator: AsyncIterableIterator<T>, leave: () => void): AsyncIterableIterator<T> {
  for (const name of ['return', 'throw'] as const) {
    const method = iterator[name]!;
    iterator[name] = (value: unknown) => (leave(), method.call(iterator, value));
  }
  return iterator;
}
