// A Markov chain over the letters of some examples, which backs off to shorter contexts.
//
// At each step it takes the longest context that the examples have, and leaves it for a shorter one with a chance that is
// greater the less evidence there is (Witten and Bell, "The zero-frequency problem", 1991). It never goes below one letter, so
// every two neighbours in a name are neighbours in an example. Only after a sign does it fall back on the place in the name.

import { TWO_32 } from '../../support/math/binary';
import type { BaseSource } from '../../sources/base-source';
import { kindOf, lettersOf, type LetterKind } from './letters';

/** Stands before a name and after it. Letters are numbered from 1. */
export const EDGE = 0;

/** What followed one context in the examples. */
class Context {
  /** Each as often as it followed. */
  readonly followers: number[] = [];
  readonly different = new Set<number>();
  /** By the letter that goes before this context. */
  readonly longer = new Map<number, Context>();

  /** @param reluctance Divides the odds of backing off from it. */
  constructor(
    readonly shorter: Context | null,
    readonly reluctance: number,
  ) {}

  add(follower: number): void {
    this.followers.push(follower);
    this.different.add(follower);
  }
}

/** Two letters hold most of what makes a name sound right, so they are given up less readily than more. */
const reluctanceOf = (length: number) => (length === 2 ? 4 : 1);

export class Chain {
  /** The text and the kind of each letter, by its number. */
  readonly letters = [''];
  readonly kinds: LetterKind[] = ['break'];
  /** The examples as letters' numbers, between two edges. */
  readonly spellings: number[][];
  private readonly root = new Context(null, 1);
  /** What followed any sign, by its place in the name. */
  private readonly afterSigns: Context[] = [];

  constructor(
    examples: readonly string[],
    private readonly order: number,
  ) {
    const numbers = new Map<string, number>();
    const numberOf = (letter: string) => {
      if (!numbers.has(letter)) {
        numbers.set(letter, this.letters.length);
        this.letters.push(letter);
        this.kinds.push(kindOf(letter));
      }
      return numbers.get(letter)!;
    };
    this.spellings = examples.map((example) => [EDGE, ...lettersOf(example).map(numberOf), EDGE]);
    for (const spelling of this.spellings) {
      for (let place = 1; place < spelling.length; place++) this.learn(spelling, place);
    }
  }

  /**
   * Spells a name between two edges, or gives null once it has more than `max` letters.
   *
   * @param daring Scales the odds of backing off.
   */
  spell(source: BaseSource, max: number, daring: number): number[] | null {
    const spelling = [EDGE];
    while (spelling.length <= max + 1) {
      const { followers } = this.contextAfter(spelling, source, daring);
      const letter = followers.length === 1 ? followers[0] : followers[source.below(followers.length)];
      spelling.push(letter);
      if (letter === EDGE) return spelling;
    }
    return null;
  }

  private learn(spelling: number[], place: number): void {
    let context = this.root;
    for (let length = 1; length <= Math.min(this.order, place); length++) {
      const before = spelling[place - length];
      if (!context.longer.has(before)) {
        context.longer.set(before, new Context(length > 1 ? context : null, reluctanceOf(length)));
      }
      context = context.longer.get(before)!;
      context.add(spelling[place]);
    }
    if (this.kinds[spelling[place - 1]] !== 'sign') return;
    this.afterSigns[place] ??= new Context(null, 1);
    this.afterSigns[place].add(spelling[place]);
  }

  private contextAfter(spelling: number[], source: BaseSource, daring: number): Context {
    const place = spelling.length;
    let context = this.root;
    for (let i = place - 1; i >= 0; i--) {
      const longer = context.longer.get(spelling[i]);
      if (longer === undefined) break;
      context = longer;
    }
    const byPlace = this.kinds[spelling[place - 1]] === 'sign' ? this.afterSigns[place] : undefined;
    for (;;) {
      const shorter = context.shorter ?? byPlace;
      if (shorter === undefined || context === byPlace) return context;
      const doubt = daring * context.different.size;
      const evidence = context.reluctance * context.followers.length;
      if ((source.next() >>> 0) * (evidence + doubt) < evidence * TWO_32) return context;
      context = shorter;
    }
  }
}
