import { TWO_32, TWO_53 } from '../../../support/math/binary';
import { Alea } from '../algorithms/alea';
import type { Algorithm, State } from '../types';
import { type GivenOptions, withState } from '../with-state';

const copyState = ({ c, s0, s1, s2 }: State.Alea) => ({ c, s0, s1, s2 });

/** Johannes Baagøe's Alea. */
const alea = function (seed: unknown, options: GivenOptions) {
  const generator = new Alea(String(seed));
  const prng = () => generator.random();
  prng.int32 = () => (generator.random() * TWO_32) | 0;
  prng.double = () => generator.random() + ((generator.random() * 0x200000) | 0) / TWO_53;
  prng.quick = prng;
  return withState(prng, generator, options, copyState);
} as Algorithm<State.Alea>;

export default alea;
