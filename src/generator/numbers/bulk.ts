// Loops that give what single draws would, straight from a source's buffer. Each leaves the rare draw that needs more
// care, and the one that empties the buffer, to the single form.

import { TWO_32 } from '../../support/math/binary';
import { highOfProduct, type BaseSource } from '../../sources/base-source';
import { bufferOf } from '../../sources/buffered-source';

/** Writes `out[from]` up to `out[to]`. */
export type Bulk = (source: BaseSource, out: Float64Array, from: number, to: number) => void;

export const bulkFloats: Bulk = (source, out, from, to) => source.fillFloats(out, from, to);

/** Integers from `first` on, of `count` up to 2^32. With all 2^32, they are the words themselves. */
export function bulkIntegers(first: number, count: number): Bulk {
  return (source, out, from, to) => fillIntegers(source, out, from, to, first, count);
}

function fillIntegers(
  source: BaseSource,
  out: Float64Array,
  from: number,
  to: number,
  first: number,
  count: number,
): void {
  const buffer = bufferOf(source);
  const isWhole = count === TWO_32;
  for (let i = from; i < to;) {
    if (buffer) {
      const words = buffer._words;
      let at = buffer._at;
      for (const end = Math.min(buffer._end, at + to - i); at < end; at++) {
        const word = words[at];
        if (!isWhole && Math.imul(word, count) >>> 0 < count) break;
        out[i++] = first + (isWhole ? word >>> 0 : highOfProduct(word, count));
      }
      buffer._at = at;
    }
    if (i < to) out[i++] = first + (isWhole ? source.next() >>> 0 : source.below(count));
  }
}
