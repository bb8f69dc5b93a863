import { checkAtLeast, checkBetween } from '../support/checks/arguments';
import { noteWeightMap } from '../support/checks/odd-lists';
import { pointInCircle, pointInSphere, pointOnCircle, pointOnSphere } from '../distributions/points';
import { GeneratorFields, attachedGenerator, streamOf } from '../generator/generator-fields';
import type { List } from '../support/lists/list-types';
import { Sampler } from '../processes/samplers/sampler';
import type { Drawn, SamplerSpec } from '../processes/samplers/sampler-specs';
import { CooldownPicker, type CooldownOptions } from '../games/streaks/cooldown-picker';
import { FairChance } from '../games/streaks/fair-chance';
import { CardMethods, withCards } from './cards';
import { DiceMethods, withDice } from './dice';
import { LootMethods, withLoot } from './loot';
import { checkBase, mixIn, type GeneratorClass, type Mixed } from './mixin';

/** The methods that only {@link withGames} adds: pickers, fair chances, samplers and geometry. */
export abstract class OtherGames extends GeneratorFields {
  /**
   * Hits at the long-run rate `p`, without long streaks. `p` is 0, or from 10^-6 to 1.
   *
   * @example
   * const isCritical = rng.fairChance(0.25).next();
   */
  fairChance(p: number): FairChance {
    return new FairChance(attachedGenerator(this), p);
  }

  /**
   * Picks integers below `n`, avoiding recent ones.
   *
   * @example
   * const tracks = rng.cooldownPicker(12, { cooldown: 4 });
   */
  cooldownPicker(n: number, options?: CooldownOptions<number>): CooldownPicker<number>;
  /**
   * Picks items, avoiding recent ones, so that they feel random to a person.
   *
   * @example
   * const tips = rng.cooldownPicker(['Save often', 'Look up', 'Run'], { cooldown: 1 });
   */
  cooldownPicker<T>(items: List<T>, options?: CooldownOptions<T>): CooldownPicker<T>;
  cooldownPicker<T>(items: List<T> | number, options?: CooldownOptions<T>): CooldownPicker<T> {
    if (!options?.weights)
      noteWeightMap('cooldownPicker', items, 'cooldownPicker(map.keys(), { weights: map.values() })');
    return new CooldownPicker(attachedGenerator(this), items, options);
  }

  /**
   * Values from plain data. Several specs give an array at each draw.
   *
   * @example
   * const spawn = rng.sampler({ kind: 'set', values: ['rat', 'bat'] }, { kind: 'integer', min: 1, max: 4 });
   */
  sampler<const Specs extends readonly SamplerSpec[]>(...specs: Specs): Sampler<Drawn<Specs>>;
  /**
   * Values from plain data, each combined with the result before it.
   *
   * @example
   * const walk = rng.sampler({ mean: 0, stdev: 1 }, (step, position) => position + step);
   */
  sampler<const Specs extends readonly SamplerSpec[]>(
    ...args: [...specs: Specs, mutator: (drawn: Drawn<Specs>, previous: Drawn<Specs>) => Drawn<Specs>]
  ): Sampler<Drawn<Specs>>;
  /**
   * Values from plain data, each turned into a result of another type.
   *
   * @example
   * const coin = rng.sampler({ kind: 'integer', min: 0, max: 1 }, (bit) => (bit ? 'heads' : 'tails'));
   */
  sampler<const Specs extends readonly SamplerSpec[], Result>(
    ...args: [...specs: Specs, mutator: (drawn: Drawn<Specs>, previous: Result) => Result]
  ): Sampler<Result>;
  sampler(...args: unknown[]): unknown {
    return new Sampler(attachedGenerator(this), args);
  }

  /**
   * A uniformly spread point of a disc around the origin, or of a ring if `inner` is above 0.
   *
   * @example
   * const [x, y] = rng.pointInCircle(10, 3);
   */
  pointInCircle(radius = 1, inner = 0): [x: number, y: number] {
    checkAtLeast('pointInCircle', 'radius', radius, 0);
    checkBetween('pointInCircle', 'inner', inner, 0, radius);
    return pointInCircle(streamOf(this).source(), radius, inner);
  }

  /**
   * A uniformly spread point at `radius` from the origin: a direction in the plane.
   *
   * @example
   * const [dx, dy] = rng.pointOnCircle();
   */
  pointOnCircle(radius = 1): [x: number, y: number] {
    checkAtLeast('pointOnCircle', 'radius', radius, 0);
    return pointOnCircle(streamOf(this).source(), radius);
  }

  /**
   * A uniformly spread point within `radius` of the origin, in space.
   *
   * @example
   * const [x, y, z] = rng.pointInSphere(5);
   */
  pointInSphere(radius = 1): [x: number, y: number, z: number] {
    checkAtLeast('pointInSphere', 'radius', radius, 0);
    return pointInSphere(streamOf(this).source(), radius);
  }

  /**
   * A uniformly spread point at `radius` from the origin: a direction in space.
   *
   * @example
   * const [dx, dy, dz] = rng.pointOnSphere();
   */
  pointOnSphere(radius = 1): [x: number, y: number, z: number] {
    checkAtLeast('pointOnSphere', 'radius', radius, 0);
    return pointOnSphere(streamOf(this).source(), radius);
  }
}

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- withGames supplies the methods */
/** All the methods that {@link withGames} adds. */
export declare abstract class Games {}
// It was released as a class, so `typeof Games` must stay.
export interface Games extends CardMethods, DiceMethods, LootMethods, OtherGames {}

/**
 * Adds cards, pickers, loot tables, fair chances, samplers, dice and geometry to a generator class.
 *
 * @example
 * class Rng extends withGames(CoreGenerator) {}
 * new Rng('seed').roll('2d6');
 */
export function withGames<Base extends GeneratorClass>(Base: Base): Mixed<Base, Games> {
  checkBase('withGames', Base);
  const WithPieces = withLoot(withDice(withCards<GeneratorClass>(Base)));
  return mixIn(WithPieces, OtherGames) as unknown as Mixed<Base, Games>;
}
