import { BELOW_ONE } from '../math/binary';
import { pow } from '../math/pow';
import type { BaseSource } from '../sources/base-source';
import { refuse } from './errors';
import { refuseField } from './snapshot';

/** Maps an even draw in [0, 1) to the value that is used in its place. */
export type CurveFunction = (u: number) => number;

/** How a snapshot names a curve. */
export type SavedCurve = null | 'front' | 'back' | 'center' | 'edges' | 'custom' | { power: number };

export interface Curve {
  readonly saved: SavedCurve;
  readonly bend: CurveFunction;
}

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
  return builtInCurve({ power }, (u) => pow(u, power));
}

export function customCurve(shape: CurveFunction): Curve {
  const bend = (u: number) => {
    const bent = shape(u);
    if (!Number.isFinite(bent)) refuse('weightCustom', "the curve's result", 'a finite number', bent);
    return bent;
  };
  return { saved: 'custom', bend };
}

export function saveCurve(curve: Curve | null): SavedCurve {
  const saved = curve && curve.saved;
  return typeof saved === 'object' && saved ? { ...saved } : saved;
}

/** The curve that a snapshot names. `own` stands in for a custom one, which no snapshot can hold. */
export function restoreCurve(saved: unknown, own: Curve | null): Curve | null {
  if (saved === null || saved === undefined) return null;
  if (Object.keys(SHAPES).includes(saved as string)) return namedCurve(saved as keyof typeof SHAPES);
  if (saved === 'custom') {
    if (own?.saved === 'custom') return own;
    refuseField('curve', 'passed again, as the curve option of Generator.from or by weightCustom', saved);
  }
  const { power } = saved as { power: number };
  if (!(Number.isFinite(power) && power > 0)) refuseField('curve', 'a known curve', saved);
  return powerCurve(power);
}

/** A draw in [0, 1), bent by the curve if there is one. */
export function pickFloat(source: BaseSource, curve: Curve | null): number {
  const u = source.float();
  return curve === null ? u : curve.bend(u);
}

/** The step of n that a curve's value falls in. Exactly 1 counts as the last. */
export function stepOf(bent: number, n: number): number {
  return bent === 1 ? n - 1 : Math.floor(bent * n) + 0;
}

/** A position in a list of n items, bent by the curve if there is one. */
export function pickIndex(source: BaseSource, curve: Curve | null, n: number): number {
  if (curve === null) return source.below(n);
  const bent = curve.bend(source.float());
  if (bent < 0 || bent > 1) refuse('weightCustom', "the curve's result", 'from 0 to 1 to pick from a list', bent);
  return stepOf(bent, n);
}

/** The same for a range of numbers, which a custom curve may leave. */
export function pickOffset(source: BaseSource, curve: Curve | null, n: number): number {
  return curve === null ? source.below(n) : stepOf(curve.bend(source.float()), n);
}
