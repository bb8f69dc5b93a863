// A typed array of integers drops fractions and wraps what is too large, without a word. Released fills do so, so they warn.

import { warnOnce } from './warnings';

type Range = readonly [least: number, most: number];

const RANGES: Record<string, Range | undefined> = {
  Int8Array: [-0x80, 0x7f],
  Uint8Array: [0, 0xff],
  Uint8ClampedArray: [0, 0xff],
  Int16Array: [-0x8000, 0x7fff],
  Uint16Array: [0, 0xffff],
  Int32Array: [-0x80000000, 0x7fffffff],
  Uint32Array: [0, 0xffffffff],
};

const typeOf = (target: object): string => (target as Uint8Array)[Symbol.toStringTag];

/** For a method whose results all lie between -1 and 1. */
export function noteLostFractions(method: string, target: object): void {
  if (!RANGES[typeOf(target)]) return;
  warnOnce(method, `${method} wrote fractions into your ${typeOf(target)}, which drops them. Use a Float32Array.`);
}

/** What the integer methods can give. Null for other methods, and for bounds that will be refused. */
function rangeOfResults(name: string, [first, second]: unknown[]): Range | null {
  const [min, max] = second === undefined ? [0, first] : [first, second];
  if (typeof min !== 'number' || typeof max !== 'number') return null;
  if (name === 'randomInt') return [Math.ceil(min), Math.ceil(max) - 1];
  if (name === 'randomIntInclusive') return [Math.ceil(min), Math.floor(max)];
  return null;
}

/** Warns of a `fill` whose target is sure to be too narrow for the method's results. */
export function noteNarrowTarget(target: object, name: string, args: unknown[]): void {
  const held = RANGES[typeOf(target)];
  if (!held) return;
  if (name === 'random') return noteLostFractions('fill', target);
  const results = rangeOfResults(name, args);
  if (!results || (results[0] >= held[0] && results[1] <= held[1])) return;
  const holds = `your ${typeOf(target)} holds only ${held[0]} to ${held[1]}`;
  warnOnce('fill', `fill was asked for ${results[0]} to ${results[1]}, but ${holds}. Use a wider array.`);
}
