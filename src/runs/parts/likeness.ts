// Whether two parts were made from the same items and code. A content hash cannot tell: it knows an item by its key, and
// a function not at all.

import { isRecord } from '../../support/checks/arguments';
import { ifFunction } from '../../generator/numbers/curve';
import type { Helper } from '../../saving/helper';
import { isContainer, storedIn } from '../../saving/json-copy';
import type { Part } from './find-parts';

type IsAlike = (a: unknown, b: unknown) => boolean;

/** Arrays and plain objects are compared by what they hold, and all else that is not the same by `isAlike`. */
function holdsTheSame(first: unknown, second: unknown, isAlike: IsAlike): boolean {
  const pairs = [[first, second]];
  const compared = new Set<object>();
  for (const [a, b] of pairs) {
    if (Object.is(a, b)) continue;
    if (!isContainer(a) || !isContainer(b)) {
      if (isAlike(a, b)) continue;
      return false;
    }
    if (compared.has(a)) continue;
    compared.add(a);
    const keys = Object.keys(a);
    if (keys.length !== Object.keys(b).length) return false;
    for (const key of keys) pairs.push([storedIn(a, key), storedIn(b, key)]);
  }
  return true;
}

function givenTo({ kind, object }: Part): unknown {
  // The fields of an own part are state, which it saves.
  if (kind === 'own') return object.constructor;
  if (typeof object === 'function') return object;
  return (object as Helper)._given?.();
}

const curveFunctionOf = ({ rng }: Part) => ifFunction(rng?._curve);

/** For parts of equal content. Functions and instances may hold anything, so they must be the very same. */
export function isSurelyAlike(a: Part, b: Part): boolean {
  return (
    a.kind !== 'own' && curveFunctionOf(a) === curveFunctionOf(b) && holdsTheSame(givenTo(a), givenTo(b), () => false)
  );
}

function isSameCode(a: unknown, b: unknown): boolean {
  if (typeof a === 'function' && typeof b === 'function') return String(a) === String(b);
  return isRecord(a) && isRecord(b) && a.constructor === b.constructor;
}

/** For parts of equal content. Functions of one text, and instances of one class, get the benefit of the doubt. */
export function mayBeAlike(a: Part, b: Part): boolean {
  return holdsTheSame(givenTo(a), givenTo(b), isSameCode);
}
