// Saves for a function that hides its state: it is made again, and wound on to where it was.

import type { FloatAlgorithm, Key, SaveableForeignSource } from '../../sources/source';
import { nextWord, wordsOfKey } from '../../sources/xoshiro-step';
import { warnOnce } from '../../support/checks/warnings';
import { TWO_32 } from '../../support/math/binary';
import { Tape, tapeFinder, type FindTape, type Make } from './tape';

/** Winding on through this many takes from seconds to half a minute. */
const MAX_COUNT = 1e9;
const WARNING_COUNT = 1e8;

/** In a state, in place of the count, before a fork's four words. */
const FORK = -1;

/** In a state, before the seed. It is there because `restore` may bring a save of another seed. */
const NUMBER = 0;
const TEXT = 1;

function codesOf(seed: string | number): number[] {
  return typeof seed === 'number' ? [NUMBER, seed] : [TEXT, ...seed.split('').map((unit) => unit.charCodeAt(0))];
}

function seedOf([kind, ...codes]: number[]): string | number | undefined {
  if (kind === NUMBER && codes.length === 1) return codes[0];
  const isText = kind === TEXT && codes.every((code) => code === (code & 0xffff));
  return isText ? codes.map((code) => String.fromCharCode(code)).join('') : undefined;
}

/** The float that checks a count: the last one given, or at the start the first to come. */
const checkIndexOf = (count: number) => Math.max(count - 1, 0);

function refuseState(cause: string): never {
  throw new RangeError(`replayable: ${cause}`);
}

/** A place in the floats of a seed, or else a fork. A run's reseeded copy restores the one into the other. */
class Replay implements SaveableForeignSource {
  private seed: string | number = 0;
  private count = 0;
  private words: Int32Array | null = null;
  /** Not enumerable, so that a comparison passes it over, and a deep copy finds its own. */
  declare private readonly tape?: Tape;

  constructor(private readonly findTape: FindTape) {}

  startAt(tape: Tape, count: number): this {
    Object.defineProperty(this, 'tape', { value: tape, writable: true });
    this.seed = tape.seed;
    this.count = count;
    this.words = null;
    return this;
  }

  startFork(key: readonly number[]): this {
    this.words = wordsOfKey(key);
    return this;
  }

  random(): number {
    const { words, tape, count } = this;
    if (words) return (nextWord(words) >>> 0) / TWO_32;
    // Another generator on the same tape may have left this one behind.
    if (!tape?.reaches(count)) this.startAt(this.findTape(this.seed, count), count);
    const u = this.tape!.at(count);
    this.count = count + 1;
    return u;
  }

  getState(): number[] {
    const { words, seed, count } = this;
    if (words) return [FORK, ...Array.from(words, (word) => word >>> 0)];
    if (count > WARNING_COUNT) {
      warnOnce(
        'replayable',
        'replayable has given 100 million floats, and a save past 1,000 million will not load. Reseed, or draw from forks.',
      );
    }
    const index = checkIndexOf(count);
    return [count, this.findTape(seed, index, this.tape).at(index), ...codesOf(seed)];
  }

  setState([count, ...rest]: number[]): void {
    if (count === FORK && rest.length === 4 && rest.some(Boolean) && rest.every((word) => word === word >>> 0)) {
      this.startFork(rest);
      return;
    }
    const [check, ...codes] = rest;
    const seed = seedOf(codes);
    if (seed === undefined || !Number.isInteger(count) || count < 0) refuseState('the state is damaged');
    const index = checkIndexOf(count);
    const tape = this.findTape(seed, index, this.tape);
    // A game that has got so far can still roll back.
    if (count > Math.max(MAX_COUNT, tape.length)) refuseState(`a save may count 1,000 million floats, got ${count}`);
    if (tape.at(index) !== check) refuseState('the function gives other floats than it did when this was saved');
    this.startAt(tape, count);
  }
}

/**
 * A float algorithm made of any seeded function, which keeps its numbers and gains saves, rollback and forks.
 *
 * A save holds how many floats the function has given, the last of them as a check, and the seed. A load makes the
 * function again and winds it on, which takes as long as those draws did. It refuses a save if the function has changed,
 * or if the count is above 1,000 million. Saving warns from 100 million on.
 *
 * The last 4,096 floats are kept, so going back that far costs no winding. A `copy` shares them. Of the two, one that falls
 * further behind winds on from the start at its next draw.
 *
 * Forks never call `make`. Each of their floats is a word of xoshiro128, and their saves load with the same `source`.
 * A fork's `seed` that you pass as a seed does go to `make`, so to start a fork over, fork again.
 *
 * @param name Names the algorithm in snapshots.
 * @param make Gets the seed as it was given, but a `Date`, a bigint or a made-up seed as text. Each function that it gives
 * must have a state of its own, and follow from the seed alone.
 * @example
 * const minstd = replayable('minstd', (seed: number) => () => (seed = (seed * 48271) % 2147483647) / 2147483647);
 * const saved = new Generator(1, { source: minstd }).skip(9999).save();
 * Generator.from(saved, { source: minstd }).random(); // => 399268537 / 2147483647
 */
export function replayable<Seed extends string | number = string>(
  name: string,
  make: (seed: Seed) => () => number,
): FloatAlgorithm {
  if (typeof make !== 'function') throw new TypeError('replayable: make must be a function, after the name');
  const findTape = tapeFinder(make as Make);
  let lastSeed = '';
  let lastStart = '';
  return {
    name,
    create(seed) {
      const tape = new Tape(make as Make, seed);
      const start = String([tape.at(0), tape.at(1), tape.at(2)]);
      if (start === lastStart && String(seed) !== lastSeed) {
        warnOnce(name, `${name} gives the same floats for two seeds. Does it take only numbers, or only text?`);
      }
      lastSeed = String(seed);
      lastStart = start;
      return new Replay(findTape).startAt(tape, 0);
    },
    _createFork: (key: Key) => new Replay(findTape).startFork(key),
  };
}
