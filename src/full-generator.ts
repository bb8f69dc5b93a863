// The classes that have every mixin. Making them runs code, which a bundler can drop only as a module of its own.

import { CoreGenerator } from './generator/core-generator';
import { withCollections } from './mixins/collections';
import { withDistributions } from './mixins/distributions';
import { withEvents } from './mixins/events';
import { withGames } from './mixins/games';
import { withNames } from './mixins/names';
import { withWorlds } from './mixins/worlds';
import type { RunOf } from './runs/run';
import { runClassFor, type RunClass } from './runs/run-class';

// One step a line: the minifier of webpack 5.114 loses an argument when it inlines these calls within one another.
const WithDistributions = withDistributions(CoreGenerator);
const WithCollections = withCollections(WithDistributions);
const WithGames = withGames(WithCollections);
const WithEvents = withEvents(WithGames);
const WithWorlds = withWorlds(WithEvents);

/**
 * A seeded random generator with every method of the library.
 *
 * @example
 * const loot = new Generator('flying panda').fork('loot');
 * loot.choose(['trash', 'common', 'rare']);
 */
export class Generator extends withNames(WithWorlds) {}

/**
 * All the randomness of one play-through: started, saved, patched, loaded, copied and rolled back as one.
 *
 * Parts may nest 32 levels deep. A function among them saves nothing, but `asFunction()` and a sampler's `next` bring
 * their generator. A load undoes `parts.active = parts.bob`, so point at a part by an id in a `saveable`.
 *
 * A part of your own has `save()` and `restore(data)`. Its `restore` should throw on bad data. A load calls it more
 * than once, the last time after the library's parts are restored.
 *
 * @example
 * const run = new Run('flying panda', (rng) => ({ cards: rng.fork('cards').deck(['ace', 'king', 'queen']) }));
 * const confirmed = run.save();
 * run.parts.cards.next() === run.restore(confirmed).parts.cards.next(); // => true
 */
export const Run: RunClass<Generator> = /* @__PURE__ */ runClassFor(Generator);

/** A run whose `build` returned `Parts`. */
export type Run<Parts = unknown> = RunOf<Generator, Parts>;
