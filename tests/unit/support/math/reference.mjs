// Errors in ulp, against decimal.js.

import Decimal from 'decimal.js';

const Real = Decimal.clone({ precision: 60 });
const Long = Decimal.clone({ precision: 400 });
export const HALF_PI = Long.acos(0);

const view = new DataView(new ArrayBuffer(8));
const powers = new Map();
const powerOfTwo = (k) => powers.get(k) ?? powers.set(k, Long.pow(2, k)).get(k);

/** `new Decimal(x)` would take only the shortest digits that name the double. */
export function exactly(x, Type = Real) {
  view.setFloat64(0, Math.abs(x));
  const bits = view.getBigUint64(0);
  const exponent = Number(bits >> 52n);
  const whole = (bits & (2n ** 52n - 1n)) + (exponent ? 2n ** 52n : 0n);
  const size = powerOfTwo(Math.max(exponent, 1) - 1075).times(String(whole));
  return new Type(size.times(Math.sign(x))).toSignificantDigits();
}

/** The sine of x plus some quarter turns. decimal.js's own series would be slow on a long angle. */
function sine(x, turns) {
  const angle = exactly(x, Long);
  const k = angle.div(HALF_PI).round();
  const r = new Real(angle.minus(k.times(HALF_PI))).toSignificantDigits();
  const quadrant = (Number(k.mod(4)) + turns + 4) % 4;
  return (quadrant % 2 ? r.cos() : r.sin()).times(quadrant > 1 ? -1 : 1);
}

/** Each of these is its argument to 40 digits near 0, where its formula would cancel. */
const unlessTiny = (formula) => (x) => (x.abs().lt(1e-40) ? x : formula(new Wide(x)));
const Wide = Decimal.clone({ precision: 80 });
const odd = (formula) => unlessTiny((x) => formula(x.abs()).times(x.s));

function atan(x) {
  // Halving the angle keeps the series short.
  for (let i = 0; i < 4; i++) x = x.div(x.times(x).plus(1).sqrt().plus(1));
  return x.atan().times(16);
}

function atan2(y, x) {
  if (x.isZero()) return HALF_PI.times(y.s);
  return atan(y.div(x)).plus(x.isNegative() ? HALF_PI.times(2 * y.s) : 0);
}

const otherSide = (x) => Real.sub(1, x.times(x)).sqrt();

const FORMULAS = {
  exp: (x) => x.exp(),
  expm1: unlessTiny((x) => x.exp().minus(1)),
  sinh: odd((x) => x.exp().minus(x.neg().exp()).div(2)),
  cosh: (x) => x.exp().plus(x.neg().exp()).div(2),
  tanh: odd((x) => Wide.sub(1, Wide.div(2, x.times(2).exp().plus(1)))),
  log: (x) => x.ln(),
  log2: (x) => x.ln().div(Real.ln(2)),
  log10: (x) => x.ln().div(Real.ln(10)),
  log1p: unlessTiny((x) => x.plus(1).ln()),
  asinh: odd((x) => x.plus(x.times(x).plus(1).sqrt()).ln()),
  acosh: (x) => x.plus(x.times(x).minus(1).sqrt()).ln(),
  atanh: odd((x) => x.plus(1).div(x.neg().plus(1)).ln().div(2)),
  atan,
  atan2,
  asin: (x) => atan2(x, otherSide(x)),
  acos: (x) => atan2(otherSide(x), x),
  cbrt: (x) => x.cbrt(),
  hypot: (...values) => Real.hypot(...values),
  pow: (x, y) => (x.isNegative() ? x.pow(y.round()) : x.ln().times(y).exp()),
};

const ANGLE_FORMULAS = { sin: (x) => sine(x, 0), cos: (x) => sine(x, 1), tan: (x) => sine(x, 0).div(sine(x, 1)) };

export function errorOf(name, args, result) {
  const truth = ANGLE_FORMULAS[name]?.(...args) ?? FORMULAS[name](...args.map((x) => exactly(x)));
  const nearest = truth.toNumber();
  if (!Number.isFinite(result) || !Number.isFinite(nearest)) return result === nearest ? 0 : Infinity;
  view.setFloat64(0, Math.abs(nearest));
  // The ulp of the true value, which is the smaller one if that was rounded up to a power of two.
  const isRoundedUp = view.getBigUint64(0) % 2n ** 52n === 0n && truth.abs().lt(exactly(Math.abs(nearest)));
  const exponent = Math.max(1, (view.getUint16(0) >> 4) - Number(isRoundedUp));
  return exactly(result)
    .minus(truth)
    .abs()
    .div(powerOfTwo(exponent - 1075))
    .toNumber();
}

/** For each binary exponent, a double that is as near to a multiple of π/2 as any: from the continued fraction. */
export function hardAngles(step) {
  const angles = [];
  for (let exponent = -30; exponent <= 971; exponent += step) {
    let rest = powerOfTwo(exponent).div(HALF_PI).mod(1).toSignificantDigits(60);
    let [before, whole] = [0, 1];
    for (;;) {
      rest = Real.div(1, rest);
      const next = rest.floor().toNumber() * whole + before;
      if (next >= 2 ** 53) break;
      [before, whole, rest] = [whole, next, rest.mod(1)];
    }
    angles.push([whole * powerOfTwo(exponent).toNumber()]);
  }
  return angles;
}

/** The greatest error of a function, on seeded arguments and for angles on the hard ones too. */
export function worstOf(name, compute, seeded, angles) {
  const all = name in ANGLE_FORMULAS ? seeded.concat(angles) : seeded;
  return all
    .map((args) => ({ args, error: errorOf(name, args, compute(...args)) }))
    .reduce((a, b) => (b.error <= a.error ? a : b));
}
