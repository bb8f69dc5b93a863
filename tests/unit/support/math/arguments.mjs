// Seeded arguments for each function: over its whole range, and where it is hard. They use only exact operations, so they
// are the same on every engine.

const view = new DataView(new ArrayBuffer(8));

function powerOfTwo(k) {
  if (k < -1022) return powerOfTwo(k + 100) * powerOfTwo(-100);
  view.setFloat64(0, 0);
  view.setUint16(0, (k + 1023) << 4);
  return view.getFloat64(0);
}

const between = (min, max) => (rng) => min + (max - min) * rng.random();
const sized = (least, most) => (rng) => (1 + rng.random()) * powerOfTwo(rng.randomIntInclusive(least, most));
const signed = (draw) => (rng) => rng.randomSign() * draw(rng);
const near =
  (centre, most = -1) =>
  (rng) =>
    centre + signed(sized(-53, most))(rng) * Math.abs(centre);
const any = sized(-1074, 1023);
const subnormal = sized(-1074, -1023);
const small = signed(sized(-60, 0));

const ANGLES = [
  between(-7, 7),
  between(-2e6, 2e6),
  signed(any),
  small,
  signed(subnormal),
  (rng) => (rng.randomInt(-1e6, 1e6) * Math.PI) / 2,
  (rng) => (rng.randomInt(1, 1e4) * Math.PI * powerOfTwo(rng.randomInt(36))) / 2,
];
const EXPONENTS = [
  between(-2, 2),
  between(-50, 50),
  between(-745, 709),
  small,
  signed(subnormal),
  between(709, 711),
  between(-746, -708),
];
const POSITIVES = [any, between(0.5, 2), near(1, -2), subnormal, sized(1023, 1023)];
const WITHIN_ONE = [
  between(-1, 1),
  signed(sized(-60, -1)),
  signed(subnormal),
  signed((rng) => 1 - sized(-53, -2)(rng)),
];
const ALL = [between(-3, 3), signed(any), small, signed(near(1)), signed(subnormal), signed(sized(1023, 1023))];

const both =
  (first, second = first) =>
  (rng) => [first(rng), second(rng)];
const POINTS = [
  both(between(-1, 1)),
  both(signed(any)),
  both(signed(subnormal)),
  both(signed(sized(1020, 1022))),
  both(small),
];

/** A base, and an exponent that takes it to about 2 to one of these powers. */
const reaching = (base, powers) => (rng) => {
  const x = base(rng);
  const bits = Math.abs(x - 1) < 0.5 ? (x - 1) * 1.44 : exponentOf(x);
  return [x, powers(rng) / (bits || 1)];
};

function exponentOf(x) {
  view.setFloat64(0, x);
  return (view.getUint16(0) >> 4) - 1022.5;
}

const POWERS = [
  both(between(0, 10), between(-10, 10)),
  both(between(-10, 0), (rng) => rng.randomInt(-99, 99)),
  reaching(any, between(-1074, 1024)),
  reaching(near(1, -2), between(-1074, 1024)),
  reaching(between(0.5, 2), between(-1074, 1024)),
  both(near(2, -9), between(1020, 1025)),
  both(near(2, -9), between(-1076, -1020)),
];

const DRAWS = {
  ...Object.fromEntries(['sin', 'cos', 'tan'].map((name) => [name, ANGLES])),
  ...Object.fromEntries(['exp', 'expm1', 'sinh', 'cosh', 'tanh'].map((name) => [name, EXPONENTS])),
  ...Object.fromEntries(['log', 'log2', 'log10'].map((name) => [name, POSITIVES])),
  ...Object.fromEntries(['asin', 'acos', 'atanh'].map((name) => [name, WITHIN_ONE])),
  ...Object.fromEntries(['atan', 'asinh', 'cbrt'].map((name) => [name, ALL])),
  log1p: [any, ...WITHIN_ONE],
  acosh: [sized(0, 1023), between(1, 3), (rng) => 1 + sized(-52, -1)(rng)],
  atan2: POINTS,
  hypot: [...POINTS, (rng) => rng.repeat(5, between(-9, 9))],
  pow: POWERS,
};

export const NAMES = Object.keys(DRAWS).sort();

/** Lists of arguments, as many of each kind. */
export function argumentsOf(name, count, Generator) {
  const rng = new Generator(name, { source: 'xoshiro128' });
  return Array.from({ length: count }, (_, i) => [DRAWS[name][i % DRAWS[name].length](rng)].flat());
}
