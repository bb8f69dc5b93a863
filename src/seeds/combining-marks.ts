// Normalising text sorts each run of combining marks, in a time that grows with the square of the run's length.

import { refuse } from '../support/checks/errors';

/** About a tenth of a second's work. It allows one run of 10,000 marks however they are mixed. */
const MAX_PAIRS = 5e7;

/** U+0345 sorts last of all marks, so any other one trades places with it. Not every engine knows `\p{M}`. */
export function isMark(character: string, form: string): boolean {
  return character === '\u0345' || `\u0345${character}`.normalize(form)[0] !== '\u0345';
}

/** Refuses text that would take long to normalise, by counting the pairs of different marks that share a run. */
export function checkNormalizable(method: string, parameter: string, text: string, form = 'NFD'): void {
  if (text.length <= 10_000) return;
  const marks = new Map<string, boolean>();
  const counts = new Map<string, number>();
  let length = 0;
  let pairs = 0;
  for (const character of text) {
    if (
      character >= '\u0300' &&
      (marks.get(character) ?? marks.set(character, isMark(character, form)).get(character))
    ) {
      const count = counts.get(character) ?? 0;
      // A few marks decompose into two that differ.
      pairs += length++ - (character >= '\u0f73' && character <= '\u0f81' ? 0 : count);
      counts.set(character, count + 1);
    } else if (length > 0) {
      length = 0;
      counts.clear();
    }
    if (pairs > MAX_PAIRS) refuse(method, parameter, 'free of runs of over 10,000 combining marks', length);
  }
}
