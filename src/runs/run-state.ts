import { SnapshotError } from '../support/checks/snapshot-error';
import type { CoreGenerator } from '../generator/core-generator';
import type { GeneratorFields } from '../generator/generator-fields';
import { isSecret } from '../generator/is-secret';
import { streamAt } from '../generator/open-stream';
import { keyOf, type Origin } from '../generator/stream';
import { needsForkKey, readOrigin } from '../generator/stream-snapshot';
import { isSameList } from '../support/lists/list-tools';
import { cacheOf } from '../saving/cache';
import { blameSnapshot } from '../saving/snapshot';
import { toHex } from '../seeds/bytes';
import { deriverOf } from '../seeds/derivers';
import type { Deriver } from '../sources/deriver';
import { KeptGroups } from './kept/kept-groups';
import { NamedStreams } from './kept/named-streams';
import { applyRenames, type Renaming } from './loading/rename';
import { commitAll, stageParts, type RunChange } from './loading/stage';
import { contentsOf } from './parts/content';
import type { Found, Part } from './parts/find-parts';
import { ROOT_NAME, fullName } from './parts/names';
import { PartSet } from './parts/part-set';
import { Monitor } from './reports/monitor';
import { Watch, putUnderWatch, watcherOf } from './reports/watch';
import type { RunData } from './snapshots/run-snapshot';
import { LastRows, joinRows, rowsOfKept, statesOf } from './tracing/fingerprints';

/** The options of a run, once they have been checked. */
export interface Settings {
  readonly renamings?: Renaming[];
  readonly onUnsaved?: (message: string) => void;
}

const generatorPart = (name: string, rng: GeneratorFields): Part => ({ name, kind: 'generator', object: rng, rng });

/** A float algorithm gets the seed as it is, so it may tell apart two that have one key, as arc4 does 42 and '42'. */
function isSameStart(saved: Origin, own: Origin): boolean {
  if (!isSameList(saved.key, keyOf(own))) return false;
  if (saved.seed === own.seed || !own.algorithm?.givesFloats) return true;
  const start = blameSnapshot("The snapshot's seed is unusable", () => streamAt(saved).state());
  return isSameList(start, streamAt(own).state());
}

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
    root._stream.watcher = this.streams;
    this.main = new PartSet('', root, build, this.monitor);
    this.kept = new KeptGroups(this.main, this.origin, this.monitor);
    this.watch(this.main.built);
  }

  save(): RunData {
    const { origin, monitor } = this;
    const found = this.find();
    // Counted first, since the user's own parts may use a helper after saving it.
    monitor.checkpoints++;
    try {
      return {
        seed: origin.seed!,
        forkKey: needsForkKey(origin) ? toHex(keyOf(origin)) : undefined,
        main: this.main.save(found),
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

  /** Renames, then matches and stages each set of parts, and only then commits. Gives what it had to migrate. */
  load(given: RunData): RunChange[] {
    const { main, monitor } = this;
    if (!isSameStart(readOrigin({ ...given }, this.origin), this.origin)) {
      throw new SnapshotError("The snapshot's seed must be this run's (Run.from loads other seeds)");
    }
    const saved = applyRenames(given, this.renamings);
    const own = stageParts(main, this.find(), saved.main);
    const kept = this.kept.stage(saved.kept, saved.salt);
    const rootOrigin = readOrigin({ ...saved.main.generators[0] }, main.root._stream.origin);
    own.commits.push(this.streams.stage(saved.streams, rootOrigin));
    monitor.checkpoints++;
    // The run's own parts come last, because their `restore` may ask for kept ones.
    commitAll([kept, own]);
    return own.changes.concat(kept.changes);
  }

  /** The name and hash of each part, as JSON text. */
  fingerprints(withContent: boolean): string {
    const { main, kept, deriver } = this;
    const { all, saved } = this.find();
    const streams = this.streams.moved().map(({ name, rng }) => generatorPart(name, rng));
    const states = statesOf(saved.concat(generatorPart(ROOT_NAME, main.root), streams));
    if (withContent) {
      // Kept groups follow from the run's seed, which a root that was reseeded no longer shows.
      const contents = contentsOf(main.root, all).set(ROOT_NAME, toHex(keyOf(this.origin)));
      for (const [name, content] of contents) states.set(name, [states.get(name) ?? null, content]);
    }
    if (kept.salt !== undefined) states.set('(reseeded)', kept.salt);
    const keptRows = kept.current().map((each) => rowsOfKept(each, withContent, deriver));
    const lastRows = cacheOf(this, () => new LastRows());
    return `[${joinRows(lastRows.rowsOf(states, deriver).concat(keptRows))}]`;
  }

  /** The root's, or that of a part whose seed is a secret, which then must not go through any other. */
  get deriver(): Deriver {
    const own = deriverOf(this.origin);
    if (own.isSecret) return own;
    const secret = this.main.built.all.find(({ rng }) => rng && isSecret(rng._stream.origin));
    return secret ? deriverOf(secret.rng!._stream.origin) : own;
  }

  /** Every part and generator that has its objects, by its full name. */
  everything(): Part[] {
    return this.find().all.concat(
      generatorPart(ROOT_NAME, this.main.root),
      this.streams.registry.members().map(({ name, rng }) => generatorPart(name, rng)),
      this.kept.registry.members().flatMap((group) => membersOf(group.set, group.find())),
    );
  }

  private find(): Found {
    const found = this.main.find();
    if (found !== this.main.built) this.watch(found);
    return found;
  }

  private watch({ all }: Found): void {
    for (const part of all) if (!watcherOf(part)) putUnderWatch(part, new Watch(part.name, this.monitor));
  }
}

/** The parts and the root of a kept group, by their full names. */
export function membersOf({ name, root }: PartSet, { all }: Found): Part[] {
  return [...all.map((part) => ({ ...part, name: fullName(name, part.name) })), generatorPart(name, root)];
}
