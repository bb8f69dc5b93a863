import { CASES } from '../../../support/catalogue.mjs';
import { LARGEST_DRAW, fromWordFunction, giving } from '../../../support/sources';

test.each([
  ...[0, 0.5, LARGEST_DRAW].map((u) => [`the float ${u}`, () => giving(u)]),
  ...[0, 1, -1, 0x7fffffff].map((word) => [`the word ${word}`, () => fromWordFunction(() => word)]),
])('stuck on %s, every method gives a value or says that it is stuck', (_, make) => {
  const faults = CASES.filter(({ kind }) => kind !== 'seeded').filter(({ start }) => {
    try {
      return [start(make())()].flat(3).some(Number.isNaN);
    } catch (error) {
      return !/source is stuck/.test(error.message);
    }
  });
  expect(faults.map(({ name }) => name)).toEqual([]);
});
