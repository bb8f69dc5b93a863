import { checkType, ownMembersOf } from '../support/checks/arguments';
import type { CoreGenerator, GeneratorOptions, SeedOrSource } from '../generator/core-generator';
import { libraryMethodOf, type FillForms } from '../generator/fill/fill-forms';

/** `CoreGenerator`, or a class built on it. */
export type GeneratorClass = new (seed?: SeedOrSource, options?: GeneratorOptions) => CoreGenerator;

/** The class `Base`, with its static members, whose instances also have `Methods`. */
export type Mixed<Base extends GeneratorClass, Methods> = Omit<Base, 'prototype'> &
  (new (...args: ConstructorParameters<Base>) => InstanceType<Base> & Methods);

/** @internal It also keeps webpack's minifier from inlining one mixin into another, which it turns into a syntax error. */
export function checkBase(method: string, Base: GeneratorClass): void {
  checkType(method, 'Base', Base, 'function');
}

/**
 * Subclasses `Base` with the methods of another class. Those are written in a named class of their own, and not in a
 * class expression, because that is what keeps their doc comments and generics in the declarations, with no `any`.
 *
 * @internal
 */
export function mixIn<Base extends GeneratorClass, Methods>(
  Base: Base,
  { prototype }: { prototype: Methods },
  forms: FillForms = {},
): Mixed<Base, Methods> {
  class Generator extends (Base as GeneratorClass) {
    override _libraryMethod(name: string) {
      return libraryMethodOf(prototype as object, name, forms) ?? super._libraryMethod(name);
    }
  }
  for (const [name, method] of ownMembersOf(prototype as object)) {
    if (name !== 'constructor') Object.defineProperty(Generator.prototype, name, method);
  }
  return Generator as unknown as Mixed<Base, Methods>;
}
