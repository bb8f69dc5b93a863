import { frozenPow } from '../../support/frozen-math/pow';
import { BELOW_ONE } from '../../support/math/binary';
import type { Curve, CurveFunction, SavedCurve } from './picks';

/** Each is the inverse of a distribution function. Center has a triangular density, and edges a V-shaped one. */
const SHAPES = {
  front: (u: number) => u * u,
  back: (u: number) => Math.sqrt(u),
  center: (u: number) => (u < 0.5 ? Math.sqrt(u / 2) : 1 - Math.sqrt((1 - u) / 2)),
  edges: (u: number) => (u < 0.5 ? 1 - Math.sqrt(1 - 2 * u) : 1 + Math.sqrt(2 * u - 1)) / 2,
};

function builtInCurve(saved: SavedCurve, shape: CurveFunction): Curve {
  // Rounding can carry the largest draws up to 1.
  return { saved, bend: (u) => Math.min(shape(u), BELOW_ONE) };
}

export function namedCurve(name: keyof typeof SHAPES): Curve {
  return builtInCurve(name, SHAPES[name]);
}

export function powerCurve(power: number): Curve {
  return builtInCurve({ power }, (u) => frozenPow(u, power));
}

export function saveCurve(curve: Curve | null): SavedCurve {
  const saved = curve && curve.saved;
  return typeof saved === 'object' && saved ? { ...saved } : saved;
}

/** The built-in curve that a snapshot names, if it names one. */
export function builtInCurveOf(saved: NonNullable<unknown>): Curve | null {
  if (Object.keys(SHAPES).includes(saved as string)) return namedCurve(saved as keyof typeof SHAPES);
  const { power } = saved as { power: number };
  return Number.isFinite(power) && power > 0 ? powerCurve(power) : null;
}
