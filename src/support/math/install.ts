import * as functions from './functions';

/** The installs that have not been undone, and what `Math` had before the first of them. */
interface Installs {
  count: number;
  readonly originals: Record<string, unknown>;
}

/**
 * Puts these functions on the global `Math`, for a physics engine or other code that calls it. Call it before that code
 * loads. It cannot reach the `**` operator, or a function that has already been copied.
 *
 * @returns A function that undoes it, once every other install has been undone too.
 * @example
 * const undo = installMath();
 * Math.sin === sin; // => true
 * undo();
 */
export function installMath(): () => void {
  const target = globalThis.Math as unknown as Record<string | symbol, unknown>;
  // The count is kept on Math, since a program may hold two copies of this module.
  const slot = Symbol.for('seedwright.installMath');
  const originals = Object.fromEntries(Object.keys(functions).map((name) => [name, target[name]]));
  const installs = (target[slot] ?? { count: 0, originals }) as Installs;
  Object.defineProperty(functions.hypot, 'length', { value: 2 });
  Object.assign(target, functions);
  Object.defineProperty(target, slot, { value: installs, configurable: true });
  installs.count++;
  let isUndone = false;
  return () => {
    if (isUndone) return;
    isUndone = true;
    if (--installs.count > 0) return;
    Object.assign(target, installs.originals);
    Reflect.deleteProperty(target, slot);
  };
}
