import { timesPowerOfTwo } from '../../support/math/binary';
import { interpolateBelow } from '../../support/math/interval';
import type { BaseSource } from '../../sources/base-source';

/** The options of `backoff`, in milliseconds. */
export interface BackoffOptions {
  /** The longest delay before attempt 0. 100 unless given. */
  base?: number;
  /** The longest delay of all. 30,000 unless given. */
  cap?: number;
}

/** Exponential backoff with full jitter. */
export function backoff(source: BaseSource, attempt: number, base: number, cap: number): number {
  // A thousand doublings take any sane base past any cap.
  return interpolateBelow(0, Math.min(cap, timesPowerOfTwo(base, Math.min(attempt, 1080))), source.float());
}
