// Finds the first value in which two moments of a game differ.

import { isRecord } from '../../support/checks/arguments';
import { memberName } from '../../runs/parts/names';
import type { Difference } from './determinism-error';
import type { Moment } from './play';
import { isRunSnapshot, partsOf } from './run-parts';

/** The array or object that a text holds, if it is JSON. */
function dataIn(value: unknown): unknown {
  if (typeof value !== 'string' || !/^\s*[[{]/.test(value)) return undefined;
  try {
    return JSON.parse(value);
  } catch {
    return undefined;
  }
}

function firstAmong<Key>(keys: Key[], differenceAt: (key: Key) => Difference | null): Difference | null {
  for (const key of new Set(keys)) {
    const difference = differenceAt(key);
    if (difference) return difference;
  }
  return null;
}

/** The order of keys counts only within a run, whose fingerprint goes by it. Elsewhere a `load` may build objects its own way. */
function differenceIn(expected: unknown, actual: unknown, path: string, isInRun = false): Difference | null {
  if (Object.is(expected, actual)) return null;
  const [expectedData, actualData] = [dataIn(expected), dataIn(actual)];
  if (expectedData && actualData) return differenceIn(expectedData, actualData, path, isInRun);
  if (isRunSnapshot(expected) && isRunSnapshot(actual)) {
    const [ours, theirs] = [partsOf(expected), partsOf(actual)];
    const pathTo = (name: string) => (path ? `${path}.${name}` : name);
    return firstAmong([...ours.keys(), ...theirs.keys()], (name) =>
      differenceIn(ours.get(name), theirs.get(name), pathTo(name), true),
    );
  }
  if (Array.isArray(expected) && Array.isArray(actual)) {
    return firstAmong([...expected.keys(), ...actual.keys()], (i) =>
      differenceIn(expected[i], actual[i], `${path}[${i}]`, isInRun),
    );
  }
  if (!isRecord(expected) || !isRecord(actual)) return { path, expected, actual };
  const [ourKeys, theirKeys] = [Object.keys(expected), Object.keys(actual)];
  const inner = firstAmong([...ourKeys, ...theirKeys], (key) =>
    differenceIn(expected[key], actual[key], memberName(path, key), isInRun),
  );
  if (inner || !isInRun || ourKeys.join() === theirKeys.join()) return inner;
  return { path, expected, actual };
}

const parsed = (json: string | undefined): unknown => json && JSON.parse(json);

export function firstDifference(expected: Moment, actual: Moment): Difference | null {
  const inSave = differenceIn(expected.save, actual.save, '');
  if (inSave) return inSave;
  const inResult =
    expected.result === actual.result ? null : differenceIn(parsed(expected.result), parsed(actual.result), '(result)');
  return inResult ?? differenceIn(expected.isOver, actual.isOver, '(isOver)');
}
