// How a run learns what happens to its generators, and reports the helpers on them that it does not save.

import type { SaveableData } from '../../saving/saveable';
import type { UsedHelper, Watcher } from '../../saving/watcher';
import { KINDS } from '../kinds';
import type { Part } from '../parts/find-parts';
import type { Monitor } from './monitor';

export class Watch implements Watcher {
  constructor(
    readonly name: string,
    readonly monitor: Monitor,
  ) {}

  get isReleased(): boolean {
    return false;
  }

  /** Whether a save or restore has passed it over since it was released. Its use then has a report of its own. */
  protected get isStale(): boolean {
    return false;
  }

  noteAccess(): void {}

  noteOrigin(): void {}

  noteChange(): void {
    this.monitor.refuseIfBuilding(this.name);
    this.noteAccess();
  }

  /** A run saves and restores each of its parts, so only a helper that is none can be used on both sides of that. */
  noteUse({ _kind: kind, _lastUse: lastUse }: UsedHelper): void {
    this.noteChange();
    const { checkpoints } = this.monitor;
    if (lastUse.at === checkpoints) return;
    if (lastUse.at >= 0 && !this.isStale) {
      this.monitor.report(
        `Run: a ${kind} that draws from ${this.name} is no part of the run, so its state is not saved. ` +
          `Make it in build, or during play with run.keep(...labels, (rng) => rng.${KINDS[kind].method}(...))`,
      );
    }
    lastUse.at = checkpoints;
  }
}

/** Who watches a part's stream, or the part itself if it is a `saveable`. */
export function watcherOf({ kind, object, rng }: Part): Watcher | null {
  if (rng) return rng._stream.watcher;
  return kind === 'saveable' ? (object as SaveableData<unknown>)._heldBy : null;
}

export function putUnderWatch({ kind, object, rng }: Part, watch: Watch): void {
  if (rng) rng._stream.watcher = watch;
  if (kind === 'saveable') (object as SaveableData<unknown>)._heldBy = watch;
}
