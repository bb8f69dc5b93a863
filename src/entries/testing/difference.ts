// Finds the values in which two moments of a game differ.

import { isRecord } from '../../support/checks/arguments';
import type { Difference } from './determinism-error';
import { membersOf, type IgnoredPaths } from './paths';
import type { Moment } from './play';

/** Enough to get past the generators of a large run, to the game's own fields. */
const MAX_FOUND = 1000;

const isGenerator = (value: unknown) =>
  isRecord(value) && typeof value.source === 'string' && Array.isArray(value.state);

class Comparison {
  readonly found: Difference[] = [];

  constructor(private readonly ignored: IgnoredPaths) {}

  /** The order of keys counts only within a run, whose fingerprint goes by it. Elsewhere a `load` may build objects its own way. */
  compare(expected: unknown, actual: unknown, path: string, isInRun = false): void {
    if (Object.is(expected, actual) || this.found.length >= MAX_FOUND || this.ignored.has(path)) return;
    const difference = { path, expected, actual, isOfGenerator: false };
    const [ours, theirs] = [membersOf(expected, path), membersOf(actual, path)];
    if (!ours || ours.kind !== theirs?.kind) return void this.found.push(difference);

    const before = this.found.length;
    for (const inner of new Set([...ours.values.keys(), ...theirs.values.keys()])) {
      this.compare(ours.values.get(inner), theirs.values.get(inner), inner, isInRun || ours.kind === 'run');
    }
    if (this.found.length > before) {
      // One word of a generator's state says as much as all of them.
      if (isGenerator(expected)) this.found.push({ ...this.found.splice(before)[0], isOfGenerator: true });
    } else if (isInRun && ours.kind === 'object' && this.keysOf(ours.values) !== this.keysOf(theirs.values)) {
      this.found.push(difference);
    }
  }

  private keysOf(values: Map<string, unknown>): string {
    return [...values.keys()].filter((path) => !this.ignored.has(path)).join();
  }
}

const parsed = (json: string | undefined): unknown => json && JSON.parse(json);

export const RESULT_PATH = '(result)';

/** In the order of the save. */
export function differencesOf(expected: Moment, actual: Moment, ignored: IgnoredPaths): Difference[] {
  const comparison = new Comparison(ignored);
  comparison.compare(expected.save, actual.save, '');
  if (expected.result !== actual.result)
    comparison.compare(parsed(expected.result), parsed(actual.result), RESULT_PATH);
  comparison.compare(expected.isOver, actual.isOver, '(isOver)');
  return comparison.found;
}
