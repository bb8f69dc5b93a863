// The gradients of simplex noise. All work is done in the skewed lattice's own coordinates, where corners are whole steps
// apart. So each gradient is stored as its slope along each lattice axis, and then the sum of those.

import { frozenCos, frozenSin } from '../../support/frozen-math/trigonometry';
import { sum } from '../../support/math/sum';

/** Just under 1 over the greatest sum of r (1/2 - r²)⁴, which is when every gradient points at the point. */
const GAIN_2D = 99.2;
const GAIN_3D = 107.6;

/** (3 - √3) / 6 turns the lattice's half squares back into triangles. */
const UNSKEW = 0.21132486540518713;

/** 256 directions, evenly spaced around a circle, four numbers apart. */
export const GRADIENTS_2D = /* @__PURE__ */ new Float64Array(1024);

/** 256 directions: a Fibonacci spiral over half a sphere, and the opposite of each. */
export const GRADIENTS_3D = /* @__PURE__ */ new Float64Array(1024);

function slopesOf(vector: number[], unskew: number, gain: number): number[] {
  // The fade is worked out doubled, and then taken to the fourth power.
  const slopes = vector.map((part) => ((part - unskew * sum(vector)) * gain) / 16);
  return [...slopes, sum(slopes)];
}

let areMade = false;

/** The first noise fills the tables, so that a program without any starts sooner. */
export function makeGradients(): void {
  if (areMade) return;
  for (let i = 0; i < 256; i++) {
    const angle = (i * Math.PI) / 128;
    GRADIENTS_2D.set(slopesOf([frozenCos(angle), frozenSin(angle)], UNSKEW, GAIN_2D), 4 * i);
  }
  for (let i = 0; i < 128; i++) {
    const z = (i + 0.5) / 128;
    const radius = Math.sqrt(1 - z * z);
    const angle = 2 * Math.PI * ((i * 0.6180339887498949) % 1);
    const slopes = slopesOf([radius * frozenCos(angle), radius * frozenSin(angle), z], 1 / 6, GAIN_3D);
    GRADIENTS_3D.set([...slopes, ...slopes.map((slope) => -slope)], 8 * i);
  }
  areMade = true;
}
