import {
  CoreGenerator,
  Generator,
  Run,
  cleanSeed,
  findDesync,
  runClassFor,
  seedCode,
  timeSeed,
  withGames,
  withWorlds,
  type Deck,
  type DiceVariables,
  type DropEntry,
  type Games,
  type List,
  type LootOptions,
  type LootTable,
  type MigrateOptions,
  type Noise,
  type Pile,
  type Roll,
  type RunSnapshot,
  type Scatter,
  type Series,
  type Stored,
} from 'seedwright';
import { show, showCalls } from '../show';

const fresh = () => new Generator('flying panda');
const rng = fresh();
const items = ['a', 'b', 'c'];
const build = (root: Generator) => ({ deck: root.deck(items) });
const newRun = () => new Run('flying panda', build);
const run = newRun();
const byDepth: DropEntry<string, { depth: number }>[] = [{ item: 'gold', weight: ({ depth }) => depth, count: '1d6' }];

// Values, and callbacks that are given more than they take.

showCalls(fresh, { fairChance: [0.5], pile: [items] }, (series: Series<unknown>) => series.next(3));
showCalls(fresh, { roll: ['1d6 + @level', { level: 2 }] }, ({ total }: Roll) => total);
showCalls(fresh, { noise: ['height', { scale: 9 }] }, (noise: Noise) => noise.at(1, 2));
showCalls(fresh, { scatter: ['trees', { spacing: 3 }] }, (trees: Scatter) => trees.nearest(0, 0));
showCalls(() => fresh().noise('height'), { fill: [[0, 0], { width: 2, step: 0.3 }] });
showCalls(() => fresh().dice('2d2', {}), { atLeast: [3], odds: [] });
showCalls(() => fresh().lootTable(byDepth), { drop: [{ depth: 1 }], odds: [{ context: { depth: 1 } }] });

const pileOf = () => fresh().pile(items);
showCalls(pileOf, { next: [2], peek: [2], remove: ['a'] });
showCalls(pileOf, { add: ['d', 'top'], reshuffle: [] }, (pile: Pile<string>) => pile.next(3));

showCalls(newRun, { fingerprint: [], fingerprints: [] });
showCalls(newRun, { copy: [], restore: [run.save()] }, (result: typeof run) => result.parts.deck.next(3));

const trace = run.trace({ limit: 9 });
run.stream('goblin', 7).roll('1d20');
trace.stop();
const functions = { cleanSeed, findDesync, timeSeed };
showCalls(() => functions, {
  cleanSeed: [' Flying  Panda '],
  findDesync: [trace.entries, trace.entries],
  timeSeed: [0, 'day', { timeZone: 'America/New_York' }],
});
show('codes', [4, 8].map(seedCode).join('').replace(/\w/g, 'x'));

// Callbacks, as the compiler sees them.

const onFrame = (callback: (time: number) => string) => callback(17);
const onEvent = (listener: (event: Event) => string) => listener(new Event('tick'));
show('handlers', onFrame(run.fingerprint.bind(run)), onEvent(run.fingerprint.bind(run)));
show('copies', items.map(run.copy, run)[2].fingerprint(), [1, 2].map(run.fingerprints, run)[1]);
show('as many as', Array.from({ length: 2 }, run.copy, run).length);
const height = rng.noise('height');
const trees = rng.scatter('trees', { spacing: 3 });
show('world', height.at(0.5, 1.5, 2.5), trees.nearest(1, 2), trees.within(0, 0, 4, 4));
show('columns', [2.5].map(height.at.bind(height, 0.5, 1.5)), [2].map(trees.nearest.bind(trees, 1)));
const hand = pileOf();
new Map([['first', 'a']]).forEach(hand.remove, hand);
show('hand', hand.remaining);

// Types that are taken from others.

const migrates = (options: Parameters<Deck<1>['restore']>[1]) => options?.migrate;
const asOptions = (options: Parameters<Deck<1>['restore']>[1]): MigrateOptions | undefined => options;
const rollsOf = (options: Parameters<Generator['lootTable']>[1]) => options?.rolls;
const games: InstanceType<typeof Games> & (typeof Games)['prototype'] = rng;
show('options', migrates(asOptions({ migrate: true })), rollsOf({ rolls: 2 }), games.roll('d6').total);

// Parts whose types hide their `save` and `restore`.

interface Hero {
  hp: number;
}
type Health = { hp: number };
class SavedHero implements Hero {
  hp = 3;
  save() {
    return this.hp;
  }
  restore(hp: number) {
    this.hp = hp;
  }
}
const narrow = (root: Generator) => ({
  hero: new SavedHero() as Hero,
  health: new SavedHero() as Health,
  bin: root.pile([1, 2]) as Pick<Pile<number>, 'discard'>,
  counter: root.pile([1, 2]) as Pick<Pile<number>, 'remaining' | 'discards'>,
});
const quest = new Run(1, narrow);
quest.parts.hero.hp = 2;
show('narrow parts', Run.from(quest.save(), narrow).parts.hero.hp, new Run(1, (): Health => new SavedHero()).parts.hp);

// Base classes.

class Doubled extends Generator {
  override lootTable<T, Context = unknown>(
    entries: List<DropEntry<T, Context>>,
    options?: LootOptions<T>,
  ): LootTable<T, Context> {
    return super.lootTable(entries, { rolls: 2, ...options });
  }

  override pile<T>(cards: List<T> = []): Pile<T> {
    return super.pile([...Array.from(cards), ...Array.from(cards)]);
  }

  override roll(notation: string, variables?: DiceVariables | number): Roll {
    return super.roll(`2 * (${notation})`, variables);
  }
}
const doubled = new (runClassFor(Doubled))(1).rng;
show(
  'subclass',
  doubled.lootTable(byDepth).drop({ depth: 1 }),
  doubled.pile(items).remaining,
  doubled.roll('d6').total,
);

class Campaign extends Run<ReturnType<typeof build>> {
  loads = 0;

  override copy(): this {
    return super.copy();
  }

  override fingerprint(): string {
    return super.fingerprint().toUpperCase();
  }

  override restore(snapshot: Stored<RunSnapshot>): this {
    this.loads++;
    return super.restore(snapshot);
  }
}
const campaign = new Campaign(1, build);
show('run', campaign.copy().fingerprint(), campaign.restore(campaign.release('goblin', 7).save()).loads);

class Atlas extends withWorlds(withGames(CoreGenerator)) {}
show('mixin', new Atlas(1).noise('height').at(0.5));
