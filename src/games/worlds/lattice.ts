// How the simplex lattices lie in the world.

import { frozenCos, frozenSin } from '../../support/frozen-math/trigonometry';
import type { BaseSource } from '../../sources/base-source';

/** A row for each axis of a lattice, which holds its factor for each world coordinate. */
export type Lattice = number[][];

/** (√3 - 1) / 2 turns triangles into half squares. */
const SKEW = 0.36602540378443865;

/**
 * The rows of a turn by 50° about the diagonal. It keeps level and upright slices well away from the lattice's own planes.
 * At 60° they would be furthest, but the lattice would then line up with the axes again, and show as a grid.
 */
const TILT = [
  [0.7618584064576929, -0.3232051686748054, 0.5613467622171121],
  [0.5613467622171121, 0.7618584064576929, -0.3232051686748054],
  [-0.3232051686748054, 0.5613467622171121, 0.7618584064576929],
];

/** One axis of a lattice: its factor for each world coordinate, its offset, and the key of its hash. */
export class Axis {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly offset: number;
  readonly key: number;

  /** A plane has no z. It gets a fraction there, so that the engine sees every axis as the same kind of object. */
  constructor(words: BaseSource, [x, y, z = 0.5]: number[]) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.offset = words.float();
    this.key = words.next();
  }
}

function skewed(rows: Lattice, skew: number): Lattice {
  return rows.map((row) => row.map((factor, i) => factor + skew * rows.reduce((sum, other) => sum + other[i], 0)));
}

export function planeLattice(angle: number): Lattice {
  const cos = frozenCos(angle);
  const sin = frozenSin(angle);
  return skewed(
    [
      [cos, -sin],
      [sin, cos],
    ],
    SKEW,
  );
}

/** The tilted lattice, turned about the z axis. */
export function solidLattice(angle: number): Lattice {
  const cos = frozenCos(angle);
  const sin = frozenSin(angle);
  return skewed(
    TILT.map(([x, y, z]) => [cos * x + sin * y, cos * y - sin * x, z]),
    1 / 3,
  );
}

/** @param frequencies One for each world coordinate. */
export function axesOf(words: BaseSource, lattice: Lattice, frequencies: number[]): Axis[] {
  return lattice.map(
    (row) =>
      new Axis(
        words,
        row.map((factor, i) => frequencies[i] * factor),
      ),
  );
}
