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
   * `ridged` folds each octave as 1 - 2·abs(value). A `scale` is from 10^-100 to 10^100, and a coordinate or period at
   * most 2^30 scales.
   *
   * Features stretch a little to fit a period, and under two scales they look regular. A flat map that wraps is a
   * cylinder. For a globe, use the endless `at(x, y, z)` at points on a sphere.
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
   * No place is further than 1.71 spacings from a point. A `spacing` is from 10^-100 to 10^100, and a coordinate or
   * period at most 2^30 spacings.
   *
   * Where it wraps, fold a point into the period before you use it as a label or a key. If the period is no whole
   * number, round the result.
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
