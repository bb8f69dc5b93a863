import { Xorwow } from '../algorithms/xorwow';
import type { Algorithm, State } from '../types';
import { type GivenOptions, withState } from '../with-state';
import { int32OrText, prngOfWords } from '../words';

const copyState = ({ x, y, z, w, v, d }: State.Xorwow) => ({ x, y, z, w, v, d });

/** George Marsaglia's xorwow. */
const xorwow = function (seed: unknown, options: GivenOptions) {
  const generator = new Xorwow(int32OrText(seed));
  return withState(prngOfWords(generator), generator, options, copyState);
} as Algorithm<State.Xorwow>;

export default xorwow;
