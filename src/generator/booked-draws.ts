import { isSameList } from '../support/lists/list-tools';
import type { BaseSource } from '../sources/base-source';
import type { FirstDraw } from './first-draw';

/** Draws that were made and taken back: how many, and the source's states before and after them. */
interface Rehearsal {
  count: number;
  readonly from: number[];
  to: number[];
}

/** The first draws of a stream's new helpers, which are still to be made. See {@link FirstDraw}. */
export class BookedDraws {
  private readonly draws: FirstDraw<unknown>[] = [];
  private rehearsal: Rehearsal | null = null;

  add(draw: FirstDraw<unknown>): void {
    this.draws.push(draw);
  }

  forgetRehearsal(): void {
    this.rehearsal = null;
  }

  /** The state that they lead to from this one, if all have been rehearsed from it. */
  outcomeFrom(state: number[]): number[] | null {
    const { rehearsal } = this;
    return rehearsal?.count === this.draws.length && isSameList(rehearsal.from, state) ? rehearsal.to : null;
  }

  /** Makes the draws and puts the source back. Gives the state that they lead to. */
  rehearse(source: BaseSource): number[] {
    const from = source.getState();
    // The user may have stepped a source object of their own since the last rehearsal.
    if (!this.rehearsal || !isSameList(this.rehearsal.from, from)) this.rehearsal = { count: 0, from, to: from };
    const { rehearsal } = this;
    source.setState(rehearsal.to);
    for (const draw of this.draws.slice(rehearsal.count)) if (draw.isBooked) draw.make(source.forCall());
    rehearsal.count = this.draws.length;
    rehearsal.to = source.getState();
    source.setState(from);
    return rehearsal.to;
  }

  /** Makes the draws for good. */
  settle(source: BaseSource): void {
    const isRehearsed = this.rehearsal !== null;
    if (isRehearsed) source.setState(this.outcomeFrom(source.getState()) ?? this.rehearse(source));
    for (const draw of this.draws) {
      if (draw.isBooked && !isRehearsed) draw.make(source.forCall());
      draw.isBooked = false;
    }
  }
}
