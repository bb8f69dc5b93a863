// A weighted pick from a plain array, which `Generator` and `MiniGenerator` share.

/** Whether a sum of weights neither overflows nor is too small to divide finely. */
export const isWellScaled = (total: number) => total > 1e-290 && total < 1e290;

/** The first index whose running total is above the target, or else the last. */
export function indexByScan(weights: readonly number[], target: number): number {
  const last = weights.length - 1;
  let total = 0;
  for (let i = 0; i < last; i++) {
    total += weights[i];
    if (total > target) return i;
  }
  return last;
}
