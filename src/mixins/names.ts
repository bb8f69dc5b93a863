import { GeneratorFields, attachedGenerator } from '../generator/generator-fields';
import type { List } from '../support/lists/list-types';
import { NameMaker, type NameOptions } from '../games/names/name-maker';
import { checkBase, mixIn, type GeneratorClass, type Mixed } from './mixin';

/** The method that {@link withNames} adds. */
export abstract class Names extends GeneratorFields {
  /**
   * Invents names like the examples. Fifty examples are enough for a thousand names.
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
