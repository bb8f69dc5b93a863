// Tells the custom functions that a `build` set, which any other build of it makes for itself, from those of play.

import { lastFunctionOf } from '../../generator/curves';
import type { GeneratorFields } from '../../generator/generator-fields';
import type { CurveFunction } from '../../generator/numbers/curve';

const built = /* @__PURE__ */ new WeakSet<CurveFunction>();

const functionOf = (rng?: GeneratorFields | null) => rng && lastFunctionOf(rng)?.checked;

export function noteAsBuilt(rng?: GeneratorFields | null): void {
  const fn = functionOf(rng);
  if (fn) built.add(fn);
}

export function hasFunctionFromPlay({ rng }: { rng?: GeneratorFields | null }): boolean {
  const fn = functionOf(rng);
  return fn ? !built.has(fn) : false;
}
