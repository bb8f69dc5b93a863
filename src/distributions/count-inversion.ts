// Poisson and binomial counts with a small mean, by walking up the distribution from 0 with one uniform.

import type { BaseSource } from '../sources/base-source';
import { countTry } from '../sources/stuck';

/** Hörmann's rejection methods hold from this mean on. Below it the walk takes at most 11 steps on average. */
export const INVERSION_BELOW = 10;

/** Less mass than a uniform can resolve: a walk that gets here past the mode was carried by rounding, and starts over. */
const NEGLIGIBLE = 1e-18;

/** For counts where P(k + 1) / P(k) = (rate - decline * k) / (k + 1). */
export function countByInversion(
  source: BaseSource,
  massAtZero: number,
  rate: number,
  decline: number,
  max: number,
): number {
  for (let tries = 0; ; tries = countTry(tries)) {
    let u = source.float();
    for (let k = 0, mass = massAtZero; k <= max && mass > NEGLIGIBLE; k++) {
      if (u < mass) return k;
      u -= mass;
      mass *= (rate - decline * k) / (k + 1);
    }
  }
}
