// Bound methods as the callbacks of the language's own functions, beside the slips that look most like them.

import { freshLibrary } from '../../../support/fresh-library';
import { takeWarnings } from '../../../support/warnings';

const LISTS = [['a', 'b'], ['c', 'd'], ['e'], ['f', 'g']];

function* drawnFrom(rng) {
  for (const list of LISTS) yield Array.from([list, list], rng.choose, rng);
}

test.each([
  (rng) => Array.from(LISTS, rng.choose.bind(rng)),
  (rng) => Array.from(new Set(LISTS), rng.shuffle, rng),
  (rng) => [LISTS, LISTS.slice(2), [...LISTS, ...LISTS]].map((lists) => Array.from(lists, rng.choose, rng)),
  (rng) => Array.from(drawnFrom(rng), rng.choose, rng),
  (rng) => Array.from('abc', rng.random, rng),
  (rng) => Array.from(['d6', 'd8'], rng.roll, rng),
  (rng) => Float64Array.from([1, 2, 3], rng.poisson, rng),
  (rng) => Float64Array.from([1, 2, 3], rng.normal.bind(rng, 0)),
  (rng) => rng.weightedChoice(['a', 'b', 'c'], rng.random.bind(rng)),
  (rng) => LISTS.flatMap(rng.shuffle, rng),
  (rng) => [1, 2, 3].reduce(rng.random.bind(rng)),
  (rng) => [1, 2, 3].reduceRight(rng.randomInt.bind(rng, 0, 9), 0),
  (rng) => [3, 1, 2].sort(rng.randomSign.bind(rng)),
  (rng) => Uint8Array.of(3, 1, 2).sort(rng.randomSign.bind(rng)),
  (rng) => ['c', 1, {}].sort(rng.randomSign.bind(rng)),
  (rng) => [{}, {}].sort(rng.normal.bind(rng, 0, 1)),
  (rng) => ['c', 'a'].sort(rng.choose.bind(rng, [-1, 1])),
  (rng) => 'xx-x'.replace(/x/g, rng.choose.bind(rng, '0123456789')),
  (rng) => 'a d6, 2d8'.replace(/(\d)?d(\d)/g, rng.randomInt.bind(rng, 1, 7)),
  (rng) => 'a {id}'.replace(/\{(?<name>\w+)\}/g, rng.uuid.bind(rng)),
  (rng) => 'abc def'.replaceAll(/\w+/g, rng.choose.bind(rng)),
  (rng) => JSON.parse('{ "hp": 3, "bag": [1, 2] }', rng.random.bind(rng)),
  (rng) => rng.random('hp', 3, { source: '3' }),
  (rng) => JSON.stringify({ hp: 3 }, rng.uuid.bind(rng)),
  (rng) => new Promise(rng.random.bind(rng)),
  (rng) => new Promise(rng.shuffle.bind(rng, LISTS)),
  (rng) => rng.poissonProcess(1000, rng.random.bind(rng)).advance(100),
  (_, { MiniGenerator }, mini = new MiniGenerator(1)) => Array.from(LISTS, mini.shuffle, mini),
])('%s is silent', (call) => {
  const library = freshLibrary();
  call(new library.Generator(1), library);
  expect(takeWarnings()).toEqual([]);
});

test.each([
  [(rng) => rng.choose(LISTS, 1), 'choose'],
  [(rng) => [Array.from(LISTS.slice(2), rng.choose, rng), rng.choose(LISTS, 3)], 'choose'],
  [(rng) => [Array.from(LISTS, rng.choose, rng), rng.choose(LISTS, [1, 2, 3, 4])], 'choose'],
  [(rng) => [Array.from(LISTS, rng.choose, rng), rng.shuffle(LISTS, 2)], 'shuffle'],
  [(rng) => [Array.from(LISTS, rng.choose.bind(rng, LISTS)), rng.choose(LISTS, 2)], 'choose'],
  [(rng) => rng.choose('rock', 'paper', 'scissors'), 'choose'],
  [(rng) => rng.choose(...LISTS.slice(1)), 'choose'],
  [(rng) => rng.randomSign(0), 'randomSign'],
  [(rng) => rng.random(-5, -1), 'random'],
  [(rng) => rng.random('1', '10'), 'random'],
  [(rng) => rng.random(1n, 10n), 'random'],
  [(rng) => rng.clone('goblin', 7), 'clone'],
  [(rng) => rng.shuffle('abc', 2, 'seed'), 'shuffle'],
  [(rng) => rng.sample(LISTS, 1, [1, 2, 3, 4], { replace: true }), 'sample'],
])('%s warns', (slip, method) => {
  slip(new (freshLibrary().Generator)(1));
  expect(takeWarnings()).toEqual([expect.stringContaining(`: ${method} ignored`)]);
});
