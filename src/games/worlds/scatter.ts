import { MAX_RESULT, checkAtLeast, checkKeys } from '../../support/checks/arguments';
import { attached, refuse } from '../../support/checks/errors';
import { INSPECT, printed } from '../../support/checks/printing';
import { argumentList } from '../../support/extra-arguments/passed';
import type { BaseSource } from '../../sources/base-source';
import { readPeriods, type Periods } from './periods';
import { ScatterAxis } from './scatter-axis';
import { pointsIn, type Field } from './thinning';
import { checkWithin, isWithin, reachOf, refuseExtra } from './world-seed';

/** The options of `scatter`. */
export interface ScatterOptions {
  /** The least distance between two points. */
  spacing: number;
  /** The period, of at least three spacings, with which it repeats along each of these axes. None unless given. */
  wrap?: { x?: number; y?: number };
}

/** Points to a spacing², rounded up. */
const DENSITY = 0.57;

/** A large region is worked out in blocks of this many cells a side, which fit in the processor's cache. */
const BLOCK = 128;

/** `nearest` keeps the points around 16 by 16 patches, each of 8 by 8 cells. */
const PATCH = 8;
const PATCHES = 16;

/** A cell's candidate stays, or is within a spacing of one that does. So the nearest point is within this many cells. */
const NEAR = 4;

interface Patch {
  readonly column: number;
  readonly row: number;
  readonly points: number[];
}

/**
 * Endless points that keep their distance, from `scatter`. They are the same whichever way they are asked for.
 *
 * @example
 * const trees = rng.scatter('trees', { spacing: 3 }).within(0, 0, 64, 64);
 */
export class Scatter {
  /** @internal */
  readonly _kind = 'stateless';
  private readonly field: Field;
  private readonly periods: Periods | null;
  private readonly across: ScatterAxis;
  private readonly down: ScatterAxis;
  private readonly spacing: number;
  private readonly reach: number;
  private readonly patches = new Array<Patch | undefined>(PATCHES * PATCHES);

  /** @internal */
  constructor(words: BaseSource, options: ScatterOptions) {
    checkKeys('scatter', 'options', options, ['spacing', 'wrap']);
    this.spacing = options.spacing;
    this.reach = reachOf('scatter', 'spacing', this.spacing);
    this.periods = readPeriods('scatter', options.wrap, ['x', 'y'], 3 * this.spacing, this.reach);
    [this.across, this.down] = (this.periods ?? [0, 0]).map((period) => new ScatterAxis(this.spacing, period));
    const keys = new Int32Array(3).map(() => words.next());
    this.field = { keys, columns: this.across.cells, rows: this.down.cells };
  }

  /**
   * The points in a rectangle, which holds its least x and y and not its greatest. So chunks join with no seam or double.
   *
   * It gives up to 2^24 points, which take 1.4 GB. For that limit, each side counts as at least 8 spacings.
   *
   * @example
   * const ore = rng.scatter('ore', { spacing: 5 });
   * ore.within(0, 0, 64, 32).length === ore.within(0, 0, 32, 32).length + ore.within(32, 0, 32, 32).length; // => true
   */
  within(x: number, y: number, width: number, height: number): [x: number, y: number][] {
    const { across, down } = attached(this);
    if (arguments.length > 4) refuseExtra('scatter.within', 'x, y, width and height', 4, argumentList(arguments));
    this.checkRegion(x, y, width, height);
    const points: [number, number][] = [];
    if (width === 0 || height === 0) return points;
    const [left, right] = [across.cellOf(x), across.cellOf(x + width)];
    const [top, bottom] = [down.cellOf(y), down.cellOf(y + height)];
    for (let row = top; row <= bottom; row += BLOCK) {
      for (let column = left; column <= right; column += BLOCK) {
        const size = { width: Math.min(BLOCK, right + 1 - column), height: Math.min(BLOCK, bottom + 1 - row) };
        const steps = pointsIn(this.field, { left: column, top: row, ...size });
        for (let i = 0; i < steps.length; i += 2) {
          const pointX = across.placeOf(steps[i]);
          const pointY = down.placeOf(steps[i + 1]);
          if (pointX >= x && pointX < x + width && pointY >= y && pointY < y + height) points.push([pointX, pointY]);
        }
      }
    }
    return points;
  }

  /**
   * The point that is closest to a place. All places with one answer make a region, such as a biome. Where the
   * scatter wraps, it may lie beyond the seam.
   *
   * @example
   * const [x, y] = rng.scatter('biomes', { spacing: 200 }).nearest(12, 7);
   * const warmth = rng.randomAt('warmth', x, y);
   */
  nearest(x: number, y: number): [x: number, y: number] {
    const { reach, across, down } = attached(this);
    if (arguments.length > 2) refuseExtra('scatter.nearest', 'x and y', 2, argumentList(arguments));
    if (!(isWithin(x, reach) && isWithin(y, reach))) checkWithin('scatter.nearest', reach, { x, y });
    const { points } = this.patchAt(Math.floor(across.cellOf(x) / PATCH), Math.floor(down.cellOf(y) / PATCH));
    let best = 0;
    for (let i = 0, least = Infinity; i < points.length; i += 2) {
      const square = (points[i] - x) * (points[i] - x) + (points[i + 1] - y) * (points[i + 1] - y);
      if (square >= least) continue;
      least = square;
      best = i;
    }
    return [points[best], points[best + 1]];
  }

  /** @internal */
  [INSPECT](): string {
    return printed(this, { spacing: this.spacing });
  }

  /** @internal */
  _content(): unknown {
    const content = [Array.from(this.field.keys), this.spacing];
    return this.periods ? [...content, this.periods] : content;
  }

  private patchAt(column: number, row: number): Patch {
    const slot = (row & (PATCHES - 1)) * PATCHES + (column & (PATCHES - 1));
    const kept = this.patches[slot];
    if (kept?.column === column && kept.row === row) return kept;
    const size = PATCH + 2 * NEAR;
    const steps = pointsIn(this.field, {
      left: column * PATCH - NEAR,
      top: row * PATCH - NEAR,
      width: size,
      height: size,
    });
    const points = steps.map((each, i) => (i % 2 ? this.down : this.across).placeOf(each));
    this.patches[slot] = { column, row, points };
    return this.patches[slot];
  }

  private checkRegion(x: number, y: number, width: number, height: number): void {
    const method = 'scatter.within';
    checkWithin(method, this.reach, { x, y });
    checkAtLeast(method, 'width', width, 0);
    checkAtLeast(method, 'height', height, 0);
    checkWithin(method, this.reach, { 'x + width': x + width, 'y + height': y + height });
    // A thin strip holds few points, but is as much work as a wider one.
    const [across, down] = [width, height].map((side) => side && Math.max(side / this.spacing, 8));
    if (across * down * DENSITY > MAX_RESULT) {
      refuse(method, 'the number of points in the region', 'at most 2^24', Math.round(across * down * DENSITY));
    }
  }
}
