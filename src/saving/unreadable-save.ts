/** The end of an error message, for what a store often holds in place of a snapshot. Otherwise it is empty. */
export function causeOfUnreadableSave(stored: unknown): string {
  if (stored === '[object Object]') return '. It was stored without JSON.stringify';
  if (stored === null || stored === undefined || stored === 'undefined' || stored === '') {
    return '. Nothing was saved, or it was saved under another key';
  }
  const fields = Object(stored) as object;
  const state = 'S' in fields ? '[i, j, ...S]' : 's0' in fields ? '[c, s0, s1, s2]' : '';
  return state && `. This is seedrandom's state: load it as rng.restore({ ...rng.save(), state: ${state} })`;
}
