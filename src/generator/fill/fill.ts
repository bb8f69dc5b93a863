import { refuseName } from '../../support/checks/errors';
import { checkWritable, isIterable, readList } from '../../support/checks/lists';
import type { WritableList } from '../../support/lists/list-types';
import type { Bulk } from '../numbers/bulk';
import { noteNarrowTarget } from '../../support/checks/narrow-target';
import type { BaseSource } from '../../sources/base-source';
import { builtInAlgorithm } from '../../sources/built-in';
import { checkFillable } from './fill-checks';
import type { LibraryMethod } from './fill-forms';
import { float32RangeOf, lowerOnes, roundWithin } from './float32';
import type { GeneratorFields } from '../generator-fields';
import type { Stream } from '../stream';

/** The methods that make no draw of their own, and so cannot fill a list. */
const NOT_DRAWS = [
  'weightFront',
  'weightBack',
  'weightCenter',
  'weightEdges',
  'weightPower',
  'weightCustom',
  'unweighted',
  'reseed',
  'clone',
  'copy',
  'fork',
  'save',
  'toJSON',
  'restore',
  'fingerprint',
  'skip',
  'asFunction',
  'fill',
] as const;

type NotDraw = (typeof NOT_DRAWS)[number];

function mayDraw(name: string): boolean {
  return !name.startsWith('_') && !(name in {}) && !NOT_DRAWS.includes(name as NotDraw);
}

/** The names of the methods of a generator `G` that can fill a list of `T`. */
export type FillMethod<G, T> = {
  [Name in Exclude<keyof G, NotDraw>]: G[Name] extends (...args: never) => infer Result
    ? unknown extends Result
      ? Name
      : [Result] extends [T]
        ? Name
        : never
    : never;
}[Exclude<keyof G, NotDraw>];

/** The arguments of a method, in either of its last two overloads. */
export type FillArguments<Method> = Method extends { (...args: infer A): unknown; (...args: infer B): unknown }
  ? A | B
  : never;

type Method = (...args: unknown[]) => unknown;

interface Filler extends GeneratorFields {
  _libraryMethod(name: string): LibraryMethod | null;
}

/** Bulk loops write doubles, so that each sees one kind of array. Other targets get them a piece at a time. */
const PIECE = 2496;

function fillInBulk(source: BaseSource, target: WritableList<unknown>, bulk: Bulk): void {
  const { length } = target;
  if (target instanceof Float64Array) return bulk(source, target, 0, length);
  const piece = new Float64Array(Math.min(length, PIECE));
  for (let start = 0; start < length; start += PIECE) {
    const count = Math.min(PIECE, length - start);
    bulk(source, piece, 0, count);
    if (ArrayBuffer.isView(target)) (target as Float64Array).set(piece.subarray(0, count), start);
    else for (let i = 0; i < count; i++) target[start + i] = piece[i];
  }
}

/** Whether no subclass or spy has replaced a method. A trace wraps it too, and must not change what a fill does. */
function isUnchanged(method: Method, form: Partial<LibraryMethod> | null): boolean {
  return form?.method === ((method as { _wraps?: Method })._wraps ?? method);
}

/** A foreign or custom source may throw halfway, and words that take turns are no one source. */
function takesBulk({ origin, rawSource }: Stream, target: WritableList<unknown>): boolean {
  return target.length > 0 && typeof target[0] !== 'bigint' && !origin.turns && !!builtInAlgorithm(rawSource.name);
}

/**
 * Methods that read a list, a grid or a notation have a preparer, so that the reading is done once. The others take
 * plain numbers, and the commonest of those have a loop of their own.
 */
export function fill(rng: Filler, target: WritableList<unknown>, name: string, given: unknown[]): void {
  checkWritable('fill', 'target', target);
  const methods = rng as unknown as Record<string, Method>;
  const isName = typeof name === 'string';
  if (!isName || !mayDraw(name) || typeof methods[name] !== 'function') {
    refuseName('fill', 'method', 'the name of a drawing method', name);
  }
  const form: Partial<LibraryMethod> = rng._libraryMethod(name) ?? {};
  const { prepare, prepareBulk, reads = Infinity } = form;
  const callsOwnRandom = name === 'randomFloat' && !isUnchanged(methods.random, rng._libraryMethod('random'));
  const isOurs = isUnchanged(methods[name], form) && !callsOwnRandom;
  if (isOurs) noteNarrowTarget(target, name, given);
  // The quicker forms go round the method, which is what warns of an extra argument.
  const isQuick = isOurs && given.length <= reads;
  const range = float32RangeOf(target, name, given);
  const bulk = isQuick && takesBulk(rng._stream, target) && prepareBulk?.(rng, ...(given as never[]));
  if (bulk) {
    fillInBulk(rng._stream.source(), target, bulk);
    // Of the methods that have a range, only `random` has a bulk loop.
    if (range) lowerOnes(target as Float32Array);
    return;
  }
  const readsIterators = (isOurs || prepare) && !form.takesIterator;
  const args = given.map((arg) => (readsIterators && isIterator(arg) ? readList(name, 'items', arg) : arg));
  const draw = prepare && isQuick ? prepare(rng, ...(args as never[])) : callOf(methods, name, args);
  if (isOurs && target.length > 0) checkFillable(rng, target, name, form, args, draw);
  const { length } = target;
  if (range) for (let i = 0; i < length; i++) target[i] = roundWithin(draw() as number, range[0], range[1]);
  else for (let i = 0; i < length; i++) target[i] = draw();
}

const isIterator = (value: unknown): value is Iterable<unknown> =>
  isIterable(value) && typeof (value as Partial<Iterator<unknown>>).next === 'function';

/** Short calls are spelt out, because an engine can inline those, and not a bound or a spread one. */
function callOf(rng: Record<string, Method>, name: string, args: unknown[]): () => unknown {
  const [first, second] = args;
  if (args.length === 0) return () => rng[name]();
  if (args.length === 1) return () => rng[name](first);
  return args.length === 2 ? () => rng[name](first, second) : () => rng[name](...args);
}
