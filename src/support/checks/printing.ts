// How `console.log` shows the library's objects in Node, Deno and Bun: as one line, with nothing secret.

import { describe } from './errors';

/** The name of the method that they call. */
export const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** Fields that are null or undefined are left out. */
export function printed(object: object, fields: Record<string, unknown>): string {
  const shown = Object.entries(fields).filter(([, value]) => value !== null && value !== undefined);
  const texts = shown.map(([name, value]) => `${name}: ${describe(value)}`);
  const { name } = object.constructor;
  return texts.length > 0 ? `${name} { ${texts.join(', ')} }` : `${name} {}`;
}
