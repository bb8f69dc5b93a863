/** Every rejection loop accepts over a fifth of its tries, so a working source fails this many less than once in 10^96. */
export const MAX_TRIES = 1000;

/** Steps the counter of a rejection loop, and ends a loop that would never finish. */
export function countTry(tries: number): number {
  if (tries >= MAX_TRIES) throw new RangeError(`The random source is stuck: ${MAX_TRIES} draws in a row were unusable`);
  return tries + 1;
}
