// The forks that a run makes on first use, and keeps. registry.ts has their states.
//
// A stream at its start cannot be told from one that was never asked for. It is left out of saves and fingerprints, and
// follows a reseed of the root. So neither a read nor a goblin that was rolled back makes two runs differ.

import { generatorOn, type CoreGenerator } from '../../generator/core-generator';
import { saveWithCurve, setCurve } from '../../generator/curves';
import { forkOf, type Origin, type Stream } from '../../generator/stream';
import { saveStream, type GeneratorSnapshot } from '../../generator/stream-snapshot';
import { isSameList } from '../../support/lists/list-tools';
import { refuseField, type Commit } from '../../saving/snapshot';
import { ROOT_NAME, streamName } from '../parts/names';
import { blamePart } from '../parts/own-parts';
import type { Monitor } from '../reports/monitor';
import { Watch } from '../reports/watch';
import type { SavedStream } from '../snapshots/run-snapshot';
import { DIRTY, Kept, KeptRegistry } from './registry';

class NamedStream<G extends CoreGenerator> extends Kept {
  readonly rng: G;
  private start: GeneratorSnapshot;

  /** @param origin The root's, which its start is a fork of. */
  constructor(
    private readonly owner: NamedStreams<G>,
    labels: string[],
    private origin: Origin,
  ) {
    super(streamName(labels), labels, owner.registry);
    this.rng = generatorOn<G>(owner.root.constructor, forkOf(origin, labels));
    this.start = saveStream(this.rng._stream);
  }

  isUpToDate(): boolean {
    return hasSameForks(this.origin, this.owner.origin);
  }

  hasMoved(): boolean {
    const { _stream: stream, _curve: curve } = this.rng;
    if (this.state.is === 'inactive') return false;
    return curve !== null || stream.origin.seed !== this.start.seed || !isSameList(stream.state(), this.start.state);
  }

  follow(origin: Origin): void {
    const hasMoved = this.hasMoved();
    this.origin = origin;
    this.start = saveStream(forkOf(origin, this.labels));
    if (!hasMoved) this.restart();
  }

  restart(): void {
    this.rng._stream.become(forkOf(this.origin, this.labels));
    setCurve(this.rng, null);
    this.deactivate(DIRTY);
  }

  protected streams(): Stream[] {
    return [this.rng._stream];
  }
}

/** It is also the root's watch, since the streams follow the root when that is reseeded. */
export class NamedStreams<G extends CoreGenerator> extends Watch {
  readonly registry: KeptRegistry<NamedStream<G>>;
  /** The root's origin, as it last was one that can fork. */
  origin: Origin;

  constructor(
    readonly root: G,
    monitor: Monitor,
  ) {
    super(ROOT_NAME, monitor);
    this.registry = new KeptRegistry(monitor);
    this.origin = root._stream.origin;
  }

  get(labels: string[], name = streamName(labels)): G {
    this.monitor.refuseIfBuilding(name);
    const known = this.registry.member(name);
    if (known?.state.is === 'inactive') this.registry.noteUsed(name);
    if (known) return known.rng;
    const stream = new NamedStream(this, labels.slice(), this.root._stream.origin);
    stream.rng._stream.watcher = stream.watch;
    stream.deactivate(DIRTY);
    // Read back from the map, so that a reactive run gives a reactive generator.
    return this.registry.member(name)!.rng;
  }

  /** Those that have left their start. */
  moved(): NamedStream<G>[] {
    return this.registry.active().filter((stream) => stream.hasMoved());
  }

  save(): SavedStream[] {
    const moved = this.moved();
    this.registry.noteSave(moved);
    return moved.map(({ labels, rng }) => ({
      labels: labels.slice(),
      generator: saveWithCurve(rng),
    }));
  }

  /** The commit must come after the root's. `origin` is the one that the root will then have. */
  stage(saved: SavedStream[], origin: Origin): Commit {
    const staged = new Map<string, { stream: NamedStream<G>; commit: Commit }>();
    for (const { labels, generator } of saved) {
      const name = streamName(labels);
      if (staged.has(name)) refuseField('streams', 'free of repeats', name);
      const stream = this.registry.member(name) ?? new NamedStream(this, labels, origin);
      staged.set(name, { stream, commit: blamePart(name, () => stream.rng._stage(generator)) });
    }
    this.registry.noteSnapshot((name) => staged.has(name));
    return () => {
      for (const stream of this.registry.active()) if (!staged.has(stream.name)) stream.restart();
      for (const { stream, commit } of staged.values()) {
        stream.rng._stream.watcher = stream.watch;
        this.registry.put(stream, DIRTY);
        commit();
      }
      this.registry.forgetLongestUndone();
    };
  }

  override noteOrigin(): void {
    const { origin } = this.root._stream;
    // A root that cannot fork is refused by whatever needs it to.
    if (!origin.key || !origin.algorithm || hasSameForks(origin, this.origin)) return;
    this.origin = origin;
    for (const stream of this.registry.members()) stream.follow(origin);
  }
}

function hasSameForks(a: Origin, b: Origin): boolean {
  return a.algorithm === b.algorithm && isSameList(a.key, b.key!) && isSameList(a.worldKey, b.worldKey);
}
