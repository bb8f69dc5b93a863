// Our own seeding, stepping and hashing against the packages that define them.

import fc from 'fast-check';
import Reference from 'mersenne-twister';
import built from '../../../dist/index.js';
import { Generator, MersenneTwister } from '../../../src';
import { hashText } from '../../../src/seeds/hash';
import { hashLabel } from '../../../src/seeds/label-hash';
import { range } from '../../support/statistics';

const word = fc.integer({ min: 0, max: 2 ** 32 - 1 });

test.each([1, 4, 623, 624, 625, 1300])("a key of %i words gives the mersenne-twister package's stream", (length) => {
  const property = fc.property(fc.array(word, { minLength: length, maxLength: length }), (key) => {
    const reference = new Reference(key);
    const expected = range(1300).map(() => reference.random_int());
    for (const source of [new MersenneTwister(key), new built.MersenneTwister(key)]) {
      expect(range(1300).map(() => source.next() >>> 0)).toEqual(expected);
    }
  });
  fc.assert(property, { seed: 14, numRuns: 5 });
});

test('labels hash as the murmurhash package hashes them', () => {
  const rng = new Generator('labels');
  const property = fc.property(
    fc.string({ size: 'medium' }),
    fc.tuple(word, word, word, word),
    fc.integer(),
    (label, key, integer) => {
      expect(hashLabel(label, key)).toEqual(hashText(label, key));
      // A bigint has the same text, and takes the general path.
      expect(rng.randomAt(label, integer, label)).toBe(rng.randomAt(label, BigInt(integer), label));
    },
  );
  fc.assert(property, { seed: 15, numRuns: 2000 });
});

test('a subclass of a source that replaces next sees every word', () => {
  class Flipped extends built.MersenneTwister {
    next() {
      return ~super.next();
    }
  }
  const rng = new built.Generator(new Flipped(1));
  const plain = new Generator(1);
  expect([rng.random(), ...rng.fill(new Float64Array(999))]).toEqual(
    range(1000).map(() => 1 - 2 ** -53 - plain.random()),
  );
  expect([...rng.fill(new Int32Array(9), 'randomUint32')]).toEqual(range(9).map(() => ~plain.randomUint32()));
});

test('fill calls a method that a subclass has replaced', () => {
  class Loaded extends Generator {
    random() {
      return 0.5;
    }
  }
  expect(new Loaded(1).fill([0, 0])).toEqual([0.5, 0.5]);
});
