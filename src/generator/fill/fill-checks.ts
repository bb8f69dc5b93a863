// Refuses, before any draw, a fill that would throw halfway or write NaN.

import { refuseType } from '../../support/checks/errors';
import type { WritableList } from '../../support/lists/list-types';
import { ROOT_KEY } from '../../seeds/hash';
import { BUILT_IN } from '../../sources/built-in';
import type { GeneratorFields } from '../generator-fields';
import { Stream, blankSource } from '../stream';
import type { FillForm } from './fill-forms';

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

function possibleResults(
  rng: GeneratorFields,
  form: FillForm,
  args: unknown[],
  draw: () => unknown,
): ArrayLike<unknown> {
  if (form.results) return form.results(args as never);
  // A trial would call the user's function, or use up their iterator.
  const hasEffects = form.takesIterator || args.some((arg) => typeof arg === 'function');
  return hasEffects ? [] : [trialOf(rng, draw)];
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
  form: FillForm,
  args: unknown[],
  draw: () => unknown,
): void {
  form.checkCalls?.(args as never, target.length);
  if (!ArrayBuffer.isView(target)) return;
  const holdsBigInts = typeof target[0] === 'bigint';
  const results = possibleResults(rng, form, args, draw);
  for (let i = 0; i < results.length; i++) {
    if (fits(results[i], holdsBigInts)) continue;
    refuseType(
      'fill',
      `each result of ${name}`,
      `${holdsBigInts ? 'a bigint' : 'a number'} to go in this typed array`,
      results[i],
    );
  }
}
