// The curves and the scalar distributions, each with the parameters that it is first shown with.

export const CURVES = {
  unweighted: {},
  weightFront: {},
  weightBack: {},
  weightCenter: {},
  weightEdges: {},
  weightPower: { p: 3 },
  weightCustom: { density: '[0, 0], [0.2, 5], [1, 0]' },
};

export const DISTRIBUTIONS = {
  uniform: { min: 0, max: 1 },
  normal: { mean: 0, sd: 1 },
  logNormal: { mu: 0, sigma: 0.5 },
  truncatedNormal: { mean: 0, sd: 1, min: -0.5, max: 3 },
  normalRange: { min: 3, max: 18 },
  exponential: { rate: 1 },
  gamma: { shape: 2.5, scale: 1 },
  beta: { a: 8, b: 2 },
  chiSquared: { df: 4 },
  studentT: { df: 3 },
  bates: { n: 3 },
  irwinHall: { n: 2 },
  pareto: { alpha: 3, min: 1 },
  powerLaw: { alpha: 1.5, min: 1, max: 10 },
  logarithmic: { scale: 2 },
  weibull: { k: 2, location: 0, scale: 1 },
  cauchy: { location: 0, scale: 1 },
  logistic: { location: 0, scale: 1 },
  laplace: { location: 0, scale: 1 },
  gumbel: { location: 0, scale: 1 },
  triangular: { min: 5, mode: 8, max: 20 },
  pert: { min: 2, mode: 3, max: 10 },
  rayleigh: { scale: 1 },
  vonMises: { mean: 0, kappa: 1 },
  bernoulli: { p: 0.3 },
  geometric: { p: 0.2 },
  binomial: { n: 20, p: 0.3 },
  poisson: { mean: 4 },
  negativeBinomial: { successes: 3, p: 0.4 },
  hypergeometric: { good: 13, bad: 39, draws: 13 },
  zipf: { n: 15, exponent: 1 },
};

function readNumber(name, text) {
  if (Number.isNaN(Number(text))) throw new Error(`${name} is not a number: "${text}". Write one such as 2.5.`);
  return Number(text);
}

/** The brackets around the whole list may be left out. */
function readDensity(text) {
  try {
    const list = JSON.parse(`[${text.replace(/(?<!\d)\./g, '0.')}]`);
    return { density: list.length === 1 && Array.isArray(list[0]) ? list[0] : list };
  } catch {
    throw new Error(
      'density is not a list. Write heights such as 1, 4, 0, or points such as [0, 1], [0.2, 4], [1, 0].',
    );
  }
}

export function readArguments(parameters) {
  return Object.entries(parameters).map(([name, value]) => {
    const text = String(value);
    if (text.trim() === '') throw new Error(`${name} is empty: type a number.`);
    return name === 'density' ? readDensity(text) : readNumber(name, text);
  });
}

export function drawShape(rng, shape, args, count) {
  const values = new Float64Array(count);
  return shape in CURVES ? rng[shape](...args).fill(values) : rng.fill(values, shape, ...args);
}
