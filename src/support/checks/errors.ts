/** Asked before a bigint is turned into text, which takes minutes for a huge one. */
export function fitsInBits(value: bigint, bits: number): boolean {
  return BigInt.asIntN(bits + 1, value) === value;
}

/** A value as an error message shows it: short, and without running any of the value's own code. */
export function describe(value: unknown): string {
  if (typeof value === 'string') {
    // A secret seed may have been passed in the wrong place.
    const text = value.slice(0, 124).replace(/[\da-f]{64,}/gi, '...');
    return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}...` : text);
  }
  if (typeof value === 'bigint') return fitsInBits(value, 200) ? `${value}n` : 'a very large bigint';
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return `an array of ${value.length}`;
  return typeof value === 'object' && value ? 'an object' : String(value);
}

function mustBe(method: string, parameter: string, allowed: string, value: unknown): string {
  return `${method}: ${parameter} must be ${allowed}, got ${describe(value)}`;
}

/** Refuses an argument of the wrong type. */
export function refuseType(method: string, parameter: string, allowed: string, value: unknown): never {
  throw new TypeError(mustBe(method, parameter, allowed, value));
}

/** Refuses an argument of the right type. */
export function refuseValue(method: string, parameter: string, allowed: string, value: unknown): never {
  throw new RangeError(mustBe(method, parameter, allowed, value));
}

/** Refuses a number for its value, and anything else for its type. */
export function refuse(method: string, parameter: string, allowed: string, value: unknown): never {
  return (typeof value === 'number' ? refuseValue : refuseType)(method, parameter, allowed, value);
}

/** Refuses text for its value, and anything else for its type. */
export function refuseName(method: string, parameter: string, allowed: string, value: unknown): never {
  return (typeof value === 'string' ? refuseValue : refuseType)(method, parameter, allowed, value);
}

/** Gives a helper method's `this`, which is missing if the method was taken off its helper. */
export function attached<T extends { _kind: string }>(helper: T): T {
  return helper?._kind === undefined ? refuseDetached() : helper;
}

export function refuseDetached(): never {
  throw new TypeError(
    'A method was called without its generator or helper: wrap it, as in (list) => rng.choose(list), or use rng.asFunction()',
  );
}
