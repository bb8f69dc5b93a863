// The units that names are made of, and the little that is known about them beyond the examples.

import { isMark } from '../../seeds/combining-marks';

/** Splits a text into its characters, each with the accents that follow it. */
export function lettersOf(text: string): string[] {
  const letters: string[] = [];
  for (const character of text) {
    const isAccent = letters.length > 0 && character >= '\u0300' && isMark(character, 'NFD');
    if (isAccent) letters[letters.length - 1] += character;
    else letters.push(character);
  }
  return letters;
}

/** What a letter is to the rules of the chain. A sign is a Chinese character or a Korean syllable, which stands by itself. */
export type LetterKind = 'vowel' | 'consonant' | 'break' | 'sign' | 'other';

/** Fixed ranges, since Unicode's own classes grow from one engine to the next. The first that matches counts. */
const KINDS: [LetterKind, RegExp][] = [
  // With æøœı, αεηιουω and аеиоуыэюяіє.
  [
    'vowel',
    /^[aeiouy\u00e6\u00f8\u0153\u0131\u03b1\u03b5\u03b7\u03b9\u03bf\u03c5\u03c9\u0430\u0435\u0438\u043e\u0443\u044b\u044d\u044e\u044f\u0456\u0454]/,
  ],
  ['consonant', /^[a-z\u00df-\u024f\u03b1-\u03c9\u0430-\u052f]/],
  ['break', /^[\u0020-\u002f\u02bb\u02bc\u2010-\u2019\u3000\u30fb_`]/],
  ['sign', /^[\u3400-\u9fff\uac00-\ud7a3\ud840-\ud8bf]/],
];

export function kindOf(letter: string): LetterKind {
  const isHangul = letter >= '\uac00' && letter <= '\ud7a3';
  const plain = isHangul ? letter : letter.normalize('NFD').toLowerCase();
  return KINDS.find(([, pattern]) => pattern.test(plain))?.[0] ?? 'other';
}
