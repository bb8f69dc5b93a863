import { cacheOf } from '../../saving/cache';
import { Watch } from '../reports/watch';

interface Owner {
  noteAccess(): void;
}

/**
 * What the objects of a kept group or a named stream hold of their run. The link to their owner is hidden, or a test that
 * compares two goblins would compare their whole runs. A deep copy lacks that link until its run is next used.
 */
export class KeptWatch extends Watch {
  /** The owner once the run has forgotten it, since nothing could then link it again. */
  forgotten: Owner | null = null;
  /** The count of saves and restores when the run let go. */
  private releasedAt: number | null = null;
  private wasUsedUnlinked = false;

  private get link() {
    return cacheOf(this, () => ({ owner: null as Owner | null }));
  }

  override get isReleased(): boolean {
    return this.releasedAt !== null;
  }

  protected override get isStale(): boolean {
    return this.isReleased && this.releasedAt !== this.monitor.checkpoints;
  }

  linkTo(owner: Owner): void {
    this.link.owner = owner;
    if (!this.wasUsedUnlinked) return;
    this.wasUsedUnlinked = false;
    owner.noteAccess();
  }

  release(): void {
    this.releasedAt = this.monitor.checkpoints;
  }

  override noteAccess(): void {
    if (this.isStale) this.reportUse('was released');
    if (this.isReleased) return;
    const watch = pastReadonlyView(this);
    const owner = watch.forgotten ?? watch.link.owner;
    if (owner) owner.noteAccess();
    else watch.wasUsedUnlinked = true;
  }

  reportUse(what: string): void {
    const advice = 'ask run.keep or run.stream for it again';
    this.monitor.report(
      `Run: ${this.name} ${what}, so it is not saved, but it is still in use: ${advice}`,
      `use of ${this.name}`,
    );
  }
}

/** Vue's `readonly` refuses and warns of each write, also of one that only notes a read. */
function pastReadonlyView<T extends object>(view: T): T {
  const { __v_isReadonly: isReadonly, __v_raw: target } = view as { __v_isReadonly?: boolean; __v_raw: T };
  return isReadonly ? target : view;
}
