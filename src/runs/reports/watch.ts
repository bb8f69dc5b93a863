// How a run hears what happens to its generators, and reports the state that falls outside it.

import { warn } from '../../checks/errors';
import { Stream } from '../../generator/stream';
import type { Watcher, UsedHelper } from '../../saving/watcher';
import { SaveableData } from '../../saving/saveable';
import type { Part } from '../parts/find-parts';
import { ROOT_NAME } from '../parts/names';

/** What all the custodies of one run share. It is sealed, so that a reactive proxy does not take its counts for state. */
export class Monitor {
  /** The saves and restores so far. */
  checkpoints = 0;
  /** The name of the kept group that is being built, if one is. */
  building: string | null = null;
  /** In a copy, the parts and streams of the run that was copied. */
  originals: WeakSet<object> | null = null;
  private readonly reported = new Set<string>();

  constructor(public onUnsaved: ((message: string) => void) | undefined) {
    Object.seal(this);
  }

  /** Tells of each cause once. */
  report(message: string, cause = message): void {
    if (this.reported.has(cause)) return;
    this.reported.add(cause);
    const { onUnsaved } = this;
    if (onUnsaved) onUnsaved(message);
    else warn(message);
  }

  /** A kept group is built again after a load, when everything else has moved on. */
  refuseIfBuilding(used: string): void {
    if (this.building !== null) refuseBorrowing(this.building, used);
  }
}

export function refuseBorrowing(group: string, used: string): never {
  throw new TypeError(
    `keep: the build of ${group} uses ${used}, so no load could make it again: use only the generator that build is given`,
  );
}

const methodOf = (kind: string) =>
  kind.replace('weighted-', '').replace(/-(.)/, (_, letter: string) => letter.toUpperCase());

/** Watches over one stream, or all those of a kept group. */
export class Watch implements Watcher {
  /** If so, all that it watches is as it began, and saves and restores pass it over. */
  isAsleep = false;
  /** The count of checkpoints when the run let go, or -1. */
  private releasedAt = -1;

  /** @param awake Holds this name whenever it is not asleep. */
  constructor(
    readonly name: string,
    readonly monitor: Monitor,
    private readonly awake?: Set<string>,
  ) {}

  get isReleased(): boolean {
    return this.releasedAt >= 0;
  }

  /** Whether a save or restore has passed over what it watches. */
  private get isStale(): boolean {
    return this.isReleased && this.monitor.checkpoints !== this.releasedAt;
  }

  sleep(streams: Stream[]): void {
    this.isAsleep = true;
    this.awake!.delete(this.name);
    for (const stream of streams) stream.alert();
  }

  release(streams: Stream[]): void {
    this.sleep(streams);
    this.releasedAt = this.monitor.checkpoints;
  }

  wake(): void {
    if (this.isReleased) return this.reportIfStale();
    if (!this.isAsleep) return;
    this.isAsleep = false;
    this.awake!.add(this.name);
  }

  noteChange(): void {
    this.monitor.refuseIfBuilding(this.name);
    this.wake();
  }

  noteOrigin(): void {}

  /** A run saves and restores each of its parts, so only a helper that is none can be used on both sides of that. */
  noteUse(helper: UsedHelper): void {
    this.noteChange();
    const { _kind: kind, _lastUse: lastUse } = helper;
    const { checkpoints } = this.monitor;
    if (lastUse.at === checkpoints) return;
    if (lastUse.at >= 0 && !this.isStale) {
      this.monitor.report(
        `Run: a ${kind} that draws from ${this.name} is no part of the run, so its state is not saved. ` +
          `Make it in build, or during play with run.keep(...labels, (rng) => rng.${methodOf(kind)}(...))`,
      );
    }
    lastUse.at = checkpoints;
  }

  private reportIfStale(): void {
    if (!this.isStale) return;
    this.monitor.report(
      `Run: ${this.name} was released, so it is not saved, but it is still in use: ask run.keep or run.stream for it again`,
    );
  }
}

/** Watches over the root, which the run's streams follow when it is reseeded. */
export class RootWatch extends Watch {
  constructor(
    monitor: Monitor,
    private readonly streams: { followRoot(): void },
  ) {
    super(ROOT_NAME, monitor);
  }

  override noteOrigin(): void {
    this.streams.followRoot();
  }
}

/** Puts a part under watch, unless it is already. */
export function putUnderWatch({ name, kind, object, rng }: Part, watchFor: (name: string) => Watch): void {
  if (rng) rng._stream.watcher ??= watchFor(name);
  if (kind === 'saveable') (object as SaveableData<unknown>)._heldBy ??= watchFor(name);
}
