// Tries names from a chain until one passes every rule.

import type { BaseSource } from '../../sources/base-source';
import { countTry } from '../../sources/stuck';
import { isPaired, pairsIn } from './brackets';
import { Chain } from './chain';
import { Habits } from './habits';

/** A few milliseconds' work. */
const TRIES = 5000;

/** The likeliest names are the first to be used up, so each failed try makes the chain back off more readily. */
const FIRST_DARING = 0.5;
const MORE_DARING = 0.25;
const MOST_DARING = 16;

/** So does each name given: by 1 for this many names to an example. That keeps late names about as cheap as early ones. */
const NAMES_TO_DARE = 20;

/** How many letters longer than the longest example a name may be, unless `min` asks for more. */
const OVERHANG = 2;

export interface NameRules {
  readonly order: number;
  readonly min: number;
  readonly max: number;
  readonly reject: ((name: string) => unknown) | undefined;
}

/** Names that differ only in case count as one. */
export const keyOfName = (name: string) => name.toLowerCase();

/** A source that gives one word for ever is then at fault, and not the examples. */
function refuseIfStuck(source: BaseSource): void {
  const word = source.next();
  for (let tries = 0; source.next() === word;) tries = countTry(tries);
}

export class Inventor {
  private readonly chain: Chain;
  private readonly habits: Habits;
  private readonly examples: Set<string>;
  private readonly brackets: string[];
  private readonly max: number;

  constructor(
    examples: readonly string[],
    readonly rules: NameRules,
  ) {
    this.chain = new Chain(examples, rules.order);
    this.habits = new Habits(this.chain);
    this.examples = new Set(examples.map(keyOfName));
    this.brackets = pairsIn(examples);
    this.max = Math.min(rules.max, Math.max(this.habits.longest, rules.min) + OVERHANG);
  }

  /** @param given Holds the keys of the names that may not come again. */
  invent(method: string, source: BaseSource, given: ReadonlyMap<string, unknown> | null): string {
    const { min, reject } = this.rules;
    const firstDaring = FIRST_DARING + (given?.size ?? 0) / (NAMES_TO_DARE * this.examples.size);
    let repeated = 0;
    let rejected = 0;
    for (let tries = 0; tries < TRIES; tries++) {
      const daring = Math.min(firstDaring + tries * MORE_DARING, MOST_DARING);
      const spelling = this.chain.spell(source, this.max, daring);
      if (spelling === null || spelling.length - 2 < min || !this.habits.allow(spelling)) continue;
      let name = '';
      for (const letter of spelling) name += this.chain.letters[letter];
      if (this.brackets.length > 0 && !isPaired(name, this.brackets)) continue;
      const key = keyOfName(name);
      if (this.examples.has(key)) continue;
      if (given?.has(key)) repeated++;
      else if (reject?.(name)) rejected++;
      else return name;
    }
    refuseIfStuck(source);
    throw new RangeError(`${method}: found no new name. ${this.advice(repeated, rejected)}`);
  }

  private advice(repeated: number, rejected: number): string {
    const widen = `more examples, or widen min (${this.rules.min}) and max (${this.rules.max})`;
    if (rejected > repeated) return `reject refused all that were new: let it accept more, or give ${widen}`;
    const { longest } = this.habits;
    if (longest === 1) return 'Each example is one character, so no new name can be spelt: pick among them with choose';
    if (longest < this.rules.min) return `The longest example has ${longest} characters: lower min (${this.rules.min})`;
    if (repeated > 0) return `Those that these examples allow have been given: set unique to false, or give ${widen}`;
    return `Give ${widen}`;
  }
}
