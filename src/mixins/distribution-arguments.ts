// Reading the arguments of the distributions. A `prepare` function checks them and gives a function that only draws.

import {
  checkAtLeast,
  checkBetween,
  checkBounds,
  checkFinite,
  checkInteger,
  checkKeys,
  checkPositive,
} from '../support/checks/arguments';
import { refuse, refuseValue } from '../support/checks/errors';
import { copyList } from '../support/checks/lists';
import { warnOnce } from '../support/checks/warnings';
import { countPositive, readWeights, safelyScaled } from '../collections/weights';
import { multinomial } from '../distributions/binomial';
import { fillExponential } from '../distributions/exponential';
import { dirichlet, smallGamma } from '../distributions/gamma';
import { factorCovariance, multivariateNormal } from '../distributions/multivariate-normal';
import { fillNormal } from '../distributions/normal';
import { unitBell } from '../distributions/truncated-normal';
import { streamOf, type GeneratorFields } from '../generator/generator-fields';
import type { List } from '../support/lists/list-types';
import { roundDecimal } from '../support/math/decimal';
import { interpolateWithin } from '../support/math/interval';
import type { Bulk } from '../generator/numbers/bulk';
import { decimalGrid } from '../generator/numbers/grid';

/** Counts up to here, and the halves between them, are exact in a double. */
export const MAX_COUNT = 1e15;

/** The covariance then has 2^24 elements. */
const MAX_DIMENSIONS = 4096;

/** The shape of a `normalRange`. */
export interface BellOptions {
  /** How many standard deviations each end lies from the centre: at least 1, and 3 unless given. */
  deviations?: number;
  /** Round to the nearest number in the range that has this many decimals. */
  decimals?: number;
}

export function checkLocationAndScale(method: string, location: number, scale: number): void {
  checkFinite(method, 'location', location);
  checkPositive(method, 'scale', scale);
}

export function refuseWeibull(k: number, location: number, scale: number): void {
  checkFinite('weibull', 'k', k);
  checkLocationAndScale('weibull', location, scale);
}

export function checkMode(method: string, min: number, mode: number, max: number): void {
  checkBounds(method, min, max);
  checkBetween(method, 'mode', mode, min, max);
}

export function prepareNormalRange(
  rng: GeneratorFields,
  min: number,
  max: number,
  options: BellOptions = {},
): () => number {
  checkBounds('normalRange', min, max);
  checkKeys('normalRange', 'options', options, ['deviations', 'decimals']);
  const { deviations = 3, decimals } = options;
  checkAtLeast('normalRange', 'deviations', deviations, 1);
  const draw = () => interpolateWithin(min, max, unitBell(streamOf(rng).source(), deviations));
  if (decimals === undefined) return draw;
  const grid = decimalGrid('normalRange', min, max, decimals);
  return () => Math.max(grid.at(0), Math.min(grid.at(grid.count - 1), roundDecimal(draw(), decimals)));
}

export function prepareMultinomial(rng: GeneratorFields, n: number, weights: List<number>): () => number[] {
  checkInteger('multinomial', 'n', n, 0, MAX_COUNT);
  const scaled = safelyScaled(readWeights('multinomial', weights));
  return () => multinomial(streamOf(rng).source(), n, scaled);
}

function readNumbers(method: string, parameter: string, list: List<number>, check: typeof checkFinite): number[] {
  const numbers = copyList(method, parameter, list);
  numbers.forEach((value, i) => check(method, `${parameter}[${i}]`, value));
  return numbers;
}

function checkNotNegative(method: string, parameter: string, value: number): void {
  checkAtLeast(method, parameter, value, 0);
}

export function prepareDirichlet(rng: GeneratorFields, alphas: List<number>): () => number[] {
  const shapes = readNumbers('dirichlet', 'alphas', alphas, checkNotNegative);
  if (countPositive(shapes) === 0) refuse('dirichlet', 'the number of positive alphas', 'at least 1', 0);
  return () => dirichlet(streamOf(rng).source(), shapes);
}

export function prepareMultivariateNormal(
  rng: GeneratorFields,
  means: List<number>,
  covariance: List<List<number>>,
): () => number[] {
  const method = 'multivariateNormal';
  const centre = readNumbers(method, 'means', means, checkFinite);
  checkInteger(method, 'the length of means', centre.length, 1, MAX_DIMENSIONS);
  const checkSide = <T>(side: T[]) =>
    side.length === centre.length
      ? side
      : refuse(method, 'each side of covariance', `the length of means (${centre.length})`, side.length);
  const rows = checkSide(copyList(method, 'covariance', covariance)).map((row, i) =>
    checkSide(readNumbers(method, `covariance[${i}]`, row, checkFinite)),
  );
  const columns = factorCovariance(rows);
  if (!columns) refuseValue(method, 'covariance', 'symmetric and positive semi-definite', rows);
  return () => multivariateNormal(streamOf(rng).source(), centre, columns);
}

export function checkNormal(mean: number, sd: number): void {
  // One test leaves room to inline the draw.
  if (!(Number.isFinite(mean) && Number.isFinite(sd) && sd >= 0)) refuseNormal(mean, sd);
}

function refuseNormal(mean: number, sd: number): void {
  checkFinite('normal', 'mean', mean);
  checkAtLeast('normal', 'sd', sd, 0);
}

/** e^x overflows above this. */
const MAX_EXPONENT = 709.78;

/** One normal draw in 100 is above this. */
const TOP_PERCENTILE = 2.33;

export function checkLogNormal(mu: number, sigma: number): void {
  // One test leaves room to inline the draw.
  const isUsual =
    Number.isFinite(mu) && Number.isFinite(sigma) && sigma >= 0 && mu + TOP_PERCENTILE * sigma < MAX_EXPONENT;
  if (!isUsual) noteUnusualLogNormal(mu, sigma);
}

function noteUnusualLogNormal(mu: number, sigma: number): void {
  checkFinite('logNormal', 'mu', mu);
  checkAtLeast('logNormal', 'sigma', sigma, 0);
  const cure = 'For a real mean and sd, sigma^2 = log(1 + (sd / mean)^2) and mu = log(mean) - sigma^2 / 2';
  warnOnce('logNormal', `logNormal may give Infinity: mu and sigma are those of the logarithm. ${cure}.`);
}

export function prepareBulkNormal(_rng: GeneratorFields, mean = 0, sd = 1): Bulk {
  checkNormal(mean, sd);
  return (source, out, from, to) => fillNormal(source, out, from, to, mean, sd);
}

export function prepareBulkExponential(_rng: GeneratorFields, rate = 1): Bulk {
  checkPositive('exponential', 'rate', rate);
  return (source, out, from, to) => fillExponential(source, out, from, to, rate);
}

/** For the arguments that `gamma` finds unusual: bad ones, or a shape below 1. */
export function unusualGamma(rng: GeneratorFields, shape: number, scale: number): number {
  checkPositive('gamma', 'shape', shape);
  checkPositive('gamma', 'scale', scale);
  return smallGamma(streamOf(rng).source(), shape, scale);
}
