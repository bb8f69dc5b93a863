// Seeds that players read aloud, type and paste. Shared seeds depend on these lists, so they must never change.

import { checkInteger, checkType } from '../support/checks/arguments';
import { buildList } from '../support/lists/list-tools';
import { BUILT_IN } from '../sources/built-in';
import { checkNormalizable } from './combining-marks';
import { hashText } from './hash';
import { automaticSeed, readSeed } from './seed';
import { wordsOf } from './words';

/** Without 0, O, 1, I and L, which are taken for each other. */
const CODE_ALPHABET = '23456789ABCDEFGHJKMNPQRSTUVWXYZ';

// Spelt out, because Unicode properties depend on the engine. These are the controls that are no white space, and the
// default-ignorable code points.
/* eslint-disable no-control-regex, no-misleading-character-class */
const INVISIBLE =
  /[\0-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\xad\u034f\u061c\u115f\u1160\u17b4\u17b5\u180b-\u180f\u200b-\u200f\u202a-\u202e\u2060-\u206f\u3164\ufe00-\ufe0f\ufeff\uffa0\ufff0-\ufffb]|\ud82f[\udca0-\udca3]|\ud834[\udd73-\udd7a]|[\udb40-\udb43][\udc00-\udfff]/g;
/* eslint-enable no-control-regex, no-misleading-character-class */
const DASHES = /[\u2010-\u2015\u2043\u2212\u2e3a\u2e3b]/g;
const APOSTROPHES = /[`\xb4\u02b9\u02bb\u02bc\u2018-\u201b\u2032\u2035\u2039\u203a]/g;
const QUOTES = /[\xab\xbb\u02ba\u201c-\u201f\u2033\u2036\u301d-\u301f]/g;

const plainPunctuation = (text: string) => text.replace(DASHES, '-').replace(APOSTROPHES, "'").replace(QUOTES, '"');

/**
 * A fresh seed to read aloud, such as `7KQ2M9XD`: capitals and digits without 0, O, 1, I and L.
 *
 * @param length From 1 to 1,000.
 * @example
 * new Generator(seedCode()).seed;
 */
export function seedCode(length = 8): string {
  checkInteger('seedCode', 'length', length, 1, 1000);
  const source = BUILT_IN.xoshiro128(hashText(automaticSeed()), '');
  return buildList(length, () => CODE_ALPHABET[source.below(CODE_ALPHABET.length)]).join('');
}

/**
 * One text for all that a player would call the same seed: NFKC, capitals, no invisible characters, plain dashes and
 * quotes, single spaces, trimmed.
 *
 * Keep your own codes ASCII, since the capitals of other letters vary.
 *
 * @example
 * cleanSeed('  Flying\u00a0 panda\u200b '); // => 'FLYING PANDA'
 */
export function cleanSeed(text: string): string {
  checkType('cleanSeed', 'text', text, 'string');
  readSeed('cleanSeed', 'text', text);
  // Punctuation goes first too, since NFKC would turn an accent that is typed as an apostrophe into a space and a mark.
  const visible = plainPunctuation(text.replace(INVISIBLE, ''));
  checkNormalizable('cleanSeed', 'text', visible, 'NFKD');
  // By way of small letters, so that both forms of the German sharp s become SS.
  const capitals = visible.normalize('NFKC').toLowerCase().toUpperCase().normalize('NFKC');
  return wordsOf(plainPunctuation(capitals)).join(' ');
}
