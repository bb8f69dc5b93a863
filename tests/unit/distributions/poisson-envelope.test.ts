// The published constants bias some counts by a few parts in 10^5, which no fit test could see. So the sampler
// is fed chosen words, and the share of them that it accepts for each count is integrated.

import { jStat } from 'jstat';
import { poisson } from '../../../src/distributions/poisson';

const REJECTED = Symbol('rejected');

/** The count that one try gives for the uniforms u and v, or null. */
function tryOnce(mean, u, v) {
  const words = [(u * 2 ** 32) | 0, 0, (v * 2 ** 32) | 0, 0];
  let used = 0;
  const next = () => {
    if (used === words.length) throw REJECTED;
    return words[used++];
  };
  try {
    return poisson({ next }, mean);
  } catch (error) {
    if (error !== REJECTED) throw error;
    return null;
  }
}

/** The point between low and high at which a test stops holding. */
function edge(low, high, holds) {
  for (let i = 0; i < 27; i++) {
    const middle = (low + high) / 2;
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return low;
}

test.each([10, 14.05, 14.5, 20, 24, 27.2, 33, 60])(
  'poisson(%p) accepts each likely count in proportion to its mass',
  (mean) => {
    const starts = (k) => edge(0.02, 0.98, (u) => tryOnce(mean, u, 0) < k);
    const ratios = [];
    for (let k = Math.ceil(mean - 2 * Math.sqrt(mean)); k < mean + 2.5 * Math.sqrt(mean); k++) {
      const [from, to] = [starts(k), starts(k + 1)];
      let area = 0;
      for (let i = 0; i < 100; i++) {
        const u = from + ((i + 0.5) / 100) * (to - from);
        area += (edge(0, 1, (v) => tryOnce(mean, u, v) === k) * (to - from)) / 100;
      }
      ratios.push(area / jStat.poisson.pdf(k, mean));
    }
    expect(Math.max(...ratios) / Math.min(...ratios) - 1).toBeLessThan(2e-5);
  },
);
