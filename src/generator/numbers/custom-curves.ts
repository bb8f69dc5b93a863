// Reading what `weightCustom` takes. Each class, and a snapshot, refuses with an error of its own.

import { warnOnce } from '../../support/checks/warnings';
import { newCurve, type Curve, type CurveFunction } from './curve';
import { densityThrough } from './density';

/** How likely each part of the range is: heights at even steps from 0 to 1, or `[x, height]` points. @inline */
export type Drawing = { density: ArrayLike<number> | ArrayLike<ArrayLike<number>> };

/** @inline */
export type MaybeDrawing = Partial<Drawing>;

/**
 * A function, or `{ density }`. To a fake of `weightCustom`, and to `Parameters`, it is a function alone, so they may call it.
 *
 * @inline
 */
export type CurveOr<Shape> = CurveFunction | (Shape extends { density: unknown } ? Shape : CurveFunction);

export type Refuse = (name: string, allowed: string, value: unknown) => never;

const MAX_POINTS = 100_000;

const isList = (value: unknown): value is ArrayLike<unknown> => Array.isArray(value) || ArrayBuffer.isView(value);

export function densityCurve(points: unknown, refuse: Refuse): Curve {
  if (!isList(points)) refuse('density', 'an array of heights, or of [x, height] points', points);
  const { length } = points;
  if (!(length >= 2 && length <= MAX_POINTS)) refuse("density's length", 'from 2 to 100,000', length);
  const xs: number[] = [];
  const heights: number[] = [];
  for (let i = 0; i < length; i++) {
    const name = `density[${i}]`;
    const point = typeof points[0] === 'object' ? points[i] : [i / (length - 1), points[i]];
    if (!isList(point) || point.length !== 2) refuse(name, 'an [x, height] point', point);
    const { 0: x, 1: height } = point;
    const least = i === length - 1 ? 1 : (xs[i - 1] ?? 0);
    const most = i === 0 ? 0 : 1;
    if (!(typeof x === 'number' && x >= least && x <= most)) {
      refuse(`${name}'s x`, least === most ? `${least}, as x runs from 0 to 1` : `from ${least} to 1`, x);
    }
    if (!(typeof height === 'number' && height >= 0 && height < Infinity)) {
      refuse(`${name}'s height`, 'a finite number of at least 0', height);
    }
    // Adding 0 turns -0 into 0, as JSON would.
    xs.push(x + 0);
    heights.push(height + 0);
  }
  const density = densityThrough(xs, heights) ?? refuse("density's area", 'above 0', 0);
  return newCurve('density', { density });
}

export function functionCurve(given: CurveFunction, refuse: Refuse): Curve {
  const checked = (u: number) => {
    const bent = given(u);
    if (!(typeof bent === 'number' && bent >= 0 && bent <= 1)) noteStrayResult(bent, refuse);
    return bent;
  };
  return newCurve('function', { given, checked });
}

function noteStrayResult(bent: number, refuse: Refuse): void {
  if (!Number.isFinite(bent)) refuse("the curve's result", 'a finite number', bent);
  warnOnce(
    'stray curve',
    'A curve left 0 to 1, so results leave their range. A curve is no density: for heights, use weightCustom({ density })',
  );
}
