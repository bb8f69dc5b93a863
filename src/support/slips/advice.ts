// What to do instead, for the slips that several methods share.

import type { Advice } from './slip';

export const MANY = 'For several results, use repeat(n, fn)';

export const OWN_SEED = 'For other numbers, use fork(label) or new Generator(seed, options)';

export const BOUNDS = 'For a range, use randomInt(min, max) or randomFloat(min, max)';

export const STEP =
  'For a step, use randomFloat(min, max, { step }), which includes max. For several results, use repeat(n, fn)';

export const AT_MAKING = 'Give items, weights and options when you make the helper';

export const FROM_NEXT = 'For several results, use its next(n)';

export const STRENGTH = 'For another curve, use weightPower(p) or weightCustom(fn)';

export const STORE: Advice = { string: 'Store what it gives yourself' };
