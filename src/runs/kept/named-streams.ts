// The forks that a run makes on first use, and keeps.
//
// A stream at its start cannot be told from one that was never asked for. It is left out of saves and fingerprints, and
// follows a reseed of the root. So neither a read nor a goblin that was rolled back makes two runs differ.

import { isRecord } from '../../checks/arguments';
import { CoreGenerator, generatorOn } from '../../generator/core-generator';
import { saveCurve, stageCurve } from '../../generator/curves';
import { forkOf, type Origin } from '../../generator/stream';
import { saveStream, type GeneratorSnapshot } from '../../generator/stream-snapshot';
import { isSameList } from '../../lists/list-tools';
import { listField, optionalList, recordsField, refuseField, type Commit } from '../../saving/snapshot';
import { Watch, Monitor } from '../reports/watch';
import { streamName } from '../parts/names';
import { blamePart } from '../parts/own-parts';

/** A stream within a {@link RunSnapshot}. */
export interface SavedStream {
  /** Its labels, as text. */
  labels: string[];
  /** Its generator's snapshot. */
  generator: GeneratorSnapshot;
}

interface Named<G> {
  readonly labels: string[];
  readonly rng: G;
  readonly custody: Watch;
  start: GeneratorSnapshot;
}

function isAtStart({ seed, curve, state }: GeneratorSnapshot, start: GeneratorSnapshot): boolean {
  return curve === null && seed === start.seed && isSameList(state, start.state);
}

export class NamedStreams<G extends CoreGenerator> {
  private readonly named = new Map<string, Named<G>>();
  /** Those that may have left their start. The others cost a save or a restore nothing. */
  private readonly awake = new Set<string>();
  /** The root's origin, which the starts are forks of. */
  private origin: Origin;

  constructor(
    private readonly root: G,
    private readonly monitor: Monitor,
  ) {
    this.origin = root._stream.origin;
  }

  get(labels: string[], name = streamName(labels)): G {
    this.monitor.refuseIfBuilding(name);
    if (!this.named.has(name)) this.add(name, this.open(name, labels.slice(), this.root._stream.origin));
    // Read back from the map, so that a reactive run gives a reactive generator.
    return this.named.get(name)!.rng;
  }

  release(labels: string[]): void {
    const name = streamName(labels);
    const stream = this.named.get(name);
    stream?.custody.release([stream.rng._stream]);
    this.named.delete(name);
  }

  /** Every stream, with its name and labels. */
  all(): { name: string; labels: string[]; rng: G }[] {
    return Array.from(this.named, ([name, { labels, rng }]) => ({ name, labels, rng }));
  }

  /** Those that have left their start. */
  moved(): { name: string; labels: string[]; rng: G; generator: GeneratorSnapshot }[] {
    const moved = [];
    for (const name of this.awake) {
      const { labels, rng, start } = this.named.get(name)!;
      const generator = saveStream(rng._stream, saveCurve(rng._curve));
      if (!isAtStart(generator, start)) moved.push({ name, labels, rng, generator });
    }
    return moved;
  }

  save(): SavedStream[] {
    return this.moved().map(({ labels, generator }) => ({ labels: labels.slice(), generator }));
  }

  /** The commit must come after the root's. `origin` is the one that the root will then have. */
  stage(saved: SavedStream[], origin: Origin): Commit {
    const staged = new Map<string, { stream: Named<G>; commit: Commit }>();
    for (const { labels, generator } of saved) {
      const name = streamName(labels);
      if (staged.has(name)) refuseField('streams', 'free of repeats', name);
      const stream = this.named.get(name) ?? this.open(name, labels, origin);
      staged.set(name, { stream, commit: blamePart(name, () => stream.rng._stage(generator)) });
    }
    return () => {
      for (const name of [...this.awake]) if (!staged.has(name)) this.restart(this.named.get(name)!);
      this.awake.clear();
      for (const [name, { stream, commit }] of staged) {
        if (!this.named.has(name)) this.add(name, stream);
        commit();
        this.awake.add(name);
      }
    };
  }

  /** Called whenever the root may have a new seed. */
  followRoot(): void {
    const { origin } = this.root._stream;
    // A root that cannot fork is refused by whatever needs it to.
    if (!origin.key || !origin.algorithm || hasSameForks(origin, this.origin)) return;
    const moved = new Set(this.moved().map(({ name }) => name));
    this.origin = origin;
    for (const [name, stream] of this.named) {
      stream.start = saveStream(forkOf(origin, stream.labels), null);
      if (!moved.has(name)) this.restart(stream);
    }
  }

  private restart({ labels, rng, custody }: Named<G>): void {
    rng._stream.become(forkOf(this.origin, labels));
    stageCurve(rng, null)();
    custody.sleep([rng._stream]);
  }

  private open(name: string, labels: string[], origin: Origin): Named<G> {
    const rng = generatorOn<G>(this.root.constructor, forkOf(origin, labels), null);
    return { labels, rng, custody: new Watch(name, this.monitor, this.awake), start: saveStream(rng._stream, null) };
  }

  private add(name: string, stream: Named<G>): void {
    stream.rng._stream.watcher = stream.custody;
    stream.custody.sleep([stream.rng._stream]);
    this.named.set(name, stream);
  }
}

function hasSameForks(a: Origin, b: Origin): boolean {
  return a.algorithm === b.algorithm && isSameList(a.key, b.key!) && isSameList(a.worldKey, b.worldKey);
}

export function readSavedLabels(labels: unknown): string[] {
  const readLabel = (label: unknown) => (typeof label === 'string' ? label : refuseField('labels', 'text', label));
  return listField('labels', labels, optionalList('labels', labels).length || 1, readLabel);
}

export function readSavedStreams(streams: unknown): SavedStream[] {
  return recordsField('streams', streams).map(({ labels, generator }) => {
    if (!isRecord(generator)) refuseField("stream's generator", 'an object', generator);
    return { labels: readSavedLabels(labels), generator: generator as unknown as GeneratorSnapshot };
  });
}
