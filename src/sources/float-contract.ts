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

export function floatOf(algorithm: FloatAlgorithm, floats: SaveableForeignSource): number {
  const u: unknown = floats.random();
  return typeof u === 'number' && u >= 0 && u < 1 ? u : refuseFloat(algorithm, u);
}

function refuseFloat(algorithm: FloatAlgorithm, u: unknown): never {
  refuseAlgorithm(algorithm, `give numbers in [0, 1), got ${typeof u === 'number' ? u : typeof u}`);
}

function copyState(algorithm: FloatAlgorithm, state: unknown): number[] {
  const values = Array.isArray(state) || ArrayBuffer.isView(state) ? Array.from(state as number[]) : [];
  if (values.length === 0 || !values.every(Number.isFinite)) {
    refuseAlgorithm(algorithm, 'have a list of finite numbers as its state');
  }
  // Adding 0 turns -0 into 0, as JSON would.
  return values.map((value) => value + 0);
}

export function stateOf(algorithm: FloatAlgorithm, floats: SaveableForeignSource): number[] {
  return copyState(algorithm, floats.getState());
}

export function loadState(algorithm: FloatAlgorithm, floats: SaveableForeignSource, state: unknown): void {
  const values = copyState(algorithm, state);
  const { length } = values;
  floats.setState(values);
  // A wrapper seldom checks, and would go on from half a state.
  if (stateOf(algorithm, floats).length !== length) refuseAlgorithm(algorithm, 'be given a state of its own length');
}

/** Starts an algorithm. The first time, spare generators show whether saves, copies and forks would go wrong on it. */
export function startFloats(algorithm: FloatAlgorithm, seed: string | number): SaveableForeignSource {
  if (!tried.has(algorithm)) tryOut(algorithm, seed);
  if (typeof seed === 'string' && !triedOnText.has(algorithm) && HASH_IN_HEX.test(seed)) tryOutOnText(algorithm);
  return algorithm.create(seed);
}

const someFloats = (algorithm: FloatAlgorithm, floats: SaveableForeignSource) =>
  Array.from({ length: 5 }, () => floatOf(algorithm, floats)).join();

function tryOut(algorithm: FloatAlgorithm, seed: string | number): void {
  const { name } = algorithm;
  if (typeof name !== 'string' || !name || TAKEN_NAME.test(name)) refuseAlgorithm(algorithm, 'have a name of its own');
  const [first, second] = [algorithm.create(seed), algorithm.create(seed)];
  if (![first?.random, first?.getState, first?.setState].every((method) => typeof method === 'function')) {
    refuseAlgorithm(algorithm, 'create { random, getState, setState }');
  }
  if (someFloats(algorithm, first) !== someFloats(algorithm, second)) {
    refuseAlgorithm(algorithm, 'create a generator that shares nothing, and follows from the seed alone');
  }
  const state = stateOf(algorithm, first);
  const expected = someFloats(algorithm, first);
  loadState(algorithm, first, state);
  if (someFloats(algorithm, first) !== expected) refuseAlgorithm(algorithm, 'get and set its whole state');
  tried.add(algorithm);
}

function tryOutOnText(algorithm: FloatAlgorithm): void {
  const [first, second] = ['a', 'b'].map((letter) => someFloats(algorithm, algorithm.create(letter.repeat(32))));
  if (first === second) refuseAlgorithm(algorithm, "tell texts apart, since a fork's seed is text");
  triedOnText.add(algorithm);
}
