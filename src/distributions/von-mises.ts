// The von Mises distribution, whose density on [-π, π] is proportional to exp(-2 kappa sin²(x / 2)).
//
// Since sin(x / 2) >= x / π there, a normal with deviation π / (2 √kappa) lies above it. Below kappa = π/8 a uniform
// proposal fits better. At least 63% of tries pass at every kappa, against 66% for Best and Fisher (1979), whose
// formulas cancel for small and large kappa and have to be replaced by approximations there.

import { frozenSin } from '../support/frozen-math/trigonometry';
import type { BaseSource } from '../sources/base-source';
import { countTry } from '../sources/stuck';
import { standardExponential } from './exponential';
import { standardNormal } from './normal';

/** The angle from the mean. */
export function vonMises(source: BaseSource, kappa: number): number {
  const isFlat = kappa < Math.PI / 8;
  const root = Math.sqrt(kappa);
  for (let tries = 0; ; tries = countTry(tries)) {
    const z = isFlat ? 0 : standardNormal(source);
    const angle = isFlat ? Math.PI * (2 * source.float() - 1) : (z * Math.PI) / (2 * root);
    if (Math.abs(angle) > Math.PI) continue;
    const height = root * frozenSin(angle / 2);
    if (standardExponential(source) >= 2 * height * height - (z * z) / 2) return angle;
  }
}
