// The example dungeon, as `checkDeterminism` takes a game.

import { Dungeon } from '../../docs/examples/dungeon/game.mjs';

export const DUNGEON = {
  start: (seed) => Dungeon.start(seed),
  step: (dungeon) => dungeon.step(),
  save: (dungeon) => dungeon.save(),
  load: (saved) => Dungeon.load(saved),
  restore: (dungeon, saved) => dungeon.run.restore(saved),
  render: (dungeon) => dungeon.draw(),
  isOver: (dungeon) => dungeon.isOver,
};
