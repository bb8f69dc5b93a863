// Advice that the slips of several methods share.

export const MANY = 'For several results, use repeat(n, fn) or fill(array, method, ...args)';

export const OWN_SEED = 'For other numbers, call it on new Generator(seed) or on fork(label)';

export const BOUNDS =
  'For a number in a range, use randomInt(min, max), randomIntInclusive(min, max) or randomFloat(min, max)';

export const STORE = 'It only gives the snapshot: store JSON.stringify of that yourself';
