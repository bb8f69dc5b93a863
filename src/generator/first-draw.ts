import { currentTrial } from '../saving/trial';
import type { BaseSource } from '../sources/base-source';

/** What a {@link FirstDraw} asks of the stream that it waits on. */
interface DrawQueue {
  defer(draw: FirstDraw<unknown>): void;
  show(): void;
  flush(): void;
  forgetPreview(): void;
}

/**
 * The draws that a new helper needs ready, so that its `peek` is free of effects. They are deferred: the stream makes
 * them, in order, before it is next drawn from. A helper that is restored before then cancels them, so rebuilding
 * helpers on a loaded generator leaves that generator where it was.
 */
export abstract class FirstDraw<T> {
  isPending = true;
  private readonly trial = currentTrial();
  private result: T | null = null;
  private failure: { error: unknown; isReported: boolean } | null = null;

  constructor(private readonly stream: DrawQueue) {
    stream.defer(this);
  }

  protected abstract draw(source: BaseSource): T;

  /** Called by the stream, which must not throw a helper's error at whoever happens to draw next. */
  make(source: BaseSource): void {
    try {
      this.result = this.draw(source);
      this.failure = null;
    } catch (error) {
      this.failure = { error, isReported: false };
    }
  }

  /** What the draws give, without moving the stream. */
  peek(): T {
    if (this.isPending) this.stream.show();
    if (this.failure) throw this.failure.error;
    return this.result!;
  }

  /** Makes the draws. If they failed, it throws once, and then gives null so that the helper can try anew. */
  take(): T | null {
    if (this.isPending) this.stream.flush();
    if (!this.failure) return this.result;
    if (this.failure.isReported) return null;
    this.failure.isReported = true;
    throw this.failure.error;
  }

  cancel(): void {
    // A restore that is only being tried will be undone, but a pending draw cannot be put back.
    if (currentTrial() !== null && currentTrial() !== this.trial) return;
    if (this.isPending) this.stream.forgetPreview();
    this.isPending = false;
  }
}
