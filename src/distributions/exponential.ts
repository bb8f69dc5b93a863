// The exponential distribution, by ziggurat. Two words make a try: the top 8 bits pick the box, since the LCG's low
// bits cycle, and 52 others the point. Half a step is added, so the result is never 0 and its logarithm is finite.

import { exp } from '../support/math/exp';
import { log } from '../support/math/log';
import { openFloat, type BaseSource } from '../sources/base-source';
import { bufferOf } from '../sources/buffered-source';
import { countTry } from '../sources/stuck';
import { buildZiggurat, heightIn } from './ziggurat';

const TAIL_START = 7.69711747013105;

const ZIGGURAT = /* @__PURE__ */ buildZiggurat(
  TAIL_START,
  0.003949659822581557,
  (x) => exp(-x),
  (y) => -log(y),
);

const EDGES = /* @__PURE__ */ (() => ZIGGURAT.edges)();

const alongBox = (word: number, second: number) =>
  ((word & 0xffffff) * 0x10000000 + (second >>> 4) + 0.5) / 0x10000000000000;

export function standardExponential(source: BaseSource, tries = 0): number {
  const word = source.next();
  const layer = word >>> 24;
  const x = alongBox(word, source.next()) * EDGES[layer];
  // The plus tells the engine that both sides are numbers, and saves it from boxing x.
  return x < EDGES[layer + 1] ? x : +nearCurve(source, layer, x, tries);
}

/** As `fillNormal`. One loop for both would call its step through a variable, which no engine inlines for two callers. */
export function fillExponential(source: BaseSource, out: Float64Array, from: number, to: number, rate: number): void {
  const buffer = bufferOf(source);
  for (let i = from; i < to;) {
    if (buffer) {
      const words = buffer._words;
      let at = buffer._at;
      for (const end = Math.min(buffer._end - 1, at + 2 * (to - i)); at < end; at += 2) {
        const layer = words[at] >>> 24;
        const x = alongBox(words[at], words[at + 1]) * EDGES[layer];
        if (!(x < EDGES[layer + 1])) break;
        out[i++] = x / rate;
      }
      buffer._at = at;
    }
    if (i < to) out[i++] = standardExponential(source) / rate;
  }
}

function nearCurve(source: BaseSource, layer: number, x: number, tries: number): number {
  // The distribution has no memory, so its tail is itself, shifted.
  if (layer === 0) return TAIL_START - log(openFloat(source));
  return heightIn(source, ZIGGURAT, layer) < exp(-x) ? x : standardExponential(source, countTry(tries));
}
