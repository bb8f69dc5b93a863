// A user's function only goes forwards. A tape keeps its latest floats, so that going back a short way is no new start.

/** Starts a seeded function that gives floats in [0, 1). */
export type Make = (seed: string | number) => () => number;

/** A power of two, so that a mask finds a float's place. */
const KEPT_FLOATS = 4096;

/** `MiniGenerator` restores into a new source, and a copy is one too. They find their tape among these. */
const KEPT_TAPES = 8;

export class Tape {
  /** How many floats the function has given. */
  length = 0;
  private readonly latest = new Float64Array(KEPT_FLOATS);
  private readonly next: () => number;

  constructor(
    make: Make,
    readonly seed: string | number,
  ) {
    this.next = make(seed);
    if (typeof this.next !== 'function') {
      throw new TypeError('replayable: make must return a function that gives floats, such as () => prng.random()');
    }
    // So that a reactive proxy does not take it for state.
    Object.seal(this);
  }

  reaches(index: number): boolean {
    return index >= this.length - KEPT_FLOATS;
  }

  /** For an index that it reaches. */
  at(index: number): number {
    const { next, latest } = this;
    while (this.length <= index) {
      const u = next();
      // The list would turn text or a boolean into a number that looks right.
      latest[this.length++ & (KEPT_FLOATS - 1)] = typeof u === 'number' ? u : NaN;
    }
    return latest[index & (KEPT_FLOATS - 1)];
  }
}

/** Gives the tape of a seed that has least winding to do to reach a float: `own`, a recent one, or a new one. */
export type FindTape = (seed: string | number, index: number, own?: Tape) => Tape;

export function tapeFinder(make: Make): FindTape {
  let recent: Tape[] = [];
  return (seed, index, own) => {
    const usable = [own, ...recent].filter((tape): tape is Tape => tape?.seed === seed && tape.reaches(index));
    const best = usable.sort((a, b) => b.length - a.length)[0] ?? new Tape(make, seed);
    recent = [best, ...recent.filter((tape) => tape !== best)].slice(0, KEPT_TAPES);
    return best;
  };
}
