// Uniform picks, bent by a curve if there is one.

import { refuse } from '../../support/checks/errors';
import type { BaseSource } from '../../sources/base-source';
import { bend, type Curve } from './curve';

/** A draw in [0, 1), bent by the curve if there is one. */
export const pickFloat = (source: BaseSource, curve: Curve | null): number => {
  const u = source.float();
  return curve === null ? u : bend(curve, u);
};

/** The step of n that a curve's value falls in. Exactly 1 counts as the last. */
export function stepOf(bent: number, n: number): number {
  return bent === 1 ? n - 1 : Math.floor(bent * n) + 0;
}

/** A position in a list of n items, bent by the curve if there is one. */
export function pickIndex(source: BaseSource, curve: Curve | null, n: number): number {
  if (curve === null) return source.below(n);
  const bent = bend(curve, source.float());
  if (bent < 0 || bent > 1) refuse('weightCustom', "the curve's result", 'from 0 to 1 to pick from a list', bent);
  return stepOf(bent, n);
}

/** The same for a range of numbers, which a custom curve may leave. */
export function pickOffset(source: BaseSource, curve: Curve | null, n: number): number {
  return curve === null ? source.below(n) : stepOf(bend(curve, source.float()), n);
}
