// x = k π/2 + r, with r as a pair of at most about π/4.
//
// Up to 2^20 this is Cody and Waite's reduction (Software Manual for the Elementary Functions, 1980). Beyond, or very near
// a multiple of π/2, it is done in whole numbers with enough bits of π for the largest double, as Payne and Hanek do
// ("Radian reduction for trigonometric functions", 1983).

import { TWO_53, timesPowerOfTwo } from './binary';
import { PAIR, sumError } from './pairs';

/** π/2 in three parts. The first two have 33 bits, so their products with k are exact. */
export const HALF_PI_HIGH = 1.5707963267341256;
export const HALF_PI_MIDDLE = 6.077100506303966e-11;
export const HALF_PI_LOW = 2.0222662487959506e-21;

/** After the point: 1,024 for the size of k, and the rest for the digits of the smallest r. */
const BITS = 1280;

let wholeHalfPi: bigint | undefined;

/** π/2 = 1 + 1/3 + 1·2 / (3·5) + ..., which is Euler's series for twice the arctangent of 1. */
function sumHalfPi(): bigint {
  let sum = 0n;
  for (let term = 1n << BigInt(BITS), n = 1n; term > 0n; n++) {
    sum += term;
    term = (term * n) / (2n * n + 1n);
  }
  return sum;
}

function reduceExactly(x: number): number {
  const halfPi = (wholeHalfPi ??= sumHalfPi());
  const size = Math.abs(x);
  const whole = size < TWO_53 ? BigInt(size * TWO_53) << BigInt(BITS - 53) : BigInt(size) << BigInt(BITS);
  const k = (whole + halfPi / 2n) / halfPi;
  const r = whole - k * halfPi;
  // In pieces that a double holds exactly, since engines round a long bigint differently.
  let high = 0;
  let low = 0;
  for (let bits = 50; bits <= 150; bits += 50) {
    const piece = (r < 0n ? -r : r) >> BigInt(BITS - bits);
    const value = timesPowerOfTwo(Number(piece % (1n << 50n)), -bits);
    low += sumError(high, value);
    high += value;
  }
  const sign = x < 0 === r < 0n ? 1 : -1;
  PAIR[0] = sign * high;
  PAIR[1] = sign * low;
  return x < 0 ? -Number(k % 4n) : Number(k % 4n);
}

/** Leaves r in `PAIR`, and gives k, of which only the last two bits count. x must be finite. */
export const reduce = (x: number): number => {
  const k = Math.floor(x * (2 / Math.PI) + 0.5);
  const coarse = x - k * HALF_PI_HIGH;
  const middle = k * HALF_PI_MIDDLE;
  const first = coarse - middle;
  // k times the error of the three parts must stay below 2^-60 of r.
  if (!(Math.abs(x) < 0x100000 && Math.abs(first) >= Math.abs(k) * 1e-18)) return reduceExactly(x);
  const rest = sumError(coarse, -middle) - k * HALF_PI_LOW;
  const r = first + rest;
  PAIR[0] = r;
  PAIR[1] = first - r + rest;
  return k | 0;
};
