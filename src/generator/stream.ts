import { INSPECT, printed } from '../support/checks/printing';
import type { Watcher } from '../saving/watcher';
import { toHex } from '../seeds/bytes';
import { deriverOf } from '../seeds/derivers';
import { ROOT_KEY, hashText } from '../seeds/hash';
import { wordByWord } from '../seeds/words';
import type { BaseSource } from '../sources/base-source';
import type { Algorithm } from '../sources/built-in';
import type { Deriver } from '../sources/deriver';
import { refuseForeignFork } from '../sources/foreign';
import type { Turns } from '../sources/rotation';
import type { Key } from '../sources/source';
import { PendingDraws } from './pending-draws';
import type { FirstDraw } from './first-draw';
import { isSecret } from './is-secret';

/** Where a stream began. It decides the forks, and it is replaced whole, never changed. */
export interface Origin {
  /** Null for a source that was handed in. */
  readonly seed: string | number | null;
  /** Null for a foreign source. */
  readonly key: Key | null;
  /** What noise and scatter derive from in place of `key`, in a copy of a run whose future was drawn anew. */
  readonly worldKey?: Key;
  /** Whether the key came from a snapshot, and so need not follow from the seed. */
  readonly isKeySaved?: boolean;
  /** Null for a custom source that came without its factory. */
  readonly algorithm: Algorithm | null;
  /** If each word of the seed has its own source, how they take turns. */
  readonly turns: Turns | null;
}

/**
 * Marks a stream that can be drawn from with no more ado. A reactive proxy wraps it, so that it no longer equals itself:
 * draws through one then take the slow way, which notes them, and other draws pay nothing for that.
 */
const READY = {};

/** It looks like `READY`, so that a test which compares two generators sees no difference. */
const NOT_READY = {};

const sharingStreams = /* @__PURE__ */ new WeakSet<object>();

/** The stream that last used a source object of the user's, by that object and by each adapter of it. */
let lastUses: WeakMap<object, { by?: Stream }> | undefined;

/** A source and its origin: the part of a generator that its clones share. */
export class Stream {
  private readiness: object;
  private pending: PendingDraws | null = null;
  private held: BaseSource | null = null;
  /** See {@link identityOf}. */
  readonly identity = {};
  /** Set by the run that saves this stream, if one does. */
  watcher: Watcher | null = null;
  /** Replaced at each change, for a reactive proxy, which cannot see into a typed array. A count would show in a comparison. */
  private version: object = NOT_READY;
  /** How many clones have been made of its first generator. */
  clones = 0;
  /** Whether it was made by `fork`, and so has the same seed whenever it is made again. */
  isFork = false;

  constructor(
    /** For calls that only read. It may be behind by the pending draws, which `state` includes. */
    public rawSource: BaseSource,
    public origin: Origin,
  ) {
    this.readiness = origin.turns === 'call' ? NOT_READY : READY;
  }

  /** Whether the user may hold its source, and so move it untracked. A comparison of two generators must not see this. */
  get isSourceShared(): boolean {
    return sharingStreams.has(identityOf(this));
  }

  noteSourceShared(): void {
    sharingStreams.add(identityOf(this));
  }

  /** Other streams may draw from the same object. Only the last to use it is ready, so each notices the others. */
  shareSource(given: object): void {
    // Made only now, so that a program with no source object pays for no look-up.
    lastUses ??= new WeakMap();
    const lastUse = lastUses.get(given) ?? {};
    lastUses.set(given, lastUse);
    lastUses.set(this.rawSource, lastUse);
    this.readiness = NOT_READY;
  }

  /** Draws that another stream has shown are made first, or its deck would not deal the card that was peeked at. */
  private claimSource(): void {
    const lastUse = lastUses?.get(this.rawSource);
    if (!lastUse || lastUse.by === this) return;
    const other = lastUse.by;
    if (other?.pending?.isShown) other.flush();
    other?.notifyOnNextDraw();
    lastUse.by = this;
  }

  /** The source for one call to draw from. As a getter, V8 would inline it last, and often not at all. */
  source(): BaseSource {
    if (this.readiness === READY) return this.rawSource;
    return this.prepare();
  }

  private prepare(): BaseSource {
    this.noteChange();
    this.flush();
    if (this.origin.turns === 'call') return this.held ?? this.rawSource.forCall();
    if (!this.watcher?.isReleased) this.readiness = READY;
    return this.rawSource;
  }

  /** Has the next draw tell the watcher. */
  notifyOnNextDraw(): void {
    this.readiness = NOT_READY;
  }

  /** Comes before any change, but for a draw from a stream that is ready. */
  noteChange(): void {
    this.watcher?.noteChange();
    this.version = {};
  }

  /** Runs a call that asks for the source several times, so that it still takes one word's turn. */
  asOneCall<T>(call: () => T): T {
    if (this.origin.turns !== 'call' || this.held) return call();
    this.held = this.source();
    try {
      return call();
    } finally {
      this.held = null;
    }
  }

  /** The source's state as it will be after any pending draws. */
  state(): number[] {
    // Never true, but a reactive proxy now knows that the result depends on the version.
    if (this.version === null) return [];
    this.claimSource();
    return this.pending === null || this.rawSource.hidesState ? this.rawSource.getState() : this.preview().slice();
  }

  hashPosition(): Key {
    const { name } = this.rawSource;
    // A foreign state may hold fractions, which words would lose.
    return this.origin.key ? deriverOf(this.origin).hashState(name, this.state()) : hashText(this.state().join());
  }

  defer(draw: FirstDraw<unknown>): void {
    this.noteChange();
    this.readiness = NOT_READY;
    (this.pending ??= new PendingDraws()).add(draw);
  }

  /** Previews the pending draws for a helper that gives their result away. */
  show(): void {
    this.claimSource();
    this.preview();
    this.pending?.noteShown();
  }

  /** Makes the pending draws and puts the source back. Gives the state that they lead to. */
  private preview(): number[] {
    // What a foreign source has given cannot be put back.
    if (this.rawSource.hidesState) {
      this.flush();
      return [];
    }
    const { pending, rawSource: source } = this;
    const known = pending ? pending.outcomeFrom(source.getState()) : source.getState();
    if (known) return known;
    // A custom curve may itself draw from this stream, and must not set the same draws off again.
    this.pending = null;
    const outcome = pending!.preview(source);
    this.pending = pending;
    this.readiness = NOT_READY;
    return outcome;
  }

  forgetPreview(): void {
    this.pending?.forgetPreview();
  }

  /** Makes the pending draws for good. */
  flush(): void {
    this.claimSource();
    const { pending } = this;
    if (pending === null) return;
    this.pending = null;
    pending.flush(this.rawSource);
  }

  /** Turns into another stream, for every clone at once. */
  become(other: Stream): void {
    this.noteChange();
    this.flush();
    this.readiness = NOT_READY;
    this.held = null;
    this.rawSource = other.rawSource;
    if (other.origin.seed === null) this.noteSourceShared();
    this.origin = other.origin;
    this.watcher?.noteOrigin();
  }

  /** What may be printed of it. */
  summary(): Record<string, unknown> {
    return { seed: isSecret(this.origin) ? null : this.origin.seed, source: this.rawSource.name };
  }

  /** A spread of a generator has lost its own way of printing, and still leads here. */
  [INSPECT](): string {
    return printed(this, this.summary());
  }

  copy(): Stream {
    if (!this.origin.key) refuseForeignFork();
    this.claimSource();
    if (this.pending === null && this.rawSource.twin) return new Stream(this.rawSource.twin(), this.origin);
    const state = this.state();
    const source = blankSource(algorithmOf(this.origin), this.origin.turns, this.origin.seed);
    source.setState(state);
    return new Stream(source, this.origin);
  }
}

/** The seed and the key that labels lead to from a key. */
function descend(deriver: Deriver, key: Key, labels: readonly string[]): { seed: string; key: Key } {
  let seed = '';
  for (const label of labels) {
    seed = toHex(deriver.hash(deriver.forkPrefix + label, key));
    key = deriver.hash(seed);
  }
  return { seed, key };
}

export function forkOf(origin: Origin, labels: readonly string[]): Stream {
  const deriver = deriverOf(origin);
  const { seed, key } = descend(deriver, keyOf(origin), labels);
  const algorithm = algorithmOf(origin);
  const worldKey = origin.worldKey && descend(deriver, origin.worldKey, labels).key;
  const fork = new Stream(algorithm.startFork?.(key) ?? algorithm(key, seed), {
    seed,
    key,
    algorithm,
    turns: null,
    worldKey,
  });
  fork.isFork = true;
  return fork;
}

/** A key for one purpose. What is derived from it is unrelated to any fork, and to any other purpose. */
export const keyFor = (purpose: string, origin: Origin, key: Key): Key => deriverOf(origin).hash(`\0${purpose}`, key);

/** A fork among those of one purpose. */
export function forkFor(purpose: string, origin: Origin, labels: readonly string[]): Stream {
  const key = keyFor(purpose, origin, keyOf(origin));
  const worldKey = origin.worldKey && keyFor(purpose, origin, origin.worldKey);
  return forkOf({ ...origin, key, worldKey }, labels);
}

export function worldKeyOf(origin: Origin): Key {
  return origin.worldKey ?? keyOf(origin);
}

/**
 * An object that is the same for a stream and for any proxy of it, and another for a deep copy. Reactive frameworks wrap
 * what is read from a proxy, but leave descriptors alone.
 */
export function identityOf(stream: Stream): object {
  return Object.getOwnPropertyDescriptor(stream, 'identity')!.value as object;
}

export function keyOf(origin: Origin): Key {
  return origin.key ?? refuseForeignFork();
}

export function algorithmOf(origin: Origin): Algorithm {
  if (origin.algorithm) return origin.algorithm;
  throw new TypeError('A custom source needs its factory, as the source option, to be copied, forked or reseeded');
}

/** A source whose state is about to be replaced. The text is the one that seeds a twister soonest. */
export function blankSource(algorithm: Algorithm, turns: Turns | null, seed?: unknown): BaseSource {
  if (algorithm.startFork && !turns) return algorithm.startFork(ROOT_KEY);
  // A float algorithm may refuse some seeds, and its own is sure to suit it.
  const isSeed = typeof seed === 'string' || Number.isFinite(seed);
  return wordByWord(algorithm, turns)(ROOT_KEY, '0', isSeed ? (seed as string | number) : undefined);
}
