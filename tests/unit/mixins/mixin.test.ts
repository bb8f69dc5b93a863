import {
  CoreGenerator,
  Generator,
  withCards,
  withCollections,
  withDice,
  withLoot,
  withDistributions,
  withEvents,
  withGames,
  withNames,
  withWorlds,
} from '../../../src';

test.each([
  [withCollections, 'shuffle', ['abcdef']],
  [withDistributions, 'normal', []],
  [withGames, 'roll', ['3d6']],
  [withWorlds, 'noise', ['a']],
  [withEvents, 'backoff', [2]],
])('%p works alone, and leaves the core as it was', (mixin, method, args) => {
  const Rng = mixin(CoreGenerator);
  expect(new Rng('a')[method](...args)).toEqual(new Generator('a')[method](...args));
  expect(method in new CoreGenerator('a')).toBe(false);
});

test.each([
  [withNames, 'names', ['Ashford', 'Barton']],
  [withCards, 'deck', [1, 2, 3]],
  [withCards, 'pile', [1, 2, 3]],
  [withDice, 'dice', '3d6'],
  [
    withLoot,
    'lootTable',
    [
      { item: 1, weight: 1 },
      { item: 2, weight: 2 },
    ],
  ],
])('%p gives %s alone, and nothing else of the games', (mixin, method, argument) => {
  const alone = new (mixin(CoreGenerator))('a');
  expect(alone[method](argument).next(2)).toEqual(new Generator('a')[method](argument).next(2));
  expect(['names', 'deck', 'roll', 'lootTable', 'sampler'].filter((name) => name in alone)).toHaveLength(1);
});

test('clone, copy, fork, from and fromWords keep the subclass and its fields', () => {
  class Dice extends withCollections(CoreGenerator) {
    sides = 6;
  }
  const dice = new Dice('a');
  for (const other of [dice.clone(), dice.copy(), dice.fork(1), Dice.from(dice.save()), Dice.fromWords('a b')]) {
    expect(other).toBeInstanceOf(Dice);
    expect(other.sides).toBe(6);
  }
});

test('a subclass with a constructor of its own still gets the right stream', () => {
  class Daily extends Generator {
    constructor() {
      super('today');
    }
  }
  expect(new Daily().fork(1).save()).toEqual(new Generator('today').fork(1).save());
});
