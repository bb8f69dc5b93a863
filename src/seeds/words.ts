import { refuse } from '../support/checks/errors';
import type { Algorithm } from '../sources/built-in';
import { Rotation, type Turns } from '../sources/rotation';
import { toHex } from './bytes';
import { hashText } from './hash';

/** A twister for each word keeps a snapshot under 2^24 numbers up to here. */
const MAX_WORDS = 25_000;

/** Spelt out, because what `\s` matches depends on the engine's version of Unicode. */
const WORD = /[^\t-\r \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff]+/g;

/** Text with no words counts as one empty word. */
export function wordsOf(text: string): string[] {
  return text.match(WORD) ?? [''];
}

/** Runs one source of the algorithm for each word of the seed, if there are turns for them to take. */
export function wordByWord(algorithm: Algorithm, turns: Turns | null): Algorithm {
  if (!turns) return algorithm;
  algorithm.deriver?.refuse?.('fromWords');
  if (algorithm.givesFloats)
    throw new TypeError('fromWords cannot run on a float algorithm, which seeds in its own way');
  const start = (text: string) => algorithm(hashText(text), text);
  return (_key, text) => {
    const words = wordsOf(text);
    if (words.length > MAX_WORDS) refuse('fromWords', 'the number of words', `at most ${MAX_WORDS}`, words.length);
    const seen = new Map<string, number>();
    const members = words.map((word) => {
      const repeats = seen.get(word) ?? 0;
      seen.set(word, repeats + 1);
      // A repeated word gets a fork of its stream; otherwise every number of that stream would come up twice.
      return start(repeats ? toHex(hashText(String(repeats), hashText(word))) : word);
    });
    return new Rotation(members, () => start('0'), turns);
  };
}
