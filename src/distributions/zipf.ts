// Zipf's distribution in constant time: Hörmann and Derflinger, "Rejection-inversion to generate variates from monotone
// discrete distributions", 1996. A point is drawn under x^-exponent by inversion, and rounded to a rank; the area over
// each rank slightly exceeds its mass, and the excess is rejected.

import { frozenExpm1, frozenLog1p } from '../support/frozen-math/near-one';
import { exp } from '../support/math/exp';
import { log } from '../support/math/log';
import type { BaseSource } from '../sources/base-source';
import { countTry } from '../sources/stuck';

/**
 * Inversion is good to about 14 digits, so it would step over some of the highest ranks. From 2^36 on it only picks a
 * block, within which the curve is flat to a few parts in 10^7, and nothing needs rejecting.
 */
const COARSE_FROM = 0x1000000000;
const BLOCK = 4096;

function withinBlock(source: BaseSource, k: number, n: number): number {
  const first = k - (k % BLOCK);
  return first + source.below(Math.min(BLOCK, n - first + 1));
}

/** The area under the curve from 1 to x, where rise = 1 - exponent. */
function areaTo(x: number, rise: number): number {
  return rise === 0 ? log(x) : frozenExpm1(rise * log(x)) / rise;
}

function pointAt(area: number, rise: number): number {
  return exp(rise === 0 ? area : frozenLog1p(rise * area) / rise);
}

export function zipf(source: BaseSource, n: number, exponent: number): number {
  if (exponent === 0) return 1 + source.below(n);
  const rise = 1 - exponent;
  const endOfFirst = areaTo(1.5, rise);
  const total = areaTo(n + 0.5, rise) - endOfFirst + 1;
  for (let tries = 0; ; tries = countTry(tries)) {
    // Rank 1 gets exactly its mass, so it is never rejected.
    const beyondFirst = source.float() * total - 1;
    if (beyondFirst < 0) return 1;
    const area = endOfFirst + beyondFirst;
    const x = pointAt(area, rise);
    const k = Math.floor(x + 0.5);
    if (!(k <= n)) continue;
    if (k >= COARSE_FROM) return withinBlock(source, k, n);
    // The midpoint rule bounds the excess. Unlike the paper's squeeze this tightens as k grows, which keeps the exact
    // test away from the large ranks where it would only compare rounding errors.
    const start = k - 0.5;
    if ((x - start) * start * start >= exponent * (exponent + 1)) return k;
    if (area >= areaTo(k + 0.5, rise) - exp(-exponent * log(k))) return k;
  }
}
