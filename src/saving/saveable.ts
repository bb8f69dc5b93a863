import { hasKey, isRecord } from '../support/checks/arguments';
import type { OnlyJson } from '../support/checks/type-checks';
import { cacheOf } from './cache';
import { Helper } from './helper';
import { cloneJson, copyContainers, copyJson, isSameJson } from './json-copy';
import { exactJson } from './json-text';
import type { Watcher } from './watcher';
import type { Loading } from './list-identity';
import { blameSnapshot, optionalList, refuseField, type Commit } from './snapshot';
import { checkText, textCheckOf } from './snapshot-text';

type SavedData = { data: string; deleted?: string[]; textCheck?: number };

const keysOf = (value: unknown) => (isRecord(value) ? Object.keys(value) : []);

/**
 * The game's own plain JSON data as a part of a run, from {@link saveable}.
 *
 * @example
 * const hand = saveable<string[]>([]);
 * hand.value.push('ace');
 */
export class SaveableData<T> extends Helper {
  /** @internal */
  readonly _kind = 'saveable';
  /** @internal */
  readonly _rng = null;
  /** @internal */
  _heldBy: Watcher | null = null;
  private readonly starting: T;
  private current: T;

  /** @internal */
  constructor(data: T) {
    super();
    this.starting = copyJson('saveable', 'data', data);
    this.current = copyJson('saveable', 'data', data);
  }

  /**
   * The data, to change or replace. A restore replaces it, so read it from here each time, and hold no object within it.
   *
   * @example
   * saveable({ health: 30 }).value.health -= 4;
   */
  get value(): T {
    this._heldBy?.noteAccess();
    return this.current;
  }

  /** It must be plain JSON data by the time that it is saved. */
  set value(data: T) {
    this._heldBy?.noteChange();
    this.current = data;
  }

  /** @internal */
  override get _watcher(): Watcher | null {
    return this._heldBy;
  }

  /** @internal */
  _summary(): Record<string, unknown> {
    return { value: this.current };
  }

  /** @internal */
  _content(): unknown {
    return keysOf(this.starting).sort();
  }

  /** @internal The data is text, which keeps its order, nulls and empty lists in any store. */
  _state(): Record<string, unknown> {
    const { last } = this;
    if (!last.state || !isSameJson(this.current, last.value)) {
      last.value = copyJson('saveable', 'value', this.current);
      const data = exactJson(last.value);
      // A key that play has deleted must not be taken for one that a patch has added.
      const deleted = this.startingKeysNotIn(last.value);
      last.state = { data, ...(deleted.length > 0 && { deleted }), ...textCheckOf(data) };
    }
    const { state } = last;
    return state.deleted ? { ...state, deleted: state.deleted.slice() } : state;
  }

  /** @internal */
  _read(snapshot: Record<string, unknown>, loading: Loading): Commit {
    const value = this.isLastSaved(snapshot) ? cloneJson(this.last.value) : this.readValue(snapshot, loading);
    return () => {
      this.current = value;
    };
  }

  /** A copy of the value as it was last saved, and its text. */
  private get last() {
    return cacheOf(this, () => Object.seal({ value: null as T, state: null as SavedData | null }));
  }

  private isLastSaved({ data, deleted, textCheck }: Record<string, unknown>): boolean {
    const { state } = this.last;
    return state !== null && data === state.data && textCheck === state.textCheck && isSameJson(deleted, state.deleted);
  }

  private readValue(snapshot: Record<string, unknown>, { changes }: Loading): T {
    const { data } = snapshot;
    if (typeof data !== 'string') refuseField('data', 'JSON text', data);
    checkText(data, snapshot);
    const saved = blameSnapshot("The snapshot's data cannot be used", () =>
      copyJson('restore', 'data', JSON.parse(data)),
    );
    const deleted = new Set(optionalList('deleted', snapshot.deleted));
    const added = this.startingKeysNotIn(saved).filter((key) => !deleted.has(key));
    for (const item of added) changes.push({ change: 'added', item });
    const starting = this.starting as Record<string, unknown>;
    const additions = Object.fromEntries(added.map((key) => [key, copyContainers(starting[key])]));
    return (added.length > 0 ? { ...saved, ...additions } : saved) as T;
  }

  private startingKeysNotIn(value: unknown): string[] {
    return isRecord(value) ? keysOf(this.starting).filter((key) => !hasKey(value, key)) : [];
  }
}

/**
 * A part for the game's own plain JSON data, such as a hero or a hand. It starts with a copy of `data`. A top-level key
 * that a patch adds to `data` gets its starting value in old saves.
 *
 * As in any JSON, an object that is in two places loads as two, and a key set to `undefined` is lost: use `null`.
 *
 * Nothing but a new top-level key migrates, or shows in a run's `changes`.
 *
 * @example
 * const run = new Run('flying panda', () => ({ hero: saveable({ health: 30 }) }));
 * run.parts.hero.value.health -= 4;
 * run.copy().parts.hero.value.health; // => 26
 */
export function saveable<T>(this: OnlyJson<T>, data: T): SaveableData<T> {
  return new SaveableData(data);
}
