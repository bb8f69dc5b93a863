// The life of what a run makes during play: kept groups and named streams. Each is in one state.
//
//   From                On                               To
//   nothing, waiting    a restore that has the group     waiting     only its saved text, which stands for it
//   nothing, waiting    `keep`                           awake       each save and fingerprint looks at it
//   nothing             `stream`                         asleep      at its start, so they pass it over
//   any with objects    a restore that lacks it          asleep
//   any with objects    a restore that has it            restored    the snapshot's text stands for it while it is unchanged
//   asleep              any use                          restored
//   asleep, restored    `keep`, which may build it anew  awake
//   asleep              many later rollbacks             forgotten   only its holder keeps it in memory: see undone.ts
//   forgotten           any use                          restored    or released, if another has its name by now
//   any                 `release`                        released    any use after the next save is reported
//
// A restored group also rests until its next use, and a frame then takes its text with no look. Only a restore lets it
// rest, since only then can the game hold nothing within it that changes unheard. A group that can all the same, such as
// one with a part of the user's own, neither rests nor sleeps.
// A stream has no text and no `build`, so it is awake where a group would be waiting or restored.

import type { Stream } from '../../generator/stream';
import { cacheOf } from '../../saving/cache';
import type { Monitor } from '../reports/monitor';
import type { SealedKept } from '../snapshots/kept-snapshot';
import type { PartSetData } from '../snapshots/parts-snapshot';
import { KeptWatch } from './kept-watch';
import { UndoneNames } from './undone';

export type State =
  { readonly is: 'awake' | 'released' } | Restored | { readonly is: 'asleep' | 'forgotten'; readonly wakesTo: State };

export interface Restored {
  readonly is: 'restored';
  /** What the snapshot held of it, if anything. */
  readonly saved: SealedKept | undefined;
  /** What it would itself have saved right after the restore. */
  readonly data: PartSetData;
}

export interface Waiting {
  readonly name: string;
  readonly state: { readonly is: 'waiting'; readonly saved: SealedKept };
}

export const AWAKE: State = /* @__PURE__ */ Object.freeze({ is: 'awake' });

/** A kept group or a named stream that has its objects. */
export abstract class Kept {
  state: State = AWAKE;
  readonly watch: KeptWatch;

  constructor(
    readonly name: string,
    readonly labels: string[],
    private readonly lives: Lives<Kept>,
  ) {
    this.watch = new KeptWatch(name, lives.monitor);
    this.watch.linkTo(this);
  }

  protected abstract streams(): Stream[];

  /** Whether the run would still start it as it did. */
  abstract isUpToDate(): boolean;

  /** Whether it has left its start, so that a save would have it. */
  abstract hasMoved(): boolean;

  wake(): void {
    const { state } = this;
    if (state.is === 'asleep') this.lives.put(this, state.wakesTo);
    if (state.is !== 'forgotten') return;
    this.watch.forgotten = null;
    this.watch.linkTo(this);
    if (!this.lives.get(this.name) && this.isUpToDate()) return this.lives.put(this, state.wakesTo);
    this.release();
    this.watch.reportUse('was rolled back long ago and has been replaced');
  }

  sleep(wakesTo: State): void {
    this.lives.put(this, { is: 'asleep', wakesTo });
    this.alert();
  }

  forget(): void {
    this.state = { ...this.state, is: 'forgotten' } as State;
    this.watch.forgotten = this;
  }

  release(): void {
    this.state = { is: 'released' };
    this.watch.release();
    this.alert();
  }

  /** Has the next draw from each of its streams tell of itself. */
  private alert(): void {
    for (const stream of this.streams()) stream.alert();
  }
}

export const isWaiting = (life: Kept | Waiting): life is Waiting => life.state.is === 'waiting';

function withObjects<Member extends Kept>(lives: (Member | Waiting)[]): Member[] {
  return lives.filter((life): life is Member => !isWaiting(life));
}

const emptyCache = () => Object.seal({ isLinked: false, undone: new UndoneNames() });

export class Lives<Member extends Kept> {
  /** By name, in the order in which they last woke. That is the order of a snapshot's streams. */
  private readonly others = new Map<string, Member | Waiting>();
  /** Apart, so that they cost a frame nothing. */
  private readonly sleepers = new Map<string, Member>();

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
    return this.others.get(name) ?? this.sleepers.get(name);
  }

  /** Undefined for one that is only waiting. */
  member(name: string): Member | undefined {
    const life = this.get(name);
    return life && isWaiting(life) ? undefined : life;
  }

  notAsleep(): (Member | Waiting)[] {
    this.linkIfCopied();
    return [...this.others.values()];
  }

  all(): (Member | Waiting)[] {
    this.linkIfCopied();
    return [...this.others.values(), ...this.sleepers.values()];
  }

  /** Those that have their objects, and are not asleep. */
  active(): Member[] {
    return withObjects(this.notAsleep());
  }

  /** All that have their objects. */
  members(): Member[] {
    return withObjects(this.all());
  }

  put(member: Member, state: State): void {
    if (this.get(member.name) === undefined) this.undone.noteMade(member.name);
    else if (state.is !== 'asleep') this.noteUsed(member.name);
    member.state = state;
    this.drop(member.name);
    const map = state.is === 'asleep' ? this.sleepers : this.others;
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

  noteSave(isLeftOut: (name: string) => boolean): void {
    this.undone.hasSaved = true;
    this.undone.noteLeftOut(isLeftOut);
  }

  /** Comes before a restore changes anything. */
  noteSnapshot(has: (name: string) => boolean): void {
    if (!this.undone.hasSaved) this.undone.noteLeftOut((name) => !has(name) && !this.member(name)!.hasMoved());
  }

  /** Ends each restore. Otherwise all that was born in guessed frames would stay in memory for good. */
  forgetLongestUndone(): void {
    const { sleepers } = this;
    for (const name of this.undone.noteRestore((name) => sleepers.has(name))) {
      sleepers.get(name)!.forget();
      sleepers.delete(name);
    }
  }

  private drop(name: string): void {
    if (!this.others.delete(name)) this.sleepers.delete(name);
  }
}
