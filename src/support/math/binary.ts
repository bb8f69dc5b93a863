// Exact operations on the binary exponent of a double.

export const TWO_32 = 0x100000000;
export const TWO_53 = 0x20000000000000;

/** The largest double below 1. */
export const BELOW_ONE = 0.9999999999999999;

const HALF_RANGE = 540;

const POWERS_OF_TWO = /* @__PURE__ */ (() => {
  const powers = new Float64Array(2 * HALF_RANGE + 1);
  for (let k = 0, power = 1; k <= HALF_RANGE; k++, power *= 2) {
    powers[HALF_RANGE + k] = power;
    powers[HALF_RANGE - k] = 1 / power;
  }
  return powers;
})();

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** 2^k, for an integer |k| <= 540. */
export const powerOfTwo = (k: number): number => POWERS_OF_TWO[HALF_RANGE + k];

/** x * 2^k, for an integer |k| <= 1080. It takes two steps because 2^k itself may not be a double. */
export function timesPowerOfTwo(x: number, k: number): number {
  const half = k >> 1;
  return x * powerOfTwo(half) * powerOfTwo(k - half);
}

/** The k that brings a positive, finite x / 2^k between √½ and √2, unless x is subnormal. */
export const nearestNormalExponent = (x: number): number => {
  // The bits are only read: writing half of a double and then loading all of it stalls the processor.
  bits.setFloat64(0, x, true);
  return (bits.getInt32(4, true) - 0x3fe6a09e) >> 20;
};

/** The same for any positive, finite x. */
export function nearestExponent(x: number): number {
  return x < 1e-300 ? nearestNormalExponent(x * TWO_53) - 53 : nearestNormalExponent(x);
}
