// Refusing at compile time what would be refused at run time, where types can tell.

/**
 * `unknown`, unless `Found` holds `'fault'`: then a type that nothing has, named by the message.
 *
 * A plain conditional type would also refuse generic code, whose types are not known yet. For those TypeScript goes by
 * the constraint of the index, and the detour through `infer` makes that constraint `'ok'`.
 */
export type Unless<Found, Message extends string> = { ok: unknown; fault: { [Key in Message]: never } }[Verdict<
  Hidden<{ checked: true } & ('fault' extends Found ? { fault: true } : unknown)>
>];

type Hidden<Result> = [Result] extends [infer Same extends { checked: true }] ? Same : never;

type Verdict<Result> = Result extends { fault: true } ? 'fault' : 'ok';

type AnyFunction = (...args: never) => unknown;

/** A part, or a function, which needs no saving. */
type PartLike =
  | AnyFunction
  | { save: unknown; restore: unknown }
  | { next: unknown }
  | { at: AnyFunction; fill: AnyFunction; length?: never }
  | { within: unknown };

/** Types may be recursive, so they are followed five levels down. One that says nothing, such as `unknown`, passes. */
type IsOpen<T, Depth extends unknown[]> = Depth['length'] extends 5 ? true : unknown extends T ? true : false;

/** Whether every type that `T` may be is at fault. A union with one that is not may be used rightly. */
type IfAll<Verdicts> = [Verdicts] extends [never] ? never : [Verdicts] extends ['fault'] ? 'fault' : never;

/** `'fault'` if some field that is always there is a fault. */
type AnyField<Faults> = 'fault' extends Faults[keyof Faults] ? 'fault' : 'ok';

type JsonFault<T, Depth extends unknown[] = []> =
  IsOpen<T, Depth> extends true ? never : IfAll<JsonVerdict<T, [...Depth, 0]>>;

type JsonVerdict<T, Depth extends unknown[]> = T extends string | number | boolean | null | undefined
  ? 'ok'
  : T extends AnyFunction | bigint | symbol
    ? 'fault'
    : T extends readonly (infer Element)[]
      ? AnyField<{ element: JsonFault<Element, Depth> }>
      : AnyField<{ [Key in keyof T]: JsonFault<T[Key] | (object extends Pick<T, Key> ? null : never), Depth> }>;

type PartFault<T, Depth extends unknown[] = []> =
  IsOpen<T, Depth> extends true ? never : IfAll<PartVerdict<T, [...Depth, 0]>>;

type PartVerdict<T, Depth extends unknown[]> = T extends string | number | boolean | bigint | symbol | null | undefined
  ? 'fault'
  : T extends PartLike
    ? 'ok'
    : T extends readonly (infer Element)[]
      ? AnyField<{ element: PartFault<Element, Depth> }>
      : T extends Iterable<unknown> | PromiseLike<unknown>
        ? 'fault'
        : T extends Record<string, unknown>
          ? AnyField<{ [Key in keyof T]: object extends Pick<T, Key> ? never : PartFault<T[Key], Depth> }>
          : 'ok'; // An interface or a class, whose instance may have `save` and `restore` too.

/** Refuses a type that is sure not to be plain JSON data, such as a class with methods. */
export type OnlyJson<T> = Unless<JsonFault<T>, 'must be plain JSON data, with no methods'>;

/** Refuses a result of `keep`'s `build` that shows plain data where parts should be. */
export type OnlyParts<T> = Unless<PartFault<T>, 'must hold only parts: wrap plain data in saveable(...)'>;
