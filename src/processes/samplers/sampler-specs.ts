// The plain-data specs of a sampler, each turned into a function that draws.

import { checkBounds, checkKeys, checkTruncatedNormal, checkType, isRecord } from '../../support/checks/arguments';
import { refuseName, refuseType } from '../../support/checks/errors';
import { copyList } from '../../support/checks/lists';
import { readWeights, runningTotals, weightedIndex, type Weights } from '../../collections/weights';
import { truncatedNormal } from '../../distributions/truncated-normal';
import type { List } from '../../support/lists/list-types';
import { interpolateBelow } from '../../support/math/interval';
import { checkInclusiveRange, pickInteger } from '../../generator/numbers/integers';
import { ListIdentity } from '../../saving/list-identity';
import type { BaseSource } from '../../sources/base-source';
import type { Drawer } from './drawer';
import { ShrinkingSet } from './shrinking-set';

/** A uniform float in [min, max), which is [0, 1) unless given. */
export type FloatSpec = { readonly kind?: 'float'; readonly min?: number; readonly max?: number };

/** A normal, truncated to whichever bounds are given. */
export type NormalSpec = FloatSpec & { readonly mean: number; readonly stdev: number };

/** An even integer with both ends included, which are 0 and 1 unless given. */
export type IntegerSpec = { readonly kind: 'integer'; readonly min?: number; readonly max?: number };

/** One of `values`. With `replacement: false` each comes once, and then `undefined`. */
export type SetSpec<T> = {
  readonly kind: 'set';
  readonly values: List<T>;
  readonly weights?: List<number>;
  readonly replacement?: boolean;
  /** What a save knows each value by. */
  key?(value: T): string | number;
};

/** What a sampler draws. */
export type SamplerSpec = FloatSpec | NormalSpec | IntegerSpec | SetSpec<unknown>;

/** The type of value that one spec gives. */
export type SpecValue<Spec> = Spec extends { values: List<infer T> }
  ? Spec extends { replacement: infer Replaces }
    ? false extends Replaces
      ? T | undefined
      : T
    : T
  : number;

/** What a list of specs gives in one draw: a lone value, or an array for several specs. */
export type Drawn<Specs extends readonly SamplerSpec[]> = Specs extends readonly []
  ? number
  : Specs extends readonly [infer Only]
    ? SpecValue<Only>
    : { -readonly [Index in keyof Specs]: SpecValue<Specs[Index]> };

const METHOD = 'sampler';

export function readSpec(spec: unknown): Drawer {
  if (!isRecord(spec)) refuseType(METHOD, 'each spec', 'an object', spec);
  const { kind = 'float' } = spec;
  if (kind === 'set') return readSet(spec as SetSpec<unknown>);
  if (kind !== 'float' && kind !== 'integer') refuseName(METHOD, 'kind', 'float, integer or set', kind);
  if (kind === 'integer') return readInteger(spec);
  return 'mean' in spec || 'stdev' in spec ? readNormal(spec) : readFloat(spec);
}

function numberDrawer(kind: Drawer['kind'], settings: number[], draw: Drawer['draw']): Drawer {
  return { kind, identity: null, settings, capacity: 0, left: [], draw };
}

function readFloat(spec: FloatSpec): Drawer {
  checkKeys(METHOD, 'a float spec', spec, ['kind', 'min', 'max', 'mean', 'stdev']);
  const { min = 0, max = 1 } = spec;
  checkBounds(METHOD, min, max);
  return numberDrawer('float', [min, max], (source) => interpolateBelow(min, max, source.float()));
}

function readNormal(spec: FloatSpec): Drawer {
  checkKeys(METHOD, 'a normal spec', spec, ['kind', 'min', 'max', 'mean', 'stdev']);
  const { mean, stdev, min = -Infinity, max = Infinity } = spec as NormalSpec;
  checkTruncatedNormal(METHOD, 'stdev', mean, stdev, min, max);
  return numberDrawer('float', [min, max, mean, stdev], (source) => truncatedNormal(source, mean, stdev, min, max));
}

function readInteger(spec: FloatSpec): Drawer {
  checkKeys(METHOD, 'an integer spec', spec, ['kind', 'min', 'max']);
  const { min = 0, max = 1 } = spec;
  const last = checkInclusiveRange(METHOD, min, max);
  return numberDrawer('integer', [min, max], (source) => pickInteger(source, null, Math.ceil(min), last));
}

function readSet(spec: SetSpec<unknown>): Drawer {
  checkKeys(METHOD, 'a set spec', spec, ['kind', 'values', 'weights', 'replacement', 'key']);
  const { replacement = true } = spec;
  checkType(METHOD, 'replacement', replacement, 'boolean');
  const values = copyList(METHOD, 'values', spec.values);
  const identity = ListIdentity.of(METHOD, values, spec.key);
  const weights = spec.weights === undefined ? null : readWeights(METHOD, spec.weights as Weights<unknown>, values);
  if (!replacement) return new ShrinkingSet(identity, values, weights);
  const totals = weights && runningTotals(weights);
  const draw = (source: BaseSource) => values[totals ? weightedIndex(source, totals) : source.below(values.length)];
  return { kind: 'set', identity, settings: weights, capacity: 0, left: [], draw };
}
