// The function with its properties: all that `require` and a script tag give.

import alea from './lib/alea';
import tychei from './lib/tychei';
import xor128 from './lib/xor128';
import xor4096 from './lib/xor4096';
import xorshift7 from './lib/xorshift7';
import xorwow from './lib/xorwow';
import { seedArc4 } from './seed-arc4';
import type { Algorithm, Callback, Options, PRNG, State, StatefulPRNG } from './types';

/** The interface of David Bau's seedrandom 3.0.5. */
interface seedrandom {
  /**
   * An ARC4 generator. With no seed it takes a fresh one. `true` for the options means `{ entropy: true }`.
   *
   * @example
   * import seedrandom from 'seedwright/seedrandom';
   * seedrandom('hello.')(); // => 0.9282578795792454
   */
  <Given extends Options>(
    seed?: string,
    options?: Given | boolean,
  ): Given extends { pass: Callback<infer Result> }
    ? Result
    : Given extends { state: true | State.Arc4 }
      ? StatefulPRNG<State.Arc4>
      : PRNG;
  /** The same, with a callback that stands in for the option `pass`. */
  <Given extends Options, Result>(
    seed: string | undefined,
    options: Given | boolean | undefined,
    callback: Callback<Result>,
  ): Given extends { pass: Callback<infer Passed> } ? Passed : Result;

  alea: Algorithm<State.Alea>;
  xor128: Algorithm<State.Xor128>;
  xorwow: Algorithm<State.Xorwow>;
  xorshift7: Algorithm<State.Xorshift7>;
  xor4096: Algorithm<State.Xor4096>;
  tychei: Algorithm<State.Tychei>;
}

/** Seeds ARC4, and holds the six other algorithms. */
const seedrandom = /* @__PURE__ */ Object.assign(seedArc4, {
  alea,
  xor128,
  xorwow,
  xorshift7,
  xor4096,
  tychei,
}) as seedrandom;

export default seedrandom;
