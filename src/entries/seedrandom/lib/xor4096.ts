import { Xor4096 } from '../algorithms/xor4096';
import type { Algorithm, State } from '../types';
import { type GivenOptions, withState } from '../with-state';
import { int32OrText, prngOfWords } from '../words';

const copyState = ({ i, w, X }: State.Xor4096) => ({ i, w, X: X.slice() });

/** Richard Brent's xor4096. With no seed it takes the time. */
const xor4096 = function (seed: unknown, options: GivenOptions) {
  const generator = new Xor4096(int32OrText(seed ?? Date.now()));
  return withState(prngOfWords(generator), generator, options, copyState, 'X');
} as Algorithm<State.Xor4096>;

export default xor4096;
