// How a helper knows whether a snapshot is of its own list, and if it is not, which items the two have in common.

import { checkType, isTextOrNumber } from '../support/checks/arguments';
import { describe, refuse } from '../support/checks/errors';
import { SnapshotError } from '../support/checks/snapshot-error';
import { isSameList } from '../support/lists/list-tools';
import { cacheOf } from './cache';
import {
  canBeReadWhole,
  detailsOf,
  hashList,
  isPrimitive,
  keyOfItem,
  likelyKey,
  markOf,
  readableKey,
  type ItemKey,
  type KeyFunction,
} from './item-keys';
import { Matching, showsReordering, type KeyedList } from './item-matching';
import { blameSnapshot, integerField, listField, optionalList, refuseField } from './snapshot';

/** How a snapshot is being loaded, and what that has had to migrate. */
export interface Loading {
  readonly migrate: boolean;
  readonly changes: { change: 'added' | 'removed'; item: string | number }[];
  /** The name of the helper, if it is loaded among other parts. */
  readonly part?: string;
  /** The snapshot of its generator, if that is being loaded with it. */
  readonly generator?: object;
}

const MAX_NAMED = 5;

function readKeys({ keys: given, details, marks }: Record<string, unknown>): KeyedList {
  const keys = listField('keys', given, optionalList('keys', given).length, (key) =>
    isTextOrNumber(key) ? (key as ItemKey) : refuseField('keys', 'text or numbers', key),
  );
  const readDetail = (detail: unknown) => {
    if (typeof detail !== 'string') refuseField('details', 'text', detail);
    blameSnapshot("The snapshot's details are unusable", () => readableKey(likelyKey('', detail)));
    return detail;
  };
  const readMark = (mark: unknown) => (typeof mark === 'string' ? mark : refuseField('marks', 'text', mark));
  return {
    keys,
    details: details === undefined ? undefined : listField('details', details, keys.length, readDetail),
    marks: marks === undefined ? undefined : listField('marks', marks, keys.length, readMark),
  };
}

const unlessBlank = (texts: string[]) => (texts.some(Boolean) ? texts : undefined);

const likelyKeys = ({ keys, details }: KeyedList) => keys.map((key, place) => likelyKey(key, details?.[place]));

function nameAt({ keys, details, marks }: KeyedList, place: number): ItemKey {
  const instanceName = /^"(.*)"$|^(-?\d+)$/.exec(marks?.[place] ?? '');
  if (instanceName) return readableKey(instanceName[1]?.replace(/\\(.)/g, '$1') ?? Number(instanceName[2]));
  return readableKey(likelyKey(keys[place], details?.[place]));
}

const unpaired = (list: KeyedList, pairs: number[]) => pairs.flatMap((pair, i) => (pair < 0 ? [nameAt(list, i)] : []));

function listed(what: string, names: ItemKey[]): string[] {
  const more = names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : '';
  return names.length > 0 ? [`${what} ${names.slice(0, MAX_NAMED).map(describe).join(', ')}${more}`] : [];
}

function refuseList(advice: string): never {
  throw new SnapshotError(`The snapshot is of a different list${advice}`);
}

export function checkKey(method: string, parameter: string, key: unknown): void {
  if (!isTextOrNumber(key)) refuse(method, parameter, 'a string or a finite number', key);
}

/** Checks a `key` option, and gives the function that turns an item into the key that is saved. */
export function readKeyOption<T>(method: string, key: KeyFunction<T> | undefined): ((item: T) => ItemKey) | undefined {
  if (key === undefined) return undefined;
  checkType(method, 'key', key, 'function');
  return (item) => {
    const given = key(item);
    checkKey(method, "the key function's result", given);
    return keyOfItem(given);
  };
}

export class ListIdentity {
  private readonly hashOfObjects: string | null;
  /** The keys that follow from the items alone. They are kept beside any given ones, for saves from before those. */
  private readonly own: KeyedList;

  /** Objects are read now, since a game may change them as it plays. Other items are hashed when first needed. */
  constructor(
    readonly items: readonly unknown[],
    private readonly givenKeys?: readonly ItemKey[],
    ownKeys = items.map(keyOfItem),
  ) {
    const arePrimitives = items.every(isPrimitive);
    this.hashOfObjects = arePrimitives ? null : hashList(items);
    this.own = arePrimitives
      ? { keys: ownKeys }
      : { keys: ownKeys, details: unlessBlank(detailsOf(items)), marks: unlessBlank(items.map(markOf)) };
  }

  static of<T>(method: string, items: readonly T[], key?: KeyFunction<T>): ListIdentity {
    const keyOf = readKeyOption(method, key);
    return new ListIdentity(items, keyOf && items.map(keyOf));
  }

  get hash(): string {
    return this.hashOfObjects ?? cacheOf(this, () => hashList(this.items));
  }

  protected keys(): readonly ItemKey[] {
    return this.givenKeys ?? this.own.keys;
  }

  /** The fields of a snapshot. */
  save(): Record<string, unknown> {
    const { hash: list, givenKeys, own } = this;
    if (givenKeys) return { list, keys: givenKeys.slice(), keyed: true };
    const fields: Record<string, unknown> = { list, keys: own.keys.slice() };
    if (own.details) fields.details = own.details.slice();
    if (own.marks) fields.marks = own.marks.slice();
    return fields;
  }

  /** The items, for a fingerprint. Of instances only an `id` or `name` counts, as their other fields may change. */
  content(): unknown {
    const { keys, details, marks } = this.own;
    return this.givenKeys ?? [keys, details ?? null, marks?.map((mark) => (mark[0] === '~' ? '' : mark)) ?? null];
  }

  /** What a snapshot that has no keys calls this list. */
  wholeHash(): string {
    return this.items.every(canBeReadWhole) ? hashList(this.items, true) : this.hash;
  }

  /** Null if the snapshot is of this list. Otherwise it is refused, or if it may migrate, matched item by item. */
  match(data: Record<string, unknown>, { migrate, changes }: Loading): Matching | null {
    const current = data.keyed && this.givenKeys ? { keys: this.givenKeys } : this.own;
    const isSameByRule = data.keyed && this.givenKeys ? isSameList(data.keys, current.keys) : data.list === this.hash;
    if (data.keys === undefined) {
      return isSameByRule || data.list === this.wholeHash() ? null : refuseKeyless();
    }
    if (data.keyed && !this.givenKeys) {
      return isSameByRule ? null : refuseList(', and was saved with the key option: give that option again');
    }
    const isSameOrder = isSameByRule && this.hasSameShape(data);
    const hasSameItems = isSameList(data.keys, current.keys) && isSameList(data.details, current.details);
    const hasSameMarks = data.marks === undefined || isSameList(data.marks, current.marks);
    if (isSameOrder && hasSameItems && hasSameMarks) return null;

    const matching = this.startMatching(readKeys(data), current);
    const { saved } = matching;
    const isAsLong = saved.keys.length === current.keys.length;
    if (!migrate && isSameOrder && isAsLong && !showsReordering(saved, matching.current)) return null;
    const guessed = this.pairUp(matching, data);
    const added = unpaired(matching.current, matching.from);
    const removed = unpaired(saved, matching.to);
    if (!migrate) {
      const differences = [...listed('added', added), ...listed('removed', removed)];
      const moved = matching.from.flatMap((from, place) => (from === place ? [] : [nameAt(matching.current, place)]));
      const summary = (differences.length > 0 ? differences : listed('moved', moved)).join('; ');
      refuseList(`${summary && ` (${summary})`}: to load it into this one, pass { migrate: true }`);
    }
    if (guessed.length > 0) {
      const [names] = listed(
        'it is unclear which saved items became',
        guessed.map((place) => nameAt(current, place)),
      );
      const advice = this.givenKeys
        ? 'load and save it once with the old list and the key option'
        : 'give the helper a key option';
      refuseList(`, and ${names}: ${advice}`);
    }
    for (const item of added) changes.push({ change: 'added', item });
    for (const item of removed) changes.push({ change: 'removed', item });
    return matching;
  }

  /** A save from before the key option can go by it too, if the keys are ids that the save noted anyway. */
  private startMatching(saved: KeyedList, current: KeyedList): Matching {
    const { givenKeys, own } = this;
    const isKeyNew = current === own && givenKeys !== undefined;
    if (isKeyNew && isSameList(likelyKeys(own), givenKeys)) {
      return new Matching({ keys: likelyKeys(saved) }, { keys: givenKeys, aliases: this.aliases() });
    }
    return new Matching(saved, { ...current, aliases: isKeyNew ? [givenKeys, ...this.aliases()] : this.aliases() });
  }

  /** Other keys by which an older save may know the items. */
  protected aliases(): ItemKey[][] {
    return [];
  }

  /** For lists that are more than a row of items. */
  protected hasSameShape(_data: Record<string, unknown>): boolean {
    return true;
  }

  /** Gives the places that it could only guess. */
  protected pairUp(matching: Matching, _data: Record<string, unknown>): number[] {
    return matching.pairAll([...matching.to.keys()], [...matching.from.keys()]);
  }
}

export function refuseKeyless(): never {
  refuseList(', and is too old to name its items: load and save it once with the old list');
}

/** A saved counter for each of `length` items. A new item's is 0. */
export function countersField(
  field: string,
  data: Record<string, unknown>,
  length: number,
  matching: Matching | null,
): number[] {
  const saved = listField(field, data[field], matching?.to.length ?? length, (count) => integerField(field, count));
  return matching ? matching.from.map((place) => saved[place] ?? 0) : saved;
}
