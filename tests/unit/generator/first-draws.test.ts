import { Generator, SnapshotError, Xoshiro128, restoreAll, saveAll } from '../../../src';
import { alea } from '../../../src/entries/sources';
import { giving, viaJson, xorshift } from '../../support/sources';
import { takeWarnings } from '../../support/warnings';

const CARDS = [1, 2, 3, 4, 5];

const READS = {
  peek: (_, helper) => helper.peek(),
  'save of the helper': (_, helper) => helper.save(),
  'save of the generator': (rng) => rng.save(),
  saveAll: (rng, helper) => saveAll({ rng, helper }),
  fingerprint: (rng) => rng.fingerprint(),
  copy: (rng) => rng.copy().random(),
  'a refused restore': (rng) => expect(() => rng.restore({ ...rng.save(), curve: 'bent' })).toThrow(SnapshotError),
  'a refused restoreAll': (rng, helper) =>
    expect(() => restoreAll({ rng, helper }, saveAll({ rng, helper: rng }))).toThrow(SnapshotError),
};

describe.each(
  ['deck', 'cooldownPicker', 'pile'].flatMap((method) =>
    ['mersenne-twister', xorshift].map((source) => [method, source]),
  ),
)('a new %s on %p', (method, source) => {
  const goOn = (rng, helper) => [rng.random(), helper.next(12), rng.random()];

  test.each(Object.entries(READS))('can be restored after %s, with the generator unmoved', (_, read) => {
    const rng = new Generator(1, { source });
    const helper = rng[method](CARDS);
    helper.next(2);
    const saved = viaJson({ rng, helper });
    const loaded = Generator.from(saved.rng, { source });
    const rebuilt = loaded[method](CARDS);
    read(loaded, rebuilt);
    expect(goOn(loaded, rebuilt.restore(saved.helper))).toEqual(goOn(rng, helper));
  });

  test.each(Object.entries(READS))(
    'gives the same with or without %s, also if an earlier one is restored',
    (_, read) => {
      const [plain, reading] = [false, true].map((reads) => {
        const rng = new Generator(1, { source });
        const [first, second] = [rng[method](CARDS), rng[method](CARDS)];
        if (reads) read(rng, second);
        const third = rng[method](CARDS);
        if (reads) read(rng, third);
        first.restore(new Generator(2)[method](CARDS).save());
        if (reads) read(rng, second);
        return [goOn(rng, third), goOn(rng, second)];
      });
      expect(reading).toEqual(plain);
    },
  );
});

test('a read leaves alone a source object that the user also steps', () => {
  const [plain, peeking] = [false, true].map((peeks) => {
    const source = new Xoshiro128(1e9, 2e9, 3e9, 4e9);
    const deck = new Generator(source).deck(CARDS);
    if (peeks) deck.peek();
    return [source.next(), deck.next(5)];
  });
  expect(peeking).toEqual(plain);
});

describe.each([
  ['a built-in', () => new Xoshiro128(1e9, 2e9, 3e9, 4e9)],
  ['a custom', () => xorshift([1e9, 2e9, 3e9, 4e9])],
  ['a foreign', () => alea.create('shared')],
])('two generators on %s source object', (_, newSource) => {
  const MANY = [...Array(99).keys()];
  const pair = (source = newSource()) => [new Generator(source), new Generator(source)];

  describe.each(['deck', 'cooldownPicker', 'pile'])('and a new %s', (method) => {
    test.each([
      (other) => other.random(),
      (other) => other.skip(3),
      (other) => other.fill(new Float64Array(9)),
      (other) => other.deck(MANY).next(),
      (other) => [other.deck(MANY).peek(), other.random()],
    ])('deal the card that was shown, after %s', (use) => {
      const [rng, other] = pair();
      other.random();
      const helper = rng[method](MANY);
      const [shown] = [helper.peek()].flat();
      use(other);
      expect(helper.next()).toBe(shown);
    });
  });

  test('draw as one generator would after a peek, and in the order of use without one', () => {
    const [rng, other] = pair();
    const [lone] = pair();
    const [peeked, lonePeeked] = [rng.deck(MANY), lone.deck(MANY)];
    peeked.peek();
    expect([other.random(), peeked.next(9)]).toEqual([lone.random(), lonePeeked.next(9)]);
    const unseen = rng.deck(MANY);
    rng.save();
    expect([other.random(), unseen.next(9)]).toEqual([lone.random(), lone.deck(MANY).next(9)]);
  });

  test("save and restore past the other one's peek", () => {
    const [rng, other] = pair();
    rng.deck(MANY).peek();
    const saved = other.save();
    const expected = other.random();
    other.restore(saved);
    rng.deck(MANY).peek();
    expect(other.restore(saved).random()).toBe(expected);
  });
});

test('peek holds on a foreign source, and with a curve that draws', () => {
  const rng = new Generator(1);
  const other = new Generator(2);
  const bent = rng.clone().weightCustom((u) => Math.max(u, rng.random()) * other.random());
  for (const deck of [giving(0.7, 0.1, 0.4).deck(CARDS), bent.deck([...Array(99).keys()])])
    expect(deck.peek()).toBe(deck.next());
});

test('a deck that cannot be shuffled throws by itself, and has drawn nothing', () => {
  const rng = new Generator(1);
  const bent = rng.clone().weightCustom((u) => 2 * u);
  const [bad, good] = [bent.deck(CARDS), rng.deck(CARDS)];
  const twin = new Generator(1);
  const twinDeck = twin.deck(CARDS);
  expect([rng.random(), good.next(5)]).toEqual([twin.random(), twinDeck.next(5)]);
  for (const method of ['peek', 'save', 'next']) expect(() => bad[method]()).toThrow(/curve's result/);
  bent.unweighted();
  expect(bad.next(5).sort()).toEqual(CARDS);
  expect(takeWarnings()).toEqual([expect.stringMatching(/no density/)]);
});
