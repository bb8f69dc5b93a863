// A realm's timers: put on the virtual clock, or else only counted.

import type { Holder, Method, Patches } from './patches';
import { spyFor, spyOn } from './spy';
import { EPOCH, type Callback, type VirtualClock } from './virtual-clock';

const CLEARED_BY = {
  setTimeout: 'clearTimeout',
  setInterval: 'clearInterval',
  setImmediate: 'clearImmediate',
  requestIdleCallback: 'cancelIdleCallback',
  requestAnimationFrame: 'cancelAnimationFrame',
};

export function countTimers(patches: Patches, realm: Holder): void {
  for (const [set, clear] of Object.entries(CLEARED_BY)) {
    spyOn(patches, realm, set, {
      under: 'pending',
      answer(pending, original, [callback, ...rest]) {
        let handle: unknown = undefined;
        let hasFired = false;
        function fire(this: unknown, ...args: unknown[]): unknown {
          hasFired = true;
          if (set !== 'setInterval') pending.delete(handle);
          return (callback as Method).apply(this, args);
        }
        handle = original(typeof callback === 'function' ? fire : callback, ...rest);
        // A test's stub may have called it at once.
        if (!hasFired) pending.add(handle);
        return handle;
      },
      callsBack: true,
    });
    spyOn(patches, realm, clear, {
      under: 'pending',
      answer(pending, original, [handle]) {
        pending.delete(handle);
        return original(handle);
      },
    });
  }
}

/** Old pages give a timer its code as text. */
function callbackOf(realm: Holder, given: unknown, args: unknown[]): Callback {
  if (typeof given === 'function') return () => (given as Method).apply(realm, args);
  return () => (realm.eval as Method)(String(given));
}

const IDLE_DEADLINE = { didTimeout: false, timeRemaining: () => 50 };

export function putTimersOnClock(patches: Patches, realm: Holder, origin: number): void {
  const answerWith = (name: string, answer: (clock: VirtualClock, original: Method, args: unknown[]) => unknown) =>
    spyOn(patches, realm, name, { under: 'clock', answer });
  // A page's handles are numbers, and Node's are objects.
  const handleOf = (timer: object) => ('document' in realm || !('process' in realm) ? Number(timer) : timer);

  for (const kind of ['setTimeout', 'setInterval'] as const) {
    answerWith(kind, (clock, _, [given, delay, ...args]) =>
      handleOf(clock.setTimer(kind, callbackOf(realm, given, args), delay)),
    );
  }
  answerWith('setImmediate', (clock, _, [given, ...args]) =>
    handleOf(clock.setTimer('setTimeout', callbackOf(realm, given, args), 0)),
  );
  answerWith('requestIdleCallback', (clock, _, [given]) =>
    handleOf(clock.setTimer('setTimeout', callbackOf(realm, given, [IDLE_DEADLINE]), 1)),
  );
  for (const name of ['clearTimeout', 'clearInterval', 'clearImmediate', 'cancelIdleCallback']) {
    answerWith(name, (clock, original, [handle]) => void (clock.clearTimer(handle) || original(handle)));
  }
  putFramesOnClock(patches, realm, origin);
  if (realm.performance) patches.replace(realm.performance as Holder, 'timeOrigin', EPOCH + origin);
}

/** Node has no frames, so there these are added. */
function putFramesOnClock(patches: Patches, realm: Holder, origin: number): void {
  const answers = {
    requestAnimationFrame: (clock: VirtualClock, _: Method, [callback]: unknown[]) =>
      clock.requestFrame((time) => (callback as Method)(time - origin)),
    cancelAnimationFrame: (clock: VirtualClock, _: Method, [id]: unknown[]) => clock.cancelFrame(id),
  };
  for (const [name, answer] of Object.entries(answers)) {
    const original = (realm[name] ?? (() => 0)) as Method;
    patches.replace(realm, name, spyFor(original, realm, { under: 'clock', answer }));
  }
}
