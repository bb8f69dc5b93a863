// A kept group as data. It is JSON text with a checksum, since it may wait unread through many saves and stores, and
// damage must show at the load and not when the game next asks for it.

import { isRecord } from '../../checks/arguments';
import { SnapshotError } from '../../checks/snapshot-error';
import { recordsField, refuseField } from '../../saving/snapshot';
import { WRONG_ENCODING, parseSnapshot } from '../../saving/snapshot-text';
import { readParts, type PartSetData } from './parts-snapshot';
import { readSavedLabels } from '../kept/named-streams';
import { keptName } from '../parts/names';
import { blamePart } from '../parts/own-parts';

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
function checksum(labels: string[], json: string): number {
  let sum = 0x811c9dc5;
  for (const text of [JSON.stringify(labels), json]) {
    for (let i = 0; i < text.length; i++) sum = Math.imul(sum ^ text.charCodeAt(i), 0x01000193);
  }
  return sum >>> 0;
}

export function sealKept(labels: string[], json: string): SavedKept {
  return { labels: labels.slice(), json, check: checksum(labels, json) };
}

export function openKept({ labels, json }: SavedKept): KeptData {
  return blamePart(keptName(labels), () => {
    const data = parseSnapshot(json);
    if (!isRecord(data)) refuseField('json', 'an object', data);
    const { content, salt } = data;
    if (typeof content !== 'string') refuseField('content', 'text', content);
    if (salt !== undefined && typeof salt !== 'string') refuseField('salt', 'text', salt);
    const firstLabels = data.firstLabels === undefined ? undefined : readSavedLabels(data.firstLabels);
    return { ...readParts(data), content, salt, firstLabels };
  });
}

export function editKept(kept: SavedKept, edit: (data: KeptData) => Partial<KeptData>): SavedKept {
  const data = openKept(kept);
  return sealKept(kept.labels, JSON.stringify({ ...data, ...edit(data) }));
}

export function readSavedKept(list: unknown): SavedKept[] {
  const names = new Set<string>();
  return recordsField('kept', list).map((kept) => {
    const labels = readSavedLabels(kept.labels);
    const name = keptName(labels);
    const { json, check } = kept;
    if (names.has(name)) refuseField('kept', 'free of repeats', name);
    names.add(name);
    if (typeof json === 'string' && check === checksum(labels, json)) return { labels, json, check };
    throw new SnapshotError(`The snapshot of ${name} has changed since it was saved, by an edit or ${WRONG_ENCODING}`);
  });
}
