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

/**
 * The options of `new Run` and `Run.from`.
 *
 * `onUnsaved` hears of these mistakes:
 *
 * | It warns of | What to do |
 * | --- | --- |
 * | A helper with state that draws from the run, but is no part | Make it in `build` or `keep` |
 * | A part that you removed, replaced, moved in its array or pointed at another | Make each with `keep`, and keep their order as ids in a `saveable` |
 * | Saving a run that was loaded without its `build` | Pass `build` to `Run.from` |
 * | A part that `build` took from outside, which a copy would share | Make it within `build` |
 * | At `copy({ reseed })`, a kept part that rolls its starting values | Roll them after `keep` |
 * | A stream or kept part that is used after `release` | Ask for it again |
 *
 * The warning about a helper comes only if you use it again after saving. So in your tests, save and then play on.
 * Adding a part to `parts`, or changing its kind, makes saving throw.
 */
export interface RunOptions {
  /** The algorithm: `'xoshiro128'` unless given. `Run.from` needs it again if it is a function or object. */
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
   * Migrating draws nothing, and gives the same result every time. A `saveable` takes over the data of your own object
   * of that name. Curves and an event's interval come from the save, and a reservoir's `k` must stay the same.
   * If a saved curve was a function, the custom curve that `build` now sets takes its place.
   *
   * A save knows each item of a list by a key, and equal keys match in order:
   *
   * | Item | Its key |
   * | --- | --- |
   * | Any, if the deck, picker, loot table or set has a `key` | What that function gives: text or a number |
   * | A string or other primitive | Its type and value |
   * | An object with an `id`, or else a `name` | That field alone |
   * | Any other object or array | Its own fields, and then its nested data |
   * | A function | None: all look alike |
   * | A loot entry with an `id` | That `id`, even if it turns from an item into a table. It may gain one at no loss |
   * | A nested loot table without one | The items that it holds, or else its place |
   *
   * A key reads 4,096 fields, 512 values of each nested object, and a sample of text over 65,536 characters.
   * You can add a `key` to an existing deck, in a patch that does not also change the cards.
   *
   * An element of an array of parts is matched by its generator's seed, then by its starting items, `id` or `name`, and
   * last by its place. If the others were found by seed or name, an element with an unknown one counts as new.
   *
   * | A load is refused if | What to do |
   * | --- | --- |
   * | Items that look alike have changed their nested data | Give a `key` that reads the nested `id` or `name`. For any other `key`, first load with the old list and save again |
   * | The snapshot has no keys, and the list has changed | First load with the old list, and save again |
   * | The snapshot was saved with a `key`, and the list has changed | Give that `key` again |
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
 * An app may hold two copies of the package, as when a dependency has its own. `instanceof SnapshotError` works across
 * them, but this needs a class of its own copy.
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
      super(generatorOn(Generator, start), build, settings);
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
