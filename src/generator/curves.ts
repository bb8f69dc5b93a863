import { refuse } from '../support/checks/errors';
import { frozenPow } from '../support/frozen-math/pow';
import { BELOW_ONE } from '../support/math/binary';
import type { Curve, CurveFunction, SavedCurve } from './numbers/picks';
import { refuseField, type Commit } from '../saving/snapshot';
import type { GeneratorFields } from './generator-fields';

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

export function customCurve(shape: CurveFunction): Curve {
  const bend = (u: number) => {
    const bent = shape(u);
    if (!Number.isFinite(bent)) refuse('weightCustom', "the curve's result", 'a finite number', bent);
    return bent;
  };
  return { saved: 'custom', bend };
}

export const ifCustom = (curve?: Curve | null) => (curve?.saved === 'custom' ? curve : null);

export function saveCurve(curve: Curve | null): SavedCurve {
  const saved = curve && curve.saved;
  return typeof saved === 'object' && saved ? { ...saved } : saved;
}

export function nameOfCurve(curve: Curve | null): string | null {
  const saved = saveCurve(curve);
  return typeof saved === 'object' && saved ? `power ${saved.power}` : saved;
}

export function stageCurve(rng: GeneratorFields, saved: unknown): Commit {
  const custom = ifCustom(rng._curve) ?? rng._displacedCurve;
  const curve = readCurve(saved, custom);
  return () => {
    rng._curve = curve;
    rng._displacedCurve = custom;
  };
}

/** The curve that a snapshot names. No snapshot can hold a custom one, so the generator's own stands in. */
function readCurve(saved: unknown, custom: Curve | null): Curve | null {
  if (saved === null || saved === undefined) return null;
  if (Object.keys(SHAPES).includes(saved as string)) return namedCurve(saved as keyof typeof SHAPES);
  if (saved === 'custom') {
    if (custom) return custom;
    refuseField('curve', 'passed again, as the curve option of Generator.from or by weightCustom', saved);
  }
  const { power } = saved as { power: number };
  if (!(Number.isFinite(power) && power > 0)) refuseField('curve', 'a known curve', saved);
  return powerCurve(power);
}
