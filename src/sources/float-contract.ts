// Holds a float algorithm to its contract, for `Generator` and `MiniGenerator` alike.

import { warnOnce } from '../support/checks/warnings';
import type { FloatAlgorithm, SaveableForeignSource } from './source';

/** The snapshots of these are the library's own. */
const TAKEN_NAME = /^(mersenne-twister|mwc|lcg|xoshiro128|chacha20|foreign|words:.*)$/;

/** As a fork's seed is, and one that the library makes up. */
const HASH_IN_HEX = /^[\da-f]{32}$/;

const tried = /* @__PURE__ */ new WeakSet<FloatAlgorithm>();
const triedOnText = /* @__PURE__ */ new WeakSet<FloatAlgorithm>();

export function isFloatAlgorithm(value: unknown): value is FloatAlgorithm {
  return typeof value === 'object' && typeof (value as Partial<FloatAlgorithm> | null)?.create === 'function';
}

function refuseAlgorithm({ name }: FloatAlgorithm, rule: string): never {
  throw new RangeError(`The float algorithm ${name} must ${rule}`);
}

/** A class's own wrapper of one generator, which checks each float and state. */
interface Adapter {
  float(): number;
  getState(): number[];
  setState(state: number[]): void;
}

type Adapt<Made> = (floats: SaveableForeignSource, name: string) => Made;

/** Starts an algorithm. The first time, spare generators show whether saves, copies and forks would go wrong on it. */
export function startFloats<Made extends Adapter>(
  algorithm: FloatAlgorithm,
  seed: string | number,
  adapt: Adapt<Made>,
): Made {
  if (!tried.has(algorithm)) tryOut(algorithm, seed, adapt);
  const mayBeFork = typeof seed === 'string' && !algorithm._createFork;
  if (mayBeFork && !triedOnText.has(algorithm) && HASH_IN_HEX.test(seed)) {
    tryOutOnText(algorithm, adapt, "a fork's seed is text");
  }
  return adapt(algorithm.create(seed), algorithm.name);
}

const fiveFloats = (source: Adapter) => Array.from({ length: 5 }, () => source.float());

const someFloats = (source: Adapter) => fiveFloats(source).join();

function tryOut(algorithm: FloatAlgorithm, seed: string | number, adapt: Adapt<Adapter>): void {
  const { name } = algorithm;
  if (typeof name !== 'string' || !name || TAKEN_NAME.test(name)) refuseAlgorithm(algorithm, 'have a name of its own');
  const made = algorithm.create(seed);
  if (![made?.random, made?.getState, made?.setState].every((method) => typeof method === 'function')) {
    refuseAlgorithm(algorithm, 'create { random, getState, setState }');
  }
  const first = adapt(made, name);
  const second = adapt(algorithm.create(seed), name);
  if (someFloats(first) !== someFloats(second)) {
    refuseAlgorithm(algorithm, 'create a generator that shares nothing, and follows from the seed alone');
  }
  const state = first.getState();
  const expected = someFloats(first);
  first.setState(state);
  if (someFloats(first) !== expected) refuseAlgorithm(algorithm, 'get and set its whole state');
  tried.add(algorithm);
}

export function tryOutOnText(algorithm: FloatAlgorithm, adapt: Adapt<Adapter>, reason: string): void {
  const { name } = algorithm;
  const [a, b] = ['a', 'b'].map((letter) => fiveFloats(adapt(algorithm.create(letter.repeat(32)), name)));
  const agreeing = a.filter((u, i) => u === b[i]);
  if (agreeing.length === a.length) refuseAlgorithm(algorithm, `tell texts apart, since ${reason}`);
  if (agreeing.length > 0) {
    warnOnce(
      `${name} on text`,
      `${name} gives some of the same floats for any text of 32 digits, so its forks do too. Use replayable.`,
    );
  }
  triedOnText.add(algorithm);
}

/** For a generator that has just given 0. One that multiplies or shifts its state never leaves 0. */
export function noteZero(floats: SaveableForeignSource): void {
  const state = [...floats.getState()];
  const isStuck = Array.from({ length: 5 }, () => floats.random()).every((u) => u === 0);
  floats.setState(state);
  if (isStuck) warnOnce('stuck at 0', 'The float algorithm gives only 0 on this seed. Use another seed.');
}
