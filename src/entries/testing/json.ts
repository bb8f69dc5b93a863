// What the game's functions return, as JSON.

import { METHOD } from './game';

/** Stands in for what JSON would lose, so that it can be compared too. */
function comparable(_key: string, value: unknown): unknown {
  if (value instanceof Map || value instanceof Set) return [...value];
  if (value instanceof ArrayBuffer) return [...new Uint8Array(value)];
  const isLost = typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value));
  return isLost ? String(value) : value;
}

function jsonOf(what: string, data: unknown, replacer?: typeof comparable): string | undefined {
  try {
    return JSON.stringify(data, replacer);
  } catch (error) {
    const message = `${METHOD}: what ${what} returns must go through JSON.stringify, which threw: ${(error as Error).message}`;
    throw Object.assign(new TypeError(message), { cause: error });
  }
}

/** With the contents of each Map and Set, and with NaN apart from null. */
export const wholeJson = (what: string, data: unknown) => jsonOf(what, data, comparable);

/** As a store would hold it. */
export function storedJson(data: unknown): string {
  const json = jsonOf('save', data);
  if (json === undefined) throw new TypeError(`${METHOD}: save must return text or data, got ${typeof data}`);
  return json;
}
