import { isSameList } from '../support/lists/list-tools';
import type { BaseSource } from '../sources/base-source';
import type { FirstDraw } from './first-draw';

/** Draws that were made and taken back: how many, and the source's states before and after them. */
interface Preview {
  count: number;
  readonly from: number[];
  to: number[];
}

/** The first draws of a stream's new helpers, which are still to be made. See {@link FirstDraw}. */
export class PendingDraws {
  /** Whether a helper has given away what one of them will be. */
  declare readonly isShown?: true;
  private readonly draws: FirstDraw<unknown>[] = [];
  private lastPreview: Preview | null = null;

  add(draw: FirstDraw<unknown>): void {
    this.draws.push(draw);
  }

  /** The mark is not enumerable, so that a test which compares two decks cannot tell which was peeked at. */
  noteShown(): void {
    if (!this.isShown) Object.defineProperty(this, 'isShown', { value: true });
  }

  forgetPreview(): void {
    this.lastPreview = null;
  }

  /** The state that they lead to from this one, if all have been previewed from it. */
  outcomeFrom(state: number[]): number[] | null {
    const preview = this.lastPreview;
    return preview?.count === this.draws.length && isSameList(preview.from, state) ? preview.to : null;
  }

  /** Makes the draws and puts the source back. Gives the state that they lead to. */
  preview(source: BaseSource): number[] {
    const from = source.getState();
    // The user may have stepped a source object of their own since the last preview.
    if (!this.lastPreview || !isSameList(this.lastPreview.from, from)) this.lastPreview = { count: 0, from, to: from };
    const preview = this.lastPreview;
    source.setState(preview.to);
    for (const draw of this.draws.slice(preview.count)) if (draw.isPending) draw.make(source.forCall());
    preview.count = this.draws.length;
    preview.to = source.getState();
    source.setState(from);
    return preview.to;
  }

  /** Makes the draws for good. */
  flush(source: BaseSource): void {
    const isPreviewed = this.lastPreview !== null;
    if (isPreviewed) source.setState(this.outcomeFrom(source.getState()) ?? this.preview(source));
    for (const draw of this.draws) {
      if (draw.isPending && !isPreviewed) draw.make(source.forCall());
      draw.isPending = false;
    }
  }
}
