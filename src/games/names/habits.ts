// What a chain that sees only a few letters cannot: whether a whole name keeps the habits of the examples.

import type { Chain } from './chain';
import type { LetterKind } from './letters';

export class Habits {
  /** The number of letters in the longest example. */
  readonly longest: number = 0;
  private readonly mostBreaks: number = 0;
  private readonly clusters = new Set<number>();
  private readonly echoes = new Set<number>();

  constructor(private readonly chain: Chain) {
    for (const spelling of chain.spellings) {
      this.longest = Math.max(this.longest, spelling.length - 2);
      this.mostBreaks = Math.max(this.mostBreaks, this.breaksIn(spelling));
      for (let i = 2; i < spelling.length; i++) {
        if (this.endsCluster(spelling, i)) this.clusters.add(this.codeOf(spelling, i - 2, i));
        if (endsEcho(spelling, i)) this.echoes.add(this.codeOf(spelling, i - 1, i));
      }
    }
  }

  /** Whether a name has no more breaks than an example has, and only such clusters and echoes as they have. */
  allow(spelling: number[]): boolean {
    for (let i = 2; i < spelling.length; i++) {
      if (this.endsCluster(spelling, i) && !this.clusters.has(this.codeOf(spelling, i - 2, i))) return false;
      if (endsEcho(spelling, i) && !this.echoes.has(this.codeOf(spelling, i - 1, i))) return false;
    }
    return this.breaksIn(spelling) <= this.mostBreaks;
  }

  private breaksIn(spelling: number[]): number {
    let breaks = 0;
    for (const letter of spelling) if (this.chain.kinds[letter] === 'break') breaks++;
    return breaks;
  }

  /** Three vowels in a row, three of consonants and breaks, or a word of one letter. */
  private endsCluster(spelling: number[], end: number): boolean {
    const { kinds } = this.chain;
    const first = kinds[spelling[end - 2]];
    const second = kinds[spelling[end - 1]];
    const third = kinds[spelling[end]];
    if (first === 'break' && third === 'break') return true;
    if (first === 'vowel') return second === 'vowel' && third === 'vowel';
    return isHard(first) && isHard(second) && isHard(third);
  }

  private codeOf(spelling: number[], start: number, end: number): number {
    let code = 0;
    for (let i = start; i <= end; i++) code = code * this.chain.letters.length + spelling[i];
    return code;
  }
}

const isHard = (kind: LetterKind) => kind === 'consonant' || kind === 'break';

/** Two letters that came among the few before them, as in "anan" or "lll". */
function endsEcho(spelling: number[], end: number): boolean {
  for (let earlier = Math.max(1, end - 4); earlier < end; earlier++) {
    if (spelling[earlier] === spelling[end] && spelling[earlier - 1] === spelling[end - 1]) return true;
  }
  return false;
}
