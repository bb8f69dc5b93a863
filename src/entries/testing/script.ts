// The plays are written once, as generator functions that yield wherever the async check would wait.

import { letJobsRun } from './real-time';

/** It yields a function that starts a wait, and is sent whether there was one. */
export type Script<Result> = Generator<() => Promise<unknown>, Result, boolean>;

/** Lets pending promise jobs run. False in the plain check, which cannot. */
export function* pause(): Script<boolean> {
  return yield letJobsRun;
}

export function* canWait(): Script<boolean> {
  return yield () => Promise.resolve();
}

export function runAtOnce<Result>(script: Script<Result>): Result {
  for (;;) {
    const next = script.next(false);
    if (next.done) return next.value;
  }
}

export async function runWaiting<Result>(script: Script<Result>): Promise<Result> {
  for (;;) {
    const next = script.next(true);
    if (next.done) return next.value;
    await next.value();
  }
}
