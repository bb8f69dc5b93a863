import { builtInCurveOf } from '../../generator/numbers/built-in-curves';
import type { Curve, CurveFunction } from '../../generator/numbers/picks';
import { check } from './checks';

export function customCurve(shape: CurveFunction): Curve {
  check(typeof shape === 'function', 'a custom curve must be a function');
  const bend = (u: number) => {
    const bent = shape(u);
    check(Number.isFinite(bent), 'a custom curve must give a finite number');
    return bent;
  };
  return { saved: 'custom', bend };
}

/** The curve that a snapshot names. No snapshot can hold a custom one, so the generator's own stands in. */
export function readCurve(saved: unknown, custom: Curve | null): Curve | null {
  if (saved === null || saved === undefined) return null;
  const curve = saved === 'custom' ? custom : builtInCurveOf(saved);
  check(curve, "the snapshot's curve must be built in, or passed again as the curve option of from");
  return curve;
}
