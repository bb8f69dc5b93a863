// Waiting in real time, whatever fake timers a play or its test has put in place.

import type { Holder, Method } from './stage/patches';

/** Taken at import. If Jest or Vitest has faked it already, their clock holds the real one. */
function realFunction(holder: Holder | undefined, name: string): Method | undefined {
  const found = holder?.[name] as (Method & { clock?: Holder }) | undefined;
  return ((found?.clock?.[`_${name}`] as Method | undefined) ?? found)?.bind(holder);
}

interface Channel {
  port1: { onmessage: (() => void) | null; close(): void };
  port2: { postMessage(message: null): void };
}

const host = globalThis as unknown as Holder;
const setTimeout = realFunction(host, 'setTimeout');
const clearTimeout = realFunction(host, 'clearTimeout');
const setImmediate = realFunction(host, 'setImmediate');
const nextTick = realFunction(host.process as Holder | undefined, 'nextTick');
const MessageChannel = host.MessageChannel as (new () => Channel) | undefined;

/** The quickest way that the host has. A timeout takes a millisecond or more, and a check waits many thousand times. */
function afterJobs(callback: () => void): void {
  if (setImmediate) {
    setImmediate(callback);
  } else if (MessageChannel) {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      callback();
    };
    port2.postMessage(null);
  } else {
    // Asked for within a job, a tick comes after all the jobs.
    void Promise.resolve().then(() => (nextTick ?? setTimeout)!(callback));
  }
}

/** Resolves once all pending promise jobs have run, and those that they add. */
export const letJobsRun = () => new Promise<void>(afterJobs);

const POLL_MS = 100;

/** Just under the five seconds after which Jest and Vitest give up with no cause named. */
export const PATIENCE_MS = 4000;

/** Resolves when the promise settles, or after that time. It counts polls, so time in which the game is busy hardly counts. */
export function waitAWhileFor(promise: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    let timer: unknown;
    const poll = (left: number) => {
      if (left <= 0) resolve();
      else timer = setTimeout!(() => poll(left - POLL_MS), POLL_MS);
    };
    const end = () => {
      clearTimeout!(timer);
      resolve();
    };
    poll(PATIENCE_MS);
    promise.then(end, end);
  });
}
