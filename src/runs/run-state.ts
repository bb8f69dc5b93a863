import { SnapshotError } from '../checks/snapshot-error';
import { CoreGenerator } from '../generator/core-generator';
import { GeneratorFields } from '../generator/generator-fields';
import { keyOf, type Origin } from '../generator/stream';
import { needsForkKey, readOrigin } from '../generator/stream-snapshot';
import { isSameList } from '../lists/list-tools';
import { toHex } from '../seeds/bytes';
import { deriverOf } from '../seeds/derivers';
import type { Deriver } from '../sources/deriver';
import { contentsOf } from './parts/content';
import { Watch, Monitor, RootWatch, putUnderWatch } from './reports/watch';
import type { Part } from './parts/find-parts';
import { hashRows, rowsOfKept, rowsOfParts, withContents } from './tracing/fingerprints';
import { PartSet } from './parts/part-set';
import { KeptGroups } from './kept/kept-groups';
import { applyRenames, type Renaming } from './loading/rename';
import { commitAll, stageParts, type RunChange } from './loading/stage';
import { NamedStreams } from './kept/named-streams';
import { ROOT_NAME, fullName } from './parts/names';
import type { RunData } from './snapshots/run-snapshot';

/** The options of a run, once they have been checked. */
export interface Settings {
  readonly renamings?: Renaming[];
  readonly onUnsaved?: (message: string) => void;
}

const generatorPart = (name: string, rng: GeneratorFields): Part => ({ name, kind: 'generator', object: rng, rng });

/** All that a run holds: its own parts, its named streams and its kept groups. */
export class RunState<G extends CoreGenerator, Parts> {
  readonly origin: Origin;
  readonly monitor: Monitor;
  readonly main: PartSet<G, Parts>;
  readonly streams: NamedStreams<G>;
  readonly kept: KeptGroups<G>;
  renamings: Renaming[];

  constructor(root: G, build: (rng: G) => Parts, { renamings = [], onUnsaved }: Settings) {
    this.origin = root._stream.origin;
    this.renamings = renamings;
    this.monitor = new Monitor(onUnsaved);
    this.streams = new NamedStreams(root, this.monitor);
    root._stream.watcher = new RootWatch(this.monitor, this.streams);
    this.main = new PartSet('', root, build);
    this.kept = new KeptGroups(this.main, this.origin, this.monitor);
    this.watch(this.main.builtParts);
  }

  save(): RunData {
    const { origin, monitor } = this;
    const parts = this.parts();
    // Counted first, since the user's own parts may use a helper after saving it.
    monitor.checkpoints++;
    try {
      return {
        seed: origin.seed!,
        forkKey: needsForkKey(origin) ? toHex(keyOf(origin)) : undefined,
        main: this.main.save(parts),
        streams: this.streams.save(),
        kept: this.kept.save(),
        salt: this.kept.salt,
        renamed: this.renamings.map(({ tag }) => tag),
      };
    } catch (error) {
      monitor.checkpoints--;
      throw error;
    }
  }

  /** Renames, then matches and stages each group, and only then commits. Gives what it had to migrate. */
  load(given: RunData): RunChange[] {
    const { main, monitor } = this;
    if (!isSameList(readOrigin({ ...given }, this.origin).key, keyOf(this.origin))) {
      throw new SnapshotError("The snapshot's seed must be this run's (Run.from loads other seeds)");
    }
    const saved = applyRenames(given, this.renamings);
    const own = stageParts(main, this.parts(), saved.main);
    const kept = this.kept.stage(saved.kept, saved.salt);
    const rootOrigin = readOrigin({ ...saved.main.generators[0] }, main.root._stream.origin);
    own.commits.push(this.streams.stage(saved.streams, rootOrigin));
    monitor.checkpoints++;
    // The run's own parts come last, because their `restore` may ask for kept ones.
    commitAll([...kept, own]);
    return [own, ...kept].flatMap(({ changes }) => changes);
  }

  fingerprints(withContent: boolean): [name: string, hash: string][] {
    const { main, kept } = this;
    const parts = this.parts();
    const generators = [{ name: ROOT_NAME, rng: main.root }, ...this.streams.moved()];
    let rows = rowsOfParts(parts.concat(generators.map(({ name, rng }) => generatorPart(name, rng))));
    if (withContent) {
      // Kept groups follow from the run's seed, which a root that was reseeded no longer shows.
      const contents = contentsOf(main.root, parts).set(ROOT_NAME, toHex(keyOf(this.origin)));
      rows = withContents(rows, contents);
    }
    if (kept.salt !== undefined) rows.push(['(reseeded)', kept.salt]);
    return hashRows(rows.concat(kept.save().flatMap((each) => rowsOfKept(each, withContent))), this.deriver);
  }

  /** The root's, or that of a part whose seed is a secret, which then must not go through any other. */
  get deriver(): Deriver {
    const own = deriverOf(this.origin);
    if (own.refuse) return own;
    const secret = this.main.builtParts.find(({ rng }) => rng && deriverOf(rng._stream.origin).refuse);
    return secret ? deriverOf(secret.rng!._stream.origin) : own;
  }

  /** Every part and generator that is live, by its full name. */
  everything(): Part[] {
    const generators = [{ name: ROOT_NAME, rng: this.main.root }, ...this.streams.all()];
    return this.parts().concat(
      generators.map(({ name, rng }) => generatorPart(name, rng)),
      this.kept.all().flatMap((kept) => membersOf(kept.group, kept.find())),
    );
  }

  private parts(): Part[] {
    return this.watch(this.main.find(this.monitor));
  }

  private watch(parts: Part[]): Part[] {
    for (const part of parts) putUnderWatch(part, (name) => new Watch(name, this.monitor));
    return parts;
  }
}

/** The parts and the root of a kept group, by their full names. */
export function membersOf({ name, root }: PartSet, parts: Part[]): Part[] {
  return [...parts.map((part) => ({ ...part, name: fullName(name, part.name) })), generatorPart(name, root)];
}
