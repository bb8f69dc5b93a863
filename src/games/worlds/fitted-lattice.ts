// Fits a lattice to the periods of a wrapped noise.
//
// A lattice repeats with a period if that period, as a vector, leads from one corner to another. So each is rounded to whole
// steps, which stretches the lattice a little. Of many turns of the lattice, the one that is stretched least is kept.

import { sum } from '../../support/math/sum';
import type { BaseSource } from '../../sources/base-source';
import { axesOf, type Axis, type Lattice } from './lattice';
import type { Periods } from './periods';

const TURNS = 64;

/** The golden angle spreads the turns evenly, whatever symmetry the lattice has. */
const TURN = 2.399963229728653;

/** How one world axis wraps, in the lattice's terms. */
export interface Seam {
  /** 0 for x, 1 for y and 2 for z. */
  readonly axis: number;
  readonly period: number;
  /** No corner further than this from a point adds to it. */
  readonly margin: number;
  /** One period, in whole steps along each lattice axis. A plane has 0 for the third. */
  readonly steps: Float64Array;
  /** How many periods a step along each lattice axis makes, and then how many the lattice's offset makes. */
  readonly laps: Float64Array;
}

export interface FittedLattice {
  readonly axes: Axis[];
  readonly seams: Seam[];
}

const columnOf = (lattice: Lattice, axis: number) => lattice.map((row) => row[axis]);

const dot = (a: number[], b: number[]) => sum(a.map((part, i) => part * b[i]));

/** 0 if the world's axes keep their lengths and right angles, and at least 1 if the lattice has collapsed. */
function distortionOf(lattice: Lattice): number {
  const columns = lattice.map((_, axis) => columnOf(lattice, axis));
  let total = 0;
  columns.forEach((a, i) =>
    columns.forEach((b, j) => {
      const error = dot(a, b) - (sum(a) * sum(b)) / (lattice.length + 1) - Number(i === j);
      total += error * error;
    }),
  );
  return total;
}

/** A vector at right angles to all the lattice's columns but one. */
function normalOf(lattice: Lattice, axis: number): number[] {
  const [a, b] = lattice.map((_, other) => columnOf(lattice, other)).filter((_, other) => other !== axis);
  if (lattice.length === 2) return [a[1], -a[0]];
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

function leastStretched(latticeAt: (angle: number) => Lattice, angle: number, lengths: number[]): Lattice {
  const rounded = (factor: number, axis: number) =>
    lengths[axis] ? Math.round(factor * lengths[axis]) / lengths[axis] : factor;
  let best: Lattice = [];
  let least = Infinity;
  for (let turn = 0; turn < TURNS; turn++) {
    const lattice = latticeAt(angle + turn * TURN).map((row) => row.map(rounded));
    const hasCollapsed = Math.abs(dot(normalOf(lattice, 0), columnOf(lattice, 0))) < 1e-6;
    const distortion = hasCollapsed ? Infinity : distortionOf(lattice);
    if (distortion >= least) continue;
    least = distortion;
    best = lattice;
  }
  return best;
}

export function fitLattice(
  words: BaseSource,
  latticeAt: (angle: number) => Lattice,
  frequency: number,
  periods: Periods,
): FittedLattice {
  // An octave that is coarser than a period is squeezed into it.
  const frequencies = periods.map((period) => (period ? Math.max(frequency, 1 / period) : frequency));
  const lengths = periods.map((period, axis) => period * frequencies[axis]);
  const lattice = leastStretched(latticeAt, 2 * Math.PI * words.float(), lengths);
  const axes = axesOf(words, lattice, frequencies);
  const offsets = axes.map(({ offset }) => offset);
  const seams = periods.flatMap((period, axis): Seam[] => {
    if (!period) return [];
    const steps = columnOf(lattice, axis).map((factor) => Math.round(factor * lengths[axis]));
    const normal = normalOf(lattice, axis);
    const laps = normal.map((part) => part / dot(normal, steps));
    // How far a corner's circle of radius √½ reaches along the axis, and a little more.
    const margin = period * Math.sqrt(0.501 * (dot(laps, laps) + sum(laps) * sum(laps)));
    const seam = { axis, period, margin, steps: new Float64Array(3), laps: new Float64Array(4) };
    seam.steps.set(steps);
    seam.laps.set(laps);
    seam.laps[3] = dot(laps, offsets);
    return [seam];
  });
  return { axes, seams };
}
