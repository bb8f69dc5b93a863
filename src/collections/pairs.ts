// Pairs of different positions.

import { buildList } from '../support/lists/list-tools';
import { TWO_53 } from '../support/math/binary';
import type { BaseSource } from '../sources/base-source';
import { countTry } from '../sources/stuck';
import { sampleIndices } from './sample';

export type Pair = [number, number];

export function countPairs(n: number, ordered: boolean): number {
  return (n * Math.max(n - 1, 0)) / (ordered ? 1 : 2);
}

function pairOf(first: number, second: number, ordered: boolean): Pair {
  const isInOrder = ordered || first < second;
  return [isInOrder ? first : second, isInOrder ? second : first];
}

export function randomPair(source: BaseSource, n: number, ordered: boolean): Pair {
  const first = source.below(n);
  const other = source.below(n - 1);
  return pairOf(first, other < first ? other : other + 1, ordered);
}

export function samplePairs(source: BaseSource, n: number, k: number, ordered: boolean): Pair[] {
  const count = countPairs(n, ordered);
  if (count < TWO_53) {
    // With the positions in a ring, pairs are numbered by their gap and then their start. The first half of those
    // numbers reaches each unordered pair once, so both kinds are a plain sample of numbers.
    return sampleIndices(source, null, count, k).map((number) => {
      const first = number % n;
      return pairOf(first, (first + 1 + (number - first) / n) % n, ordered);
    });
  }
  // Too many to number, and so many that a repeat is almost never drawn.
  const seen = new Set<string>();
  return buildList(k, (index) => {
    for (let tries = 0; ; tries = countTry(tries)) {
      const pair = randomPair(source, n, ordered);
      if (seen.add(pair.join()).size > index) return pair;
    }
  });
}
