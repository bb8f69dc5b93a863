import type { PRNG } from './types';

/** JavaScript callers may pass anything. */
export type GivenOptions = { state?: unknown } | null | undefined;

/** Follows the option `state`. Any object is taken for a state, unless the algorithm has a `list` and the object lacks it. */
export function withState<Saved extends object>(
  prng: PRNG,
  generator: NoInfer<Saved>,
  options: GivenOptions,
  copyState: (from: Saved) => Saved,
  list?: keyof Saved,
): PRNG {
  const given = (options && options.state) as Saved | undefined;
  if (!given) return prng;
  const isState = list ? given[list] : typeof given === 'object';
  if (isState) Object.assign(generator, copyState(given));
  return Object.assign(prng, { state: () => copyState(generator) });
}
