import { generatorOn, type CoreGenerator } from '../../generator/core-generator';
import { forkFor, keyOf, type Origin, type Stream } from '../../generator/stream';
import { isSameList } from '../../support/lists/list-tools';
import { cacheOf } from '../../saving/cache';
import { isSameJson } from '../../saving/json-copy';
import { deriverOf } from '../../seeds/derivers';
import { builtInAlgorithm } from '../../sources/built-in';
import { kindOf } from '../kinds';
import { contentsOf } from '../parts/content';
import { isUnchanged, type Found, type Layout, type Part } from '../parts/find-parts';
import { keptName } from '../parts/names';
import { PartSet } from '../parts/part-set';
import { refuseBorrowing } from '../reports/monitor';
import { findSharing } from '../reports/sharing';
import { putUnderWatch, watcherOf } from '../reports/watch';
import { SealedKept, type KeptData, type KeptStart } from '../snapshots/kept-snapshot';
import type { PartSetData } from '../snapshots/parts-snapshot';
import { hashOf } from '../tracing/hash-of';
import { Kept, type KeptRegistry, type MaybeDirty } from './registry';

export type Build<G> = (rng: G) => unknown;

/** What the kept groups of one run have in common. */
export interface KeptContext<G extends CoreGenerator> {
  readonly main: PartSet<G>;
  readonly origin: Origin;
  readonly registry: KeptRegistry<KeptGroup<G>>;
  /** What new groups derive from in place of the run's seed, in a run from `copy({ reseed })`. */
  readonly salt: string | undefined;
}

const whenReported = ({ kind }: Part) => (kind === 'own' ? 'never' : (kindOf(kind)?.reportsChanges ?? 'always'));

/** The user's code may move a source that it handed in, or one of its own algorithm. */
function canChangeUntracked({ isSourceShared, origin, rawSource }: Stream): boolean {
  return isSourceShared || !(builtInAlgorithm(rawSource.name) || origin.algorithm?.deriver);
}

function startOf(origin: Origin, labels: string[], salt?: string): Stream {
  if (salt === undefined) return forkFor('keep', origin, labels);
  return forkFor('keep', { ...origin, key: deriverOf(origin).hash(salt), worldKey: keyOf(origin) }, labels);
}

const emptyCache = () => ({
  /** Its parts while it is clean. A reactive proxy must see this change, since nothing else of a clean group is read. */
  cleanLayout: null as Layout | null,
  last: Object.seal({ saved: null as SealedKept | null }),
});

/** The parts of one `keep`. */
export class KeptGroup<G extends CoreGenerator> extends Kept {
  readonly set: PartSet<G>;
  readonly content: string;
  /** What it saves while it is as built. */
  readonly builtJson: string;
  private readonly start: KeptStart;

  constructor(
    private readonly context: KeptContext<G>,
    labels: string[],
    public build: Build<G>,
    { salt, firstLabels }: KeptStart,
  ) {
    super(keptName(labels), labels, context.registry);
    this.start = { salt, firstLabels };
    this.set = this.buildOn(startOf(context.origin, firstLabels ?? labels, salt));
    this.checkIndependent();
    this.content = hashOf([...contentsOf(this.set.root, this.set.built.all)], deriverOf(context.origin));
    this.builtJson = JSON.stringify(this.dataOf(this.set.builtData));
  }

  private get cache() {
    return cacheOf(this, emptyCache);
  }

  startsFrom({ salt, firstLabels }: KeptStart): boolean {
    return salt === this.start.salt && isSameList(firstLabels, this.start.firstLabels);
  }

  isUpToDate(): boolean {
    return this.startsFrom({ salt: this.context.salt });
  }

  hasMoved(): boolean {
    // Saving would call the user's code, and such a group is never inactive.
    if (this.hasOwnParts) return true;
    try {
      return this.save() !== undefined;
    } catch {
      // Only play can have made it unsaveable, and a restore must still mend that.
      return true;
    }
  }

  /** From now on the run is told of its use. */
  watchParts(): void {
    this.set.root._stream.watcher = this.watch;
    for (const part of this.set.built.all) putUnderWatch(part, this.watch);
  }

  find(): Found {
    const found = this.set.find();
    if (found !== this.set.built) for (const part of found.all) if (!watcherOf(part)) putUnderWatch(part, this.watch);
    return found;
  }

  get hasOwnParts(): boolean {
    return this.set.built.saved.some(({ kind }) => kind === 'own');
  }

  get lastSaved(): SealedKept | null {
    return this.cache.last.saved;
  }

  /** The snapshot's text, if nothing can have changed since the restore. Replacing a part is a change that is not reported. */
  textIfClean(): SealedKept | undefined {
    const { state } = this;
    const { cleanLayout } = this.cache;
    return state.is === 'maybeDirty' && cleanLayout && isUnchanged(cleanLayout) ? state.saved : undefined;
  }

  /** Whether it was restored, has not been asked for since, and is as it was then. */
  isAsRestored(): boolean {
    return this.state.is === 'maybeDirty' && isSameJson(this.currentData(), this.state.data);
  }

  /** Undefined if it is as built, and so counts as absent. */
  save(): SealedKept | undefined {
    const clean = this.textIfClean();
    if (clean) return clean;
    this.noteAccess();
    const { state } = this;
    const { last } = this.cache;
    const data = this.currentData();
    if (state.is === 'maybeDirty' && state.saved && isSameJson(data, state.data)) return state.saved;
    if (!last.saved || !isSameJson(data, last.saved.cache.data))
      last.saved = new SealedKept(this.labels, JSON.stringify(data), this.name, data);
    return last.saved.json === this.builtJson && this.isUpToDate() ? undefined : last.saved;
  }

  /** Comes right after its parts have been restored. `isMigrated` says that the next restore has changes to list again. */
  noteRestored(saved: SealedKept | undefined, isMigrated: boolean): void {
    // An own part's restore may have released it.
    if (this.watch.isReleased) return;
    const found = this.find();
    const isOwnText = saved === this.lastSaved && found === this.set.built && !this.hasOwnParts;
    const restored: MaybeDirty = {
      is: 'maybeDirty',
      saved,
      data: (isOwnText && saved.cache.data) || this.currentData(),
    };
    const reported = found.saved.map(whenReported);
    if (!saved && !reported.includes('never')) return this.deactivate(restored);
    const isClean =
      saved && !isMigrated && reported.every((when) => when === 'always') && !found.streams.some(canChangeUntracked);
    this.noteAccess();
    this.state = restored;
    if (isClean) this.cache.cleanLayout = found.layout;
    for (const stream of found.streams) stream.notifyOnNextDraw();
  }

  override noteAccess(): void {
    const { cache } = this;
    if (cache.cleanLayout) cache.cleanLayout = null;
    super.noteAccess();
  }

  private currentData(): KeptData {
    return this.dataOf(this.set.save(this.find()));
  }

  protected streams(): Stream[] {
    return this.set.built.streams;
  }

  private dataOf({ generators, parts }: PartSetData): KeptData {
    const { salt, firstLabels } = this.start;
    return { generators, parts, content: this.content, salt, firstLabels };
  }

  private buildOn(start: Stream): PartSet<G> {
    const { main } = this.context;
    const { monitor } = this.watch;
    const outer = monitor.building;
    // So that a draw from them is noticed, and refused.
    for (const stream of main.built.streams) stream.notifyOnNextDraw();
    monitor.building = this.name;
    try {
      return new PartSet(this.name, generatorOn<G>(main.root.constructor, start), this.build, monitor);
    } finally {
      monitor.building = outer;
    }
  }

  /** What is saved in two places would be put back to its older state when the group is first asked for after a load. */
  private checkIndependent(): void {
    for (const part of this.set.built.all) {
      const watcher = watcherOf(part);
      if (watcher && watcher.name !== this.name && !watcher.isReleased) refuseBorrowing(this.name, watcher.name);
      const twin = part.kind === 'own' && this.context.main.built.all.find(({ object }) => object === part.object);
      if (twin) refuseBorrowing(this.name, twin.name);
    }
    const sharing = findSharing(this.set, this.watch.monitor);
    if (sharing) throw new TypeError(sharing);
  }
}
