import {
  Generator,
  Lcg,
  MersenneTwister,
  Mwc,
  SnapshotError,
  Xoshiro128,
  isUuidV4,
  restoreAll,
  roundTo,
  saveAll,
  timeSeed,
  type Deck,
  type EventProcess,
  type GeneratorSnapshot,
  type List,
  type LootEntry,
  type LootTable,
  type Roll,
  type Saveable,
  type Series,
  type TimeUnit,
} from 'seedwright';
import { CoreGenerator, withCollections, withDistributions, withEvents, withGames } from 'seedwright/core';
import { show, showCalls } from '../show';

const fresh = () => new Generator('flying panda');
const rng = fresh();
const items = ['a', 'b', 'c'];
const weights = [1, 2, 3];
const chest: LootEntry<string>[] = [
  { item: 'gold', weight: 3 },
  { table: [{ item: 'gem', weight: 1 }], weight: 1, pity: 4 },
];

// Values, and callbacks that are given more than they take.

// prettier-ignore
showCalls(fresh, {
  random: [], randomFloat: [1, 2, { decimals: 2 }], randomInt: [1, 100], randomIntInclusive: [1, 6],
  randomBigInt: [1n, 99n], randomBoolean: [0.5], randomSign: [], randomUint32: [], randomBytes: [2],
  randomString: [4, 'abc'], uuid: [], repeat: [2, (from: Generator) => from.randomInt(9)], fingerprint: [],

  uniform: [1, 2], normal: [0, 1], logNormal: [0, 1], truncatedNormal: [0, 1, -1, 1], normalRange: [0, 9, {}],
  exponential: [2], gamma: [2, 1], beta: [2, 3], chiSquared: [3], studentT: [3], bates: [3], irwinHall: [3],
  pareto: [2, 1], powerLaw: [2, 1, 9], logarithmic: [2], weibull: [2, 0, 1], cauchy: [0, 1], logistic: [0, 1],
  laplace: [0, 1], gumbel: [0, 1], triangular: [0, 1, 3], pert: [0, 1, 3], rayleigh: [1], vonMises: [0, 2],
  bernoulli: [0.5], geometric: [0.2], binomial: [9, 0.5], poisson: [4], negativeBinomial: [3, 0.5],
  hypergeometric: [5, 5, 4], zipf: [9, 1], multinomial: [9, weights], dirichlet: [weights],
  multivariateNormal: [[0], [[1]]],

  choose: [items], randomIndex: [items], shuffle: [items], choices: [items, 2, weights], sample: [items, 2],
  randomPair: [items], randomOrderedPair: [items], samplePairs: [items, 2], sampleOrderedPairs: [items, 2],
  chooseNormal: [items, 2], weightedIndex: [weights, {}], weightedChoice: [items, weights, {}],
  weightedSample: [items, 2, weights], sampleStream: [items, 2, () => 1],

  pointInCircle: [2, 1], pointOnCircle: [2], pointInSphere: [2], pointOnSphere: [2], backoff: [3, {}],
});
showCalls(fresh, { roll: ['3d6'] }, ({ total }: Roll) => total);

// prettier-ignore
showCalls(fresh, {
  clone: [], copy: [], reseed: [7], skip: [3], restore: [rng.save()], unweighted: [], weightFront: [], weightBack: [],
  weightCenter: [], weightEdges: [], weightPower: [3], weightCustom: [(u: number) => u * u],
}, (result: Generator) => result.random());

const nextFive = (series: Series<unknown>) => series.next(5);
showCalls(
  fresh,
  { deck: [items, {}], cooldownPicker: [items, {}], lootTable: [chest], weightedTable: [items, weights] },
  nextFive,
);

const deckOf = () => fresh().deck(items);
showCalls(deckOf, { peek: [], next: [2] });
showCalls(deckOf, { reset: [], restore: [deckOf().save()] }, nextFive);
showCalls(() => fresh().cooldownPicker(items), { next: [2, {}], nextIndex: [{}], peek: [{}], peekIndex: [{}] });
showCalls(() => fresh().lootTable(chest), { odds: [] });
showCalls(() => fresh().reservoir(2).add('a'), { result: [] });
showCalls(() => fresh().poissonProcess(50), { advance: [100] });

const parts: Record<string, Saveable> = { rng, deck: rng.deck(items) };
const saved = saveAll(parts);
const functions = { isUuidV4, roundTo, timeSeed, restoreAll };
showCalls(() => functions, { isUuidV4: ['x'], roundTo: [1.25, 1], timeSeed: [0, 'day'], restoreAll: [parts, saved] });

// Callbacks, as the compiler sees them.

const deck: Deck<string> = rng.deck(items);
// Restoring a deck that has dealt nothing is among the corrected results: see the upgrade notes.
deck.next();
const units: TimeUnit[] = ['day', 'week'];
new Map([['slot 1', deck.save()]]).forEach(deck.restore, deck);
new EventTarget().addEventListener('click', deck.restore.bind(deck, deck.save()));
new EventTarget().addEventListener('click', restoreAll.bind(null, parts, saved));
new Map([['chest', chest]]).forEach(rng.lootTable, rng);
new Map([['sword', '1d8']]).forEach(rng.roll, rng);
[parts].map(saveAll).forEach(restoreAll.bind(null, parts));
show('times', units.map(timeSeed.bind(null, 0)));
show('loot', [chest].map(rng.lootTable, rng)[0].next().toUpperCase());
show('forks', rng.fork('a', 1).randomAt(2), rng.fill([0, 0], 'randomInt', 9), items.map(rng.asFunction()));
show('in place', rng.pluck([1, 2, 3]), rng.pluckCycle([1, 2, 3]), rng.shuffleInPlace([1, 2, 3]));
show('sampler', nextFive(rng.sampler({ kind: 'set', values: items })));

// Base classes.

class Logged extends Generator {
  readonly calls: string[] = [];

  override roll(notation: string): Roll {
    this.calls.push(notation);
    return super.roll(notation);
  }

  override lootTable<T>(entries: List<LootEntry<T>>): LootTable<T> {
    this.calls.push('lootTable');
    return super.lootTable(entries);
  }

  override restore(snapshot: GeneratorSnapshot | string): this {
    this.calls.push('restore');
    return super.restore(snapshot);
  }
}
const logged = new Logged(1).fork('a');
show('subclass', logged.restore(logged.save()).roll('d20').total, logged.lootTable(chest).next(), logged.calls);
show('statics', Logged.from(logged.save()).roll('d20').total, Logged.fromWords('flying panda').roll('d20').total);

class Small extends withEvents(withGames(withCollections(withDistributions(CoreGenerator)))) {
  waves(): EventProcess<this> {
    return this.eventProcess({ interval: (from) => from.gamma(2) });
  }
}
show('mixins', new Small(1).waves().advance(3));

class Twister extends MersenneTwister {}
class Carry extends Mwc {}
class Linear extends Lcg {}
class Flipped extends Xoshiro128 {
  override next(): number {
    return ~super.next() >>> 0;
  }
}
for (const source of [new Twister(1), new Carry(1, 2), new Linear(1), new Flipped(1, 2, 3, 4)]) {
  show(source.name, new Generator(source).randomUint32());
}

class SlotError extends SnapshotError {}
try {
  Generator.from('{}');
} catch (error) {
  show('errors', error instanceof SnapshotError, error instanceof SlotError, new SlotError('empty').name);
}
