// Tommy Ettinger's mulberry32: a counter, and a mix of its bits.

import { hashText } from '../../seeds/hash';
import type { FloatAlgorithm, SaveableForeignSource } from '../../sources/source';
import { warnOnce } from '../../support/checks/warnings';
import { TWO_32 } from '../../support/math/binary';

/** Above this, a copy that only ever adds to its seed soon passes 2^53, and starts to round. */
const LARGEST_EXACT_SEED = 0x10000000000000;

function counterOf(seed: string | number): number {
  if (typeof seed === 'string') return counterOfText(seed);
  if (seed !== 0 && Math.abs(seed) < 1) {
    warnOnce('mulberry32', 'mulberry32 takes every seed between -1 and 1 as 0. Give it a whole number or text.');
  } else if (!Number.isInteger(seed) || Math.abs(seed) > LARGEST_EXACT_SEED) {
    warnOnce(
      'mulberry32 rounding',
      'mulberry32 cuts its seed to 32 bits. A pasted copy that does not, with a += 0x6d2b79f5, gives other floats for a fraction or a seed above 2^52. If yours does cut it, pass seed | 0. If not, use replayable.',
    );
  }
  return seed | 0;
}

function counterOfText(text: string): number {
  const trimmed = text.trim();
  if (/^-?\d+$/.test(trimmed)) return lowBitsOf(trimmed);
  // As '0xDEADBEEF' and '1e3', which a pasted copy reads as numbers too.
  const number = Number(trimmed);
  if (trimmed !== '' && Number.isSafeInteger(number)) return number | 0;
  if (number % 1) {
    warnOnce(
      'mulberry32 fraction',
      'mulberry32 hashes text that spells a fraction, where a pasted copy may read it as a number. To keep the floats of your copy, use replayable.',
    );
  }
  return hashText(text)[0] | 0;
}

/** Digit by digit, since `Number` would round the low bits of a long number away. */
function lowBitsOf(numeral: string): number {
  let bits = 0;
  for (const digit of numeral.replace('-', '')) bits = (10 * bits + Number(digit)) | 0;
  return numeral[0] === '-' ? -bits | 0 : bits;
}

class Mulberry32 implements SaveableForeignSource {
  constructor(private counter: number) {}

  random(): number {
    const counter = (this.counter + 0x6d2b79f5) | 0;
    this.counter = counter;
    const first = Math.imul(counter ^ (counter >>> 15), counter | 1);
    const second = first ^ (first + Math.imul(first ^ (first >>> 7), first | 61));
    return ((second ^ (second >>> 14)) >>> 0) / TWO_32;
  }

  getState(): number[] {
    return [this.counter >>> 0];
  }

  setState(state: number[]): void {
    const [counter] = state;
    if (state.length !== 1 || ((counter | 0) !== counter && counter >>> 0 !== counter)) {
      throw new RangeError('mulberry32: the state must be one integer of 32 bits');
    }
    this.counter = counter | 0;
  }
}

/**
 * The floats of the function `mulberry32` that games paste in. They have 32 bits, and its state is the counter.
 *
 * A number counts by the low 32 bits of its whole part, and so does text that spells a whole number. Other text is
 * hashed, with a warning if it spells a fraction. So a game that has its own hash of text must go on passing that hash's number.
 *
 * A pasted copy that never cuts its counter to 32 bits, with `a += 0x6d2b79f5` alone, starts to round it after about
 * five million draws, and from there gives other floats. With a fraction or a seed above 2^52 that can happen at once,
 * so those warn. Such a copy also joins a seed that is text to its constant, which this cannot match.
 *
 * @example
 * new Generator(42, { source: mulberry32 }).random(); // => 0.6011037519201636
 */
export const mulberry32: FloatAlgorithm = { name: 'mulberry32', create: (seed) => new Mulberry32(counterOf(seed)) };
