// What the snapshots of generators and helpers have in common.

import { isBytes, isRecord } from '../support/checks/arguments';
import { describe } from '../support/checks/errors';
import { SnapshotError } from '../support/checks/snapshot-error';
import { buildList } from '../support/lists/list-tools';
import { causeOfUnreadableSave } from './unreadable-save';
import { parseSnapshot } from './snapshot-text';

export const SNAPSHOT_VERSION = 1;

/** A snapshot, its JSON text, or the bytes of that text: in UTF-8, or in UTF-16 with a byte-order mark. */
export type Stored<Snapshot> = Snapshot | string | Uint8Array | ArrayBuffer;

/** A snapshot that has not been checked, or whose kind does not matter. */
export type Fields = Record<string, unknown>;

/** Carries out a restore that has been checked. It cannot fail, which lets `restoreAll` restore all or nothing. */
export type Commit = () => void;

export function refuseField(field: string, allowed: string, value: unknown): never {
  throw new SnapshotError(`The snapshot's ${field} must be ${allowed}, got ${describe(value)}`);
}

/** Runs a step of reading a snapshot, and reports its failure as the snapshot's. */
export function blameSnapshot<T>(problem: string | (() => string), step: () => T): T {
  try {
    return step();
  } catch (error) {
    const cause = (error as Error | undefined)?.message ?? String(error);
    throw new SnapshotError(`${typeof problem === 'string' ? problem : problem()}: ${cause}`);
  }
}

/** Takes a snapshot as it was stored, and checks its version and kind. A generator's snapshot has no kind. */
export function openSnapshot(snapshot: unknown, kind?: string, newest = SNAPSHOT_VERSION): Record<string, unknown> {
  const data = typeof snapshot === 'string' || isBytes(snapshot) ? parseSnapshot(snapshot) : snapshot;
  if (!isRecord(data)) refuseOtherType(data);
  if (data.version !== SNAPSHOT_VERSION && data.version !== newest) {
    const known = [...new Set([SNAPSHOT_VERSION, newest])].join(' or ');
    const cause = causeOfUnreadableSave(data);
    throw new SnapshotError(`The snapshot's version must be ${known}, got ${describe(data.version)}${cause}`);
  }
  if (kind !== undefined && data.kind !== kind) refuseField('kind', `"${kind}"`, data.kind);
  return data;
}

function refuseOtherType(data: unknown): never {
  const got = describe(typeof data === 'string' ? 'text' : data);
  throw new SnapshotError(
    `The snapshot's type must be an object or its JSON text, got ${got}${causeOfUnreadableSave(data)}`,
  );
}

export function numberField(field: string, value: unknown, min: number, max = Number.MAX_VALUE): number {
  if (!(typeof value === 'number' && value >= min && value <= max)) {
    refuseField(field, `a number from ${min} to ${max}`, value);
  }
  return value;
}

export function integerField(field: string, value: unknown, max = Number.MAX_SAFE_INTEGER): number {
  if (!Number.isInteger(value)) refuseField(field, 'an integer', value);
  return numberField(field, value, 0, max);
}

/** A list of any length. Some stores drop an empty one. */
export function optionalList(field: string, value: unknown): readonly unknown[] {
  if (!Array.isArray((value ??= []))) refuseField(field, 'an array', value);
  return value;
}

export function listField<T>(field: string, value: unknown, length: number, read: (element: unknown) => T): T[] {
  if (length === 0) value ??= [];
  if (!Array.isArray(value) || value.length !== length) refuseField(field, `an array of ${length}`, value);
  return buildList(length, (i) => read((value as unknown[])[i]));
}

/** `length` different places in a list of `size`. */
export function placesField(field: string, value: unknown, length: number, size: number): number[] {
  const isSeen = new Array<boolean>(size).fill(false);
  return listField(field, value, length, (given) => {
    const place = integerField(field, given, size - 1);
    if (isSeen[place]) refuseField(field, 'free of repeats', value);
    isSeen[place] = true;
    return place;
  });
}

export function recordsField(field: string, value: unknown): Record<string, unknown>[] {
  const { length } = optionalList(field, value);
  return listField(field, value, length, (entry) => (isRecord(entry) ? entry : refuseField(field, 'objects', entry)));
}
