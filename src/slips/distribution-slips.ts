// NumPy reads a further argument of any distribution as the number of results.

import { MANY } from './advice';
import type { Slip } from './slip';

const STEP = `For a step or decimals, use randomFloat(min, max, options). ${MANY}`;

const NORMAL_BOUNDS = `For bounds, use truncatedNormal(mean, sd, min, max). To round, use roundTo. ${MANY}`;

const TAIL_BOUNDS = `For an upper bound, use powerLaw(alpha + 1, min, max). ${MANY}`;

export const DISTRIBUTION_SLIPS = {
  uniform: { call: 'uniform(min, max)', other: STEP },
  normal: { call: 'normal(mean, sd)', other: NORMAL_BOUNDS },
  logNormal: { call: 'logNormal(mu, sigma)', other: MANY },
  truncatedNormal: { call: 'truncatedNormal(mean, sd, min, max)', other: MANY },
  normalRange: { call: 'normalRange(min, max, options)', other: MANY },
  exponential: { call: 'exponential(rate)', other: MANY },
  gamma: { call: 'gamma(shape, scale)', other: MANY },
  beta: { call: 'beta(a, b)', other: MANY },
  chiSquared: { call: 'chiSquared(df)', other: MANY },
  studentT: { call: 'studentT(df)', other: MANY },
  bates: { call: 'bates(n)', other: MANY },
  irwinHall: { call: 'irwinHall(n)', other: MANY },
  pareto: { call: 'pareto(alpha, min)', other: TAIL_BOUNDS },
  powerLaw: { call: 'powerLaw(alpha, min, max)', other: MANY },
  logarithmic: { call: 'logarithmic(scale)', other: MANY },
  weibull: { call: 'weibull(k, location, scale)', other: MANY },
  cauchy: { call: 'cauchy(location, scale)', other: MANY },
  logistic: { call: 'logistic(location, scale)', other: MANY },
  laplace: { call: 'laplace(location, scale)', other: MANY },
  gumbel: { call: 'gumbel(location, scale)', other: MANY },
  triangular: { call: 'triangular(min, mode, max)', other: MANY },
  pert: { call: 'pert(min, mode, max)', other: MANY },
  rayleigh: { call: 'rayleigh(scale)', other: MANY },
  vonMises: { call: 'vonMises(mean, kappa)', other: MANY },
  bernoulli: { call: 'bernoulli(p)', other: MANY },
  geometric: { call: 'geometric(p)', other: MANY },
  binomial: { call: 'binomial(n, p)', other: MANY },
  poisson: { call: 'poisson(mean)', other: MANY },
  negativeBinomial: { call: 'negativeBinomial(successes, p)', other: MANY },
  hypergeometric: { call: 'hypergeometric(good, bad, draws)', other: MANY },
  zipf: { call: 'zipf(n, exponent)', other: MANY },
  multinomial: { call: 'multinomial(n, weights)', other: MANY },
  dirichlet: { call: 'dirichlet(alphas)', other: MANY },
  multivariateNormal: { call: 'multivariateNormal(means, covariance)', other: MANY },
} satisfies Record<string, Slip>;
