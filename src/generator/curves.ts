import { refuse } from '../support/checks/errors';
import { builtInCurveOf, saveCurve } from './numbers/built-in-curves';
import type { Curve, CurveFunction } from './numbers/picks';
import { refuseField, type Commit } from '../saving/snapshot';
import type { GeneratorFields } from './generator-fields';

export function customCurve(shape: CurveFunction): Curve {
  const bend = (u: number) => {
    const bent = shape(u);
    if (!Number.isFinite(bent)) refuse('weightCustom', "the curve's result", 'a finite number', bent);
    return bent;
  };
  return { saved: 'custom', bend };
}

export const ifCustom = (curve?: Curve | null) => (curve?.saved === 'custom' ? curve : null);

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
  if (saved === 'custom') {
    if (custom) return custom;
    refuseField('curve', 'passed again, as the curve option of Generator.from or by weightCustom', saved);
  }
  return builtInCurveOf(saved) ?? refuseField('curve', 'a known curve', saved);
}
