// A slip is a call that the types refuse, that plain JavaScript runs, and whose result looks right and is not, such as
// `choose(items, weights)`. It cannot throw, since a bound method may be a callback that is given anything. So it warns.
//
// The build writes the guards that call these functions, from the table in src/slips.ts.

import { hasWarned, warnOnce } from '../checks/warnings';
import { isFromAnyLoop, isFromCaller } from './callers';
import { kindOf, type Kind } from './kinds';

/** What to do instead: for any further argument, or for each kind of one that a user could mean something by. */
export type Advice = string | Partial<Record<Kind | 'other', string>>;

/** If a method passes `arguments` on without this call, Safari's engine allocates the object at every draw. */
export const argumentList = (args: IArguments): unknown[] => Array.from(args);

/** `noteSlip` for the smallest bundles, which have room to know only loops. It shows no value, as one may be a secret. */
export function noteSlipUnlessLoop(method: string, args: unknown[], count: number, advice: Advice): void {
  if (isFromAnyLoop(method, args)) return;
  for (let place = count; place < args.length; place++) {
    const kind = kindOf(args[place]);
    if (!kind) continue;
    const instead = typeof advice === 'string' ? advice : (advice[kind] ?? advice.other);
    if (instead) return warnOnce(method, `${method} ignored argument ${place + 1} (${kind}). ${instead}.`);
  }
}

/** Warns if an argument beyond the `count` that a method reads seems to mean something. */
export function noteSlip(method: string, args: unknown[], count: number, advice: Advice): void {
  if (hasWarned(method) || isFromCaller(method, args, count)) return;
  noteSlipUnlessLoop(method, args, count, advice);
}

/** For a method with no parameters, whose guard names the first four arguments. Only a callback gets that many. */
export function noteSlipInFirstFour(method: string, advice: Advice, ...args: unknown[]): void {
  while (args[args.length - 1] === undefined) args.pop();
  if (args.length < 4) noteSlip(method, args, 0, advice);
}

/** A `Run` takes its options third, and a `Generator` second. A subclass may have a third argument of its own. */
export function noteMisplacedSource(args: unknown[]): void {
  if (kindOf(args[2]) !== 'options' || !('source' in (args[2] as object))) return;
  noteSlip('new Generator', args, 2, 'Write new Generator(seed, { source })');
}
