import fc from 'fast-check';
import { Generator, Run } from '../../../../src';
import { arrangements, expectEven, range } from '../../../support/statistics';

test('a pile never loses or doubles a card', () => {
  const steps = fc.array(
    fc.tuple(fc.constantFrom('deal', 'deal', 'discard', 'add', 'remove', 'reshuffle', 'load'), fc.nat(6)),
    { maxLength: 60, size: 'max' },
  );
  const property = fc.property(fc.integer(), fc.nat(12), steps, (seed, size, list) => {
    const build = (rng) => rng.pile(range(size).map((id) => ({ id })));
    let run = new Run(seed, build);
    const owned = new Set(range(size));
    const hand = [];
    list.forEach(([step, n], turn) => {
      const pile = run.parts;
      if (step === 'deal') {
        const [top, left] = [pile.peek(n), owned.size - hand.length];
        const dealt = pile.next(n);
        expect([dealt.slice(0, top.length), dealt.length]).toEqual([top, Math.min(n, left)]);
        hand.push(...dealt);
      }
      if (step === 'discard') pile.discard(...hand.splice(0, n));
      if (step === 'add') pile.add({ id: 99 + turn }, ['random', 'top', 'bottom'][n % 3]);
      if (step === 'add') owned.add(99 + turn);
      if (step === 'remove') owned.delete(pile.remove(turn % 2 ? { id: n } : ({ id }) => id >= n)?.id);
      if (step === 'reshuffle') pile.reshuffle();
      if (step === 'load') run = Run.from(JSON.stringify(run), build);
      const all = [...hand, ...run.parts.peek(run.parts.remaining), ...run.parts.discards];
      expect(all.map(({ id }) => id).sort()).toEqual([...owned].sort());
    });
  });
  fc.assert(property, { seed: 8, numRuns: 200 });
});

test('every shuffle and every place to add is equally likely', () => {
  const rng = new Generator('pile', { source: 'xoshiro128' });
  for (const make of [
    () => rng.pile('abc'),
    () => rng.pile().discard(...'abc'),
    () =>
      rng
        .pile('a')
        .discard(...'bc')
        .reshuffle(),
    () => rng.pile().add('a').add('b').add('c'),
  ]) {
    expectEven(() => make().next(3), arrangements([...'abc']), 4000);
  }
});

test('next(n) deals what n single calls would', () => {
  const [a, b] = [1, 1].map((seed) => new Generator(seed).pile('abc').discard(...'defg'));
  expect(a.next(9)).toEqual(range(7).map(() => b.next()));
  expect([b.next(), b.peek()]).toEqual([undefined, []]);
});

test('it adds to either end, and removes by value from the top, then from the discards', () => {
  const pile = new Generator(1).pile([0]).add({ a: 1, b: 2 }, 'bottom').add(1, 'top').discard(1, 5);
  expect([pile.remove({ b: 2, a: 1 }), pile.remove(1), pile.peek(9), pile.discards]).toEqual([
    { a: 1, b: 2 },
    1,
    [0],
    [1, 5],
  ]);
  expect([pile.remove(1), pile.remove(1), pile.discards]).toEqual([1, undefined, [5]]);
});

test('it takes and gives copies', () => {
  const card = { cost: 1 };
  const pile = new Generator(1).pile([card]).discard(card);
  card.cost = pile.peek()[0].cost = pile.discards[0].cost = 9;
  expect(pile.next(2)).toEqual([{ cost: 1 }, { cost: 1 }]);
});

test('a refused call changes nothing', () => {
  const rng = new Generator(1);
  const pile = rng.pile('abc');
  const before = JSON.stringify([rng, pile]);
  for (const call of [
    () => pile.discard('d', undefined),
    () => pile.add(new Map()),
    () => pile.add('d', 'middle'),
    () => pile.next(-1),
    () => rng.pile([() => 1]),
  ]) {
    expect(call).toThrow(/^pile.*must be/);
  }
  expect(JSON.stringify([rng, pile])).toBe(before);
});

test('a save keeps its own cards through a patch, and notices a wrong encoding', () => {
  const text = JSON.stringify(new Generator(1).pile(['sjór']));
  expect(new Generator(2).pile(['new']).restore(text).next(2)).toEqual(['sjór']);
  expect(() => new Generator(2).pile().restore(text.replace('ó', '?'))).toThrow(/wrong encoding/);
});

test('remove can look in one of the two piles alone', () => {
  const pile = new Generator(1).pile(['a', 'b']).discard('a', 'c');
  const removed = [
    pile.remove('c', { from: 'draw' }),
    pile.remove('b', { from: 'discards' }),
    pile.remove('a', { from: 'discards' }),
  ];
  expect([removed, pile.remaining, pile.discards]).toEqual([[undefined, undefined, 'a'], 2, ['c']]);
  expect([pile.remove((card) => card === 'a', { from: 'draw' }), ...['c'].map(pile.remove, pile)]).toEqual(['a', 'c']);
  expect(() => pile.remove('b', { from: 'hand' })).toThrow(/from must be draw or discards/);
});
