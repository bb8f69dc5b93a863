// The mistakes of a first day, and what each is told.

import { exp } from '../../../../src/support/math/exp';
import { freshLibrary } from '../../../support/fresh-library';
import { takeWarnings } from '../../../support/warnings';

const fresh = () => new (freshLibrary().Generator)(1);

const WEIGHTS = new Map(Object.entries({ gold: 9, gem: 0 }));
const SUITS = '\u2660\ufe0f\u2665\ufe0f';
const ROOM = { width: 3, length: 5 };

test.each([
  [(rng, items) => rng.choose(items), WEIGHTS, /choose picks a Map's entries.*weightedChoice\(map\)/],
  [(rng, items) => rng.fill([0, 0], 'choose', items), WEIGHTS, /weightedChoice\(map\)/],
  [(rng, items) => rng.choices(items, 9), WEIGHTS, /weightedTable\(map\)/],
  [(rng, items) => rng.sample(items, 1), WEIGHTS, /weightedSample\(map, k\)/],
  [(rng, items) => rng.deck(items).next(4), WEIGHTS, /weightedTable\(map\)/],
  [(rng, items) => rng.pile(items).next(2), WEIGHTS, /pile picks a Map's entries.*weightedTable\(map\)/],
  [(rng, items) => rng.cooldownPicker(items).next(4), WEIGHTS, /cooldownPicker\(map.keys\(\), { weights: map.values/],
  [(rng, items) => rng.choose(items), SUITS, /choose split your text/],
  [(rng, items) => rng.shuffle(items), '\u{1f1f3}\u{1f1f4}', /shuffle split your text/],
  [(rng, items) => rng.choose(items), ROOM, /Object.keys/],
  [(rng, items) => rng.sample(items, 2), ROOM, /Object.keys/],
])('%# gives the results of an array, and warns once', (call, items, warning) => {
  const rng = fresh();
  const expected = call(rng.copy(), Array.from(items));
  expect(takeWarnings()).toEqual([]);
  expect(call(rng, items)).toEqual(expected);
  call(rng, items);
  expect(takeWarnings()).toEqual([expect.stringMatching(warning)]);
});

test.each(['a-z', 'A-Za-z0-9_', '[0-9]', 'hex', 'base64'])(
  'the alphabet %s is taken as it is, with a warning',
  (alphabet) => {
    expect([...fresh().randomString(50, alphabet)].filter((symbol) => !alphabet.includes(symbol))).toEqual([]);
    expect(takeWarnings()).toEqual([expect.stringMatching(/no ranges or names/)]);
  },
);

test('what is likely to be meant stays silent', () => {
  const rng = fresh();
  rng.choose(new Map([['gold', 'heavy']]));
  rng.choices(WEIGHTS, 2, ([, weight]) => weight);
  rng.shuffle(WEIGHTS);
  rng.cooldownPicker(WEIGHTS, { weights: ([, weight]) => weight });
  expect(rng.cooldownPicker(WEIGHTS.keys(), { weights: WEIGHTS.values() }).next()).toBe('gold');
  rng.logNormal(20, 10);
  rng.logNormal(700, 1);
  rng.logNormal(-1000, 200);
  rng.choose('é\u2660\u{1f600}');
  rng.choose({ 0: 'a', length: 1, name: 'letters' });
  rng.randomIndex({ length: 5 });
  for (const alphabet of ['abc-xyz', '-_', '01-', 'abcdef0123456789-_']) rng.randomString(4, alphabet);
  expect(takeWarnings()).toEqual([]);
});

test.each([
  [(rng) => rng.restore(String(rng.save())), /without JSON.stringify/],
  ...[null, undefined, 'undefined', 'null', ''].map((stored) => [(rng) => rng.restore(stored), /Nothing was saved/]),
  [(rng) => rng.deck([1, 2]).restore('[object Object]'), /without JSON.stringify/],
  [(rng) => rng.restore({ ...rng.save(), seed: undefined }), /snapshot's seed must/],
  [(rng) => new rng.constructor(rng.save()), /use from/],
  [(rng) => rng.constructor.from(rng.deck([1]).save()), /restoreAll/],
  [(rng) => rng.choose({ orc: 80 }), /weightedChoice\(table\)/],
  [(rng) => rng.deck({ strike: 5, defend: 4 }), /Object.entries\(counts\).flatMap/],
  [(rng) => rng.pile({ strike: 5, defend: 4 }), /Object.entries\(counts\).flatMap/],
  [(rng) => rng.weightedChoice({ orc: 80 }, 2), /weightedSample\(table, k\)/],
  [(rng) => rng.weightedChoice({ orc: 80, troll: undefined }), /"troll"/],
  [(rng) => rng.weightedChoice([{ rating: 1 }], 'rating'), /\(item\) => item.rating/],
  [(rng) => rng.weightedSample([{ rating: 1 }], 1, 'rating'), /\(item\) => item.rating/],
  [(rng) => rng.weightedChoice([{ item: 'a', weight: 1 }]), /weightedChoice: .*\(item\) => item.weight/],
  [(rng) => rng.weightedTable([{ item: 'a', weight: 1 }]), /weightedTable: .*\(item\) => item.weight/],
])('refusal %# names its likely cause', (call, cause) => {
  expect(() => call(fresh())).toThrow(cause);
});

test('an assignment to seed says to use reseed', () => {
  const rng = fresh();
  rng.seed = 42;
  expect([rng.seed, takeWarnings()]).toEqual([1, [expect.stringMatching(/Use reseed/)]]);
});

test("an assignment to a run's seed warns too", () => {
  const run = new (freshLibrary().Run)(1);
  run.seed = 42;
  expect([run.seed, takeWarnings()]).toEqual([1, [expect.stringMatching(/seed does nothing.*new Run/)]]);
});

test.each([
  [1000, 200],
  [500, 100],
  [710, 0],
])('logNormal(%p, %p) gives the same results, and warns once', (mu, sigma) => {
  const rng = fresh();
  const twin = rng.copy();
  expect(rng.repeat(20, () => rng.logNormal(mu, sigma))).toEqual(twin.repeat(20, () => exp(twin.normal(mu, sigma))));
  expect(takeWarnings()).toEqual([expect.stringMatching(/Infinity.*mu = log\(mean\)/)]);
});

test.each([
  [(rng) => rng.reseed(JSON.stringify(rng)), /reseed took a save as its seed/],
  [(rng) => new rng.constructor(JSON.stringify(rng)), /use from or restore/],
  [(rng, pile = rng.pile(['a', 'b'])) => pile.discard(pile.next(2)), /an array as one card.*discard\(\.\.\.cards\)/],
  [(rng) => rng.pile(['a']).add(['b', 'c']), /pile\.add took an array/],
  [(rng) => rng.pile(['a', 'b']).remove(['a', 'b']), /pile\.remove took an array/],
])('%s warns', (call, advice) => {
  call(fresh());
  expect(takeWarnings()).toEqual([expect.stringMatching(advice)]);
});

test('a pile whose cards are arrays takes one in silence', () => {
  const rng = fresh();
  const pile = rng.pile([['A', 1]]);
  pile.discard(pile.next());
  rng.pile().discard(['A', 1]);
  expect(takeWarnings()).toEqual([]);
});
