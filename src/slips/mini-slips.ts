import type { Slip } from './slip';

export const MINI_SLIPS = {
  random: { call: 'random()', other: 'For a range, use randomInt(min, max)' },
  randomBoolean: { call: 'randomBoolean(p)', other: 'It takes one chance, from 0 to 1' },
  shuffle: { call: 'shuffle(items)', other: 'For other numbers, call it on fork(label)' },
  save: { call: 'save()', string: 'Store its result yourself' },
} satisfies Record<string, Slip>;
