import { checkBetween, checkKeys } from '../../support/checks/arguments';

/** The period along each axis, with 0 for one that does not wrap. */
export type Periods = readonly number[];

/** Reads the `wrap` option. It gives null if no axis wraps. */
export function readPeriods(
  method: string,
  wrap: unknown = {},
  axes: string[],
  least: number,
  most: number,
): Periods | null {
  checkKeys(method, 'wrap', wrap, axes);
  const periods = axes.map((axis) => {
    const period = (wrap as Record<string, number | undefined>)[axis];
    if (period === undefined) return 0;
    // 3 × 0.1 is a little over 0.3, which is meant to pass.
    const isAllButLeast = period < least && period >= least * (1 - 1e-15);
    checkBetween(method, `wrap.${axis}`, period, isAllButLeast ? period : least, most);
    return period;
  });
  return periods.some((period) => period > 0) ? periods : null;
}

/** The same place in [0, period). */
export function folded(coordinate: number, period: number): number {
  const rest = coordinate % period;
  return rest < 0 ? (rest + period) % period : rest;
}
