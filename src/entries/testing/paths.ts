// The values within a save, by the paths that errors and the option `ignore` use.

import { isRecord } from '../../support/checks/arguments';
import { memberName } from '../../runs/parts/names';
import { isRunSnapshot, partsOf } from './run-parts';

export interface Members {
  readonly kind: 'run' | 'array' | 'object';
  /** By their whole paths. */
  readonly values: Map<string, unknown>;
}

/** The array or object that a text holds, if it is JSON. */
function dataIn(value: unknown): unknown {
  if (typeof value !== 'string' || !/^\s*[[{]/.test(value)) return undefined;
  try {
    return JSON.parse(value);
  } catch {
    return undefined;
  }
}

/** Null for a value that holds no others. Text counts as the JSON that it holds. */
export function membersOf(given: unknown, path: string): Members | null {
  const value = dataIn(given) ?? given;
  if (isRunSnapshot(value)) {
    const pathTo = (name: string) => (path ? `${path}.${name}` : name);
    return { kind: 'run', values: new Map([...partsOf(value)].map(([name, part]) => [pathTo(name), part])) };
  }
  if (Array.isArray(value)) return { kind: 'array', values: new Map(value.map((item, i) => [`${path}[${i}]`, item])) };
  if (!isRecord(value)) return null;
  return { kind: 'object', values: new Map(Object.keys(value).map((key) => [memberName(path, key), value[key]])) };
}

const ANY_KEY = String.raw`(?:"(?:[^"\\]|\\.)*"|[^.[\]]+)`;
const ANY_MEMBER = String.raw`(?:(?:^|\.)${ANY_KEY}|\[\d+\])`;

/** A `*` stands for one key, index or label. A path also covers all that lies within it. */
function regExpOf(pattern: string): RegExp {
  const source = pattern.replace(/(?:^|\.)\*(?=$|[.[])|[^\w\s]/g, (piece, at: number) => {
    if (piece === '.*' || (piece === '*' && at === 0)) return ANY_MEMBER;
    return piece === '*' ? String.raw`[^.[\]]*` : `\\${piece}`;
  });
  return new RegExp(`^${source}(?=$|[.[])`);
}

/** The option `ignore`, for the plays of one seed. */
export class IgnoredPaths {
  /** The patterns that some path has matched. */
  readonly matched = new Set<string>();
  private readonly patterns: (readonly [string, RegExp])[];

  constructor(patterns: readonly string[]) {
    this.patterns = patterns.map((pattern) => [pattern, regExpOf(pattern)]);
  }

  has(path: string): boolean {
    const matching = this.patterns.filter(([, regExp]) => regExp.test(path));
    for (const [pattern] of matching) this.matched.add(pattern);
    return matching.length > 0;
  }

  /** A text that follows from all of a save but its ignored paths. With none to ignore, it is the save itself. */
  without(text: string, path: string): string {
    if (this.patterns.length === 0) return text;
    const kept: unknown[] = [];
    const visit = (value: unknown, at: string, isIgnored: boolean) => {
      // It goes on within an ignored value, since a second pattern may match only there.
      isIgnored = this.has(at) || isIgnored;
      const members = membersOf(value, at);
      if (!isIgnored) kept.push(at, members?.kind ?? [value]);
      members?.values.forEach((member, inner) => visit(member, inner, isIgnored));
    };
    visit(text, path, false);
    return JSON.stringify(kept);
  }
}
