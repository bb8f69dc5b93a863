// The call `seedrandom(seed, options, callback)`.

import { TWO_32 } from '../../support/math/binary';
import { Arc4, foldInto } from './algorithms/arc4';
import { addToPool, freshSeed, withEntropy } from './entropy';
import { seedText, textOfBytes } from './seed-text';
import type { Callback, Options, PRNG, State } from './types';

// eslint-disable-next-line no-restricted-syntax -- Only to tell `Math.seedrandom(seed)`, and to replace `random`.
const HOST: { random(): number } = Math;

function readOptions(given: unknown): Options {
  // eslint-disable-next-line eqeqeq -- seedrandom takes 1 for true.
  if (given == true) return { entropy: true };
  return given || {};
}

function prngOf(arc4: Arc4): PRNG {
  const prng = () => arc4.random();
  prng.int32 = () => arc4.bytes(4);
  prng.quick = () => (arc4.bytes(4) >>> 0) / TWO_32;
  prng.double = prng;
  return prng;
}

function addState(prng: PRNG, arc4: Arc4, { i, j, S }: Partial<State.Arc4>): void {
  if (S) {
    Object.assign(arc4, { i, j });
    arc4.box.set(S);
  }
  Object.assign(prng, { state: (): State.Arc4 => ({ i: arc4.i, j: arc4.j, S: arc4.appendBox([]) }) });
}

export function seedArc4(this: unknown, seed?: unknown, given?: unknown, callback?: Callback<unknown>): unknown {
  const options = readOptions(given);
  const wholeSeed = options.entropy ? withEntropy(seed) : (seed ?? freshSeed());
  const key = foldInto([], seedText(wholeSeed));
  const arc4 = new Arc4(key);
  addToPool(arc4.box);

  const prng = prngOf(arc4);
  const isGlobal = 'global' in options ? options.global! : this === HOST;
  const receiver = options.pass || callback;
  if (receiver) return receiver(prng, textOfBytes(key), isGlobal, options.state);

  if (options.state) addState(prng, arc4, options.state as Partial<State.Arc4>);
  if (!isGlobal) return prng;
  HOST.random = prng;
  return textOfBytes(key);
}
