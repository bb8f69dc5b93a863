import { Digest } from '../../support/digest.mjs';

export const MINI_CASES = {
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
