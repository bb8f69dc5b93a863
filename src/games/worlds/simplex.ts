// One octave of simplex noise: Perlin, "Noise hardware", 2001, as explained by Gustavson, "Simplex noise demystified", 2005.
//
// Each corner of the triangle or tetrahedron around a point adds its gradient's slope, faded by (1/2 - r²)⁴. With 1/2, and
// not the 0.6 that is common in 3-D, a corner has faded to nothing before it is left out, so there are no creases.
// Gradients point all ways, which makes the spectrum equal in all directions.

import type { BaseSource } from '../../sources/base-source';
import { GRADIENTS_2D, GRADIENTS_3D, makeGradients } from './gradients';
import { Axis, axesOf, planeLattice, solidLattice } from './lattice';
import { STRIDE, onAxis, scrambled, topByte } from './lattice-hash';

/** V8 knows the address of a typed array, and so reads it sooner, only if it is over 64 bytes long. */
const ROOMY = 32;

/**
 * x, y and z going in to an octave, and its value coming out. An engine boxes each number that crosses a call that it has
 * not inlined, and these calls are too long to inline.
 */
export const POINT = /* @__PURE__ */ new Float64Array(ROOMY);

/** A point's fraction on each axis, and what a step along it does to the hash. Looking them up saves a guessed branch. */
const FRACTIONS = /* @__PURE__ */ new Float64Array(ROOMY);
const STEPS = /* @__PURE__ */ new Int32Array(ROOMY);

/** The axes of the largest and the smallest fraction, in two bits for each outcome of comparing them. */
const LARGEST = 0x252;
const SMALLEST = 0x8580;

/** Adding the absolute value doubles what is positive and clears the rest, with no branch. */
export function faded(rest: number): number {
  rest += Math.abs(rest);
  rest *= rest;
  return rest * rest;
}

/** The three corners' share at fractions u and v, from the places of their gradients. `larger` is 1 if v is, or else 0. */
const triangleSum = (u: number, v: number, first: number, middle: number, last: number, larger: number): number => {
  const g = GRADIENTS_2D;
  const rest = 0.5 - (2 / 3) * (u * u + v * (v - u));
  const along = (u + v) * (1 / 3);
  return (
    faded(rest) * (g[first] * u + g[first + 1] * v) +
    faded(rest + (Math.abs(u - v) + (along - 2 / 3))) * (g[middle] * u + (g[middle + 1] * v - g[middle + larger])) +
    faded(rest + (along + along - 2 / 3)) * (g[last] * u + (g[last + 1] * v - g[last + 2]))
  );
};

export class Octave {
  private readonly planeU: Axis;
  private readonly planeV: Axis;
  private readonly u: Axis;
  private readonly v: Axis;
  private readonly w: Axis;

  constructor(
    protected readonly key: number,
    plane: Axis[],
    solid: Axis[],
    readonly amplitude: number,
  ) {
    makeGradients();
    [this.planeU, this.planeV] = plane;
    [this.u, this.v, this.w] = solid;
  }

  at2d(): void {
    const { planeU, planeV } = this;
    let u = planeU.x * POINT[0] + (planeU.y * POINT[1] + planeU.offset);
    let v = planeV.x * POINT[0] + (planeV.y * POINT[1] + planeV.offset);
    const a = onAxis(Math.floor(u), planeU.key);
    const b = onAxis(Math.floor(v), planeV.key);
    u -= Math.floor(u);
    v -= Math.floor(v);
    const a0 = scrambled(a) ^ this.key;
    const b0 = scrambled(b);
    const a1 = scrambled((a + STRIDE) | 0) ^ this.key;
    const b1 = scrambled((b + STRIDE) | 0);
    // The middle corner is a step along the larger fraction.
    const larger = Number(v > u);
    const first = topByte(a0 ^ b0) << 2;
    const middle = topByte(a1 ^ b0 ^ (-larger & (a0 ^ b0 ^ a1 ^ b1))) << 2;
    const last = topByte(a1 ^ b1) << 2;
    POINT[3] = triangleSum(u, v, first, middle, last, larger);
  }

  /** What `at2d` gives for each of `count` x, at the y of `POINT`. Neighbours mostly share a cell, and so its hashes. */
  row2d(xs: Float64Array, values: Float64Array, count: number): void {
    const { planeU, planeV, key } = this;
    const startU = planeU.y * POINT[1] + planeU.offset;
    const startV = planeV.y * POINT[1] + planeV.offset;
    let cellU = NaN;
    let cellV = NaN;
    let first = 0;
    let alongU = 0;
    let alongV = 0;
    let last = 0;
    for (let i = 0; i < count; i++) {
      let u = planeU.x * xs[i] + startU;
      let v = planeV.x * xs[i] + startV;
      if (Math.floor(u) !== cellU || Math.floor(v) !== cellV) {
        cellU = Math.floor(u);
        cellV = Math.floor(v);
        const a = onAxis(cellU, planeU.key);
        const b = onAxis(cellV, planeV.key);
        const a0 = scrambled(a) ^ key;
        const b0 = scrambled(b);
        const a1 = scrambled((a + STRIDE) | 0) ^ key;
        const b1 = scrambled((b + STRIDE) | 0);
        first = topByte(a0 ^ b0) << 2;
        alongU = topByte(a1 ^ b0) << 2;
        alongV = topByte(a0 ^ b1) << 2;
        last = topByte(a1 ^ b1) << 2;
      }
      u -= cellU;
      v -= cellV;
      const larger = Number(v > u);
      values[i] = triangleSum(u, v, first, alongU ^ (-larger & (alongU ^ alongV)), last, larger);
    }
  }

  at3d(): void {
    const x = POINT[0];
    const y = POINT[1];
    const z = POINT[2];
    let u = this.u.x * x + this.u.y * y + (this.u.z * z + this.u.offset);
    let v = this.v.x * x + this.v.y * y + (this.v.z * z + this.v.offset);
    let w = this.w.x * x + this.w.y * y + (this.w.z * z + this.w.offset);
    const a = onAxis(Math.floor(u), this.u.key);
    const b = onAxis(Math.floor(v), this.v.key);
    const c = onAxis(Math.floor(w), this.w.key);
    FRACTIONS[0] = u -= Math.floor(u);
    FRACTIONS[1] = v -= Math.floor(v);
    FRACTIONS[2] = w -= Math.floor(w);
    const a0 = scrambled(a);
    const b0 = scrambled(b);
    const c0 = scrambled(c);
    const hash = a0 ^ b0 ^ c0 ^ this.key;
    const lastHash =
      hash ^
      (STEPS[0] = a0 ^ scrambled((a + STRIDE) | 0)) ^
      (STEPS[1] = b0 ^ scrambled((b + STRIDE) | 0)) ^
      (STEPS[2] = c0 ^ scrambled((c + STRIDE) | 0));
    // The second corner is a step along the largest fraction, and the third along all but the smallest.
    const order = (Number(u >= v) << 3) | (Number(v >= w) << 2) | (Number(u >= w) << 1);
    const most = (LARGEST >> order) & 3;
    const least = (SMALLEST >> order) & 3;
    const first = topByte(hash) << 2;
    const second = topByte(hash ^ STEPS[most]) << 2;
    const third = topByte(lastHash ^ STEPS[least]) << 2;
    const last = topByte(lastHash) << 2;
    const g = GRADIENTS_3D;
    const half = (u + v + w) * 0.5;
    const rest = 0.5 - u * u - (v * v + w * w) + half * half;
    POINT[3] =
      faded(rest) * (g[first] * u + g[first + 1] * v + g[first + 2] * w) +
      faded(rest + (2 * FRACTIONS[most] - (half + 0.75))) *
        (g[second] * u + g[second + 1] * v + (g[second + 2] * w - g[second + most])) +
      (faded(rest + (2 * (half - FRACTIONS[least]) - 1)) *
        (g[third] * u + g[third + 1] * v + (g[third + 2] * w + (g[third + least] - g[third + 3]))) +
        faded(rest + (half - 0.75)) * (g[last] * u + g[last + 1] * v + (g[last + 2] * w - g[last + 3])));
  }
}

/** Each octave's lattice is turned and shifted by its own amount, so that no two line up. */
export function endlessOctave(words: BaseSource, frequency: number, amplitude: number, isFirst: boolean): Octave {
  const key = words.next();
  const angle = 2 * Math.PI * words.float();
  const frequencies = [frequency, frequency, frequency];
  const plane = axesOf(words, planeLattice(angle), frequencies);
  const solid = axesOf(words, solidLattice(isFirst ? 0 : angle), frequencies);
  return new Octave(key, plane, solid, amplitude);
}
