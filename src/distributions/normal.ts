// The normal distribution, by ziggurat. Two words make a try: the top 8 bits pick the box, since the LCG's low bits
// cycle, and 53 others the sign and the point. Half a step is added, so the result is symmetric and never 0.

import { exp } from '../support/math/exp';
import { log } from '../support/math/log';
import { openFloat, type BaseSource, type Draws } from '../sources/base-source';
import { bufferOf } from '../sources/buffered-source';
import { countTry } from '../sources/stuck';
import { buildZiggurat, heightIn } from './ziggurat';

const TAIL_START = 3.654152885361009;

const density = (x: number) => exp(-0.5 * x * x);

const ZIGGURAT = /* @__PURE__ */ buildZiggurat(TAIL_START, 0.004928673233974655, density, (y) =>
  Math.sqrt(-2 * log(y)),
);

const EDGES = /* @__PURE__ */ (() => ZIGGURAT.edges)();

const alongBox = (word: number, second: number) =>
  (((word << 8) >> 8) * 0x20000000 + (second >>> 3) + 0.5) / 0x10000000000000;

export function standardNormal(source: Draws): number {
  return normalFromWords(source, source.next(), source.next(), 0);
}

/** The same from two words that the caller drew. It is small enough for an engine to inline into a larger sampler. */
export function normalFromWords(source: Draws, word: number, second: number, tries: number): number {
  const layer = word >>> 24;
  const x = alongBox(word, second) * EDGES[layer];
  // The plus tells the engine that both sides are numbers, and saves it from boxing x.
  return Math.abs(x) < EDGES[layer + 1] ? x : +nearCurve(source, layer, x, tries);
}

/** What single draws would give. Those that are settled by their box alone come straight from the source's buffer. */
export function fillNormal(
  source: BaseSource,
  out: Float64Array,
  from: number,
  to: number,
  mean: number,
  sd: number,
): void {
  const buffer = bufferOf(source);
  for (let i = from; i < to;) {
    if (buffer) {
      const words = buffer._words;
      let at = buffer._at;
      for (const end = Math.min(buffer._end - 1, at + 2 * (to - i)); at < end; at += 2) {
        const layer = words[at] >>> 24;
        const x = alongBox(words[at], words[at + 1]) * EDGES[layer];
        if (!(Math.abs(x) < EDGES[layer + 1])) break;
        out[i++] = mean + sd * x;
      }
      buffer._at = at;
    }
    if (i < to) out[i++] = mean + sd * standardNormal(source);
  }
}

function nearCurve(source: Draws, layer: number, x: number, tries: number): number {
  if (layer === 0) return tail(source, x);
  if (heightIn(source, ZIGGURAT, layer) < density(x)) return x;
  return normalFromWords(source, source.next(), source.next(), countTry(tries));
}

/** Marsaglia, "Generating a variable from the tail of the normal distribution", 1964. */
function tail(source: Draws, side: number): number {
  for (let tries = 0; ; tries = countTry(tries)) {
    const excess = -log(openFloat(source)) / TAIL_START;
    if (-2 * log(openFloat(source)) >= excess * excess) return side < 0 ? -TAIL_START - excess : TAIL_START + excess;
  }
}
