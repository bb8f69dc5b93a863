// A kept group as data. It is JSON text with a checksum, since it may wait unread through many saves and stores, and
// damage must show at the load and not when the game next asks for it.

import { isRecord } from '../../support/checks/arguments';
import { SnapshotError } from '../../support/checks/snapshot-error';
import { cacheOf } from '../../saving/cache';
import { listField, optionalList, recordsField, refuseField } from '../../saving/snapshot';
import { WRONG_ENCODING, parseSnapshot } from '../../saving/snapshot-text';
import { keptName } from '../parts/names';
import { blamePart } from '../parts/own-parts';
import { readParts, type PartSetData } from './parts-snapshot';

/** The parts of one `keep`, within a {@link RunSnapshot}. */
export interface SavedKept {
  /** Its labels, as text. */
  labels: string[];
  /** Its generators and parts, as JSON text. */
  json: string;
  /** A checksum of both. */
  check: number;
}

/** What a group's generator was derived from, beside its labels and the run's seed. */
export interface KeptStart {
  /** In place of the run's seed, in a run from `copy({ reseed })`. */
  readonly salt?: string;
  /** In place of its labels, if those have been renamed. */
  readonly firstLabels?: string[];
}

export interface KeptData extends PartSetData, KeptStart {
  /** A hash of what its `build` made. */
  readonly content: string;
}

/** FNV-1a, by code units. Any change to one of them changes it. */
function addToChecksum(sum: number, text: string): number {
  for (let i = 0; i < text.length; i++) sum = Math.imul(sum ^ text.charCodeAt(i), 0x01000193);
  return sum;
}

interface SealedCache {
  /** What the text holds, if the run has written it. */
  data: KeptData | null;
  /** Its rows of a fingerprint without `content`, once they have been asked for. */
  rows: string | null;
}

const emptyCache = (): SealedCache => Object.seal({ data: null, rows: null });

/** A group's saved text, which never changes and is never handed out. So what follows from it is worked out once. */
export class SealedKept {
  readonly check: number;

  constructor(
    readonly labels: string[],
    readonly json: string,
    readonly name = keptName(labels),
    data: KeptData | null = null,
  ) {
    this.check = addToChecksum(addToChecksum(0x811c9dc5 | 0, JSON.stringify(labels)), json) >>> 0;
    this.cache.data = data;
    // So that a reactive proxy does not take it for state.
    Object.preventExtensions(this);
  }

  get cache(): SealedCache {
    return cacheOf(this, emptyCache);
  }
}

export function writeKept({ labels, json, check }: SealedKept): SavedKept {
  return { labels: labels.slice(), json, check };
}

export function openKept({ name, json, cache }: SealedKept): KeptData {
  if (cache.data) return cache.data;
  return blamePart(name, () => {
    const data = parseSnapshot(json);
    if (!isRecord(data)) refuseField('json', 'an object', data);
    const { content, salt } = data;
    if (typeof content !== 'string') refuseField('content', 'text', content);
    if (salt !== undefined && typeof salt !== 'string') refuseField('salt', 'text', salt);
    const firstLabels = data.firstLabels === undefined ? undefined : readSavedLabels(data.firstLabels);
    const { generators, parts } = readParts(data);
    return { generators, parts, content, salt, firstLabels };
  });
}

export function editKept(kept: SealedKept, edit: (data: KeptData) => Partial<KeptData>): SealedKept {
  const data = openKept(kept);
  return new SealedKept(kept.labels, JSON.stringify({ ...data, ...edit(data) }));
}

export function readSavedLabels(labels: unknown): string[] {
  const readLabel = (label: unknown) => (typeof label === 'string' ? label : refuseField('labels', 'text', label));
  return listField('labels', labels, optionalList('labels', labels).length || 1, readLabel);
}

/** Gives the sealed text that a run has under a name, if it is the same as the one given. */
export type FindSealed = (name: string, json: string) => SealedKept | undefined;

export function readSavedKept(list: unknown, findSealed?: FindSealed): SealedKept[] {
  const names = new Set<string>();
  return recordsField('kept', list).map((kept) => {
    const labels = readSavedLabels(kept.labels);
    const name = keptName(labels);
    const { json, check } = kept;
    const sealed = typeof json === 'string' && (findSealed?.(name, json) ?? new SealedKept(labels, json, name));
    if (names.has(name)) refuseField('kept', 'free of repeats', name);
    names.add(name);
    if (sealed && sealed.check === check) return sealed;
    throw new SnapshotError(`The snapshot of ${name} has changed since it was saved, by an edit or ${WRONG_ENCODING}`);
  });
}
