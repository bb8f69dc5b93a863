// A spy is a proxy, so that it has all the members of what it stands for, and a test's own mock stays a mock.
//
// A game may keep one beyond its play, so a spy serves whichever play is running, and otherwise passes the call on.

import type { Conditions } from './conditions';
import type { Holder, Method, Patches } from './patches';

interface Spying<Key extends keyof Conditions> {
  /** The condition that it serves. */
  readonly under: Key;
  /** The name by which a call is a suspect, if it is one. */
  readonly suspect?: (args: unknown[], result: unknown, condition: Required<Conditions>[Key]) => string | false;
  readonly answer: (condition: Required<Conditions>[Key], original: Method, args: unknown[], self: unknown) => unknown;
  /** True if it calls the game's own code, whose calls are spied on in turn. */
  readonly callsBack?: boolean;
}

let running: Conditions | null = null;

/** Set while a spy answers, since a window's clock reads that of its host, and would leap twice. */
let isAnswering = false;

export function setRunning(conditions: Conditions | null): void {
  running = conditions;
}

export const runningConditions = () => (isAnswering ? null : running);

export function spyFor<Key extends keyof Conditions>(target: Method, holder: unknown, spying: Spying<Key>): Method {
  return new Proxy(target, {
    apply(_, self: unknown, args: unknown[]) {
      const conditions = runningConditions();
      const condition = conditions?.[spying.under] as Required<Conditions>[Key] | undefined;
      const original: Method = (...given) => Reflect.apply(target, holder ?? self, given);
      if (!conditions || !condition) return original(...args);
      const log = spying.suspect && conditions.log;
      const path = log?.paths.here();
      if (log?.only && !log.only.has(path!)) return original(...args);
      if (log) log.current = path!;
      isAnswering = !spying.callsBack;
      try {
        const result = spying.answer(condition, original, args, self);
        const call = log && spying.suspect!(args, result, condition);
        if (call) log.note(call, path!);
        return result;
      } finally {
        isAnswering = false;
      }
    },
  });
}

/** Spies on a method, if the holder has it. One of a prototype is called on its object, and any other on the holder. */
export function spyOn<Key extends keyof Conditions>(
  patches: Patches,
  holder: unknown,
  name: string,
  spying: Spying<Key>,
): void {
  const target = (holder as Holder | undefined)?.[name];
  if (typeof target !== 'function') return;
  const isPrototype = (holder as object).constructor?.prototype === holder;
  patches.replace(holder as Holder, name, spyFor(target as Method, isPrototype ? undefined : holder, spying));
}
