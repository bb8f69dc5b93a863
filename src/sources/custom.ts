import { describe } from '../support/checks/errors';
import { BaseSource } from './base-source';
import { builtInAlgorithm } from './built-in';
import type { WordWatcher } from './narrow-words';
import { ROTATION_PREFIXES } from './rotation';
import type { Source } from './source';
import { checkState } from './state';

/** Draws from a user's own algorithm, and holds it to the contract. */
class CustomAdapter extends BaseSource {
  readonly name: string;

  constructor(
    private readonly custom: Source,
    private readonly watcher?: WordWatcher,
  ) {
    super();
    this.name = custom.name;
  }

  next(): number {
    const word = this.custom.next();
    if (typeof word !== 'number' || ((word | 0) !== word && word >>> 0 !== word)) {
      throw new RangeError(`${this.name}: next() must give a 32-bit integer, got ${describe(word)}`);
    }
    this.watcher?.(this.name, word | 0);
    return word | 0;
  }

  getState(): number[] {
    const state = Array.from(this.custom.getState());
    checkState(this.name, state);
    return state;
  }

  setState(state: readonly number[]): void {
    checkState(this.name, state);
    this.custom.setState(state.slice());
  }
}

export function isSource(value: unknown): value is Source {
  const { name, next, getState, setState } = Object(value) as Partial<Source>;
  return typeof name === 'string' && [next, getState, setState].every((method) => typeof method === 'function');
}

export function adaptSource(source: Source, watcher?: WordWatcher): BaseSource {
  if (source instanceof BaseSource) return source;
  // Its snapshots would otherwise restore, without complaint, into the built-in algorithm.
  if (builtInAlgorithm(source.name) || source.name.startsWith(ROTATION_PREFIXES.pick))
    throw new RangeError(`The source name "${source.name}" is taken by a built-in one`);
  return new CustomAdapter(source, watcher);
}
