// One axis of a scatter's cells, which are half a spacing wide, or as little more as fits a whole number into a period.

import { CELL } from './thinning';

export class ScatterAxis {
  /** The number of cells in a period, or 0 if the axis does not wrap. */
  readonly cells: number;
  private readonly step: number;
  /** A power of two, far finer than a step. Adding a whole period to a multiple of it loses nothing. */
  private readonly grain: number;

  constructor(
    private readonly spacing: number,
    private readonly period: number,
  ) {
    // The nudge counts 2 × 0.3 / 0.1 as 6.
    this.cells = Math.floor(((2 * period) / spacing) * (1 + 2e-15));
    this.step = period ? period / (this.cells * CELL) : spacing / (2 * CELL);
    let grain = 1;
    while (grain < spacing) grain *= 2;
    while (grain > spacing / 0x200000) grain /= 2;
    this.grain = grain;
  }

  /** Rounding cannot hide a point, since each lies half a step or more inside its cell. */
  cellOf(coordinate: number): number {
    return Math.floor(this.period ? coordinate / (this.step * CELL) : (2 * coordinate) / this.spacing);
  }

  /** The coordinate that is so many steps from the origin. */
  placeOf(steps: number): number {
    if (!this.period) return steps * this.step;
    const lap = Math.floor(steps / (this.cells * CELL));
    const place = (steps - lap * this.cells * CELL) * this.step;
    return lap * this.period + Math.round(place / this.grain) * this.grain;
  }
}
