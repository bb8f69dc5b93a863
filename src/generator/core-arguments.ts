// The core methods whose arguments take work to read. Each checks them, and gives a function that only draws.

import { checkBounds, checkCount, checkInteger, checkKeys, checkType } from '../support/checks/arguments';
import { refuse } from '../support/checks/errors';
import { checkLength, copyList } from '../support/checks/lists';
import { noteUnspeltAlphabet } from '../support/checks/odd-lists';
import { warnOnce } from '../support/checks/warnings';
import type { Advice } from '../support/extra-arguments/passed';
import { TWO_32 } from '../support/math/binary';
import { floatInRange } from '../support/math/interval';
import { bulkFloats, bulkIntegers, type Bulk } from './numbers/bulk';
import { decimalGrid, stepGrid } from './numbers/grid';
import { LETTERS_AND_DIGITS, randomString } from './numbers/ids';
import { checkExclusiveRange, checkInclusiveRange, pickInteger } from './numbers/integers';
import type { Curve } from './numbers/curve';
import { pickFloat, pickOffset } from './numbers/picks';
import type { FillForms } from './fill/fill-forms';
import { streamOf, type GeneratorFields } from './generator-fields';
import type { Stream } from './stream';

/** The grid that `randomFloat` picks from. Give one of the two. */
export interface GridOptions {
  /** Pick among the numbers with at most this many decimals. */
  decimals?: number;
  /** Pick among `min`, `min + step`, `min + 2 * step` and so on. */
  step?: number;
}

const STEP =
  'For a step, use randomFloat(min, max, { step }), which includes max. For several results, use repeat(n, fn)';
const INCLUSIVE = 'To include max, use randomIntInclusive(min, max)';
const LEFT_OUT = 'To leave values out, use choose on the values that are left';

/** The advice for a third argument to `randomInt`, and to `randomIntInclusive`. */
export const AFTER_EXCLUSIVE_BOUNDS: Advice = {
  number: STEP,
  list: LEFT_OUT,
  options: `${INCLUSIVE}. ${LEFT_OUT}`,
  other: INCLUSIVE,
};
export const AFTER_INCLUSIVE_BOUNDS: Advice = { list: LEFT_OUT, options: LEFT_OUT, other: STEP };

export function checkFloatRange(min: number, max: number): void {
  // One test leaves room to inline the draw.
  if (!(Number.isFinite(min) && Number.isFinite(max) && min < max)) refuseFloatRange(min, max);
}

function refuseFloatRange(min: number, max: number): never {
  checkBounds('randomFloat', min, max);
  refuse('randomFloat', 'max', 'above min, as an empty range holds no number', max);
}

export function prepareFloat(rng: GeneratorFields, min: number, max: number, options: GridOptions = {}): () => number {
  checkKeys('randomFloat', 'options', options, ['decimals', 'step']);
  const { decimals, step } = options;
  if (decimals === undefined && step === undefined) {
    checkFloatRange(min, max);
    return () => floatInRange(min, max, pickFloat(streamOf(rng).source(), rng._curve));
  }
  checkBounds('randomFloat', min, max);
  if (decimals !== undefined && step !== undefined)
    refuse('randomFloat', 'step', 'left out if decimals is given', step);
  const grid =
    step === undefined ? decimalGrid('randomFloat', min, max, decimals!) : stepGrid('randomFloat', min, max, step);
  return () => grid.at(pickOffset(streamOf(rng).source(), rng._curve, grid.count));
}

/** The last short alphabet, since a game asks for the same one again and again. */
let lastAlphabet: { text: string; symbols: string[] } | undefined;

function symbolsOf(alphabet: string): string[] {
  if (lastAlphabet !== undefined && lastAlphabet.text === alphabet) return lastAlphabet.symbols;
  checkType('randomString', 'alphabet', alphabet, 'string');
  checkLength('randomString', 'alphabet', alphabet.length, 1);
  noteUnspeltAlphabet(alphabet);
  const symbols = copyList('randomString', 'alphabet', alphabet);
  if (symbols.length <= 1000) lastAlphabet = { text: alphabet, symbols };
  return symbols;
}

export function prepareString(
  rng: GeneratorFields,
  length: number | readonly [number, number],
  alphabet = LETTERS_AND_DIGITS,
): () => string {
  const isRange = Array.isArray(length) && length.length === 2;
  const min = (isRange ? length[0] : length) as number;
  const max = (isRange ? length[1] : length) as number;
  checkCount('randomString', 'length', max);
  checkInteger('randomString', 'the least length', min, 0, max);
  const symbols = symbolsOf(alphabet);
  return () => {
    const source = streamOf(rng).source();
    return randomString(source, isRange ? min + source.below(max - min + 1) : min, symbols);
  };
}

export function pickExclusive(stream: Stream, curve: Curve | null, min: number, max: number): number {
  const last = checkExclusiveRange(min, max);
  if (min % 1 !== 0 || max % 1 !== 0) noteFractionalBound(stream);
  return pickInteger(stream.source(), curve, Math.ceil(min), last);
}

/** Whoever has a float algorithm wants their old results, which a fraction in a bound changes. */
export function noteFractionalBound({ origin }: Stream): void {
  if (!origin.algorithm?.givesFloats) return;
  const cure = 'To keep the results of Math.floor(old() * n), write Math.floor(rng.random() * n)';
  warnOnce('fractional bound', `A bound with a fraction gives each integer within it the same chance. ${cure}.`);
}

function prepareBulkIntegers(rng: GeneratorFields, min: number, last: number): Bulk | null {
  const first = Math.ceil(min) + 0;
  return rng._curve || last - first >= TWO_32 ? null : bulkIntegers(first, last - first + 1);
}

function prepareBulkExclusive(rng: GeneratorFields, min: number, max?: number): Bulk | null {
  if (max === undefined) return prepareBulkIntegers(rng, 0, checkExclusiveRange(0, min));
  return prepareBulkIntegers(rng, min, checkExclusiveRange(min, max));
}

function prepareBulkInclusive(rng: GeneratorFields, min: number, max: number): Bulk | null {
  return prepareBulkIntegers(rng, min, checkInclusiveRange('randomIntInclusive', min, max));
}

export const CORE_FILL_FORMS: FillForms = {
  random: { reads: 0, prepareBulk: (rng) => (rng._curve ? null : bulkFloats) },
  randomUint32: { prepareBulk: () => bulkIntegers(0, TWO_32) },
  randomInt: { reads: 2, prepareBulk: prepareBulkExclusive },
  randomIntInclusive: { reads: 2, prepareBulk: prepareBulkInclusive },
  randomFloat: { prepare: prepareFloat },
  randomString: {
    prepare: prepareString,
    results: ([, alphabet]: [unknown, string?]) => [...(alphabet ?? LETTERS_AND_DIGITS)],
  },
  randomAt: { results: () => [0] },
};
