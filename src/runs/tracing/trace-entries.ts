// What a trace records of a call, and comparing two traces.

import { describe, refuseType } from '../../support/checks/errors';
import { isIterable } from '../../support/checks/lists';
import { storedIn } from '../../saving/json-copy';
import { canonicalJson } from '../../saving/json-text';
import { isDate } from '../../seeds/seed';

/** One call that drew, as plain JSON data. */
export interface TraceEntry {
  /** Its place among the calls since the trace began, from 0. */
  index: number;
  /** The name of the part or stream that it was made on. */
  part: string;
  /** The method's name. */
  method: string;
  /** The arguments, each cut to about 1,000 values. What JSON cannot hold is described in text. */
  args: unknown[];
  /** The result, in the same way. */
  result: unknown;
  /** The caller's file and line, or null if the engine does not tell. */
  site: string | null;
  /** The column in that line, as the engine counts it, for a source map. Null if it does not tell. */
  column?: number | null;
}

/** Where two traces first differ. */
export interface Desync {
  /** The index of the call. */
  index: number;
  /** The first trace's call, or null if it has none there. */
  a: TraceEntry | null;
  /** The second trace's. */
  b: TraceEntry | null;
  /** Present if the traces may already have differed in calls that one of them has dropped. */
  mayBeEarlier?: true;
}

const MAX_VALUES = 1000;
const MAX_DEPTH = 8;

/** A bounded picture of any value. It runs no getter and uses up no iterator, so that tracing changes nothing. */
export function pictureOf(whole: unknown): unknown {
  let budget = MAX_VALUES;
  const picture = (value: unknown, depth: number): unknown => {
    budget--;
    if (value === undefined || value === null) return null;
    if (typeof value === 'string') return value.slice(0, MAX_VALUES);
    if (typeof value === 'number' && Number.isFinite(value)) return value + 0;
    if (typeof value !== 'object') return typeof value === 'boolean' ? value : describe(value);
    const { _kind, _stream } = value as { _kind?: string; _stream?: unknown };
    if (_kind || _stream || depth > MAX_DEPTH) return _kind ?? (_stream ? 'generator' : describe(value));
    if (isDate(value)) return picture(value.getTime(), depth);
    const inner = [];
    if (Array.isArray(value) || ArrayBuffer.isView(value) || value instanceof Set || value instanceof Map) {
      for (const member of isIterable(value) ? value : []) {
        if (budget <= 0) break;
        inner.push(picture(member, depth + 1));
      }
      return inner;
    }
    for (const key of Object.keys(value).sort()) {
      if (budget <= 0) break;
      inner.push([key, picture(storedIn(value, key), depth + 1)]);
    }
    return Object.fromEntries(inner as [string, unknown][]);
  };
  return picture(whole, 0);
}

function readEntries(parameter: string, entries: readonly TraceEntry[]): Map<number, TraceEntry> {
  if (!Array.isArray(entries) || !Array.from(entries).every((entry) => Number.isSafeInteger(entry?.index))) {
    refuseType('findDesync', parameter, "a trace's entries", entries);
  }
  return new Map(entries.map((entry: TraceEntry) => [entry.index, entry]));
}

function callText(entry?: TraceEntry): string {
  return entry ? canonicalJson([entry.part, entry.method, entry.args ?? [], entry.result]) : '';
}

/**
 * The first call on which two traces differ, `site` and `column` aside, or null. Calls that either has forgotten are passed over.
 *
 * If it says `mayBeEarlier`, or only a few calls come before it, trace again with a higher `limit`. An extra call right
 * before an identical one shows one entry later. If all the draws agree, compare your own data, in which the order of
 * keys counts too.
 *
 * @example
 * const [here, there] = [new Run('seed'), new Run('seed')];
 * const [a, b] = [here.trace(), there.trace()];
 * here.rng.roll('1d20');
 * there.rng.roll('1d6');
 * findDesync(a.entries, b.entries)?.index; // => 0
 */
export function findDesync(entriesA: readonly TraceEntry[], entriesB: readonly TraceEntry[]): Desync | null {
  const a = readEntries('entriesA', entriesA);
  const b = readEntries('entriesB', entriesB);
  const start = Math.max(entriesA[0]?.index ?? 0, entriesB[0]?.index ?? 0);
  const indices = [...a.keys(), ...b.keys()].filter((index) => index >= start).sort((x, y) => x - y);
  const index = indices.find((each) => callText(a.get(each)) !== callText(b.get(each)));
  if (index === undefined) return null;
  const desync = { index, a: a.get(index) ?? null, b: b.get(index) ?? null };
  return start > 0 && index === indices[0] ? { ...desync, mayBeEarlier: true } : desync;
}
