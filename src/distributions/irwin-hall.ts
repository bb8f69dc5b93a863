// The sum of n uniforms.
//
// Each of the 53 bit positions is set in a Binomial(n, 1/2) number of the terms, so 53 binomials give exactly the same
// distribution in constant time. They cost as much as about 500 uniforms.

import type { BaseSource } from '../sources/base-source';
import { binomial } from './binomial';

const MOST_ADDED_ONE_BY_ONE = 500;

export function irwinHall(source: BaseSource, n: number): number {
  const whole = Math.floor(n);
  let sum = 0;
  if (whole <= MOST_ADDED_ONE_BY_ONE) for (let i = 0; i < whole; i++) sum += source.float();
  else for (let bit = 0; bit < 53; bit++) sum = (sum + binomial(source, whole, 0.5)) / 2;
  return whole < n ? sum + (n - whole) * source.float() : sum;
}

export function bates(source: BaseSource, n: number): number {
  return n <= 1 ? source.float() : irwinHall(source, n) / n;
}
