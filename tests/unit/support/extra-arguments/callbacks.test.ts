// Bound methods as the callbacks of the language's own functions.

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
  (rng) => LISTS.slice(0, 2).map(rng.sample, rng),
  (rng) => [-1, -2, -3].map(rng.randomInt, rng),
  (rng) => Array.from([5, 6, 7], rng.random, rng),
  (rng) => rng.poissonProcess(1000, rng.randomInt.bind(rng, 1, 7)).advance(100),
  (rng) => rng.asFunction()(1, 10),
  (rng) => ['d6', 'd8'].map(rng.dice, rng),
  (rng) => ['d6', 'd8'].map(rng.roll, rng),
  (rng) => rng.repeat(3, rng.random.bind(rng)),
  (rng) => JSON.stringify({ rng, deck: rng.deck([1]) }),
])('%s is silent', (call) => {
  const library = freshLibrary();
  call(new library.Generator(1), library);
  expect(takeWarnings()).toEqual([]);
});
