import { exp } from '../math/exp';
import { log } from '../math/log';

/** factor * e^x for a positive factor, also where e^x alone would overflow or underflow. */
export function timesExp(factor: number, x: number): number {
  return Math.abs(x) < 700 ? factor * exp(x) : exp(x + log(factor));
}
