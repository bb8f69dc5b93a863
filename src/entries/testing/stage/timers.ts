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
function invoke(realm: Holder, given: unknown, self: unknown, args: unknown[]): unknown {
  return typeof given === 'function' ? (given as Method).apply(self, args) : (realm.eval as Method)(String(given));
}

/** Whether a realm's own handles are numbers, as a page's are. Under Vitest's jsdom they are Node's objects. */
function hasNumberedTimers(realm: Holder, setTimeout: unknown, clearTimeout: unknown): boolean {
  if (!('process' in realm)) return true;
  if (!('document' in realm)) return false;
  const handle = (setTimeout as Method).call(realm, () => {});
  (clearTimeout as Method).call(realm, handle);
  return typeof handle === 'number';
}

/** Gives a function that says whether a window is still open. A closed one's timers and frames never fire. */
function watchClosing(patches: Patches, realm: Holder): () => boolean {
  let isOpen = true;
  spyOn(patches, realm, 'close', {
    under: 'clock',
    answer(_, close) {
      isOpen = false;
      return close();
    },
  });
  return () => isOpen;
}

const IDLE_DEADLINE = { didTimeout: false, timeRemaining: () => 50 };

export function putTimersOnClock(patches: Patches, realm: Holder, origin: number): void {
  const answerWith = (name: string, answer: (clock: VirtualClock, original: Method, args: unknown[]) => unknown) =>
    spyOn(patches, realm, name, { under: 'clock', answer });
  const isNumbered = hasNumberedTimers(realm, realm.setTimeout, realm.clearTimeout);
  const isOpen = watchClosing(patches, realm);

  function set(
    clock: VirtualClock,
    kind: 'setTimeout' | 'setInterval',
    given: unknown,
    delay: unknown,
    args: unknown[],
  ) {
    const fire: Callback = () =>
      isOpen() ? invoke(realm, given, isNumbered ? realm : handle, args) : void handle.close();
    const handle = clock.setTimer(kind, fire, delay);
    return isNumbered ? Number(handle) : handle;
  }

  for (const kind of ['setTimeout', 'setInterval'] as const) {
    answerWith(kind, (clock, _, [given, delay, ...args]) => set(clock, kind, given, delay, args));
  }
  answerWith('setImmediate', (clock, _, [given, ...args]) => set(clock, 'setTimeout', given, 0, args));
  answerWith('requestIdleCallback', (clock, _, [given]) => set(clock, 'setTimeout', given, 1, [IDLE_DEADLINE]));
  for (const name of ['clearTimeout', 'clearInterval', 'clearImmediate', 'cancelIdleCallback']) {
    answerWith(name, (clock, original, [handle]) => void (clock.clearTimer(handle) || original(handle)));
  }
  putFramesOnClock(patches, realm, origin, isOpen);
  if (realm.performance) patches.replace(realm.performance as Holder, 'timeOrigin', EPOCH + origin);
}

/** Node has no frames, so there these are added. */
function putFramesOnClock(patches: Patches, realm: Holder, origin: number, isOpen: () => boolean): void {
  const answers = {
    requestAnimationFrame: (clock: VirtualClock, _: Method, [callback]: unknown[]) =>
      clock.requestFrame((time) => isOpen() && (callback as Method)(time - origin)),
    cancelAnimationFrame: (clock: VirtualClock, _: Method, [id]: unknown[]) => clock.cancelFrame(id),
  };
  for (const [name, answer] of Object.entries(answers)) {
    const original = (realm[name] ?? (() => 0)) as Method;
    patches.replace(realm, name, spyFor(original, realm, { under: 'clock', answer }));
  }
}
