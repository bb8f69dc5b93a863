// A curve as data. Every kind has the same fields, so that an engine sees one shape wherever a draw is bent.

import { frozenPow } from '../../support/frozen-math/pow';
import { BELOW_ONE } from '../../support/math/binary';
import { quantile, type Density } from './density';

/** Maps a uniform draw in [0, 1) to the value that is used in its place. */
export type CurveFunction = (u: number) => number;

export const CURVE_NAMES = ['front', 'back', 'center', 'edges'] as const;

export type CurveName = (typeof CURVE_NAMES)[number];

export interface Curve {
  readonly kind: CurveName | 'power' | 'density' | 'function';
  readonly power: number | null;
  readonly density: Density | null;
  /** The user's function, as it was given. */
  readonly given: CurveFunction | null;
  /** The same, with a check of each result. */
  readonly checked: CurveFunction | null;
}

export function newCurve(kind: Curve['kind'], fields?: Partial<Curve>): Curve {
  return { kind, power: null, density: null, given: null, checked: null, ...fields };
}

/** The one kind that no snapshot can hold, and whose results may be anything. */
export const ifFunction = (curve?: Curve | null) => (curve?.kind === 'function' ? curve : null);

/** Rounding can carry the largest draws up to 1. */
const belowOne = (x: number) => (x < 1 ? x : BELOW_ONE);

/** -1 in the lower half and 1 in the upper. It has no branch, which a processor would guess wrong half the time. */
export const sideOf = (u: number) => ((2 * u) << 1) - 1;

/** A triangular density. */
const center = (u: number) => {
  const nearestEnd = Math.floor(2 * u);
  return belowOne(nearestEnd - sideOf(u) * Math.sqrt(Math.abs(nearestEnd - u) / 2));
};

/** A V-shaped density. */
const edges = (u: number) => belowOne((1 + sideOf(u) * Math.sqrt(Math.abs(2 * u - 1))) / 2);

/**
 * Each built-in curve is the inverse of a distribution function.
 * The plus tells the engine that a call gives a number, and saves it from boxing the other results.
 */
export const bend = (curve: Curve, u: number): number => {
  switch (curve.kind) {
    case 'front':
      return u * u;
    case 'back':
      return belowOne(Math.sqrt(u));
    case 'center':
      return +center(u);
    case 'edges':
      return +edges(u);
    case 'power':
      return +belowOne(frozenPow(u, curve.power!));
    case 'density':
      return +quantile(curve.density!, u);
    default:
      return +curve.checked!(u);
  }
};
