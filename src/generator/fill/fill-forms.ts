// What a method may tell `fill` of itself. The core and each mixin have one row for each method that needs one.

import type { GeneratorFields } from '../generator-fields';
import type { Bulk } from '../numbers/bulk';

export interface FillForm {
  /** Checks and digests the arguments, and gives a function that only draws. */
  readonly prepare?: (rng: GeneratorFields, ...args: never[]) => () => unknown;
  /** Checks the arguments, and gives a loop for many draws, or null if there is none for these. */
  readonly prepareBulk?: (rng: GeneratorFields, ...args: never[]) => Bulk | null;
  /** Those two go round the method. With more arguments than this, it is called after all, to deal with them. */
  readonly reads?: number;
  /** All that it could give, or results of the same types, where one trial draw would not show that. */
  readonly results?: (args: never) => ArrayLike<unknown>;
  /** Refuses a number of calls that would throw halfway. */
  readonly checkCalls?: (args: never, count: number) => void;
  /** Whether it must get an iterator itself. Other methods get its items, since their first call would use it up. */
  readonly takesIterator?: boolean;
}

export type FillForms = Readonly<Record<string, FillForm | undefined>>;

/** One of the library's own methods, with its row. */
export interface LibraryMethod extends FillForm {
  readonly method: unknown;
}

export function libraryMethodOf(methods: object, name: string, forms: FillForms): LibraryMethod | null {
  if (!(name in methods)) return null;
  return { method: (methods as Record<string, unknown>)[name], ...forms[name] };
}
