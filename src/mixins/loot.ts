import { GeneratorFields, attachedGenerator } from '../generator/generator-fields';
import type { List } from '../support/lists/list-types';
import type { ContextOf, DropEntry, ItemOf, LootOptions, OnlyKnownFields } from '../games/loot/entry-types';
import { LootTable } from '../games/loot/loot-table';
import { addedOptions, type OrPassed } from '../support/extra-arguments/added-options';
import { checkBase, mixIn, type GeneratorClass, type Mixed } from './mixin';

/** The methods that {@link withLoot} adds. */
export abstract class LootMethods extends GeneratorFields {
  /**
   * A table of items and further tables, up to 32 deep, with optional counts, conditions and pity.
   *
   * @typeParam Entry Lets the items be of several types, and the functions read different keys of the context.
   * @param options A number in their place, such as the index that `map` passes, is ignored.
   * @example
   * const chest = rng.lootTable([
   *   { item: 'gold', weight: 9 },
   *   { table: [{ item: 'ruby', weight: 3 }, { item: 'crown', weight: 1 }], weight: 1, pity: 20 },
   * ]);
   */
  lootTable<T, Context = unknown, Entry extends DropEntry<unknown, never> = never>(
    entries: List<DropEntry<T, Context>> | (readonly Entry[] & OnlyKnownFields<Entry>),
    options?: OrPassed<LootOptions<T | ItemOf<Entry>>, PropertyKey>,
  ): LootTable<T | ItemOf<Entry>, Context & ContextOf<Entry>>;
  // With a second overload, `map` could no longer infer the items' type.
  lootTable(entries: List<DropEntry<never>>): unknown {
    const options = addedOptions<LootOptions<never>>('lootTable', arguments, 1, ['rolls', 'unique', 'key']);
    return new LootTable(attachedGenerator(this), entries, options);
  }
}

/**
 * Adds loot tables to a generator class. `withGames` includes it.
 *
 * @example
 * class Rng extends withLoot(CoreGenerator) {}
 * new Rng('seed').lootTable([{ item: 'gold', weight: 1 }]).next();
 */
export function withLoot<Base extends GeneratorClass>(Base: Base): Mixed<Base, LootMethods> {
  checkBase('withLoot', Base);
  return mixIn(Base, LootMethods);
}
