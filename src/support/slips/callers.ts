// What the language passes to a callback, told from a slip by its shape. Where both could be meant, the likelier wins.

import { kindOf } from './kinds';

/** For each method and number of arguments, the highest index that a loop could pass it next. */
const nextIndex = /* @__PURE__ */ new Map<string, number>();

/** Text after the arguments of these is likely to be labels, as for `fork`, or the name of a slot. */
const TEXT_IS_A_LABEL = /reseed|clone|copy|uuid|shuffle|save/;

/** `map`, `forEach` and their kin pass a value, its key and the collection. They come last, since `bind` may put others first. */
function endsInMember(args: unknown[]): boolean {
  const [value, key, collection] = args.slice(-3);
  if (!collection || typeof collection !== 'object') return false;
  const { has } = collection as Partial<Set<unknown>>;
  if (typeof has === 'function') return has.call(collection, key);
  const isKey = typeof key === 'number' || typeof key === 'string';
  return isKey && Object.is((collection as Record<string, unknown>)[key], value);
}

/** Before the index, `Array.from({ length })` passes nothing, and `repeat` a generator. */
function endsInBareIndex(args: unknown[]): boolean {
  const [value, index] = args.slice(-2);
  return Number.isInteger(index) && (value === undefined || '_stream' in Object(value));
}

/** The loops that one call is enough to tell. */
export const isFromLoop = (args: unknown[]) => endsInMember(args) || endsInBareIndex(args);

/** `Array.from` passes a value and its index. A loop starts at 0 and skips none, which tells it from `choose(items, 3)`. */
function isCounting(method: string, args: unknown[]): boolean {
  const [, index] = args.slice(-2) as number[];
  const loop = method + args.length;
  const next = nextIndex.get(loop) ?? 0;
  if (!Number.isInteger(index) || index < 0 || index > next) return false;
  // Lower indices stay allowed, since loops may nest or take turns.
  if (index === next) nextIndex.set(loop, next + 1);
  return true;
}

/** `replace` passes the match, its groups, its offset and the text, and last any named groups. */
function isFromReplace(args: unknown[]): boolean {
  const end = args.length - (kindOf(args[args.length - 1]) === 'options' ? 3 : 2);
  const [offset, text] = args.slice(end) as [number, unknown];
  if (typeof text !== 'string' || !Number.isInteger(offset)) return false;
  return args.slice(0, end).some((match) => typeof match === 'string' && text.startsWith(match, offset));
}

/** `sort` passes two items, a promise two functions, and `JSON` a key, its value and, in newer engines, a context. */
function isPair(method: string, args: unknown[], count: number): boolean {
  const [first, second, ...rest] = args.slice(count);
  const kind = kindOf(first);
  const hasContext = kind === 'string' && rest.length === 1 && isContext(rest[0]);
  if (args.length !== count + 2) return hasContext;
  // No slip gives `randomSign` two arguments, and only `JSON.stringify` starts with an empty key.
  if (method === 'randomSign' || first === '') return true;
  // As in `choose('rock', 'paper', 'scissors')`.
  if (method === 'choose' && kind === kindOf(args[0])) return false;
  if (couldBeBound(first) && couldBeBound(second) && typeof first === typeof second) return false;
  return kind === 'string' ? !TEXT_IS_A_LABEL.test(method) : kind === kindOf(second);
}

/** A form's field gives a number as text. */
const couldBeBound = (value: unknown) => /^(number|bigint|string)$/.test(typeof value) && !Number.isNaN(Number(value));

const isContext = (value: unknown) =>
  kindOf(value) === 'options' && Object.keys(value!).every((key) => key === 'source');

/** As an event process passes to its `onEvent`. */
const isOwnEvent = (value: unknown) => ['count', 'delay', 'time'].every((key) => key in Object(value));

/** The counting comes first, so that it sees every index. */
export const isFromAnyLoop = (method: string, args: unknown[]) => isCounting(method, args) || endsInMember(args);

/** Whether the arguments beyond the `count` that a method reads are those of a callback. */
export function isFromCaller(method: string, args: unknown[], count: number): boolean {
  if (isFromAnyLoop(method, args) || endsInBareIndex(args)) return true;
  return isFromReplace(args) || isPair(method, args, count) || isOwnEvent(args[count]);
}
