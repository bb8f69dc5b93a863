import { readFlag } from '../support/checks/arguments';
import { attached } from '../support/checks/errors';
import { INSPECT, printed } from '../support/checks/printing';
import { addedOptions, type OrPassed } from '../support/extra-arguments/added-options';
import type { Algorithm } from '../sources/built-in';
import type { HelperKind, Watcher } from './watcher';
import type { Loading } from './list-identity';
import { SNAPSHOT_VERSION, openSnapshot, type Commit, type Stored } from './snapshot';

/** A helper's own state as plain JSON data. The generator that it draws from is saved apart. */
export interface HelperSnapshot {
  /** The format's version: 1. */
  version: number;
  /** Which helper this is the state of. */
  kind: string;
  [field: string]: unknown;
}

/**
 * The options of a helper's `restore` and of `restoreAll`.
 *
 * A part of your own gets them as the second argument of its `restore`, to pass on. Outside a run, a deck that is
 * patched between two rounds may deal its last card again.
 */
export interface MigrateOptions {
  /** Load into a list whose items have changed since the save. False unless given. */
  migrate?: boolean;
}

export function startLoading(method: string, options: MigrateOptions): Loading {
  return { migrate: readFlag(method, options, 'migrate'), changes: [] };
}

class LastUse {
  declare at: number;

  constructor() {
    // A save or a fingerprint changes it, which a comparison of two helpers must not see.
    Object.defineProperty(this, 'at', { value: -1, writable: true });
  }

  /** Vue's mark for what it must not take for state. Sealing does the same, but doubles the time to make a helper. */
  get __v_skip(): boolean {
    return true;
  }
}

/** Saving and restoring, for everything that keeps state of its own beside a generator. */
export abstract class Helper {
  /** @internal */
  abstract readonly _kind: HelperKind;
  /** @internal The generator that it draws from, if any. */
  abstract readonly _rng: {
    readonly _stream: { readonly watcher: Watcher | null; readonly origin: { readonly algorithm: Algorithm | null } };
  } | null;
  /** @internal */
  readonly _lastUse = new LastUse();
  /** @internal What it was made from, as JSON data. Content fingerprints hash this, so it must never change. */
  abstract _content(): unknown;
  /** @internal The fields of the snapshot that change as the helper is used. */
  abstract _state(): Record<string, unknown>;
  /** @internal Checks the fields of a snapshot, and changes nothing until the result is called. */
  abstract _read(data: Record<string, unknown>, loading: Loading): Commit;

  /** @internal What is printed of it: its size, and nothing that a player must not know. */
  abstract _summary(): Record<string, unknown>;

  /** @internal */
  [INSPECT](): string {
    return printed(this, this._summary());
  }

  /** @internal The items and functions of the user's that it holds, and does not save. */
  _given?(): unknown;

  /** @internal The fields that say which list the state is of. */
  _list(): Record<string, unknown> {
    return {};
  }

  /** @internal Further fields for a run's snapshot. A lone helper's migrations are pinned without them. */
  _inRun(): Record<string, unknown> | null {
    return null;
  }

  /** @internal */
  get _watcher(): Watcher | null {
    return this._rng!._stream.watcher;
  }

  /** @internal Comes before each use of the helper's state, so that a run can tell if that state is outside it. */
  _noteUse(): void {
    const watcher = this._watcher;
    if (watcher !== null) watcher.noteUse(this);
  }

  /**
   * This helper's state as plain JSON data. Save its generator too: a `Run` does both.
   *
   * To load it by hand, load the generator first. Then make the helper, and `restore` it before you draw. Your own data
   * in a snapshot may have 200 levels, and 2^21 arrays and objects.
   *
   * @example
   * const snapshot = rng.deck([1, 2, 3]).save();
   */
  save(): HelperSnapshot {
    const state = attached(this)._state();
    this._lastUse.at = -1;
    return Object.assign({ version: SNAPSHOT_VERSION, kind: this._kind }, this._list(), state);
  }

  /**
   * The same as `save`, for `JSON.stringify`. It throws on the source of `seedwright/secure`.
   *
   * @example
   * JSON.stringify(rng.deck([1, 2, 3]));
   */
  toJSON(): HelperSnapshot {
    attached(this)._rng?._stream.origin.algorithm?.deriver?.refuse?.('toJSON');
    return this.save();
  }

  /**
   * Goes back to a snapshot, given as an object, JSON text or bytes.
   *
   * @example
   * const deck = rng.deck([1, 2, 3]);
   * deck.restore(deck.save()).remaining; // => 3
   */
  restore<Passed extends never>(snapshot: Stored<HelperSnapshot>, passed?: Passed): this;
  /**
   * Goes back to a snapshot, with `migrate` also to one of a list that has changed since.
   *
   * @param options A number in their place, such as the index that `forEach` passes, is ignored.
   * @throws {@link SnapshotError} if it is damaged, of another helper, or of another list without `migrate`. Nothing has
   * then changed.
   * @example
   * rng.deck([1, 2, 3, 4]).restore(rng.deck([1, 2, 3]).save(), { migrate: true }).remaining; // => 4
   */
  restore<_Passed extends never>(snapshot: Stored<HelperSnapshot>, options?: OrPassed<MigrateOptions>): this;
  restore(snapshot: Stored<HelperSnapshot>): this {
    const options = addedOptions<MigrateOptions>('helper.restore', arguments, 1, ['migrate']);
    attached(this)._stage(snapshot, startLoading('restore', options))();
    return this;
  }

  /** @internal */
  _stage(snapshot: unknown, loading: Loading): Commit {
    const commit = this._read(openSnapshot(snapshot, this._kind), loading);
    return () => {
      this._watcher?.noteAccess();
      this._lastUse.at = -1;
      commit();
    };
  }
}
