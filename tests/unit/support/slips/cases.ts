// For every public method: its right arguments, further ones that a user could mean, and the advice that they must get.
// A method that has no slip says why.

import { DISTRIBUTIONS } from '../../../support/catalogue.mjs';

const ITEMS = ['a', 'b', 'c', 'd'];
const WEIGHTS = [1, 0, 2, 5];
const TOWNS = ['Ashford', 'Barton', 'Marston', 'Harlow', 'Stanford', 'Norton'];
const LOOT = [{ item: 'gold' }, { item: 'gem', pity: 3 }];
const same = (u) => u;

const ofGenerator = (rng) => rng;

/** How to get an object that has the methods of each class in the declarations. */
export const OWNERS = {
  Helper: (rng) => rng.deck(ITEMS),
  Series: (rng) => rng.deck(ITEMS),
  Deck: (rng) => rng.deck(ITEMS),
  Pile: (rng) => rng.pile(ITEMS),
  CooldownPicker: (rng) => rng.cooldownPicker(ITEMS),
  WeightedTable: (rng) => rng.weightedTable(ITEMS, WEIGHTS),
  Reservoir: (rng) => rng.reservoir(2),
  Sampler: (rng) => rng.sampler(),
  Dice: (rng) => rng.dice('2d6'),
  LootTable: (rng) => rng.lootTable(LOOT),
  NameMaker: (rng) => rng.names(TOWNS, { unique: false }),
  EventProcess: (rng) => rng.poissonProcess(5),
  MiniGenerator: (_, { MiniGenerator }) => new MiniGenerator(1),
};

export const ownerOf = (name) => OWNERS[name.split('.')[0]] ?? ofGenerator;

const distributions = Object.entries(DISTRIBUTIONS)
  .filter(([method]) => method !== 'normalRange')
  .map(([method, lists]) => {
    const longest = lists.reduce((a, b) => (b.length > a.length ? b : a));
    return [`Distributions.${method}`, [longest, [100], /repeat\(n, fn\)/]];
  });

export const SLIPS = {
  ...Object.fromEntries(distributions),
  'CoreGenerator.reseed': [[2], [{ source: 'lcg' }], /new Generator\(seed, options/],
  'CoreGenerator.clone': [[], ['x'], /fork\(label\)/],
  'CoreGenerator.copy': [[], [{ reseed: 'x' }], /fork\(label\)/],
  'CoreGenerator.weightFront': [[], [3], /weightPower/],
  'CoreGenerator.weightBack': [[], [2], /weightPower/],
  'CoreGenerator.weightCenter': [[], [same], /weightCustom/],
  'CoreGenerator.weightEdges': [[], [{ strength: 2 }], /weightPower/],
  'CoreGenerator.weightPower': [[2], [1, 10], /randomInt/],
  'CoreGenerator.save': [[], ['slot 1'], /Store/],
  'CoreGenerator.restore': [(rng) => [rng.save()], [{ curve: same }], /Generator\.from/],
  'CoreGenerator.fingerprint': [[], [{ content: true }], /run's fingerprint/],
  'CoreGenerator.random': [[], [8, 14], /randomFloat\(min, max\)/],
  'CoreGenerator.randomInt': [[0, 100], [5], /step/],
  'CoreGenerator.randomIntInclusive': [[0, 100], [5], /step/],
  'CoreGenerator.randomBigInt': [[0n, 100n], [5], /repeat/],
  'CoreGenerator.randomBoolean': [[1], [6], /repeat/],
  'CoreGenerator.randomSign': [[], [0.8], /randomBoolean/],
  'CoreGenerator.randomUint32': [[], [10], /randomInt/],
  'CoreGenerator.randomBytes': [[4], ['hex'], /randomString/],
  'CoreGenerator.randomString': [[4, 'ab'], [8], /repeat/],
  'CoreGenerator.uuid': [[], [3], /repeat/],
  'CoreGenerator.asFunction': [[], [1, 7], /randomInt/],
  'CoreGenerator.repeat': [[2, () => 1], [{ min: 1 }], /fn\(\.\.\.args\)/],
  'Collections.choose': [[ITEMS], [WEIGHTS], /weightedChoice\(items, weights\)/],
  'Collections.randomIndex': [[ITEMS], [WEIGHTS], /weightedIndex/],
  'Collections.pluck': [() => [[...ITEMS, ...ITEMS, ...ITEMS], 0], [WEIGHTS], /weightedSample/],
  'Collections.pluckCycle': [() => [[...ITEMS], 1], [WEIGHTS], /cooldownPicker/],
  'Collections.shuffle': [[ITEMS], ['seed'], /fork\(label\)/],
  'Collections.shuffleInPlace': [() => [[...ITEMS]], [WEIGHTS], /weightedSample/],
  'Collections.choices': [[ITEMS, 2, WEIGHTS], [{ replace: false }], /weightedSample/],
  'Collections.sample': [[ITEMS, 1], [WEIGHTS], /weightedSample\(items, k, weights\)/],
  'Collections.randomPair': [[ITEMS], [3], /samplePairs/],
  'Collections.randomOrderedPair': [[ITEMS], [3], /sampleOrderedPairs/],
  'Collections.samplePairs': [[ITEMS, 2], [WEIGHTS], /weightedSample/],
  'Collections.sampleOrderedPairs': [[ITEMS, 2], [WEIGHTS], /weightedSample/],
  'Collections.chooseNormal': [[ITEMS, 3], [WEIGHTS], /weightedChoice/],
  'Collections.weightedSample': [[ITEMS, 2, WEIGHTS], [true], /choices/],
  'Collections.sampleStream': [[ITEMS, 2, () => 1], [{ replace: true }], /choices/],
  'Collections.reservoir': [[2, () => 1], [{ replace: true }], /choices/],
  'Collections.weightedTable': [[ITEMS, WEIGHTS], [{ cumulative: true }], /weightedChoice/],
  'CardMethods.pile': [[ITEMS], [{ reshuffle: false }], /deck\(items, options\)/],
  'DiceMethods.roll': [['d20', {}], [{ advantage: true }], /notation/],
  'DiceMethods.dice': [['d20', {}], [3], /notation/],
  'Events.poissonProcess': [[5, same], [{ maxEvents: 3 }], /eventProcess/],
  'OtherGames.fairChance': [[0.2], [10], /next\(n\)/],
  'OtherGames.pointInCircle': [[5, 1], [10], /centre/],
  'OtherGames.pointOnCircle': [[5], [10, 20], /centre/],
  'OtherGames.pointInSphere': [[5], [2], /centre/],
  'OtherGames.pointOnSphere': [[5], [100], /repeat/],
  'Helper.save': [[], ['slot 1'], /Store/],
  'Series.next': [[2], [WEIGHTS], /when you make/],
  'Deck.peek': [[], [5], /pile's peek\(n\)/],
  'Deck.reset': [[], [ITEMS], /when you make/],
  'Pile.next': [[2], ['bottom'], /remove\(card\)/],
  'Pile.peek': [[2], [{ from: 'discards' }], /not on top/],
  'Pile.add': [['e', 'top'], [3], /once for each/],
  'Pile.reshuffle': [[], [ITEMS], /discard\(/],
  'CooldownPicker.reset': [[], ['seed'], /when you make/],
  'WeightedTable.next': [[2], [{ unique: true }], /weightedSample/],
  'Reservoir.add': [['a'], [5], /when you make/],
  'Reservoir.result': [[], [1], /when you make/],
  'Sampler.next': [[1], [6], /when you make/],
  'Dice.atLeast': [[5], [9], /atLeast\(max \+ 1\)/],
  'Dice.odds': [[], [7], /atLeast/],
  'LootTable.drop': [[{}], [3], /when you make/],
  'LootTable.misses': [['gem'], [2], /setMisses/],
  'NameMaker.next': [[1], [{ max: 6 }], /when you make/],
  'EventProcess.start': [[], [same], /when you make/],
  'EventProcess.advance': [[10], [same], /when you make/],
  'MiniGenerator.random': [[], [1, 10], /randomInt/],
  'MiniGenerator.shuffle': [[ITEMS], ['seed'], /fork/],
};

export const NO_SLIP = {
  'It reads every argument': [
    'CoreGenerator.fork',
    'CoreGenerator.randomAt',
    'CoreGenerator.fill',
    'OtherGames.sampler',
    'NameMaker.at',
    'Pile.discard',
    'MiniGenerator.fork',
  ],
  'JSON.stringify passes it a key': ['CoreGenerator.toJSON', 'Helper.toJSON', 'MiniGenerator.toJSON'],
  'It ends with options, so whatever else is passed in their place is refused': [
    'CoreGenerator.from',
    'CoreGenerator.fromWords',
    'Helper.restore',
    'EventProcess.events',
    'CoreGenerator.randomFloat',
    'Distributions.normalRange',
    'Collections.weightedIndex',
    'Collections.weightedChoice',
    'CardMethods.deck',
    'LootMethods.lootTable',
    'Names.names',
    'Worlds.noise',
    'Worlds.scatter',
    'Events.eventProcess',
    'Events.backoff',
    'OtherGames.cooldownPicker',
    'Pile.remove',
    'CooldownPicker.next',
    'CooldownPicker.nextIndex',
    'CooldownPicker.peek',
    'CooldownPicker.peekIndex',
    'LootTable.odds',
    'LootTable.dropOdds',
    'Noise.fill',
  ],
  'It refuses further arguments': [
    'MiniGenerator.from',
    'MiniGenerator.randomInt',
    'MiniGenerator.choose',
    'MiniGenerator.weightedChoice',
  ],
  'It refuses further numbers': ['Noise.at', 'Scatter.within', 'Scatter.nearest'],
  'Nothing like it takes more': [
    'CoreGenerator.unweighted',
    'CoreGenerator.skip',
    'LootTable.setMisses',
    'EventProcess.stop',
    'EventProcess.toggle',
    'MiniGenerator.restore',
    'CoreGenerator.weightCustom',
    'MiniGenerator.randomBoolean',
    'MiniGenerator.save',
  ],
};
