import { BaseSource, floatFromWords } from './base-source';

/**
 * A source that makes its words ahead, in blocks. Every such algorithm is read by the one small `next` below, so a draw
 * stays quick, and small enough to inline, however many algorithms a program has used.
 */
export abstract class BufferedSource extends BaseSource {
  /** @internal The words from `_at` up to `_end` are still to come. */
  readonly _words: Int32Array;
  /** @internal */
  _at = 0;
  /** @internal */
  _end = 0;

  /** @internal */
  constructor(size: number) {
    super();
    this._words = new Int32Array(size);
  }

  /** @internal Called when no word is left. It makes at least one. */
  abstract _refill(): void;

  next(): number {
    if (this._at === this._end) this._refill();
    return this._words[this._at++];
  }

  /** @internal */
  override float(): number {
    const at = this._at;
    // The plus tells the engine that both results are numbers, and saves it from boxing the usual one.
    if (at + 2 > this._end || this.next !== bufferedNext) return +floatFromWords(this.next(), this.next());
    this._at = at + 2;
    return floatFromWords(this._words[at], this._words[at + 1]);
  }

  /** @internal */
  override fillFloats(out: Float64Array, from: number, to: number): void {
    if (!bufferOf(this)) return super.fillFloats(out, from, to);
    const words = this._words;
    for (let i = from; i < to;) {
      let at = this._at;
      for (const end = Math.min(this._end - 1, at + 2 * (to - i)); at < end; at += 2)
        out[i++] = floatFromWords(words[at], words[at + 1]);
      this._at = at;
      if (i < to) out[i++] = this.float();
    }
  }
}

const bufferedNext = /* @__PURE__ */ (() => BufferedSource.prototype.next)();

/** Null for a source that has no buffer, or whose `next` a subclass or a spy has replaced. */
export function bufferOf(source: BaseSource): BufferedSource | null {
  return source.next === bufferedNext ? (source as BufferedSource) : null;
}
