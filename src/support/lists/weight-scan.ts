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

export function partialSums(values: readonly number[]): number[] {
  let total = 0;
  return values.map((value) => (total += value));
}

/** Where a draw in [0, 1) falls among running totals. A step of 0 holds no draw, so weight 0 is never picked. */
export function indexAt(totals: readonly number[], u: number): number {
  const target = u * totals[totals.length - 1];
  let low = 0;
  // A binary search with no branch, which a processor would guess wrong half the time.
  for (let count = totals.length; count > 1; count -= count >> 1) {
    const half = count >> 1;
    low += half & -Number(totals[low + half - 1] <= target);
  }
  return low;
}
