import { Generator } from '../../../src';
import { CASES, HELPERS } from '../../support/catalogue.mjs';

const byCall = (text) => Generator.fromWords(text, { turns: 'call', source: 'xoshiro128' });
const plain = (seed) => new Generator(seed, { source: 'xoshiro128' });

test.each(CASES.filter(({ method }) => method && method !== 'repeat'))(
  'each $name is what its word alone gives',
  ({ method, args }) => {
    const rng = byCall('flying panda');
    const words = [plain('flying'), plain('panda')];
    for (let call = 0; call < 6; call++) expect(rng[method](...args)).toEqual(words[call % 2][method](...args));
  },
);

test.each(['lootTable', 'sampler', 'reservoir', 'softPicker'])(
  'a %s takes the same turns whatever it draws',
  (name) => {
    const turnsOf = (text, rng = byCall(text), helper = HELPERS[name].make(rng)) =>
      rng.repeat(40, (_, turn) => (HELPERS[name].use(helper, turn), rng.save().state[0]));
    expect(turnsOf('a b c')).toEqual(turnsOf('x y z'));
  },
);

test('fill and skip count as their single calls, and a refused call takes no turn', () => {
  const [rng, twin] = [byCall('a b c'), byCall('a b c')];
  expect(() => rng.normal(NaN)).toThrow(RangeError);
  twin.repeat(2, () => twin.randomUint32());
  expect([...rng.skip(2).fill(new Float64Array(99), 'normal')]).toEqual(twin.repeat(99, () => twin.normal()));
});

test('the turns are saved, copied and kept by reseed', () => {
  const rng = byCall('a b');
  const deck = rng.deck('abcdef');
  const others = [Generator.from(JSON.stringify(rng)), rng.copy()];
  expect([deck.peek(), others.map((other) => other.normal())]).toEqual([
    plain('a').deck('abcdef').next(),
    Array(2).fill(plain('b').normal()),
  ]);
  expect(rng.reseed('c d').normal()).toBe(plain('c').normal());
  expect(() => Generator.fromWords('a b', { source: 'xoshiro128' }).restore(rng.save())).toThrow(/Generator\.from/);
  expect(() => Generator.fromWords('a', { turns: 'word' })).toThrow(/pick or call/);
});
