import { GeneratorFields, attachedGenerator } from '../generator/generator-fields';
import type { List } from '../support/lists/list-types';
import { NameMaker, type NameOptions } from '../games/names/name-maker';
import { checkBase, mixIn, type GeneratorClass, type Mixed } from './mixin';

/** The method that {@link withNames} adds. */
export abstract class Names extends GeneratorFields {
  /**
   * Invents names like the examples. Fifty examples are enough for a thousand names.
   *
   * A file's lines can go in as they are, with `text.split('\n')`: blank lines, padding, order and repeats do not
   * count. An example may have 200 characters.
   *
   * No name is one of the examples, brackets come in pairs, and names that differ only in case count as one. A name is
   * at most two characters longer than the longest example or `min`, and gets 5,000 tries.
   *
   * In `reject`, leave the `g` flag off a regular expression. A new `reject` changes only those names of `at` that it
   * refuses.
   *
   * Most Chinese and Korean surnames are one character, from which nothing new can be spelt: pick those with `choose`.
   * Thai and its kin can give broken syllables.
   *
   * @example
   * rng.names(['Ashford', 'Barton', 'Marston', 'Harlow', 'Stanford', 'Norton']).next();
   */
  names(examples: List<string>, options?: NameOptions): NameMaker {
    return new NameMaker(attachedGenerator(this), examples, options);
  }
}

/**
 * Adds invented names to a generator class.
 *
 * @example
 * class Rng extends withNames(CoreGenerator) {}
 * new Rng('seed').names(['Ashford', 'Barton', 'Marston', 'Harlow', 'Stanford', 'Norton']).next();
 */
export function withNames<Base extends GeneratorClass>(Base: Base): Mixed<Base, Names> {
  checkBase('withNames', Base);
  return mixIn(Base, Names);
}
