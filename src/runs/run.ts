import { checkInteger, checkKeys, checkType, isTextOrNumber, readFlag } from '../support/checks/arguments';
import { INSPECT, printed } from '../support/checks/printing';
import type { OnlyParts } from '../support/checks/type-checks';
import { warnOnce } from '../support/checks/warnings';
import type { CoreGenerator } from '../generator/core-generator';
import { streamAt } from '../generator/open-stream';
import type { Stream } from '../generator/stream';
import type { Stored } from '../saving/snapshot';
import { currentTrial } from '../saving/trial';
import { isDate, readLabels, readSeed, seedText, type Seed } from '../seeds/seed';
import { addedOption, unlessNumber, type SoleOption } from '../support/extra-arguments/added-options';
import { copyInto } from './copying/copying';
import { keptName, streamName } from './parts/names';
import { hashOfText } from './tracing/hash-of';
import type { RunChange } from './loading/stage';
import { readRunSnapshot, writeRunSnapshot, type RunData, type RunSnapshot } from './snapshots/run-snapshot';
import { RunState, membersOf, type Settings } from './run-state';
import { readStreamLabels } from './kept/stream-labels';
import { Tracer, type Trace } from './tracing/tracer';

/** The options of `trace`. */
export interface TraceOptions {
  /** How many calls to keep, from 1 to 1,000,000. 10,000 unless given. */
  limit?: number;
}

/** The options of a run's `copy`. */
export interface CopyOptions {
  /** Draw the copy's hidden future anew from this seed, for an AI that must not cheat. */
  reseed?: Seed;
}

/** The options of a run's `fingerprint` and `fingerprints`. */
export interface FingerprintOptions {
  /** Also cover what `build` made: items, weights, pity, notation and options. False unless given. */
  content?: boolean;
}

/** The `build` of a run that was given none. */
export const noParts = () => ({}) as never;

const DROPPED_PARTS =
  'Run: this run was loaded without its build, so this save lacks all of its parts. Pass the build to Run.from';

const MAX_TRACE = 1_000_000;

const RESEED: SoleOption = {
  key: 'reseed',
  fits: (seed) => isTextOrNumber(seed) || typeof seed === 'bigint' || isDate(seed),
  advice: 'Its only option is { reseed: seed }, and without it the copy has the real future',
};

const CONTENT: SoleOption = {
  key: 'content',
  fits: (flag) => typeof flag === 'boolean',
  advice: /* @__PURE__ */ unlessNumber('Its only option is { content: true }'),
};

function readContentFlag(method: string, args: unknown[]): boolean {
  return readFlag(method, { content: addedOption(method, args, CONTENT) }, 'content');
}

/**
 * All the randomness of one play-through, on generators of class `G`. See {@link Run}.
 *
 * @example
 * const run = new Run('flying panda', (rng) => ({ cards: rng.fork('cards').deck(['ace', 'king', 'queen']) }));
 * run.parts.cards.next();
 */
export abstract class RunOf<G extends CoreGenerator, Parts> {
  /** The root generator. */
  readonly rng: G;
  /** What `build` returned. */
  readonly parts: Parts;
  /** What the last load had to migrate. Empty if nothing. Kept parts add theirs when they are first asked for. */
  changes: RunChange[] = [];
  private readonly _state: RunState<G, Parts>;
  private hasDroppedParts = false;
  private tracer: Tracer | null = null;

  /** @internal */
  constructor(
    root: G,
    private readonly build: (rng: G) => Parts,
    settings: Settings,
  ) {
    checkType('Run', 'build', build, 'function');
    this.rng = root;
    this._state = new RunState(root, build, settings);
    this.parts = this._state.main.parts;
  }

  /**
   * The seed that the run was built from, or the automatic one.
   *
   * @example
   * new Run('flying panda').seed; // => 'flying panda'
   */
  get seed(): string | number {
    return this._state.origin.seed!;
  }

  /** @internal It cannot throw, since a program outside strict mode has always run on after such an assignment. */
  set seed(_seed) {
    warnOnce('run.seed =', 'Assigning to seed does nothing. Make a new Run, or use run.rng.reseed(seed).');
  }

  /**
   * `rng.fork(...labels)`, but the same generator each time, and saved. Helpers that are made on it are not: use `keep`.
   *
   * After `run.rng.reseed`, streams that have not drawn yet follow the new seed. Kept parts always follow `run.seed`.
   *
   * @example
   * new Run('flying panda').stream('goblin', 7).roll('1d20');
   */
  stream(...labels: Seed[]): G {
    const { name, texts } = readStreamLabels(labels);
    const rng = this._state.streams.get(texts, name);
    if (this.tracer?.isOn) this.tracer.watch(name, rng);
    return rng;
  }

  /**
   * Parts that are made during play. The first call builds them, from a generator that follows from the run's seed and the
   * labels, and later calls give the same object. They are saved, restored and copied as `parts` are.
   *
   * Within `build`, use only the generator that it is given: the run's root and parts are refused. The same labels give
   * the same numbers, even after `release`.
   *
   * After a load, kept parts migrate when `keep` first asks for them. Only then do they add to `changes`, and change
   * the fingerprint. So peers who load an old save should ask for all that is alive before they compare.
   *
   * It gives new objects in three cases:
   *
   * - You had released the old ones.
   * - After a rollback, `build` makes other parts or functions than the guess's did. If the snapshot has those parts,
   *   as a server's may, functions with the same text pass as the same, whatever values they closed over. So put a
   *   monster's kind and level into its labels.
   * - A rollback undid their `keep`, and they then lay unused while hundreds of others were undone. The run forgets
   *   those, so that guessed bullets do not pile up. It never forgets parts that were still untouched at a save, a
   *   sampler, or an object of your own: release those.
   *
   * For quick frames, define each `build` once, since one that is written inline is called again after a rollback.
   * Parts of your own, samplers, reservoirs and event processes are saved and restored at every frame, used or not.
   *
   * Reading a `value` counts as a use. Parts that have not drawn or changed are left out of a save. A load builds them
   * again, and by then a patch or the hero's level may give them other starting values.
   *
   * @param args One or more labels, then `build`. That is called again after a load, so it must make the same parts from
   * the same labels, whatever has happened in the game.
   * @throws {@link SnapshotError} if their saved state cannot be migrated, which then goes on waiting.
   * @example
   * const run = new Run('flying panda');
   * const goblin = run.keep('goblin', 7, (rng) => ({ critical: rng.fairChance(0.25), moves: rng.deck(['stab', 'flee']) }));
   * goblin.critical.next();
   */
  keep<Kept>(...args: [...labels: Seed[], build: ((rng: G) => Kept) & OnlyParts<Kept>]): Kept {
    const build = args[args.length - 1] as (rng: G) => Kept;
    checkType('keep', 'the last argument, build,', build, 'function');
    const { set } = this._state.kept.get(readLabels('keep', args.slice(0, -1)), build, this.changes);
    if (this.tracer?.isOn) this.tracer.watchAll(membersOf(set, set.built));
    return set.parts as Kept;
  }

  /**
   * Forgets the stream and the kept parts with these labels, so that saves stop growing. Objects that are still held are
   * then no longer saved or restored.
   *
   * @example
   * new Run('flying panda').release('goblin', 7);
   */
  release(...labels: Seed[]): this {
    const texts = readLabels('release', labels);
    // An own part's restore is first only tried, and nothing could undo this. It will be asked again if the load goes on.
    if (currentTrial()) return this;
    this._state.streams.registry.release(streamName(texts));
    this._state.kept.registry.release(keptName(texts));
    return this;
  }

  /**
   * The root, the streams, and all parts with their generators, as plain JSON data that shares nothing with the run.
   *
   * @example
   * const snapshot = new Run('flying panda').save();
   */
  save(): RunSnapshot {
    if (this.hasDroppedParts) this._state.monitor.report(DROPPED_PARTS);
    const saved = this._state.save();
    if (!this.tracer?.isOn) return writeRunSnapshot(saved);
    return writeRunSnapshot({ ...saved, traced: this.tracer.mark(this.fingerprint()) });
  }

  /**
   * The same as `save`, for `JSON.stringify`. It throws on the source of `seedwright/secure`.
   *
   * @example
   * const text = JSON.stringify(new Run('flying panda'));
   */
  toJSON(): RunSnapshot {
    this._state.deriver.refuse?.('toJSON');
    return this.save();
  }

  /**
   * Goes back to a snapshot of the same seed, in place, migrating as `Run.from` does.
   *
   * @throws {@link SnapshotError} if it cannot, and then nothing has changed.
   * @example
   * const run = new Run('flying panda');
   * const snapshot = run.save();
   * run.rng.random() === run.restore(snapshot).rng.random(); // => true
   */
  restore(snapshot: Stored<RunSnapshot>): this {
    return this._load(readRunSnapshot(snapshot, (name, json) => this._state.kept.findSealed(name, json)));
  }

  /** @internal */
  [INSPECT](): string {
    const { deriver, main } = this._state;
    const { source } = this.rng._stream.summary();
    return printed(this, { seed: deriver.isSecret ? null : this.seed, source, parts: main.built.all.length });
  }

  /** @internal `settings` are for a subclass whose constructor does not pass its options on. */
  _load(saved: RunData, { renamings, onUnsaved }: Settings = {}): this {
    if (renamings) this._state.renamings = renamings;
    if (onUnsaved) this._state.monitor.onUnsaved = onUnsaved;
    // The user's own parts may ask for kept ones while they are restored.
    const earlier = this.changes;
    const count = earlier.length;
    this.changes = this._state.load(saved).concat(earlier.splice(count));
    this.hasDroppedParts = this.build === noParts && saved.main.parts.length > 0;
    if (this.tracer?.isOn) this.tracer.rewind(this.fingerprint(), saved.traced);
    return this;
  }

  /**
   * An independent run at the same position, for look-ahead. It calls `build` again.
   *
   * @example
   * const run = new Run('flying panda');
   * run.copy().rng.random() === run.rng.random(); // => true
   */
  copy<Passed extends never>(passed?: Passed): this;
  /**
   * A copy in which, with `reseed`, what a player could know stays, and all that is still to be drawn is drawn anew.
   *
   * | It draws anew | It leaves alone |
   * | --- | --- |
   * | Every generator, with its forks and `randomAt` | Noise, scatter, and what a `build` has drawn |
   * | The order of undealt cards, even those put on top | Which cards are left, and the discards |
   * | A picker's next pick; a pending delay | Pity, misses and cooldowns |
   * | Snapshots within your own parts' data | Your other data |
   *
   * Make a map once in `build`: a function that forks when it is called would make another map in the copy. Where peers
   * must imagine the same future, have each call `keep` for all that is alive before it copies. A curve's function that
   * was set during play is shared with the copy, and so is all that it reads.
   *
   * @example
   * const run = new Run('flying panda');
   * run.copy({ reseed: 1 }).rng.random() === run.rng.random(); // => false
   */
  copy<_Passed extends never>(options?: CopyOptions): this;
  copy(...args: unknown[]): this {
    const reseed = addedOption('copy', args, RESEED);
    const seed = reseed === undefined ? null : seedText(readSeed('copy', 'reseed', reseed));
    const Class = this.constructor as new (start: Stream, build: unknown) => this;
    const twin = new Class(streamAt(this._state.origin), this.build);
    copyInto(twin._state, this._state, seed);
    twin.hasDroppedParts = this.hasDroppedParts;
    return twin;
  }

  /**
   * Sixteen hexadecimal digits that are equal on two runs in step, and differ as soon as any part or stream does.
   *
   * @example
   * const run = new Run('flying panda');
   * run.copy().fingerprint() === run.fingerprint(); // => true
   */
  fingerprint<Passed extends never>(passed?: Passed): string;
  /**
   * With `content`, two runs that have the same fingerprint give the same results for ever.
   *
   * It does not cover your functions, kept parts that are still unused, or the item of a loot entry that has an `id`.
   *
   * @example
   * const run = new Run('flying panda');
   * run.copy().fingerprint({ content: true }) === run.fingerprint({ content: true }); // => true
   */
  fingerprint<_Passed extends never>(options?: FingerprintOptions): string;
  fingerprint(...args: unknown[]): string {
    return hashOfText(this._state.fingerprints(readContentFlag('fingerprint', args)), this._state.deriver);
  }

  /**
   * A fingerprint for the root, each part, and each stream and kept part that has left its start, by name.
   *
   * @example
   * Object.keys(new Run('flying panda', (rng) => ({ combat: rng.fork('combat') })).fingerprints()); // => ['(root)', 'combat']
   */
  fingerprints<Passed extends never>(passed?: Passed): Record<string, string>;
  /**
   * With `content`, each fingerprint also covers what `build` made.
   *
   * @example
   * const byName = new Run('flying panda').fingerprints({ content: true });
   */
  fingerprints<_Passed extends never>(options?: FingerprintOptions): Record<string, string>;
  fingerprints(...args: unknown[]): Record<string, string> {
    const rows = this._state.fingerprints(readContentFlag('fingerprints', args));
    return Object.fromEntries(JSON.parse(rows) as [string, string][]);
  }

  /**
   * Starts to record the outermost calls that draw, for `findDesync`, and ends any earlier trace. It changes no numbers.
   * Restoring a snapshot that was saved during the trace forgets the calls since.
   *
   * It takes about ten microseconds a call. `repeat` is one entry. A clone or helper that is no part is traced only if
   * it was made during the trace.
   *
   * In a minified bundle, look up `site` and `column` in the source map. Both count from 1, so with Node's `SourceMap`
   * write `map.findEntry(line - 1, column - 1)`. In Hermes bytecode, `column` is the offset that React Native's source
   * map takes. For `return rng.random()`, Safari and Bun name the caller of that function.
   *
   * @example
   * const run = new Run('flying panda');
   * const trace = run.trace();
   * run.stream('goblin', 7).roll('1d20');
   * trace.entries[0].part; // => 'stream(goblin, 7)'
   */
  trace(options: TraceOptions = {}): Trace {
    checkKeys('trace', 'options', options, ['limit']);
    const { limit = 10_000 } = options;
    checkInteger('trace', 'limit', limit, 1, MAX_TRACE);
    const start = this.fingerprint();
    this.tracer?.stop();
    this.tracer = new Tracer(limit, () => this._state.everything());
    this.tracer.mark(start);
    return this.tracer;
  }
}
