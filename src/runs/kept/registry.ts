// Dirty tracking for what a run makes during play: kept groups and named streams. Each is in one state.
//
//   From                  On                               To
//   nothing, waiting      a restore that has the group     waiting      only its saved text, which stands for it
//   nothing, waiting      `keep`                           dirty        each save and fingerprint reads it
//   nothing               `stream`                         inactive     at its start, so they pass it over
//   any with objects      a restore that lacks it          inactive
//   any with objects      a restore that has it            maybeDirty   the snapshot's text stands for it while it is unchanged
//   inactive              any use                          maybeDirty
//   inactive, maybeDirty  `keep`, which may build it anew  dirty
//   inactive              many later rollbacks             forgotten    only its holder keeps it in memory: see undone.ts
//   forgotten             any use                          maybeDirty   or released, if another has its name by now
//   any                   `release`                        released     any use after the next save is reported
//
// From a restore until its next use, a group is also clean, and a frame takes its text without reading it. Only a restore
// makes it clean, since only then does the game hold nothing within it that can change untracked. A group that can all
// the same, such as one with a part of the user's own, is never clean or inactive.
// A stream has no text and no `build`, so it is dirty where a group would be waiting or maybeDirty.

import type { Stream } from '../../generator/stream';
import { cacheOf } from '../../saving/cache';
import type { Monitor } from '../reports/monitor';
import type { SealedKept } from '../snapshots/kept-snapshot';
import type { PartSetData } from '../snapshots/parts-snapshot';
import { KeptWatch } from './kept-watch';
import { UndoneNames } from './undone';

export type State =
  | { readonly is: 'dirty' | 'released' }
  | MaybeDirty
  | { readonly is: 'inactive' | 'forgotten'; readonly resumesAs: State };

export interface MaybeDirty {
  readonly is: 'maybeDirty';
  /** What the snapshot held of it, if anything. */
  readonly saved: SealedKept | undefined;
  /** What it would itself have saved right after the restore. */
  readonly data: PartSetData;
}

export interface Waiting {
  readonly name: string;
  readonly state: { readonly is: 'waiting'; readonly saved: SealedKept };
}

export const DIRTY: State = /* @__PURE__ */ Object.freeze({ is: 'dirty' });

/** A kept group or a named stream that has its objects. */
export abstract class Kept {
  state: State = DIRTY;
  readonly watch: KeptWatch;

  constructor(
    readonly name: string,
    readonly labels: string[],
    private readonly registry: KeptRegistry<Kept>,
  ) {
    this.watch = new KeptWatch(name, registry.monitor);
    this.watch.linkTo(this);
  }

  protected abstract streams(): Stream[];

  /** Whether the run would still start it as it did. */
  abstract isUpToDate(): boolean;

  /** Whether it has left its start, so that a save would have it. */
  abstract hasMoved(): boolean;

  noteAccess(): void {
    const { state } = this;
    if (state.is === 'inactive') this.registry.put(this, state.resumesAs);
    if (state.is !== 'forgotten') return;
    this.watch.forgotten = null;
    this.watch.linkTo(this);
    if (!this.registry.get(this.name) && this.isUpToDate()) return this.registry.put(this, state.resumesAs);
    this.release();
    this.watch.reportUse('was rolled back long ago and has been replaced');
  }

  deactivate(resumesAs: State): void {
    this.registry.put(this, { is: 'inactive', resumesAs });
    this.notifyOnNextDraw();
  }

  forget(): void {
    this.state = { ...this.state, is: 'forgotten' } as State;
    this.watch.forgotten = this;
  }

  release(): void {
    this.state = { is: 'released' };
    this.watch.release();
    this.notifyOnNextDraw();
  }

  /** Has the next draw from each of its streams tell of itself. */
  private notifyOnNextDraw(): void {
    for (const stream of this.streams()) stream.notifyOnNextDraw();
  }
}

export const isWaiting = (entry: Kept | Waiting): entry is Waiting => entry.state.is === 'waiting';

function withObjects<Member extends Kept>(entries: (Member | Waiting)[]): Member[] {
  return entries.filter((entry): entry is Member => !isWaiting(entry));
}

const emptyCache = () => Object.seal({ isLinked: false, undone: new UndoneNames() });

export class KeptRegistry<Member extends Kept> {
  /** By name, in the order in which they last became active. That is the order of a snapshot's streams. */
  private readonly others = new Map<string, Member | Waiting>();
  /** Apart, so that they cost a frame nothing. */
  private readonly inactive = new Map<string, Member>();

  constructor(readonly monitor: Monitor) {
    this.linkIfCopied();
  }

  private get cache() {
    return cacheOf(this, emptyCache);
  }

  private get undone(): UndoneNames {
    return this.cache.undone;
  }

  /** A deep copy has lost the links from its objects to their owners. */
  private linkIfCopied(): void {
    const { cache } = this;
    if (cache.isLinked) return;
    cache.isLinked = true;
    for (const member of this.members()) member.watch.linkTo(member);
  }

  get(name: string): Member | Waiting | undefined {
    this.linkIfCopied();
    return this.others.get(name) ?? this.inactive.get(name);
  }

  /** Undefined for one that is only waiting. */
  member(name: string): Member | undefined {
    const entry = this.get(name);
    return entry && isWaiting(entry) ? undefined : entry;
  }

  notInactive(): (Member | Waiting)[] {
    this.linkIfCopied();
    return [...this.others.values()];
  }

  all(): (Member | Waiting)[] {
    this.linkIfCopied();
    return [...this.others.values(), ...this.inactive.values()];
  }

  /** Those that have their objects, and are not inactive. */
  active(): Member[] {
    return withObjects(this.notInactive());
  }

  /** All that have their objects. */
  members(): Member[] {
    return withObjects(this.all());
  }

  put(member: Member, state: State): void {
    if (this.get(member.name) === undefined) this.undone.noteMade(member.name);
    else if (state.is !== 'inactive') this.noteUsed(member.name);
    member.state = state;
    this.drop(member.name);
    const map = state.is === 'inactive' ? this.inactive : this.others;
    map.set(member.name, member);
  }

  wait(saved: SealedKept): void {
    this.others.set(saved.name, { name: saved.name, state: { is: 'waiting', saved } });
  }

  release(name: string): void {
    this.member(name)?.release();
    this.drop(name);
    this.undone.noteReleased(name);
  }

  noteUsed(name: string): void {
    this.undone.noteUsed(name);
  }

  noteSave(saved: readonly { readonly name: string }[]): void {
    const names = new Set(saved.map(({ name }) => name));
    this.undone.hasSaved = true;
    this.undone.noteLeftOut((name) => !names.has(name));
  }

  /** Comes before a restore changes anything. */
  noteSnapshot(has: (name: string) => boolean): void {
    if (!this.undone.hasSaved) this.undone.noteLeftOut((name) => !has(name) && !this.member(name)!.hasMoved());
  }

  /** Ends each restore. Otherwise all that was born in guessed frames would stay in memory for good. */
  forgetLongestUndone(): void {
    const { inactive } = this;
    for (const name of this.undone.noteRestore((name) => inactive.has(name))) {
      inactive.get(name)!.forget();
      inactive.delete(name);
    }
  }

  private drop(name: string): void {
    if (!this.others.delete(name)) this.inactive.delete(name);
  }
}
