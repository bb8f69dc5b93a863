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
  let low = 0;
  let high = totals.length - 1;
  const target = u * totals[high];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (totals[middle] > target) high = middle;
    else low = middle + 1;
  }
  return low;
}
