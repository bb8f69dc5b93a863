// The quicker forms that a method may offer to `fill`.

import type { Bulk } from '../numbers/bulk';
import { GeneratorFields } from '../generator-fields';

/** Checks and digests a method's arguments, and gives a function that only draws. */
export type Preparer<G> = (rng: G, ...args: never[]) => () => unknown;

/** Checks a method's arguments, and gives a loop for many draws, or null if there is none for these. */
export type BulkPreparer = (rng: GeneratorFields, ...args: never[]) => Bulk | null;

/** The quicker forms of some methods, by name. */
export interface FillForms {
  readonly prepared?: Record<string, Preparer<GeneratorFields>>;
  readonly bulk?: Record<string, BulkPreparer>;
  /** How many arguments each reads, if its method warns of more. */
  readonly reads?: Record<string, number>;
}

/** One of the library's own methods, and its quicker forms. */
export interface LibraryMethod {
  readonly method: unknown;
  readonly prepare?: Preparer<GeneratorFields>;
  readonly prepareBulk?: BulkPreparer;
  readonly reads?: number;
}

export function libraryMethodOf(methods: object, name: string, forms: FillForms): LibraryMethod | null {
  if (!(name in methods)) return null;
  return {
    method: (methods as Record<string, unknown>)[name],
    prepare: forms.prepared?.[name],
    prepareBulk: forms.bulk?.[name],
    reads: forms.reads?.[name],
  };
}
