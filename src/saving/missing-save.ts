/** The end of an error message, for what a store gives back when no save reached it. Otherwise it is empty. */
export function causeOfMissingSave(stored: unknown): string {
  if (stored === '[object Object]') return '. It was stored without JSON.stringify';
  if (stored === null || stored === undefined || stored === 'undefined' || stored === '') {
    return '. Nothing was saved, or it was saved under another key';
  }
  return '';
}
