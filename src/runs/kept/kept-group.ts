import { CoreGenerator, generatorOn } from '../../generator/core-generator';
import { Stream, forkFor, keyOf, type Origin } from '../../generator/stream';
import { isSameList } from '../../lists/list-tools';
import { Helper } from '../../saving/helper';
import { SaveableData } from '../../saving/saveable';
import { deriverOf } from '../../seeds/derivers';
import { contentsOf } from '../parts/content';
import { Watch, Monitor, refuseBorrowing, putUnderWatch } from '../reports/watch';
import type { Part } from '../parts/find-parts';
import { PartSet } from '../parts/part-set';
import { streamsOf, type PartSetData } from '../snapshots/parts-snapshot';
import { hashOf } from '../tracing/hash-of';
import type { KeptStart } from '../snapshots/kept-snapshot';
import { keptName } from '../parts/names';
import { findSharing } from '../reports/sharing';

/** What the kept groups of one run have in common. */
export interface Home<G extends CoreGenerator> {
  readonly main: PartSet<G>;
  readonly origin: Origin;
  readonly monitor: Monitor;
  readonly awake: Set<string>;
}

/** These can change without telling their custody. */
const changesUnseen = ({ kind }: Part) => kind === 'own' || kind === 'sampler';

function startOf({ origin }: Home<CoreGenerator>, labels: string[], salt?: string): Stream {
  if (salt === undefined) return forkFor('keep', origin, labels);
  return forkFor('keep', { ...origin, key: deriverOf(origin).hash(salt), worldKey: keyOf(origin) }, labels);
}

function buildGroup<G extends CoreGenerator>(home: Home<G>, name: string, start: Stream, build: Build<G>): PartSet<G> {
  const { main, monitor } = home;
  const outer = monitor.building;
  main.root._stream.alert();
  for (const { rng } of main.builtParts) rng?._stream.alert();
  monitor.building = name;
  try {
    return new PartSet(name, generatorOn<G>(main.root.constructor, start, null), build);
  } finally {
    monitor.building = outer;
  }
}

/** What is saved in two places would be put back to its older state when the group is first asked for after a load. */
function checkIndependent({ name, builtParts }: PartSet, main: PartSet): void {
  for (const part of builtParts) {
    const watcher = part.rng ? part.rng._stream.watcher : (part.object as Partial<Helper>)._watcher;
    if (watcher && watcher.name !== name && !watcher.isReleased) refuseBorrowing(name, watcher.name);
    const twin = part.kind === 'own' && main.builtParts.find(({ object }) => object === part.object);
    if (twin) refuseBorrowing(name, twin.name);
  }
}

export type Build<G> = (rng: G) => unknown;

/** The parts of one `keep`. */
export class KeptGroup<G extends CoreGenerator> {
  readonly group: PartSet<G>;
  readonly custody: Watch;
  readonly content: string;
  /** What it saves while it is as built. */
  readonly builtJson: string;
  private readonly start: KeptStart;

  constructor(
    home: Home<G>,
    readonly labels: string[],
    public build: Build<G>,
    { salt, firstLabels }: KeptStart,
  ) {
    this.start = { salt, firstLabels };
    const name = keptName(labels);
    this.group = buildGroup(home, name, startOf(home, firstLabels ?? labels, salt), build);
    checkIndependent(this.group, home.main);
    const sharing = findSharing(this.group, home.monitor);
    if (sharing) throw new TypeError(sharing);
    this.custody = new Watch(name, home.monitor, home.awake);
    this.content = hashOf([...contentsOf(this.group.root, this.group.builtParts)], deriverOf(home.origin));
    this.builtJson = this.jsonOf(this.group.built);
  }

  startsFrom({ salt, firstLabels }: KeptStart): boolean {
    return salt === this.start.salt && isSameList(firstLabels, this.start.firstLabels);
  }

  find(): Part[] {
    const parts = this.group.find(this.custody.monitor);
    for (const part of parts) putUnderWatch(part, () => this.custody);
    return parts;
  }

  json(): string {
    return this.jsonOf(this.group.save(this.find()));
  }

  /** From now on the run hears of its changes. */
  enter(): void {
    this.group.root._stream.watcher = this.custody;
    for (const { kind, object, rng } of this.group.builtParts) {
      if (rng) rng._stream.watcher = this.custody;
      if (kind === 'saveable') (object as SaveableData<unknown>)._heldBy = this.custody;
    }
  }

  /** For a group that is as built, and whose data nobody can yet hold. */
  sleepIfAble(): void {
    if (!this.group.builtParts.some(changesUnseen)) this.custody.sleep(this.streams());
  }

  release(): void {
    this.custody.release(this.streams());
  }

  private streams(): Stream[] {
    return streamsOf(this.group.root, this.group.builtParts).streams;
  }

  private jsonOf(data: PartSetData): string {
    return JSON.stringify({ ...data, content: this.content, ...this.start });
  }
}
