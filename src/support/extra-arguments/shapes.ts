// The few calls with an extra argument whose result looks right and is not, such as `choose(items, weights)`.
// They cannot throw, since a bound method may be a callback that is given anything. So they warn, and all others are silent.

import { isTextOrNumber } from '../checks/arguments';
import { endsInCollection, kindOf, soleExtra, warnOfIgnored, type Advice } from './passed';

const OWN_SEED = 'For other numbers, use fork(label) or new Generator(seed, options)';
const RANGE = 'For a range, use randomInt(min, max) or randomFloat(min, max)';

const isOptionsWith = (value: unknown, key: string) => kindOf(value) === 'options' && key in (value as object);

/** As `choose(items, weights)` and `sample(items, k, { weights })`. Options may follow the weights. */
export function noteWeights(method: string, args: unknown[], count: number, advice: string): void {
  const [weights, following] = args.slice(count);
  const areWeights = Array.isArray(weights) || ArrayBuffer.isView(weights) || isOptionsWith(weights, 'weights');
  const isLast = following === undefined || kindOf(following) === 'options';
  if (areWeights && isLast && !endsInCollection(args)) warnOfIgnored(method, count, weights, advice);
}

/** `shuffle(items, weights)` and `shuffle(items, 'seed')`. A number may be the index that `Array.from` passes. */
export function noteWeightsOrSeed(method: string, args: unknown[], weightsAdvice: string): void {
  noteWeights(method, args, 1, weightsAdvice);
  warnOfIgnored(method, 1, soleExtra(args, 1), { string: OWN_SEED });
}

/** A form's field gives a number as text. */
function areBounds(min: unknown, max: unknown): boolean {
  const couldBeNumber = typeof min === 'number' || typeof min === 'bigint' || typeof min === 'string';
  return couldBeNumber && typeof min === typeof max && Number(min) < Number(max);
}

/** `random(max)`, `random(min, max)`, `random(list)` and `random('seed')`. Only a callback gets three arguments. */
export function noteRandomArguments(first: unknown, second: unknown, third: unknown): void {
  if (third !== undefined) return;
  if (areBounds(first, second)) warnOfIgnored('random', 0, first, RANGE);
  if (second !== undefined) return;
  warnOfIgnored('random', 0, first, { number: RANGE, list: 'For an item, use choose(items)', string: OWN_SEED });
}

/** A step, values to leave out or options, after the bounds of an integer. */
export function noteThirdArgument(method: string, args: unknown[], advice: Advice): void {
  warnOfIgnored(method, 2, soleExtra(args, 2), advice);
}

/** `normal(mean, sd, min, max)`. */
export function noteNormalBounds(args: unknown[], advice: string): void {
  const [, , min, max] = args;
  if (args.length === 4 && areBounds(min, max)) warnOfIgnored('normal', 2, min, advice);
}

/** `clone(seed)`. */
export function noteCloneSeed(args: unknown[]): void {
  const seed = soleExtra(args, 0);
  if (isTextOrNumber(seed)) warnOfIgnored('clone', 0, seed, OWN_SEED);
}

/** `copy({ reseed })`, which only a run takes. */
export function noteCopyOptions(args: unknown[]): void {
  const options = soleExtra(args, 0);
  if (isOptionsWith(options, 'reseed')) warnOfIgnored('copy', 0, options, OWN_SEED);
}

/** `reseed(a, b)`. */
export function noteSecondSeed(args: unknown[]): void {
  warnOfIgnored('reseed', 1, soleExtra(args, 1), OWN_SEED);
}

/** A `Run` takes its options third, and a `Generator` second. A subclass may have a third argument of its own. */
export function noteMisplacedSource(options: unknown): void {
  if (!isOptionsWith(options, 'source')) return;
  warnOfIgnored('new Generator', 2, options, 'Write new Generator(seed, { source })');
}

/** `weightFront(3)` and its kin. */
export function noteStrength(method: string, args: unknown[]): void {
  warnOfIgnored(method, 0, soleExtra(args, 0), { number: 'For another curve, use weightPower(p) or weightCustom' });
}
