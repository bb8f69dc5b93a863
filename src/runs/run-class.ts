import { checkKeys, checkType } from '../support/checks/arguments';
import { refuseType } from '../support/checks/errors';
import { generatorOn, type CoreGenerator } from '../generator/core-generator';
import { openStream, readAlgorithm, streamAt } from '../generator/open-stream';
import { Stream } from '../generator/stream';
import { readOrigin, streamFor } from '../generator/stream-snapshot';
import type { Stored } from '../saving/snapshot';
import { readSeed, type Seed } from '../seeds/seed';
import type { SourceName } from '../sources/built-in';
import type { FloatAlgorithm, SourceFactory } from '../sources/source';
import { readRenames, type Rename } from './loading/rename';
import { RunOf, noParts } from './run';
import { readRunSnapshot, type RunSnapshot } from './snapshots/run-snapshot';
import type { Settings } from './run-state';

/** The options of `new Run` and `Run.from`. */
export interface RunOptions {
  /** The algorithm: `'xoshiro128'` unless given. `Run.from` needs it only for one of your own. */
  source?: SourceName | SourceFactory | FloatAlgorithm;
  /** The parts and items that patches have renamed, the oldest rename first. Old saves then go on under the new names. */
  renamed?: readonly Rename[];
  /** Told once of each piece of state that falls outside the run. `console.warn` unless given. */
  onUnsaved?: (message: string) => void;
}

// `build` is not held to `OnlyParts`: any type may hide a part's `save` and `restore`, and released programs rely on that.

/** The class of runs on generators of class `G`. */
export interface RunClass<G extends CoreGenerator> {
  /**
   * Makes the root generator, and calls `build` with it to make the parts: generators, helpers, `saveable` data, functions
   * and objects with `save` and `restore`, also within plain objects and arrays.
   *
   * @param seed As for a generator, but not a source.
   */
  new <Parts = Record<string, never>>(
    seed?: Seed | null,
    build?: (rng: G) => Parts,
    options?: RunOptions,
  ): RunOf<G, Parts>;
  /**
   * Calls `build` on a root at the start of the saved seed, then restores. Lists and parts may have changed since the save.
   *
   * @throws {@link SnapshotError} if the snapshot is damaged or cannot be migrated.
   * @example
   * const run = new Run('flying panda');
   * Run.from(JSON.stringify(run)).rng.random() === run.rng.random(); // => true
   */
  from<Parts = Record<string, never>>(
    snapshot: Stored<RunSnapshot>,
    build?: (rng: G) => Parts,
    options?: RunOptions,
  ): RunOf<G, Parts>;
}

function readSettings(method: string, options: RunOptions): Settings {
  checkKeys(method, 'options', options, ['source', 'renamed', 'onUnsaved']);
  const { renamed, onUnsaved } = options;
  if (onUnsaved !== undefined) checkType(method, 'onUnsaved', onUnsaved, 'function');
  return { renamings: renamed === undefined ? undefined : readRenames(method, renamed), onUnsaved };
}

function startOf(seed: unknown, { source = 'xoshiro128' }: RunOptions): Stream {
  const given = seed === undefined || seed === null ? null : readSeed('Run', 'seed', seed);
  return openStream('Run', given, readAlgorithm('Run', source));
}

/**
 * `Run` for a generator class of your own.
 *
 * @example
 * class Rng extends withGames(CoreGenerator) {}
 * const SmallRun = runClassFor(Rng);
 * new SmallRun('flying panda').rng instanceof Rng; // => true
 */
export function runClassFor<G extends CoreGenerator>(Generator: new () => G): RunClass<G> {
  if (!(Generator?.prototype as Partial<G> | undefined)?._stage) {
    refuseType('runClassFor', 'Generator', 'a class built on CoreGenerator', Generator);
  }
  return class Run<Parts> extends RunOf<G, Parts> {
    constructor(seed?: Seed | Stream | null, build: (rng: G) => Parts = noParts, options: RunOptions = {}) {
      const settings = readSettings('Run', options);
      const start = seed instanceof Stream ? seed : startOf(seed, options);
      super(generatorOn(Generator, start, null), build, settings);
    }

    static from<Parts>(snapshot: unknown, build?: (rng: G) => Parts, options: RunOptions = {}): RunOf<G, Parts> {
      const settings = readSettings('Run.from', options);
      if (options.source !== undefined) readAlgorithm('Run.from', options.source);
      const saved = readRunSnapshot(snapshot);
      const { origin } = streamFor({ ...saved.main.generators[0] }, options.source);
      return new this(streamAt(readOrigin({ ...saved }, origin)), build)._load(saved, settings);
    }
  };
}
