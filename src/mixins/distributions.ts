import {
  checkAtLeast,
  checkBetween,
  checkBounds,
  checkFinite,
  checkInteger,
  checkPositive,
  checkTruncatedNormal,
  nearestEnd,
  readChance,
} from '../support/checks/arguments';
import { binomial } from '../distributions/binomial';
import {
  geometric,
  pareto,
  powerLaw,
  standardCauchy,
  standardLaplace,
  standardLogistic,
  standardRayleigh,
  weibull,
} from '../distributions/closed-form';
import { standardExponential } from '../distributions/exponential';
import { beta, gamma, marsagliaTsang, studentT } from '../distributions/gamma';
import { hypergeometric } from '../distributions/hypergeometric';
import { bates, irwinHall } from '../distributions/irwin-hall';
import { standardNormal } from '../distributions/normal';
import { negativeBinomial, poisson } from '../distributions/poisson';
import { pert, triangular } from '../distributions/three-point';
import { truncatedNormal } from '../distributions/truncated-normal';
import { vonMises } from '../distributions/von-mises';
import { zipf } from '../distributions/zipf';
import { GeneratorFields, streamOf } from '../generator/generator-fields';
import { argumentList } from '../support/extra-arguments/passed';
import { noteNormalBounds } from '../support/extra-arguments/shapes';
import type { List } from '../support/lists/list-types';
import { exp } from '../support/math/exp';
import { interpolateBelow } from '../support/math/interval';
import {
  MAX_COUNT,
  checkLocationAndScale,
  checkLogNormal,
  checkMode,
  checkNormal,
  prepareBulkExponential,
  prepareBulkNormal,
  refuseWeibull,
  prepareDirichlet,
  prepareMultinomial,
  prepareMultivariateNormal,
  prepareNormalRange,
  unusualGamma,
  type BellOptions,
} from './distribution-arguments';
import { checkBase, mixIn, type GeneratorClass, type Mixed } from './mixin';

const MAX_TERMS = 1e6;

const TRUNCATED_NORMAL = 'For bounds, use truncatedNormal(mean, sd, min, max)';

/** The methods that {@link withDistributions} adds. No curve bends them. */
export abstract class Distributions extends GeneratorFields {
  /**
   * A float in [min, max) that no curve bends. One argument is `max`, and none gives [0, 1). Equal bounds give that
   * number.
   *
   * @example
   * rng.uniform(-1, 1);
   */
  uniform(min?: number, max?: number): number {
    const low = max === undefined || min === undefined ? 0 : min;
    const high = max !== undefined ? max : min !== undefined ? min : 1;
    checkBounds('uniform', low, high);
    return interpolateBelow(low, high, streamOf(this).source().float());
  }

  /**
   * The bell curve, over all numbers. An `sd` of 0 gives the mean.
   *
   * @example
   * const height = rng.normal(170, 8);
   */
  normal(mean = 0, sd = 1): number {
    if (arguments.length > 2) noteNormalBounds(argumentList(arguments), TRUNCATED_NORMAL);
    checkNormal(mean, sd);
    return mean + sd * standardNormal(streamOf(this).source());
  }

  /**
   * A positive number whose logarithm is normal, with mean `mu` and deviation `sigma`.
   *
   * For results with a given `mean` and `sd`, sigma² is ln(1 + sd²/mean²), and mu is ln(mean) - sigma²/2. It warns if
   * more than one result in 100 would be Infinity.
   *
   * @example
   * const townSize = rng.logNormal(6, 1);
   */
  logNormal(mu = 0, sigma = 1): number {
    checkLogNormal(mu, sigma);
    return exp(mu + sigma * standardNormal(streamOf(this).source()));
  }

  /**
   * A normal confined to [min, max], exactly and quickly even far out in a tail. The bounds may be infinite.
   *
   * @example
   * const score = rng.truncatedNormal(75, 14, 0, 100);
   */
  truncatedNormal(mean: number, sd: number, min: number, max: number): number {
    checkTruncatedNormal('truncatedNormal', 'sd', mean, sd, min, max);
    return truncatedNormal(streamOf(this).source(), mean, sd, min, max);
  }

  /**
   * A bell centred in [min, max] that never leaves it.
   *
   * @example
   * const strength = rng.normalRange(3, 18, { decimals: 0 });
   */
  normalRange(min: number, max: number, options?: BellOptions): number {
    return prepareNormalRange(this, min, max, options)();
  }

  /**
   * The wait for an event that happens `rate` times per unit: above 0, with mean 1 / rate.
   *
   * @example
   * const secondsToNextSpawn = rng.exponential(1 / 30);
   */
  exponential(rate = 1): number {
    checkPositive('exponential', 'rate', rate);
    return standardExponential(streamOf(this).source()) / rate;
  }

  /**
   * The wait for `shape` events that each take `scale` on average: from 0, with mean shape * scale.
   *
   * @example
   * const repairTime = rng.gamma(3, 10);
   */
  gamma(shape: number, scale = 1): number {
    // One test for the usual case leaves room to inline the sampler.
    const isUsual = Number.isFinite(shape) && Number.isFinite(scale) && shape >= 1 && scale > 0;
    return isUsual ? marsagliaTsang(streamOf(this).source(), shape, 0) * scale : +unusualGamma(this, shape, scale);
  }

  /**
   * A proportion in [0, 1], with mean a / (a + b).
   *
   * @example
   * const accuracy = rng.beta(8, 2);
   */
  beta(a: number, b: number): number {
    checkPositive('beta', 'a', a);
    checkPositive('beta', 'b', b);
    return beta(streamOf(this).source(), a, b);
  }

  /**
   * The sum of `df` squared normals: from 0, with mean `df`, which may be fractional.
   *
   * @example
   * rng.chiSquared(4);
   */
  chiSquared(df: number): number {
    checkPositive('chiSquared', 'df', df);
    return gamma(streamOf(this).source(), df / 2, 2);
  }

  /**
   * A bell around 0, over all numbers, whose tails grow heavier as `df` falls towards 0.
   *
   * @example
   * const priceShock = rng.studentT(3);
   */
  studentT(df: number): number {
    checkPositive('studentT', 'df', df);
    return studentT(streamOf(this).source(), df);
  }

  /**
   * The mean of `n` uniforms, in [0, 1], for `n` up to 10^6. A fraction adds that much of one more, and 0 is uniform.
   *
   * @example
   * rng.bates(3);
   */
  bates(n: number): number {
    checkBetween('bates', 'n', n, 0, MAX_TERMS);
    return bates(streamOf(this).source(), n);
  }

  /**
   * The sum of `n` uniforms, in [0, n], for `n` up to 10^6. A fraction adds that much of one more.
   *
   * @example
   * rng.irwinHall(3);
   */
  irwinHall(n: number): number {
    checkBetween('irwinHall', 'n', n, 0, MAX_TERMS);
    return irwinHall(streamOf(this).source(), n);
  }

  /**
   * A heavy tail from `min` up: the chance of passing x is (min / x)^alpha.
   *
   * @example
   * const wealth = rng.pareto(1.16, 100);
   */
  pareto(alpha: number, min = 1): number {
    checkPositive('pareto', 'alpha', alpha);
    checkPositive('pareto', 'min', min);
    return pareto(streamOf(this).source(), alpha, min);
  }

  /**
   * A number in [min, max] with density in proportion to x^-alpha. `min` may be 0 if `alpha` is below 1, and `max`
   * infinite if it is above 1.
   *
   * Its mean is I(2 - alpha) / I(1 - alpha), where I(c) = (max^c - min^c) / c and I(0) = ln(max / min).
   *
   * @example
   * const craterRadius = rng.powerLaw(2, 1, 100);
   */
  powerLaw(alpha: number, min: number, max: number): number {
    checkFinite('powerLaw', 'alpha', alpha);
    if (alpha >= 1 || min !== 0) checkPositive('powerLaw', 'min', min);
    if (alpha <= 1 || max !== Infinity) checkAtLeast('powerLaw', 'max', max, min || Number.MIN_VALUE);
    return powerLaw(streamOf(this).source(), alpha, min, max);
  }

  /**
   * e^(scale * u) for a uniform u: from 1 to e^scale, with each order of magnitude equally likely.
   *
   * `scale` may have either sign.
   *
   * @example
   * const zoom = rng.logarithmic(5);
   */
  logarithmic(scale: number): number {
    checkFinite('logarithmic', 'scale', scale);
    return exp(scale * streamOf(this).source().float());
  }

  /**
   * An extreme-value distribution, as in d3-random: Weibull for k > 0 and Fréchet of shape -k for k < 0, both from
   * `location` up, and Gumbel for k = 0.
   *
   * It has a mean of location + scale · Γ(1 + 1/k), if k > 0 or k < -1.
   *
   * @example
   * const hitsUntilBroken = rng.weibull(2, 0, 500);
   */
  weibull(k: number, location = 0, scale = 1): number {
    // One test for the usual case leaves room to inline the draw.
    const isUsual = Number.isFinite(k) && Number.isFinite(location) && Number.isFinite(scale) && scale > 0;
    if (!isUsual) refuseWeibull(k, location, scale);
    return location + weibull(streamOf(this).source(), k, scale);
  }

  /**
   * A peak at `location`, over all numbers, with tails so heavy that it has no mean.
   *
   * @example
   * const wildMiss = rng.cauchy(0, 2);
   */
  cauchy(location = 0, scale = 1): number {
    checkLocationAndScale('cauchy', location, scale);
    return location + scale * standardCauchy(streamOf(this).source());
  }

  /**
   * A bell around `location`, over all numbers, with somewhat heavier tails than the normal.
   *
   * @example
   * const performance = rng.logistic(1500, 174);
   */
  logistic(location = 0, scale = 1): number {
    checkLocationAndScale('logistic', location, scale);
    return location + scale * standardLogistic(streamOf(this).source());
  }

  /**
   * A sharp peak at `location`, with an exponential tail on each side.
   *
   * @example
   * const jitter = rng.laplace(0, 0.5);
   */
  laplace(location = 0, scale = 1): number {
    checkLocationAndScale('laplace', location, scale);
    return location + scale * standardLaplace(streamOf(this).source());
  }

  /**
   * The largest of many draws: over all numbers, with its peak at `location` and a longer tail above.
   *
   * @example
   * const floodLevel = rng.gumbel(4, 0.6);
   */
  gumbel(location = 0, scale = 1): number {
    checkLocationAndScale('gumbel', location, scale);
    return location + weibull(streamOf(this).source(), 0, scale);
  }

  /**
   * A number in [min, max] whose density is a triangle with its peak at `mode`.
   *
   * @example
   * const damage = rng.triangular(5, 8, 20);
   */
  triangular(min: number, mode: number, max: number): number {
    checkMode('triangular', min, mode, max);
    return triangular(streamOf(this).source(), min, mode, max);
  }

  /**
   * A number in [min, max] on a smooth hill with its peak at `mode`, and mean (min + 4 * mode + max) / 6.
   *
   * @example
   * const buildDays = rng.pert(2, 3, 10);
   */
  pert(min: number, mode: number, max: number): number {
    checkMode('pert', min, mode, max);
    return pert(streamOf(this).source(), min, mode, max);
  }

  /**
   * The distance from the centre of a point with two normal coordinates: above 0, with its peak at `scale`.
   *
   * @example
   * const missedBy = rng.rayleigh(0.3);
   */
  rayleigh(scale = 1): number {
    checkPositive('rayleigh', 'scale', scale);
    return scale * standardRayleigh(streamOf(this).source());
  }

  /**
   * An angle in radians within π of `mean`. A `kappa` of 0 is uniform, and larger ones gather closer.
   *
   * @example
   * const windDirection = rng.vonMises(Math.PI / 2, 4);
   */
  vonMises(mean: number, kappa: number): number {
    checkFinite('vonMises', 'mean', mean);
    checkAtLeast('vonMises', 'kappa', kappa, 0);
    return mean + vonMises(streamOf(this).source(), kappa);
  }

  /**
   * 1 with probability `p`, and otherwise 0.
   *
   * @example
   * rng.bernoulli(1); // => 1
   */
  bernoulli(p: number): 0 | 1 {
    p = readChance('bernoulli', 'p', p);
    // A branch here would often be mispredicted, which doubles the time.
    return Number(streamOf(this).source().float() < p) as 0 | 1;
  }

  /**
   * The trials up to and including the first success: from 1, with mean 1 / p. A `p` of 0 gives Infinity.
   *
   * @example
   * const killsUntilDrop = rng.geometric(0.02);
   */
  geometric(p: number): number {
    p = readChance('geometric', 'p', p);
    return geometric(streamOf(this).source(), p);
  }

  /**
   * The successes in `n` trials, from 0 to `n`. It takes constant time, for `n` up to 10^15.
   *
   * @example
   * const arrowsThatHit = rng.binomial(500, 0.3);
   */
  binomial(n: number, p: number): number {
    checkInteger('binomial', 'n', n, 0, MAX_COUNT);
    p = readChance('binomial', 'p', p);
    return binomial(streamOf(this).source(), n, p);
  }

  /**
   * The number of independent events in a period, from 0. It takes constant time, for a `mean` up to 10^15.
   *
   * @example
   * const customersToday = rng.poisson(40);
   */
  poisson(mean: number): number {
    checkBetween('poisson', 'mean', mean, 0, MAX_COUNT);
    return poisson(streamOf(this).source(), mean);
  }

  /**
   * The failures before a number of successes, from 0. `successes` may be fractional, and `p` is above 0.
   *
   * @example
   * const wastedOre = rng.negativeBinomial(3, 0.4);
   */
  negativeBinomial(successes: number, p: number): number {
    checkPositive('negativeBinomial', 'successes', successes);
    if (nearestEnd(p) === 1 && p > 1) p = 1;
    checkBetween('negativeBinomial', 'p', p, Number.MIN_VALUE, 1);
    return negativeBinomial(streamOf(this).source(), successes, p);
  }

  /**
   * The good items among `draws` taken without replacement, from 0 to `draws`. It takes constant time, for up to 10^15
   * items of each kind.
   *
   * @example
   * const acesInHand = rng.hypergeometric(4, 48, 5);
   */
  hypergeometric(good: number, bad: number, draws: number): number {
    checkInteger('hypergeometric', 'good', good, 0, MAX_COUNT);
    checkInteger('hypergeometric', 'bad', bad, 0, MAX_COUNT);
    checkInteger('hypergeometric', 'draws', draws, 0, good + bad);
    return hypergeometric(streamOf(this).source(), good, bad, draws);
  }

  /**
   * A rank from 1 to `n`, with a chance in proportion to rank^-exponent. It takes constant time, for `n` up to 10^15.
   *
   * `exponent` is from 0.
   *
   * @example
   * const wordRank = rng.zipf(5000, 1);
   */
  zipf(n: number, exponent: number): number {
    checkInteger('zipf', 'n', n, 1, MAX_COUNT);
    checkAtLeast('zipf', 'exponent', exponent, 0);
    return zipf(streamOf(this).source(), n, exponent);
  }

  /**
   * How `n` trials fall among weighted categories: counts that add up to `n`, which is at most 10^15.
   *
   * @example
   * const [copper, silver, gold] = rng.multinomial(1000, [90, 9, 1]);
   */
  multinomial(n: number, weights: List<number>): number[] {
    return prepareMultinomial(this, n, weights)();
  }

  /**
   * Proportions in [0, 1] that add up to 1, each with a mean in proportion to its alpha. An alpha of 0 gets a share of 0.
   *
   * @example
   * const [forest, plain, desert] = rng.dirichlet([4, 3, 1]);
   */
  dirichlet(alphas: List<number>): number[] {
    return prepareDirichlet(this, alphas)();
  }

  /**
   * Correlated normals. The covariance is symmetric and positive semi-definite, so it may be singular.
   *
   * It takes up to 4,096 means, which need 0.4 GB. Its time grows with their cube.
   *
   * @example
   * const [height, weight] = rng.multivariateNormal([170, 70], [[64, 48], [48, 100]]);
   */
  multivariateNormal(means: List<number>, covariance: List<List<number>>): number[] {
    return prepareMultivariateNormal(this, means, covariance)();
  }
}

/**
 * Adds the named distributions to a generator class.
 *
 * Scales, rates, shapes and degrees of freedom are above 0, but `sd` and `sigma` may be 0. `min` may equal `max`. A
 * draw takes constant time on average, and an array time in proportion to its length.
 *
 * No result is NaN, and none is clamped. What a double cannot hold is rounded, so `gamma(1e-15)` gives 0 and
 * `pareto(1e-15)` Infinity.
 *
 * @example
 * class Rng extends withDistributions(CoreGenerator) {}
 * new Rng('seed').normal();
 */
export function withDistributions<Base extends GeneratorClass>(Base: Base): Mixed<Base, Distributions> {
  checkBase('withDistributions', Base);
  return mixIn(Base, Distributions, {
    normal: { reads: 2, prepareBulk: prepareBulkNormal },
    exponential: { prepareBulk: prepareBulkExponential },
    normalRange: { prepare: prepareNormalRange },
    multinomial: { prepare: prepareMultinomial },
    dirichlet: { prepare: prepareDirichlet },
    multivariateNormal: { prepare: prepareMultivariateNormal },
  });
}
