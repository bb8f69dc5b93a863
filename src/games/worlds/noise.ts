import {
  checkBetween,
  checkFinite,
  checkInteger,
  checkKeys,
  checkPositive,
  checkType,
} from '../../support/checks/arguments';
import { attached, refuse } from '../../support/checks/errors';
import { checkWritable } from '../../support/checks/lists';
import { INSPECT, printed } from '../../support/checks/printing';
import type { WritableList } from '../../support/lists/list-types';
import { noteLostFractions } from '../../support/checks/narrow-target';
import { argumentList } from '../../support/extra-arguments/passed';
import type { BaseSource } from '../../sources/base-source';
import { readPeriods } from './periods';
import { POINT, endlessOctave, type Octave } from './simplex';
import { checkWithin, isWithin, reachOf, refuseExtra } from './world-seed';
import { wrappedOctave } from './wrapped-octave';

/** A row is worked out in pieces of this many points: their x, one octave's values, and the sums of those. */
const PIECE = 256;
const XS = /* @__PURE__ */ new Float64Array(PIECE);
const VALUES = /* @__PURE__ */ new Float64Array(PIECE);
const SUMS = /* @__PURE__ */ new Float64Array(PIECE);

/** The options of `noise`. */
export interface NoiseOptions {
  /** About how wide its features are. 1 unless given. */
  scale?: number;
  /** How many layers of ever finer detail it has, up to 32. 1 unless given. */
  octaves?: number;
  /** The strength of each octave, as a part of the one before: from 0 to 10. 0.5 unless given. */
  persistence?: number;
  /** How many times finer each octave is than the one before: above 0, up to 100. 2 unless given. */
  lacunarity?: number;
  /** Whether to fold each octave into sharp crests, as of mountains. False unless given. */
  ridged?: boolean;
  /** The period, of at least one `scale`, with which it repeats along each of these axes. None unless given. */
  wrap?: { x?: number; y?: number; z?: number };
}

/** The chunk that a noise's `fill` writes. */
export interface NoiseChunk {
  /** The x of the first value. 0 unless given. */
  x?: number;
  /** The y of the first row. 0 unless given. */
  y?: number;
  /** The number of values in a row. */
  width: number;
  /** The distance between neighbouring values. 1 unless given. */
  step?: number;
}

/**
 * Smooth, endless values in [-1, 1], from `noise`. It has no state.
 *
 * @example
 * const height = rng.noise('height', { scale: 64, octaves: 4 });
 * const isSea = height.at(120, -45) < 0;
 */
export class Noise {
  /** @internal */
  readonly _kind = 'stateless';
  private readonly octaves: Octave[];
  private readonly settings: unknown[];
  private readonly ridged: boolean;
  private readonly reach: number;
  /** The only octave, if that is all there is to it. */
  private readonly plain: Octave | null;

  /** @internal */
  constructor(words: BaseSource, options: NoiseOptions = {}) {
    checkKeys('noise', 'options', options, ['scale', 'octaves', 'persistence', 'lacunarity', 'ridged', 'wrap']);
    const { scale = 1, octaves = 1, persistence = 0.5, lacunarity = 2, ridged = false } = options;
    this.reach = reachOf('noise', 'scale', scale);
    checkInteger('noise', 'octaves', octaves, 1, 32);
    checkBetween('noise', 'persistence', persistence, 0, 10);
    checkPositive('noise', 'lacunarity', lacunarity);
    checkBetween('noise', 'lacunarity', lacunarity, 0, 100);
    checkType('noise', 'ridged', ridged, 'boolean');
    const periods = readPeriods('noise', options.wrap, ['x', 'y', 'z'], scale, this.reach);
    this.settings = [words.getState(), scale, octaves, persistence, lacunarity, ridged];
    if (periods) this.settings.push(periods);
    const layers = [{ frequency: 1 / scale, strength: 1 }];
    for (let i = 1; i < octaves; i++) {
      layers.push({ frequency: layers[i - 1].frequency * lacunarity, strength: layers[i - 1].strength * persistence });
    }
    // With several octaves, a little more than their sum, so that rounding cannot take a crest past 1.
    const total = layers.reduce((sum, { strength }) => sum + strength, 0) * (octaves > 1 ? 1 + 1e-12 : 1);
    this.octaves = layers.map(({ frequency, strength }, i) =>
      periods
        ? wrappedOctave(words, frequency, strength / total, periods)
        : endlessOctave(words, frequency, strength / total, i === 0),
    );
    this.ridged = ridged;
    this.plain = octaves === 1 && !ridged ? this.octaves[0] : null;
  }

  /**
   * The value at a point in one, two or three dimensions, up to 10^9 scales from the origin.
   *
   * Its mean is 0 unless the noise is ridged, and more octaves bring the values nearer 0. `at(x)` is `at(x, 0)`, but
   * `at(x, y, 0)` is another noise.
   *
   * @example
   * const wind = rng.noise('wind');
   * wind.at(2.5) === wind.at(2.5, 0); // => true
   */
  at(x: number, y = 0, z?: number): number {
    const { reach } = attached(this);
    if (arguments.length > 3) {
      refuseExtra('noise.at', 'x, y and z (to tile or loop, use the wrap option)', 3, argumentList(arguments));
    }
    if (!(isWithin(x, reach) && isWithin(y, reach) && (z === undefined || isWithin(z, reach)))) this.refuse(x, y, z);
    POINT[0] = x;
    POINT[1] = y;
    if (z !== undefined) POINT[2] = z;
    this.evaluate(z !== undefined);
    return POINT[3];
  }

  /**
   * Writes the rows of a chunk, exactly as `at(x + column * step, y + row * step)` would, and returns the target.
   *
   * @example
   * const heights = rng.noise('height', { scale: 64 }).fill(new Float32Array(32 * 32), { x: 320, y: -64, width: 32 });
   */
  fill<Target extends WritableList<number>>(target: Target, chunk: NoiseChunk): Target {
    const { reach } = attached(this);
    checkWritable('noise.fill', 'target', target);
    checkKeys('noise.fill', 'chunk', chunk, ['x', 'y', 'width', 'step']);
    const { x = 0, y = 0, width, step = 1 } = chunk;
    checkInteger('noise.fill', 'width', width, 1);
    checkFinite('noise.fill', 'step', step);
    const rows = target.length / width;
    if (rows % 1) refuse('noise.fill', 'the length of target', `a multiple of width (${width})`, target.length);
    checkBetween('noise.fill', 'x', x, -reach, reach);
    checkBetween('noise.fill', 'y', y, -reach, reach);
    checkBetween('noise.fill', 'the last x', x + (width - 1) * step, -reach, reach);
    checkBetween('noise.fill', 'the last y', y + (rows - 1) * step, -reach, reach);
    noteLostFractions('noise.fill', target);
    for (let row = 0; row < rows; row++) this.fillRow(target, row * width, width, x, y + row * step, step);
    return target;
  }

  /** @internal */
  [INSPECT](): string {
    return printed(this, { octaves: this.octaves.length });
  }

  /** @internal */
  _content(): unknown {
    return this.settings;
  }

  private fillRow(
    target: WritableList<number>,
    start: number,
    width: number,
    x: number,
    y: number,
    step: number,
  ): void {
    for (let from = 0; from < width; from += PIECE) {
      const count = Math.min(PIECE, width - from);
      for (let i = 0; i < count; i++) XS[i] = x + (from + i) * step;
      const values = this.evaluatePiece(y, count);
      for (let i = 0; i < count; i++) target[start + from + i] = values[i];
    }
  }

  /** What `evaluate` gives for the first `count` of `XS`, an octave at a time. */
  private evaluatePiece(y: number, count: number): Float64Array {
    const { ridged } = this;
    SUMS.fill(0, 0, count);
    for (const octave of this.octaves) {
      POINT[1] = y;
      octave.row2d(XS, VALUES, count);
      if (this.plain !== null) return VALUES;
      const { amplitude } = octave;
      for (let i = 0; i < count; i++) SUMS[i] += amplitude * (ridged ? 1 - 2 * Math.abs(VALUES[i]) : VALUES[i]);
    }
    return SUMS;
  }

  private evaluate(isSolid: boolean): void {
    if (this.plain === null) this.addOctaves(isSolid);
    else if (isSolid) this.plain.at3d();
    else this.plain.at2d();
  }

  private addOctaves(isSolid: boolean): void {
    let sum = 0;
    for (const octave of this.octaves) {
      if (isSolid) octave.at3d();
      else octave.at2d();
      sum += octave.amplitude * (this.ridged ? 1 - 2 * Math.abs(POINT[3]) : POINT[3]);
    }
    POINT[3] = sum;
  }

  private refuse(x: unknown, y: unknown, z: unknown = 0): void {
    checkWithin('noise.at', this.reach, { x, y, z });
  }
}
