// Calling one of the game's functions, and waiting for what it gives.

import { describeStep, type DeterminismCheck } from './determinism-error';
import { METHOD } from './game';
import { PATIENCE_MS, waitAWhileFor } from './real-time';
import { canWait, pause, type Script } from './script';

/** Where a play stands. */
export interface Place {
  readonly check: DeterminismCheck | 'reference';
  readonly seed: string;
  readonly step: number;
  /** Which of the game's functions is running, or ran last. */
  during: string;
}

const AFTER_A_SAVE =
  '. The save has been through JSON, which makes plain data of a Map or an instance of a class. ' +
  'If that is not the cause, look for state that your save, load or restore misses';

export const isPromise = (value: unknown) =>
  typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';

function describePlace({ check, seed, step }: Place): string {
  const play = check === 'reference' ? 'the first play' : `the play '${check}'`;
  return `at ${describeStep(step)} of seed ${JSON.stringify(seed)}, in ${play}`;
}

export function blame(place: Place, name: string, cause: unknown): never {
  const { check, seed, step } = place;
  const what = (cause as Error | undefined)?.message ?? String(cause);
  const hint = check === 'load' || check === 'rollback' ? AFTER_A_SAVE : '';
  const message = `${METHOD}: the game's ${name} threw ${describePlace(place)}: ${what}${hint}`;
  throw Object.assign(new Error(message), { check, seed, step, cause });
}

export function attempt(place: Place, name: string, callback: () => unknown): unknown {
  place.during = name;
  try {
    return callback();
  } catch (cause) {
    blame(place, name, cause);
  }
}

export function refusePromise(name: string): never {
  throw new TypeError(`${METHOD}: ${name} returned a promise. To have it waited for, use checkDeterminismAsync`);
}

function refuseUnsettled(place: Place, name: string): never {
  throw new Error(
    `${METHOD}: the promise of the game's ${name} has not settled after ${PATIENCE_MS / 1000} seconds, ${describePlace(place)}. ` +
      'Does it wait for an input, or for a timer? A virtual clock moves only by one tick for each step, so start a longer wait without awaiting it',
  );
}

/** Calls a function, and gives what it returns or resolves to. `meanwhile` runs if its promise outlasts the pending jobs. */
export function* call(
  place: Place,
  name: string,
  callback: () => unknown,
  meanwhile?: () => Script<void>,
): Script<unknown> {
  const result = attempt(place, name, callback);
  if (!isPromise(result)) {
    yield* pause();
    return result;
  }
  if (!(yield* canWait())) refusePromise(name);
  const ending: { outcome?: () => unknown } = {};
  const settled = Promise.resolve(result).then(
    (value) => (ending.outcome = () => value),
    (cause) => (ending.outcome = () => blame(place, name, cause)),
  );
  yield* pause();
  if (!ending.outcome && meanwhile) yield* meanwhile();
  if (!ending.outcome) {
    yield () => waitAWhileFor(settled);
    yield* pause();
  }
  return ending.outcome ? ending.outcome() : refuseUnsettled(place, name);
}
