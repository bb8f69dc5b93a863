import { GeneratorFields } from '../generator/generator-fields';
import type { Seed } from '../seeds/seed';
import { Noise, type NoiseOptions } from '../games/worlds/noise';
import { Scatter, type ScatterOptions } from '../games/worlds/scatter';
import { asSecretAs, wordsFor } from '../games/worlds/world-seed';
import { checkBase, mixIn, type GeneratorClass, type Mixed } from './mixin';

/** The methods that {@link withWorlds} adds. They go by the seed and a label alone, and draw nothing. */
export abstract class Worlds extends GeneratorFields {
  /**
   * Fractal simplex noise in one, two or three dimensions, which never repeats unless it is told to `wrap`.
   *
   * @example
   * rng.noise('height', { scale: 64, octaves: 4 }).at(120, -45);
   */
  noise(label: Seed, options?: NoiseOptions): Noise {
    return asSecretAs(this, new Noise(wordsFor('noise', this, label), options));
  }

  /**
   * Endless blue-noise points, no two closer than `spacing`, at about 0.56 to a `spacing`².
   *
   * @example
   * rng.scatter('trees', { spacing: 3 }).within(0, 0, 64, 64);
   */
  scatter(label: Seed, options: ScatterOptions): Scatter {
    return asSecretAs(this, new Scatter(wordsFor('scatter', this, label), options));
  }
}

/**
 * Adds noise and scatter to a generator class.
 *
 * @example
 * class Rng extends withWorlds(CoreGenerator) {}
 * new Rng('seed').noise('height').at(0.5, 0.5);
 */
export function withWorlds<Base extends GeneratorClass>(Base: Base): Mixed<Base, Worlds> {
  checkBase('withWorlds', Base);
  return mixIn(Base, Worlds);
}
