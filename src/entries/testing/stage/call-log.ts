import type { CallPath, CallPaths } from './call-paths';

/** The calls of unseeded randomness, clocks and inexact maths in one play. */
export class CallLog {
  /** That of the call which is being answered. */
  current!: CallPath;
  /** What was called on each path, in the order of their last calls. */
  readonly calls = new Map<CallPath, string>();

  /** @param only If it is given, the calls on other paths are passed on as they are. */
  constructor(
    readonly paths: CallPaths,
    readonly only?: ReadonlySet<CallPath>,
  ) {}

  note(call: string, path: CallPath): void {
    this.calls.delete(path);
    this.calls.set(path, call);
  }

  latestFirst(): CallPath[] {
    return [...this.calls.keys()].reverse();
  }
}
