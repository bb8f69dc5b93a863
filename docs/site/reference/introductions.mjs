// What the reference says on its front page, and of each entry point.

import { Comment } from 'typedoc';

const FRONT_PAGE = `Every export, with its types and an example. Most programs need only
[Generator](classes/seedwright.Generator.html), which has all the draws, and [Run](classes/seedwright.Run.html), which saves a whole game.

If you are new here, read [Getting started](../getting-started.html) first. [What to import](../imports.html) compares the entry points below.`;

const MODULES = {
  seedwright: 'The whole library: `Generator`, `Run`, and the decks, dice, loot tables and worlds that they make.',
  'seedwright/math': '`sin`, `exp`, `pow` and others, with the same bits on every engine.',
  'seedwright/mini': 'The smallest generator, with seeds, forks, curves and saves.',
  'seedwright/secure': 'A source that players cannot predict, and secret seeds, for online games.',
  'seedwright/seedrandom': 'A drop-in for the package seedrandom, with the same numbers.',
  'seedwright/sources': "Other libraries' algorithms, which keep the seeds that you already have.",
  'seedwright/testing': 'A test that a game plays the same from one seed, and after a load.',
};

const commentOf = (text) => new Comment([{ kind: 'text', text }]);

export function introduce({ project }) {
  project.comment = commentOf(FRONT_PAGE);
  for (const module of project.children) {
    if (!MODULES[module.name]) throw new Error(`Add ${module.name} to docs/site/reference/introductions.mjs`);
    module.comment = commentOf(MODULES[module.name]);
  }
}
