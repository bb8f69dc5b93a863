// The time between events, from a plain spec or a function.

import { checkBetween, checkKeys, isRecord } from '../../support/checks/arguments';
import { refuse, refuseName, refuseType } from '../../support/checks/errors';
import { standardExponential } from '../../distributions/exponential';
import { truncatedNormal } from '../../distributions/truncated-normal';
import { interpolateBelow } from '../../support/math/interval';
import type { BaseSource } from '../../sources/base-source';
import { countTry } from '../../sources/stuck';

/** A distribution of intervals, in milliseconds. The gaussian is truncated at 0. */
export type IntervalSpec =
  | { readonly distribution: 'exponential'; readonly mean: number }
  | { readonly distribution: 'uniform'; readonly min: number; readonly max: number }
  | { readonly distribution: 'gaussian'; readonly mean: number; readonly stdev: number };

/** A spec, or a function of the generator that gives the next interval: milliseconds above 0. */
export type Interval<G> =
  | IntervalSpec
  // A method's parameter is compared both ways, which lets a proxy or a draft of a generator keep the generator's type.
  | {
      /** Gives the next interval. */
      draw(rng: G): number;
    }['draw'];

/** Some 30,000 years. Sums of such intervals stay finite, as a snapshot needs. */
export const MAX_DURATION = 1e15;

export function checkDuration(method: string, parameter: string, ms: number): void {
  if (!(typeof ms === 'number' && ms > 0 && ms <= MAX_DURATION)) {
    refuse(method, parameter, 'a number of milliseconds above 0 and at most 10^15', ms);
  }
}

/** A checked, frozen copy: a change to a spec that is in use would escape the checks. */
export function readIntervalSpec(method: string, given: unknown): IntervalSpec {
  if (!isRecord(given)) refuseType(method, 'interval', 'an object or a function', given);
  const spec = Object.freeze({ ...given }) as IntervalSpec;
  if (spec.distribution === 'uniform') {
    checkKeys(method, 'interval', spec, ['distribution', 'min', 'max']);
    checkDuration(method, 'max', spec.max);
    checkBetween(method, 'min', spec.min, 0, spec.max);
  } else if (spec.distribution === 'gaussian') {
    checkKeys(method, 'interval', spec, ['distribution', 'mean', 'stdev']);
    checkDuration(method, 'mean', spec.mean);
    checkBetween(method, 'stdev', spec.stdev, 0, MAX_DURATION);
  } else if (spec.distribution === 'exponential') {
    checkKeys(method, 'interval', spec, ['distribution', 'mean']);
    checkDuration(method, 'mean', spec.mean);
  } else {
    const { distribution } = given;
    refuseName(method, 'distribution', 'exponential, uniform or gaussian', distribution);
  }
  return spec;
}

/** A working source gives an interval this much under the mean once in 10^12 draws, and a stuck one every time. */
const NEXT_TO_NOTHING = 1e-12;

export function drawInterval(source: BaseSource, spec: IntervalSpec): number {
  for (let tries = 0; ; tries = countTry(tries)) {
    const delay = drawFromSpec(source, spec);
    if (delay > typicalInterval(spec) * NEXT_TO_NOTHING) return delay;
  }
}

function drawFromSpec(source: BaseSource, spec: IntervalSpec): number {
  if (spec.distribution === 'exponential') return spec.mean * standardExponential(source);
  if (spec.distribution === 'uniform') return interpolateBelow(spec.min, spec.max, source.float());
  return truncatedNormal(source, spec.mean, spec.stdev, 0, Infinity);
}

/** The mean interval. For a gaussian it is the larger of two limits, and so at most a quarter too low. */
export function typicalInterval(spec: IntervalSpec): number {
  if (spec.distribution === 'uniform') return (spec.min + spec.max) / 2;
  return spec.distribution === 'gaussian' ? Math.max(spec.mean, 0.8 * spec.stdev) : spec.mean;
}
