import { Digest } from '../../support/digest.mjs';

const CURVES = ['unweighted', 'weightFront', 'weightBack', 'weightCenter', 'weightEdges'];

function everydayCalls(rng) {
  const list = [1, 2, 3, 4, 5, 6, 7];
  return [
    [rng.randomFloat(-2, 5), rng.randomIntInclusive(1, 6), rng.normal(3, 2), rng.asFunction()()],
    [rng.pluck(list), rng.pluckCycle(list), rng.sample(list, 2), rng.sample(list, 5), rng.choices(list, 3)],
    [rng.shuffleInPlace(list), rng.weightedChoice({ a: 1, b: 2 }), rng.copy().random(), rng.save()],
  ];
}

export const MINI_CASES = {
  'MiniGenerator under curves'({ MiniGenerator }) {
    const rng = new MiniGenerator(0, { source: 'xoshiro128' }).reseed('panda');
    const clones = CURVES.map((curve) => rng.clone()[curve]());
    clones.push(
      rng.clone().weightPower(2.5),
      rng.clone().weightCustom((u) => 1 - u),
    );
    return String(new Digest().addCalls(100, () => clones.map(everydayCalls)));
  },
  MiniGenerator({ MiniGenerator }) {
    const rng = new MiniGenerator('sjo\u0301r').fork('a', 1);
    const calls = () => [
      rng.random(),
      rng.randomInt(-3, 3e9),
      rng.randomBoolean(0.3),
      rng.choose([1, 2, 3]),
      rng.weightedChoice([1, 2, 3], [0.5, 0, 2]),
      rng.shuffle([1, 2, 3, 4, 5]),
      rng.restore(JSON.stringify(rng)).save(),
    ];
    return String(new Digest().addCalls(200, calls));
  },
};
