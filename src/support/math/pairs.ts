// Numbers carried as a double and its rounding error, for about twice the digits (Dekker, "A floating-point technique for
// extending the available precision", 1971). Products here must stay well within 10^±290.

/** The leading 26 bits of x. Products of such halves are exact. */
export const leadingHalf = (x: number): number => {
  const spread = x * 134217729;
  return spread - (spread - x);
};

/** What rounding takes from a + b. */
export const sumError = (a: number, b: number): number => {
  const sum = a + b;
  const added = sum - a;
  return a - (sum - added) + (b - added);
};

/** What rounding takes from a * b. */
export const productError = (a: number, b: number): number => {
  const aHigh = leadingHalf(a);
  const bHigh = leadingHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
};

/** What is left of `top` after taking away `quotient` times `bottom`, which is all but equal to it. */
export const remainder = (top: number, bottom: number, quotient: number): number =>
  top - quotient * bottom - productError(quotient, bottom);

/** One pair over another, rounded once. */
export function divide(top: number, topLow: number, bottom: number, bottomLow: number): number {
  const quotient = (top + topLow) / (bottom + bottomLow);
  return quotient + (remainder(top, bottom, quotient) + topLow - quotient * bottomLow) / (bottom + bottomLow);
}

/** What to add to `root`, the rounded square root of high + low, to make it exact. */
export function rootError(high: number, low: number, root: number): number {
  return root > 0 ? (remainder(high, root, root) + low) / (2 * root) : 0;
}

/** Where a function leaves a pair: its high part, its low part, and for an exponential a power of two. No object is made. */
export const PAIR = /* @__PURE__ */ new Float64Array(3);
