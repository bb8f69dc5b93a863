// The user's own data within a helper's snapshot. Some stores drop nulls and empty lists, and JSON.stringify
// the sign of -0, so data that has any is also saved as JSON text.

import { copyJson } from './json-copy';
import { exactJson, hasNegativeZero } from './json-text';
import { blameSnapshot } from './snapshot';
import { checkText, textCheckOf } from './snapshot-text';

function leavesOf(value: unknown): string[] {
  if (value === null || value === undefined) return [];
  return typeof value === 'object' ? Object.values(value).flatMap(leavesOf) : [JSON.stringify(value)];
}

const leafText = (value: unknown) => leavesOf(value).sort().join();

/** The fields that hold a copy of the data under the name `field`. */
export function saveUserData(method: string, what: string, field: string, value: unknown): Record<string, unknown> {
  if (value === undefined) return {};
  const copy = copyJson(method, what, value);
  const json = exactJson(copy);
  const isFragile = /null|\[\]|\{\}/.test(json) || hasNegativeZero(copy);
  return { [field]: copy, ...(isFragile && { json }), ...textCheckOf(json) };
}

export function readUserData(data: Record<string, unknown>, field: string): unknown {
  const value = blameSnapshot(`The snapshot's ${field} cannot be used`, () => {
    const stored = data[field] === undefined ? undefined : copyJson('restore', field, data[field]);
    if (data.json === undefined) return stored;
    const whole: unknown = copyJson('restore', 'json', JSON.parse(data.json as string));
    // If they differ by more than blanks, the field was edited on purpose.
    return leafText(stored) === leafText(whole) ? whole : stored;
  });
  checkText(JSON.stringify(value) ?? '', data);
  return value;
}
