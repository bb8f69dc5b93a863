// All that a run knows of each kind of helper. It is a table and not methods, since a kept group that waits is only
// saved data, with no helper to ask. Fingerprints and copies follow from it, so a released row must never change.

import { hasKey } from '../support/checks/arguments';
import type { ItemKey } from '../saving/item-keys';
import type { Fields } from '../saving/snapshot';
import type { HelperKind } from '../saving/watcher';
import type { BaseSource } from '../sources/base-source';
import { redrawBudget, redrawDeck, redrawDelay, redrawPick, redrawPile, redrawSkip } from './copying/redraws';
import { renameInList, renameInPile, renameInSampler, renameInSaveable } from './loading/rename-item';

export interface Kind {
  /** The generator's method that makes it, for advice. */
  readonly method: string;
  /** Its methods that a trace records: all that change it, even with draws that were made ahead. */
  readonly traced: readonly string[];
  /** The fields of its snapshot that fingerprints leave out: those of `_list` and `_inRun`. */
  readonly notState: readonly string[];
  /** Whether its snapshot holds the game's data as it is. That may have any shape, so a run saves it as JSON text. */
  readonly isSavedAsText: boolean;
  /**
   * When, after a restore, each change is sure to reach its watcher. It is not for a field that the game may set, an object
   * that it hands out, or a timer. `'as built'` is for a helper that has none of those until it has been used.
   */
  readonly reportsChanges: 'always' | 'as built' | 'never';
  /** Whether `_content` tells it from its neighbours in an array. Otherwise the hash of its list does, if it has one. */
  readonly isKnownByContent: boolean;
  /** Gives its snapshot with all that it has drawn ahead drawn anew, for `copy({ reseed })`. Null if it draws nothing ahead. */
  readonly redraw: ((snapshot: Fields, source: BaseSource) => Fields) | null;
  /** Gives its snapshot with an item renamed. Null if that names no items. */
  readonly renameItem: ((snapshot: Fields, from: ItemKey, to: ItemKey) => Fields) | null;
}

const LIST_FIELDS = ['list', 'keys', 'keyed', 'details', 'marks'];

export const KINDS: Record<HelperKind, Kind> = {
  deck: {
    method: 'deck',
    traced: ['next', 'reset'],
    notState: [...LIST_FIELDS, 'last'],
    isSavedAsText: false,
    reportsChanges: 'always',
    isKnownByContent: false,
    redraw: redrawDeck,
    renameItem: renameInList,
  },
  pile: {
    method: 'pile',
    traced: ['next', 'discard', 'add', 'remove', 'reshuffle'],
    notState: [],
    isSavedAsText: false,
    reportsChanges: 'always',
    isKnownByContent: true,
    redraw: redrawPile,
    renameItem: renameInPile,
  },
  'fair-chance': {
    method: 'fairChance',
    traced: ['next'],
    notState: [],
    isSavedAsText: false,
    reportsChanges: 'always',
    isKnownByContent: false,
    redraw: null,
    renameItem: null,
  },
  'cooldown-picker': {
    method: 'cooldownPicker',
    traced: ['next', 'nextIndex', 'reset'],
    notState: LIST_FIELDS,
    isSavedAsText: false,
    reportsChanges: 'always',
    isKnownByContent: false,
    redraw: redrawPick,
    renameItem: renameInList,
  },
  'loot-table': {
    method: 'lootTable',
    traced: ['next', 'drop', 'setMisses'],
    notState: [...LIST_FIELDS, 'parents'],
    isSavedAsText: false,
    reportsChanges: 'always',
    isKnownByContent: false,
    redraw: null,
    renameItem: renameInList,
  },
  dice: {
    method: 'dice',
    traced: ['next'],
    notState: [],
    isSavedAsText: false,
    reportsChanges: 'always',
    isKnownByContent: false,
    redraw: null,
    renameItem: null,
  },
  names: {
    method: 'names',
    traced: ['next'],
    notState: [],
    isSavedAsText: false,
    reportsChanges: 'always',
    isKnownByContent: false,
    redraw: null,
    renameItem: null,
  },
  sampler: {
    method: 'sampler',
    traced: ['_next'],
    notState: ['list', 'specs'],
    isSavedAsText: true,
    reportsChanges: 'never',
    isKnownByContent: true,
    redraw: null,
    renameItem: renameInSampler,
  },
  reservoir: {
    method: 'reservoir',
    traced: ['add'],
    notState: [],
    isSavedAsText: true,
    reportsChanges: 'as built',
    isKnownByContent: false,
    redraw: redrawSkip,
    renameItem: null,
  },
  'weighted-reservoir': {
    method: 'reservoir',
    traced: ['add'],
    notState: [],
    isSavedAsText: true,
    reportsChanges: 'as built',
    isKnownByContent: false,
    redraw: redrawBudget,
    renameItem: null,
  },
  'event-process': {
    method: 'eventProcess',
    traced: ['advance'],
    notState: [],
    isSavedAsText: false,
    reportsChanges: 'as built',
    isKnownByContent: false,
    redraw: redrawDelay,
    renameItem: null,
  },
  saveable: {
    method: 'saveable',
    traced: [],
    notState: [],
    isSavedAsText: false,
    reportsChanges: 'always',
    isKnownByContent: false,
    redraw: null,
    renameItem: renameInSaveable,
  },
};

/** Undefined for a part or a snapshot that is no helper's. */
export function kindOf(name: unknown): Kind | undefined {
  return typeof name === 'string' && hasKey(KINDS, name) ? KINDS[name as HelperKind] : undefined;
}
