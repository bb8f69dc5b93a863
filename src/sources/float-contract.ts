// Holds a float algorithm to its contract, for `Generator` and `MiniGenerator` alike.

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
  if (typeof seed === 'string' && !triedOnText.has(algorithm) && HASH_IN_HEX.test(seed)) tryOutOnText(algorithm, adapt);
  return adapt(algorithm.create(seed), algorithm.name);
}

const someFloats = (source: Adapter) => Array.from({ length: 5 }, () => source.float()).join();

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

function tryOutOnText(algorithm: FloatAlgorithm, adapt: Adapt<Adapter>): void {
  const floatsOf = (letter: string) => someFloats(adapt(algorithm.create(letter.repeat(32)), algorithm.name));
  if (floatsOf('a') === floatsOf('b')) refuseAlgorithm(algorithm, "tell texts apart, since a fork's seed is text");
  triedOnText.add(algorithm);
}
