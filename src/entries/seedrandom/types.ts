// These accept and give just what @types/seedrandom does, so that wrappers and fakes of it still compile.

/** A seeded generator. Its methods share one stream, and work detached. */
export interface PRNG {
  /** A float in [0, 1): of 53 bits from ARC4, and of 32 from the others. */
  (): number;
  /** A float of 53 bits in [0, 1). */
  double(): number;
  /** A signed integer of 32 bits. */
  int32(): number;
  /** A float of 32 bits in [0, 1). */
  quick(): number;
}

/** A generator that was made with the option `state`. */
export interface StatefulPRNG<Saved> extends PRNG {
  /** A copy of the state, as plain data. Pass it as the option `state` to go on from here. */
  state(): Saved;
}

/** What `state()` gives, for each algorithm. */
export declare namespace State {
  /** Two places in a permutation of the 256 bytes. */
  type Arc4 = { i: number; j: number; S: number[] };
  /** A carry and three fractions. */
  type Alea = { c: number; s0: number; s1: number; s2: number };
  /** Four words. */
  type Xor128 = { x: number; y: number; z: number; w: number };
  /** Five words and a counter. */
  type Xorwow = { x: number; y: number; z: number; w: number; v: number; d: number };
  /** A ring of eight words, and a place in it. */
  type Xorshift7 = { x: number[]; i: number };
  /** A place in a ring of 128 words, and a counter. */
  type Xor4096 = { i: number; w: number; X: number[] };
  /** Four words. */
  type Tychei = { a: number; b: number; c: number; d: number };
}

/** Seeds one of the six algorithms beside ARC4. */
export interface Algorithm<Saved> {
  /** A generator that keeps its state to itself. */
  (seed?: string, options?: { state?: false }): PRNG;
  /** A generator that has `state()`. Given a state, it goes on from there. */
  (seed?: string, options?: { state: Saved | true }): StatefulPRNG<Saved>;
}

/** Gets the generator, a seed of at most 256 characters that makes it again, and the options `global` and `state`. */
export type Callback<Result> = (
  prng: PRNG,
  seed: string,
  isGlobal: boolean,
  state: boolean | State.Arc4 | undefined,
) => Result;

/** The options of `seedrandom`. */
export interface Options {
  /** Replaces `Math.random`, and gives the seed. It is the default for `Math.seedrandom(seed)`. */
  global?: boolean;
  /** Adds the method `state()`. Given a state, the generator goes on from there. */
  state?: boolean | State.Arc4;
  /** Mixes the seed with all earlier ones and with chance, so that the numbers differ at each run. */
  entropy?: boolean;
  /** Takes the place of `global` and `state`: `seedrandom` only calls it, and gives its result. */
  pass?: Callback<unknown>;
}
