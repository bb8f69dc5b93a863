// A Float32Array rounds to the nearest float32, which may lie outside the range that a method promises.

import { isRecord } from '../../support/checks/arguments';

/** From `min` up to, but not including, `max`. */
type Range = readonly [min: number, max: number];

/** It rounds to the largest float32 below 1. */
const FLOAT32_BELOW_ONE = 0.99999994;

const float = /* @__PURE__ */ new Float32Array(1);
const bits = /* @__PURE__ */ (() => new Int32Array(float.buffer))();

/** Null unless the target is a Float32Array, and the call is one that leaves out its upper bound. */
export function float32RangeOf(target: object, name: string, args: unknown[]): Range | null {
  if ((target as Float32Array)[Symbol.toStringTag] !== 'Float32Array') return null;
  const [first, second, options] = args as [number?, number?, unknown?];
  const hasGrid = isRecord(options) && (options.decimals ?? options.step) !== undefined;
  if (name === 'random') return [0, 1];
  if (name === 'uniform' || (name === 'randomFloat' && !hasGrid)) {
    return second === undefined ? [0, first ?? 1] : [first ?? 0, second];
  }
  return null;
}

/** For floats from [0, 1) that have been written already. */
export function lowerOnes(floats: Float32Array): void {
  for (let i = floats.indexOf(1); i >= 0; i = floats.indexOf(1, i)) floats[i] = FLOAT32_BELOW_ONE;
}

const isWithin = (x: number, min: number, max: number) => x >= min && x < max;

/**
 * A number that rounds to the nearest float32 within the range. A custom curve may leave the range, and a narrow range
 * may hold no float32. Then `x` stays as it is.
 */
export function roundWithin(x: number, min: number, max: number): number {
  float[0] = x;
  if (isWithin(float[0], min, max) || !isWithin(x, min, max)) return x;
  // To the float32 on the other side of x.
  bits[0] += Math.abs(float[0]) > Math.abs(x) ? -1 : 1;
  return isWithin(float[0], min, max) ? float[0] : x;
}
