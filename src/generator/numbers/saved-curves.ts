// A curve in a snapshot.

import { CURVE_NAMES, newCurve, type Curve, type CurveName } from './curve';
import { densityCurve, type Refuse } from './custom-curves';

/** How a snapshot names a curve. */
export type SavedCurve = null | 'front' | 'back' | 'center' | 'edges' | 'custom' | { power: number };

/** Two lists, since some stores refuse an array within an array. @inline */
export type SavedDensity = { x: number[]; height: number[] };

/** The keys of a snapshot that hold its curve. */
export interface CurveKeys {
  curve: SavedCurve;
  density?: SavedDensity;
}

export function curveKeys(curve: Curve | null): CurveKeys {
  if (curve === null) return { curve };
  const { kind, power, density } = curve;
  if (kind === 'density') return { curve: 'custom', density: { x: [...density!.x], height: [...density!.height] } };
  if (kind === 'power') return { curve: { power: power! } };
  return { curve: kind === 'function' ? 'custom' : kind };
}

/** No snapshot can hold a function, so `standIn`, the generator's own custom curve, is used for one. */
export function readCurve(keys: object, standIn: Curve | null, refuse: Refuse): Curve | null {
  const { curve = null, density = null } = keys as Record<string, unknown>;
  if (curve === null) return null;
  if (curve === 'custom') {
    if (density !== null) return densityCurve(pointsOf(density as SavedDensity, refuse), refuse);
    return (
      standIn ??
      refuse('curve', "passed again, by weightCustom before a restore or as Generator.from's curve option", curve)
    );
  }
  if (CURVE_NAMES.includes(curve as CurveName)) return newCurve(curve as CurveName);
  const { power } = curve as { power: number };
  return Number.isFinite(power) && power > 0 ? newCurve('power', { power }) : refuse('curve', 'a known curve', curve);
}

function pointsOf(density: SavedDensity, refuse: Refuse): unknown[] {
  const { x, height } = density;
  const isWhole = Array.isArray(x) && Array.isArray(height) && x.length === height.length;
  if (!isWhole) refuse('density', 'two lists of one length', density);
  return x.map((each, i) => [each, height[i]]);
}
