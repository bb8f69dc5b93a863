// After a patch, the cards that players have seen on chacha20 must tell them nothing of those to come.

import { Generator, Run, restoreAll, saveAll } from '../../../../src';
import { chacha20 } from '../../../../src/entries/secure';
import { arrangements, expectChances, range } from '../../../support/statistics';

const OPTIONS = { source: chacha20 };
const SECRETS = 500;

const secretOf = (i) => `secret ${i}`;
const evenly = (outcomes) => Object.fromEntries(outcomes.map((outcome) => [String(outcome), 1]));

/** Each way to load a deck that has dealt some cards into another list. Gives the cards seen, and the new deck. */
const LOADS = {
  'a run'(secret, before, count, after) {
    const buildWith = (cards) => (rng) => ({ deck: rng.fork('cards').deck(cards) });
    const run = new Run(secret, buildWith(before), OPTIONS);
    const seen = run.parts.deck.next(count);
    return [seen, Run.from(run.save(), buildWith(after), OPTIONS).parts.deck];
  },
  restoreAll(secret, before, count, after) {
    const partsWith = (seed, cards, rng = new Generator(seed, OPTIONS)) => ({ deck: rng.deck(cards), rng });
    const [old, patched] = [partsWith(secret, before), partsWith('known to all', after)];
    const seen = old.deck.next(count);
    restoreAll(patched, saveAll(old), { migrate: true });
    return [seen, patched.deck];
  },
  "a deck's own restore"(secret, before, count, after) {
    const rng = new Generator(secret, OPTIONS);
    const deck = rng.deck(before);
    const seen = deck.next(count);
    return [seen, Generator.from(rng.save(), OPTIONS).deck(after).restore(deck.save(), { migrate: true })];
  },
};

/** What follows, over many secrets that all show the same cards first. */
function expectAfterSeeing(load, [before, seen, after], count, outcomes, deals = 200) {
  let tried = 0;
  function draw() {
    for (;;) {
      const [shown, deck] = load(secretOf(tried++), before, seen.length, after);
      if (String(shown) === String(seen)) return deck.next(count);
    }
  }
  expectChances(draw, evenly(outcomes), deals);
}

describe.each(Object.entries(LOADS))('through %s', (_, load) => {
  test('added cards come in every order among the undealt', () => {
    expectAfterSeeing(load, ['ab', ['a'], 'abxy'], 3, arrangements(['b', 'x', 'y']));
  });

  test('a round that the patch ends is followed by any that does not repeat a card', () => {
    const orders = arrangements(['a', 'b', 'c']).filter(([first]) => first !== 'c');
    expectAfterSeeing(load, ['abcd', ['a', 'b', 'c'], 'abc'], 3, orders, 60);
  });

  test('cards that were already shuffled keep their order', () => {
    const [, deck] = load(secretOf(0), range(30), 5, range(40));
    const [, unpatched] = load(secretOf(0), range(30), 5, range(30));
    expect(deck.next(35).filter((card) => card < 30)).toEqual(unpatched.next(25));
  });

  test('the same save and patch give the same deal', () => {
    const deal = () => load(secretOf(0), range(3), 1, range(40))[1].next(39);
    expect(deal()).toEqual(deal());
  });
});

test('a card that is added between two rounds comes at any place', () => {
  const placeOf = (i) => LOADS['a run'](secretOf(i), 'abc', 3, 'abcx')[1].next(4).indexOf('x');
  expectChances(placeOf, evenly(range(4)), SECRETS);
});

test('two decks in one state migrate apart, by the stream that was saved', () => {
  function dealOf(cards, nonce, saved?) {
    const build = (root, rng = root.fork('hand', nonce)) => ({ ann: rng.deck(cards), bob: rng.deck(cards) });
    return saved ? Run.from(saved, build, OPTIONS) : new Run(secretOf(0), build, OPTIONS);
  }
  const saved = dealOf([0], 'nonce').save();
  const [same, other] = ['nonce', 'another nonce']
    .map((nonce) => dealOf(range(40), nonce, saved).parts)
    .map(({ ann, bob }) => [ann.next(40), bob.next(40)]);
  expect(same[0]).not.toEqual(same[1]);
  expect(other).toEqual(same);
});

describe.each([
  ['deck', (rng) => rng.deck('abc')],
  ['pile', (rng) => rng.pile(['a', 'b', 'c'])],
  ['picker', (rng) => rng.cooldownPicker('abc', { cooldown: 1 })],
])('a %s that a patch adds', (_, make) => {
  const played = (secret) => new Run(secret, (rng) => ({ old: make(rng) }), OPTIONS);

  test('on a stream that was in use does not repeat what that stream has shown', () => {
    function firstOfEach(i) {
      const run = played(secretOf(i));
      const seen = run.parts.old.next();
      const { parts } = Run.from(run.save(), (rng) => ({ added: make(rng), old: make(rng) }), OPTIONS);
      return seen + parts.added.next();
    }
    expectChances(firstOfEach, evenly(['aa', 'ab', 'ac', 'ba', 'bb', 'bc', 'ca', 'cb', 'cc']), SECRETS);
  });

  test('on a fork of its own starts as in a new game', () => {
    const build = (rng) => ({ old: make(rng), added: make(rng.fork('added')) });
    const firsts = (runOf) => range(20).map((i) => runOf(secretOf(i)).parts.added.next());
    const patched = firsts((secret) => Run.from(played(secret).save(), build, OPTIONS));
    expect(patched).toEqual(firsts((secret) => new Run(secret, build, OPTIONS)));
  });
});

describe('a part that a patch starts anew', () => {
  const MAKERS = {
    deck: (rng, cards) => rng.deck(cards),
    pile: (rng, cards) => rng.pile(cards),
    picker: (rng, cards) => rng.cooldownPicker(cards, { cooldown: 1 }),
  };

  function buildOf({ kind = 'deck', name = 'cards', label = 'cards' }, cards) {
    return (rng) => ({ [name]: MAKERS[kind](rng.fork(label), cards) });
  }

  /** What is dealt before the save, and then after it with the patch and without. */
  function deals(before, after, { secret = secretOf(0), cards = range(52), count = 10, renamed = [] } = {}) {
    const deal = ({ parts }) => range(count).map(() => Object.values<{ next() }>(parts)[0].next());
    const run = new Run(secret, buildOf(before, cards), OPTIONS);
    const seen = deal(run);
    const loaded = Run.from(run.save(), buildOf(after, cards), { ...OPTIONS, renamed });
    return { seen, patched: deal(loaded), unpatched: deal(run), changes: loaded.changes };
  }

  const RENAMED = [{ part: 'cards', to: 'shoe' }];

  test.each([
    ['a deck that becomes a pile', {}, { kind: 'pile' }, []],
    ['a pile that becomes a deck', { kind: 'pile' }, {}, []],
    ['a deck that becomes a pile, even with renamed', {}, { kind: 'pile', name: 'shoe' }, RENAMED],
    ...Object.keys(MAKERS).map((kind) => [`a ${kind} with a new name`, { kind }, { kind, name: 'shoe' }, []]),
  ])('repeats what was seen on its old fork, as the manual warns: %s', (_, before, after, renamed) => {
    const { seen, patched, changes } = deals(before, after, { renamed });
    expect(patched).toEqual(seen);
    expect(changes.map(({ change }) => change)).toEqual(['added', 'removed']);
  });

  test.each(Object.keys(MAKERS))('is cured by renamed, if a %s only has a new name', (kind) => {
    const { patched, unpatched } = deals({ kind }, { kind, name: 'shoe' }, { renamed: RENAMED });
    expect(patched).toEqual(unpatched);
  });

  test('is cured by a new label, if a deck becomes a pile', () => {
    function firstOfEach(i) {
      const options = { secret: secretOf(i), cards: range(3), count: 1 };
      const { seen, patched } = deals({}, { kind: 'pile', label: 'cards as a pile' }, options);
      return `${seen}${patched}`;
    }
    expectChances(firstOfEach, evenly(['00', '01', '02', '10', '11', '12', '20', '21', '22']), SECRETS);
  });
});

test('a kept deck migrates by the secret too', () => {
  function dealOf(i) {
    const run = new Run(secretOf(i), undefined, OPTIONS);
    run.keep('table', 1, (rng) => rng.deck('a')).next();
    return Run.from(run.save(), undefined, OPTIONS)
      .keep('table', 1, (rng) => rng.deck('axy'))
      .next(3)
      .indexOf('x');
  }
  expect(new Set(range(60).map(dealOf))).toEqual(new Set([0, 1, 2]));
});
