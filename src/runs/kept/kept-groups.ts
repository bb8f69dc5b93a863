// The groups of parts that a run makes during play.
//
// A group is live once `keep` has built it. Until then its saved text waits, and stands for it in saves and fingerprints.
// A live group that is as built counts as absent, as a stream at its start does.

import { CoreGenerator } from '../../generator/core-generator';
import type { Origin } from '../../generator/stream';
import type { Commit } from '../../saving/snapshot';
import { Monitor } from '../reports/watch';
import { PartSet } from '../parts/part-set';
import { KeptGroup, type Build, type Home } from './kept-group';
import { openKept, sealKept, type SavedKept } from '../snapshots/kept-snapshot';
import { isSurelyAlike, mayBeAlike } from '../parts/likeness';
import { commitAll, stageParts, type RunChange, type Staged } from '../loading/stage';
import { keptName } from '../parts/names';

/**
 * After a restore, the game may ask for the same labels with another `build`, as when the orc of a guessed frame turns
 * out to be a troll. Until the group changes, what the snapshot held stands for it.
 */
interface Doubt {
  /** What the snapshot held, if anything. */
  readonly saved: SavedKept | undefined;
  /** What the group saves for as long as it is unchanged since the restore. */
  readonly json: string;
}

export class KeptGroups<G extends CoreGenerator> {
  /** What new groups derive from in place of the run's seed, in a run from `copy({ reseed })`. */
  salt: string | undefined = undefined;
  private readonly live = new Map<string, KeptGroup<G>>();
  private readonly waiting = new Map<string, SavedKept>();
  private readonly doubts = new Map<string, Doubt>();
  readonly home: Home<G>;

  constructor(main: PartSet<G>, origin: Origin, monitor: Monitor) {
    this.home = { main, origin, monitor, awake: new Set() };
  }

  /** Gives the group, and what it had to migrate if it has now been loaded. */
  get(labels: string[], build: Build<G>, prepare?: (group: PartSet<G>) => void): [KeptGroup<G>, RunChange[]] {
    const name = keptName(labels);
    const known = this.live.get(name);
    const doubt = this.doubts.get(name);
    if (known && (!doubt || known.build === build || known.json() !== doubt.json)) return [this.confirm(known), []];
    const saved = known ? doubt!.saved : this.waiting.get(name);
    const data = saved && openKept(saved);
    const made = new KeptGroup(this.home, labels, build, data ?? { salt: this.salt });
    const isAlike = known?.builtJson === made.builtJson;
    // An inline build makes new functions at each call, which must not cost a survivor its objects at every rollback.
    const isSame = saved ? mayBeAlike : isSurelyAlike;
    if (isAlike && made.group.builtParts.every((part, i) => isSame(part, known.group.builtParts[i]))) {
      known.build = build;
      return [this.confirm(known), []];
    }
    prepare?.(made.group);
    const staged = data && stageParts(made.group, made.group.builtParts, data);
    if (isAlike) made.group.moveInto(known.group.parts);
    this.release(labels);
    this.live.set(name, made);
    this.home.awake.add(name);
    made.enter();
    if (staged) commitAll([staged]);
    // Read back from the map, so that a reactive run gives reactive parts.
    return [this.live.get(name)!, staged?.changes ?? []];
  }

  release(labels: string[]): void {
    const name = keptName(labels);
    this.live.get(name)?.release();
    this.live.delete(name);
    this.waiting.delete(name);
    this.doubts.delete(name);
  }

  all(): KeptGroup<G>[] {
    return [...this.live.values()];
  }

  /** Those that the game has asked for or used since they were last rolled back. */
  met(): KeptGroup<G>[] {
    return this.all().filter(({ group }) => !this.doubts.has(group.name));
  }

  /** In the order of their names, so that it does not matter which have been asked for. */
  save(): SavedKept[] {
    const saved = new Map(this.waiting);
    for (const name of this.home.awake) {
      const kept = this.live.get(name)!;
      const json = kept.json();
      const doubt = this.doubts.get(name);
      const isAbsent = json === kept.builtJson && kept.startsFrom({ salt: this.salt });
      if (doubt?.saved && doubt.json === json) saved.set(name, doubt.saved);
      else if (!isAbsent) saved.set(name, sealKept(kept.labels, json));
    }
    return [...saved.keys()].sort().map((name) => {
      const { labels, json, check } = saved.get(name)!;
      return { labels: labels.slice(), json, check };
    });
  }

  /** Stages each live group that the snapshot has, or that is awake. The last commit settles which are live. */
  stage(list: SavedKept[], salt: string | undefined): Staged[] {
    const saved = new Map(list.map((kept) => [keptName(kept.labels), kept]));
    const awake = salt === this.salt ? this.home.awake : this.live.keys();
    const staged: Staged[] = [];
    const ownLast: Commit[] = [];
    const dropped: KeptGroup<G>[] = [];
    for (const name of new Set([...saved.keys(), ...awake])) {
      const kept = this.live.get(name);
      if (!kept) continue;
      const data = saved.has(name) ? openKept(saved.get(name)!) : { ...kept.group.built, salt };
      // It was built from another generator than the snapshot's, so it has to be built again.
      if (!kept.startsFrom(data)) {
        dropped.push(kept);
        continue;
      }
      staged.push(stageParts(kept.group, kept.find(), data));
      ownLast.push(() => this.noteRestored(kept, saved.get(name)));
    }
    const settle = () => {
      this.salt = salt;
      for (const { labels } of dropped) this.release(labels);
      this.waiting.clear();
      for (const [name, kept] of saved) if (!this.live.has(name)) this.waiting.set(name, kept);
    };
    return [...staged, { commits: [settle], ownCommits: ownLast, changes: [] }];
  }

  private noteRestored(kept: KeptGroup<G>, saved: SavedKept | undefined): void {
    const { name } = kept.group;
    if (this.live.get(name) !== kept) return;
    this.doubts.set(name, { saved, json: saved ? kept.json() : kept.builtJson });
    if (!saved) kept.sleepIfAble();
  }

  private confirm(kept: KeptGroup<G>): KeptGroup<G> {
    this.doubts.delete(kept.group.name);
    kept.custody.wake();
    return kept;
  }
}
