// One octave of noise that repeats. A point is folded into the first period. Away from the seams it is then plain simplex
// noise on a fitted lattice, and near one each corner beyond the seam takes the gradient of its twin within.

import type { BaseSource } from '../../sources/base-source';
import { fitLattice, type FittedLattice, type Seam } from './fitted-lattice';
import { GRADIENTS_2D, GRADIENTS_3D } from './gradients';
import { planeLattice, solidLattice } from './lattice';
import { onAxis, scrambled, topByte } from './lattice-hash';
import { folded, type Periods } from './periods';
import { Octave, POINT, faded } from './simplex';

/** Folds `POINT` into the first period, and tells whether a corner beyond a seam may reach it. */
function foldPoint(seams: Seam[]): boolean {
  let isNearSeam = false;
  for (let i = 0; i < seams.length; i++) {
    const { axis, period, margin } = seams[i];
    if (POINT[axis] < 0 || POINT[axis] >= period) POINT[axis] = folded(POINT[axis], period);
    if (POINT[axis] < margin || POINT[axis] > period - margin) isNearSeam = true;
  }
  return isNearSeam;
}

/** The sum that `Octave` makes, a corner at a time. A plane is a solid with one layer of corners, at w = 0. */
function addCorners({ axes, seams }: FittedLattice, gradients: Float64Array, key: number): void {
  const isSolid = axes.length === 3;
  const unskew = isSolid ? 1 / 4 : 1 / 3;
  const z = isSolid ? POINT[2] : 0;
  const u = axes[0].x * POINT[0] + axes[0].y * POINT[1] + axes[0].z * z + axes[0].offset;
  const v = axes[1].x * POINT[0] + axes[1].y * POINT[1] + axes[1].z * z + axes[1].offset;
  const w = isSolid ? axes[2].x * POINT[0] + axes[2].y * POINT[1] + axes[2].z * z + axes[2].offset : 0;
  const firstA = Math.floor(u);
  const firstB = Math.floor(v);
  const firstC = Math.floor(w);
  let total = 0;
  for (let corner = isSolid ? 7 : 3; corner >= 0; corner--) {
    const du = u - firstA - (corner & 1);
    const dv = v - firstB - ((corner >> 1) & 1);
    const dw = w - firstC - (corner >> 2);
    const rest = 0.5 - (du * du + dv * dv + dw * dw) + (du + dv + dw) * (du + dv + dw) * unskew;
    if (rest <= 0) continue;
    let a = firstA + (corner & 1);
    let b = firstB + ((corner >> 1) & 1);
    let c = firstC + (corner >> 2);
    for (let i = 0; i < seams.length; i++) {
      const { steps, laps } = seams[i];
      const lap = laps[0] * a + laps[1] * b + laps[2] * c - laps[3];
      if (lap >= 0 && lap < 1) continue;
      a -= Math.floor(lap) * steps[0];
      b -= Math.floor(lap) * steps[1];
      c -= Math.floor(lap) * steps[2];
    }
    let hash = key ^ scrambled(onAxis(a, axes[0].key)) ^ scrambled(onAxis(b, axes[1].key));
    if (isSolid) hash ^= scrambled(onAxis(c, axes[2].key));
    const at = topByte(hash) << 2;
    total += faded(rest) * (gradients[at] * du + gradients[at + 1] * dv + gradients[at + 2] * dw);
  }
  POINT[3] = total;
}

class WrappedOctave extends Octave {
  constructor(
    key: number,
    private readonly plane: FittedLattice,
    private readonly solid: FittedLattice,
    amplitude: number,
  ) {
    super(key, plane.axes, solid.axes, amplitude);
  }

  override at2d(): void {
    if (foldPoint(this.plane.seams)) addCorners(this.plane, GRADIENTS_2D, this.key);
    else super.at2d();
  }

  override row2d(xs: Float64Array, values: Float64Array, count: number): void {
    const y = POINT[1];
    for (let i = 0; i < count; i++) {
      POINT[0] = xs[i];
      POINT[1] = y;
      this.at2d();
      values[i] = POINT[3];
    }
  }

  override at3d(): void {
    if (foldPoint(this.solid.seams)) addCorners(this.solid, GRADIENTS_3D, this.key);
    else super.at3d();
  }
}

export function wrappedOctave(words: BaseSource, frequency: number, amplitude: number, periods: Periods): Octave {
  const key = words.next();
  const plane = fitLattice(words, planeLattice, frequency, periods.slice(0, 2));
  const solid = fitLattice(words, solidLattice, frequency, periods);
  return new WrappedOctave(key, plane, solid, amplitude);
}
