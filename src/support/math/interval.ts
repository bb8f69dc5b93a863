// Positions within an interval, for bounds so far apart that their difference may overflow.

/** Just over 2^-53, so that x - |x| * STEP_DOWN rounds to the double before x. */
const STEP_DOWN = 1.1102230246251568e-16;

/** The point a fraction t of the way from min to max. */
export function interpolate(min: number, max: number, t: number): number {
  const width = max - min;
  return width < Infinity ? min + width * t : min * (1 - t) + max * t;
}

/** The same for t in [0, 1), where rounding must not reach max. */
export function interpolateBelow(min: number, max: number, t: number): number {
  const x = interpolate(min, max, t);
  return x < max ? x : Math.max(min, max - Math.max(Math.abs(max) * STEP_DOWN, Number.MIN_VALUE));
}

/** The same for a draw after a curve, which a custom one may take outside [0, 1). */
export function floatInRange(min: number, max: number, u: number): number {
  return u < 1 ? interpolateBelow(min, max, u) : interpolate(min, max, u);
}

/** The same for t in [0, 1], where rounding must not pass max. */
export function interpolateWithin(min: number, max: number, t: number): number {
  return Math.min(max, interpolate(min, max, t));
}

/** (to - from) / unit. */
export function distanceIn(unit: number, from: number, to: number): number {
  const distance = to - from;
  return Math.abs(distance) < Infinity ? distance / unit : ((to / 2 - from / 2) / unit) * 2;
}
