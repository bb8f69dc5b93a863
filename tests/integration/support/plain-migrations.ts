// Calls that docs/migrating.md covers by a rule, or that keep their name. Each is the old call, and then ours.

export const PLAIN_MIGRATIONS = {
  Phaser: [
    ['RND.integerInRange(1, 6)', 'rng.randomIntInclusive(1, 6)'],
    ['RND.uuid()', 'rng.uuid()'],
  ],
  chance: [['chance.random()', 'rng.random()']],
  'd3-random': [
    ['randomUniform(1, 5)()', 'rng.uniform(1, 5)'],
    ['randomNormal(0, 1)()', 'rng.normal(0, 1)'],
    ['randomLogNormal(0, 1)()', 'rng.logNormal(0, 1)'],
    ['randomBates(3)()', 'rng.bates(3)'],
    ['randomIrwinHall(3)()', 'rng.irwinHall(3)'],
    ['randomExponential(2)()', 'rng.exponential(2)'],
    ['randomPareto(3)()', 'rng.pareto(3)'],
    ['randomBernoulli(0.3)()', 'rng.bernoulli(0.3)'],
    ['randomGeometric(0.3)()', 'rng.geometric(0.3)'],
    ['randomPoisson(4)()', 'rng.poisson(4)'],
    ['randomGamma(2, 3)()', 'rng.gamma(2, 3)'],
    ['randomBeta(2, 3)()', 'rng.beta(2, 3)'],
    ['randomWeibull(2, 0, 1)()', 'rng.weibull(2, 0, 1)'],
    ['randomCauchy(0, 1)()', 'rng.cauchy(0, 1)'],
    ['randomLogistic(0, 1)()', 'rng.logistic(0, 1)'],
  ],
  pandemonium: [
    ['randomFloat(1, 5)', 'rng.randomFloat(1, 5)'],
    ['randomBoolean()', 'rng.randomBoolean()'],
    ['randomUint32()', 'rng.randomUint32()'],
    ['randomString(5)', 'rng.randomString(5)'],
    ['choice(items)', 'rng.choose(items)'],
    ['randomIndex(items)', 'rng.randomIndex(items)'],
    ['randomPair(items)', 'rng.randomPair(items)'],
    ['randomOrderedPair(items)', 'rng.randomOrderedPair(items)'],
    ['shuffle(items)', 'rng.shuffle(items)'],
    ['shuffleInPlace(items) ?? items', 'rng.shuffleInPlace(items)'],
  ],
  stochasm: [
    ['stochasm({ min: 0, max: 5 }).next()', 'rng.sampler({ min: 0, max: 5 }).next()'],
    [
      "stochasm({ kind: 'integer', min: 1, max: 6 }).next(3)",
      "rng.sampler({ kind: 'integer', min: 1, max: 6 }).next(3)",
    ],
    [
      "stochasm({ kind: 'set', values: items, weights: [0.5, 0.3, 0.2] }).next()",
      "rng.sampler({ kind: 'set', values: items, weights: [5, 3, 2] }).next()",
    ],
    ['stochasm({}, {}, ([x, y]) => x + y).next()', 'rng.sampler({}, {}, ([x, y]) => x + y).next()'],
  ],
  '@trinkets/random': [['random()', 'rng.random()']],
  '@hyperfrontend/random-generator-utils': [
    ['randomUniform(1, 5)', 'rng.uniform(1, 5)'],
    ['randomPowerLaw(2, 1, 100)', 'rng.powerLaw(2, 1, 100)'],
    ['randomLogarithmic(5)', 'rng.logarithmic(5)'],
    ["isUuidV4('text')", "isUuidV4('text')"],
  ],
};
