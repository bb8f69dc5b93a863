// The custom function that a generator had before its present curve, for a snapshot that asks for it back.

import { ifFunction, type Curve } from './curve';

export const formerFunctionOf = (rng: object) => (rng as { _formerCurve?: Curve })._formerCurve ?? null;

/** The field is not enumerable, so that a generator whose curve was taken off equals one that never had it. */
export function rememberIfFunction(rng: object, curve: Curve | null): void {
  if (ifFunction(curve)) Object.defineProperty(rng, '_formerCurve', { value: curve, writable: true });
}
