import { Xor128 } from '../algorithms/xor128';
import type { Algorithm, State } from '../types';
import { type GivenOptions, withState } from '../with-state';
import { int32OrText, prngOfWords } from '../words';

const copyState = ({ x, y, z, w }: State.Xor128) => ({ x, y, z, w });

/** George Marsaglia's xor128. The seeds `0` and `''` give only zeros, and then `double()` throws. */
const xor128 = function (seed: unknown, options: GivenOptions) {
  const generator = new Xor128(int32OrText(seed));
  return withState(prngOfWords(generator), generator, options, copyState);
} as Algorithm<State.Xor128>;

export default xor128;
