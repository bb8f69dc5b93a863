import { canonicalJson } from '../../saving/json-text';
import { toHex } from '../../seeds/bytes';
import { deriverOf } from '../../seeds/derivers';
import type { Deriver } from '../../sources/deriver';

/** Sixteen hexadecimal digits that are equal for equal JSON data. Data that follows from a seed takes that seed's deriver. */
export function hashOf(data: unknown, deriver = deriverOf({ algorithm: null })): string {
  return hashOfText(canonicalJson(data), deriver);
}

export function hashOfText(json: string, deriver: Deriver): string {
  const [first, second] = deriver.hash(json);
  return toHex([first, second]);
}
