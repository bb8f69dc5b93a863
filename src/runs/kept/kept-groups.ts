// The groups of parts that a run makes during play. registry.ts has their states.

import type { CoreGenerator } from '../../generator/core-generator';
import type { Origin } from '../../generator/stream';
import { commitAll, emptyStage, stageParts, type RunChange, type Staged } from '../loading/stage';
import { isSurelyAlike, mayBeAlike } from '../parts/likeness';
import { keptName } from '../parts/names';
import type { PartSet } from '../parts/part-set';
import type { Monitor } from '../reports/monitor';
import { openKept, type SealedKept } from '../snapshots/kept-snapshot';
import { KeptGroup, type Build, type KeptContext } from './kept-group';
import { DIRTY, KeptRegistry, isWaiting } from './registry';

export class KeptGroups<G extends CoreGenerator> implements KeptContext<G> {
  salt: string | undefined = undefined;
  readonly registry: KeptRegistry<KeptGroup<G>>;

  constructor(
    readonly main: PartSet<G>,
    readonly origin: Origin,
    monitor: Monitor,
  ) {
    this.registry = new KeptRegistry(monitor);
  }

  /** Gives the group, and adds to `changes` what it had to migrate if it has now been loaded. */
  get(labels: string[], build: Build<G>, changes: RunChange[], prepare?: (set: PartSet<G>) => void): KeptGroup<G> {
    const name = keptName(labels);
    const known = this.registry.member(name);
    known?.noteAccess();
    // After a restore, the game may ask with another `build`, as when the orc of a guessed frame turns out to be a troll.
    if (known && (known.build === build || !known.isAsRestored())) return confirm(known, known.build);
    const saved = this.savedOf(name);
    const data = saved && openKept(saved);
    const made = new KeptGroup(this, labels, build, data ?? { salt: this.salt });
    const isAlike = known?.builtJson === made.builtJson;
    // An inline build makes new functions at each call, which must not cost a survivor its objects at every rollback.
    const isSame = saved ? mayBeAlike : isSurelyAlike;
    if (isAlike && made.set.built.all.every((part, i) => isSame(part, known.set.built.all[i])))
      return confirm(known, build);
    prepare?.(made.set);
    const staged = data && stageParts(made.set, made.set.built, data);
    if (isAlike) made.set.moveInto(known.set);
    this.registry.release(name);
    this.registry.put(made, DIRTY);
    made.watchParts();
    if (staged) commitAll([staged]);
    for (const change of staged?.changes ?? []) changes.push(change);
    // Read back from the map, so that a reactive run gives reactive parts.
    return this.registry.member(name)!;
  }

  /** The text of the last restore or save, if a snapshot holds it again. */
  findSealed(name: string, json: string): SealedKept | undefined {
    const restored = this.savedOf(name);
    if (restored?.json === json) return restored;
    const last = this.registry.member(name)?.lastSaved;
    return last?.json === json ? last : undefined;
  }

  /** In the order of their names, so that it does not matter which have been asked for. */
  current(): SealedKept[] {
    const list = [];
    for (const entry of this.registry.notInactive()) {
      const saved = isWaiting(entry) ? entry.state.saved : entry.save();
      if (saved) list.push(saved);
    }
    return list.sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  save(): SealedKept[] {
    const list = this.current();
    this.registry.noteSave(list);
    return list;
  }

  /** Stages each group that the snapshot has, and each other one that has left its start. */
  stage(list: SealedKept[], salt: string | undefined): Staged {
    const staged = emptyStage();
    const names = new Set<string>();
    const notClean: SealedKept[] = [];
    for (const saved of list) {
      names.add(saved.name);
      const group = this.registry.member(saved.name);
      if (group?.textIfClean() === saved) continue;
      notClean.push(saved);
      if (group) this.stageGroup(staged, group, saved, salt);
    }
    this.registry.noteSnapshot((name) => names.has(name));
    const entries = salt === this.salt ? this.registry.notInactive() : this.registry.all();
    for (const entry of entries.filter(({ name }) => !names.has(name))) {
      if (isWaiting(entry)) staged.commits.push(() => this.registry.release(entry.name));
      else this.stageGroup(staged, entry, undefined, salt);
    }
    staged.commits.push(() => {
      this.salt = salt;
      for (const saved of notClean) if (!this.registry.member(saved.name)) this.registry.wait(saved);
    });
    staged.ownCommits.push(() => this.registry.forgetLongestUndone());
    return staged;
  }

  /** What the last restore had of a group, unless that has been asked for since. */
  private savedOf(name: string): SealedKept | undefined {
    const state = this.registry.get(name)?.state;
    return state && 'saved' in state ? state.saved : undefined;
  }

  private stageGroup(
    staged: Staged,
    group: KeptGroup<G>,
    saved: SealedKept | undefined,
    salt: string | undefined,
  ): void {
    const data = saved ? openKept(saved) : { ...group.set.builtData, salt };
    const changeCount = staged.changes.length;
    // If it was built from another generator than the snapshot's, it has to be built again.
    if (group.startsFrom(data)) stageParts(group.set, group.find(), data, staged);
    else staged.commits.push(() => this.registry.release(group.name));
    const isMigrated = staged.changes.length > changeCount;
    // As soon as it is restored, so that it is told of a use by the `restore` of another group's own part.
    const commits = group.hasOwnParts ? staged.ownCommits : staged.commits;
    commits.push(() => group.noteRestored(saved, isMigrated));
  }
}

function confirm<G extends CoreGenerator>(group: KeptGroup<G>, build: Build<G>): KeptGroup<G> {
  group.state = DIRTY;
  group.build = build;
  return group;
}
