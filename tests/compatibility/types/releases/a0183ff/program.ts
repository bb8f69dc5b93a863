import {
  Generator,
  Run,
  lootFromSheet,
  restoreAll,
  saveAll,
  timeSeed,
  type Games,
  type LootTable,
  type Pile,
  type SheetOptions,
} from 'seedwright';
import { MiniGenerator } from 'seedwright/mini';
import {
  DeterminismError,
  checkDeterminism,
  type DeterminismCheck,
  type DeterminismOptions,
  type GameUnderTest,
  type Suspect,
} from 'seedwright/testing';
import { show, showCalls } from '../show';

const fresh = () => new Generator('flying panda');
const rng = fresh();
const items = ['a', 'b', 'c'];
const build = (root: Generator) => ({ deck: root.deck(items) });
const run = new Run('flying panda', build);

// A game that replays, and one that leaves its gold out of the save.

type Mine = { rng: Generator; gold: number };
const mine: GameUnderTest<Mine, { rng: string; gold: number }> = {
  start: (seed) => ({ rng: new Generator(seed, { source: 'xoshiro128' }), gold: 0 }),
  step: (game, player) => (game.gold += game.rng.randomInt(player.randomInt(2, 9))),
  save: (game) => ({ rng: JSON.stringify(game.rng), gold: game.gold }),
  load: (saved) => ({ rng: Generator.from(saved.rng), gold: saved.gold }),
  restore(game, saved) {
    game.rng.restore(saved.rng);
    game.gold = saved.gold;
  },
  render: (game) => `${game.gold} gold`,
  isOver: (game) => game.gold > 30,
};
const brief: DeterminismOptions = { seeds: ['a', 2], steps: 20, rollback: 2, engines: true };
show('digest', checkDeterminism(mine), checkDeterminism(mine, brief));

try {
  checkDeterminism({ ...mine, load: (saved) => ({ rng: Generator.from(saved.rng), gold: 0 }) }, brief);
} catch (error) {
  if (!(error instanceof DeterminismError)) throw error;
  const check: DeterminismCheck = error.check;
  const suspects: Suspect[] = error.suspects;
  show('difference', error.name, check, error.seed, error.step, error.path, suspects);
}

// Values, and callbacks that are given more than they take.

const rows = [
  ['name', 'freq', 'min', 'max', 'in'],
  ['ore', 3, 1, 2, 'cave'],
  ['gem', 1, 1, 1, 'cave'],
];
const headings: SheetOptions = {
  columns: { item: 'name', weight: 'freq', count: ['min', 'max'] },
  table: 'cave',
  onDoubt: (message) => show('doubt', message),
};
showCalls(() => ({ lootFromSheet }), { lootFromSheet: [rows, headings] });

const saved = new MiniGenerator('flying panda').save();
class Loaded extends MiniGenerator {
  readonly luck = 3;
}
show('mini', MiniGenerator.from(saved).random(), Loaded.from(JSON.stringify(saved)).luck);

// The callbacks that this release's types allow.

const chest = rng.lootTable([{ item: 'gold' }, { item: 'gem', pity: 3 }]);
const pile = rng.pile(items);
const parts = { rng, pile };
show('roll', ['d6', 'd8'].map(rng.roll, rng).length);
show('odds', items.map(chest.odds, chest));
show('run', items.map(run.fingerprint, run), items.map(run.fingerprints, run), items.map(run.copy, run).length);
show('time', [0].map(timeSeed.bind(null, 0, 'day', { timeZone: '+09:00' })));
new Map([['slot', pile.save()]]).forEach(pile.restore, pile);
new Map([['first', 'a']]).forEach(pile.remove, pile);
restoreAll(parts, saveAll(parts), { migrate: true });
show('pile', pile.remaining);

// Types that are taken from others.

const games: Games = rng;
const place: Parameters<Pile<string>['remove']>[1] = { from: 'draw' };
const moment: Parameters<LootTable<string>['odds']>[0] = { pity: true };
const tableOf = (options: Parameters<typeof lootFromSheet>[1]) => options?.table;
show('types', games.roll('d6').total, pile.remove('b', place), chest.odds(moment), tableOf(headings));
