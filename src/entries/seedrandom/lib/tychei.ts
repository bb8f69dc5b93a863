import { Tychei } from '../algorithms/tychei';
import type { Algorithm, State } from '../types';
import { type GivenOptions, withState } from '../with-state';
import { prngOfWords } from '../words';

const copyState = ({ a, b, c, d }: State.Tychei) => ({ a, b, c, d });

/** Samuel Neves and Filipe Araujo's Tyche-i. */
const tychei = function (seed: unknown, options: GivenOptions) {
  const isWhole = seed === Math.floor(seed as number);
  const generator = new Tychei(isWhole ? seed : '' + seed);
  return withState(prngOfWords(generator), generator, options, copyState);
} as Algorithm<State.Tychei>;

export default tychei;
