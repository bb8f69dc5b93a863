// Records calls by giving each traced object a prototype whose methods wrap its own. Stopping puts the old prototype
// back, so no draw ever tests whether a trace is on.

import { ownMembersOf } from '../../support/checks/arguments';
import type { GeneratorFields } from '../../generator/generator-fields';
import { identityOf, type Stream } from '../../generator/stream';
import { isSameList } from '../../support/lists/list-tools';
import { kindOf } from '../kinds';
import type { Part } from '../parts/find-parts';
import { callerOf, limitFrames } from './call-sites';
import { pictureOf, type TraceEntry } from './trace-entries';

/** A record of the calls that draw, from `trace`. */
export interface Trace {
  /** The last `limit` calls, oldest first. */
  readonly entries: TraceEntry[];
  /** Ends the recording, and keeps the entries. */
  stop(): void;
}

function isTraced({ _stream, _kind }: Traced, method: string): boolean {
  // Any other method of a generator, a subclass's too, counts if it moves the stream.
  if (_stream) return !/^(_|constructor$|restore$)/.test(method);
  // A weighted table has no state, and so no row among the kinds.
  return kindOf(_kind)?.traced.includes(method) ?? method === 'next';
}

/** However short a trace, a rollback may go back this many saves. */
const MIN_MARKS = 10_000;

type Method = (this: Traced, ...args: unknown[]) => unknown;

interface Traced {
  _kind?: string;
  _stream?: Stream;
  _rng?: GeneratorFields;
  _tracedAs?: string;
  _tracedBy?: symbol;
}

const streamBehind = (object: Traced) => object._stream ?? object._rng?._stream;

function unwatch(object: Traced): void {
  if (object._tracedAs === undefined) return;
  // Past the prototype that holds the name, and the one that holds the wrappers.
  Reflect.setPrototypeOf(object, Object.getPrototypeOf(Object.getPrototypeOf(Object.getPrototypeOf(object))) as object);
}

function methodsOf(prototype: object): [string, Method][] {
  const above = Object.getPrototypeOf(prototype) as object | null;
  if (!above) return [];
  const own = ownMembersOf(prototype);
  const methods = own.filter(([, { value }]) => typeof value === 'function');
  return methodsOf(above).concat(methods.map(([name, { value }]) => [name, value as Method]));
}

export class Tracer implements Trace {
  isOn = true;
  /** Up to twice the limit, so that old calls can be dropped in bulk. */
  private calls: TraceEntry[] = [];
  private count = 0;
  /** The count at the first save in each state, by the run's fingerprint. */
  private readonly marks = new Map<string, number>();
  private readonly streams = new WeakSet<object>();
  private readonly wrappers = new Map<object, object>();
  private readonly identity = Symbol();
  private depth = 0;
  private hasDrawn = false;

  constructor(
    private readonly limit: number,
    private readonly listParts: () => Part[],
  ) {
    this.watchAll(listParts());
  }

  get entries(): TraceEntry[] {
    return this.calls.slice(-this.limit);
  }

  stop(): void {
    if (!this.isOn) return;
    this.isOn = false;
    for (const { object, rng } of this.listParts()) if (rng) [object, rng].forEach(unwatch);
  }

  /** A generator that is no part itself goes by the name of the first part that draws from it. */
  watchAll(parts: Part[]): void {
    for (const { name, object, rng } of parts) if (rng) this.watch(name, object);
    for (const { name, rng } of parts) if (rng) this.watch(name, rng);
  }

  watch(name: string, object: Traced): void {
    if (object._tracedBy === this.identity) return;
    unwatch(object);
    const plain = Object.getPrototypeOf(object) as object;
    if (!this.wrappers.has(plain)) {
      const traced = methodsOf(plain).filter(([method]) => isTraced(object, method));
      const wrapped = traced.map(([method, fn]) => [
        method,
        { value: Object.assign(this.wrap(method, fn), { _wraps: fn }), writable: true },
      ]);
      this.wrappers.set(plain, Object.create(plain, Object.fromEntries(wrapped) as PropertyDescriptorMap) as object);
    }
    const tag = { _tracedAs: { value: name }, _tracedBy: { value: this.identity } };
    Reflect.setPrototypeOf(object, Object.create(this.wrappers.get(plain)!, tag) as object);
    this.streams.add(identityOf(streamBehind(object)!));
  }

  /**
   * Notes where the trace stands at a save. If the run was in the same state at another point, the fingerprint cannot
   * tell the two apart, so it gives the count for the snapshot to carry.
   */
  mark(fingerprint: string): number | undefined {
    const { marks, count } = this;
    const marked = marks.get(fingerprint) ?? count;
    marks.delete(fingerprint);
    marks.set(fingerprint, marked);
    if (marks.size > Math.max(this.limit, MIN_MARKS)) marks.delete(marks.keys().next().value!);
    return marked === count ? undefined : count;
  }

  /** Forgets the calls that a rollback undid. Machines roll back at different times, and only what stands must agree. */
  rewind(fingerprint: string, carried: number | undefined): void {
    if (!this.marks.has(fingerprint)) return;
    const count = carried ?? this.marks.get(fingerprint)!;
    this.calls.length = count > this.count ? 0 : Math.max(0, this.calls.length - (this.count - count));
    this.count = count;
  }

  private wrap(name: string, method: Method): Method {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the wrapper needs its own `this` as well
    const tracer = this;
    const shownName = name.replace('_', '');
    return function (...args) {
      // Clones made during the trace are not listed anywhere, and nor are deep copies, which are no part of this run.
      const isOurs = tracer.isOn && this?._tracedBy && tracer.streams.has(identityOf(streamBehind(this)!));
      if (tracer.depth > 0) return isOurs ? tracer.call(this, method, args) : method.apply(this, args);
      if (!isOurs) {
        if (this?._tracedBy === tracer.identity) unwatch(this);
        return method.apply(this, args);
      }
      const part = this._tracedAs!;
      const pictures = args.map(pictureOf);
      tracer.hasDrawn = false;
      const result = tracer.call(this, method, args);
      if (!tracer.hasDrawn) return result;
      // Frames are most of a trace's cost, and the caller is nearly always the second.
      const limit = limitFrames(2);
      const brief = new Error();
      limitFrames(limit);
      const near = callerOf(brief, this);
      const { site, column } = near.site === null ? callerOf(new Error(), this) : near;
      tracer.record({
        index: tracer.count,
        part,
        method: shownName,
        args: pictures,
        result: pictureOf(result),
        site,
        column,
      });
      return result;
    };
  }

  private call(object: Traced, method: Method, args: unknown[]): unknown {
    const stream = object._stream;
    const before = this.hasDrawn ? undefined : stream?.state();
    this.depth++;
    try {
      const result = method.apply(object, args);
      this.hasDrawn ||= !stream || !isSameList(before, stream.state());
      const made = Object(result) as Traced;
      if (streamBehind(made)?.identity && this.streams.has(identityOf(streamBehind(made)!)))
        this.watch(object._tracedAs!, made);
      return result;
    } finally {
      this.depth--;
    }
  }

  private record(entry: TraceEntry): void {
    this.count++;
    if (this.calls.push(entry) >= 2 * this.limit) this.calls = this.entries;
  }
}
