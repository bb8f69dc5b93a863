// Compiled, never run: what the published types must accept, infer and refuse.

import {
  Generator,
  Run,
  restoreAll,
  saveAll,
  saveable,
  type Deck,
  type DropEntry,
  type EventProcess,
  type LootEntry,
  type LootTable,
  type RandomEvent,
} from 'seedwright';
import { CoreGenerator, runClassFor, withCollections, withGames } from 'seedwright/core';
import { checkDeterminism, checkDeterminismAsync, type DeterminismOptions } from 'seedwright/testing';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [never]): void;
};

const rng = new Generator('seed', { source: 'xoshiro128' });

typeOf(rng.fork('a').clone().copy().weightFront()).is<Generator>();
typeOf(Generator.from(rng.save())).is<Generator>();
typeOf(Generator.fromWords('a b')).is<Generator>();
typeOf(rng.choose(['a', 'b'] as const)).is<'a' | 'b'>();
typeOf(rng.shuffle(new Set([1]))).is<number[]>();
typeOf(rng.sample('abc', 2)).is<string[]>();
typeOf(rng.randomPair(5)).is<[number, number]>();
typeOf(rng.weightedChoice({ sword: 5, gem: 1 })).is<'sword' | 'gem'>();
typeOf(rng.weightedChoice(new Map([[true, 1]]))).is<boolean>();
typeOf(rng.deck([1])).is<Deck<number>>();
typeOf(rng.deck([1], { reshuffle: false }).next()).is<number | undefined>();
typeOf(
  rng
    .lootTable([
      { item: 'a', weight: 1 },
      { table: [{ item: 'b', weight: 1 }], weight: 1 },
    ])
    .next(2),
).is<string[]>();
typeOf(rng.sampler().next()).is<number>();
typeOf(rng.sampler({ kind: 'set', values: ['a', 'b'] }, { mean: 0, stdev: 1 }).next()).is<['a' | 'b', number]>();
typeOf(rng.sampler({ kind: 'set', values: [1], replacement: false }).next()).is<1 | undefined>();
typeOf(rng.sampler({ kind: 'integer', min: -1, max: 1 }, (step, at) => at + step).value).is<number>();
typeOf(rng.sampler({ kind: 'integer' }, (bit) => bit > 0).next()).is<boolean>();
typeOf(rng.fill(new Array<string>(3), 'uuid')).is<string[]>();
typeOf(rng.eventProcess({ interval: (from) => from.gamma(2) }).advance(1)).is<RandomEvent[]>();

rng.fill(new Int32Array(3), 'randomInt', 6);
rng.fill(new Int32Array(3), 'randomInt', 1, 7);
rng.fill(new Array<string>(3), 'choose', ['a']);
export const process: EventProcess<Generator> = rng.poissonProcess(5);
restoreAll({ rng, process }, saveAll({ rng, process, deck: rng.deck([1]) }));

// @ts-expect-error -- not a source
new Generator(1, { source: 'xoshiro' });
// @ts-expect-error -- not a method
rng.fill([0], 'nope');
// @ts-expect-error -- not its arguments
rng.fill([0], 'normal', 'wide');
// @ts-expect-error -- text does not go in a typed array
rng.fill(new Float64Array(3), 'uuid');
// @ts-expect-error -- a readonly list cannot shrink
rng.pluck(Object.freeze([1, 2]));
// @ts-expect-error -- internals are not part of the types
void rng._stream;

class Small extends withGames(withCollections(CoreGenerator)) {
  d6() {
    return this.roll('d6').total + this.choose([0]);
  }
}
typeOf(Small.from('').fork(1).d6()).is<number>();
// @ts-expect-error -- that mixin was left out
new Small().normal();

interface Parts {
  rng: Generator;
  deck: Deck<number>;
}
const build = (root: Generator): Parts => ({ rng: root, deck: root.deck([1], { key: (card) => card.toFixed() }) });
restoreAll(build(rng), saveAll(build(rng)), { migrate: true });
// @ts-expect-error -- a number cannot be saved
saveAll({ gold: 5 });

const run: Run<Parts> = Run.from(new Uint8Array(), build);
typeOf(new Run(1, build).copy().parts).is<Parts>();
typeOf(run.stream('goblin', 7)).is<Generator>();
typeOf(new (runClassFor(Small))(1, (root) => root.deck('ab')).rng).is<Small>();

const plain: LootEntry<string>[] = [{ item: 'gold', weight: 1, pity: 3 }];
typeOf([plain[0].weight, plain[0].pity ?? 0]).is<number[]>();
const chest: LootTable<string> = rng.lootTable(plain);
typeOf(chest.drop()[0].item).is<string>();
const byDepth = rng.lootTable([
  { item: 'gold', weight: 1, count: [1, 3] },
  { item: null, weight: ({ depth }: { depth: number }, misses) => depth + misses },
]);
typeOf(byDepth.drop({ depth: 1 })[0].item).is<string>();
// @ts-expect-error -- not its context
byDepth.drop({ luck: 1 });
typeOf(rng.pile(['a']).next()).is<string | undefined>();
typeOf(['1d6'].map(rng.roll, rng)[0].total).is<number>();

// Written against the first release.
const deck = rng.deck([1]);
[deck.save()].forEach(deck.restore, deck);
[plain].map(rng.lootTable, rng);
typeOf({ ...rng.sampler() }.next()).is<number>();

class Card {
  play() {}
}
interface Tree {
  name: string;
  note?: string;
  onPlay?: () => void;
  children: Tree[];
}
declare const trees: Tree[];
// @ts-expect-error -- a class with methods is no JSON data
rng.pile([new Card()]);
// @ts-expect-error -- nor is a date within a card
rng.pile([{ made: new Date() }]);
// @ts-expect-error -- nor a Map
saveable({ bag: new Map<string, number>() });
// @ts-expect-error -- plain data needs saveable
run.keep('goblin', 7, (root) => ({ hp: root.randomInt(9) }));
// @ts-expect-error -- a Map of parts is not searched
run.keep('goblin', 7, (root) => ({ decks: new Map([['a', root.deck('ab')]]) }));

// An interface may hide the save and restore of its class.
interface Hero {
  hp: number;
}
declare const hero: Hero;
typeOf(run.keep('hero', () => ({ hero })).hero).is<Hero>();

// @ts-expect-error -- a misspelt option, though a callback may be given anything
run.fingerprint({ contents: true });
// @ts-expect-error -- the same
run.copy({ reSeed: 1 });
// @ts-expect-error -- a seed is no options
run.copy(1);
// @ts-expect-error -- a misspelt option beside the index that forEach passes
deck.restore(deck.save(), { migrat: true });
// @ts-expect-error -- the same
rng.lootTable(plain, { roll: 2 });

typeOf(rng.pile(trees).next()).is<Tree | undefined>();
typeOf(rng.pile('ab').next()).is<string | undefined>();
typeOf(rng.pile<string>().remove('a', { from: 'draw' })).is<string | undefined>();
typeOf(saveable({ hp: 3, bag: ['rope'] }).value).is<{ hp: number; bag: string[] }>();
typeOf(saveable(3).value).is<number>();
typeOf(saveable<string[]>([]).value).is<string[]>();
typeOf(run.keep('goblin', 7, (root) => ({ moves: root.deck([1]) }))).is<{ moves: Deck<number> }>();
const everyKind = new Run(1, (root) => ({
  hero: saveable({ hp: 3 }),
  list: [root.fork(1), root.fork(2)],
  none: [],
  height: root.noise('height'),
  trees: root.scatter('trees', { spacing: 2 }),
  tiles: root.weightedTable('ab', [1, 2]),
  map: () => 1,
  ...(trees.length > 0 && { weather: root.cooldownPicker(3) }),
}));
typeOf(everyKind.copy({ reseed: 1 }).parts.hero.value.hp).is<number>();

// Generic code cannot be judged, and passes.
export function pileOf<T>(cards: T[]) {
  return rng.pile(cards);
}
export const pileOfWrapped = <T extends { id: string }>(cards: T[]) => rng.pile(cards.map((card) => ({ card })));
export function start<P>(make: (root: Generator) => P): Run<P> {
  return new Run(1, make);
}
export const load = <P extends object>(make: (root: Generator) => P): Run<P> => Run.from('', make);
export function spawn<P>(make: (root: Generator) => P): P {
  return run.keep('goblin', make);
}
export function hold<T>(data: T) {
  return saveable(data);
}
export class MyRun extends Run<Parts> {}

const mixed = rng.lootTable([
  { item: 'gold', weight: ({ depth }: { depth: number }) => depth },
  {
    table: [{ item: { id: 'sword' }, chance: ({ luck }: { luck: number }, misses: number) => luck * misses }],
    unique: true,
  },
  { item: null, resets: ['gold'] },
]);
typeOf(mixed.drop({ depth: 1, luck: 0 })[0].item).is<string | { id: string }>();
// @ts-expect-error -- half of its context
mixed.drop({ depth: 1 });
typeOf(rng.lootTable([{ item: 'gold' }, { item: { id: 1 } }]).dropOdds()[0].item).is<string | { id: number }>();
const byTwoKeys = rng.lootTable([
  { item: 'a', weight: ({ depth }: { depth: number }) => depth },
  { item: 'b', weight: ({ luck }: { luck: number }, misses) => luck + misses },
]);
typeOf(byTwoKeys.drop({ depth: 1, luck: 0 })[0].item).is<string>();
typeOf([plain].map(rng.lootTable, rng)[0].next()).is<string>();
export function tableOf<T>(entries: LootEntry<T>[]): LootTable<T> {
  return rng.lootTable(entries);
}
export function tableOfItems<T>(all: T[]): LootTable<T> {
  return rng.lootTable(all.map((item) => ({ item, weight: 1 })));
}
export const dropsOf = <T, C>(entries: DropEntry<T, C>[]): LootTable<T, C> => rng.lootTable(entries);
typeOf(rng.lootTable(new Set(plain))).is<LootTable<string>>();
typeOf(rng.lootTable<'a' | 'b'>([{ item: 'a', weight: 1 }]).next()).is<'a' | 'b'>();
export const narrow: LootTable<'a' | 'b'> = rng.lootTable([{ item: 'a', weight: 1 }]);
typeOf(rng.lootTable([{ item: { code: 1 }, weight: 1 }], { key: (item) => item.code }).next()).is<{ code: number }>();
// @ts-expect-error -- a misspelt field
rng.lootTable([{ item: 'a', weight: 1, pitty: 3 }]);

// Weights in one argument.
declare const rates: { sword: number; gem: number };
typeOf(rng.weightedSample(rates, 1)).is<('sword' | 'gem')[]>();
typeOf(rng.weightedSample(new Map([[true, 2]]), 1)).is<boolean[]>();
typeOf(rng.weightedTable([['sword', 5]]).next()).is<string>();
typeOf(rng.weightedChoice([[{ id: 1 }, 5]])).is<{ id: number }>();
// @ts-expect-error -- a plain list needs weights
rng.weightedSample(['sword'], 1);
export const fakeOfTwoLists: Pick<Generator, 'weightedSample' | 'weightedTable'> = {
  weightedSample: (items, k) => Array.from(items).slice(0, k),
  weightedTable: (items, weights) => rng.weightedTable(items, weights),
};

// `weightCustom` takes a density, and to a fake or a spy its parameter is still a function.
{
  const weighted = new Generator(1);
  const drawings = [
    { density: [1, 0] },
    {
      density: [
        [0, 1],
        [1, 0],
      ],
    },
    { density: new Float32Array(2) },
    (u: number) => u,
  ];
  weighted
    .weightCustom(drawings[0])
    .weightCustom({
      density: [
        [0, 0],
        [1, 5],
      ] as const,
    })
    .weightCustom((u) => u * u);
  // @ts-expect-error: a bare list
  weighted.weightCustom([1, 0]);
  // @ts-expect-error: no numbers
  weighted.weightCustom({ density: ['high', 'low'] });
  const fake: Pick<Generator, 'weightCustom'> = { weightCustom: (fn) => (fn(0.5), weighted) };
  fake.weightCustom((u) => u);
  const call = (fn: Parameters<Generator['weightCustom']>[0]): number => fn(0.5);
  call(Math.sqrt);
}

// A call of `checkDeterminism` may choose each tick, and to a fake or a wrapper a tick is still a number.
{
  type Game = { wait: number };
  const game = { start: () => ({ wait: 1 }), step: (it: Game) => it.wait++, save: (it: Game) => it };
  checkDeterminism(game, { clock: { tick: (it, index) => it.wait + index } });
  checkDeterminism<Game, Game>(game, { clock: { tick: (it) => it.wait } });
  void checkDeterminismAsync(game, { clock: { tick: (it) => it.wait } });
  // @ts-expect-error: not a field of the game
  checkDeterminism(game, { clock: { tick: (it) => it.delay } });
  // @ts-expect-error: not an option
  checkDeterminism(game, { step: 5 });

  const tickOf = (options?: DeterminismOptions): number =>
    typeof options?.clock === 'object' ? options.clock.tick : 0;
  const fake: typeof checkDeterminism = (_, options) => tickOf(options).toFixed();
  const shortened: typeof checkDeterminismAsync = (it, options) => checkDeterminismAsync(it, { ...options, steps: 5 });
  const options: Parameters<typeof checkDeterminism>[1] = { clock: { tick: 16 } };
  fake(game, options);
  void shortened(game, options);
  tickOf(options);
}
