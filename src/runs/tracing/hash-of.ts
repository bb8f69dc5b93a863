import { canonicalJson } from '../../saving/json-copy';
import { toHex } from '../../seeds/bytes';
import { deriverOf } from '../../seeds/derivers';

/** Sixteen hexadecimal digits that are equal for equal JSON data. Data that follows from a seed takes that seed's deriver. */
export function hashOf(data: unknown, deriver = deriverOf({ algorithm: null })): string {
  return toHex(deriver.hash(canonicalJson(data)).slice(0, 2));
}
