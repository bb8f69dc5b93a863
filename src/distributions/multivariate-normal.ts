// Correlated normals, through a Cholesky factor with pivoting: Higham, "Analysis of the Cholesky decomposition of a
// semi-definite matrix", 1990. Pivoting is what allows a singular covariance. The factor is taken of the correlations,
// so that one tolerance serves variables on any scale.

import type { BaseSource } from '../sources/base-source';
import { standardNormal } from './normal';

/** Unexplained variance below this is rounding error, and dividing by it would only magnify that. */
const SMALLEST_PIVOT = 1e-13;

/** How far correlations may be from symmetric and semi-definite. */
const TOLERANCE = 1e-8;

/** Columns whose outer products add up to the covariance, or null if it is not symmetric and positive semi-definite. */
export function factorCovariance(covariance: readonly (readonly number[])[]): number[][] | null {
  const deviations = covariance.map((row, i) => Math.sqrt(row[i]));
  const rest = covariance.map((row, i) => row.map((value, j) => value && value / deviations[i] / deviations[j]));
  const columns = [];
  while (columns.length < rest.length) {
    const pivot = rest.reduce((best, row, i) => (row[i] > rest[best][best] ? i : best), 0);
    if (!(rest[pivot][pivot] > SMALLEST_PIVOT)) break;
    const root = Math.sqrt(rest[pivot][pivot]);
    const column = rest[pivot].map((value) => value / root);
    rest.forEach((row, i) => column.forEach((value, j) => (row[j] -= column[i] * value)));
    columns.push(column.map((value, i) => value * deviations[i]));
  }
  return rest.every((row) => row.every((value) => Math.abs(value) <= TOLERANCE)) ? columns : null;
}

export function multivariateNormal(source: BaseSource, means: readonly number[], columns: number[][]): number[] {
  const point = means.slice();
  for (const column of columns) {
    const z = standardNormal(source);
    for (let i = 0; i < point.length; i++) point[i] += column[i] * z;
  }
  return point;
}
