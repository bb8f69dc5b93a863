// Refuses, before any draw, a fill that would throw halfway or write NaN.

import { refuse } from '../../support/checks/errors';
import { isIterable, readList } from '../../support/checks/lists';
import type { List, WritableList } from '../../support/lists/list-types';
import { LETTERS_AND_DIGITS } from '../numbers/ids';
import { ROOT_KEY } from '../../seeds/hash';
import { BUILT_IN } from '../../sources/built-in';
import type { GeneratorFields } from '../generator-fields';
import { Stream, blankSource } from '../stream';

/** These give an item of their first argument. */
const PICKS = /^(choose|chooseNormal|weightedChoice|pluck|pluckCycle)$/;

function candidatesOf(name: string, [items, second]: unknown[]): ArrayLike<unknown> {
  if (name !== 'weightedChoice' || second !== undefined) return readList(name, 'items', items as List<unknown>);
  return isIterable(items) ? [...(items as Map<unknown, number>).keys()] : Object.keys(items as object);
}

/** One result from a stream of no consequence, which shows the type of all. */
function trialOf(rng: GeneratorFields, draw: () => unknown): unknown {
  const stream = rng._stream;
  rng._stream = new Stream(blankSource(BUILT_IN.xoshiro128, null), {
    seed: null,
    key: ROOT_KEY,
    algorithm: null,
    turns: null,
  });
  const curve = rng._curve;
  rng._curve = null;
  try {
    return draw();
  } finally {
    rng._stream = stream;
    rng._curve = curve;
  }
}

function possibleResults(rng: GeneratorFields, name: string, args: unknown[], draw: () => unknown): ArrayLike<unknown> {
  if (PICKS.test(name)) return candidatesOf(name, args);
  if (name === 'randomString') return [...((args[1] as string | undefined) ?? LETTERS_AND_DIGITS)];
  if (name === 'shuffleInPlace') return args.slice(0, 1);
  if (name === 'randomAt') return [0];
  // A trial would call the user's function, or use up their iterator.
  return args.some((arg) => typeof arg === 'function') || name === 'sampleStream' ? [] : [trialOf(rng, draw)];
}

function fits(value: unknown, holdsBigInts: boolean): boolean {
  if (typeof value === 'number') return !holdsBigInts;
  try {
    return holdsBigInts ? typeof BigInt(value as string) === 'bigint' : !Number.isNaN(+(value as string));
  } catch {
    return false;
  }
}

export function checkFillable(
  rng: GeneratorFields,
  target: WritableList<unknown>,
  name: string,
  args: unknown[],
  draw: () => unknown,
): void {
  const [list, limit = 0] = args;
  if (name === 'pluck' && Array.isArray(list) && list.length - (limit as number) < target.length) {
    refuse(
      'fill',
      'the length of target',
      `at most the number of items to pluck (${list.length - (limit as number)})`,
      target.length,
    );
  }
  if (!ArrayBuffer.isView(target)) return;
  const holdsBigInts = typeof target[0] === 'bigint';
  const results = possibleResults(rng, name, args, draw);
  for (let i = 0; i < results.length; i++) {
    if (fits(results[i], holdsBigInts)) continue;
    refuse(
      'fill',
      `each result of ${name}`,
      `${holdsBigInts ? 'a bigint' : 'a number'} to go in this typed array`,
      results[i],
      false,
    );
  }
}
