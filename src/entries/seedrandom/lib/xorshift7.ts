import { Xorshift7 } from '../algorithms/xorshift7';
import type { Algorithm, State } from '../types';
import { type GivenOptions, withState } from '../with-state';
import { int32OrText, prngOfWords } from '../words';

const copyState = ({ x, i }: State.Xorshift7) => ({ x: x.slice(), i });

/** François Panneton and Pierre L'Ecuyer's xorshift7. It ignores a text's first seven characters. With no seed it takes the time. */
const xorshift7 = function (seed: unknown, options: GivenOptions) {
  const generator = new Xorshift7(int32OrText(seed ?? Date.now()));
  return withState(prngOfWords(generator), generator, options, copyState, 'x');
} as Algorithm<State.Xorshift7>;

export default xorshift7;
