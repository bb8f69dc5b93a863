// The life of what a run makes during play: kept groups and named streams. Each is in one state.
//
//   From                On                               To
//   nothing, waiting    a restore that has the group     waiting     only its saved text, which stands for it
//   nothing, waiting    `keep`                           awake       each save and fingerprint looks at it
//   nothing             `stream`                         asleep      at its start, so they pass it over
//   any with objects    a restore that lacks it          asleep
//   any with objects    a restore that has it            resting     the snapshot's text stands for it, with no look
//   asleep, resting     any use                          restored    that text stands for it while a look finds no change
//   those three         `keep`, which may build it anew  awake
//   asleep              too many others falling asleep   forgotten   only its holder, if any, keeps it in memory
//   forgotten           any use                          restored    or released, if another has its name by now
//   any                 `release`                        released    any use after the next save is reported
//
// Only a restore lets a group rest, since only then can the game hold nothing within it that changes unheard. A group that
// can all the same, such as one with a part of the user's own, is restored where others would be resting or asleep.
// A stream has no text and no `build`, so it is awake where a group would be waiting, resting or restored.

import type { Stream } from '../../generator/stream';
import type { Layout } from '../parts/find-parts';
import type { Monitor } from '../reports/monitor';
import { Watch } from '../reports/watch';
import type { SealedKept } from '../snapshots/kept-snapshot';
import type { PartSetData } from '../snapshots/parts-snapshot';

export type State =
  | { readonly is: 'awake' }
  | Restored
  | { readonly is: 'resting'; readonly wakesTo: Restored; readonly saved: SealedKept; readonly layout: Layout }
  | { readonly is: 'asleep' | 'forgotten'; readonly wakesTo: State }
  | { readonly is: 'released'; readonly checkpoints: number };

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

/** Beside the most that ever fell asleep between two restores, so that no one rollback forgets what it rolled back. */
const SPARE_SLEEPERS = 256;

/** A kept group or a named stream that has its objects. */
export abstract class Kept extends Watch {
  state: State = AWAKE;

  constructor(
    name: string,
    readonly labels: string[],
    private readonly lives: Lives<Kept>,
  ) {
    super(name, lives.monitor);
  }

  protected abstract streams(): Stream[];

  /** Whether the run would still start it as it did. */
  abstract isUpToDate(): boolean;

  override get isReleased(): boolean {
    return this.state.is === 'released';
  }

  protected override get isStale(): boolean {
    return this.state.is === 'released' && this.state.checkpoints !== this.monitor.checkpoints;
  }

  override wake(): void {
    const { state } = this;
    switch (state.is) {
      case 'resting':
        this.state = state.wakesTo;
        return;
      case 'asleep':
        return this.lives.put(this, state.wakesTo);
      case 'forgotten':
        if (!this.lives.get(this.name) && this.isUpToDate()) return this.lives.put(this, state.wakesTo);
        this.release();
        return this.reportUse('was rolled back long ago and has been replaced');
      case 'released':
        if (this.isStale) this.reportUse('was released');
    }
  }

  sleep(wakesTo: State): void {
    this.lives.put(this, { is: 'asleep', wakesTo });
    this.alert();
  }

  release(): void {
    this.state = { is: 'released', checkpoints: this.monitor.checkpoints };
    this.alert();
  }

  /** Has the next draw from each of its streams tell of itself. */
  private alert(): void {
    for (const stream of this.streams()) stream.alert();
  }

  private reportUse(what: string): void {
    const advice = 'ask run.keep or run.stream for it again';
    this.monitor.report(
      `Run: ${this.name} ${what}, so it is not saved, but it is still in use: ${advice}`,
      `use of ${this.name}`,
    );
  }
}

export const isWaiting = (life: Kept | Waiting): life is Waiting => life.state.is === 'waiting';

function withObjects<Member extends Kept>(lives: (Member | Waiting)[]): Member[] {
  return lives.filter((life): life is Member => !isWaiting(life));
}

export class Lives<Member extends Kept> {
  /** By name, in the order in which they last woke. That is the order of a snapshot's streams. */
  private readonly others = new Map<string, Member | Waiting>();
  /** Apart, so that they cost a frame nothing. The longest asleep come first. */
  private readonly sleepers = new Map<string, Member>();
  private asleepAfterRestore = 0;
  private mostFallenAsleep = 0;

  constructor(readonly monitor: Monitor) {}

  get(name: string): Member | Waiting | undefined {
    return this.others.get(name) ?? this.sleepers.get(name);
  }

  /** Undefined for one that is only waiting. */
  member(name: string): Member | undefined {
    const life = this.get(name);
    return life && isWaiting(life) ? undefined : life;
  }

  notAsleep(): (Member | Waiting)[] {
    return [...this.others.values()];
  }

  all(): (Member | Waiting)[] {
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
  }

  /** Ends each restore. Otherwise all that was born in guessed frames would stay in memory for good. */
  forgetLongestAsleep(): void {
    const { sleepers } = this;
    this.mostFallenAsleep = Math.max(this.mostFallenAsleep, sleepers.size - this.asleepAfterRestore);
    for (const member of sleepers.values()) {
      if (sleepers.size <= this.mostFallenAsleep + SPARE_SLEEPERS) break;
      member.state = { ...member.state, is: 'forgotten' } as State;
      sleepers.delete(member.name);
    }
    this.asleepAfterRestore = sleepers.size;
  }

  private drop(name: string): void {
    if (!this.others.delete(name)) this.sleepers.delete(name);
  }
}
